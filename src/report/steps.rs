//! The intermediate values of Symm± and of `factors`, for people to read.

use super::maps::MapWriter;
use super::page::Block;
use super::step_words::raised_sign;
use super::{Page, Style, count};
use crate::algebra::{BiPoly, Symbol};
use crate::symm::{
    Abscissa, Candidate, Factorization, Factors, Jet, Side, Sign, Step, Steps, Verdict,
};

/// The functions s₀′ to b₀ of a curve are shown if its G is no longer than this: they are some
/// twenty times as long.
const LONGEST_G_WITH_FUNCTIONS: u64 = 400;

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
    _room: usize,
) -> StepPage {
    let (part, blocks) = match step {
        Step::Invariants => (
            "both",
            of_curve(style, &Steps { invariants: steps.invariants.clone(), ..Steps::default() }),
        ),
        Step::Gcd(sign)
        | Step::Abscissa(sign)
        | Step::Factors(sign)
        | Step::Roots(sign)
        | Step::SpeedCheck(sign) => (
            if sign == Sign::Plus { "Symm⁺" } else { "Symm⁻" },
            side(style, sign, steps.side(sign)).unwrap_or_default(),
        ),
    };
    let title = style.step_title(step);
    let outcome = (!blocks.is_empty()).then(String::new);
    let value = StepValue { label: title.clone(), blocks, passes: None, has_more: false };
    let values = Vec::from_iter((detail != Detail::Outline).then_some(value));
    StepPage { part: style.text(part), title, meaning: style.step_meaning(step), outcome, values }
}

/// The pages of all steps, for a report.
pub(crate) fn step_pages(steps: &Steps, style: Style, room: usize) -> Vec<StepPage> {
    Step::ALL.map(|step| step_page(step, steps, style, Detail::Report, room)).into()
}

/// The values of the pages, each page under its heading.
pub(crate) fn step_blocks(pages: &[StepPage]) -> Vec<Block> {
    let page = |page: &StepPage| {
        let values = page.values.iter().flat_map(|value| value.blocks.clone());
        [Block::Heading(page.title.clone())].into_iter().chain(values).collect::<Vec<_>>()
    };
    pages.iter().flat_map(page).collect()
}

/// The paper's §3.2 for one polynomial.
pub(crate) fn factors_text(page: Page, polynomial: &BiPoly, found: &Factorization) -> String {
    let style = page.style;
    let mut blocks = vec![Block::Equation("G".into(), style.bipoly(polynomial))];
    blocks.extend(abscissa(style, &found.abscissa));
    blocks.extend(osculating(style, &found.jet));
    blocks.extend(factors(style, &found.factors));
    blocks.push(Block::Gap);
    blocks.extend(candidates(style, &found.candidates));
    page.section(&style.text("Möbius-like factors of G(t, s)"), &blocks)
}

pub(super) fn of_curve(style: Style, steps: &Steps) -> Vec<Block> {
    let Some(invariants) = &steps.invariants else { return Vec::new() };
    let mut blocks = vec![
        Block::Heading("Curvature and torsion".into()),
        Block::Equation(style.text("κ²"), style.curvature_squared(invariants)),
        Block::Equation(style.text("τ"), style.torsion(invariants)),
    ];
    for sign in Sign::BOTH {
        let aim = if sign == Sign::Plus {
            "direct symmetries, det $Q = +1$"
        } else {
            "opposite symmetries, det $Q = −1$"
        };
        blocks.push(Block::Heading(style.prose(&format!("Symm${}$: {aim}", raised_sign(sign)))));
        blocks.extend(side(style, sign, steps.side(sign)).unwrap_or_default());
    }
    blocks
}

fn side(style: Style, sign: Sign, side: &Side) -> Option<Vec<Block>> {
    let (gcd, chosen) = (side.gcd.as_deref()?, side.abscissa.as_deref()?);
    let name = style.text(&format!("G{}", raised_sign(sign)));
    let mut blocks = vec![Block::Equation(name, style.correspondence(gcd))];
    if gcd.is_constant() {
        blocks.push(Block::Sentence("It is constant, so there is no candidate.".into()));
        return Some(blocks);
    }
    blocks.extend(abscissa(style, chosen));
    if gcd.estimated_bytes() <= LONGEST_G_WITH_FUNCTIONS {
        blocks.extend(
            osculating(style, &gcd.jet(chosen.t0))
                .into_iter()
                .filter(|block| matches!(block, Block::Equation(..))),
        );
    }
    blocks.extend(
        factors(style, side.factors.as_deref()?)
            .into_iter()
            .filter(|block| matches!(block, Block::Equation(..))),
    );
    blocks.extend(candidates(style, side.candidates.as_deref()?));
    Some(blocks)
}

