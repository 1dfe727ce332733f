//! Jobs that copy a value or write a file.

use std::path::{Path, PathBuf};

use super::content::Topic;
use super::work::{AnalysedCurve, ComparedPair, Shared};
use crate::answer::Options;
use crate::figure::{Camera, CurveModel, Projection, Scene, Signs, Window, ZeroSet};
use crate::files;
use crate::library::{self, Entry};
use crate::plot::{Format, Picture, Size, View};
use crate::report::{ComparisonWords, Notation, Style, byte_size};
use crate::symm::Steps;

/// Terminals drop a longer OSC 52 sequence in silence. This much fills 100 kB once encoded.
const CLIPBOARD_BYTES: usize = 74_000;

/// A sentence that says what a job did and what the interface has still to do, or why it failed.
pub(super) type Outcome = Result<(String, Option<Sequel>), String>;

pub(super) enum Sequel {
    /// This text is to go to the clipboard.
    Copy(String),
    /// This curve is now in `file`, under `name`.
    Saved { entry: Entry, name: String, file: PathBuf },
}

/// A view as it stood when the user asked for its picture.
#[derive(Clone)]
pub(super) struct Export {
    pub(super) name: String,
    pub(super) entry: Entry,
    pub(super) options: Options,
    /// When absent, the export analyses the entry itself.
    pub(super) curve: Option<Shared<AnalysedCurve>>,
    /// Two curves, and the model that holds both.
    pub(super) pair: Option<(Shared<ComparedPair>, Shared<CurveModel>)>,
    pub(super) view: View,
    pub(super) projection: Option<Projection>,
    pub(super) camera: Option<Camera>,
    pub(super) scene: Scene,
    /// The steps on screen, which may have the user's t₀.
    pub(super) steps: Option<Shared<Steps>>,
    pub(super) window: Option<Window>,
    pub(super) signs: Signs,
}

pub(super) fn export(export: &Export, path: &Path, format: Format) -> Outcome {
    let Export { view, projection, scene, window, signs, .. } = *export;
    let analyse = || AnalysedCurve::of(&export.entry, export.options).map(Shared::new);
    let curve = export.curve.clone().map_or_else(analyse, Ok).map_err(|error| error.to_string())?;
    let model = export.pair.as_ref().map_or_else(|| curve.model(), |(_, model)| model.clone());
    let steps = export.steps.as_deref().filter(|_| view.shows_zero_set());
    let zero_set = steps.and_then(|steps| ZeroSet::of(&curve.answer, steps));
    let comparison = export.pair.as_ref().map(|(pair, _)| &pair.comparison);
    let verdict =
        comparison.map(|pair| ComparisonWords::new(pair, Style::UNICODE.brief()).verdict());
    let picture = Picture {
        pair: comparison.map(|pair| pair.answers().map(|answer| answer.entry().name())),
        camera: export.camera.unwrap_or_else(|| model.home()),
        zero_set: zero_set.as_ref(),
        view,
        projection,
        scene,
        window,
        signs,
        ..Picture::new(verdict.as_ref().unwrap_or(&export.name), &curve.answer, &model)
    };
    let size = if projection.is_some() { Size::default() } else { view.size() };
    let bytes = picture.render(size, format).map_err(|error| error.to_string())?;
    write_beside(path, &bytes)
}

pub(super) fn copy(topic: &Topic, style: Style) -> Outcome {
    let (name, text) = topic.for_copying(style)?;
    let size = byte_size(text.len());
    if text.len() > CLIPBOARD_BYTES {
        return Err(format!("{name} is {size}, too much to copy: W writes it to a file"));
    }
    let form = if style.notation == Notation::Latex { "LaTeX" } else { "plain text" };
    Ok((format!("Copied {name} as {form} ({size})"), Some(Sequel::Copy(text))))
}

pub(super) fn write_value(topic: &Topic, decimal: bool, path: &Path) -> Outcome {
    let latex = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tex"));
    let style = if latex { Style::LATEX } else { Style::ASCII };
    let text = topic.for_copying(if decimal { style.decimal() } else { style })?.1 + "\n";
    write_beside(path, text.as_bytes())
}

/// Writes to `path`, or to a numbered name beside it if that is taken.
fn write_beside(path: &Path, bytes: &[u8]) -> Outcome {
    let written = files::write_numbered(path, bytes).map_err(|error| error.to_string())?;
    let mut done = format!("Wrote {} ({})", shown(&written), byte_size(bytes.len()));
    if written != path {
        done += &format!(", since {} exists", path.display());
    }
    Ok((done, None))
}

pub(super) fn append(entry: Entry, name: String, file: PathBuf) -> Outcome {
    library::append(&file, &name, &entry).map_err(|error| error.to_string())?;
    let done = format!("Appended {name} to {}", shown(&file));
    Ok((done, Some(Sequel::Saved { entry, name, file })))
}

fn shown(path: &Path) -> String {
    std::path::absolute(path).as_deref().unwrap_or(path).display().to_string()
}
