//! Which words are names, which are functions, and which are several run together, as in `3at`.

use std::collections::{HashMap, HashSet};

use super::heads;
use crate::algebra::Function;
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::syntax::Target;
use crate::formula::token::{Kind, Name, Token, kind_at};
use crate::formula::vocabulary::{Builtin, Callee, is_constant_letter, is_greek};

/// Longer words are not split, since the search is exponential at worst.
const SPLIT_BYTES: usize = 16;

/// What the formulas of one curve say about their words, gathered before any is parsed.
#[derive(Default)]
pub(in crate::formula) struct Names {
    /// How often each word occurs.
    written: HashMap<Name, usize>,
    /// The names on the left of a definition, and the parameters there.
    declared: HashSet<Name>,
    /// The declared names that are not parameters.
    defined: HashSet<Name>,
    functions: HashSet<Name>,
    /// The names that are listed as free, or are given a value from outside.
    open: HashSet<Name>,
}

impl Names {
    /// Takes note of the words and the definitions of one text.
    pub(in crate::formula) fn collect(&mut self, tokens: &[Token]) {
        for (at, token) in tokens.iter().enumerate() {
            if let Kind::Word(name) = &token.kind {
                *self.written.entry(name.clone()).or_default() += 1;
            }
            if let Some((parameters, _)) = heads::lambda(tokens, at) {
                self.declared.extend(parameters);
            }
            let before = at.checked_sub(1).map(|at| &tokens[at].kind);
            // In `f(t) =` the brackets are no left side of their own.
            if matches!((before, &token.kind), (Some(Kind::Word(_)), Kind::Open(_))) {
                continue;
            }
            let starts = matches!(before, None | Some(Kind::Semicolon | Kind::Break));
            let found = match before {
                Some(Kind::Def) => {
                    heads::target(tokens, at).map(|(target, end)| (vec![target], end))
                }
                Some(Kind::Lambda) => None,
                _ => heads::head(tokens, at, starts),
            };
            let Some((targets, end)) = found else { continue };
            let makes_function = matches!(kind_at(tokens, end + 1), Kind::Word(word)
                if matches!(Callee::named(word), Some(Callee::Unapply | Callee::Function)));
            let takes_lambda = makes_function
                || before == Some(&Kind::Def)
                || heads::lambda(tokens, end + 1).is_some();
            for target in targets {
                if takes_lambda || !target.parameters.is_empty() {
                    self.functions.insert(target.name.clone());
                }
                self.declared.extend(target.parameters);
                self.declared.insert(target.name.clone());
                self.defined.insert(target.name);
            }
        }
    }

    /// The left side of a definition that is all of `tokens`.
    pub(in crate::formula) fn whole_target(tokens: &[Token]) -> Option<Target> {
        heads::target(tokens, 0).filter(|&(_, end)| end == tokens.len()).map(|(target, _)| target)
    }

    /// Names that are known without a definition, so that `ts` is their product.
    pub(in crate::formula) fn add_variables(&mut self, names: [&str; 2]) {
        self.declared.extend(names.map(Name::from));
        self.defined.extend(names.map(Name::from));
    }

    pub(in crate::formula) fn declare_free(&mut self, name: Name) {
        self.declared.insert(name.clone());
        self.open.insert(name);
    }

    pub(in crate::formula) fn add_given(&mut self, name: &str) {
        self.open.insert(name.into());
    }

    pub(in crate::formula) fn is_open(&self, name: &str) -> bool {
        self.open.contains(name)
    }

    /// Whether `(name, a, b)` may be a range. It is a point if the name is a constant letter
    /// that occurs nowhere else.
    pub(in crate::formula) fn may_be_parameter(&self, name: &str) -> bool {
        let is_lone_constant = is_constant_letter(name) && self.written.get(name) == Some(&1);
        Builtin::named(name).is_none() && self.unit_vector(name).is_none() && !is_lone_constant
    }

