//! The option that says which maps count.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::group::Geometry;

#[derive(Clone, Copy, Debug, clap::Args)]
pub(super) struct GeometryFlag {
    /// Which maps count: isometries (between two curves, similarities), or all affine or projective maps
    #[arg(short, long, default_value_t, ignore_case = true, value_parser = parser())]
    pub(super) geometry: Geometry,
}

fn parser() -> impl TypedValueParser<Value = Geometry> {
    PossibleValuesParser::new(Geometry::ALL.map(Geometry::name))
        .try_map(|name| name.to_lowercase().parse::<Geometry>())
}
