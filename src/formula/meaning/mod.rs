//! From the trees of a curve's texts to its [`Model`]: names get their values, functions are
//! applied, wrappers are taken off, and the parameter is found.

mod finish;
mod object;
mod plots;
mod points;
mod program;
mod scope;
mod statements;
mod trees;
mod unknowns;
mod values;

use super::limits::{LENGTH, POLYNOMIAL_LENGTH};
use super::parser::Expected;
use super::recipe::{Body, Input, Recipe};
use super::syntax::Syntax;
use super::term::{Form, Model, Named, Term};
use crate::diagnostic::{Fault, Span, quoted};
pub(super) use points::check_point;
use scope::Scope;
pub(super) use trees::name_at;
use trees::{Texts, Trees};

pub(super) fn of_recipe(recipe: &Recipe, buffer: &str) -> Result<Model, Fault> {
    let (texts, trees) = Texts::of_recipe(recipe, buffer)?;
    // Every letter is first taken for a constant, unless it is a usual parameter.
    let mut scope = Scope::new(&texts, None);
    let mut found = coordinates(&trees, &mut scope);
    let only_angles = found.is_ok() && scope.is_polar;
    let is_of_points =
        found.is_ok() && scope.polygon.is_some() && scope.unknowns.with_range.is_none();
    if let Some(letter) = scope.unknowns.mistaken_constant(only_angles).filter(|_| !is_of_points) {
        scope = Scope::new(&texts, Some(letter));
        found = coordinates(&trees, &mut scope);
    }
    let mut model = scope.finish(found?)?;
    for given in &recipe.values {
        if let Some(named) = model.constants.get_mut(&*given.name) {
            *named = Named::Given(of_number(&given.value)?.coordinates.remove(0));
        }
    }
    Ok(model)
}

fn coordinates(trees: &Trees, scope: &mut Scope<'_>) -> Result<Vec<Term>, Fault> {
    trees.definitions.iter().try_for_each(|definition| scope.execute(definition))?;
    scope.shared = scope.definitions.len();
    let coordinates = match &trees.body {
        Body::Axes(axes) => {
            let named = ["x", "y", "z"].into_iter().zip(axes);
            named.map(|(name, node)| scope.axis(name, node)).collect()
        }
        Body::Curve(text) => scope.program(text).and_then(|curve| scope.coordinates(curve)),
        Body::Points(keys) => {
            let keys = keys.try_map(|node| scope.value(node))?;
            scope.of_points(&keys).and_then(|curve| scope.coordinates(curve))
        }
    }?;
    trees.range.iter().try_for_each(|range| scope.range_key(range))?;
    Ok(coordinates)
}

/// The model whose one "coordinate" is a formula without names.
pub(super) fn of_number(text: &str) -> Result<Model, Fault> {
    let whole = Span::new(0, text.len());
    let mut texts = Texts::new(text, &[whole], LENGTH)?;
    let node = texts.node(&Input::Formula(whole))?;
    let mut scope = Scope::new(&texts, None);
    let value = scope.scalar(&node)?;
    match scope.unknowns.all.first() {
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
    let mut scope = Scope::new(&texts, None);
    definitions.iter().try_for_each(|item| scope.execute(item))?;
    let terms = match &last.inner().syntax {
        Syntax::Equation(sides) => {
            vec![(false, scope.scalar(&sides[0])?), (true, scope.scalar(&sides[1])?)]
        }
        Syntax::Assign(targets, value) => {
            let body = if let Syntax::Lambda(own) = &value.syntax { &own.body } else { &**value };
            let (name, value) = (&targets[0].name, scope.scalar(body)?);
            let variable = Term::new(Form::Parameter(name.clone()), last.span);
            match &**name {
                "t" | "s" => vec![(false, variable), (true, value)],
                _ => vec![(false, value)],
            }
        }
        _ => vec![(false, scope.scalar(last)?)],
    };
    let coordinates = vec![Term::new(Form::Sum(terms), last.span)];
    Ok(Model { coordinates, helpers: scope.helpers, ..Model::default() })
}
