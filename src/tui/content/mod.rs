//! The texts of the panes, for the screen, the clipboard or a file. Workers write them, and all
//! wording of an answer is the report's.

mod pane_text;
mod summary;
mod values;

pub(super) use self::pane_text::{PaneText, wrap};
pub(super) use self::values::{MapOwner, StepTopic};
use super::theme::Tone;
use super::work::{AnalysedCurve, ComparedPair, Shared};
use crate::diagnostic::Diagnostic;
use crate::library::Entry;
use crate::report::{ComparisonWords, Style, printable};

pub(super) const NO_VALUE: &str = "No value is shown here";

/// Something that a pane can show.
#[derive(Clone, PartialEq)]
pub(super) enum Topic {
    /// A curve whose answer has not come yet.
    Entry(Shared<Entry>),
    Curve(Shared<AnalysedCurve>),
    Verdict(Shared<ComparedPair>),
    /// A row of the table, and the index of its chosen value. The index is taken modulo the number
    /// of values, since keys may come before that is known.
    Map(MapOwner, usize, isize),
    Step(StepTopic),
    /// Why there is no answer, and which keys can help.
    Refusal(Shared<Diagnostic>, Vec<&'static str>),
    Failure(String),
    Hint(&'static str),
}

impl Topic {
    /// Fills `text`. Before a part that may take a while, `show` gets what is ready.
    pub(super) fn write(&self, text: &mut PaneText, show: &dyn Fn(&PaneText)) {
        match self {
            Self::Entry(entry) => summary::pending(text, entry),
            Self::Curve(curve) => summary::curve(text, &curve.answer, show),
            Self::Verdict(pair) => summary::comparison(text, &pair.comparison, show),
            Self::Map(owner, row, value) => owner.write(text, *row, *value),
            Self::Step(step) => step.write(text, show),
            Self::Refusal(diagnostic, advice) => summary::refusal(text, diagnostic, advice),
            Self::Failure(error) => text.say(Tone::Bad, printable(error)),
            Self::Hint(hint) => text.say(Tone::Plain, hint),
        }
    }

    /// What a message calls the value, and its text without the words around it.
    pub(super) fn for_copying(&self, style: Style) -> Result<(String, String), &'static str> {
        let whole = |text: String| (None, text);
        let (name, text) = match self {
            Self::Entry(entry) => whole(entry.text()),
            Self::Curve(curve) => whole(summary::copied_curve(&curve.answer, style)),
            Self::Verdict(pair) => whole(ComparisonWords::new(&pair.comparison, style).verdict()),
            Self::Map(owner, row, value) => owner.for_copying(style, *row, *value),
            Self::Step(step) => step.for_copying(style),
            Self::Refusal(diagnostic, _) => whole(diagnostic.render()),
            Self::Failure(_) | Self::Hint(_) => whole(String::new()),
        };
        if text.is_empty() {
            return Err(NO_VALUE);
        }
        Ok((name.unwrap_or_else(|| self.noun().to_owned()), text))
    }

    /// What a message calls all the values of this topic together.
    pub(super) fn noun(&self) -> &'static str {
        match self {
            Self::Entry(_) | Self::Curve(_) => "the curve",
            Self::Verdict(_) => "the verdict",
            Self::Map(MapOwner::Curve(_), ..) => "the symmetry",
            Self::Map(MapOwner::Pair(_), ..) => "the map",
            Self::Step(_) => "the step",
            Self::Refusal(..) | Self::Failure(_) | Self::Hint(_) => "the message",
        }
    }

    /// Whether this topic only stands in for one that a worker has still to deliver.
    pub(super) fn is_pending(&self) -> bool {
        matches!(self, Self::Entry(_) | Self::Step(StepTopic { steps: None, .. }))
    }
}
