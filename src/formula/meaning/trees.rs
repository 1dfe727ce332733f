//! The trees of all texts of a curve. Every text is lexed before any is parsed, since a name that
//! one defines decides how the others read.

use std::collections::HashMap;

use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::lexer::lex;
use crate::formula::limits::{self, LENGTH};
use crate::formula::parser::{Expected, Names, parse};
use crate::formula::recipe::{Body, Definition, Input, Recipe};
use crate::formula::script::Dialect;
use crate::formula::syntax::{Node, Sequence, Syntax, Target};
use crate::formula::token::{Kind, Name, Token};

pub(super) struct Trees {
    /// The statements under `let`.
    pub(super) definitions: Vec<Node>,
    pub(super) body: Body<Node>,
    pub(super) range: Option<Node>,
}

/// The tokens of the texts, and what they say about the words and the system that they come from.
pub(super) struct Texts<'a> {
    pub(super) buffer: &'a str,
    pub(super) names: Names,
    pub(super) dialect: Dialect,
    /// The length of the texts in bytes.
    pub(super) length: usize,
    /// By the start of each text, until it is parsed.
    tokens: HashMap<usize, Vec<Token>>,
}

impl<'a> Texts<'a> {
    /// The texts may have the length `limit` in all.
    pub(super) fn new(buffer: &'a str, spans: &[Span], limit: usize) -> Result<Self, Fault> {
        limits::check_length(buffer, spans, limit)?;
        let (mut names, mut dialect, mut all) =
            (Names::default(), Dialect::default(), HashMap::new());
        for &span in spans {
            let tokens = lex(buffer, span, &mut dialect)?;
            names.collect(&tokens);
            all.insert(span.start, tokens);
        }
        let length = spans.iter().map(|span| span.end - span.start).sum();
        Ok(Self { buffer, names, dialect, length, tokens: all })
    }

    pub(super) fn of_recipe(recipe: &Recipe, buffer: &'a str) -> Result<(Self, Trees), Fault> {
        let mut texts = Self::new(buffer, &recipe.spans(), LENGTH)?;
        for &span in &recipe.free {
            texts.names.declare_free(name_at(buffer, span)?);
        }
        recipe.values.iter().for_each(|given| texts.names.add_given(&given.name));
        let mut targets = Vec::new();
        for definition in &recipe.definitions {
            if let Definition::Named(key, value) = definition {
                targets.push(texts.add_key(*key, value)?);
            }
        }
        let (mut targets, mut definitions) = (targets.into_iter(), Vec::new());
        for definition in &recipe.definitions {
            match definition {
                Definition::Named(key, value) => {
                    let (targets, value) =
                        (targets.next().into_iter().collect(), texts.node(value)?);
                    definitions.push(Node::new(Syntax::assignment(targets, value, *key), *key));
                }
                Definition::Statements(span) => {
                    definitions.extend(texts.parse(*span, Expected::Statements)?.items);
                }
            }
        }
        let body = match &recipe.body {
            Body::Curve(Input::Formula(span)) => {
                let statements = texts.parse(*span, Expected::Statements)?;
                Body::Curve(Node::new(Syntax::Group(Box::new(statements)), *span))
            }
            Body::Curve(list) => Body::Curve(Node::group(vec![texts.node(list)?], list.span())),
            Body::Axes(axes) => Body::Axes(texts.nodes(axes)?),
            Body::Points(keys) => Body::Points(keys.try_map(|input| texts.node(input))?.into()),
        };
        let range = recipe.range.as_ref().map(|range| texts.node(range)).transpose()?;
        Ok((texts, Trees { definitions, body, range }))
    }

    /// Reads a key under `let` as the left side of a definition.
    fn add_key(&mut self, key: Span, value: &Input) -> Result<Target, Fault> {
        let (target, mut tokens) = target_at(self.buffer, key)?;
        tokens.push(Token { kind: Kind::Assign, span: key, spaced: false, tex: false });
        if let Input::Formula(span) = value {
            tokens.extend_from_slice(&self.tokens[&span.start]);
        }
        self.names.collect(&tokens);
        Ok(target)
    }

    pub(super) fn parse(&mut self, span: Span, expected: Expected) -> Result<Sequence, Fault> {
        // An alias may bring the same text again.
        let tokens = match self.tokens.remove(&span.start) {
            Some(tokens) => tokens,
            None => lex(self.buffer, span, &mut self.dialect)?,
        };
        parse(self.buffer, span, tokens, &self.names, self.dialect, expected)
    }

    fn nodes(&mut self, inputs: &[Input]) -> Result<Vec<Node>, Fault> {
        inputs.iter().map(|input| self.node(input)).collect()
    }

    pub(super) fn node(&mut self, input: &Input) -> Result<Node, Fault> {
        match input {
            Input::List(items, key) => Ok(Node::group(self.nodes(items)?, *key)),
            Input::Formula(span) => match self.parse(*span, Expected::Formula)? {
                Sequence { mut items, .. } if items.len() == 1 => Ok(items.remove(0)),
                sequence => Ok(Node::new(Syntax::Group(Box::new(sequence)), *span)),
            },
        }
    }
}

fn target_at(buffer: &str, span: Span) -> Result<(Target, Vec<Token>), Fault> {
    limits::check_length(buffer, &[span], LENGTH)?;
    let tokens = lex(buffer, span, &mut Dialect::default())?;
    let target = Names::whole_target(&tokens).ok_or_else(|| not_a_name(buffer, span))?;
    Ok((target, tokens))
}

/// The plain spelling of the name that is all of `buffer[span]`.
pub(in crate::formula) fn name_at(buffer: &str, span: Span) -> Result<Name, Fault> {
    let (target, _) = target_at(buffer, span)?;
    target.parameters.is_empty().then_some(target.name).ok_or_else(|| not_a_name(buffer, span))
}

fn not_a_name(buffer: &str, span: Span) -> Fault {
    let help = "start a name with a letter; a decimal needs a point, and a list needs brackets";
    Fault::new(span, format!("{} is not a name", quoted(&buffer[span.start..span.end])), help)
}
