//! The answer for one curve.

use std::sync::OnceLock;

use super::collineations::match_isometries;
use super::field::{self, SearchOverField};
use super::input_map::Inputs;
use super::pair::CurvePair;
use super::search::{Found, Isometries, projective_symmetries};
use super::{Collineation, Plane, PreparedCurve, Shape, Symmetry};
use crate::algebra::{ConstantFunction, Expr, RatFun, Symbol};
use crate::curve::{Curve, Proper, RationalCurve, Substitution};
use crate::group::{Geometry, PointGroup, ProjectiveGroup};

/// What a curve is and which symmetries it has. Everything in it is proved.
#[derive(Debug)]
pub struct Analysis {
    curve: Curve,
    shape: Shape,
    pub(super) engine: Engine,
    symmetries: OnceLock<Vec<Symmetry>>,
    /// The affine symmetries, and the projective ones.
    collineations: [OnceLock<Vec<Collineation>>; 2],
}

/// What the search left, by the field that it worked over.
#[derive(Debug)]
pub(super) enum Engine {
    Rational(Box<SearchOverQ>),
    Field(Box<SearchOverField>),
}

/// A curve over Q, and its proved symmetries before they are written out in numbers.
#[derive(Debug)]
pub(super) struct SearchOverQ {
    proper: Proper,
    pub(super) curve: PreparedCurve,
    /// For a curve with a finite group.
    pub(super) found: Option<Isometries>,
    t0: Option<i64>,
    traces_whole_curve: OnceLock<bool>,
    /// The affine symmetries, and the projective ones.
    projective: [OnceLock<(ProjectiveGroup, ProjectiveMaps)>; 2],
}

/// The affine or projective symmetries of a curve over Q.
#[derive(Debug)]
pub(super) enum ProjectiveMaps {
    Proved(Found),
    /// By the search over the constants; or none, for a continuous group.
    Written(Vec<Collineation>),
}

/// Finds the group of a curve. Each symmetry's ξ is its φ(t₀), for the first t₀ from `t0`, or
/// from 2, upward at which those values are finite and distinct.
pub(crate) fn analyze(curve: &Curve, t0: Option<i64>) -> Analysis {
    if let Some(rational) = curve.as_rational() {
        return analyze_over_q(rational, t0);
    }
    let (found, shape) = SearchOverField::search(curve, t0);
    Analysis::new(found.parametrization(), shape, Engine::Field(Box::new(found)))
}

fn analyze_over_q(input: &RationalCurve, t0: Option<i64>) -> Analysis {
    let proper = input.proper();
    let curve = PreparedCurve::new(proper.curve.clone());
    let (shape, found) = match curve.degenerate_shape() {
        Some(shape) => (shape, None),
        None => {
            let found = Isometries::of(&curve, t0);
            (Shape::General(found.group), Some(found))
        }
    };
    let parametrization = proper.curve.clone().into();
    let (traces_whole_curve, projective) = Default::default();
    let over_q = SearchOverQ { proper, curve, found, t0, traces_whole_curve, projective };
    Analysis::new(parametrization, shape, Engine::Rational(Box::new(over_q)))
}

impl SearchOverQ {
    /// The h with input = curve∘h, unless the input was proper.
    pub(super) fn inner(&self) -> Option<&RatFun> {
        self.proper.inner.as_ref()
    }

    fn symmetries(&self) -> Vec<Symmetry> {
        let Some(found) = &self.found else { return Vec::new() };
        let axis = found.main_axis(&self.curve);
        let maps = found.maps.solutions.maps(CurvePair::twice(&self.curve), self.t0).into_iter();
        maps.map(|map| Symmetry::classify(map, found.group.order(), axis.as_ref())).collect()
    }

    /// The affine or projective symmetries of the curve of `analysis`, which holds this one.
    pub(super) fn projective(
        &self,
        analysis: &Analysis,
        geometry: Geometry,
    ) -> &(ProjectiveGroup, ProjectiveMaps) {
        self.projective[usize::from(geometry == Geometry::Projective)].get_or_init(|| {
            match projective_symmetries(&self.curve, geometry, self.found.as_ref(), self.t0) {
                Some((group, Some(found))) => (group, ProjectiveMaps::Proved(found)),
                Some((group, None)) => (group, ProjectiveMaps::Written(Vec::new())),
                None => {
                    let all = field::equivalences([analysis; 2], geometry);
                    let maps = all.expect("the identity is a symmetry").maps().to_vec();
                    let flips = maps.iter().filter(|own| own.phi.is_flip()).count();
                    let group = ProjectiveGroup::finite(maps.len() - flips, flips > 0);
                    (group, ProjectiveMaps::Written(maps))
                }
            }
        })
    }

    fn collineations(&self, analysis: &Analysis, geometry: Geometry) -> Vec<Collineation> {
        match &self.projective(analysis, geometry).1 {
            ProjectiveMaps::Proved(found) => {
                found.solutions.collineations(CurvePair::twice(&self.curve), self.t0)
            }
            ProjectiveMaps::Written(maps) => maps.clone(),
        }
    }
}

impl Analysis {
    /// The analysis of the proper `curve`.
    pub(super) fn new(curve: Curve, shape: Shape, engine: Engine) -> Self {
        Self {
            curve,
            shape,
            engine,
            symmetries: OnceLock::new(),
            collineations: Default::default(),
        }
    }

    pub(super) fn over_q(&self) -> Option<&SearchOverQ> {
        match &self.engine {
            Engine::Rational(over_q) => Some(over_q),
            Engine::Field(_) => None,
        }
    }

