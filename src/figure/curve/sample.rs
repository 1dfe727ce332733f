//! Adaptive samples of a curve over the projective line, split at its exact poles.

use std::f64::consts::PI;

use glam::DVec3;
use num_traits::ToPrimitive;

use super::frame::FramingBall;
use crate::algebra::{ZPoly, checkpoint};
use crate::curve::{RationalCurve, Substitution};
use crate::figure::draw::{distance_to_segment, thin};
use crate::figure::numeric::{FloatPoly, NOISE, WideFloat, refine};

/// Parameters run from 2^-OCTAVES to 2^OCTAVES in size; the latter stands for infinity.
const OCTAVES: i32 = 128;
/// Points beyond 2^FAR are drawn in along their ray, so that squares of lengths stay finite.
const FAR: i64 = 400;
/// No interval is split, and no pole approached, closer than this share of the parameter.
const FINEST: f64 = 1e-13;
/// The first sampling splits where the tangent turns by more radians than this.
const SURVEY_TURN: f64 = 0.15;
/// It also splits where a denominator changes by more bits than this, as near a complex pole.
const SURVEY_BITS: f64 = 1.5;
/// The final chords stray from the curve by at most about this share of the frame's radius. A
/// chord is halved once more after it passes the test, which quarters its error.
pub(super) const TOLERANCE: f64 = 2e-5;
/// Each round of refinement may multiply the samples of an arc by this.
const GROWTH: usize = 3;
/// A round may also add this many samples over the degree, to which their cost is proportional.
const EFFORT: usize = 1_000_000;

#[derive(Clone, Copy, Debug)]
struct Sample {
    t: f64,
    at: DVec3,
    /// The point with only its huge coordinates cut down, which keeps its projections true.
    clamped: DVec3,
    /// log₂ of each squarefree denominator, as a form on the unit circle.
    clearance: DVec3,
}

/// Samples that show the shape of a curve at every scale, in arcs free of poles.
pub(super) struct SampledArcs {
    sampler: Sampler,
    arcs: Vec<Vec<Sample>>,
    pub(super) is_bounded: bool,
    /// Whether the last arc runs on into the first, through t = ∞.
    wraps: bool,
}

/// The parameters to draw: intervals in increasing order.
pub(super) struct Domain(Vec<[f64; 2]>);

struct Sampler {
    numerators: [FloatPoly; 3],
    denominators: [FloatPoly; 3],
    squarefree: [FloatPoly; 3],
    scales: [WideFloat; 3],
    degree: usize,
}

fn infinity() -> f64 {
    2f64.powi(OCTAVES)
}

impl Domain {
    pub(super) fn whole() -> Domain {
        Domain(vec![[-infinity(), infinity()]])
    }

    /// The values of t for a range of the user's parameter, or `None` if that is no proper part.
    pub(super) fn of_range(curve: &RationalCurve, [from, to]: [f64; 2]) -> Option<Domain> {
        let ends = |rate: f64| [(from * rate).min(to * rate), (from * rate).max(to * rate)];
        let [low, high] = match curve.substitution() {
            Substitution::None => ends(1.0),
            Substitution::Exponential(rate) => ends(rate.to_f64()?).map(f64::exp),
            Substitution::Tangent(rate) => {
                let [low, high] = ends(rate.to_f64()?);
                (high - low < PI - NOISE).then(|| [low.tan(), high.tan()])?
            }
        }
        .map(|t| t.clamp(-infinity(), infinity()));
        let wrapped = || Domain(vec![[-infinity(), high], [low, infinity()]]);
        (low < high).then(|| Domain(vec![[low, high]])).or_else(|| (low > high).then(wrapped))
    }
}

impl SampledArcs {
    pub(super) fn new(curve: &RationalCurve, Domain(intervals): &Domain) -> SampledArcs {
        let squarefree = curve.coordinates().each_ref().map(|f| f.den().squarefree_part());
        let poles = real_roots(&squarefree);
        let sampler = Sampler::new(curve, &squarefree);
        let seeds = seeds(curve.degree());
        let spans = Vec::from_iter(intervals.iter().flat_map(|&span| pole_free(&poles, span)));

        let survey = |&[low, high]: &[f64; 2]| {
            let inner = seeds.iter().copied().filter(|&t| low < t && t < high);
            let row = [low].into_iter().chain(inner).chain([high]).map(|t| sampler.at(t)).collect();
            sampler.refine(row, &hides_detail)
        };
        let arcs = spans.iter().map(survey).collect();
        let ends_at = |end: f64| spans.iter().flatten().any(|&t| t == end);
        let (below, above) = (ends_at(-infinity()), ends_at(infinity()));
        let escapes = curve.coordinates().iter().any(|f| f.num().degree() > f.den().degree());
        SampledArcs {
            is_bounded: spans == *intervals && !(escapes && (below || above)),
            wraps: below && above && !escapes,
            sampler,
            arcs,
        }
    }

    /// The frame of the curve. That of an unbounded curve is moved by `recentre`.
    pub(super) fn frame(&self, recentre: &dyn Fn(DVec3) -> DVec3) -> FramingBall {
        let points = |arc: &Vec<Sample>| arc.iter().map(|sample| sample.at).collect();
        let arcs: Vec<Vec<DVec3>> = self.arcs.iter().map(points).collect();
        match self.is_bounded {
            true => FramingBall::around(arcs.iter().flatten().copied()),
            false => FramingBall::on_bends(&arcs, recentre),
        }
    }

