//! The symmetries of a piece of a curve.
//!
//! The piece is an arc of the real projective line of the proper parameter. Unless it is all of
//! that line, a Möbius map of finite order keeps it only as the identity or by reversing it.

use num_bigint::Sign;

use super::analysis::Engine;
use super::field::SearchOverField;
use super::mobius::{Point, are_one_point, determinant, image};
use super::{Analysis, Shape, Symmetry};
use crate::algebra::{
    BinaryForm, ComplexBall, Constant, ConstantFunction, ConstantPoly, Number, Polynomial,
};
use crate::curve::{Piece, Substitution};
use crate::group::{Census, Kind, PointGroup};

/// Enough to tell the ends of a piece from their images, for almost every map that moves them.
const SCREENING_BITS: u64 = 220;

/// The symmetries of a curve that map a piece of it to itself.
#[derive(Clone, Debug)]
pub(crate) struct PieceSymmetries {
    pub(crate) group: PointGroup,
    /// Their places in [`Analysis::symmetries`], where a circle has none.
    pub(crate) kept: Vec<usize>,
}

/// What a range of the parameter covers.
enum CoveredArc {
    Whole,
    /// The positive combinations of these two ends.
    Between(Box<[Point; 2]>),
}

impl Analysis {
    /// The symmetries of a piece. A point, a segment and a whole circle have infinitely many. It is
    /// `None` for those, and where an improper input turns back at a point with no closed form.
    pub(crate) fn arc(&self, piece: &Piece) -> Option<PieceSymmetries> {
        if matches!(self.shape(), Shape::Point { .. } | Shape::Line { .. }) {
            return None;
        }
        let mut covered_arc = CoveredArc::of(piece, self.curve().substitution())?;
        if let Some(inner) = self.inner_function() {
            covered_arc = covered_arc.under(&inner)?;
        }
        let all = self.symmetries();
        let CoveredArc::Between(ends) = covered_arc else {
            return Some(PieceSymmetries { group: self.group()?, kept: (0..all.len()).collect() });
        };
        if self.group().is_none() {
            return Some(PieceSymmetries {
                group: PointGroup::of_plane_curve(1, true),
                kept: Vec::new(),
            });
        }
        let flip = self.flip_of(&ends);
        let has_phi_of = |first: &Symmetry, other: &Symmetry| {
            let [a, b] = [first, other].map(|symmetry| &symmetry.map.phi.xi);
            a.interval() == b.interval() && a.shares_polynomial(b)
        };
        let is_kept = |symmetry: &Symmetry| {
            all.first().into_iter().chain(flip).any(|other| has_phi_of(symmetry, other))
        };
        let kept: Vec<_> = (0..all.len()).filter(|&index| is_kept(&all[index])).collect();
        let count = |kind: Kind| kept.iter().filter(|&&index| all[index].kind() == kind).count();
        let direct = 1 + count(Kind::HalfTurn);
        let census = Census {
            fold: direct,
            direct,
            has_opposite: kept.len() > direct,
            mirrors: count(Kind::Reflection),
        };
        Some(PieceSymmetries { group: PointGroup::with_census(census), kept })
    }

    /// A symmetry that reverses the curve and swaps the `ends`. All such have the same φ.
    fn flip_of(&self, ends: &[Point; 2]) -> Option<&Symmetry> {
        let mut flips: Vec<_> = self.symmetries().iter().collect();
        let sift = |flips: &mut Vec<&Symmetry>, bits: u64| {
            flips.retain(|flip| may_swap(flip.mobius(), ends, bits))
        };
        sift(&mut flips, SCREENING_BITS);
        let exact = |flip: &Symmetry| {
            let entries = flip.mobius().each_ref().map(|entry| entry.as_surd().map(Constant::from));
            let [Some(a), Some(b), Some(c), Some(d)] = entries else { return None };
            let map = [a, b, c, d];
            Some(
                determinant(&map).sign() == Sign::Minus
                    && are_one_point(&image(&map, &ends[0]), &ends[1]),
            )
        };
        if let Some(verdicts) = flips.iter().map(|flip| exact(flip)).collect::<Option<Vec<_>>>() {
            return flips.into_iter().zip(verdicts).find_map(|(flip, swaps)| swaps.then_some(flip));
        }
        let exists = match &self.engine {
            Engine::Field(search) => search.has_flip(ends),
            Engine::Rational(_) => SearchOverField::run(self.curve(), None).0.has_flip(ends),
        };
        // Two flips agree at no point, so intervals leave just one φ. A plane curve has it twice.
        let mut bits = SCREENING_BITS;
        while exists && flips.len() > 1 + usize::from(self.is_planar()) {
            bits *= 2;
            sift(&mut flips, bits);
        }
        flips.pop().filter(|_| exists)
    }
}

