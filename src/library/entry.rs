//! A curve of a library, not yet evaluated.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::expect::Expect;
use super::fields::About;
use crate::curve::Understood;
use crate::diagnostic::text::Text;
use crate::diagnostic::{Diagnostic, Fault, Span, shortened};
use crate::formula::{Body, Input, Reading, Recipe};

/// The characters of a formula that serve as its name.
const NAME_CHARS: usize = 60;

/// One document of a file, or the place of a typed formula.
#[derive(Debug)]
pub(crate) struct Library {
    pub(super) name: String,
    pub(super) description: Option<String>,
    pub(super) path: Option<PathBuf>,
    pub(super) text: Arc<Text>,
}

impl Library {
    /// Its title, or else the stem of its file.
    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn description(&self) -> Option<&str> {
        self.description.as_deref()
    }

    /// Its file, unless it is built in, piped or typed.
    pub(crate) fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }
}

/// A named curve whose formulas are read on demand. Cloning it is cheap. Its strings are the user's
/// own, control characters included.
#[derive(Clone, Debug)]
pub(crate) struct Entry(Arc<Data>);

#[derive(Debug)]
struct Data {
    library: Arc<Library>,
    name: String,
    place: Span,
    about: About,
    recipe: Result<Recipe, Fault>,
}

impl Entry {
    pub(super) fn new(
        library: Arc<Library>,
        name: String,
        place: Span,
        about: About,
        recipe: Result<Recipe, Fault>,
    ) -> Self {
        Self(Arc::new(Data { library, name, place, about, recipe }))
    }

    /// A typed curve, named by its text.
    pub(crate) fn from_formula(text: &str) -> Self {
        let words: Vec<_> = text.split_whitespace().take(NAME_CHARS).collect();
        Self::named(&shortened(&words.join(" "), NAME_CHARS), text)
    }

    pub(crate) fn named(name: &str, text: &str) -> Self {
        let whole = Span::new(0, text.len());
        let text = Arc::new(Text::of_formula(text));
        let library = Library { name: "Formulas".into(), description: None, path: None, text };
        let recipe = Recipe::of(Body::Curve(Input::Formula(whole)));
        Self::new(Arc::new(library), name.to_owned(), whole, About::default(), Ok(recipe))
    }

    pub(crate) fn name(&self) -> &str {
        &self.0.name
    }

    pub(crate) fn tags(&self) -> &[String] {
        &self.0.about.tags
    }

    pub(crate) fn note(&self) -> Option<&str> {
        self.0.about.note.as_deref()
    }

    pub(crate) fn source(&self) -> Option<&str> {
        self.0.about.source.as_deref()
    }

    pub(crate) fn expect(&self) -> Option<&Expect> {
        self.0.about.expect.as_ref()
    }

    pub(crate) fn library(&self) -> &Library {
        &self.0.library
    }

    /// `file:line`, for an entry of a file.
    pub(crate) fn place(&self) -> Option<String> {
        self.library().text.place(self.0.place)
    }

    /// Evaluates the formulas, anew at each call and cancellably.
    pub(crate) fn read(&self) -> Result<Reading, Diagnostic> {
        let text = &self.library().text;
        let recipe = self.0.recipe.as_ref().map_err(|fault| text.diagnose(fault))?;
        recipe.read(text.buffer()).map_err(|fault| text.diagnose(&fault))
    }

    /// How the formulas were understood, unless their syntax or names are at fault.
    pub(crate) fn understood(&self) -> Option<Understood> {
        self.0.recipe.as_ref().ok()?.understand(self.library().text.buffer()).ok()
    }

    /// One line that reads as the same curve, in the user's own spelling where that is possible.
    pub(crate) fn text(&self) -> String {
        let buffer = self.library().text.buffer();
        self.0.recipe.as_ref().map(|recipe| recipe.to_line(buffer)).unwrap_or_default()
    }
}
