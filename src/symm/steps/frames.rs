//! Q and b from φ, by the frames B and C at one point: the paper's §4.
//!
//! The paper writes the derivatives of x∘φ out for d = 0 in (24) and (25), and for d = 1 in (28)
//! and (29). Composing power series gives both, and needs no care where φ has its pole.

use std::array::from_fn;

use crate::algebra::linear::{Matrix, Vector, column, cross, determinant, dot, duals};
use crate::algebra::{Constant, Number, Surd, ZPoly, checkpoint, common_denominator};
use crate::curve::RationalCurve;
use crate::symm::mobius::Mobius;
use crate::symm::vectors::{Coordinate, numbers, scaled};
use crate::symm::{Map, Phi, Sign, Similarity};

/// The isometry of one accepted candidate, with the frames that give it.
#[derive(Debug)]
pub(crate) struct Reconstruction {
    /// φ, Q = CB⁻¹ and b.
    pub(crate) map: Map,
    /// The parameter at which the frames stand.
    pub(crate) at: i64,
    /// The parameters from 0 upward that were tried first.
    pub(crate) skipped: Vec<(i64, Obstacle)>,
    /// B, with the columns x′, x″ and x′ × x″.
    pub(crate) frame: Matrix<Number>,
    /// C, with the same columns for x∘φ, and the last times det Q.
    pub(crate) image_frame: Matrix<Number>,
}

/// Why there is no frame at a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Obstacle {
    Pole,
    /// x′ × x″ = 0, as at a cusp or an inflection.
    NoCurvature,
}

/// The coefficients of a numerator and a denominator without a common root, lowest first.
pub(super) type Quotient<T> = [Vec<T>; 2];

/// A curve with its frame B.
pub(super) struct Frames<T> {
    coordinates: Vector<Quotient<T>>,
    at: i64,
    skipped: Vec<(i64, Obstacle)>,
    point: Vector<T>,
    /// The columns of B.
    columns: Matrix<T>,
    /// The rows of B⁻¹.
    inverse: Matrix<T>,
}

impl<T: Coordinate> Frames<T> {
    /// Finds the first integer from 0 at which a curve that is no line has a frame.
    pub(super) fn new(coordinates: Vector<Quotient<T>>) -> Self {
        let (identity, mut skipped) = ([1, 0, 0, 1].map(T::integer), Vec::new());
        loop {
            let at = skipped.len() as i64;
            let Some([point, velocity, acceleration]) = derivatives(&coordinates, &identity, at)
            else {
                skipped.push((at, Obstacle::Pole));
                continue;
            };
            let binormal = cross(&velocity, &acceleration);
            let columns = [velocity, acceleration, binormal];
            let Some(factor) = T::integer(1).over(&determinant(&columns)) else {
                skipped.push((at, Obstacle::NoCurvature));
                continue;
            };
            let inverse = duals(&columns).map(|row| scaled(&row, &factor));
            return Self { coordinates, at, skipped, point, columns, inverse };
        }
    }

    /// Q = CB⁻¹ and b for an accepted `phi`, whose entries are a multiple of those of `mobius`.
    pub(super) fn reconstruct(&self, phi: &Phi, mobius: &Mobius<T>, sign: Sign) -> Reconstruction {
        let [image, velocity, acceleration] = derivatives(&self.coordinates, mobius, self.at)
            .expect("an isometry keeps a point finite");
        let det = T::integer(sign.det().into());
        let binormal = scaled(&cross(&velocity, &acceleration), &det);
        let c = transposed(&[velocity, acceleration, binormal]);
        let q: Matrix<T> = from_fn(|i| from_fn(|j| dot(&c[i], &column(&self.inverse, j))));
        // The paper's (21) at this point, which is (23) for d = 0.
        let b = from_fn(|i| image[i].difference(&dot(&q[i], &self.point)).to_number());
        let similarity =
            Similarity { scale: Number::integer(1), det: sign.det(), q: matrix_of_numbers(&q), b };
        self.reconstruction(Map { phi: phi.clone(), similarity }, matrix_of_numbers(&c))
    }

    fn reconstruction(&self, map: Map, image_frame: Matrix<Number>) -> Reconstruction {
        let frame = matrix_of_numbers(&transposed(&self.columns));
        Reconstruction { map, at: self.at, skipped: self.skipped.clone(), frame, image_frame }
    }
}

fn transposed<T: Clone>(matrix: &Matrix<T>) -> Matrix<T> {
    from_fn(|index| column(matrix, index))
}

fn matrix_of_numbers<T: Coordinate>(matrix: &Matrix<T>) -> Matrix<Number> {
    matrix.each_ref().map(numbers)
}

