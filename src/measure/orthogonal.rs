//! Principal axes of points, and the orthogonal maps that take some points nearest to others.

use std::array::from_fn;

use glam::{DMat3, DQuat, DVec3};

/// The mean of some points, and how they spread around it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spread {
    pub(super) centre: DVec3,
    covariance: DMat3,
}

/// The mean of y·xᵀ, with each side taken from its centre.
pub(super) fn mean_product<'a>(
    xs: &[DVec3],
    ys: impl Iterator<Item = &'a DVec3>,
    centres: [DVec3; 2],
) -> DMat3 {
    let outer = |a: DVec3, b: DVec3| DMat3::from_cols(a * b.x, a * b.y, a * b.z);
    let products = xs.iter().zip(ys).map(|(&x, &y)| outer(y - centres[1], x - centres[0]));
    products.sum::<DMat3>() / xs.len() as f64
}

impl Spread {
    pub(super) fn of(points: &[DVec3]) -> Self {
        let centre = points.iter().sum::<DVec3>() / points.len() as f64;
        Self { centre, covariance: mean_product(points, points.iter(), [centre; 2]) }
    }

    /// The mean square of the distances from the centre.
    pub(super) fn variance(&self) -> f64 {
        DVec3::AXES.map(|axis| self.along(axis)).iter().sum()
    }

    pub(super) fn along(&self, direction: DVec3) -> f64 {
        direction.dot(self.covariance * direction)
    }

    /// A right-handed frame, from the direction of the widest spread to that of the narrowest.
    pub(super) fn axes(&self) -> DMat3 {
        let [x, y, _] = eigenvectors(self.covariance.to_cols_array_2d()).map(DVec3::from);
        DMat3::from_cols(x, y, x.cross(y))
    }

    /// The direction of the widest spread across a unit axis.
    pub(super) fn widest_across(&self, axis: DVec3) -> DVec3 {
        let (u, v) = axis.any_orthonormal_pair();
        let angle = f64::atan2(2.0 * u.dot(self.covariance * v), self.along(u) - self.along(v));
        u * (angle / 2.0).cos() + v * (angle / 2.0).sin()
    }
}

/// For the mean of y·xᵀ over pairs of points, the rotations R for which R·x and −R·x are nearest
/// to y. This is Horn's method of unit quaternions, which also works for flat points.
pub(super) fn best_rotations(mean: DMat3) -> [DQuat; 2] {
    let [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = mean.to_cols_array_2d();
    let [direct, _, _, opposite] = eigenvectors([
        [xx - yy - zz, xy + yx, zx + xz, yz - zy],
        [xy + yx, yy - xx - zz, yz + zy, zx - xz],
        [zx + xz, yz + zy, zz - xx - yy, xy - yx],
        [yz - zy, zx - xz, xy - yx, xx + yy + zz],
    ]);
    [direct, opposite].map(|vector| DQuat::from_array(vector).normalize())
}

/// The greatest mean of y·Q·x over all orthogonal Q, which is the sum s of the singular values of
/// the mean of y·xᵀ. It solves s² = ‖M‖² + 2·√(‖cof M‖² + 2·s·|det M|).
pub(super) fn best_agreement(mean: DMat3) -> f64 {
    let (a, b, c) = (mean.x_axis, mean.y_axis, mean.z_axis);
    let squares = |vectors: [DVec3; 3]| vectors.map(DVec3::length_squared).iter().sum::<f64>();
    let (norm, cofactors) = (squares([a, b, c]), squares([a.cross(b), b.cross(c), c.cross(a)]));
    let volume = mean.determinant().abs();
    let step = |sum: f64| (norm + 2.0 * (cofactors + 2.0 * volume * sum).sqrt()).sqrt();
    // Each step gains a digit, and Aitken's extrapolation doubles them.
    let first = step(step((3.0 * norm).sqrt()));
    let second = step(first);
    let third = step(second);
    let bend = first - 2.0 * second + third;
    if bend.abs() > f64::EPSILON * third { third - (third - second).powi(2) / bend } else { third }
}

/// The eigenvectors of a symmetric matrix by Jacobi's rotations, for falling eigenvalues.
fn eigenvectors<const N: usize>(mut matrix: [[f64; N]; N]) -> [[f64; N]; N] {
    let mut vectors: [[f64; N]; N] = from_fn(|i| from_fn(|j| f64::from(i == j)));
    let negligible = 1e-20 * matrix.as_flattened().iter().map(|entry| entry.abs()).sum::<f64>();
    for _sweep in 0..8 {
        for (p, q) in (0..N).flat_map(|q| (0..q).map(move |p| (p, q))) {
            if matrix[p][q].abs() <= negligible {
                continue;
            }
            let cotangent = (matrix[q][q] - matrix[p][p]) / (2.0 * matrix[p][q]);
            let tangent =
                cotangent.signum() / (cotangent.abs() + (cotangent * cotangent + 1.0).sqrt());
            let cos = (tangent * tangent + 1.0).sqrt().recip();
            let turn = |a: f64, b: f64| (cos * (a - tangent * b), cos * (b + tangent * a));
            for row in &mut matrix {
                (row[p], row[q]) = turn(row[p], row[q]);
            }
            for k in 0..N {
                (matrix[p][k], matrix[q][k]) = turn(matrix[p][k], matrix[q][k]);
                (vectors[p][k], vectors[q][k]) = turn(vectors[p][k], vectors[q][k]);
            }
            (matrix[p][q], matrix[q][p]) = (0.0, 0.0);
        }
    }
    let mut order: [usize; N] = from_fn(|i| i);
    order.sort_by(|&i, &j| matrix[j][j].total_cmp(&matrix[i][i]));
    order.map(|i| vectors[i])
}
