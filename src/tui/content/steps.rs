//! The values of the steps, in brief for the table and in full for the value pane.

use super::Page;
use super::candidates::{self, passes};
use super::quantity::{JetValue, Quantity, sign_of};
use crate::algebra::{RatFun, Symbol, ZPoly};
use crate::report::{Style, byte_size, count};
use crate::symm::{Correspondence, Factored, Side, Sign, Step, Steps};
use crate::tui::theme::Tone;

/// A longer value is announced with its degree and size.
const BRIEF_BYTES: u64 = 4_000;
/// G is shown expanded up to this size of text; beyond it, its four parts are easier to read.
const READABLE_BYTES: u64 = 100_000;
/// A longer text is written only when the user asks.
const UNASKED_BYTES: u64 = 16_000_000;
/// A longer text is never written: it would take several times as much memory.
const LARGEST_BYTES: u64 = 128_000_000;

/// The step's title, after the half of the algorithm that it belongs to.
pub(in crate::tui) fn step_name(step: Step, style: Style) -> String {
    let half = match (step, sign_of(step)) {
        (Step::Invariants, _) => "both ",
        (_, Sign::Plus) => "Symm⁺",
        (_, Sign::Minus) => "Symm⁻",
    };
    format!("{} {}", style.text(half), style.step_title(step))
}

/// What a finished step found, in a few words. It reads degrees and counts, and computes nothing.
pub(in crate::tui) fn outcome(step: Step, steps: &Steps) -> Option<String> {
    let side = steps.side(sign_of(step));
    Some(match step {
        Step::Invariants => {
            let invariants = steps.invariants.as_ref()?;
            format!("degrees {}, {}", invariants.curvature.degree(), invariants.torsion.degree())
        }
        Step::Gcd(_) => match side.gcd.as_ref()?.bidegree() {
            (0, 0) => "constant".to_owned(),
            (in_t, in_s) => format!("bidegree ({in_t}, {in_s})"),
        },
        Step::Abscissa(_) => format!("t₀ = {}", side.abscissa.as_ref()?.t0),
        Step::Factors(_) => {
            let factors = side.factors.as_ref()?;
            format!("degrees {}, {}", factors.r1.degree(), factors.r0.degree())
        }
        Step::Roots(_) => count(side.candidates.as_ref()?.len(), "real root"),
        Step::SpeedCheck(_) if side.candidates.as_ref()?.is_empty() => "no candidate".to_owned(),
        Step::SpeedCheck(_) => {
            let candidates = side.candidates.as_ref()?;
            let passed = candidates.iter().filter(|candidate| passes(candidate)).count();
            format!("{passed} of {} pass", candidates.len())
        }
    })
}

pub(super) fn unfinished(page: &mut Page, step: Step, failure: Option<&str>) {
    page.say(Tone::Muted, page.style.step_meaning(step));
    page.gap();
    match failure {
        Some(failure) => page.say(Tone::Bad, failure),
        None => page.say(Tone::Plain, "This step has not finished."),
    }
}

/// What the step means, and how large a function is before the time is spent to expand it.
pub(super) fn preface(page: &mut Page, steps: &Steps, step: Step, quantity: Quantity) {
    page.say(
        Tone::Muted,
        quantity.meaning().map_or_else(|| page.style.step_meaning(step), str::to_owned),
    );
    page.gap();
    let Some(invariants) = &steps.invariants else { return };
    let (name, function) = match quantity {
        Quantity::CurvatureSquared | Quantity::K => ("κ² = A/B", &invariants.curvature),
        Quantity::Torsion | Quantity::T(_) => ("τ = C/D", &invariants.torsion),
        _ => return,
    };
    if function.estimated_bytes() > BRIEF_BYTES {
        let ((above, below), size) = (function.degrees(), size(function.estimated_bytes()));
        page.say(
            Tone::Warning,
            format!("{name} has degree {above} over {below}: about {size} of text."),
        );
    }
}

fn size(bytes: u64) -> String {
    byte_size(usize::try_from(bytes).unwrap_or(usize::MAX))
}

pub(super) fn write(page: &mut Page, steps: &Steps, step: Step, quantity: Quantity, asked: bool) {
    let (side, name) = (steps.side(sign_of(step)), quantity.signed_name(step));
    let Some(invariants) = &steps.invariants else { return };
    let (curvature, torsion) = (&invariants.curvature, &invariants.torsion);
    match quantity {
        Quantity::CurvatureSquared if may_write(page, curvature, asked) => {
            page.formula(&name, &page.style.curvature_squared(invariants));
        }
        Quantity::Torsion if may_write(page, torsion, asked) => {
            page.formula(&name, &page.style.torsion(invariants));
        }
        Quantity::K if may_write(page, curvature, asked) => {
            let k = invariants.k();
            if !expand(page, &name, &k, asked) {
                unexpanded(page, &name, "A(t)·B(s) − A(s)·B(t)", ["A", "B"], &k);
            }
        }
        Quantity::T(sign) if may_write(page, torsion, asked) => {
            let t = invariants.t(sign);
            let form = if sign.det() > 0 {
                "C(t)·D(s) − C(s)·D(t)"
            } else {
                "C(t)·D(s) + C(s)·D(t)"
            };
            if !expand(page, &name, &t, asked) {
                unexpanded(page, &name, form, ["C", "D"], &t);
            }
        }
        _ => drop(of_one_sign(page, side, quantity, &name, asked)),
    }
}

