//! The user's own parameter, and the rational one that the steps work in.

use crate::algebra::{Expr, Function, Number, Symbol};
use crate::answer::Answer;
use crate::curve::Substitution;
use crate::report::linear::AXES;
use crate::report::number::digits;
use crate::report::{Block, Digits, Style};
use crate::symm::{Analysis, Phi};

/// Names for the paper's t and s, in the order of preference.
const LETTER_PAIRS: [[char; 2]; 5] = [['t', 's'], ['u', 'v'], ['p', 'q'], ['w', 'r'], ['η', 'ζ']];

/// The characters that the image of the parameter may take in a short line.
const LONGEST_BRIEF_IMAGE: usize = 60;

/// How the maps from one curve to another, or to itself, act on their parameters.
#[derive(Clone, Copy)]
pub(super) struct Parameters<'a> {
    pub(super) curves: [&'a Answer; 2],
}

impl<'a> Parameters<'a> {
    /// The first curve's parameter as the user named it.
    pub(super) fn own(self) -> Expr {
        own_parameter(self.curves[0])
    }

    fn analyses(self) -> impl Iterator<Item = &'a Analysis> {
        self.curves.into_iter().filter_map(Answer::analysis)
    }

    /// Whether the maps can be written in the user's parameters. If not, they are written in a
    /// proper rational parameter.
    pub(super) fn has_input_maps(self) -> bool {
        self.analyses().all(Analysis::has_input_maps)
    }

    fn is_rational(self) -> bool {
        !self.analyses().any(Analysis::is_reparametrized)
    }

    /// The style whose t is the user's letter where that is the rational parameter, and else a
    /// letter that the user did not take.
    pub(super) fn rational_style(self, style: Style) -> Style {
        let is_free = |letter: char| {
            let mut names = self.curves.iter().flat_map(|curve| curve.input().names());
            !names.any(|name| name.chars().eq([letter]))
        };
        let letters = match self.curves[0].input().parameter.as_bytes() {
            &[own] if self.is_rational() => {
                let second =
                    LETTER_PAIRS.iter().map(|pair| pair[1]).find(|&letter| is_free(letter));
                second.map(|second| [char::from(own), second])
            }
            _ => LETTER_PAIRS.into_iter().find(|pair| pair.iter().all(|&letter| is_free(letter))),
        };
        Style { letters: letters.unwrap_or(['η', 'ζ']), ..style }
    }

    /// The parameter that the maps are written in.
    pub(super) fn variable(self) -> Expr {
        if self.has_input_maps() { self.own() } else { Expr::Symbol(Symbol::T) }
    }

    /// What a map moves and where to: the user's parameter, if the map acts on that.
    pub(super) fn mapping(self, phi: &Phi, style: Style) -> [Expr; 2] {
        let mobius = |t: &Expr| style.mobius_formula(&phi.mobius).substituted(Symbol::T, t);
        let Some(image) = &phi.input_map else {
            return [self.variable(), mobius(&self.variable())];
        };
        let is_short = |image: &Expr| {
            !image.mentions(Symbol::Xi)
                && Style::UNICODE.expr(image).chars().count() <= LONGEST_BRIEF_IMAGE
        };
        let in_own = |image: Expr| [self.own(), image.substituted(Symbol::Theta, &self.own())];
        if style.digits == Digits::Exact || is_short(image) {
            return in_own(image.clone().rewritten(&with_imaginary_logarithm));
        }
        if let Some(rounded) = self.with_rounded_shift(image, &phi.mobius) {
            return in_own(rounded);
        }
        match self.curves.map(rational_parameter) {
            [Some(from), Some(to)] if from == to => [from, mobius(&to)],
            _ => in_own(image.clone()),
        }
    }

    /// What a reader of the maps must know about how an input traces its curve.
    pub(super) fn tracing_remarks(self, curve: &Answer, style: Style) -> Vec<String> {
        let Some(analysis) = curve.analysis().filter(|found| found.algebraic_degree() > 0) else {
            return Vec::new();
        };
        let index = analysis.tracing_index();
        let improper =
            (index > 1).then(|| format!("The input is improper, with tracing index {index}."));
        let proper = rational_parameter(curve).filter(|_| !self.has_input_maps()).map(|formula| {
            let equation = style.related(&Expr::Symbol(Symbol::T), &formula);
            format!("The maps act on the proper parameter ${equation}$.")
        });
        let is_hyperbolic = matches!(analysis.curve().substitution(), Substitution::Exponential(_));
        let branch = if is_hyperbolic && self.has_input_maps() {
            " An imaginary shift leads to the rest."
        } else {
            ""
        };
        let part = (!analysis.traces_whole_curve()).then(|| {
            format!("The input traces only part of the curve; the answer is for all of it.{branch}")
        });
        [improper, proper, part].into_iter().flatten().map(|remark| style.prose(&remark)).collect()
    }

    /// The map θ ↦ kθ + c with c rounded: c is the image of θ = 0.
    fn with_rounded_shift(self, image: &Expr, mobius: &[Number; 4]) -> Option<Expr> {
        let Expr::Sum(terms) = image else { return None };
        let linear = terms.iter().find(|term| term.mentions(Symbol::Theta));
        let linear = linear.filter(|_| image.is_linear_in(Symbol::Theta))?.clone();
        let ([a, b, c, d], target) = (mobius.each_ref().map(Number::approx), self.curves[1]);
        let are_proper = self.analyses().all(|analysis| analysis.tracing_index() == 1);
        let (angle, rate) = match target.analysis().filter(|_| are_proper)?.curve().substitution() {
            Substitution::Tangent(rate) => ((b / d).atan(), rate),
            Substitution::Exponential(rate) => (((a + b) / (c + d)).ln(), rate),
            Substitution::None => return None,
        };
        let frequency = target.frequency().map_or(1.0, |factor| factor.approx());
        let shift =
            digits(&(num_rational::BigRational::from_float(angle / frequency)? / rate), false);
        let leads = matches!(linear, Expr::Neg(_)) && !matches!(shift, Expr::Neg(_));
        Some(Expr::Sum(if leads { vec![shift, linear] } else { vec![linear, shift] }))
    }
}

