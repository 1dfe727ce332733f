//! The zero set of G⁺ and G⁻, or of any G(t, s).
//!
//! Möbius branches are drawn from their maps. The other branches are traced on a grid after the
//! Möbius factors are divided out, so a crossing of the two kinds needs no care.

mod field;
mod march;
mod mobius;
#[cfg(test)]
mod tests;
mod window;

use glam::DVec2;
use num_bigint::BigInt;
use num_traits::One;

use field::Separated;
use mobius::Mobius;
pub(crate) use window::Window;

use super::draw::{Chart, Drawing, Role, Symbol};
use crate::algebra::{BiPoly, Number, ZPoly};
use crate::symm::{Abscissa, Candidate, Factorization, Side, Sign, Steps, Verdict};

/// The home window reaches this many times as far as t₀ and the roots, and at least as far as 2 does.
const HOME_MARGIN: f64 = 1.5;
/// If half the roots lie within this share of that window, the projective view spreads them better.
const CROWDED: f64 = 1.0 / 6.0;

/// Up to this degree of g, isolating all its roots just to frame them takes a few milliseconds.
const CHEAP_DEGREE: usize = 64;

/// Which of G⁺ and G⁻ to draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Signs {
    Plus,
    Minus,
    Both,
}

/// All that is known of a zero set, for any window.
pub(crate) struct ZeroSet {
    parts: Vec<Part>,
    home: Window,
}

/// The zero set of one polynomial.
struct Part {
    sign: Sign,
    t0: Option<i64>,
    branches: Vec<Branch>,
    /// `None` if the Möbius branches account for the whole degree.
    polynomial: Option<Separated>,
}

struct Branch {
    role: Role,
    exact: [Number; 4],
    rounded: Mobius,
}

/// The branches that are no Möbius maps, as polylines in (t, s), traced for one window.
#[derive(Clone, Debug, Default)]
pub(crate) struct Contours(Vec<(Sign, Vec<DVec2>)>);

impl Signs {
    pub(crate) fn includes(self, sign: Sign) -> bool {
        !matches!((self, sign), (Signs::Plus, Sign::Minus) | (Signs::Minus, Sign::Plus))
    }
}

impl From<Sign> for Signs {
    fn from(sign: Sign) -> Signs {
        if sign == Sign::Plus { Signs::Plus } else { Signs::Minus }
    }
}

impl ZeroSet {
    /// The zero sets of G⁺ and G⁻, as far as the steps have come.
    pub(crate) fn of_steps(steps: &Steps) -> ZeroSet {
        let sides = [(Sign::Plus, &steps.plus), (Sign::Minus, &steps.minus)];
        let parts: Vec<_> =
            sides.into_iter().filter_map(|(sign, side)| Part::of_side(sign, side)).collect();
        ZeroSet::new(parts, sides.iter().filter_map(|(_, side)| side.abscissa.as_deref()))
    }

    /// The zero set of any G, with the factors that were found in it. It counts as G⁺.
    pub(crate) fn of_polynomial(g: &BiPoly, found: &Factorization) -> ZeroSet {
        let rows = g.rows().iter().enumerate();
        let terms = rows.map(|(power, row)| (ZPoly::monomial(BigInt::one(), power), row.clone()));
        let t0 = Some(found.abscissa.t0);
        let parts = vec![Part::new(Sign::Plus, t0, &found.candidates, g.bidegree(), terms)];
        ZeroSet::new(parts, [&found.abscissa])
    }

