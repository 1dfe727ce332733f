//! A curve of a library, not yet evaluated.

use std::borrow::Cow;
use std::path::Path;
use std::sync::Arc;

use crate::curve::{Understood, path};
use crate::diagnostic::text::Text;
use crate::diagnostic::{Diagnostic, Fault, Location, Span, shortened};
use crate::formula::{AnyCurve, Assignment, Body, Input, Recipe};
use crate::group::Class;

/// The number of characters of a formula that serve as its name.
const NAME_CHARS: usize = 60;

/// Entries, and the warnings about their files.
#[derive(Debug, Default)]
pub(crate) struct Loaded {
    pub(crate) entries: Vec<Entry>,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// One document of a file, or the place of a typed formula.
#[derive(Debug)]
pub(crate) struct Library {
    name: String,
    description: Option<String>,
    text: Arc<Text>,
}

impl Library {
    pub(super) fn new(
        text: &Arc<Text>,
        title: Option<String>,
        description: Option<String>,
    ) -> Arc<Self> {
        let name = title.unwrap_or_else(|| text.stem());
        Arc::new(Self { name, description, text: Arc::clone(text) })
    }

    /// Its title, or else the stem of its file.
    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn description(&self) -> Option<&str> {
        self.description.as_deref()
    }

    /// Its file, unless it is built in, piped or typed.
    pub(crate) fn path(&self) -> Option<&Path> {
        self.text.path()
    }
}

/// What a library says about a curve, apart from its name and its formulas.
#[derive(Debug, Default)]
pub(super) struct About {
    pub(super) tags: Vec<String>,
    pub(super) note: Option<String>,
    pub(super) source: Option<String>,
    pub(super) expect: Option<Class>,
    pub(super) tolerance: Option<f64>,
}

#[derive(Debug)]
pub(super) enum Content {
    Formulas(Box<Recipe>),
    /// A curve of a drawing, or a table of points.
    Path(path::Path),
}

impl Content {
    /// The curve that the text at `span` gives, as after `-e`.
    pub(super) fn of_formula(span: Span) -> Self {
        Self::Formulas(Recipe::of(Body::Curve(Input::Formula(span))).into())
    }
}

/// A named curve whose formulas are read on demand. Cloning it is cheap. Its strings are the user's
/// own, control characters included.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    written: Arc<Written>,
    overrides: Option<Arc<Overrides>>,
}

/// An entry as it stands in its library.
#[derive(Debug)]
struct Written {
    library: Arc<Library>,
    name: String,
    place: Span,
    about: About,
    content: Result<Content, Fault>,
}

/// What the command line or the explorer has changed about an entry.
#[derive(Clone, Debug, Default)]
struct Overrides {
    name: Option<String>,
    values: Vec<Assignment>,
    tolerance: Option<f64>,
}

impl Entry {
    pub(super) fn new(
        library: &Arc<Library>,
        name: String,
        place: Span,
        about: About,
        content: Result<Content, Fault>,
    ) -> Self {
        let written = Written { library: Arc::clone(library), name, place, about, content };
        Self { written: Arc::new(written), overrides: None }
    }

    /// A typed curve, named by its text.
    pub(crate) fn from_formula(text: &str) -> Self {
        Self::typed(text, Ok(Content::of_formula(Span::new(0, text.len()))))
    }

    pub(super) fn typed(text: &str, content: Result<Content, Fault>) -> Self {
        let words: Vec<_> = text.split_whitespace().take(NAME_CHARS).collect();
        let name = shortened(&words.join(" "), NAME_CHARS);
        let library =
            Library::new(&Arc::new(Text::of_formula(text)), Some("Formulas".into()), None);
        Self::new(&library, name, Span::default(), About::default(), content)
    }

    pub(crate) fn named(name: &str, text: &str) -> Self {
        Self::from_formula(text).with_name(name.to_owned())
    }

    pub(super) fn with_name(&self, name: String) -> Self {
        self.changed(|overrides| overrides.name = Some(name))
    }

    /// The entry with these values for its free constants, in place of any that it had.
    pub(super) fn with_values(&self, values: Vec<Assignment>) -> Self {
        self.changed(|overrides| overrides.values = values)
    }

    /// The entry with a value for one free constant. `None`, like a value that cannot be read,
    /// leaves the constant free.
    pub(crate) fn with_value(&self, name: &str, value: Option<&str>) -> Self {
        self.changed(|overrides| {
            overrides.values.retain(|given| given.name() != name);
            overrides.values.extend(value.and_then(|value| Assignment::new(name, value).ok()));
        })
    }

