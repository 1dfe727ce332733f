//! Whether two curves have one shape, for other programs.

use crate::algebra::Number;
use crate::group;
use crate::symm::{self, Analysis};

/// Compares two curves up to similarity, and proves every map from the first onto the second. Free
/// constants take their [stated values](crate::Curve::free_constants).
///
/// ```
/// use curvesym::{Relation, analyze, compare};
///
/// let [small, large] = [analyze(&"t, t^2, t^3".parse()?), analyze(&"3t^2, 3t, 3t^3".parse()?)];
/// let comparison = compare(&small, &large);
/// assert_eq!(comparison.relation(), Relation::Similar);
/// assert_eq!(comparison.maps()[0].scale().to_string(), "3");
/// # Ok::<(), curvesym::ParseError>(())
/// ```
pub fn compare(first: &Analysis, second: &Analysis) -> Comparison {
    let found = symm::compare(first, second);
    let relation = match found.relation() {
        group::Relation::Congruent => Relation::Congruent,
        group::Relation::Similar => Relation::Similar,
        _ => Relation::Different,
    };
    let (difference, maps, has_infinitely_many) = match &found {
        symm::Comparison::Alike(alike) => (None, alike.maps(), alike.infinitely_many()),
        symm::Comparison::Different(difference) => (Some(difference.to_string()), &[][..], false),
        symm::Comparison::Equivalent(_) => unreachable!("the geometry is Euclidean"),
    };
    let maps = maps.iter().cloned().map(Similarity).collect();
    Comparison { relation, difference, maps, has_infinitely_many }
}

/// How two curves stand to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Relation {
    /// An isometry maps one onto the other.
    Congruent,
    /// A similarity does, with a scale other than 1.
    Similar,
    /// No similarity does.
    Different,
}

/// The result of [`compare`].
#[derive(Clone, Debug)]
pub struct Comparison {
    relation: Relation,
    difference: Option<String>,
    maps: Vec<Similarity>,
    has_infinitely_many: bool,
}

impl Comparison {
    /// The verdict.
    pub fn relation(&self) -> Relation {
        self.relation
    }

    /// For different curves, the first invariant that tells them apart, in words.
    pub fn difference(&self) -> Option<&str> {
        self.difference.as_deref()
    }

    /// Every map, the direct ones first; or one of infinitely many.
    pub fn maps(&self) -> &[Similarity] {
        &self.maps
    }

    /// Whether the curves are two points, two lines or two circles.
    pub fn has_infinitely_many_maps(&self) -> bool {
        self.has_infinitely_many
    }
}

/// A map with scale·Q·first(t) + b = second(φ(t)), for an orthogonal Q and a Möbius map φ.
#[derive(Clone, Debug)]
pub struct Similarity(symm::Map);

impl Similarity {
    /// The size of the second curve over that of the first.
    pub fn scale(&self) -> &Number {
        &self.0.similarity.scale
    }

    /// Whether it keeps the orientation of space.
    pub fn is_direct(&self) -> bool {
        self.0.similarity.det > 0
    }

    /// The orthogonal matrix Q, by rows.
    pub fn matrix(&self) -> &[[Number; 3]; 3] {
        &self.0.similarity.q
    }

    /// The translation b.
    pub fn translation(&self) -> &[Number; 3] {
        &self.0.similarity.b
    }

    /// a, b, c and d of φ, as for [`Symmetry::mobius`](crate::Symmetry::mobius).
    pub fn mobius(&self) -> &[Number; 4] {
        &self.0.phi.mobius
    }

    /// The number `xi` in its formulas, as for [`Symmetry::xi`](crate::Symmetry::xi).
    pub fn xi(&self) -> (String, [Number; 2]) {
        self.0.phi.xi_definition()
    }
}
