//! The echo: how a text was understood, with every product and bracket spelt out.

use super::evaluate::binomials;
use super::recipe::PolygonKind;
use super::term::{ConstantValue, Model, Op, Polygon, Term, WrittenPolygon};
use super::vocabulary::is_constant_letter;
use crate::algebra::{Expr, Symbol};
use crate::curve::Understood;

/// More plain points than this in a library's spline or samples are counted, and not listed.
pub(super) const LISTED_POINTS: usize = 2_000;

pub(super) fn understood(model: &Model) -> Understood {
    let mut uses = model.walk(&model.formulas(), &mut |_| {});
    let coordinate = |term: &Term| match term.op {
        Op::Helper(index) if uses[index] == 1 => {
            uses[index] = 0;
            formula(&model.helpers[index].1, model)
        }
        _ => formula(term, model),
    };
    let coordinates = model.coordinates.iter().map(coordinate).collect();
    let given = model.constants.iter().filter_map(|(name, named)| match named {
        ConstantValue::Given(value) => Some((name, value)),
        _ => None,
    });
    let used = model.helpers.iter().zip(uses).filter(|&(_, uses)| uses > 0);
    let definitions = given.chain(used.map(|((name, value), _)| (name, value)));
    let open =
        model.constants.iter().filter(|(_, named)| !matches!(named, ConstantValue::ImaginaryUnit));
    Understood {
        definitions: definitions
            .map(|(name, value)| (name.to_string(), formula(value, model)))
            .collect(),
        coordinates,
        parameter: model.parameter.to_string(),
        is_polar: model.is_polar,
        range: model.range.as_ref().map(|ends| ends.each_ref().map(|end| formula(end, model))),
        free: open.map(|(name, _)| name.to_string()).collect(),
        ..model.polygon.as_ref().map(|polygon| listed(polygon, model)).unwrap_or_default()
    }
}

/// What the points stand for, with their number in place of a list.
pub(super) fn counted<Number, Point>(polygon: &Polygon<Number, Point>) -> Understood {
    Understood::of_sentence(sentence(polygon, &format!("{} points", polygon.points.0.len())))
}

fn listed(polygon: &WrittenPolygon, model: &Model) -> Understood {
    let Some(degree) = polygon.degree() else { return counted(polygon) };
    let formulas = |terms: &Vec<Term>| terms.iter().map(|term| formula(term, model)).collect();
    let mut understood = Understood::of_sentence(sentence(polygon, "these points"));
    if let Some(list) = &mut understood.points {
        list.degree = degree;
        list.points = polygon.points.0.iter().map(formulas).collect();
        list.weights = polygon.weights.as_ref().map(|(weights, _)| formulas(weights));
        list.knots = polygon.knots.as_ref().map(|(knots, _)| formulas(knots));
    }
    understood
}

fn sentence<Number, Point>(polygon: &Polygon<Number, Point>, points: &str) -> String {
    let noun = match polygon.kind {
        PolygonKind::Bezier => "Bézier curve",
        PolygonKind::ClosedSpline => "closed spline",
        PolygonKind::Spline => "spline",
        PolygonKind::Samples => "polyline",
    };
    let degree = polygon.degree().map(|degree| format!(" of degree {degree}"));
    format!("the {noun}{} on {points}", degree.unwrap_or_default())
}

fn formula(term: &Term, model: &Model) -> Expr {
    let of = |term| Box::new(formula(term, model));
    match &term.op {
        Op::Number(digits) => Expr::Decimal((**digits).into()),
        Op::Pi => Expr::Symbol(Symbol::Pi),
        Op::Infinity => Expr::name("infinity"),
        Op::Parameter(_) => Expr::name(&model.parameter),
        // Without its `_`, a constant such as `t_2` would read back as a lost power.
        Op::Constant(name) => {
            match name.find(|c: char| !c.is_alphabetic()).map(|at| name.split_at(at)) {
                Some((letter, digits))
                    if !digits.starts_with('_')
                        && !matches!(digits, "0" | "1")
                        && is_constant_letter(name) =>
                {
                    Expr::name(&format!("{letter}_{digits}"))
                }
                _ => Expr::name(name),
            }
        }
        Op::Helper(index) => Expr::name(&model.helpers[*index].0),
        Op::Sum(terms) => sum(terms, model),
        Op::Product(factors) => product(factors, model),
        Op::Power(base, exponent) => Expr::Raised(of(base), of(exponent)),
        Op::Apply(function, argument) => Expr::Call(*function, of(argument)),
        Op::Bernstein(coefficients) => sum(&bernstein_terms(coefficients, model), model),
    }
}