fn abscissa(style: Style, abscissa: &Abscissa) -> Vec<Block> {
    let skipped = abscissa.skipped.iter();
    let reasons = skipped.map(|(t0, flaw)| format!("$t₀ = {t0}$ is no use: {flaw} there."));
    let mut blocks: Vec<_> = reasons.map(|reason| Block::Sentence(style.prose(&reason))).collect();
    let t0 = abscissa.t0.to_string().replace('-', style.minus());
    blocks.push(Block::Equation(style.text("t₀"), t0));
    blocks.push(Block::Equation(style.text("g(ξ)"), style.polynomial(&abscissa.g, Symbol::Xi)));
    blocks
}

fn osculating(style: Style, jet: &Jet) -> Vec<Block> {
    let Some(functions) = jet.osculating() else { return Vec::new() };
    let heading = |title| Block::Heading(style.prose(title));
    let equation =
        |(name, function)| Block::Equation(style.text(name), style.ratfun(function, Symbol::Xi));
    let mut blocks = vec![heading("The branch $s(t)$ through $(t₀, ξ)$")];
    blocks.extend([("s₀′", &functions.slope), ("s₀″", &functions.bend)].map(equation));
    if let Some([a, b, c]) = &functions.with_d_one {
        blocks.push(heading("Its map $(at + b)/(ct + d)$, if $d = 1$"));
        blocks.extend([("a₁(ξ)", a), ("b₁(ξ)", b), ("c₁(ξ)", c)].map(equation));
    }
    let [a, b] = &functions.with_d_zero;
    blocks.push(heading("Its map $(at + b)/(ct + d)$, if $c = 1$ and $d = 0$"));
    blocks.extend([("a₀(ξ)", a), ("b₀(ξ)", b)].map(equation));
    blocks
}

fn factors(style: Style, factors: &Factors) -> [Block; 3] {
    [
        Block::Heading(
            style.prose("The factors of $g$ on whose roots that map is the whole branch"),
        ),
        Block::Equation(style.text("R₁(ξ)"), style.polynomial(&factors.r1, Symbol::Xi)),
        Block::Equation(style.text("R₀(ξ)"), style.polynomial(&factors.r0, Symbol::Xi)),
    ]
}

fn candidates(style: Style, candidates: &[Candidate]) -> Vec<Block> {
    let found = match candidates.len() {
        0 => "No real root, so no real Möbius-like factor.".to_owned(),
        number => format!("{}:", count(number, "real Möbius-like factor")),
    };
    // TeX sets the umlaut as it is.
    let mut blocks = vec![Block::Sentence(style.pick(found.clone(), style.text(&found), found))];
    let mut writer = MapWriter::new(style, 0);
    let brief = writer.summary_style();
    for (candidate, number) in candidates.iter().zip(1..) {
        let Candidate { xi, mobius, verdict } = candidate;
        let root = brief.root(xi);
        let relation = if root.contains('.') { "≈" } else { "=" };
        let (factor, mapping) = (brief.factor(mobius), brief.mapping(mobius));
        let mut line = format!("$ξ {relation} {root}$ gives $F = {factor}$ and ${mapping}$");
        let mut details = Vec::from_iter(writer.exact_mobius(mobius));
        if root != style.root(xi) || xi.closed_form().is_none() {
            details.push(writer.root(xi));
        }
        match verdict {
            Some(Verdict::Accepted) => line += ", which keeps the speed",
            Some(Verdict::Rejected(_)) => details.push(Block::Sentence(brief.verdict(candidate))),
            None => {}
        }
        blocks.push(Block::Item(number, style.prose(&line), details));
    }
    blocks.extend(writer.legend());
    blocks
}