    fn new<'a>(parts: Vec<Part>, abscissas: impl IntoIterator<Item = &'a Abscissa>) -> ZeroSet {
        let mut roots: Vec<f64> = parts.iter().flat_map(Part::roots).collect();
        if parts.iter().any(|part| part.polynomial.is_some()) {
            let small =
                abscissas.into_iter().filter(|abscissa| abscissa.g.degree() <= CHEAP_DEGREE);
            roots.extend(small.flat_map(|abscissa| abscissa.g.approximate_real_roots()));
        }
        ZeroSet { home: home(&parts, roots), parts }
    }

    /// A window that shows the line t = t₀ and its roots.
    pub(crate) fn home(&self) -> Window {
        self.home
    }

    /// The abscissa of the dashed line.
    pub(crate) fn t0(&self, sign: Sign) -> Option<i64> {
        self.parts.iter().find(|part| part.sign == sign)?.t0
    }

    /// Whether the polynomial is a constant, or not yet known.
    pub(crate) fn is_empty(&self, sign: Sign) -> bool {
        let mut parts = self.parts.iter().filter(|part| part.sign == sign);
        parts.all(|part| part.branches.is_empty() && part.polynomial.is_none())
    }

    /// The Möbius maps of one sign, each with the number by which strokes name its branch.
    pub(crate) fn maps(&self, sign: Sign) -> impl Iterator<Item = (usize, &[Number; 4])> {
        let all = self.parts.iter().flat_map(|part| part.branches.iter().map(|b| (part.sign, b)));
        all.enumerate().filter(move |(_, (s, _))| *s == sign).map(|(i, (_, b))| (i, &b.exact))
    }

    /// Traces the other branches on a grid of at least `resolution` cells across the window.
    pub(crate) fn trace(&self, window: &Window, resolution: usize) -> Contours {
        let mut contours = Vec::new();
        for part in &self.parts {
            let Some(polynomial) = &part.polynomial else { continue };
            let known: Vec<_> = part.branches.iter().map(|branch| branch.rounded).collect();
            for line in march::contours(&polynomial.field(&known, window, resolution)) {
                let point = |at: DVec2| DVec2::new(window.value(0, at.x), window.value(1, at.y));
                contours.push((part.sign, line.into_iter().map(point).collect()));
            }
        }
        Contours(contours)
    }

    /// The chart, with ticks at least `spacing` apart. The contours may be those of another window.
    pub(crate) fn draw(
        &self,
        contours: &Contours,
        window: &Window,
        signs: Signs,
        size: DVec2,
        spacing: DVec2,
    ) -> Chart {
        let mut drawing = Drawing::new(size);
        let mut first_branch = 0;
        for part in &self.parts {
            if signs.includes(part.sign) {
                part.draw(&mut drawing, contours, window, first_branch);
            }
            first_branch += part.branches.len();
        }
        let [horizontal, vertical] =
            [0, 1].map(|axis| window.ruler(axis, spacing[axis] / size[axis]));
        Chart { drawing, horizontal, vertical }
    }
}

impl Part {
    fn of_side(sign: Sign, side: &Side) -> Option<Part> {
        let g = side.gcd.as_ref()?;
        let [a, b, c, d] = g.pairs();
        let terms = [(a.clone(), b.clone()), (-c, d.clone())];
        let t0 = side.abscissa.as_ref().filter(|_| !g.is_constant()).map(|abscissa| abscissa.t0);
        let candidates = side.candidates.as_deref().map_or(&[][..], Vec::as_slice);
        Some(Part::new(sign, t0, candidates, g.bidegree(), terms))
    }

    fn new(
        sign: Sign,
        t0: Option<i64>,
        candidates: &[Candidate],
        bidegree: (usize, usize),
        terms: impl IntoIterator<Item = (ZPoly, ZPoly)>,
    ) -> Part {
        let branch = |candidate: &Candidate| Branch {
            role: match candidate.verdict {
                Some(Verdict::Rejected(_)) => Role::Rejected(sign),
                _ => Role::Accepted(sign),
            },
            rounded: Mobius::new(&candidate.mobius),
            exact: candidate.mobius.clone(),
        };
        let has_others = bidegree != (candidates.len(), candidates.len());
        let polynomial = has_others.then(|| Separated::new(terms));
        Part { sign, t0, branches: candidates.iter().map(branch).collect(), polynomial }
    }

    /// Where the Möbius branches meet the line t = t₀.
    fn roots(&self) -> impl Iterator<Item = f64> {
        self.branches.iter().filter_map(|branch| Some(branch.rounded.at(self.t0? as f64)))
    }

    fn draw(
        &self,
        drawing: &mut Drawing,
        contours: &Contours,
        window: &Window,
        first_branch: usize,
    ) {
        let size = drawing.size;
        let others =
            || contours.0.iter().filter(|(sign, _)| *sign == self.sign).map(|(_, line)| line);
        for line in others() {
            let points: Vec<_> = line.iter().map(|&point| window.place(point, size)).collect();
            drawing.stroke(Role::Other(self.sign), None, &points);
        }
        for (index, branch) in self.branches.iter().enumerate() {
            for arc in branch.rounded.arcs(window, size) {
                drawing.stroke(branch.role, Some(first_branch + index), &arc);
            }
        }
        let Some(t0) = self.t0.map(|t0| t0 as f64) else { return };
        let on_line = |s: f64| window.place(DVec2::new(t0, s), size);
        drawing.stroke(Role::Abscissa, None, &window.range(1).map(on_line));
        for &[from, to] in others().flat_map(|line| line.array_windows()) {
            if (from.x < t0) != (to.x < t0) {
                let s = from.y + (to.y - from.y) * (t0 - from.x) / (to.x - from.x);
                drawing.mark(Role::Root, Symbol::Ring, on_line(s));
            }
        }
        for (branch, s) in self.branches.iter().zip(self.roots()) {
            let is_accepted = matches!(branch.role, Role::Accepted(_));
            drawing.mark(
                Role::Root,
                if is_accepted { Symbol::Dot } else { Symbol::Cross },
                on_line(s),
            );
        }
    }
}

fn home(parts: &[Part], roots: Vec<f64>) -> Window {
    let abscissas = parts.iter().filter_map(|part| part.t0).map(|t0| t0 as f64);
    let mut sizes: Vec<f64> = roots.into_iter().map(f64::abs).collect();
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
