//! YAML as a tree of texts that know their places. No value is rounded to a number.

mod advice;
mod general;
mod guard;
mod rewrite;
mod simple;

use std::collections::HashSet;

use crate::diagnostic::text::{Copies, Origin, Text};
use crate::diagnostic::{Diagnostic, Fault, Span};

#[derive(Clone)]
pub(super) enum Node {
    Text(Span),
    /// The items, and a place at or before the first.
    List(Box<[Node]>, usize),
    /// The keys and values, and a place at or before the first.
    Map(Box<[(Node, Node)]>, usize),
}

/// A key, its place and its value.
pub(super) type Member<'a> = (&'a str, Span, &'a Node);

/// The documents of a file.
pub(super) fn parse(origin: Origin, mut source: String) -> Result<(Text, Vec<Node>), Diagnostic> {
    let parsed = match simple::parse(&source) {
        Some(document) => document.map(|document| (Copies::default(), vec![document])),
        None => guard::prepare(&mut source).and_then(|places| general::parse(&source, &places)),
    };
    let text = |copies| Text::of_file(origin, source, copies);
    match parsed {
        Ok((copies, documents)) => Ok((text(copies), documents)),
        Err(fault) => Err(text(Copies::default()).diagnose(&fault)),
    }
}

impl Node {
    /// The text of a scalar; of a collection, its first scalar.
    pub(super) fn span(&self) -> Span {
        match self {
            Self::Text(span) => *span,
            Self::List(items, at) => items.first().map_or(Span::new(*at, *at), Self::span),
            Self::Map(pairs, at) => {
                pairs.first().map_or(Span::new(*at, *at), |(key, _)| key.span())
            }
        }
    }

    pub(super) fn as_str<'a>(&self, text: &'a Text) -> Option<&'a str> {
        match self {
            Self::Text(span) => Some(text.get(*span).trim()),
            _ => None,
        }
    }

    /// The items of a list. Any other node is its own only item.
    pub(super) fn items(&self) -> &[Self] {
        if let Self::List(items, _) = self { items } else { std::slice::from_ref(self) }
    }

    pub(super) fn is_null(&self, text: &Text) -> bool {
        matches!(self.as_str(text), Some("" | "~" | "null" | "Null" | "NULL"))
    }

    /// The pairs of a mapping, with those of its merge keys in their place. `fold` says which keys
    /// are the same. Anything but a mapping has no pairs.
    pub(super) fn pairs<'a>(
        &'a self,
        text: &'a Text,
        fold: fn(&str) -> String,
    ) -> Result<Vec<Member<'a>>, Fault> {
        let Self::Map(written, _) = self else { return Ok(Vec::new()) };
        let mut pairs = Vec::with_capacity(written.len());
        for (key, value) in written {
            let name = key.as_str(text).ok_or_else(|| {
                Fault::new(
                    key.span(),
                    "a key must be a word",
                    "put a formula with brackets in quotes",
                )
            })?;
            pairs.push((name, key.span(), value));
        }
        if pairs.iter().all(|(name, ..)| *name != "<<") {
            return Ok(pairs);
        }
        let mut taken: HashSet<_> = pairs.iter().map(|(name, ..)| fold(name)).collect();
        let mut merged = Vec::new();
        for pair @ (name, span, value) in pairs {
            if name != "<<" {
                merged.push(pair);
                continue;
            }
            for source in value.merge_sources(span)? {
                let mut inherited = source.pairs(text, fold)?;
                inherited.retain(|(name, ..)| !taken.contains(&fold(name)));
                taken.extend(inherited.iter().map(|(name, ..)| fold(name)));
                merged.append(&mut inherited);
            }
        }
        Ok(merged)
    }

    fn merge_sources(&self, key: Span) -> Result<&[Self], Fault> {
        let sources = self.items();
        if sources.iter().all(|source| matches!(source, Self::Map(..))) {
            return Ok(sources);
        }
        Err(Fault::new(key, "`<<` merges only mappings", "write `<<: *name` for an anchor `&name`"))
    }
}
