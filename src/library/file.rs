//! The top level of a library file: which entries it holds.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::decode::{decode, tidy};
use super::entry::{Entry, Library};
use super::fields::{self, About, Field, sort_fields, unknown_key, words};
use super::yaml::{self, Node, Pair};
use crate::diagnostic::suggest::nearest;
use crate::diagnostic::text::{Copies, Text};
use crate::diagnostic::{Diagnostic, Fault, Span, quoted};
use crate::formula::{Body, Input, Recipe, one_line, understand};

/// The version of the library format that this program reads.
const FORMAT: u64 = 1;
const KEYS: [&str; 4] = ["curves", "title", "description", "format"];
const EXAMPLE: &str = "write `curves:` and under it `- {name: cubic, x: t, y: t^2, z: t^3}`";

/// Where the bytes of a library came from.
pub(super) struct Origin<'a> {
    /// The name for messages.
    pub(super) label: &'a str,
    pub(super) path: Option<&'a Path>,
}

#[derive(Debug, Default)]
pub(crate) struct Loaded {
    pub(crate) entries: Vec<Entry>,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// Reads a file, which must hold a curve.
pub(super) fn read(origin: &Origin<'_>, bytes: Vec<u8>) -> Result<Loaded, Diagnostic> {
    let (loaded, text) = read_any(origin, bytes)?;
    if !loaded.entries.is_empty() {
        return Ok(loaded);
    }
    let message = match text.buffer().trim() {
        "" => "the file is empty",
        _ => "the library is empty: it holds no curves",
    };
    Err(text.diagnose(&Fault::new(Span::default(), message, EXAMPLE)))
}

pub(super) fn read_any(
    origin: &Origin<'_>,
    bytes: Vec<u8>,
) -> Result<(Loaded, Arc<Text>), Diagnostic> {
    let source = tidy(decode(bytes).text);
    let whole = Span::new(0, source.len());
    let (text, documents) = if is_bare_formula(&source) {
        let text = Text::new(Some(origin.label.to_owned()), source, Copies::default());
        (text, None)
    } else {
        let (text, documents) = yaml::parse(origin.label, source)?;
        (text, Some(documents))
    };
    let text = Arc::new(text);
    let mut file = File { origin, text: &text, loaded: Loaded::default(), names: HashMap::new() };
    match &documents {
        Some(documents) => {
            let outcome = documents.iter().try_for_each(|document| file.document(document));
            outcome.map_err(|fault| text.diagnose(&fault))?;
        }
        None => {
            let recipe = Ok(Recipe::of(Body::Curve(Input::Formula(whole))));
            file.add(&file.library(None, None), whole, (About::default(), recipe), true);
        }
    }
    let loaded = file.loaded;
    Ok((loaded, text))
}

/// One line that means the same as a pasted block, which may also be an entry of a library.
pub(crate) fn pasted_curve(pasted: &str) -> String {
    let as_entry = || {
        let loaded = read(&Origin { label: "", path: None }, pasted.into()).ok()?;
        let [entry] = &loaded.entries[..] else { return None };
        entry.understood().map(|_| entry.text())
    };
    understand(pasted).err().and_then(|_| as_entry()).unwrap_or_else(|| one_line(pasted))
}

/// Whether the text is what `-e` takes, with no YAML around it.
fn is_bare_formula(source: &str) -> bool {
    let is_yaml = |line: &str| line.starts_with("- ") || line.contains(": ") || line.ends_with(':');
    !source.lines().any(is_yaml) && understand(source).is_ok()
}

struct File<'a> {
    origin: &'a Origin<'a>,
    text: &'a Arc<Text>,
    loaded: Loaded,
    /// The place of each name so far.
    names: HashMap<&'a str, Span>,
}

impl File<'_> {
    fn stem(&self) -> String {
        let stem = Path::new(self.origin.label).file_stem().unwrap_or_default();
        stem.to_string_lossy().into_owned()
    }

    fn library(&self, title: Option<String>, description: Option<String>) -> Arc<Library> {
        let (name, path) =
            (title.unwrap_or_else(|| self.stem()), self.origin.path.map(PathBuf::from));
        Arc::new(Library { name, description, path, text: Arc::clone(self.text) })
    }

    fn document(&mut self, document: &Node) -> Result<(), Fault> {
        match document {
            _ if document.is_null(self.text) => Ok(()),
            Node::Text(span) => {
                Err(Fault::new(*span, "this is neither a library nor a curve", EXAMPLE))
            }
            Node::List(..) => self.curves(&self.library(None, None), document),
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
        let library = self.library(words(title, text)?, words(description, text)?);
        if curves.is_none() && others.iter().any(|&pair| defines_curve(pair)) {
            self.add(&library, document.span(), fields::read(document, text, &KEYS), true);
            return Ok(());
        }
        for pair in others {
            self.other_key(pair, curves.is_some())?;
        }
        curves.map_or(Ok(()), |(_, curves)| self.curves(&library, curves))
    }

    /// A key beside `curves`. It may hold an anchor; it must not be a curve or part of one.
    fn other_key(
        &mut self,
        pair @ (name, span, value): Pair<'_>,
        has_curves: bool,
    ) -> Result<(), Fault> {
        let rest = self.text.buffer()[span.end..].trim_start_matches([':', ' ', '"', '\'']);
        if rest.starts_with('&') || name.starts_with(['.', '_']) || name.starts_with("x-") {
            return Ok(());
        }
        if has_curves && fields::KEYS[1..8].iter().any(|key| key.eq_ignore_ascii_case(name)) {
            let message = format!("{} stands outside any curve", quoted(name));
            return Err(Fault::new(span, message, "indent it like the other keys of its curve"));
        }
        let fault = unknown_key(pair, &KEYS, self.text);
        if !has_curves || !nearest(name, KEYS.into_iter()).is_empty() {
            return Err(fault);
        }
        if !matches!(value, Node::Map(..) | Node::List(..)) || !self.text.buffer().contains('&') {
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
                self.names.reserve(items.len());
                for item in items {
                    self.add(library, item.span(), fields::read(item, text, &[]), false);
                }
            }
            Node::Map(..) if !pairs.iter().any(|&pair| defines_curve(pair)) => {
                for (name, span, item) in pairs {
                    let (mut about, recipe) = fields::read(item, text, &[]);
                    about.name.get_or_insert_with(|| (name.to_owned(), span));
                    self.add(library, span, (about, recipe), false);
                }
            }
            _ => self.add(library, curves.span(), fields::read(curves, text, &[]), false),
        }
        Ok(())
    }

    fn add(
        &mut self,
        library: &Arc<Library>,
        place: Span,
        read: (About, Result<Recipe, Fault>),
        is_alone: bool,
    ) {
        let (mut about, mut recipe) = read;
        let count = self.loaded.entries.len();
        let name = match about.name.take() {
            Some((name, span)) => {
                recipe = self.claim(span).and(recipe);
                name
            }
            None if is_alone && count == 0 => self.stem(),
            None => format!("{}-{}", self.stem(), count + 1),
        };
        self.loaded.entries.push(Entry::new(Arc::clone(library), name, place, about, recipe));
    }

    fn claim(&mut self, span: Span) -> Result<(), Fault> {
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
fn defines_curve((name, _, value): Pair<'_>) -> bool {
    let lists_curves =
        matches!(value, Node::List(items, _) if matches!(items.first(), Some(Node::Map(..))));
    let is_key = |key: &&str| key.eq_ignore_ascii_case(name);
    fields::KEYS[1..6].iter().any(is_key) && !(lists_curves && is_key(&"curve"))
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