    pub(super) fn is_defined(&self, name: &str) -> bool {
        self.defined.contains(name)
    }

    pub(super) fn is_function(&self, name: &str) -> bool {
        self.functions.contains(name)
    }

    /// The axis of `i`, `j` or `k` in a text that adds multiples of them.
    pub(in crate::formula) fn unit_vector(&self, name: &str) -> Option<usize> {
        const UNITS: [&str; 3] = ["i", "j", "k"];
        let axis = UNITS.iter().position(|unit| *unit == name && !self.declared.contains(name))?;
        let is_free = |unit: &str| self.written.contains_key(unit) && !self.declared.contains(unit);
        // In `exp(i k t)` neither is a vector.
        let has_exponential =
            ["exp", "Exp", "e", "E"].iter().any(|word| self.written.contains_key(*word));
        let has_other = UNITS.into_iter().any(|other| other != name && is_free(other));
        (has_other && (is_free("j") || !has_exponential)).then_some(axis)
    }

    /// Whether the word stands for a constant: by a definition, from outside, or as a free letter.
    fn is_constant(&self, word: &str) -> bool {
        let is_free = is_constant_letter(word) && self.written.contains_key(word);
        self.defined.contains(word) || self.is_open(word) || is_free
    }

    /// The function that a word names. If `a` is a constant and the argument may vary, `acos` is
    /// none: the arccosine of t is not rational, so `a cos t` is more likely meant.
    fn function(&self, word: &str, may_vary: bool) -> Option<Function> {
        Function::spelt(word).filter(|_| !(is_inverse(word) && may_vary && self.is_constant("a")))
    }

    /// Tells functions from names, and splits words that are several.
    pub(super) fn classify(&self, tokens: Vec<Token>) -> Result<Vec<Token>, Fault> {
        let mut classified = Vec::with_capacity(tokens.len() + 1);
        for (at, token) in tokens.iter().enumerate() {
            let Kind::Word(word) = &token.kind else {
                classified.push(token.clone());
                continue;
            };
            let next = [1, 2, 3].map(|ahead| kind_at(&tokens, at + ahead));
            match self.meaning(word, next) {
                None if matches!(next[0], Kind::Open(_)) && Function::spelt(word).is_some() => {
                    return Err(inverse_or_multiple(word, token.span));
                }
                Some(Kind::Function(_))
                    if is_inverse(word) && !matches!(next[0], Kind::Open(_) | Kind::Number(_)) =>
                {
                    return Err(inverse_or_multiple(word, token.span));
                }
                Some(kind) => classified.push(Token { kind, ..token.clone() }),
                None if matches!(next[0], Kind::Open(_)) && self.is_other_function(word) => {
                    classified.push(token.clone())
                }
                None => self.push_parts(word, token, &mut classified)?,
            }
        }
        Ok(classified)
    }

    fn meaning(&self, word: &Name, next: [&Kind; 3]) -> Option<Kind> {
        let is_given = self.is_open(word) && Function::spelt(word).is_none();
        if self.declared.contains(word)
            || is_given
            || is_greek(word)
            || Builtin::named(word).is_some()
        {
            return Some(Kind::Word(word.clone()));
        }
        let callee = match next {
            // SymPy's way to make a number exact.
            [Kind::Open(_), Kind::Number(_), Kind::Close] if &**word == "S" => {
                Some(Callee::Identity)
            }
            [Kind::Open(_), ..] => Callee::named(word),
            _ => None,
        };
        let is_number = |name: &str| is_constant_letter(name) || Builtin::named(name).is_some();
        let may_vary = next.iter().any(|kind| matches!(kind, Kind::Word(name) if !is_number(name)));
        self.function(word, may_vary || !matches!(next[0], Kind::Open(_)))
            .map(Kind::Function)
            .or(callee.map(Kind::Callee))
    }

