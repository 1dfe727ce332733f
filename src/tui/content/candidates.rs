//! The real roots of R₁ and R₀, their Möbius-like factors, and the verdicts of the speed check.

use super::Page;
use crate::algebra::{Expr, Number, Root, checkpoint};
use crate::report::Digits;
use crate::symm::{Candidate, Verdict};
use crate::tui::theme::Tone;

pub(super) fn passes(candidate: &Candidate) -> bool {
    candidate.verdict.as_ref().is_some_and(Verdict::is_accepted)
}

pub(super) fn roots(page: &mut Page, candidates: &[Candidate]) {
    let mut glossary = Glossary::default();
    for Candidate { xi, mobius, .. } in candidates {
        let definition = glossary.define(page, xi);
        page.formula("ξ", &format!("{}{definition}", page.style.root(xi)));
        page.formula("    φ(t)", &page.style.mobius(mobius));
    }
    glossary.write(page);
}

pub(super) fn factors(page: &mut Page, candidates: &[Candidate]) {
    let mut glossary = Glossary::default();
    for Candidate { xi, mobius, .. } in candidates {
        checkpoint();
        page.formula("F", &page.style.factor(mobius));
        if page.style.digits == Digits::Exact && mobius.iter().any(Number::uses_xi) {
            let definition = glossary.define(page, xi);
            page.formula("    ξ", &format!("{}{definition}", page.style.root(xi)));
        }
    }
    glossary.write(page);
}

pub(super) fn verdicts(page: &mut Page, candidates: &[Candidate]) {
    for candidate in candidates {
        checkpoint();
        let tone = if passes(candidate) { Tone::Good } else { Tone::Bad };
        let mapping = page.style.brief().mapping(&candidate.mobius);
        let mapping = if page.is_latex() { format!("${mapping}$") } else { mapping };
        page.state(tone, format!("{mapping}: {}", page.style.verdict(candidate)));
    }
}

/// One ξ, with what defines it.
pub(super) fn root(page: &mut Page, xi: &Root) {
    let mut glossary = Glossary::default();
    let definition =
        if xi.closed_form().is_some() { String::new() } else { glossary.define(page, xi) };
    page.formula("ξ", &format!("{}{definition}", page.style.root(xi)));
    glossary.write(page);
}

/// Many roots share one long polynomial, so each is named where it is used and written once.
#[derive(Default)]
struct Glossary<'a>(Vec<&'a Root>);

impl<'a> Glossary<'a> {
    /// What follows the root's value: its interval, and its polynomial if it has no closed form.
    fn define(&mut self, page: &Page, root: &'a Root) -> String {
        checkpoint();
        let (low, high) = root.interval();
        let [low, high] = [low, high].map(|end| page.style.expr(&Expr::rational(end)));
        let words = |words: &str| {
            if page.is_latex() { format!("\\text{{{words}}}") } else { words.to_owned() }
        };
        if low == high {
            return String::new();
        }
        if root.closed_form().is_some() {
            return format!("{}[{low}, {high}]", words(", in "));
        }
        let known = self.0.iter().position(|known| known.shares_polynomial(root));
        let number = known.unwrap_or(self.0.len()) + 1;
        self.0.extend(known.is_none().then_some(root));
        format!("{}P{number}{}[{low}, {high}]", words(", the root of "), words(" in "))
    }

    fn write(self, page: &mut Page) {
        for (number, root) in (1..).zip(self.0) {
            page.formula(&format!("P{number}"), &page.style.expr(&root.polynomial()));
        }
    }
}
