//! From the trees of a curve's texts to its [`Model`]: names get their values, functions are
//! applied, wrappers are taken off, and the parameter is found.

mod finish;
mod interpreter;
mod object;
mod plots;
mod points;
mod program;
mod statements;
mod trees;
mod unknowns;
mod values;

use super::limits::{LENGTH, POLYNOMIAL_LENGTH};
use super::parser::Expected;
use super::recipe::{Body, Input, Recipe};
use super::syntax::Syntax;
use super::term::{ConstantValue, Model, Op, Term};
use crate::diagnostic::{Fault, Span, quoted};
use interpreter::Interpreter;
pub(super) use points::check_point;
pub(super) use trees::name_at;
use trees::{Texts, Trees};

pub(super) fn of_recipe(recipe: &Recipe, buffer: &str) -> Result<Model, Fault> {
    let (texts, trees) = Texts::of_recipe(recipe, buffer)?;
    // Every letter is first taken for a constant, unless it is a usual parameter.
    let mut interpreter = Interpreter::new(&texts, None);
    let mut found = coordinates(&trees, &mut interpreter);
    let only_angles = found.is_ok() && interpreter.polar.is_some();
    let is_of_points =
        found.is_ok() && interpreter.polygon.is_some() && interpreter.unknowns.with_range.is_none();
    if let Some(letter) =
        interpreter.unknowns.mistaken_constant(only_angles).filter(|_| !is_of_points)
    {
        interpreter = Interpreter::new(&texts, Some(letter));
        found = coordinates(&trees, &mut interpreter);
    }
    let mut model = interpreter.finish(found?)?;
    for given in &recipe.values {
        if let Some(named) = model.constants.get_mut(&*given.name) {
            *named = ConstantValue::Given(of_number(&given.value)?.coordinates.remove(0));
        }
    }
    Ok(model)
}

fn coordinates(trees: &Trees, interpreter: &mut Interpreter<'_>) -> Result<Vec<Term>, Fault> {
    trees.definitions.iter().try_for_each(|definition| interpreter.execute(definition))?;
    interpreter.let_definitions = interpreter.definitions.len();
    let coordinates = match &trees.body {
        Body::Axes(axes) => {
            let named = ["x", "y", "z"].into_iter().zip(axes);
            named.map(|(name, node)| interpreter.axis(name, node)).collect()
        }
        Body::Curve(text) => {
            interpreter.program(text).and_then(|curve| interpreter.coordinates(curve))
        }
        Body::Points(keys) => {
            let keys = keys.try_map(|node| interpreter.value(node))?;
            interpreter.of_points(&keys).and_then(|curve| interpreter.coordinates(curve))
        }
    }?;
    trees.range.iter().try_for_each(|range| interpreter.range_key(range))?;
    Ok(coordinates)
}

/// The model whose one "coordinate" is a formula without names.
pub(super) fn of_number(text: &str) -> Result<Model, Fault> {
    let whole = Span::new(0, text.len());
    let mut texts = Texts::new(text, &[whole], LENGTH)?;
    let node = texts.node(&Input::Formula(whole))?;
    let mut interpreter = Interpreter::new(&texts, None);
    let value = interpreter.scalar(&node)?;
    match interpreter.unknowns.all.first() {
        None if !value.varies => Ok(Model { coordinates: vec![value], ..Model::default() }),
        unknown => {
            let span = unknown.map_or(whole, |unknown| unknown.span);
            let message = format!("{} is not a number", quoted(&text[span.start..span.end]));
            Err(Fault::new(span, message, "give a value such as `2`, `3/4` or `sqrt(2)`"))
        }
    }
}

/// The model whose one "coordinate" is a polynomial `G`, `G = 0`, `G = H` or `G(t, s) = …`.
pub(super) fn of_polynomial(text: &str) -> Result<Model, Fault> {
    let whole = Span::new(0, text.len());
    let mut texts = Texts::new(text, &[whole], POLYNOMIAL_LENGTH)?;
    texts.names.add_variables(["t", "s"]);
    let items = texts.parse(whole, Expected::Formula)?.items;
    let Some((last, definitions)) = items.split_last() else {
        let help = "write one in t and s, such as `t^2 - s^2`";
        return Err(Fault::new(whole, "there is no polynomial", help));
    };
    let mut interpreter = Interpreter::new(&texts, None);
    definitions.iter().try_for_each(|item| interpreter.execute(item))?;
    let terms = match &last.inner().syntax {
        Syntax::Equation(sides) => {
            vec![(false, interpreter.scalar(&sides[0])?), (true, interpreter.scalar(&sides[1])?)]
        }
        Syntax::Assign(targets, value) => {
            let body = if let Syntax::Lambda(f) = &value.syntax { &f.body } else { &**value };
            let (name, value) = (&targets[0].name, interpreter.scalar(body)?);
            let variable = Term::new(Op::Parameter(name.clone()), last.span);
            match &**name {
                "t" | "s" => vec![(false, variable), (true, value)],
                _ => vec![(false, value)],
            }
        }
        _ => vec![(false, interpreter.scalar(last)?)],
    };
    let coordinates = vec![Term::new(Op::Sum(terms), last.span)];
    Ok(Model { coordinates, helpers: interpreter.helpers, ..Model::default() })
}