fn sum(terms: &[(bool, Term)], model: &Model) -> Expr {
    Expr::sum(terms.iter().map(|(negates, term)| match formula(term, model) {
        value if *negates => Expr::Neg(Box::new(value)),
        value @ (Expr::Sum(_) | Expr::Neg(_)) => Expr::Group(Box::new(value)),
        value => value,
    }))
}

fn product(factors: &[(bool, Term)], model: &Model) -> Expr {
    let has_wave = factors.iter().any(|(_, factor)| factor.has_wave);
    // Each quotient nests the factors before it, so a long chain has its divisors gathered.
    let is_long = factors.len() > super::limits::NESTING;
    let (mut above, mut below) = (Vec::new(), Vec::new());
    let joined = |mut parts: Vec<Expr>| match parts.len() {
        0 => Expr::one(),
        1 => parts.remove(0),
        _ => Expr::Product(parts),
    };
    for (divides, factor) in factors {
        // An inner product keeps its brackets if it divides, since `(1/2)*t` is clearer than
        // `1/2*t`. So does `(0*t)` beside a wave: without them its t would be refused there.
        let is_apart = matches!(&factor.op, Op::Product(inner)
            if inner.iter().any(|part| part.0) || has_wave && factor.varies && !factor.has_wave);
        let value = formula(factor, model);
        // A Bernstein polynomial stands apart even if it has one term.
        let is_short_sum =
            matches!(factor.op, Op::Bernstein(_)) && !matches!(value, Expr::Sum(_) | Expr::Neg(_));
        let value =
            if is_apart && !divides || is_short_sum { Expr::Group(Box::new(value)) } else { value };
        match divides {
            true if is_long => below.push(value),
            true => above = vec![Expr::Quotient(Box::new(joined(above)), Box::new(value))],
            false => above.push(value),
        }
    }
    if below.is_empty() { joined(above) } else { joined(above).over(joined(below)) }
}

/// The terms `binomial·coefficient·t^i·(1 − t)^j`, each with its sign apart and no factor 1.
fn bernstein_terms(coefficients: &[Term], model: &Model) -> Vec<(bool, Term)> {
    let (degree, span) = (coefficients.len() - 1, coefficients[0].span);
    let (term, number) = (|op| Term::new(op, span), |n: String| Term::number(&n, span));
    let t = term(Op::Parameter(model.parameter.clone()));
    let rest = term(Op::Sum(vec![(false, number("1".into())), (true, t.clone())]));
    let power = |base: &Term, exponent: usize| match exponent {
        0 => number("1".into()),
        1 => base.clone(),
        _ => term(Op::Power(base.clone(), number(exponent.to_string()))),
    };
    let mut terms = Vec::new();
    for (index, (coefficient, binomial)) in coefficients.iter().zip(binomials(degree)).enumerate() {
        let (negates, size) = match &coefficient.op {
            Op::Sum(terms) if terms.len() == 1 => terms[0].clone(),
            _ => (false, coefficient.clone()),
        };
        if !coefficient.is_literal("0") {
            let factors = [
                number(binomial.to_string()),
                size,
                power(&t, index),
                power(&rest, degree - index),
            ];
            let factors = factors.into_iter().filter(|factor| !factor.is_literal("1"));
            terms.push((
                negates,
                term(Op::Product(factors.map(|factor| (false, factor)).collect())),
            ));
        }
    }
    terms
}
