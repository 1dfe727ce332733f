//! The answer for one curve.

use std::sync::{Arc, OnceLock};

use super::collineations::match_isometries;
use super::field::{SearchOverField, SpannedCurve};
use super::input_map::Input;
use super::over_q::SearchOverQ;
use super::{Collineation, Plane, Shape, Symmetry};
use crate::algebra::{ConstantFunction, Expr, Symbol};
use crate::curve::{Curve, Substitution};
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

/// The finished search, by the field that it worked over.
#[derive(Debug)]
pub(super) enum Engine {
    Rational(Box<SearchOverQ>),
    Field(Box<SearchOverField>),
}

/// Finds the group of a curve. Each symmetry's ξ is its φ(t₀), for the first t₀ at which those
/// values are finite and distinct. The integers are tried upward from `t0`, or else from 2.
pub(crate) fn analyze(curve: &Curve, t0: Option<i64>) -> Analysis {
    let (curve, shape, engine) = match curve.as_rational() {
        Some(rational) => {
            let (search, shape) = SearchOverQ::run(rational, t0);
            (search.proper.curve.clone().into(), shape, Engine::Rational(Box::new(search)))
        }
        None => {
            let (search, shape) = SearchOverField::run(curve, t0);
            (search.parametrization(), shape, Engine::Field(Box::new(search)))
        }
    };
    Analysis {
        curve,
        shape,
        engine,
        symmetries: OnceLock::new(),
        collineations: Default::default(),
    }
}

impl Analysis {
    pub(super) fn over_q(&self) -> Option<&SearchOverQ> {
        match &self.engine {
            Engine::Rational(search) => Some(search),
            Engine::Field(_) => None,
        }
    }

    /// The curve as the search over the constants takes it.
    pub(super) fn over_field(&self) -> Arc<SpannedCurve> {
        match &self.engine {
            Engine::Rational(search) => search.over_field(),
            Engine::Field(search) => Arc::clone(&search.curve),
        }
    }

    /// How the curve's parameter depends on the input's, if maps can be written in the latter.
    pub(super) fn input(&self) -> Option<Input> {
        let substitution = self.curve.substitution();
        if self.tracing_index() == 1 {
            return Some(Input::proper(substitution));
        }
        Input::repeating(substitution, self.over_q()?.proper.inner.as_ref()?)
    }

    /// Whether the maps of this curve can be written in the parameter of its input.
    pub(crate) fn has_input_maps(&self) -> bool {
        self.input().is_some()
    }

    /// The analysis at the stated values of the curve's free constants, if it has any.
    pub(super) fn at_stated_values(&self) -> Option<Self> {
        let Engine::Field(search) = &self.engine else { return None };
        let input = &search.input;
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
                Engine::Rational(search) => search.symmetries(),
                Engine::Field(search) => {
                    self.group().map(|group| search.symmetries(group)).unwrap_or_default()
                }
            };
            let input = self.input();
            for Symmetry { map, element } in &mut all {
                map.phi.relate_to_inputs([input.as_ref(); 2], Some(element.order));
            }
            all.sort_by_key(|symmetry| (symmetry.element.kind, symmetry.element.turn));
            all
        })
    }

    /// The affine or the projective group. It is searched for on the first call.
    pub(crate) fn projective_group(&self, geometry: Geometry) -> &ProjectiveGroup {
        match &self.engine {
            Engine::Rational(search) => search.projective_group(geometry),
            Engine::Field(search) => search.projective_group(geometry),
        }
    }

    /// Every affine or projective symmetry, the identity first; none if the group is continuous.
    ///
    /// The exact matrices are written out on the first call.
    pub(crate) fn collineations(&self, geometry: Geometry) -> &[Collineation] {
        self.collineations[usize::from(geometry == Geometry::Projective)].get_or_init(|| {
            let mut all: Vec<Collineation> = match &self.engine {
                Engine::Rational(search) => search.collineations(geometry),
                Engine::Field(search) => search.collineations(geometry),
            };
            let input = self.input();
            let group_order = all.len();
            for map in &mut all {
                map.order.get_or_insert_with(|| map.phi.order_in(group_order));
                map.phi.relate_to_inputs([input.as_ref(); 2], map.order);
            }
            if group_order > 0 {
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
            Engine::Rational(search) => search.proper.tracing_index(),
            Engine::Field(search) => search.inner.as_ref().map_or(1, ConstantFunction::degree),
        }
    }

    /// Whether the curve lies in a plane.
    pub fn is_planar(&self) -> bool {
        self.dimension() < 3
    }

    /// The dimension of the flat that the curve spans.
    pub(super) fn dimension(&self) -> usize {
        match &self.engine {
            Engine::Rational(search) => search.curve.dimension,
            Engine::Field(search) => search.curve.dimension(),
        }
    }

    /// The h with input = [`curve`](Self::curve)∘h, unless the input was proper.
    pub(crate) fn inner(&self) -> Option<Expr> {
        match &self.engine {
            Engine::Rational(search) => Some(search.proper.inner.as_ref()?.to_expr(Symbol::T)),
            Engine::Field(search) => Some(search.inner.as_ref()?.to_expr(Symbol::T)),
        }
    }

    /// The same h, to compute with.
    pub(super) fn inner_function(&self) -> Option<ConstantFunction> {
        match &self.engine {
            Engine::Rational(search) => search.proper.inner.as_ref().map(ConstantFunction::from),
            Engine::Field(search) => search.inner.clone(),
        }
    }

    /// Whether the parameter of [`curve`](Self::curve) differs from the one that was written.
    pub(crate) fn is_reparametrized(&self) -> bool {
        self.tracing_index() > 1 || *self.curve().substitution() != Substitution::None
    }

    /// Whether real values of the input's parameter reach all of the real curve.
    pub(crate) fn traces_whole_curve(&self) -> bool {
        match &self.engine {
            Engine::Rational(search) => search.traces_whole_curve(),
            Engine::Field(search) => search.traces_whole_curve(),
        }
    }

    /// The degree of the proper parametrization: the paper's m.
    pub(crate) fn degree(&self) -> usize {
        self.curve.degree()
    }

    /// The degree over a common denominator: how often a general plane meets the curve.
    pub(crate) fn algebraic_degree(&self) -> usize {
        match &self.engine {
            Engine::Rational(search) => search.curve.degree,
            Engine::Field(search) => search.curve.degree(),
        }
    }

    /// The plane of a plane curve that is no line.
    pub(crate) fn plane(&self) -> Option<Plane> {
        match &self.engine {
            Engine::Rational(search) => search.curve.plane(),
            Engine::Field(search) => search.curve.plane(),
        }
    }
}