/// x∘φ and its first two derivatives at the parameter `at`, unless it has a pole there: the right
/// sides of the paper's (21), (26) and (27).
pub(super) fn derivatives<T: Coordinate>(
    coordinates: &Vector<Quotient<T>>,
    [a, b, c, d]: &Mobius<T>,
    at: i64,
) -> Option<[Vector<T>; 3]> {
    let linear =
        |slope: &T, offset: &T| [slope.product(&T::integer(at)).sum(offset), slope.clone()];
    let (above, below) = (linear(a, b), linear(c, d));
    let coordinate = |[num, den]: &Quotient<T>| {
        let length = num.len().max(den.len());
        let ([p0, p1, p2], [q0, q1, q2]) =
            (series(num, length, &above, &below), series(den, length, &above, &below));
        let inverse = T::integer(1).over(&q0)?;
        let value = p0.product(&inverse);
        let slope = p1.difference(&value.product(&q1)).product(&inverse);
        let half =
            p2.difference(&value.product(&q2)).difference(&slope.product(&q1)).product(&inverse);
        Some([value, slope, half.sum(&half)])
    };
    let [x, y, z] = coordinates;
    Some(transposed(&[coordinate(x)?, coordinate(y)?, coordinate(z)?]))
}

/// The first three terms in ε of a binary form with `length` coefficients, at two linear functions
/// of ε.
fn series<T: Coordinate>(form: &[T], length: usize, above: &[T; 2], below: &[T; 2]) -> [T; 3] {
    let times = |terms: &[T; 3], [value, slope]: &[T; 2]| -> [T; 3] {
        from_fn(|k| match k {
            0 => terms[0].product(value),
            _ => terms[k].product(value).sum(&terms[k - 1].product(slope)),
        })
    };
    let (mut sum, mut power) = ([0, 0, 0].map(T::integer), [1, 0, 0].map(T::integer));
    for index in (0..length).rev() {
        checkpoint();
        sum = times(&sum, above);
        if let Some(coefficient) = form.get(index) {
            sum = from_fn(|k| sum[k].sum(&power[k].product(coefficient)));
        }
        power = times(&power, below);
    }
    sum
}

impl Frames<Surd> {
    pub(super) fn over_q(curve: &RationalCurve) -> Self {
        let times = |part: &ZPoly, factor: Surd| {
            part.coeffs().iter().map(|c| &Surd::integer(c.clone()) * &factor).collect()
        };
        Self::new(from_fn(|axis| {
            let (function, weight) = (&curve.coordinates()[axis], curve.weights()[axis].clone());
            [
                times(function.num(), Surd::sqrt(&weight.into())),
                times(function.den(), Surd::integer(1)),
            ]
        }))
    }

    /// The isometry of an accepted map whose entries are rational or quadratic.
    pub(super) fn of_closed_form(&self, phi: &Phi, sign: Sign) -> Reconstruction {
        let entries = phi.mobius.each_ref().map(|entry| entry.as_surd().expect("φ lies in Q(ξ)"));
        // Whole entries spare every product its gcd.
        let parts: Vec<_> =
            entries.iter().flat_map(|entry| entry.coefficients()).cloned().collect();
        let denominator = common_denominator(&parts).1.into();
        self.reconstruct(phi, &entries.map(|entry| entry.scale(&denominator)), sign)
    }

    /// The frames of a proved symmetry. Its identity Q·x + b = x∘φ gives C = QB, which is as short
    /// as Q is. Through powers of a ξ of high degree, the same numbers would take megabytes.
    pub(super) fn of_proved(&self, map: &Map) -> Reconstruction {
        checkpoint();
        let entry = |row: &Vector<Number>, column: &Vector<Surd>| {
            row.iter().zip(column).fold(Number::default(), |sum, (q, b)| sum.plus(&q.times(b)))
        };
        self.reconstruction(
            map.clone(),
            from_fn(|i| from_fn(|j| entry(&map.similarity.q[i], &self.columns[j]))),
        )
    }
}

impl Frames<Constant> {
    /// The frames of a proved symmetry with this `matrix` on (x, 1), by C = QB as over Q.
    pub(super) fn of_proved(&self, map: Map, matrix: &[[Constant; 4]; 4]) -> Reconstruction {
        let q: Matrix<Constant> = from_fn(|i| from_fn(|j| matrix[i][j].simplified()));
        let c = from_fn(|i| from_fn(|j| dot(&q[i], &self.columns[j])));
        self.reconstruction(map, matrix_of_numbers(&c))
    }
}