    /// Whether a word before a bracket is like `sine` or `sinc`, and not like `cost`.
    fn is_other_function(&self, word: &str) -> bool {
        let (stem, last) = word.split_at(word.char_indices().last().map_or(0, |(at, _)| at));
        let is_name =
            last == "t" || self.written.contains_key(last) || self.declared.contains(last);
        self.function(stem, true).is_some() && last.chars().all(char::is_alphabetic) && !is_name
    }

    fn push_parts(&self, word: &str, token: &Token, into: &mut Vec<Token>) -> Result<(), Fault> {
        let parts = (word.len() <= SPLIT_BYTES && word.is_ascii())
            .then(|| self.split(word, false))
            .flatten();
        // A word of nothing but parameters, such as `tt`, is more likely a name than a product.
        let is_known = |part: &&str| {
            self.is_constant(part)
                || *part == "pi"
                || self.unit_vector(part).is_some()
                || Function::spelt(part).is_some()
        };
        // The `at` of a textbook is a product, even if `a` occurs nowhere else.
        let multiple = || {
            let letter =
                word.strip_suffix('t').filter(|letter| letter.len() == 1 && *letter != "d");
            letter.filter(|letter| is_constant_letter(letter)).map(|letter| vec![letter, "t"])
        };
        let parts = parts.filter(|parts| parts.len() > 1 && parts.iter().any(is_known));
        let Some(parts) = parts.or_else(multiple) else {
            into.push(token.clone());
            return Ok(());
        };
        let mut start = token.span.start;
        for (index, part) in parts.iter().enumerate() {
            let is_verbatim = token.span.end - token.span.start == word.len();
            let span = if is_verbatim { Span::new(start, start + part.len()) } else { token.span };
            start += part.len();
            let kind = match Function::spelt(part).filter(|_| !self.declared.contains(*part)) {
                Some(function) => Kind::Function(function),
                None if !part.starts_with(|c: char| c.is_ascii_digit()) => {
                    Kind::Word((*part).into())
                }
                None if parts[index - 1].eq_ignore_ascii_case("sqrt") => {
                    Kind::Number((*part).into())
                }
                None => return Err(power_or_multiple(word, parts[index - 1], part, token.span)),
            };
            into.push(Token { kind, span, spaced: token.spaced && index == 0, tex: false });
        }
        Ok(())
    }

    /// The word as known parts, the longest first. Any letter or number may follow a function.
    fn split<'a>(&self, word: &'a str, follows_function: bool) -> Option<Vec<&'a str>> {
        if word.is_empty() {
            return Some(Vec::new());
        }
        (1..=word.len()).rev().find_map(|length| {
            let (part, rest) = word.split_at(length);
            let is_function = self.function(part, true).is_some();
            let is_number = part.bytes().all(|byte| byte.is_ascii_digit());
            let is_name = self.declared.contains(part)
                || self.is_open(part)
                || ["t", "pi", "theta", "phi"].contains(&part)
                || (length == 1 && self.written.contains_key(part))
                || self.unit_vector(part).is_some();
            let fits = is_function || is_name || (follows_function && (is_number || length == 1));
            let mut parts = fits.then(|| self.split(rest, is_function || is_number))??;
            parts.insert(0, part);
            Some(parts)
        })
    }
}

/// Whether the word is `acos` or its like.
fn is_inverse(word: &str) -> bool {
    word.strip_prefix('a').and_then(Function::spelt).is_some()
}

fn power_or_multiple(word: &str, function: &str, number: &str, span: Span) -> Fault {
    Fault::new(
        span,
        format!("{} is ambiguous: {number} may be a power or a multiple", quoted(word)),
        format!("write `{function}({number}t)` or `{function}(t)^{number}`"),
    )
}

fn inverse_or_multiple(word: &str, span: Span) -> Fault {
    Fault::new(
        span,
        format!("{} is ambiguous: it may be an inverse function or a product", quoted(word)),
        format!("write `a*{0}` or `arc{0}`", &word[1..]),
    )
}
