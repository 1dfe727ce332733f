//! A curve once it is read and analysed, and two of them compared.

use std::sync::{Arc, OnceLock};

use super::Shared;
use crate::answer::{Answer, Options};
use crate::figure::CurveModel;
use crate::library::{Diagnostic, Entry, Expect, Reading};
use crate::symm::{self, Analysis, Comparison, PointGroup, Shape};

pub(in crate::tui) struct Subject {
    pub(in crate::tui) entry: Entry,
    pub(in crate::tui) reading: Reading,
    pub(in crate::tui) analysis: Analysis,
    pub(in crate::tui) finding: Finding,
    pub(in crate::tui) answer: Answer,
    model: OnceLock<Arc<CurveModel>>,
}

impl Subject {
    pub(in crate::tui) fn analyze(entry: &Entry) -> Result<Self, Diagnostic> {
        let reading = entry.read()?;
        let analysis = symm::analyze(&reading.curve, None);
        let class = Class::of(&analysis);
        let unexpected = entry.expect().is_some_and(|expected| !class.is(expected));
        let finding = Finding::Known { degree: analysis.degree(), class, unexpected };
        let answer = Answer::of(entry, Options::default())?;
        Ok(Self { entry: entry.clone(), answer, reading, analysis, finding, model: OnceLock::new() })
    }

    /// Samples the curve on the first call.
    pub(in crate::tui) fn model(&self) -> Arc<CurveModel> {
        self.model.get_or_init(|| Arc::new(CurveModel::of(&self.answer))).clone()
    }
}

/// What the list knows of a curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::tui) enum Finding {
    Pending,
    Broken,
    /// `unexpected`: it contradicts the entry's `expect`.
    Known {
        degree: usize,
        class: Class,
        unexpected: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::tui) enum Class {
    Point,
    Line,
    Circle,
    Group(PointGroup),
}

impl Class {
    fn of(analysis: &Analysis) -> Self {
        match analysis.shape() {
            Shape::Point { .. } => Self::Point,
            Shape::Line { .. } => Self::Line,
            Shape::Circle { .. } => Self::Circle,
            Shape::General(group) => Self::Group(*group),
        }
    }

    /// The class of this name, in any letter case.
    pub(in crate::tui) fn named(name: &str) -> Option<Self> {
        let name = name.to_ascii_lowercase();
        match name.as_str() {
            "point" => Some(Self::Point),
            "line" => Some(Self::Line),
            "circle" => Some(Self::Circle),
            _ => {
                let (family, rest) = name.split_at_checked(1)?;
                (family.to_ascii_uppercase() + rest).parse().ok().map(Self::Group)
            }
        }
    }

    fn is(self, expected: &Expect) -> bool {
        Self::named(&expected.to_string()) == Some(self)
    }

    /// `None` for the infinite groups.
    pub(in crate::tui) fn order(self) -> Option<usize> {
        match self {
            Self::Group(group) => Some(group.order()),
            _ => None,
        }
    }
}

impl std::fmt::Display for Class {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Point => formatter.write_str("point"),
            Self::Line => formatter.write_str("line"),
            Self::Circle => formatter.write_str("circle"),
            Self::Group(group) => write!(formatter, "{group}"),
        }
    }
}

pub(in crate::tui) struct Pair {
    pub(in crate::tui) first: Shared<Subject>,
    pub(in crate::tui) second: Shared<Subject>,
    pub(in crate::tui) comparison: Comparison,
}

impl Pair {
    pub(in crate::tui) fn compare(first: Shared<Subject>, second: Shared<Subject>) -> Self {
        let comparison = symm::compare(&first.analysis, &second.analysis);
        Self { first, second, comparison }
    }

    /// Computes the maps on the first call.
    pub(in crate::tui) fn maps(&self) -> &[symm::Map] {
        match &self.comparison {
            Comparison::Alike(alike) => alike.maps(),
            _ => &[],
        }
    }
}
