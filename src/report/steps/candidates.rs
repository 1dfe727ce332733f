//! The real Möbius-like factors of G, and the verdicts of the speed check.

use super::PageWriter;
use super::headings::raised_sign;
use crate::algebra::{Expr, Number, checkpoint};
use crate::report::roots::RootWriter;
use crate::report::style::equals_sign;
use crate::report::{Block, count, subscript};
use crate::symm::steps::{Formula, Gcd, Roots, SignedSteps, Verdict, Witness};
use crate::symm::{Phi, Sign};

/// A longer factor stands in the product under its name.
const LONGEST_FACTOR_IN_PLACE: usize = 60;
/// With more candidates, a formula that they share is not repeated for each.
const MOST_REPEATS: usize = 12;
/// A longer speed is not repeated for each map that keeps it.
const LONGEST_REPEATED_BYTES: u64 = 400;
/// A longer rest of G, or W, is only named: it says no more than its degree does.
const READABLE_BYTES: u64 = 20_000;

fn numbered(letter: &str, number: usize) -> String {
    format!("{letter}{}", subscript(number))
}

impl PageWriter {
    /// G as the product of its real Möbius-like factors and the rest H.
    pub(super) fn factored(&self, name: &str, gcd: &Gcd, roots: &Roots) -> Vec<Block> {
        if roots.candidates.is_empty() {
            return Vec::new();
        }
        let (style, rest_degree) = (self.style.exact(), gcd.degree - roots.candidates.len());
        // As in the paper, the identity comes first and lines come before hyperbolas.
        let mut ordered: Vec<_> = roots.candidates.iter().enumerate().rev().collect();
        ordered.sort_by_key(|(_, phi)| (!phi.mobius[2].is_zero(), !is_identity(phi)));
        let in_place = |phi: &Phi| {
            let may_fit =
                roots.candidates.len() <= MOST_REPEATS && !phi.mobius.iter().any(Number::uses_xi);
            may_fit
                .then(|| style.factor(&phi.mobius))
                .filter(|factor| factor.chars().count() <= LONGEST_FACTOR_IN_PLACE)
        };
        let is_alone = gcd.degree == 1;
        let written: Option<Vec<_>> = ordered.iter().map(|(_, phi)| in_place(phi)).collect();
        let mut remarks = Vec::new();
        let mut factors = match (written, roots.candidates.len()) {
            (Some(factors), _) if is_alone => factors,
            (Some(factors), _) => factors.iter().map(|factor| style.bracketed(factor)).collect(),
            (None, last) => {
                remarks.push(
                    self.sentence("Each $F$ is the factor of the candidate with its number."),
                );
                let names = match last {
                    ..=4 => (1..=last).map(|number| numbered("F", number)).collect(),
                    _ => vec!["F₁".into(), "F₂".into(), "…".into(), numbered("F", last)],
                };
                names.iter().map(|name| style.text(name)).collect()
            }
        };
        if rest_degree > 0 {
            factors.push("H".into());
            let rest = roots.rest.as_ref().filter(|rest| rest.size().bytes <= READABLE_BYTES);
            remarks.extend(rest.map(|rest| self.equation("H", style.expr(&rest.to_expr()))));
            remarks.push(self.sentence(&format!(
                "The rest $H$ has bidegree ({rest_degree}, {rest_degree}) and no real Möbius-like factor."
            )));
        }
        let all_entries = roots.candidates.iter().flat_map(|phi| &phi.mobius);
        let is_rational = all_entries.clone().all(|entry| entry.as_rational().is_some());
        if !is_rational || gcd.formula.size().expanded_bytes > READABLE_BYTES {
            remarks.push(self.sentence("As a gcd, $G$ is fixed only up to a constant factor."));
        }
        let product = self.equation(name, factors.join(style.pick("", "*", "")));
        [product].into_iter().chain(remarks).collect()
    }

    pub(super) fn roots(&mut self, sign: Sign, gcd: &Gcd, roots: &Roots) {
        let name = format!("G{}", raised_sign(sign));
        // A report has the product beside G itself.
        if !self.is_report() && !roots.candidates.is_empty() {
            self.add(&name, self.factored(&name, gcd, roots));
        }
        self.candidates(&roots.candidates);
    }

