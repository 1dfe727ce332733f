//! Jobs that write files. Each returns a sentence that says what it did, or why it could not.

use std::io::ErrorKind;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use super::{Pair, Shared, Subject};
use crate::figure::{Camera, CurveModel, Elements, Projection, Signs, Window, ZeroSet};
use crate::files;
use crate::library::{self, Entry};
use crate::plot::{Format, Picture, Size, View};
use crate::report::{Style, byte_size};
use crate::symm::Steps;
use crate::tui::content::Topic;

pub(in crate::tui) type Outcome = Result<String, String>;

/// A view as it stood when the user asked for its picture.
#[derive(Clone)]
pub(in crate::tui) struct Export {
    pub(in crate::tui) name: String,
    pub(in crate::tui) entry: Shared<Entry>,
    /// When absent, the export analyses the entry itself.
    pub(in crate::tui) subject: Option<Shared<Subject>>,
    /// When absent, the subject's own.
    pub(in crate::tui) model: Option<Arc<CurveModel>>,
    pub(in crate::tui) pair: Option<Shared<Pair>>,
    pub(in crate::tui) view: View,
    pub(in crate::tui) projection: Option<Projection>,
    pub(in crate::tui) camera: Option<Camera>,
    pub(in crate::tui) elements: Elements,
    /// The steps on screen, which may have the user's t0.
    pub(in crate::tui) steps: Option<Shared<Steps>>,
    pub(in crate::tui) window: Option<Window>,
    pub(in crate::tui) signs: Signs,
}

pub(in crate::tui) fn export(export: &Export, path: &Path, format: Format) -> Outcome {
    let subject = match export.subject.clone() {
        Some(subject) => subject,
        None => Shared::new(Subject::analyze(&export.entry).map_err(|error| error.to_string())?),
    };
    let model = export.model.clone().unwrap_or_else(|| subject.model());
    let shows_zero_set = export.view.shows_zero_set();
    let zero_set = export.steps.as_deref().filter(|_| shows_zero_set).and_then(|steps| ZeroSet::of(&subject.answer, steps));
    let pair = export.pair.as_deref();
    let verdict = pair.map(|pair| Style::UNICODE.brief().comparison(&pair.comparison));
    let picture = Picture {
        name: verdict.as_ref().unwrap_or(&export.name),
        pair: pair.map(|pair| [pair.first.entry.name(), pair.second.entry.name()]),
        projection: export.projection,
        answer: &subject.answer,
        model: &model,
        view: export.view,
        camera: export.camera.unwrap_or_else(|| model.home()),
        scene: export.elements.into(),
        zero_set: zero_set.as_ref(),
        window: export.window,
        signs: export.signs,
    };
    let size = if export.projection.is_some() { Size::default() } else { export.view.size() };
    let bytes = picture.render(size, format).map_err(|error| error.to_string())?;
    write_beside(path, &bytes)
}

pub(in crate::tui) fn write_value(topic: &Topic, decimal: bool, path: &Path) -> Outcome {
    let latex = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tex"));
    let style = if latex { Style::LATEX } else { Style::ASCII };
    let text = topic.value(if decimal { style.decimal() } else { style })? + "\n";
    write_beside(path, text.as_bytes())
}

/// Writes to `path`, or to a numbered name beside it if that is taken.
fn write_beside(path: &Path, bytes: &[u8]) -> Outcome {
    let written = files::write_numbered(path, bytes).map_err(|error| error.to_string())?;
    let done = format!("Wrote {} ({})", shown(&written), byte_size(bytes.len()));
    Ok(if written == path { done } else { format!("{done}, since {} exists", path.display()) })
}

pub(in crate::tui) fn append(entry: &Entry, name: &str, path: &Path) -> Outcome {
    // Two appends at once would each write back the file without the other's curve.
    static APPENDING: Mutex<()> = Mutex::new(());
    let _alone = APPENDING.lock().unwrap_or_else(PoisonError::into_inner);
    if path.exists() && !path.is_file() {
        return Err(format!("{} is not a file", path.display()));
    }
    let old = match std::fs::read(path) {
        Ok(bytes) => bytes,
        Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
        Err(error) => return Err(format!("cannot read {}: {error}", path.display())),
    };
    let new = library::append_entry(&old, name, entry)
        .map_err(|error| format!("{} is unchanged: {error}", path.display()))?;
    files::write(path, &new).map_err(|error| error.to_string())?;
    Ok(format!("Appended {name} to {}", shown(path)))
}

fn shown(path: &Path) -> String {
    std::path::absolute(path).as_deref().unwrap_or(path).display().to_string()
}
