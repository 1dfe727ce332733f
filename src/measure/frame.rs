//! Exact groups of isometries. Every group that a path can have is a subgroup of the group Dnh of
//! a prism, so it is given by a frame and a few integers.

use std::f64::consts::{PI, TAU};

use glam::{DAffine3, DMat3, DQuat, DVec3};
use num_integer::Integer;

use crate::group::{Census, Kind, PointGroup, Turn, order_of};

/// A centre and three right-handed axes, of which z is the main one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    pub(super) centre: DVec3,
    pub(super) axes: DMat3,
}

/// An element of Dnh in its frame: y ↦ −y if it flips, z ↦ −z if it mirrors, then a turn about z.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct PrismElement {
    pub(super) turn: Turn,
    pub(super) flips: bool,
    pub(super) mirrors: bool,
}

/// A subgroup of Dnh, by its generators.
#[derive(Clone, Copy, Debug)]
pub(super) struct Subgroup {
    /// The first generator turns by a full turn over this…
    pub(super) fold: usize,
    /// …and may mirror too, if the fold is even.
    pub(super) turn_mirrors: bool,
    pub(super) flip: Option<PrismElement>,
    /// Whether z ↦ −z is an element.
    pub(super) has_mirror: bool,
}

impl Frame {
    /// The frame with this unit z-axis, whose x-axis is as near as possible to `x`.
    pub(super) fn new(centre: DVec3, z: DVec3, x: DVec3) -> Self {
        let y = z.cross(x).try_normalize().unwrap_or_else(|| z.any_orthonormal_vector());
        Self { centre, axes: DMat3::from_cols(y.cross(z), y, z) }
    }

    /// The frame after a shift and a small rotation, both given in its own axes.
    pub(super) fn moved(&self, shift: DVec3, rotation: DVec3) -> Self {
        let axes = self.axes * DMat3::from_quat(DQuat::from_scaled_axis(rotation));
        Self::new(self.centre + self.axes * shift, axes.z_axis.normalize(), axes.x_axis)
    }

    pub(super) fn isometry(&self, element: PrismElement) -> DAffine3 {
        let q = self.axes * element.matrix() * self.axes.transpose();
        DAffine3::from_mat3_translation(q, self.centre - q * self.centre)
    }
}

fn as_f64(turn: Turn) -> f64 {
    *turn.numer() as f64 / *turn.denom() as f64
}

impl PrismElement {
    pub(super) const IDENTITY: Self = Self { turn: Turn::ZERO, flips: false, mirrors: false };

    pub(super) fn matrix(self) -> DMat3 {
        let signs =
            [false, self.flips, self.mirrors].map(|negates| if negates { -1.0 } else { 1.0 });
        DMat3::from_rotation_z(TAU * as_f64(self.turn)) * DMat3::from_diagonal(signs.into())
    }

    pub(super) fn det(self) -> i8 {
        if self.flips == self.mirrors { 1 } else { -1 }
    }

    pub(super) fn kind(self) -> Kind {
        Kind::of(self.det(), self.angle())
    }

    pub(super) fn order(self) -> usize {
        order_of(self.det(), self.angle())
    }

    /// The angle about the element's own axis.
    pub(super) fn angle(self) -> Turn {
        if self.flips {
            Turn::new_raw(self.mirrors.into(), 1 + usize::from(self.mirrors))
        } else {
            self.turn
        }
    }

    /// The axis or the normal of the mirror, in the frame.
    pub(super) fn axis(self) -> DVec3 {
        let (sin, cos) = (PI * as_f64(self.turn)).sin_cos();
        match (self.flips, self.mirrors) {
            (true, true) => DVec3::new(cos, sin, 0.0),
            (true, false) => DVec3::new(-sin, cos, 0.0),
            (false, _) => DVec3::Z,
        }
    }
}

impl Subgroup {
    pub(super) const TRIVIAL: Self =
        Self { fold: 1, turn_mirrors: false, flip: None, has_mirror: false };

    pub(super) fn order(&self) -> usize {
        self.fold << usize::from(self.flip.is_some()) << usize::from(self.has_mirror)
    }

    /// Element number `index`: first the powers of the turn, then those after the flip, and then
    /// all of them after the mirror.
    pub(super) fn element(&self, index: usize) -> PrismElement {
        let (coset, power) = index.div_rem(&self.fold);
        let (mirrored, first) = match self.flip {
            Some(flip) => (coset / 2, if coset % 2 == 1 { flip } else { PrismElement::IDENTITY }),
            None => (coset, PrismElement::IDENTITY),
        };
        let mirrors = first.mirrors ^ (mirrored == 1) ^ (self.turn_mirrors && power % 2 == 1);
        PrismElement { turn: (first.turn + Turn::new(power, self.fold)).fract(), mirrors, ..first }
    }

    pub(super) fn name(&self) -> PointGroup {
        let elements = || (0..self.order()).map(|index| self.element(index));
        let direct = || elements().filter(|element| element.det() > 0);
        PointGroup::with_census(Census {
            fold: direct().map(PrismElement::order).max().unwrap_or(1),
            direct: direct().count(),
            has_opposite: elements().any(|element| element.det() < 0),
            mirrors: elements().filter(|element| element.kind() == Kind::Reflection).count(),
        })
    }
}
