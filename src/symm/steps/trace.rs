//! Taking the steps of Symm± in the arithmetic that a curve needs.

use super::over_field::StepsOverField;
use super::over_q::StepsOverQ;
use super::values::Steps;
use super::walk::{Progress, walk};
use crate::symm::analysis::Engine;
use crate::symm::{Analysis, UnusableAbscissa, analyze};

/// Runs Symm⁺ and Symm⁻ at the abscissa `t0`, or at the first usable one. A point, a line or a
/// circle has no steps. Free constants take their stated values, unless those are special.
pub(crate) fn trace(
    analysis: &Analysis,
    t0: Option<i64>,
    observer: &mut dyn FnMut(Progress<'_>),
) -> Result<Steps, UnusableAbscissa> {
    let (curve, is_planar) = (analysis.curve(), analysis.is_planar());
    let stated = (!curve.free_values().is_empty()).then(|| curve.at_stated_values()).flatten();
    let is_general =
        |stated: &Analysis| stated.group() == analysis.group() && stated.tracing_index() == 1;
    if let Some(stated) = stated.map(|curve| analyze(&curve, None)).filter(is_general) {
        return trace(&stated, t0, observer);
    }
    match &analysis.engine {
        Engine::Rational(search) if let Some(isometries) = &search.isometries => {
            walk(&mut StepsOverQ::new(analysis, &search.curve, isometries), is_planar, t0, observer)
        }
        Engine::Field(search) if analysis.group().is_some() => {
            walk(&mut StepsOverField::new(search), is_planar, t0, observer)
        }
        _ => Ok(Steps::default()),
    }
}