    pub(super) fn candidates(&mut self, candidates: &[Phi]) {
        if candidates.is_empty() {
            self.say("roots", "No real root, so no real Möbius-like factor.");
            return;
        }
        let style = self.style;
        let found = format!("{}:", count(candidates.len(), "real Möbius-like factor"));
        let mut lead_in = self.is_report().then(|| self.sentence(&found));
        let mut writer = RootWriter::new(style);
        let brief = style.brief();
        for (Phi { xi, mobius, .. }, number) in candidates.iter().zip(1..) {
            checkpoint();
            let root = brief.root(xi);
            let relation = equals_sign(root.contains('.'));
            let factor = brief.related(&Expr::name("F"), &brief.factor_formula(mobius));
            let line =
                format!("$ξ {relation} {root}$ gives ${factor}$ and ${}$", brief.mapping(mobius));
            let mut details = Vec::from_iter(self.exact_mobius(mobius));
            if root != style.root(xi) || xi.closed_form().is_none() {
                details.push(writer.root(xi));
            }
            let item = Block::Item(number, style.prose(&line), details);
            self.add(&numbered("φ", number), lead_in.take().into_iter().chain([item]).collect());
        }
        self.legend(writer);
    }

    /// Adds the polynomials that the `writer` has given a name.
    pub(super) fn legend(&mut self, writer: RootWriter) {
        let legend = writer.legend();
        if !legend.is_empty() {
            self.add("P", legend);
        }
    }

    pub(super) fn speed_check(&mut self, sign: Sign, speed: &Formula, side: &SignedSteps) {
        let total = side.candidates().count();
        if total == 0 {
            if !self.is_report() {
                self.say("verdicts", "There is no candidate to check.");
            }
            return;
        }
        let is_short = speed.size().bytes <= LONGEST_REPEATED_BYTES;
        if is_short || sign == Sign::Plus || !self.is_report() {
            self.formula("‖x′‖²", "‖x′‖²", speed);
        }
        let repeated =
            (is_short && total <= MOST_REPEATS).then(|| self.style.expr(&speed.to_expr()));
        for ((phi, verdict), number) in side.candidates().zip(1..) {
            checkpoint();
            let (words, details) = match verdict {
                Some(Verdict::Rejected(witness)) => self.rejection(witness),
                _ => {
                    let image = repeated.clone().map(|speed| self.equation("‖(x∘φ)′‖²", speed));
                    let equality =
                        if image.is_some() { "" } else { ", $‖(x∘φ)′‖² = ‖x′‖²$" };
                    (format!("accepted: it keeps the speed{equality}"), Vec::from_iter(image))
                }
            };
            let line = format!("${}$ is {words}", self.style.brief().mapping(&phi.mobius));
            let item = Block::Item(number, self.style.prose(&line), details);
            self.add(&numbered("φ", number), vec![item]).passes = verdict.map(Verdict::is_accepted);
        }
    }

    /// The witness in words, and the functions that it is a value of.
    fn rejection(&self, witness: &Witness) -> (String, Vec<Block>) {
        let speeds = [&witness.speed_squared, &witness.image_speed_squared];
        let brief = speeds.map(|speed| self.style.brief().value(speed));
        // Values that round to the same digits would not show the difference.
        let shown = if brief[0] == brief[1] { speeds.map(Number::to_expr) } else { brief };
        let [own, image] = shown.map(|speed| {
            format!("{} {}", equals_sign(speed.is_rounded()), self.style.expr(&speed))
        });
        let words = format!(
            "rejected: at ${} = {}$, $‖x′‖² {own}$ but $‖(x∘φ)′‖² {image}$",
            self.t, witness.t
        );
        let mut details = Vec::new();
        if let Some([image, w]) =
            witness.formulas.as_ref().filter(|[_, w]| w.size().bytes <= READABLE_BYTES)
        {
            let name = format!("{}({})", self.style.pick("W_ξ", "W_xi", "W_\\xi"), self.t);
            details.push(self.equation("‖(x∘φ)′‖²", self.style.expr(&image.to_expr())));
            details.push(self.sentence("The difference of the two has a numerator that is not 0:"));
            details.push(Block::Equation(name, self.style.expr(&w.to_expr())));
        }
        (words, details)
    }
}

fn is_identity(phi: &Phi) -> bool {
    let [a, b, c, d] = &phi.mobius;
    b.is_zero() && c.is_zero() && a.as_rational() == d.as_rational()
}
