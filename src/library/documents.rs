//! The top level of a YAML library: which entries its documents hold.

use std::collections::HashMap;
use std::sync::Arc;

use super::entry::{Content, Entry, Library, Loaded};
use super::fields::{self, FORMULA_KEYS, Fields};
use super::keys::{Field, sort_fields, unknown_key, words};
use super::limits::{self, CURVES};
use super::yaml::{Member, Node};
use crate::diagnostic::suggest::nearest;
use crate::diagnostic::text::Text;
use crate::diagnostic::{Fault, Span, quoted};

/// The version of the library format that this program reads.
const FORMAT: u64 = 1;
const KEYS: [&str; 4] = ["curves", "title", "description", "format"];
pub(super) const EXAMPLE: &str =
    "write `curves:` and under it `- {name: cubic, x: t, y: t^2, z: t^3}`";

/// A file can hold millions of unknown keys, and the first warnings are enough to mend it.
const MOST_WARNINGS: usize = 100;

pub(super) fn read(text: &Arc<Text>, documents: &[Node]) -> Result<Loaded, Fault> {
    let has_anchors = text.buffer().contains('&');
    let mut collector =
        EntryCollector { text, has_anchors, loaded: Loaded::default(), names: HashMap::new() };
    documents.iter().try_for_each(|document| collector.document(document))?;
    Ok(collector.loaded)
}

struct EntryCollector<'a> {
    text: &'a Arc<Text>,
    has_anchors: bool,
    loaded: Loaded,
    /// The place of each name so far.
    names: HashMap<&'a str, Span>,
}

impl EntryCollector<'_> {
    fn document(&mut self, document: &Node) -> Result<(), Fault> {
        match document {
            _ if document.is_null(self.text) => Ok(()),
            Node::Text(span) => {
                let is_table = self.text.get(*span).bytes().filter(u8::is_ascii_digit).count()
                    > span.end.saturating_sub(span.start) / 4;
                let help = if is_table {
                    "for a table of points along a curve, add --samples"
                } else {
                    EXAMPLE
                };
                Err(Fault::new(*span, "this is neither a library nor a curve", help))
            }
            Node::List(..) => self.curves(&Library::new(self.text, None, None), document),
            Node::Map(..) => self.mapping(document),
        }
    }

    fn mapping(&mut self, document: &Node) -> Result<(), Fault> {
        let text = &**self.text;
        let pairs = document.pairs(text, str::to_lowercase)?;
        let mut others = Vec::new();
        let ([curves, title, description, format], outcome) =
            sort_fields(&pairs, KEYS, text, |pair| {
                others.push(pair);
                Ok(())
            });
        check_format(format, text)?;
        outcome?;
        let library = Library::new(self.text, words(title, text)?, words(description, text)?);
        if curves.is_none() && others.iter().any(|&pair| defines_curve(pair)) {
            return self.add(&library, document.span(), fields::read(document, text, &KEYS), true);
        }
        for pair in others {
            self.other_key(pair, curves.is_some())?;
        }
        curves.map_or(Ok(()), |(_, curves)| self.curves(&library, curves))
    }

    /// A key beside `curves`. It may hold an anchor; it must not be a curve or part of one.
    fn other_key(
        &mut self,
        pair @ (name, span, value): Member<'_>,
        has_curves: bool,
    ) -> Result<(), Fault> {
        let rest = self.text.buffer()[span.end..].trim_start_matches([':', ' ', '"', '\'']);
        if rest.starts_with('&') || name.starts_with(['.', '_']) || name.starts_with("x-") {
            return Ok(());
        }
        if has_curves && fields::shapes_a_curve(name) {
            let message = format!("{} stands outside any curve", quoted(name));
            return Err(Fault::new(span, message, "indent it like the other keys of its curve"));
        }
        let fault = unknown_key(pair, &KEYS, self.text);
        if !has_curves || !nearest(name, KEYS.into_iter()).is_empty() {
            return Err(fault);
        }
        let may_hold_anchors = self.has_anchors && !matches!(value, Node::Text(_));
        if !may_hold_anchors && self.loaded.warnings.len() < MOST_WARNINGS {
            self.loaded.warnings.push(self.text.diagnose(&fault).into_warning());
        }
        Ok(())
    }

    fn curves(&mut self, library: &Arc<Library>, curves: &Node) -> Result<(), Fault> {
        let text = &**self.text;
        let pairs = curves.pairs(text, str::to_owned)?;
        match curves {
            _ if curves.is_null(text) => {}
            Node::List(items, _) => {
                self.names.reserve(items.len().min(CURVES));
                for item in items {
                    self.add(library, item.span(), fields::read(item, text, &[]), false)?;
                }
            }
            Node::Map(..) if !pairs.iter().any(|&pair| defines_curve(pair)) => {
                for (name, span, item) in pairs {
                    let mut fields = fields::read(item, text, &[]);
                    fields.name.get_or_insert_with(|| (name.to_owned(), span));
                    self.add(library, span, fields, false)?;
                }
            }
            _ => self.add(library, curves.span(), fields::read(curves, text, &[]), false)?,
        }
        Ok(())
    }

    fn add(
        &mut self,
        library: &Arc<Library>,
        place: Span,
        Fields { name, about, mut recipe }: Fields,
        is_alone: bool,
    ) -> Result<(), Fault> {
        let count = self.loaded.entries.len();
        if count == CURVES {
            return Err(limits::curves_in_file(place));
        }
        let name = match name {
            Some((name, span)) => {
                recipe = self.claim_name(span).and(recipe);
                name
            }
            None if is_alone && count == 0 => self.text.stem(),
            None => format!("{}-{}", self.text.stem(), count + 1),
        };
        let content = recipe.map(Box::new).map(Content::Formulas);
        self.loaded.entries.push(Entry::new(library, name, place, about, content));
        Ok(())
    }

    fn claim_name(&mut self, span: Span) -> Result<(), Fault> {
        let name = self.text.get(span).trim();
        let Some(first) = self.names.insert(name, span) else { return Ok(()) };
        let line = self.text.line(first);
        let message =
            format!("duplicate name {}: the curve on line {line} has it too", quoted(name));
        Err(Fault::new(span, message, "rename one of them"))
    }
}

/// Whether a key shows that its mapping is a curve. `curve` over a list of mappings is a slip for
/// `curves`.
fn defines_curve((name, _, value): Member<'_>) -> bool {
    let lists_curves =
        matches!(value, Node::List(items, _) if matches!(items.first(), Some(Node::Map(..))));
    let is_key = |key: &&str| key.eq_ignore_ascii_case(name);
    FORMULA_KEYS.iter().any(is_key) && !(lists_curves && is_key(&"curve"))
}

fn check_format(format: Field<'_>, text: &Text) -> Result<(), Fault> {
    let Some((key, value)) = format else { return Ok(()) };
    match value.as_str(text).and_then(|version| version.parse::<u64>().ok()) {
        Some(FORMAT) => Ok(()),
        Some(later) if later > FORMAT => Err(Fault::new(
            value.span(),
            format!("this library is in format {later}, and this program reads format {FORMAT}"),
            "install a newer curvesym",
        )),
        _ => Err(Fault::new(key, "`format` is not a version", format!("write `format: {FORMAT}`"))),
    }
}
