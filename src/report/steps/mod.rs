//! The steps of Symm±, of `factors` and of a measurement in words.

mod candidates;
mod headings;
mod isometries;
mod measurement;
mod page;
mod polynomials;
mod writer;

use super::{Block, Style, TextPage};
use crate::algebra::BiPoly;
use crate::symm::{Factorization, Sign, Step, Steps};
pub(crate) use measurement::{MEASUREMENT_STEPS, MISMATCH_PAGE, measurement_page};
pub(crate) use page::{Detail, StepPage, step_blocks};
use writer::PageWriter;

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
    let part = style.prose(headings::part(step));
    let (title, meaning) = (writer.title(step), writer.meaning(step));
    StepPage { part, title, meaning, outcome, values: writer.values }
}

/// The paper's §3.2 for one polynomial.
pub(crate) fn factors_text(page: TextPage, polynomial: &BiPoly, found: &Factorization) -> String {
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
    page.section(&style.text("Möbius-like factors of G(t, s)"), &writer.into_blocks())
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
