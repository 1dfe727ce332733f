//! The option that says which maps count.

use clap::ValueEnum;
use clap::builder::PossibleValue;

use crate::answer::{Geometry, Options};

#[derive(Clone, Copy, clap::Args)]
pub(super) struct GeometryFlag {
    /// Which maps count: isometries (between two curves, similarities), or all affine or projective maps
    #[arg(short, long, value_enum, default_value_t, ignore_case = true)]
    pub(super) geometry: Geometry,
}

impl GeometryFlag {
    pub(super) fn options(self, t0: Option<i64>) -> Options {
        Options { geometry: self.geometry, t0 }
    }
}

impl ValueEnum for Geometry {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(self.name().into())
    }
}
