//! Jobs that write files. Each returns a sentence that says what it did, or why it could not.

use std::path::Path;
use std::sync::Arc;

use super::{AnalysedCurve, ComparedPair, Shared};
use crate::answer::Options;
use crate::figure::{Camera, CurveModel, Projection, Scene, Signs, Window, ZeroSet};
use crate::files;
use crate::library::{self, Entry};
use crate::plot::{Format, Picture, Size, View};
use crate::report::{PairWords, Style, byte_size};
use crate::symm::Steps;
use crate::tui::content::Topic;

pub(in crate::tui) type Outcome = Result<String, String>;

/// A view as it stood when the user asked for its picture.
#[derive(Clone)]
pub(in crate::tui) struct Export {
    pub(in crate::tui) name: String,
    pub(in crate::tui) entry: Entry,
    pub(in crate::tui) options: Options,
    /// When absent, the export analyses the entry itself.
    pub(in crate::tui) curve: Option<Shared<AnalysedCurve>>,
    /// Two curves, and the model that holds both.
    pub(in crate::tui) pair: Option<(Shared<ComparedPair>, Arc<CurveModel>)>,
    pub(in crate::tui) view: View,
    pub(in crate::tui) projection: Option<Projection>,
    pub(in crate::tui) camera: Option<Camera>,
    pub(in crate::tui) scene: Scene,
    /// The steps on screen, which may have the user's t₀.
    pub(in crate::tui) steps: Option<Shared<Steps>>,
    pub(in crate::tui) window: Option<Window>,
    pub(in crate::tui) signs: Signs,
}

pub(in crate::tui) fn export(export: &Export, path: &Path, format: Format) -> Outcome {
    let Export { view, projection, scene, window, signs, .. } = *export;
    let analyse = || AnalysedCurve::of(&export.entry, export.options).map(Shared::new);
    let curve = export.curve.clone().map_or_else(analyse, Ok).map_err(|error| error.to_string())?;
    let model = export.pair.as_ref().map_or_else(|| curve.model(), |(_, model)| model.clone());
    let steps = export.steps.as_deref().filter(|_| view.shows_zero_set());
    let zero_set = steps.and_then(|steps| ZeroSet::of(&curve.answer, steps));
    let comparison = export.pair.as_ref().map(|(pair, _)| &pair.comparison);
    let verdict = comparison.map(|pair| PairWords::new(pair, Style::UNICODE.brief()).verdict());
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

pub(in crate::tui) fn write_value(topic: &Topic, decimal: bool, path: &Path) -> Outcome {
    let latex = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tex"));
    let style = if latex { Style::LATEX } else { Style::ASCII };
    let text = topic.take(if decimal { style.decimal() } else { style })?.text + "\n";
    write_beside(path, text.as_bytes())
}

/// Writes to `path`, or to a numbered name beside it if that is taken.
fn write_beside(path: &Path, bytes: &[u8]) -> Outcome {
    let written = files::write_numbered(path, bytes).map_err(|error| error.to_string())?;
    let done = format!("Wrote {} ({})", shown(&written), byte_size(bytes.len()));
    Ok(if written == path { done } else { format!("{done}, since {} exists", path.display()) })
}

pub(in crate::tui) fn append(entry: &Entry, name: &str, path: &Path) -> Outcome {
    library::append(path, name, entry).map_err(|error| error.to_string())?;
    Ok(format!("Appended {name} to {}", shown(path)))
}

fn shown(path: &Path) -> String {
    std::path::absolute(path).as_deref().unwrap_or(path).display().to_string()
}