fn own_parameter(curve: &Answer) -> Expr {
    Expr::name(Some(&*curve.input().parameter).filter(|name| !name.is_empty()).unwrap_or("t"))
}

/// log(−k) as log k + iπ: such a map leads to another branch of a hyperbolic curve.
fn with_imaginary_logarithm(formula: Expr) -> Expr {
    let Expr::Call(Function::Log, argument) = &formula else { return formula };
    let Expr::Neg(size) = &**argument else { return formula };
    let half_turn = Expr::Product(vec![Expr::Symbol(Symbol::Pi), Expr::name("i")]);
    match **size == Expr::one() {
        true => half_turn,
        false => Expr::Sum(vec![Expr::Call(Function::Log, size.clone()), half_turn]),
    }
}

/// The function of θ in which a trigonometric or hyperbolic curve is rational.
pub(in crate::report) fn substitution(analysis: &Analysis) -> Option<Expr> {
    let (function, rate) = match analysis.curve().substitution() {
        Substitution::None => return None,
        Substitution::Tangent(rate) => (Function::Tan, rate),
        Substitution::Exponential(rate) => (Function::Exp, rate),
    };
    let multiple = Expr::term(rate.numer(), vec![Expr::Symbol(Symbol::Theta)]);
    Some(Expr::call(function, multiple.over(Expr::integer(rate.denom()))))
}

/// The proper rational parameter as a formula in the user's own, unless they are the same.
pub(super) fn rational_parameter(curve: &Answer) -> Option<Expr> {
    let (analysis, own) = (curve.analysis()?, own_parameter(curve));
    let angle = match curve.frequency() {
        Some(factor) => Expr::Product(vec![factor.to_expr(), own.clone()]),
        None => own.clone(),
    };
    let substituted =
        substitution(analysis).map(|formula| formula.substituted(Symbol::Theta, &angle));
    match analysis.inner() {
        Some(inner) => Some(inner.substituted(Symbol::T, &substituted.unwrap_or(own))),
        None => substituted,
    }
}

impl Style {
    /// The proper rational parametrization, unless that is what the user wrote.
    pub(super) fn parametrization(self, curve: &Answer) -> Vec<Block> {
        let (t, own) = (Expr::Symbol(Symbol::T), own_parameter(curve));
        let Some(analysis) = curve.analysis() else { return Vec::new() };
        let Some(formula) = rational_parameter(curve) else {
            let (t, own) = (self.expr(&t), self.expr(&own));
            let remark = format!("The steps write ${t}$ for ${own}$.");
            return Vec::from_iter((t != own).then(|| self.sentence(&remark)));
        };
        let lead =
            self.sentence(&format!("In ${}$ the curve is rational:", self.related(&t, &formula)));
        let coordinates = AXES.into_iter().zip(analysis.curve().to_exprs());
        let equation = |(name, value)| {
            Block::Equation(format!("{name}({})", self.expr(&t)), self.expr(&value))
        };
        [lead].into_iter().chain(coordinates.map(equation)).collect()
    }
}
