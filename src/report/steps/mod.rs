//! The steps of Symm± and of `factors` in words, as pages that any front end can lay out.

mod candidates;
mod headings;
mod isometries;
mod polynomials;
mod writer;

use super::{Block, Page, Style};
use crate::algebra::BiPoly;
use crate::symm::{Factorization, Sign, Step, Steps};
use writer::PageWriter;

/// One step of any method, in words. Text, LaTeX and the explorer only lay it out.
#[derive(Clone, Debug)]
pub(crate) struct StepPage {
    /// The part of the method that the step belongs to, such as "Symm⁺". It may be empty.
    pub(crate) part: String,
    /// A name of a few characters.
    pub(crate) title: String,
    /// What the step does and why, in about two lines.
    pub(crate) meaning: String,
    /// What the step found, in a few words, once it has finished.
    pub(crate) outcome: Option<String>,
    pub(crate) values: Vec<StepValue>,
}

/// One value of a step, or one candidate with all that the step says about it.
#[derive(Clone, Debug)]
pub(crate) struct StepValue {
    /// A name of a few characters. The blocks do not need it.
    pub(crate) label: String,
    pub(crate) blocks: Vec<Block>,
    /// The verdict, if the value is one.
    pub(crate) passes: Option<bool>,
    /// Whether [`Detail::Expanded`] would show more.
    pub(crate) has_more: bool,
}

/// How much of a step is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// No values, so that nothing is computed.
    Outline,
    /// The main values, however long they are.
    Report,
    /// All values, of which the very long ones are only announced.
    Screen,
    /// Like `Screen`, with the value of this index in full, as far as memory allows. Without an
    /// index, that goes for the values that a report has.
    Expanded(Option<usize>),
}

/// The page of one step. Matrices may take `room` columns.
pub(crate) fn step_page(
    step: Step,
    steps: &Steps,
    style: Style,
    detail: Detail,
    room: usize,
) -> StepPage {
    let mut writer = PageWriter::new(style, detail, room);
    let outcome = writer.outcome(step, steps);
    if detail != Detail::Outline && outcome.is_some() {
        writer.step(step, steps);
    }
    let (title, meaning) = (writer.title(step), writer.meaning(step));
    StepPage {
        part: style.prose(headings::part(step)),
        title,
        meaning,
        outcome,
        values: writer.values,
    }
}

/// The values of the pages, each page under its heading.
pub(crate) fn step_blocks(pages: impl IntoIterator<Item = StepPage>) -> Vec<Block> {
    let mut blocks = Vec::new();
    for StepPage { part, title, values, .. } in
        pages.into_iter().filter(|page| !page.values.is_empty())
    {
        blocks.push(Block::Heading(if part.is_empty() {
            title
        } else {
            format!("{part}: {title}")
        }));
        blocks.extend(values.into_iter().flat_map(|value| value.blocks));
    }
    blocks
}

/// The paper's §3.2 for one polynomial.
pub(crate) fn factors_text(page: Page, polynomial: &BiPoly, found: &Factorization) -> String {
    let style = page.style;
    let mut writer = PageWriter::new(style, Detail::Report, page.room());
    writer.add("G", vec![Block::Equation("G".into(), style.expr(&polynomial.to_expr()))]);
    writer.section(&found.section);
    if let Some(osculating) = &found.factors.osculating {
        writer.osculating(osculating.get(), true);
    }
    writer.heading("The factors of $g$ on whose roots that map is the whole branch");
    writer.resolvents(&found.factors);
    writer.add("", vec![Block::Gap]);
    writer.candidates(&found.candidates);
    let blocks: Vec<_> = writer.values.into_iter().flat_map(|value| value.blocks).collect();
    page.section(&style.text("Möbius-like factors of G(t, s)"), &blocks)
}

impl PageWriter {
    /// Adds the values of a finished step.
    fn step(&mut self, step: Step, steps: &Steps) -> Option<()> {
        let (invariants, sign) = (steps.invariants.as_ref()?, headings::sign_of(step));
        let side = steps.side(sign.unwrap_or(Sign::Plus));
        // A report says once that a sign has nothing new, where a screen says so at each step.
        let is_repeated = sign == Some(Sign::Minus) && steps.has_equal_sides();
        match step {
            Step::Invariants => self.invariants(invariants),
            Step::Isometries => self.isometries(steps.isometries.as_ref()?.get()),
            Step::Gcd(_) if self.is_report() && is_repeated => self.repeated_gcd(),
            Step::Gcd(sign) => self.gcd(sign, side.gcd.as_ref()?, side.roots.as_deref()),
            _ if self.is_report() && (is_repeated || side.gcd.as_ref()?.degree == 0) => {}
            Step::Abscissa(_) => self.section(side.section.as_ref()?),
            Step::Factors(_) => self.factors(side.gcd.as_ref()?, side.factors.as_ref()?),
            Step::Roots(sign) => self.roots(sign, side.gcd.as_ref()?, side.roots.as_ref()?),
            Step::SpeedCheck(sign) => self.speed_check(sign, &invariants.speed_squared, side),
        }
        Some(())
    }
}
