//! The texts of the panes, for the screen, the clipboard or a file. Workers write them.

mod candidates;
mod curve;
mod isometry;
mod page;
mod quantity;
mod steps;

pub(super) use self::isometry::{Part, TableRow, map_rows, symmetry_rows};
pub(super) use self::page::{Page, Wrapped, wrap};
pub(super) use self::quantity::{Quantity, quantities};
pub(super) use self::steps::{outcome, step_name};
use super::theme::{Theme, Tone};
use super::work::{Pair, Shared, Subject};
use crate::library::{Diagnostic, Entry};
use crate::report::{Style, printable};
use crate::symm::{Step, Steps};

/// How the user wants values written on screen.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Wording {
    pub(super) theme: Theme,
    pub(super) decimal: bool,
}

impl Wording {
    fn style(self) -> Style {
        if self.decimal { self.theme.notation().decimal() } else { self.theme.notation() }
    }

    /// For a table, in which long numbers are rounded anyway.
    fn brief(self) -> Style {
        if self.decimal { self.style() } else { self.style().brief() }
    }
}

/// Something that a pane can show.
#[derive(Clone, PartialEq)]
pub(super) enum Topic {
    /// With its analysis, once there is one.
    Curve(Shared<Entry>, Option<Shared<Subject>>),
    Symmetry(Shared<Subject>, usize, Part),
    /// `expanded`: the user asks for a large value in full.
    Quantity {
        steps: Shared<Steps>,
        step: Step,
        quantity: Quantity,
        expanded: bool,
    },
    /// A step without values, and why the steps broke off, if they did.
    Unfinished(Step, Option<String>),
    Verdict(Shared<Pair>),
    Map(Shared<Pair>, usize, Part),
    Refusal(Shared<Diagnostic>),
    Failure(String),
    Hint(&'static str),
}

impl Topic {
    /// What can be said at once, while the rest may take a while.
    pub(super) fn preface(&self, wording: Wording) -> Page {
        let mut page = Page::new(wording.style());
        match self {
            Self::Curve(_, subject) => curve::headline(&mut page, subject.as_deref()),
            Self::Quantity { steps, step, quantity, .. } => {
                steps::preface(&mut page, steps, *step, *quantity);
            }
            Self::Unfinished(step, failure) => {
                steps::unfinished(&mut page, *step, failure.as_deref())
            }
            Self::Failure(error) => page.say(Tone::Bad, printable(error)),
            Self::Hint(hint) => page.say(Tone::Plain, hint),
            _ => {}
        }
        page
    }

    /// Adds the rest to the preface.
    pub(super) fn write(&self, page: &mut Page) {
        match self {
            Self::Curve(entry, subject) => curve::write(page, entry, subject.as_deref()),
            Self::Symmetry(subject, row, part) => {
                isometry::symmetry(page, &subject.analysis.symmetries()[*row], *part);
            }
            Self::Quantity { steps, step, quantity, expanded } => {
                steps::write(page, steps, *step, *quantity, *expanded);
            }
            Self::Verdict(pair) => isometry::verdict(page, pair),
            Self::Map(pair, row, part) => isometry::map(page, &pair.maps()[*row], *part),
            Self::Refusal(diagnostic) => curve::refusal(page, diagnostic),
            Self::Unfinished(..) | Self::Failure(_) | Self::Hint(_) => {}
        }
    }

    /// The value alone, to take along.
    pub(super) fn value(&self, style: Style) -> Result<String, String> {
        let mut page = Page::new(style);
        match self {
            Self::Curve(entry, subject) => curve::value(&mut page, entry, subject.as_deref()),
            _ => self.write(&mut page),
        }
        page.into_value().ok_or_else(|| "No value is shown here".to_owned())
    }

    /// What to call the value in a message.
    pub(super) fn name(&self) -> String {
        match self {
            Self::Curve(..) => "the curve".to_owned(),
            Self::Symmetry(_, _, Part::Whole) => "the symmetry".to_owned(),
            Self::Map(_, _, Part::Whole) => "the map".to_owned(),
            Self::Symmetry(_, _, part) | Self::Map(_, _, part) => part.name().to_owned(),
            Self::Quantity { step, quantity, .. } => quantity.signed_name(*step),
            Self::Verdict(_) => "the verdict".to_owned(),
            Self::Unfinished(..) | Self::Refusal(_) | Self::Failure(_) | Self::Hint(_) => {
                "the message".to_owned()
            }
        }
    }
}