/// False if intervals show that the map keeps the direction, or does not take one end to the other.
fn may_swap(mobius: &[Number; 4], [[x, y], [u, v]]: &[Point; 2], bits: u64) -> bool {
    let map = mobius.each_ref().map(|entry| ComplexBall::on_real_axis(entry.ball(bits)));
    let [Some(x), Some(y), Some(u), Some(v)] = [x, y, u, v].map(|entry| entry.ball(bits)) else {
        return true;
    };
    let [x, y] = image(&map, &[x, y]);
    determinant(&map).real.sign() != Some(Sign::Plus) && !(&(&x * &v) - &(&y * &u)).excludes_zero()
}

impl CoveredArc {
    /// The range in t, unless an end goes past the limits on constants.
    fn of(piece: &Piece, substitution: &Substitution) -> Option<Self> {
        let [zero, one] = [0, 1].map(Constant::integer);
        let scaled = |rate: &num_rational::BigRational| {
            piece.ends.each_ref().map(|end| end.as_ref().map(|value| value * &rate.clone().into()))
        };
        let ends = match substitution {
            Substitution::None if piece.ends.iter().all(Option::is_none) => {
                return Some(Self::Whole);
            }
            Substitution::None => {
                let [from, to] =
                    piece.ends.clone().map(|end| end.map(|value| [value, one.clone()]));
                [from.unwrap_or([-&one, zero.clone()]), to.unwrap_or([one, zero])]
            }
            Substitution::Tangent(rate) => {
                let [Some(from), Some(to)] = scaled(rate) else { return Some(Self::Whole) };
                if (&(&to - &from) - &Constant::pi()).sign() != Sign::Minus {
                    return Some(Self::Whole);
                }
                let [from, to] = [from, to].map(|angle| (&angle * &Constant::i()).exp().ok());
                [from?, to?].map(|turn| [turn.imaginary(), turn.real()])
            }
            Substitution::Exponential(rate) => {
                let [from, to] =
                    scaled(rate).map(|end| end.map(|value| value.exp().map(|t| [t, one.clone()])));
                [
                    from.unwrap_or(Ok([zero.clone(), one.clone()])).ok()?,
                    to.unwrap_or(Ok([one, zero])).ok()?,
                ]
            }
        };
        Some(Self::Between(Box::new(ends)))
    }

    /// The image under `h`. It ends at the image of an end, or at a critical value.
    fn under(self, h: &ConstantFunction) -> Option<Self> {
        let [num, den] = h.forms();
        let critical = h.num().wronskian(h.den());
        let critical = critical.div_rem(&critical.gcd(&critical.derivative())).0;
        let mut points = match critical.real_roots_by_formula() {
            Some(roots) => roots.into_iter().map(|root| [root, Constant::integer(1)]).collect(),
            None if self.holds_root_of(&critical.form(critical.degree())) => return None,
            None => Vec::new(),
        };
        points.push([1, 0].map(Constant::integer));
        if let Self::Between(ends) = &self {
            points.extend(ends.iter().cloned());
        }
        // These values and ∞ cut the line into gaps. Each gap is covered or missed as a whole.
        let value = |[x, y]: &Point| {
            let [above, below] = [&num, &den].map(|form| form.at(x, y));
            above.over(&below)
        };
        let mut cuts: Vec<_> =
            points.iter().filter_map(value).chain([Constant::default()]).collect();
        cuts.sort_by(|a, b| (a - b).sign().cmp(&Sign::NoSign));
        cuts.dedup_by(|a, b| a.equals(b));
        let one = Constant::integer(1);
        let inside = cuts.windows(2).map(|pair| (&pair[0] + &pair[1]).scale(1, 2));
        let samples =
            [&cuts[0] - &one].into_iter().chain(inside).chain([&cuts[cuts.len() - 1] + &one]);
        let covered: Vec<_> =
            samples.map(|sample| self.holds_root_of(&(&num - &den.scale(&sample)))).collect();
        let after = |gap: usize| {
            cuts.get(gap).map_or([1, 0].map(Constant::integer), |cut| [cut.clone(), one.clone()])
        };
        let edges =
            (0..covered.len()).filter(|&gap| covered[gap] != covered[(gap + 1) % covered.len()]);
        // A flip keeps both arcs between two points, so the signs of these ends do not matter.
        Some(
            <[Point; 2]>::try_from(edges.map(after).collect::<Vec<_>>())
                .map_or(Self::Whole, |ends| Self::Between(Box::new(ends))),
        )
    }

    fn holds_root_of(&self, form: &BinaryForm<Constant>) -> bool {
        let Self::Between(ends) = self else {
            let poly = ConstantPoly::from(form.clone());
            return poly.degree() < form.degree() || poly.has_real_root();
        };
        let [[x, y], [u, v]] = (**ends).clone();
        ConstantPoly::from(form.compose(&[u, x, v, y])).of_square().has_real_root()
    }
}
