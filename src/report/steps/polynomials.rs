//! The values of the steps up to R₁ and R₀.

use super::PageWriter;
use super::headings::raised_sign;
use super::writer::bytes_in_words;
use crate::symm::Sign;
use crate::symm::steps::{Factors, Formula, Gcd, InvariantFormulas, Osculating, Roots, Section};

/// K and T± are written out unasked up to this size. So are the functions s₀′ to b₀ if G is within
/// it, since they are some twenty times as long as G.
const SHORT_BYTES: u64 = 400;

/// The functions s₀′ to b₀ of a longer g are not worked out.
const LONGEST_G_WITH_FUNCTIONS: u64 = 2_000_000;

impl PageWriter {
    pub(super) fn invariants(&mut self, invariants: &InvariantFormulas) {
        self.formula("κ²", "κ²", &invariants.curvature_squared);
        self.formula("τ", "τ", &invariants.torsion);
        if self.is_report() {
            return;
        }
        let (t, s) = (self.t.clone(), self.s.clone());
        let [plus, minus] = &invariants.t;
        self.by_definition("K", &format!("A({t})·B({s}) − A({s})·B({t})"), &invariants.k);
        self.by_definition("T⁺", &format!("C({t})·D({s}) − C({s})·D({t})"), plus);
        self.by_definition("T⁻", &format!("C({t})·D({s}) + C({s})·D({t})"), minus);
    }

    /// K or T±, which is written out if it is short or the user has picked it.
    fn by_definition(&mut self, name: &str, definition: &str, formula: &Formula) {
        let definition = self.equation(name, self.style.text(definition));
        let bytes = formula.size().expanded_bytes;
        if self.is_picked() || bytes <= SHORT_BYTES {
            self.formula(name, name, formula).blocks.insert(0, definition);
        } else {
            let size = self
                .sentence(&format!("Multiplied out, it takes about {}.", bytes_in_words(bytes)));
            self.add(name, vec![definition, size]).has_more = true;
        }
    }

    /// G±, in its factors too once the `roots` are known.
    pub(super) fn gcd(&mut self, sign: Sign, gcd: &Gcd, roots: Option<&Roots>) {
        let name = format!("G{}", raised_sign(sign));
        let more = match roots {
            _ if gcd.degree == 0 => {
                vec![self.sentence("It is constant, so there is no candidate.")]
            }
            Some(roots) => self.factored(&name, gcd, roots),
            None => Vec::new(),
        };
        let blocks = &mut self.formula(&name, &name, &gcd.formula).blocks;
        // A G of one factor is not written twice.
        let is_new = |block: &_| blocks.last() != Some(block);
        let more: Vec<_> = more.into_iter().filter(is_new).collect();
        blocks.extend(more);
    }

    pub(super) fn repeated_gcd(&mut self) {
        let reason = "The curve is plane, so $τ = 0$ and $T⁻ = T⁺ = 0$. The candidates and their verdicts are those of Symm$⁺$.";
        self.add("G⁻", vec![self.equation("G⁻", self.style.text("G⁺")), self.sentence(reason)]);
    }

    pub(super) fn section(&mut self, section: &Section) {
        let name = format!("{}₀", self.t);
        let runs = section.skipped.chunk_by(|a, b| a.1 == b.1).map(|run| {
            let [first, last] = [run[0].0, run[run.len() - 1].0].map(|t0| self.integer(t0));
            let values = if first == last {
                format!("${name} = {first}$")
            } else {
                format!("Each ${name}$ from ${first}$ to ${last}$")
            };
            self.sentence(&format!("{values} is no use: {} there.", run[0].1))
        });
        let blocks = runs.chain([self.equation(&name, self.integer(section.t0))]).collect();
        self.add(&name, blocks);
        self.formula("g", "g(ξ)", &section.g);
    }

    pub(super) fn factors(&mut self, gcd: &Gcd, factors: &Factors) {
        let size = gcd.formula.size();
        let osculating = factors.osculating.as_ref();
        let short = osculating.filter(|_| size.expanded_bytes <= SHORT_BYTES);
        if self.is_report() {
            short.into_iter().for_each(|functions| self.osculating(functions.get(), false));
            return self.resolvents(factors);
        }
        self.resolvents(factors);
        let Some(functions) = osculating.filter(|_| size.bytes <= LONGEST_G_WITH_FUNCTIONS) else {
            return;
        };
        if short.is_some() {
            return self.osculating(functions.get(), false);
        }
        let (label, is_picked) = (format!("{}₀′ to b₀", self.s), self.is_picked());
        let blocks = if is_picked {
            let mut all = Self::new(self.style, super::Detail::Report, self.room);
            all.osculating(functions.get(), true);
            all.into_blocks()
        } else {
            let s = &self.s;
            vec![self.sentence(&format!("${s}₀′$, ${s}₀″$ and the entries $a₁$ to $b₀$ of the map at $ξ$ are far longer than $g$."))]
        };
        self.add(&label, blocks).has_more = !is_picked;
    }

    /// R₁ and R₀.
    pub(super) fn resolvents(&mut self, factors: &Factors) {
        self.formula("R₁", "R₁(ξ)", &factors.r1);
        self.formula("R₀", "R₀(ξ)", &factors.r0);
    }

    /// The functions of the paper's (16), (17) and (18). On a screen, a sentence leads in to
    /// each group of them.
    pub(super) fn osculating(&mut self, functions: &Osculating, with_headings: bool) {
        let (t, s) = (self.t.clone(), self.s.clone());
        let map = format!("Its map $(a{t} + b)/(c{t} + d)$, if");
        let groups = [
            (
                format!("The branch ${s}({t})$ through $({t}₀, ξ)$"),
                vec![format!("{s}₀′"), format!("{s}₀″")],
                &functions.derivatives[..],
            ),
            (
                format!("{map} $d = 1$"),
                ["a₁", "b₁", "c₁"].map(String::from).into(),
                functions.with_d_one.as_ref().map_or(&[][..], |all| all),
            ),
            (
                format!("{map} $c = 1$ and $d = 0$"),
                ["a₀", "b₀"].map(String::from).into(),
                &functions.with_d_zero[..],
            ),
        ];
        for (title, labels, formulas) in
            groups.into_iter().filter(|(.., formulas)| !formulas.is_empty())
        {
            if with_headings {
                self.heading(&title);
            }
            let mut lead_in = (!self.is_report()).then(|| self.sentence(&format!("{title}:")));
            for (label, formula) in labels.iter().zip(formulas) {
                let name =
                    if label.starts_with(&s) { label.clone() } else { format!("{label}(ξ)") };
                self.formula(label, &name, formula).blocks.splice(..0, lead_in.take());
            }
        }
    }
}