    /// The entry, measured at this tolerance. `None` returns to what its library says.
    pub(crate) fn with_tolerance(&self, tolerance: Option<f64>) -> Self {
        self.changed(|overrides| overrides.tolerance = tolerance)
    }

    fn changed(&self, change: impl FnOnce(&mut Overrides)) -> Self {
        let mut overrides = self.overrides.as_deref().cloned().unwrap_or_default();
        change(&mut overrides);
        Self { written: Arc::clone(&self.written), overrides: Some(Arc::new(overrides)) }
    }

    pub(crate) fn name(&self) -> &str {
        let renamed = self.overrides.as_ref().and_then(|overrides| overrides.name.as_deref());
        renamed.unwrap_or(&self.written.name)
    }

    pub(crate) fn values(&self) -> &[Assignment] {
        self.overrides.as_ref().map_or(&[], |overrides| &overrides.values)
    }

    /// The value that a free constant was given.
    pub(crate) fn value(&self, name: &str) -> Option<&str> {
        self.values().iter().find(|given| given.name() == name).map(Assignment::value)
    }

    /// The tolerance that was asked for. With one, even an exact curve is measured.
    pub(crate) fn tolerance(&self) -> Option<f64> {
        let overridden = self.overrides.as_ref().and_then(|overrides| overrides.tolerance);
        overridden.or(self.written.about.tolerance)
    }

    /// The expected answer. It holds for the curve as written, so not for particular values of the
    /// free constants, nor at another tolerance than one that the library states.
    pub(crate) fn expect(&self) -> Option<Class> {
        let About { expect, tolerance, .. } = &self.written.about;
        let has_own_tolerance = tolerance.is_none() || *tolerance == self.tolerance();
        expect.filter(|_| self.values().is_empty() && has_own_tolerance)
    }

    pub(crate) fn tags(&self) -> &[String] {
        &self.written.about.tags
    }

    pub(crate) fn note(&self) -> Option<&str> {
        self.written.about.note.as_deref()
    }

    pub(crate) fn source(&self) -> Option<&str> {
        self.written.about.source.as_deref()
    }

    /// Whether it is a curve of a drawing or a table of points.
    pub(super) fn is_path(&self) -> bool {
        matches!(self.written.content, Ok(Content::Path(_)))
    }

    pub(crate) fn library(&self) -> &Library {
        &self.written.library
    }

    /// `file:line`, for an entry of a file.
    pub(crate) fn place(&self) -> Option<String> {
        self.library().text.place(self.written.place)
    }

    /// Where an editor finds the entry, unless it is built in, piped or typed.
    pub(crate) fn location(&self) -> Option<Location> {
        self.library().text.location(self.written.place)
    }

    /// Evaluates the formulas. Each call does so anew, and can be cancelled.
    pub(crate) fn read_any(&self) -> Result<AnyCurve, Diagnostic> {
        let text = &self.library().text;
        match self.written.content.as_ref().map_err(|fault| text.diagnose(fault))? {
            Content::Path(path) => Ok(AnyCurve::Inexact(path.clone())),
            Content::Formulas(recipe) => self
                .with_given_values(recipe)
                .read_any(text.buffer())
                .map_err(|fault| text.diagnose(&fault)),
        }
    }

    /// How the formulas were understood, unless their syntax or names are at fault.
    pub(crate) fn understood(&self) -> Option<Understood> {
        match self.written.content.as_ref().ok()? {
            Content::Path(path) => Some(Understood::of_sentence(path.description().into())),
            Content::Formulas(recipe) => {
                self.with_given_values(recipe).understand(self.buffer()).ok()
            }
        }
    }

    /// One line that reads as the same curve, in the user's own spelling where that is possible.
    /// It is empty if the entry has no formulas.
    pub(crate) fn text(&self) -> String {
        match &self.written.content {
            Ok(Content::Formulas(recipe)) => self.with_given_values(recipe).to_line(self.buffer()),
            _ => String::new(),
        }
    }

    /// The text that the recipe's spans point into.
    fn buffer(&self) -> &str {
        self.library().text.buffer()
    }

    fn with_given_values<'a>(&self, recipe: &'a Recipe) -> Cow<'a, Recipe> {
        match self.values() {
            [] => Cow::Borrowed(recipe),
            values => Cow::Owned(Recipe { values: values.to_vec(), ..recipe.clone() }),
        }
    }
}
