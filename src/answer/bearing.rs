//! The angles at which axes and mirrors stand within a coordinate plane.

use std::f64::consts::TAU;

use super::angle::{Angle, unit};
use super::{Map, Motion};
use crate::algebra::Number;
use crate::group::{Kind, Turn};

/// The direction of a line that is parallel to a coordinate plane.
pub(crate) struct Bearing {
    /// The coordinate axis across that plane.
    pub(crate) across: usize,
    /// From the first axis of the plane towards the second, and below half a turn.
    pub(crate) angle: Angle,
}

impl Bearing {
    /// The two axes of the plane.
    pub(crate) fn plane(&self) -> [usize; 2] {
        axes_across(self.across)
    }

    /// The bearing of a direction with just one entry 0.
    pub(crate) fn of(direction: &[Number; 3]) -> Option<Self> {
        let mut zeros = (0..3).filter(|&axis| direction[axis].is_zero());
        let across = zeros.next().filter(|_| zeros.next().is_none())?;
        Some(Self { across, angle: angle_about(direction, across)? })
    }

    /// The bearing at a right angle to this one.
    pub(crate) fn perpendicular(self) -> Self {
        let angle = match self.angle {
            Angle::Exact(turn) => Angle::Exact((turn + Turn::new(1, 4)) % Turn::new(1, 2)),
            Angle::Rounded(turns) => Angle::Rounded((turns + 0.25) % 0.5),
        };
        Self { angle, ..self }
    }
}

fn axes_across(axis: usize) -> [usize; 2] {
    [[1, 2], [0, 2], [0, 1]][axis]
}

fn angle_about(direction: &[Number; 3], across: usize) -> Option<Angle> {
    let ([first, second], close) = (axes_across(across), unit(direction)?);
    let turns = (close[second].atan2(close[first]) / TAU).rem_euclid(0.5);
    let cosine_of_double = || {
        let (x, y) = (direction[first].as_surd()?, direction[second].as_surd()?);
        let (xx, yy) = (x * x, y * y);
        Some(&(&xx - &yy) * &(&xx + &yy).recip()?)
    };
    Some(match Angle::with_cosine(2.0 * turns, cosine_of_double) {
        Angle::Exact(double) => Angle::Exact(double / 2 % Turn::new(1, 2)),
        Angle::Rounded(_) => Angle::Rounded(turns),
    })
}

/// The axes and mirrors that stand around a main axis which is parallel to a coordinate axis.
///
/// With an n-fold axis their angles differ by multiples of a 4n-th of a turn. So once one angle is
/// proved, all are, even those whose directions have no closed form.
pub(crate) struct Fan {
    axis: usize,
    /// A point of the main axis.
    centre: [Number; 3],
    /// The number of possible bearings in a full turn.
    steps: usize,
    /// A bearing that is proved.
    known: Option<Turn>,
}

impl Fan {
    pub(crate) fn of(symmetries: &[Map]) -> Option<Self> {
        let turning = symmetries
            .iter()
            .filter(|map| matches!(map.kind(), Some(Kind::Rotation | Kind::RotatoryReflection)));
        let main = turning.max_by_key(|map| map.order())?;
        let Motion { point: Some(centre), direction: Some(direction), .. } = main.motion()? else {
            return None;
        };
        let axis =
            (0..3).find(|&axis| axes_across(axis).iter().all(|&i| direction[i].is_zero()))?;
        let mut fan = Self { axis, centre: centre.clone(), steps: 4 * main.order()?, known: None };
        let isometries = symmetries.iter().filter(|map| map.kind().is_some());
        let mut directions = isometries.filter_map(|map| map.motion()?.direction.as_ref());
        fan.known = directions.find_map(|direction| match fan.bearing(direction)?.angle {
            Angle::Exact(turn) => Some(turn),
            Angle::Rounded(_) => None,
        });
        Some(fan)
    }

    /// The bearing of an axis or normal of the group, unless it runs along the main axis.
    pub(crate) fn bearing(&self, direction: &[Number; 3]) -> Option<Bearing> {
        unit(direction).filter(|unit| unit[self.axis].abs() < 0.5)?;
        let angle = match (angle_about(direction, self.axis)?, self.known) {
            (Angle::Rounded(turns), Some(known)) => {
                let apart = (turns - Angle::Exact(known).turns()).rem_euclid(0.5);
                let steps = (apart * self.steps as f64).round() as usize;
                Angle::Exact((known + Turn::new(steps, self.steps)) % Turn::new(1, 2))
            }
            (angle, _) => angle,
        };
        Some(Bearing { across: self.axis, angle })
    }

    /// The point of the main axis that lies level with the given one.
    pub(crate) fn centre_beside(&self, point: &[Number; 3]) -> [Number; 3] {
        let mut centre = self.centre.clone();
        centre[self.axis] = point[self.axis].clone();
        centre
    }
}
