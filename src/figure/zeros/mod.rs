//! The zero set of G⁺ and G⁻ or of any G(t, s), and the graphs of maps of the parameter.
//!
//! Möbius branches are drawn from their maps. The other branches are traced on a grid after the
//! Möbius factors are divided out, so a crossing of the two kinds needs no care.

mod chart;
mod grid;
mod march;
mod mobius;
#[cfg(test)]
mod tests;
mod window;

use glam::DVec2;

use super::draw::Role;
use crate::algebra::{BiPoly, Number, Symbol, ZPoly};
use crate::answer::{Answer, Geometry};
use crate::report::{CurveWords, Style};
use crate::symm::{Factorization, Shape, Sign, SignedSteps, Steps, UnusableAbscissa};
pub(crate) use chart::{ZeroSetView, map_name};
use grid::SumOfProducts;
use mobius::RoundedMobius;
pub(crate) use window::Window;

/// The radius of the home window is this many times the largest of 2, |t₀| and the roots.
const HOME_MARGIN: f64 = 1.5;
/// If half the roots lie within this share of that window, all of ℙ¹×ℙ¹ spreads them better.
const CROWDED: f64 = 1.0 / 6.0;
/// Up to this degree of g, isolating all its roots just to frame them takes a few milliseconds.
const CHEAP_DEGREE: usize = 64;

/// Which of G⁺ and G⁻ to draw.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Signs {
    Plus,
    Minus,
    #[default]
    Both,
}

/// What a zero set belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Owner {
    /// G⁺ and G⁻ of a curve in space.
    SpaceCurve,
    /// A plane curve has no torsion, so its G⁺ and G⁻ are one polynomial.
    PlaneCurve,
    /// The affine or projective symmetries of a curve, which come from no G.
    Maps,
    /// A polynomial without a curve.
    Polynomial,
}

/// All that is known of a zero set, for any window.
pub(crate) struct ZeroSet {
    owner: Owner,
    parts: Vec<SignedPart>,
    /// The sign and the map of each of the answer's symmetries, to find their branches by.
    symmetries: Vec<(Sign, RoundedMobius)>,
    /// The style knows the letters of the two parameters.
    style: Style,
    /// The equation that gives the first of them by the user's parameter, if they differ.
    substitution: Option<String>,
    home: Window,
}

/// The zero set of one polynomial. Where there is only one, it counts as G⁺.
struct SignedPart {
    sign: Sign,
    t0: Option<i64>,
    branches: Vec<Branch>,
    /// `None` if the Möbius branches account for the whole degree.
    polynomial: Option<SumOfProducts>,
    /// Whether the steps have found all Möbius branches, so that any other branch is none.
    is_factored: bool,
    /// Where the branches meet the line t = t₀, as far as that is cheap to find.
    roots: Vec<f64>,
}

struct Branch {
    role: Role,
    exact: [Number; 4],
    rounded: RoundedMobius,
}

/// The branches that are no Möbius maps, as polylines in (t, s), traced for one window.
#[derive(Default)]
pub(crate) struct Contours(Vec<(Sign, Vec<DVec2>)>);

impl Signs {
    /// The sign that is shown alone, or else that of G⁺.
    pub(crate) fn first(self) -> Sign {
        if self == Signs::Minus { Sign::Minus } else { Sign::Plus }
    }
}

impl From<Sign> for Signs {
    fn from(sign: Sign) -> Signs {
        if sign == Sign::Plus { Signs::Plus } else { Signs::Minus }
    }
}

