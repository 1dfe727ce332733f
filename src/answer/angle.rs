//! Angles of rotations and directions, exact where that can be proved.

use std::f64::consts::TAU;

use glam::DVec3;
use num_traits::{Signed, Zero};

use super::{Map, Motion};
use crate::algebra::{Number, Surd, quotient_f64};
use crate::group::{Kind, Turn};

/// An angle as a share of a full turn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Angle {
    Exact(Turn),
    Rounded(f64),
}

impl Angle {
    /// The angle near `turns`, exact if its cosine proves it a multiple of 3°. No other rational
    /// angle has a cosine in square roots of integers.
    pub(super) fn with_cosine(turns: f64, cosine: impl FnOnce() -> Option<Surd>) -> Self {
        const STEPS: usize = 120;
        let steps = (turns * STEPS as f64).round();
        let is_near = (turns * STEPS as f64 - steps).abs() < 1e-9;
        let is_exact = is_near
            && cosine().is_some_and(|cosine| {
                let multiplied = [2, 2, 2, 3, 5].into_iter().fold(cosine, chebyshev);
                (&multiplied - &Surd::integer(1)).is_zero()
            });
        if is_exact { Self::Exact(Turn::new(steps as usize, STEPS)) } else { Self::Rounded(turns) }
    }

    /// The angle that makes a full turn with this one.
    pub(crate) fn reversed(self) -> Self {
        match self {
            Self::Exact(turn) => Self::Exact((Turn::from(1) - turn).fract()),
            Self::Rounded(turns) => Self::Rounded(1.0 - turns),
        }
    }

    pub(crate) fn turns(self) -> f64 {
        match self {
            Self::Exact(turn) => *turn.numer() as f64 / *turn.denom() as f64,
            Self::Rounded(turns) => turns,
        }
    }
}

/// cos(n·α), given cos α.
fn chebyshev(cosine: Surd, n: usize) -> Surd {
    let twice = &cosine + &cosine;
    (1..n).fold([Surd::integer(1), cosine], |[before, last], _| {
        let next = &(&twice * &last) - &before;
        [last, next]
    })[1]
        .clone()
}

/// The direction of a vector of any size, unless it is 0.
pub(super) fn unit(vector: &[Number; 3]) -> Option<DVec3> {
    let close = vector.each_ref().map(Number::approximation);
    let longest = close.iter().map(Signed::abs).max().filter(|size| !size.is_zero())?;
    let scaled =
        close.map(|x| quotient_f64(&(x.numer() * longest.denom()), &(x.denom() * longest.numer())));
    DVec3::from(scaled).try_normalize()
}

/// The direction of a line that is parallel to a coordinate plane.
#[derive(Clone, Debug)]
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
/// With an n-fold axis they differ by multiples of a 4n-th of a turn. So once one angle is proved
/// all are, even where their own numbers have no closed form.
#[derive(Clone, Debug)]
pub(crate) struct Fan {
    axis: usize,
    /// A point of the main axis.
    centre: [Number; 3],
    steps: usize,
    known: Option<Turn>,
}

impl Fan {
    pub(crate) fn of(symmetries: &[Map]) -> Option<Self> {
        let motions =
            || symmetries.iter().filter(|map| map.element().is_some()).filter_map(Map::motion);
        let turning = symmetries.iter().filter(|map| {
            let kind = map.element().map(|element| element.kind);
            matches!(kind, Some(Kind::Rotation | Kind::RotatoryReflection))
        });
        let main = turning.max_by_key(|map| map.order())?;
        let Motion { point: Some(centre), direction: Some(direction), .. } = main.motion()? else {
            return None;
        };
        let axis =
            (0..3).find(|&axis| axes_across(axis).iter().all(|&i| direction[i].is_zero()))?;
        let mut fan = Self { axis, centre: centre.clone(), steps: 4 * main.order()?, known: None };
        let mut directions = motions().filter_map(|motion| motion.direction.as_ref());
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