    /// The analysis at the stated values of the curve's free constants, if it has any.
    pub(super) fn at_stated_values(&self) -> Option<Self> {
        let Engine::Field(found) = &self.engine else { return None };
        let input = &found.input;
        let stated = (!input.free_values().is_empty()).then(|| input.at_stated_values())??;
        Some(analyze(&stated, None))
    }

    /// What the curve is.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// The symmetry group, unless the curve is a point, a line or a circle.
    pub fn group(&self) -> Option<PointGroup> {
        if let Shape::General(group) = self.shape { Some(group) } else { None }
    }

    /// Every symmetry, the identity first; none for a point, a line or a circle.
    ///
    /// The exact matrices are written out on the first call.
    pub fn symmetries(&self) -> &[Symmetry] {
        self.symmetries.get_or_init(|| {
            let mut all = match &self.engine {
                Engine::Rational(over_q) => over_q.symmetries(),
                Engine::Field(found) => {
                    self.group().map(|group| found.symmetries(group)).unwrap_or_default()
                }
            };
            let inputs = Inputs::of([self; 2]);
            for symmetry in &mut all {
                symmetry.map.phi.relate_to_inputs(&inputs, Some(symmetry.element.order));
            }
            all.sort_by_key(|symmetry| (symmetry.element.kind, symmetry.element.turn));
            all
        })
    }

    /// The affine or the projective group. It is searched for on the first call.
    pub(crate) fn projective_group(&self, geometry: Geometry) -> &ProjectiveGroup {
        match &self.engine {
            Engine::Rational(over_q) => &over_q.projective(self, geometry).0,
            Engine::Field(found) => found.projective_group(geometry),
        }
    }

    /// Every affine or projective symmetry, the identity first; none if the group is continuous.
    ///
    /// The exact matrices are written out on the first call.
    pub(crate) fn collineations(&self, geometry: Geometry) -> &[Collineation] {
        self.collineations[usize::from(geometry == Geometry::Projective)].get_or_init(|| {
            let mut all: Vec<Collineation> = match &self.engine {
                Engine::Rational(over_q) => over_q.collineations(self, geometry),
                Engine::Field(found) => found.collineations(geometry),
            };
            let inputs = Inputs::of([self; 2]);
            let whole = all.len();
            for map in &mut all {
                map.order.get_or_insert_with(|| map.phi.order_in(whole));
                map.phi.relate_to_inputs(&inputs, map.order);
            }
            if whole > 0 {
                match_isometries(&mut all, self.symmetries());
            }
            all.sort_by_key(|map| {
                (map.order != Some(1), map.isometry.is_none(), map.order == Some(2))
            });
            all
        })
    }

    /// The proper rational parametrization that the Möbius maps act on.
    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    /// How often the input passes through a general point of the curve: 1 if it is proper.
    pub fn tracing_index(&self) -> usize {
        match &self.engine {
            Engine::Rational(over_q) => over_q.proper.tracing_index(),
            Engine::Field(found) => found.inner.as_ref().map_or(1, ConstantFunction::degree),
        }
    }

    /// Whether the curve lies in a plane.
    pub fn is_planar(&self) -> bool {
        self.dimension() < 3
    }

    /// The dimension of the flat that the curve spans.
    pub(super) fn dimension(&self) -> usize {
        match &self.engine {
            Engine::Rational(over_q) => over_q.curve.dimension,
            Engine::Field(found) => found.curve.dimension(),
        }
    }

    /// The h with input = [`curve`](Self::curve)∘h, unless the input was proper.
    pub(crate) fn inner(&self) -> Option<Expr> {
        match &self.engine {
            Engine::Rational(over_q) => Some(over_q.proper.inner.as_ref()?.to_expr(Symbol::T)),
            Engine::Field(found) => Some(found.inner.as_ref()?.to_expr(Symbol::T)),
        }
    }

    /// The same h, to compute with.
    pub(super) fn inner_function(&self) -> Option<ConstantFunction> {
        match &self.engine {
            Engine::Rational(over_q) => over_q.proper.inner.as_ref().map(ConstantFunction::from),
            Engine::Field(found) => found.inner.clone(),
        }
    }

    /// Whether the parameter of [`curve`](Self::curve) is another than the one that was written.
    pub(crate) fn is_reparametrized(&self) -> bool {
        self.tracing_index() > 1 || *self.curve().substitution() != Substitution::None
    }

    /// Whether real values of the input's parameter reach all of the real curve.
    pub(crate) fn traces_whole_curve(&self) -> bool {
        match &self.engine {
            Engine::Rational(over_q) => {
                *over_q.traces_whole_curve.get_or_init(|| over_q.proper.traces_whole_curve())
            }
            Engine::Field(found) => found.traces_whole_curve(),
        }
    }

    /// The degree of the proper parametrization: the paper's m.
    pub(crate) fn degree(&self) -> usize {
        self.curve.degree()
    }

    /// The degree over a common denominator: how often a general plane meets the curve.
    pub(crate) fn algebraic_degree(&self) -> usize {
        match &self.engine {
            Engine::Rational(over_q) => over_q.curve.degree,
            Engine::Field(found) => found.curve.degree(),
        }
    }

    /// The plane of a plane curve that is no line.
    pub(crate) fn plane(&self) -> Option<Plane> {
        match &self.engine {
            Engine::Rational(over_q) => over_q.curve.plane(),
            Engine::Field(found) => found.curve.plane(),
        }
    }
}
