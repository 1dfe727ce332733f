//! Where a curve is seen from.

use glam::{DMat3, DVec2, DVec3};

/// An orthographic view. Angles are in degrees, about the curve's own coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Camera {
    /// The eye's angle about the z-axis, from the x-axis towards the y-axis.
    pub(crate) azimuth: f64,
    /// The eye's angle above the xy-plane.
    pub(crate) elevation: f64,
    /// How far the picture is turned anticlockwise from having the z-axis upright.
    pub(crate) roll: f64,
    /// The magnification. At 1 the curve just fits.
    pub(crate) zoom: f64,
    /// How far the picture is moved right and up, in panes.
    pub(crate) pan: DVec2,
}

impl Camera {
    /// The samples are made to look smooth within these zooms.
    pub(crate) const ZOOMS: [f64; 2] = [0.1, 100.0];

    /// The camera whose eye lies towards `eye`, with `up` as nearly upright as it can be.
    pub(super) fn looking_from(eye: DVec3, up: DVec3) -> Camera {
        let is_overhead = eye.truncate().length() < 1e-9;
        let level = Camera {
            azimuth: if is_overhead { -90.0 } else { eye.y.atan2(eye.x).to_degrees() },
            elevation: eye.z.atan2(eye.truncate().length()).to_degrees(),
            roll: 0.0,
            zoom: 1.0,
            pan: DVec2::ZERO,
        };
        let seen = level.rotation() * up;
        Camera { roll: seen.x.atan2(seen.y).to_degrees(), ..level }
    }

    /// Turns the curve as if its near side were dragged right and up by so many degrees.
    pub(crate) fn turn(&mut self, degrees: DVec2) {
        let drag = DVec2::from_angle(-self.roll.to_radians()).rotate(degrees);
        let wrapped = |angle: f64| 180.0 - (180.0 - angle).rem_euclid(360.0);
        self.azimuth = wrapped(self.azimuth - drag.x);
        self.elevation = wrapped(self.elevation - drag.y);
    }

    /// Magnifies about the middle of the pane.
    pub(crate) fn zoom_by(&mut self, factor: f64) {
        let zoom = (self.zoom * factor).clamp(Self::ZOOMS[0], Self::ZOOMS[1]);
        self.pan = self.pan * zoom / self.zoom;
        self.zoom = zoom;
    }

    /// Moves the picture by fractions of the pane, but never far out of sight.
    pub(crate) fn pan_by(&mut self, shift: DVec2) {
        let limit = DVec2::splat(self.zoom.max(1.0) / 2.0);
        self.pan = (self.pan + shift).clamp(-limit, limit);
    }

    /// Takes the curve's coordinates to (right, up, towards the eye).
    pub(super) fn rotation(&self) -> DMat3 {
        DMat3::from_rotation_z(self.roll.to_radians())
            * DMat3::from_rotation_x((self.elevation - 90.0).to_radians())
            * DMat3::from_rotation_z((-90.0 - self.azimuth).to_radians())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn looks_from_where_it_is_told() {
        for eye in [DVec3::Z, DVec3::NEG_Y, DVec3::new(2.0, -3.0, 6.0) / 7.0] {
            let up = eye.any_orthonormal_vector();
            let rotation = Camera::looking_from(eye, up).rotation();
            assert!((rotation * eye).abs_diff_eq(DVec3::Z, 1e-12));
            assert!((rotation * up).abs_diff_eq(DVec3::Y, 1e-12));
        }
    }

    #[test]
    fn the_near_side_follows_a_drag() {
        let eye = DVec3::X;
        for up in [DVec3::Z, DVec3::Y] {
            let mut camera = Camera::looking_from(eye, up);
            camera.turn(DVec2::new(10.0, 5.0));
            let near = camera.rotation() * eye;
            assert!(near.x > near.y && near.y > 0.05, "{near}");
        }
    }
}
