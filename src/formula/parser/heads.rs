//! The left sides of definitions. They are found by looking ahead, since `f(t)` reads as a product
//! until the `=` after it is seen.

use crate::algebra::Function;
use crate::formula::syntax::Target;
use crate::formula::token::{Kind, Name, Token, kind_at};

/// More names than this are no left side, which keeps looking ahead linear.
const NAMES: usize = 16;

/// The targets of a definition that starts at `at`, and the place of its `=` or `:`. `a, b = …`
/// and `[a, b]: …` count only if `may_be_bare`.
pub(super) fn head(tokens: &[Token], at: usize, may_be_bare: bool) -> Option<(Vec<Target>, usize)> {
    let is_bracketed = matches!(kind_at(tokens, at), Kind::Open(_));
    let mut at = at + usize::from(is_bracketed);
    let mut targets = Vec::new();
    loop {
        let (target, next) = target(tokens, at).filter(|_| targets.len() < NAMES)?;
        // In `t, sin(t), t = 0..1` the formulas are no targets.
        let is_taken =
            |other: &Target| other.name == target.name || other.parameters.contains(&target.name);
        let is_function =
            |other: &Target| !other.parameters.is_empty() && Function::spelt(&other.name).is_some();
        if targets.iter().any(|other| is_taken(other) || is_function(other) || is_function(&target))
        {
            return None;
        }
        targets.push(target);
        at = next + 1;
        match kind_at(tokens, next) {
            Kind::Comma if is_bracketed || may_be_bare => {}
            Kind::Semicolon | Kind::Break if is_bracketed => {}
            Kind::Close if is_bracketed => {
                return match kind_at(tokens, at) {
                    Kind::Assign => true,
                    Kind::Colon => may_be_bare && targets.len() > 1,
                    _ => false,
                }
                .then_some((targets, at));
            }
            Kind::Assign if !is_bracketed => return Some((targets, next)),
            Kind::Colon if !is_bracketed && targets.len() == 1 => return Some((targets, next)),
            _ => return None,
        }
    }
}

/// `a` or `f(t)` at `at`, and the place after it.
pub(super) fn target(tokens: &[Token], at: usize) -> Option<(Target, usize)> {
    let Kind::Word(name) = kind_at(tokens, at) else { return None };
    let (parameters, next) = bracketed_names(tokens, at + 1).unwrap_or((Vec::new(), at + 1));
    Some((Target { name: name.clone(), span: tokens[at].span, parameters }, next))
}

/// The parameters of a function without a name that starts at `at`, and the place of its body.
pub(super) fn lambda(tokens: &[Token], at: usize) -> Option<(Vec<Name>, usize)> {
    match (kind_at(tokens, at), kind_at(tokens, at + 1)) {
        (Kind::Lambda, Kind::Open(_)) => bracketed_names(tokens, at + 1),
        (Kind::Lambda, _) => names(tokens, at + 1, &Kind::Colon),
        (Kind::Word(name), Kind::Arrow) => Some((vec![name.clone()], at + 2)),
        _ => {
            let (names, arrow) = bracketed_names(tokens, at)?;
            (kind_at(tokens, arrow) == &Kind::Arrow).then_some((names, arrow + 1))
        }
    }
}

fn bracketed_names(tokens: &[Token], at: usize) -> Option<(Vec<Name>, usize)> {
    matches!(kind_at(tokens, at), Kind::Open(_)).then(|| names(tokens, at + 1, &Kind::Close))?
}

/// Names with commas between them up to `end`, and the place after that.
fn names(tokens: &[Token], mut at: usize, end: &Kind) -> Option<(Vec<Name>, usize)> {
    let mut names = Vec::new();
    while let Kind::Word(name) = kind_at(tokens, at) {
        names.push(name.clone());
        match kind_at(tokens, at + 1) {
            Kind::Comma if names.len() < NAMES => at += 2,
            kind => return (kind == end).then_some((names, at + 2)),
        }
    }
    None
}
