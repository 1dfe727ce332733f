//! The proved maps from one curve to another, written out in numbers only on request.

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::OnceLock;

use num_traits::One;

use super::Relation;
use crate::algebra::Number;
use crate::symm::input_map::Inputs;
use crate::symm::{Analysis, Collineation, Map};

/// The similarities from one curve to another.
pub(crate) type Alike = Matches<Map>;
/// The affine or projective maps from one curve to another.
pub(crate) type Equivalent = Matches<Collineation>;

type Write<T> = Box<dyn Fn() -> Vec<T> + Send + Sync>;

/// At least one map.
pub(crate) struct Matches<T> {
    infinitely_many: bool,
    inputs: Inputs,
    write: AssertUnwindSafe<Write<T>>,
    maps: OnceLock<Vec<T>>,
}

impl<T> Matches<T> {
    /// The maps between the `curves` that `write` lists: all, or one of `infinitely_many`.
    pub(in crate::symm) fn new(
        curves: [&Analysis; 2],
        infinitely_many: bool,
        write: impl Fn() -> Vec<T> + Send + Sync + 'static,
    ) -> Self {
        let write: Write<T> = Box::new(write);
        let (inputs, write) = (Inputs::of(curves), AssertUnwindSafe(write));
        Self { infinitely_many, inputs, write, maps: OnceLock::new() }
    }

    /// Whether the curves have a continuous group, as points, lines and circles do.
    pub(crate) fn infinitely_many(&self) -> bool {
        self.infinitely_many
    }
}

impl Alike {
    /// Every map, the direct ones first; or one of infinitely many.
    pub(crate) fn maps(&self) -> &[Map] {
        self.maps.get_or_init(|| {
            let mut maps = self.write.0();
            maps.iter_mut().for_each(|map| map.phi.relate_to_inputs(&self.inputs, None));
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

impl Equivalent {
    /// Every map, or one of infinitely many.
    pub(crate) fn maps(&self) -> &[Collineation] {
        self.maps.get_or_init(|| {
            let mut maps = self.write.0();
            maps.iter_mut().for_each(|map| map.phi.relate_to_inputs(&self.inputs, None));
            maps
        })
    }
}

impl<T: fmt::Debug> fmt::Debug for Matches<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Matches").field("maps", &self.maps).finish_non_exhaustive()
    }
}
