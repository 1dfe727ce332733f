//! Taking the steps of Symm± in the arithmetic that a curve needs.

use super::analysis::Engine;
use super::field::StepsOverField;
use super::steps::{Progress, Steps, StepsOverQ, walk};
use super::{Analysis, UnusableAbscissa, analyze};

/// Runs Symm⁺ and Symm⁻ at the abscissa `t0`, or at the first usable one. A point, a line or a
/// circle has no steps. Free constants take their stated values, unless those are special.
pub(crate) fn trace(
    analysis: &Analysis,
    t0: Option<i64>,
    observer: &mut dyn FnMut(Progress<'_>),
) -> Result<Steps, UnusableAbscissa> {
    let (curve, is_planar) = (analysis.curve(), analysis.is_planar());
    let stated = (!curve.free_values().is_empty()).then(|| curve.at_stated_values()).flatten();
    let is_general = |own: &Analysis| own.group() == analysis.group() && own.tracing_index() == 1;
    if let Some(stated) = stated.map(|own| analyze(&own, None)).filter(is_general) {
        return trace(&stated, t0, observer);
    }
    match &analysis.engine {
        Engine::Rational(over_q) if let Some(found) = &over_q.found => {
            walk(&mut StepsOverQ::new(analysis, &over_q.curve, found), is_planar, t0, observer)
        }
        Engine::Field(found) if analysis.group().is_some() => {
            walk(&mut StepsOverField::new(found), is_planar, t0, observer)
        }
        _ => Ok(Steps::default()),
    }
}