    /// Refines the arcs until they are smooth wherever the frame can come to show them. That
    /// includes their projections, which stay in sight while one coordinate runs off.
    fn refine(&mut self, frame: &FramingBall) {
        let is_rough = |a: &Sample, middle: &Sample, b: &Sample| {
            DVec3::AXES.into_iter().any(|axis| {
                let [a, middle, b] =
                    [a, middle, b].map(|p| (p.clamped - frame.centre) * (1.0 - axis));
                let distance = distance_to_segment(DVec3::ZERO, a, b);
                // Unlike the distance to the chord, this sees a strand that folds back on itself.
                let error = middle.distance(a.midpoint(b));
                distance < frame.reach() + error
                    && error > 4.0 * TOLERANCE * distance.max(frame.radius)
            })
        };
        for arc in &mut self.arcs {
            *arc = self.sampler.refine(std::mem::take(arc), &is_rough);
        }
    }

    /// The connected pieces of the curve, in the order of the parameter and as smooth as `frame`
    /// needs. A closed one ends with its first point, and a constant curve has none.
    pub(super) fn into_strands(mut self, frame: &FramingBall) -> Vec<Vec<DVec3>> {
        if self.sampler.degree == 0 {
            return Vec::new();
        }
        self.refine(frame);
        let points = |arc: &Vec<Sample>| arc.iter().map(|at| frame.clamp(at.clamped)).collect();
        let mut strands: Vec<Vec<DVec3>> = self.arcs.iter().map(points).collect();
        if self.wraps {
            let sequel = if strands.len() == 1 { vec![strands[0][0]] } else { strands.remove(0) };
            strands.last_mut().into_iter().for_each(|last| last.extend(&sequel));
        }
        let scale = DVec3::splat(4.0 / (TOLERANCE * frame.radius));
        strands.iter().map(|strand| thin(strand, scale)).collect()
    }
}

impl Sampler {
    fn new(curve: &RationalCurve, squarefree: &[ZPoly; 3]) -> Sampler {
        Sampler {
            numerators: curve.coordinates().each_ref().map(|f| FloatPoly::new(f.num())),
            denominators: curve.coordinates().each_ref().map(|f| FloatPoly::new(f.den())),
            squarefree: squarefree.each_ref().map(FloatPoly::new),
            scales: curve.weights().each_ref().map(|weight| WideFloat::from(weight).sqrt()),
            degree: curve.degree(),
        }
    }

    fn at(&self, t: f64) -> Sample {
        checkpoint();
        let point = [0, 1, 2]
            .map(|i| self.scales[i] * self.numerators[i].at(t) / self.denominators[i].at(t));
        let excess = point.iter().map(|x| x.exponent() - FAR).fold(0, i64::max);
        let clearance = |p: &FloatPoly| p.at(t).log2() - p.degree() as f64 * t.hypot(1.0).log2();
        Sample {
            t,
            at: point.map(|x| x.shifted(-excess).to_f64()).into(),
            clamped: point.map(|x| x.shifted((FAR - x.exponent()).min(0)).to_f64()).into(),
            clearance: self.squarefree.each_ref().map(clearance).into(),
        }
    }

    fn refine(
        &self,
        arc: Vec<Sample>,
        is_rough: &dyn Fn(&Sample, &Sample, &Sample) -> bool,
    ) -> Vec<Sample> {
        let between = |a: &Sample, b: &Sample| {
            let finest = (FINEST * a.t.abs().max(b.t.abs())).max(infinity().recip());
            (b.t - a.t > finest).then(|| self.at(a.t.midpoint(b.t)))
        };
        let limit = GROWTH * arc.len() + EFFORT / (self.degree + 1);
        refine(arc, limit, between, is_rough)
    }
}

/// Whether the curve may do more between two samples than they and their middle show.
fn hides_detail(a: &Sample, middle: &Sample, b: &Sample) -> bool {
    let change = (a.clearance - middle.clearance).abs().max((b.clearance - middle.clearance).abs());
    let (before, after) = (middle.at - a.at, b.at - middle.at);
    let is_distinct = before.length().min(after.length()) > NOISE * middle.at.length();
    change.max_element() > SURVEY_BITS
        || is_distinct && before.normalize().dot(after.normalize()) < SURVEY_TURN.cos()
}

/// Parameters spread evenly round the projective line, several to each possible oscillation, and
/// one at each power of 4 for curves whose features lie at very large or small parameters.
fn seeds(degree: usize) -> Vec<f64> {
    let count = 128 + 4 * degree;
    let even = (1..count).map(|i| ((i as f64 / count as f64 - 0.5) * PI).tan());
    let octaves = (-OCTAVES / 2..OCTAVES / 2).flat_map(|k| [4f64.powi(k), -4f64.powi(k)]);
    let mut seeds: Vec<f64> = even.chain(octaves).collect();
    seeds.sort_by(f64::total_cmp);
    seeds
}

fn real_roots(polynomials: &[ZPoly; 3]) -> Vec<f64> {
    let distinct = (0..3).filter(|&i| !polynomials[..i].contains(&polynomials[i]));
    let mut roots: Vec<_> =
        distinct.flat_map(|i| polynomials[i].approximate_real_roots()).collect();
    roots.sort_by(f64::total_cmp);
    roots
}

/// What is left of an interval when a sliver round each pole is taken out.
fn pole_free(poles: &[f64], [mut low, high]: [f64; 2]) -> Vec<[f64; 2]> {
    let mut spans = Vec::new();
    for &pole in poles.iter().filter(|pole| pole.is_finite()) {
        let sliver = (FINEST * pole.abs()).max(infinity().recip());
        spans.push([low, high.min(pole - sliver)]);
        low = low.max(pole + sliver);
    }
    spans.push([low, high]);
    spans.retain(|[low, high]| low < high);
    spans
}
