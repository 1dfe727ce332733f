//! From the trees of a curve's texts to its [`Model`]: names get their values, functions are
//! applied, wrappers are taken off, and the parameter is found.

mod bezier;
mod object;
mod parameter;
mod plots;
mod scope;
mod statements;
mod values;

use std::cell::RefCell;
use std::collections::HashMap;

use super::lexer::lex;
use super::parser::{Expected, Names, parse};
use super::recipe::{Body, Definition, Input, Recipe};
use super::syntax::{Node, Sequence, Syntax, Target};
use super::term::{Form, Model, Term};
use super::token::{Kind, Token};
use crate::diagnostic::{Fault, Span, quoted};
use object::Object;
use scope::Scope;

/// The tokens of all texts of a curve, and what they say about its words.
struct Texts<'a> {
    buffer: &'a str,
    /// By the start of each text, until it is parsed.
    tokens: RefCell<HashMap<usize, Vec<Token>>>,
    names: Names,
}

impl<'a> Texts<'a> {
    fn new(buffer: &'a str, spans: Vec<Span>) -> Result<Self, Fault> {
        let mut texts = Self { buffer, tokens: RefCell::default(), names: Names::default() };
        for span in spans {
            let tokens = lex(buffer, span)?;
            texts.names.survey(&tokens);
            texts.tokens.get_mut().insert(span.start, tokens);
        }
        Ok(texts)
    }

    /// Reads a key under `let` as the left side of a definition.
    fn add_key(&mut self, key: Span, value: &Input) -> Result<Target, Fault> {
        let mut tokens = lex(self.buffer, key)?;
        let help = "start a name with a letter; a decimal needs a point, and a list needs brackets";
        let message = format!("{} is not a name", quoted(&self.buffer[key.start..key.end]));
        let target = Names::whole_target(&tokens).ok_or_else(|| Fault::new(key, message, help))?;
        tokens.push(Token { kind: Kind::Assign, span: key, spaced: false, tex: false });
        if let Input::Formula(span) = value {
            tokens.extend_from_slice(&self.tokens.get_mut()[&span.start]);
        }
        self.names.survey(&tokens);
        Ok(target)
    }

    fn parse(&self, span: Span, expected: Expected) -> Result<Sequence, Fault> {
        // An alias may bring the same text again.
        let kept = self.tokens.borrow_mut().remove(&span.start);
        let tokens = kept.map_or_else(|| lex(self.buffer, span), Ok)?;
        parse(self.buffer, span, tokens, &self.names, expected)
    }

    fn node(&self, input: &Input) -> Result<Node, Fault> {
        match input {
            Input::List(items, key) => Ok(Node::group(
                items.iter().map(|item| self.node(item)).collect::<Result<_, _>>()?,
                *key,
            )),
            Input::Formula(span) => match self.parse(*span, Expected::Formula)? {
                Sequence { mut items, .. } if items.len() == 1 => Ok(items.remove(0)),
                sequence => Ok(Node::new(Syntax::Group(Box::new(sequence)), *span)),
            },
        }
    }

    fn statements(&self, input: &Input) -> Result<(Sequence, Span), Fault> {
        match input {
            Input::Formula(span) => Ok((self.parse(*span, Expected::Statements)?, *span)),
            Input::List(_, key) => {
                Ok((Sequence { items: vec![self.node(input)?], doubtful_comma: None }, *key))
            }
        }
    }
}

pub(super) fn of_recipe(recipe: &Recipe, buffer: &str) -> Result<Model, Fault> {
    let spans = recipe.spans();
    let length = spans.iter().map(|span| span.end - span.start).sum();
    let mut texts = Texts::new(buffer, spans)?;
    let mut targets = Vec::new();
    for definition in &recipe.definitions {
        if let Definition::Named(key, value) = definition {
            targets.push(texts.add_key(*key, value)?);
        }
    }
    let mut scope = Scope::new(&texts.names, length);
    define_all(&recipe.definitions, targets, &texts, &mut scope)?;
    let coordinates = coordinates(&recipe.body, &texts, &mut scope)?;
    if let Some(range) = &recipe.range {
        scope.range_key(&texts.node(range)?)?;
    }
    scope.finish(coordinates)
}

fn define_all(
    definitions: &[Definition],
    targets: Vec<Target>,
    texts: &Texts<'_>,
    scope: &mut Scope<'_>,
) -> Result<(), Fault> {
    let mut targets = targets.into_iter();
    for definition in definitions {
        match definition {
            Definition::Named(key, value) => {
                let targets = targets.next().into_iter().collect();
                scope.execute(&Node::new(
                    Syntax::assignment(targets, texts.node(value)?, *key),
                    *key,
                ))?;
            }
            Definition::Statements(span) => {
                texts
                    .parse(*span, Expected::Statements)?
                    .items
                    .iter()
                    .try_for_each(|item| scope.execute(item))?;
            }
        }
    }
    scope.end_shared_definitions();
    Ok(())
}

fn coordinates(body: &Body, texts: &Texts<'_>, scope: &mut Scope<'_>) -> Result<Vec<Term>, Fault> {
    let curve = match body {
        Body::Axes(axes) => {
            let named = ["x", "y", "z"].into_iter().zip(axes);
            return named.map(|(name, input)| scope.axis(name, &texts.node(input)?)).collect();
        }
        Body::Curve(input) => {
            let (sequence, span) = texts.statements(input)?;
            scope.program(&sequence, span)?
        }
        Body::Bezier { points, weights } => {
            let points = scope.value(&texts.node(points)?)?;
            let weights =
                weights.as_ref().map(|weights| scope.value(&texts.node(weights)?)).transpose()?;
            scope.bezier(&points, weights.as_ref())?
        }
    };
    scope.coordinates(curve)
}

/// The one "coordinate" of a polynomial `G`, `G = 0`, `G = H` or `G(t, s) = …`. Its free names stay
/// apart.
pub(super) fn of_polynomial(buffer: &str, span: Span) -> Result<Model, Fault> {
    let mut texts = Texts::new(buffer, vec![span])?;
    texts.names.add_variables(["t", "s"]);
    let items = texts.parse(span, Expected::Statements)?.items;
    let Some((last, definitions)) = items.split_last() else {
        return Err(Fault::new(
            span,
            "there is no polynomial",
            "write one in t and s, such as `t^2 - s^2`",
        ));
    };
    let mut scope = Scope::new(&texts.names, buffer.len());
    definitions.iter().try_for_each(|item| scope.execute(item))?;
    let (left, right) = match &last.inner().syntax {
        Syntax::Equation(sides) => (scope.scalar(&sides[0])?, scope.scalar(&sides[1])?),
        Syntax::Assign(targets, value) => {
            let body = if let Syntax::Lambda(function) = &value.syntax {
                &function.body
            } else {
                &**value
            };
            let is_variable = matches!(&*targets[0].name, "t" | "s");
            let left = if is_variable {
                Form::Parameter(targets[0].name.clone())
            } else {
                Form::Number("0".into())
            };
            let sides = (Term::new(left, last.span), scope.scalar(body)?);
            if is_variable { sides } else { (sides.1, sides.0) }
        }
        _ => (scope.scalar(last)?, Term::number("0", span)),
    };
    let difference =
        Object::sum(vec![(false, Object::Scalar(left)), (true, Object::Scalar(right))], last.span)?;
    Ok(Model {
        coordinates: vec![difference.into_scalar()?],
        helpers: scope.helpers,
        parameter: "t".into(),
        range: None,
    })
}
