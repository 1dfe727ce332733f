//! How a text was understood, in one plain notation that reads back.

use num_bigint::BigUint;

use super::term::{Form, Model, Term};
use crate::curve::Understood;

pub(super) fn understood(model: &Model) -> Understood {
    let mut uses = model.uses(model.coordinates.iter().chain(model.range.iter().flatten()));
    let coordinate = |term: &Term| match term.form {
        Form::Helper(index) if uses[index] == 1 => {
            uses[index] = 0;
            formula(&model.helpers[index].1, model)
        }
        _ => formula(term, model),
    };
    let coordinates = model.coordinates.iter().map(coordinate).collect();
    let used = model.helpers.iter().zip(uses).filter(|&(_, uses)| uses > 0);
    Understood {
        definitions: used
            .map(|((name, value), _)| (name.to_string(), formula(value, model)))
            .collect(),
        coordinates,
        parameter: model.parameter.to_string(),
        range: model.range.as_ref().map(|ends| ends.each_ref().map(|end| formula(end, model))),
    }
}

pub(super) fn formula(term: &Term, model: &Model) -> String {
    let mut printer = Printer { model, text: String::new() };
    printer.term(term, Binding::Sum);
    printer.text
}

/// How tightly a form holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

struct Printer<'a> {
    model: &'a Model,
    text: String,
}

impl Printer<'_> {
    fn term(&mut self, term: &Term, least: Binding) {
        let binding = match term.form {
            Form::Sum(_) | Form::Bernstein(_) => Binding::Sum,
            Form::Product(_) => Binding::Product,
            Form::Power(..) => Binding::Power,
            _ => Binding::Atom,
        };
        if binding < least { self.bracketed(term) } else { self.form(&term.form) }
    }

    fn bracketed(&mut self, term: &Term) {
        self.text.push('(');
        self.form(&term.form);
        self.text.push(')');
    }

    fn form(&mut self, form: &Form) {
        match form {
            Form::Number(digits) => self.text += digits,
            Form::Pi => self.text += "pi",
            Form::Infinity => self.text += "infinity",
            Form::Parameter(_) => self.text += &self.model.parameter,
            Form::Helper(index) => self.text += &self.model.helpers[*index].0,
            Form::Sum(terms) => self.sum(terms),
            Form::Product(factors) => self.product(factors),
            Form::Power(base, exponent) => {
                self.term(base, Binding::Atom);
                self.text.push('^');
                self.term(exponent, Binding::Atom);
            }
            Form::Apply(function, argument) => {
                self.text += function.name();
                self.bracketed(argument);
            }
            Form::Bernstein(coefficients) => self.bernstein(coefficients),
        }
    }

    fn sum(&mut self, terms: &[(bool, Term)]) {
        for (index, (negates, term)) in terms.iter().enumerate() {
            self.text += [["", "-"], [" + ", " - "]][usize::from(index > 0)][usize::from(*negates)];
            self.term(term, Binding::Product);
        }
    }

    fn product(&mut self, factors: &[(bool, Term)]) {
        let has_wave = factors.iter().any(|(_, factor)| factor.has_wave);
        for (index, (divides, factor)) in factors.iter().enumerate() {
            self.text += [["", "1/"], ["*", "/"]][usize::from(index > 0)][usize::from(*divides)];
            // `(1/2)*t` leaves no doubt where `1/2*t` might.
            let has_divisor =
                matches!(&factor.form, Form::Product(inner) if inner.iter().any(|part| part.0));
            // Spread out among waves, the t of `(0*t)` would stand outside them.
            let is_apart = has_wave && factor.varies && !factor.has_wave;
            let is_bound = *divides || has_divisor || is_apart;
            self.term(factor, if is_bound { Binding::Power } else { Binding::Product });
        }
    }

    fn bernstein(&mut self, coefficients: &[Term]) {
        let (degree, mut binomial, mut terms) =
            (coefficients.len() - 1, BigUint::from(1u8), Vec::new());
        for (index, coefficient) in coefficients.iter().enumerate() {
            if !coefficient.is_literal("0") {
                terms.push(bernstein_term(
                    &binomial,
                    coefficient,
                    [index, degree - index],
                    self.model,
                ));
            }
            binomial = binomial * (degree - index) / (index + 1);
        }
        if terms.is_empty() { self.text.push('0') } else { self.sum(&terms) }
    }
}

/// `binomial·coefficient·t^i·(1 − t)^j` with its sign apart, and without factors of 1.
fn bernstein_term(
    binomial: &BigUint,
    coefficient: &Term,
    powers: [usize; 2],
    model: &Model,
) -> (bool, Term) {
    let (term, number) = (
        |form| Term::new(form, coefficient.span),
        |digits: String| Term::number(&digits, coefficient.span),
    );
    let (negates, size) = match &coefficient.form {
        Form::Sum(terms) if terms.len() == 1 => terms[0].clone(),
        _ => (false, coefficient.clone()),
    };
    let t = term(Form::Parameter(model.parameter.clone()));
    let rest = term(Form::Sum(vec![(false, number("1".into())), (true, t.clone())]));
    let powers =
        [t, rest].into_iter().zip(powers).filter(|&(_, power)| power > 0).map(|(base, power)| {
            if power == 1 { base } else { term(Form::Power(base, number(power.to_string()))) }
        });
    let factors = [number(binomial.to_string()), size].into_iter().chain(powers);
    (
        negates,
        term(Form::Product(
            factors
                .filter(|factor| !factor.is_literal("1"))
                .map(|factor| (false, factor))
                .collect(),
        )),
    )
}
