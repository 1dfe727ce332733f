//! Which name is the parameter, and what its range is.

use std::collections::HashSet;

use super::scope::{Scope, used_too_early};
use crate::diagnostic::suggest::nearest;
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::syntax::Node;
use crate::formula::term::{Form, Model, Term};
use crate::formula::token::Name;
use crate::formula::vocabulary::Function;

/// Among several names without a value, the first of these is taken for the parameter.
const USUAL: [&str; 6] = ["t", "theta", "u", "s", "phi", "x"];

#[derive(Default)]
pub(super) struct Parameter {
    /// The first use of each name without a value.
    free: Vec<Free>,
    seen: HashSet<Name>,
    /// The parameters of functions that stand for their own values.
    implied: Vec<Name>,
    /// The name that a range is given for.
    declared: Option<(Name, Span)>,
    range: Option<[Term; 2]>,
}

struct Free {
    name: Name,
    span: Span,
    looks_called: bool,
}

impl Parameter {
    pub(super) fn note_free(&mut self, name: &Name, span: Span, looks_called: bool) {
        if self.seen.insert(name.clone()) {
            self.free.push(Free { name: name.clone(), span, looks_called });
        }
    }

    pub(super) fn note_implied(&mut self, name: &Name) {
        if self.implied.last() != Some(name) {
            self.implied.push(name.clone());
        }
    }

    pub(super) fn is_free(&self, name: &str) -> bool {
        self.seen.contains(name)
    }

    pub(super) fn default_range(&mut self, ends: [Term; 2]) {
        self.range.get_or_insert(ends);
    }

    fn choose(&self) -> Name {
        let usual = || USUAL.into_iter().find(|name| self.is_free(name)).map(Name::from);
        // Of `t2` and `t3` neither is likely, and of `f(w)` it is `w`.
        let plausible =
            || self.free.iter().find(|free| !free.looks_called && lost_power(&free.name).is_none());
        let only = || self.free.first().filter(|_| self.free.len() == 1);
        let declared = self.declared.as_ref().map(|(name, _)| name.clone());
        let written = || plausible().or_else(only).map(|free| free.name.clone());
        declared
            .or_else(|| self.implied.first().cloned())
            .or_else(usual)
            .or_else(written)
            .unwrap_or_else(|| "t".into())
    }
}

impl Scope<'_> {
    pub(super) fn range(&mut self, name: Option<&Name>, ends: [&Node; 2]) -> Result<(), Fault> {
        let (span, ends) =
            (ends[0].span.to(ends[1].span), [self.scalar(ends[0])?, self.scalar(ends[1])?]);
        if let Some(end) = ends.iter().find(|end| end.varies) {
            return Err(Fault::new(
                end.span,
                "the ends of a range must be numbers",
                "define any name in them first",
            ));
        }
        if let Some(name) = name
            && let Some((other, _)) = self.parameter.declared.replace((name.clone(), span))
            && other != *name
        {
            let message = format!("both {} and {} have a range", quoted(&other), quoted(name));
            return Err(Fault::new(
                span,
                message,
                "a curve has one parameter; write the other in terms of it",
            ));
        }
        self.parameter.range = Some(ends);
        Ok(())
    }

    pub(super) fn finish(self, coordinates: Vec<Term>) -> Result<Model, Fault> {
        self.check_names(coordinates.len())?;
        let mut parameter = self.parameter.choose();
        if let Some(free) = self.parameter.free.iter().find(|free| free.name != parameter) {
            return Err(self.no_value(free, &parameter));
        }
        // A function's own parameter may hide a defined name.
        while self.helpers.iter().any(|(name, _)| *name == parameter) {
            parameter = format!("{parameter}0").into();
        }
        let range = self.parameter.range.filter(|ends| !ends.iter().any(is_infinite));
        Ok(Model { helpers: self.helpers, coordinates, parameter, range })
    }

    fn check_names(&self, dimension: usize) -> Result<(), Fault> {
        let has_value = |name: &str| self.definition(name).is_some();
        if let Some(free) = self.parameter.free.iter().find(|free| has_value(&free.name)) {
            return Err(used_too_early(&free.name, free.span));
        }
        if let Some((name, span)) =
            self.parameter.declared.as_ref().filter(|(name, _)| has_value(name))
        {
            return Err(Fault::new(
                *span,
                format!("{} has both a value and a range", quoted(name)),
                "remove one of them",
            ));
        }
        match self.definitions[..self.shared]
            .iter()
            .find(|defined| defined.name.eq_ignore_ascii_case("z"))
        {
            Some(z) if dimension == 2 && !z.is_used => Err(Fault::new(
                z.span,
                "`z` stands under `let`, so it is no coordinate",
                "indent it like `x` and `y`",
            )),
            _ => Ok(()),
        }
    }

    fn no_value(&self, Free { name, span, looks_called }: &Free, parameter: &str) -> Fault {
        let is_known = |stem: &str| stem == parameter || self.definition(stem).is_some();
        if let Some((stem, digits)) = lost_power(name).filter(|(stem, _)| is_known(stem)) {
            let message = format!("a digit after {stem}: was {stem}^{digits} meant?");
            return Fault::new(*span, message, "put `^` before a power, or `*` before a factor");
        }
        if *looks_called && name.chars().count() > 2 {
            return unknown_function(name, *span);
        }
        let help = match (&**name, name.strip_suffix(parameter).filter(|stem| !stem.is_empty())) {
            ("i" | "I" | "j", _) => {
                "complex numbers are not read; give the real coordinates".into()
            }
            (_, Some(stem)) if stem.chars().count() == 1 => {
                format!("if it is a product, define `{stem}` under `let`")
            }
            _ => format!(
                "define it under `let` or with `{name} = ...;` first, since the parameter is `{parameter}`"
            ),
        };
        Fault::new(*span, format!("{} has no value", quoted(name)), help)
    }
}

pub(super) fn unknown_function(name: &str, span: Span) -> Fault {
    let help = match nearest(name, Function::names()).first() {
        Some(function) => format!("did you mean `{function}`?"),
        None => "write the coordinates with arithmetic, sin, cos, exp and their kin".into(),
    };
    Fault::new(span, format!("{} is not a function that is read", quoted(name)), help)
}

/// The `t` and `2` of a word that starts `t2`.
fn lost_power(name: &str) -> Option<(&str, &str)> {
    let (stem, rest) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    Some((stem, &rest[..rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len())]))
}

fn is_infinite(term: &Term) -> bool {
    matches!(term.form, Form::Infinity) || term.form.children().any(is_infinite)
}
