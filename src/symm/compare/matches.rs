//! The proved maps from one curve to another, written out in numbers only on request.

use std::sync::OnceLock;

use num_traits::One;

use super::degenerate;
use crate::algebra::Number;
use crate::group::{Geometry, Relation};
use crate::symm::field::FieldMaps;
use crate::symm::input_map::Input;
use crate::symm::pair::CurvePair;
use crate::symm::search::{MapsBetween, Solutions, maps_between};
use crate::symm::{Analysis, Collineation, Map, PreparedCurve};

/// The maps between two curves, by the search that proved them.
#[derive(Debug)]
pub(super) enum ProvedMaps {
    OverQ(Box<[PreparedCurve; 2]>, Solutions),
    /// The similarities between two points, two lines or two circles over Q.
    Degenerate(Box<[PreparedCurve; 2]>),
    OverField(FieldMaps),
}

impl ProvedMaps {
    /// The maps between two curves of one degree, dimension and group, if there are any.
    pub(super) fn between(curves: [&Analysis; 2], geometry: Geometry) -> Option<Self> {
        if let [Some(first), Some(second)] = curves.map(Analysis::over_q) {
            let prepared = || Box::new([first.curve.clone(), second.curve.clone()]);
            let pair = CurvePair::of(&first.curve, &second.curve).in_geometry(geometry);
            match [first, second].map(|search| search.solutions(geometry)) {
                [Some(from), Some(to)] => match maps_between(pair, [from, to]) {
                    MapsBetween::Different => return None,
                    MapsBetween::Proved(maps) => return Some(Self::OverQ(prepared(), maps)),
                    MapsBetween::NeedsRadicals => {}
                },
                _ if geometry == Geometry::Euclidean => return Some(Self::Degenerate(prepared())),
                _ => {}
            }
        }
        FieldMaps::between(curves.map(Analysis::over_field), geometry).map(Self::OverField)
    }
}

/// At least one map: a similarity [`Map`], or an affine or projective [`Collineation`].
#[derive(Debug)]
pub(crate) struct Matches<T> {
    proved: ProvedMaps,
    inputs: [Option<Input>; 2],
    maps: OnceLock<Vec<T>>,
}

impl<T> Matches<T> {
    pub(super) fn new(curves: [&Analysis; 2], proved: ProvedMaps) -> Self {
        Self { proved, inputs: curves.map(Analysis::input), maps: OnceLock::new() }
    }

    /// Whether the curves have a continuous group, as points, lines and circles do.
    pub(crate) fn infinitely_many(&self) -> bool {
        match &self.proved {
            ProvedMaps::OverQ(..) => false,
            ProvedMaps::Degenerate(_) => true,
            ProvedMaps::OverField(maps) => maps.are_infinitely_many(),
        }
    }
}

impl Matches<Map> {
    /// Every map, the direct ones first; or one of infinitely many.
    pub(crate) fn maps(&self) -> &[Map] {
        self.maps.get_or_init(|| {
            let mut maps = match &self.proved {
                ProvedMaps::OverQ(both, all) => all.maps(CurvePair::of(&both[0], &both[1]), None),
                ProvedMaps::Degenerate(both) => vec![degenerate::one_map(&both[0], &both[1])],
                ProvedMaps::OverField(all) => all.similarities(),
            };
            let inputs = self.inputs.each_ref().map(Option::as_ref);
            maps.iter_mut().for_each(|map| map.phi.relate_to_inputs(inputs, None));
            maps.sort_by_key(|map| -map.similarity.det);
            maps
        })
    }

    /// The size of the second curve over that of the first.
    pub(crate) fn scale(&self) -> &Number {
        &self.maps()[0].similarity.scale
    }

    pub(crate) fn relation(&self) -> Relation {
        let is_one = self.scale().as_rational().is_some_and(|scale| scale.is_one());
        if is_one { Relation::Congruent } else { Relation::Similar }
    }
}

impl Matches<Collineation> {
    /// Every map, or one of infinitely many.
    pub(crate) fn maps(&self) -> &[Collineation] {
        self.maps.get_or_init(|| {
            let mut maps = match &self.proved {
                ProvedMaps::OverQ(both, all) => {
                    all.collineations(CurvePair::of(&both[0], &both[1]), None)
                }
                ProvedMaps::Degenerate(_) => unreachable!("these are similarities"),
                ProvedMaps::OverField(all) => all.collineations(),
            };
            let inputs = self.inputs.each_ref().map(Option::as_ref);
            maps.iter_mut().for_each(|map| map.phi.relate_to_inputs(inputs, None));
            maps
        })
    }
}
