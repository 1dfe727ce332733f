//! A map of an answer in floating point, in the coordinates of a model.

use std::f64::consts::TAU;

use glam::{DMat3, DMat4, DVec3};

use crate::group::{Kind, Turn};

#[derive(Clone, Copy, Debug)]
pub(super) struct RoundedMap {
    pub(super) matrix: DMat4,
    /// The kind and the angle, unless the map is no isometry.
    pub(super) isometry: Option<(Kind, Turn)>,
    /// Whether it maps the part of the curve that is drawn to itself.
    pub(super) keeps_piece: bool,
    /// For a measured curve: the image that lies farthest from it, and its point nearest to that.
    pub(super) departure: Option<[DVec3; 2]>,
}

impl RoundedMap {
    pub(super) fn kind(&self) -> Option<Kind> {
        self.isometry.map(|(kind, _)| kind)
    }

    pub(super) fn apply(&self, point: DVec3) -> DVec3 {
        self.matrix.project_point3(point)
    }

    /// The image of a polyline, cut where a projective map sends it through infinity.
    pub(super) fn images(&self, points: &[DVec3]) -> Vec<Vec<DVec3>> {
        let weight = |point: &DVec3| self.matrix.row(3).dot(point.extend(1.0));
        let parts = points.chunk_by(|a, b| weight(a) * weight(b) > 0.0);
        parts.map(|part| part.iter().map(|&point| self.apply(point)).collect()).collect()
    }

    /// The unit axis of an isometry, or the normal of its mirror, such that its angle follows the
    /// right-hand rule. Unlike the exact direction, the matrix never overflows a double.
    pub(super) fn axis(&self) -> DVec3 {
        let q = DMat3::from_mat4(self.matrix);
        let rotation = q * q.determinant().signum();
        let trace = rotation.x_axis.x + rotation.y_axis.y + rotation.z_axis.z;
        let outer = rotation + rotation.transpose() + DMat3::IDENTITY * (1.0 - trace);
        let columns = [outer.x_axis, outer.y_axis, outer.z_axis].into_iter();
        let longest = columns.max_by(|a, b| a.length().total_cmp(&b.length()));
        let axis = longest.and_then(DVec3::try_normalize).unwrap_or(DVec3::Z);
        let across = axis.any_orthonormal_vector();
        let agreement = across.cross(q * across).dot(axis) * self.angle().sin();
        if agreement < 0.0 { -axis } else { axis }
    }

    fn angle(&self) -> f64 {
        self.isometry.map_or(0.0, |(_, turn)| TAU * *turn.numer() as f64 / *turn.denom() as f64)
    }

    /// The map that has done a share of this isometry's work: it turns about the axis, and
    /// presses space through the mirror or the centre. The isometry must fix `fixed_point`.
    pub(super) fn partway(&self, share: f64, fixed_point: DVec3) -> Option<RoundedMap> {
        let axis = self.axis();
        let turned = DMat3::from_axis_angle(axis, share * self.angle());
        let along_axis = DMat3::from_cols(axis * axis.x, axis * axis.y, axis * axis.z);
        let linear = match self.kind()? {
            Kind::Identity | Kind::Rotation | Kind::HalfTurn => turned,
            Kind::Reflection | Kind::RotatoryReflection => turned - along_axis * (2.0 * share),
            Kind::Inversion => DMat3::IDENTITY * (1.0 - 2.0 * share),
        };
        let shift = DMat4::from_translation(fixed_point - linear * fixed_point);
        Some(RoundedMap { matrix: shift * DMat4::from_mat3(linear), ..*self })
    }
}

/// The nearest point to `point` that all the isometries fix: the mean of its orbit.
pub(super) fn nearest_fixed_point(maps: &[RoundedMap], point: DVec3) -> DVec3 {
    let isometries = maps.iter().filter(|map| map.isometry.is_some());
    let orbit: Vec<DVec3> = isometries.map(|map| map.apply(point)).collect();
    if orbit.is_empty() { point } else { orbit.iter().sum::<DVec3>() / orbit.len() as f64 }
}
