//! The names that a text does not define: one is the parameter, and the others are constants.

use std::collections::HashMap;

use crate::diagnostic::suggest::nearest;
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::token::Name;
use crate::formula::vocabulary::{FUNCTIONS, PARAMETERS, is_greek};

#[derive(Default)]
pub(super) struct Unknowns {
    /// In the order of their first use.
    pub(super) all: Vec<Unknown>,
    index: HashMap<Name, usize>,
    /// The parameter of the first function that is used without arguments, as in `plot(f, g)`.
    pub(super) implied: Option<Name>,
    /// The name that a range is given for.
    pub(super) with_range: Option<(Name, Span)>,
}

pub(super) struct Unknown {
    pub(super) name: Name,
    pub(super) span: Span,
    /// Whether it was taken for a constant. Every other one must be the parameter.
    pub(super) is_constant: bool,
    pub(super) looks_called: bool,
    /// Whether it stands inside a sine or its kin.
    pub(super) is_angle: bool,
}

impl Unknowns {
    pub(super) fn note(&mut self, unknown: Unknown) {
        let index = *self.index.entry(unknown.name.clone()).or_insert(self.all.len());
        match self.all.get_mut(index) {
            Some(known) => known.is_angle |= unknown.is_angle,
            None => self.all.push(unknown),
        }
    }

    pub(super) fn get(&self, name: &str) -> Option<&Unknown> {
        self.index.get(name).map(|&index| &self.all[index])
    }

    pub(super) fn is_constant(&self, name: &str) -> bool {
        self.get(name).is_some_and(|unknown| unknown.is_constant)
    }

    pub(super) fn is_variable(&self, name: &str) -> bool {
        self.get(name).is_some_and(|unknown| !unknown.is_constant)
    }

    fn variables(&self) -> impl Iterator<Item = &Unknown> {
        self.all.iter().filter(|unknown| !unknown.is_constant)
    }

    pub(super) fn parameter(&self) -> Name {
        let usual = || PARAMETERS.into_iter().find(|name| self.is_variable(name)).map(Name::from);
        // A name that is called, or that may have lost a `^` as `tt2` may, is no likely parameter.
        let is_likely =
            |unknown: &&Unknown| !unknown.looks_called && lost_power(&unknown.name).is_none();
        let only = || self.variables().next().filter(|_| self.variables().count() == 1);
        let written = || self.variables().find(is_likely).or_else(only);
        let with_range = self.with_range.as_ref().map(|(name, _)| name.clone());
        let found = with_range.or_else(|| self.implied.clone()).or_else(usual);
        found
            .or_else(|| written().map(|unknown| unknown.name.clone()))
            .unwrap_or_else(|| "t".into())
    }

    pub(super) fn has_parameter(&self) -> bool {
        self.implied.is_some() || self.variables().next().is_some()
    }

    /// The name that was taken for a constant, but must be the parameter since it has a range or
    /// since nothing else varies. Of several, one may stand out as an angle or as Greek.
    pub(super) fn mistaken_constant(&self, only_angles: bool) -> Option<Name> {
        if let Some((name, _)) = &self.with_range {
            return self.is_constant(name).then(|| name.clone());
        }
        let tests: [fn(&Unknown) -> bool; 4] = [
            |unknown| PARAMETERS.contains(&&*unknown.name),
            |unknown| unknown.is_angle && !matches!(&*unknown.name, "i" | "I"),
            |unknown| is_greek(&unknown.name),
            |_| true,
        ];
        let tests = &tests[..if only_angles { 2 } else { 4 }];
        tests.iter().filter(|_| !self.has_parameter()).find_map(|test| {
            let mut passing = self.all.iter().filter(|unknown| test(unknown));
            passing.next().filter(|_| passing.next().is_none()).map(|unknown| unknown.name.clone())
        })
    }
}

/// The refusal of a name that is neither the parameter nor a free constant.
pub(super) fn name_without_value(unknown: &Unknown, parameter: &str) -> Fault {
    let Unknown { name, span, looks_called, .. } = unknown;
    if *looks_called && name.chars().count() > 2 {
        return unknown_function(name, *span);
    }
    let ways = format!("`{name} = ...;` or `--let {name}=...`, or list it under `free`");
    let after_letter = &name[name.ceil_char_boundary(1)..];
    if PARAMETERS.contains(&&**name) {
        let message = format!("both `{parameter}` and `{name}` look like parameters");
        return Fault::new(
            *span,
            message,
            format!("a curve has one; give `{name}` a value with {ways}"),
        );
    }
    let help = if after_letter == parameter && !name.starts_with(parameter)
        || FUNCTIONS.iter().any(|function| after_letter.starts_with(function))
    {
        "if it is a product, put a space or `*` after its first letter".into()
    } else {
        format!("the parameter is `{parameter}`; give it one with {ways}")
    };
    Fault::new(*span, format!("{} has no value", quoted(name)), help)
}

pub(super) fn unknown_function(name: &str, span: Span) -> Fault {
    let help = match nearest(name, FUNCTIONS.into_iter()).first() {
        Some(function) => format!("did you mean `{function}`?"),
        None => "write the coordinates with arithmetic, sin, cos, exp and their kin".into(),
    };
    Fault::new(span, format!("{} is not a function that is read", quoted(name)), help)
}

/// The `t` and `2` of a word that starts `t2`.
pub(super) fn lost_power(name: &str) -> Option<(&str, &str)> {
    let (stem, rest) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    Some((stem, &rest[..rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len())]))
}