impl ZeroSet {
    /// The zero sets of G⁺ and G⁻, as far as the steps have come, or the graphs of affine or
    /// projective maps. A measured curve has none, nor has one with infinitely many symmetries.
    pub(crate) fn of(answer: &Answer, steps: &Steps) -> Option<ZeroSet> {
        let owner = match (answer.geometry(), answer.analysis()?.shape()) {
            (Geometry::Euclidean, Shape::General(_)) if answer.is_planar() => Owner::PlaneCurve,
            (Geometry::Euclidean, Shape::General(_)) => Owner::SpaceCurve,
            (_, Shape::General(_)) if !answer.maps().is_empty() => Owner::Maps,
            _ => return None,
        };
        let maps = || answer.maps().iter().filter_map(|map| Some((map.det(), map.mobius()?)));
        let sign =
            |det| if owner == Owner::SpaceCurve && det < 0 { Sign::Minus } else { Sign::Plus };
        let of_sign = |sign| SignedPart::of_side(sign, steps.side(sign));
        let parts = match owner {
            Owner::Maps => vec![SignedPart::of_maps(maps().map(|(_, mobius)| mobius.clone()))],
            Owner::PlaneCurve => Vec::from_iter(of_sign(Sign::Plus)),
            _ => [Sign::Plus, Sign::Minus].into_iter().filter_map(of_sign).collect(),
        };
        let symmetries = maps().map(|(det, mobius)| (sign(det), RoundedMobius::new(mobius)));
        let words = CurveWords::new(answer, Style::UNICODE.brief());
        Some(ZeroSet {
            owner,
            symmetries: symmetries.collect(),
            style: words.step_style(),
            substitution: words.substitution(),
            home: home(&parts),
            parts,
        })
    }

    /// The zero set after all the steps, which this runs.
    pub(crate) fn complete(answer: &Answer) -> Result<Option<ZeroSet>, UnusableAbscissa> {
        Ok(ZeroSet::of(answer, &answer.trace(&mut |_| {})?))
    }

    /// The zero set of any G, with the factors that were found in it.
    pub(crate) fn of_polynomial(g: &BiPoly, found: &Factorization) -> ZeroSet {
        let rows = g.rows().iter().enumerate();
        let terms = rows.map(|(power, row)| (ZPoly::variable_power(power), row.clone()));
        let graphs = SignedPart::of_maps(found.branches().into_iter().map(|factor| factor.mobius));
        let symmetries = graphs.branches.iter().map(|map| (Sign::Plus, map.rounded)).collect();
        let parts = vec![graphs.within(terms.collect(), g.bidegree(), Some(found.t0()))];
        let (owner, style) = (Owner::Polynomial, Style::UNICODE.brief());
        ZeroSet { owner, home: home(&parts), parts, symmetries, style, substitution: None }
    }

    /// A window that shows the line t = t₀ and its roots.
    pub(crate) fn home(&self) -> Window {
        self.home
    }

    /// Whether there is a G⁻ beside G⁺. If not, every choice of signs shows the same.
    pub(crate) fn has_two_signs(&self) -> bool {
        self.owner == Owner::SpaceCurve
    }

    /// Those of the chosen signs that have a polynomial of their own.
    pub(crate) fn signs_among(&self, signs: Signs) -> Vec<Sign> {
        match signs {
            _ if !self.has_two_signs() => vec![Sign::Plus],
            Signs::Both => vec![Sign::Plus, Sign::Minus],
            one => vec![one.first()],
        }
    }

    /// What the chart with these signs is the zero set of.
    pub(crate) fn name(&self, signs: Signs) -> &'static str {
        match (self.owner, signs) {
            (Owner::SpaceCurve, Signs::Plus) => "G⁺",
            (Owner::SpaceCurve, Signs::Minus) => "G⁻",
            (Owner::SpaceCurve, Signs::Both) => "G⁺ and G⁻",
            (Owner::PlaneCurve | Owner::Polynomial, _) => "G",
            (Owner::Maps, _) => "the maps",
        }
    }

    /// The equation of the chart of one sign.
    pub(crate) fn equation(&self, sign: Sign) -> String {
        let [t, s] = self.letters();
        match self.owner {
            Owner::Maps => format!("{s} = φ({t})"),
            _ => format!("{}({t}, {s}) = 0", self.name(sign.into())),
        }
    }

    /// Whether the polynomial is a constant, or not yet known.
    pub(crate) fn is_empty(&self, sign: Sign) -> bool {
        self.parts(sign.into()).all(|part| part.branches.is_empty() && part.polynomial.is_none())
    }

    /// Traces the other branches on a grid of at least `resolution` cells across the window.
    pub(crate) fn trace(&self, window: &Window, resolution: usize) -> Contours {
        let mut contours = Vec::new();
        for part in &self.parts {
            let Some(polynomial) = &part.polynomial else { continue };
            let known: Vec<_> = part.branches.iter().map(|branch| branch.rounded).collect();
            for line in march::contours(&polynomial.on_grid(&known, window, resolution)) {
                let point = |at: DVec2| DVec2::new(window.value(0, at.x), window.value(1, at.y));
                contours.push((part.sign, line.into_iter().map(point).collect()));
            }
        }
        Contours(contours)
    }

    fn parts(&self, signs: Signs) -> impl Iterator<Item = &SignedPart> {
        let shown = self.signs_among(signs);
        self.parts.iter().filter(move |part| shown.contains(&part.sign))
    }

    fn letters(&self) -> [String; 2] {
        [Symbol::T, Symbol::S].map(|symbol| self.style.symbol(symbol))
    }
}

