//! The last checks on a curve's names, and its model.

use std::collections::BTreeMap;

use super::interpreter::{Interpreter, used_too_early};
use super::program::wrong_count;
use super::unknowns::{Unknown, lost_power, name_without_value};
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::parser::digit_after;
use crate::formula::recipe::PolygonKind;
use crate::formula::term::{ConstantValue, Model, Op, Term};
use crate::formula::token::Name;

impl Interpreter<'_> {
    pub(super) fn finish(mut self, coordinates: Vec<Term>) -> Result<Model, Fault> {
        let mut parameter = self.unknowns.parameter();
        self.check_definitions(coordinates.len())?;
        self.unknowns.all.iter().try_for_each(|unknown| self.check_unknown(unknown, &parameter))?;
        // A function's own parameter may hide a defined name or a constant.
        while self.unknowns.is_constant(&parameter) || self.has_helper(&parameter) {
            parameter = format!("{parameter}0").into();
        }
        let unit = self.imaginary_unit(coordinates.len() == 1);
        let polygon = self.polygon.take();
        if let (Some(_), Some([end, _]), true) = (&polygon, &self.range, coordinates.is_empty()) {
            return Err(Fault::new(
                end.span,
                "a range does not apply to a spline or to samples",
                "remove it",
            ));
        }
        if polygon.is_none() && self.polar.is_none() && !self.unknowns.has_parameter() {
            self.unknowns.all.first().map_or(Ok(()), |first| Err(no_parameter(first.span)))?;
        }
        // A curve that was moved or scaled has other control points, and another radius.
        let is_curve = |terms: &[Term]| terms.iter().zip(&coordinates).all(|(a, b)| a.is(b));
        let polygon = polygon
            .filter(|(polygon, curve)| polygon.kind != PolygonKind::Bezier || is_curve(curve));
        let mut model = Model {
            polygon: polygon.map(|(polygon, _)| polygon),
            range: self.range.filter(|ends| !ends.iter().all(Term::is_infinite)),
            constants: BTreeMap::new(),
            is_polar: self.polar.is_some_and(|polar| coordinates.len() == 2 && is_curve(&polar)),
            helpers: self.helpers,
            coordinates,
            parameter,
        };
        let mut constants = BTreeMap::new();
        model.walk(&model.formulas(), &mut |leaf| {
            if let Op::Constant(name) = leaf
                && let Some(unknown) = self.unknowns.get(name)
            {
                let named = match unit.contains(name) {
                    true => ConstantValue::ImaginaryUnit,
                    false => ConstantValue::Free(unknown.span),
                };
                constants.insert(name.clone(), named);
            }
        });
        model.constants = constants;
        match &model.coordinates[..] {
            [real] if !model.has_imaginary_unit() => Err(wrong_count(1, real.span)),
            _ => Ok(model),
        }
    }

    /// The names that stand for √−1: `i` and `I`, and also `j` if the curve is one formula.
    pub(super) fn imaginary_unit(&self, is_one_formula: bool) -> Vec<Name> {
        let is_unit =
            |name: &&str| self.unknowns.is_constant(name) && !self.texts.names.is_open(name);
        let mut units: Vec<_> = ["i", "I"].into_iter().filter(is_unit).collect();
        units.extend(Some("j").filter(|j| is_one_formula && units.is_empty() && is_unit(j)));
        units.into_iter().map(Name::from).collect()
    }

    fn check_definitions(&self, dimension: usize) -> Result<(), Fault> {
        let has_value = |name: &str| self.definition(name).is_some();
        if let Some(unknown) = self.unknowns.all.iter().find(|unknown| has_value(&unknown.name)) {
            return Err(used_too_early(&unknown.name, unknown.span));
        }
        if let Some((name, span)) =
            self.unknowns.with_range.as_ref().filter(|(name, _)| has_value(name))
        {
            let message = format!("{} has both a value and a range", quoted(name));
            return Err(Fault::new(*span, message, "remove one of them"));
        }
        let mut shared = self.definitions[..self.let_definitions].iter();
        match shared.find(|defined| defined.name.eq_ignore_ascii_case("z")) {
            Some(z) if dimension == 2 && !z.is_used => {
                let message = "`z` stands under `let`, so it is no coordinate";
                Err(Fault::new(z.span, message, "indent it like `x` and `y`"))
            }
            _ => Ok(()),
        }
    }

    fn check_unknown(&self, unknown: &Unknown, parameter: &str) -> Result<(), Fault> {
        let Unknown { name, span, is_constant, .. } = unknown;
        // `t2` is a power that was lost in pasting, but `t0`, `t_2` and `a2` beside `a1` are names.
        let is_subscript = |stem: &str, digits: &str| {
            let written = &self.texts.buffer[span.start..span.end];
            matches!(digits, "0" | "1")
                || written.contains(|c| matches!(c, '_' | '₀'..='₉'))
                || self.knows(&format!("{stem}1"))
        };
        if let Some((stem, digits)) = lost_power(name)
            && &**name != parameter
            && (stem == parameter || self.knows(stem))
            && !(*is_constant && (is_subscript(stem, digits) || self.texts.names.is_open(name)))
        {
            return Err(digit_after(stem, digits, *span));
        }
        if *is_constant || &**name == parameter {
            Ok(())
        } else {
            Err(name_without_value(unknown, parameter))
        }
    }
}

fn no_parameter(span: Span) -> Fault {
    let help = "call it `t`, or give it a range, as in `0 <= w <= 1`";
    Fault::new(span, "it is not clear which name is the parameter", help)
}