fn may_write(page: &mut Page, function: &Factored, asked: bool) -> bool {
    let bytes = function.estimated_bytes();
    if bytes > LARGEST_BYTES {
        page.say(Tone::Plain, format!("That is past the limit of {}.", size(LARGEST_BYTES)));
    } else if bytes > UNASKED_BYTES && !asked {
        page.say(Tone::Plain, "Press x to write it out.");
    }
    bytes <= if asked { LARGEST_BYTES } else { UNASKED_BYTES }
}

/// Writes the polynomial expanded if that is `wanted` and possible, and else says why not.
fn expand(page: &mut Page, name: &str, polynomial: &Correspondence, wanted: bool) -> bool {
    let (bytes, (in_t, in_s)) = (polynomial.estimated_bytes(), polynomial.bidegree());
    let measures = format!("{name} has bidegree ({in_t}, {in_s})");
    if polynomial.is_constant() || wanted && bytes <= LARGEST_BYTES {
        let text = page.style.bipoly(&polynomial.expand());
        if text.len() as u64 > BRIEF_BYTES {
            page.say(Tone::Warning, format!("{measures}: {} of text.", byte_size(text.len())));
        }
        page.formula(name, &text);
        return true;
    }
    let advice = if bytes <= LARGEST_BYTES { "x expands it to" } else { "it would expand to" };
    page.say(
        Tone::Warning,
        format!("{measures}, and is given in parts: {advice} about {}.", size(bytes)),
    );
    false
}

/// K or T±, by the numerator and denominator of κ² or τ.
fn unexpanded(
    page: &mut Page,
    name: &str,
    form: &str,
    parts: [&str; 2],
    polynomial: &Correspondence,
) {
    page.formula(name, &page.style.text(form));
    for (name, part) in parts.into_iter().zip(polynomial.pairs()) {
        page.formula(&format!("{name}(t)"), &page.style.polynomial(part, Symbol::T));
    }
}

/// `None` if the step's value is missing.
fn of_one_sign(
    page: &mut Page,
    side: &Side,
    quantity: Quantity,
    name: &str,
    asked: bool,
) -> Option<()> {
    match quantity {
        Quantity::Gcd => gcd(page, name, side.gcd.as_ref()?, asked),
        Quantity::Abscissa => {
            let abscissa = side.abscissa.as_ref()?;
            page.formula(name, &abscissa.t0.to_string());
            for (t0, flaw) in &abscissa.skipped {
                page.say(Tone::Plain, format!("Not {t0}: {flaw} there."));
            }
            page.say(Tone::Muted, "Press t to set another.");
        }
        Quantity::Section => in_xi(page, name, &side.abscissa.as_ref()?.g),
        Quantity::R1 => in_xi(page, name, &side.factors.as_ref()?.r1),
        Quantity::R0 => in_xi(page, name, &side.factors.as_ref()?.r0),
        Quantity::Jet(value) => match jet_value(side, value) {
            Some(function) => {
                page.formula(&format!("{name}(ξ)"), &page.style.ratfun(&function, Symbol::Xi))
            }
            None if side.gcd.as_ref()?.is_constant() => {
                page.say(Tone::Plain, "G is constant, so it has no branch.")
            }
            None => page.say(Tone::Plain, "Not defined: 2s₀′ + t₀s₀″ = 0 for every ξ, so d = 0."),
        },
        Quantity::Roots | Quantity::Factors | Quantity::Verdicts
            if side.candidates.as_ref()?.is_empty() =>
        {
            page.say(Tone::Plain, "R₁ and R₀ have no real root, so there is no candidate.");
        }
        Quantity::Roots => candidates::roots(page, side.candidates.as_ref()?),
        Quantity::Factors => candidates::factors(page, side.candidates.as_ref()?),
        Quantity::Verdicts => candidates::verdicts(page, side.candidates.as_ref()?),
        Quantity::CurvatureSquared | Quantity::Torsion | Quantity::K | Quantity::T(_) => {}
    }
    Some(())
}

fn gcd(page: &mut Page, name: &str, gcd: &Correspondence, asked: bool) {
    if !expand(page, name, gcd, asked || gcd.estimated_bytes() <= READABLE_BYTES) {
        page.formula(name, &page.style.text("a(t)·b(s) − c(t)·d(s)"));
        let parts =
            [("a(t)", Symbol::T), ("b(s)", Symbol::S), ("c(t)", Symbol::T), ("d(s)", Symbol::S)];
        for ((name, variable), part) in parts.into_iter().zip(gcd.pairs()) {
            page.formula(name, &page.style.polynomial(part, variable));
        }
    }
}

fn in_xi(page: &mut Page, name: &str, polynomial: &ZPoly) {
    let text = page.style.polynomial(polynomial, Symbol::Xi);
    if text.len() as u64 > BRIEF_BYTES {
        let (degree, size) = (polynomial.degree(), byte_size(text.len()));
        page.say(Tone::Warning, format!("Degree {degree}, {size} of text."));
    }
    page.formula(&format!("{name}(ξ)"), &text);
}

fn jet_value(side: &Side, value: JetValue) -> Option<RatFun> {
    let functions = side.gcd.as_ref()?.jet(side.abscissa.as_ref()?.t0).osculating()?;
    let [a0, b0] = functions.with_d_zero;
    Some(match (value, functions.with_d_one) {
        (JetValue::Slope, _) => functions.slope,
        (JetValue::Bend, _) => functions.bend,
        (JetValue::A0, _) => a0,
        (JetValue::B0, _) => b0,
        (JetValue::A1, Some([a, _, _])) => a,
        (JetValue::B1, Some([_, b, _])) => b,
        (JetValue::C1, Some([_, _, c])) => c,
        (_, None) => return None,
    })
}
