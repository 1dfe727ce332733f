//! A curve with its answer, and two of them compared.

use std::sync::OnceLock;

use super::Shared;
use crate::answer::{Answer, Comparison, Headline, Options};
use crate::diagnostic::Diagnostic;
use crate::figure::CurveModel;
use crate::library::Entry;

pub(in crate::tui) struct AnalysedCurve {
    pub(in crate::tui) answer: Answer,
    model: OnceLock<Shared<CurveModel>>,
}

impl From<Answer> for AnalysedCurve {
    fn from(answer: Answer) -> Self {
        Self { answer, model: OnceLock::new() }
    }
}

impl AnalysedCurve {
    pub(in crate::tui) fn of(entry: &Entry, options: Options) -> Result<Self, Diagnostic> {
        Answer::of(entry, options).map(Self::from)
    }

    /// Samples the curve on the first call.
    pub(in crate::tui) fn model(&self) -> Shared<CurveModel> {
        self.model.get_or_init(|| Shared::new(CurveModel::of(&self.answer))).clone()
    }
}

/// What the list knows of a curve.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::tui) enum Status {
    Pending,
    Refused,
    Known(Headline),
}

impl Status {
    /// What is known once the analysis is over.
    pub(in crate::tui) fn of(answer: Option<&Answer>) -> Self {
        answer.map_or(Self::Refused, |answer| Self::Known(answer.headline()))
    }

    pub(in crate::tui) fn headline(self) -> Option<Headline> {
        if let Self::Known(headline) = self { Some(headline) } else { None }
    }
}

pub(in crate::tui) struct ComparedPair {
    /// The marked curve, and the selected one.
    pub(in crate::tui) curves: [Shared<AnalysedCurve>; 2],
    pub(in crate::tui) comparison: Comparison,
}

impl ComparedPair {
    pub(in crate::tui) fn of(curves: [Shared<AnalysedCurve>; 2]) -> Result<Self, Diagnostic> {
        Ok(Self { comparison: Comparison::of(&curves[0].answer, &curves[1].answer)?, curves })
    }

    /// Both curves, of which the first may be carried onto the second by the map of this row.
    pub(in crate::tui) fn model(&self, carried_by: Option<usize>) -> CurveModel {
        let map = carried_by.and_then(|row| self.comparison.maps().get(row));
        CurveModel::pair(&self.curves[0].model(), &self.curves[1].model(), map)
    }
}
