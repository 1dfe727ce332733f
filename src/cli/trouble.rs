//! What can go wrong with one curve, and how the user hears of it.

use super::batch::Stopped;
use super::console::Console;
use super::{Outcome, console};
use crate::library::{Diagnostic, Entry, Expect};
use crate::plot::PlotError;
use crate::report::{Refusal, byte_size, printable};
use crate::symm::{Analysis, Shape, UnusableAbscissa};

/// Why a curve got no answer.
#[derive(Debug, thiserror::Error)]
pub(super) enum Trouble {
    #[error(transparent)]
    Input(#[from] Diagnostic),
    #[error(transparent)]
    Abscissa(#[from] UnusableAbscissa),
    #[error(transparent)]
    Stopped(#[from] Stopped),
    #[error(transparent)]
    Plot(#[from] PlotError),
    #[error(
        "the steps would take about {}, past the limit of {}; leave out --steps",
        byte_size(*bytes as usize),
        byte_size(*limit as usize)
    )]
    StepsTooLong { bytes: u64, limit: u64 },
}

impl Trouble {
    pub(super) fn refusal<'a>(&self, entry: &'a Entry) -> Refusal<'a> {
        let is_timeout = matches!(self, Self::Stopped(Stopped::TimedOut(_)));
        Refusal { name: entry.name(), is_timeout, message: self.to_string() }
    }
}

/// What is wrong with the entry's `expect`, if anything.
pub(super) fn contradiction(entry: &Entry, analysis: &Analysis) -> Option<String> {
    let expected = entry.expect()?;
    let found = match (expected, analysis.shape()) {
        (Expect::Point, Shape::Point { .. })
        | (Expect::Line, Shape::Line { .. })
        | (Expect::Circle, Shape::Circle { .. }) => return None,
        (Expect::Group(name), Shape::General(group)) if name.parse() == Ok(*group) => return None,
        (_, Shape::Point { .. }) => "it is a point".into(),
        (_, Shape::Line { .. }) => "it is a line".into(),
        (_, Shape::Circle { .. }) => "it is a circle".into(),
        (_, Shape::General(group)) if analysis.is_planar() => {
            format!("its group in space, with the mirror in its own plane, is {group}")
        }
        (_, Shape::General(group)) => format!("its group is {group}"),
    };
    Some(format!("`expect` says {expected}, but {found}"))
}

/// Reports troubles on standard error, and counts them for the exit code.
#[derive(Debug, Default)]
pub(super) struct Tally {
    unanswered: usize,
    contradicted: usize,
}

impl Tally {
    pub(super) fn unanswered(&mut self, entry: &Entry, trouble: &Trouble, console: &mut Console) {
        self.unanswered += 1;
        let name = format!("error: {}: ", printable(entry.name()));
        console.complain(&match trouble {
            // A typed curve is named by its formula, which the excerpt shows.
            Trouble::Input(fault) if entry.place().is_none() => fault.render(),
            Trouble::Input(fault) => fault.render().replacen("error: ", &name, 1),
            _ => format!("{name}{trouble}"),
        });
    }

    pub(super) fn contradicted(&mut self, entry: &Entry, message: &str, console: &mut Console) {
        self.contradicted += 1;
        let place = entry.place().map(|place| format!("\n --> {}", printable(&place)));
        console.complain(&format!(
            "error: {}: {message}{}",
            printable(entry.name()),
            place.unwrap_or_default()
        ));
    }

    /// Sums up, since the single errors among `total` curves may have scrolled away.
    pub(super) fn finish(self, total: usize) -> Outcome {
        let counts =
            [(self.unanswered, "got no answer"), (self.contradicted, "did not match `expect`")];
        for (number, what) in counts.into_iter().filter(|&(number, _)| number > 0 && total > 1) {
            console::complain(&format!("{number} of {total} curves {what}"));
        }
        if self.unanswered + self.contradicted == 0 {
            Outcome::Answered
        } else {
            Outcome::Incomplete
        }
    }
}