impl Branch {
    fn new(role: Role, exact: [Number; 4]) -> Branch {
        Branch { role, rounded: RoundedMobius::new(&exact), exact }
    }
}

impl SignedPart {
    fn of_side(sign: Sign, side: &SignedSteps) -> Option<SignedPart> {
        let g = side.zero_set()?;
        let [a, b, c, d] = g.pairs().clone();
        let role = |accepted: Option<bool>| match accepted {
            None => Role::Candidate(sign),
            Some(true) => Role::Accepted(sign),
            Some(false) => Role::Rejected(sign),
        };
        let found = side.branches().into_iter();
        let branches = found.map(|map| Branch::new(role(map.accepted), map.mobius)).collect();
        let part = SignedPart { is_factored: side.has_roots(), ..SignedPart::new(sign, branches) };
        let t0 = side.t0().filter(|_| !g.is_constant());
        Some(part.within(vec![(a, b), (-&c, d)], g.bidegree(), t0))
    }

    fn of_maps(maps: impl Iterator<Item = [Number; 4]>) -> SignedPart {
        let graphs = maps.map(|mobius| Branch::new(Role::Accepted(Sign::Plus), mobius));
        SignedPart::new(Sign::Plus, graphs.collect())
    }

    /// Möbius branches alone. Where they meet the line t = 2 tells how large a window they need.
    fn new(sign: Sign, branches: Vec<Branch>) -> SignedPart {
        let roots = branches.iter().map(|branch| branch.rounded.at(2.0)).collect();
        SignedPart { sign, t0: None, branches, polynomial: None, is_factored: true, roots }
    }

    /// The same branches within the zero set of G = Σ u(t)·v(s), whose `terms` are the (u, v).
    fn within(self, terms: Vec<(ZPoly, ZPoly)>, degrees: (usize, usize), t0: Option<i64>) -> Self {
        let has_others = degrees != (self.branches.len(), self.branches.len());
        let roots = match t0 {
            Some(t0) if has_others && degrees.1 <= CHEAP_DEGREE => {
                let at_t0 = terms.iter().map(|(u, v)| v.scale(&u.eval(&t0.into())));
                at_t0.fold(ZPoly::zero(), |sum, term| &sum + &term).approximate_real_roots()
            }
            Some(t0) => self.branches.iter().map(|branch| branch.rounded.at(t0 as f64)).collect(),
            None => Vec::new(),
        };
        SignedPart { t0, polynomial: has_others.then(|| SumOfProducts::new(terms)), roots, ..self }
    }
}

fn home(parts: &[SignedPart]) -> Window {
    let abscissas = parts.iter().filter_map(|part| part.t0).map(|t0| t0 as f64);
    let mut sizes: Vec<f64> = parts.iter().flat_map(|part| &part.roots).map(|s| s.abs()).collect();
    sizes.sort_by(f64::total_cmp);
    let radius =
        HOME_MARGIN * abscissas.map(f64::abs).chain(sizes.last().copied()).fold(2.0, f64::max);
    let median = sizes.get(sizes.len() / 2).map_or(radius, |size| size.max(1.0));
    if radius.is_finite() && median >= CROWDED * radius {
        Window::around([0.0; 2], radius)
    } else {
        Window::WHOLE
    }
}
