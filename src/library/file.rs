//! From the bytes of a file to its entries, whichever format it has.

use std::path::Path;
use std::sync::Arc;

use super::decode::{decode, tidy};
use super::documents::{self, EXAMPLE};
use super::drawing::{self, Drawing};
use super::entry::{About, Content, Entry, Library, Loaded};
use super::yaml;
use crate::diagnostic::text::{Origin, Text};
use crate::diagnostic::{Diagnostic, Fault, Span};
use crate::formula::{Body, Input, Recipe, one_line, understand};

#[derive(Clone, Copy)]
enum Format {
    Yaml,
    /// The text that `-e` takes, with no YAML around it, or the rows of a table under its header.
    Formula(Span),
    /// Points along one curve.
    Samples,
    Svg,
    Dxf,
}

impl Format {
    fn of(extension: &str, source: &str, wants_samples: bool) -> Self {
        let is_yaml =
            |line: &str| line.starts_with("- ") || line.contains(": ") || line.ends_with(':');
        let is_library = match extension {
            "yaml" | "yml" => true,
            "json" => source.contains('{'),
            _ => wants_samples && source.lines().any(|line| line.starts_with("curves:")),
        };
        let starts =
            |marks: &[&str]| marks.iter().any(|mark| source.trim_start().starts_with(mark));
        match extension {
            "svg" => Self::Svg,
            "dxf" => Self::Dxf,
            _ if starts(&["<?xml", "<svg", "<!DOCTYPE svg"]) => Self::Svg,
            _ if wants_samples && !is_library => Self::Samples,
            _ if source.lines().any(is_yaml) => Self::Yaml,
            _ => {
                control_points(source).or_else(|| formula(source)).map_or(Self::Yaml, Self::Formula)
            }
        }
    }
}

fn formula(source: &str) -> Option<Span> {
    understand(source).ok().map(|_| Span::new(0, source.len()))
}

/// The rows of a table whose header is x, y and perhaps z.
fn control_points(source: &str) -> Option<Span> {
    let (header, rows) = source.split_once(['\n', '\r'])?;
    let letters = header.chars().filter(|&c| !c.is_whitespace() && !",;\"".contains(c));
    let is_header = matches!(&*String::from_iter(letters.take(4)).to_lowercase(), "xy" | "xyz");
    let is_table =
        is_header && understand(rows).is_ok_and(|understood| understood.points.is_some());
    is_table.then(|| Span::new(source.len() - rows.len(), source.len()))
}

/// Reads a file, which must hold a curve. With `wants_samples` a table is points along a curve.
pub(super) fn read(
    origin: Origin,
    bytes: Vec<u8>,
    wants_samples: bool,
) -> Result<Loaded, Diagnostic> {
    let (loaded, text) = read_perhaps_empty(origin, bytes, wants_samples)?;
    if !loaded.entries.is_empty() {
        return Ok(loaded);
    }
    let message = match text.buffer().trim() {
        "" => "the file is empty",
        _ => "the library is empty: it holds no curves",
    };
    Err(text.diagnose(&Fault::new(Span::default(), message, EXAMPLE)))
}

pub(super) fn read_perhaps_empty(
    origin: Origin,
    bytes: Vec<u8>,
    wants_samples: bool,
) -> Result<(Loaded, Arc<Text>), Diagnostic> {
    let extension = Path::new(&origin.label).extension().unwrap_or_default();
    let extension = extension.to_string_lossy().to_lowercase();
    if let Some(refusal) = drawing::refusal(&extension, &bytes) {
        return Err(refusal.about(&origin.label));
    }
    let source = tidy(decode(bytes).text);
    let format = Format::of(&extension, &source, wants_samples);
    let (text, nodes) = match format {
        Format::Yaml => yaml::parse(origin, source)?,
        _ => (Text::of_file(origin, source, Default::default()), Vec::new()),
    };
    let text = Arc::new(text);
    let mut warnings = Vec::new();
    let entries = match format {
        Format::Yaml => documents::read(&text, &nodes, &mut warnings),
        Format::Formula(span) => Ok(vec![whole(
            &text,
            Ok(Content::Formulas(Recipe::of(Body::Curve(Input::Formula(span))).into())),
        )]),
        Format::Samples => {
            Ok(vec![whole(&text, drawing::read_table(text.buffer()).map(Content::Path))])
        }
        Format::Svg => drawn(&text, drawing::read_svg(text.buffer()), &mut warnings),
        Format::Dxf => drawn(&text, drawing::read_dxf(text.buffer()), &mut warnings),
    }?;
    let warnings = warnings.iter().map(|fault| text.diagnose(fault).into_warning()).collect();
    Ok((Loaded { entries, warnings }, text))
}

/// The entry of a file that is one curve.
fn whole(text: &Arc<Text>, content: Result<Content, Fault>) -> Entry {
    let library = Library::new(text, None, None);
    Entry::new(&library, text.stem(), Span::default(), About::default(), content)
}

fn drawn(
    text: &Arc<Text>,
    drawing: Result<Drawing, Fault>,
    warnings: &mut Vec<Fault>,
) -> Result<Vec<Entry>, Diagnostic> {
    let drawing = drawing.map_err(|fault| text.diagnose(&fault))?;
    *warnings = drawing.warnings;
    let library = Library::new(text, None, None);
    let entries = drawing.curves.into_iter().map(|curve| {
        Entry::new(
            &library,
            curve.name,
            curve.span,
            About::default(),
            curve.path.map(Content::Path),
        )
    });
    Ok(entries.collect())
}

/// One line that means the same as a pasted block, which may also be an entry of a library.
pub(crate) fn pasted_curve(pasted: &str) -> String {
    let as_entry = || {
        let loaded = read(Origin::named(""), pasted.into(), false).ok()?;
        let [entry] = &loaded.entries[..] else { return None };
        entry.understood().map(|_| entry.text()).filter(|line| !line.is_empty())
    };
    understand(pasted).err().and_then(|_| as_entry()).unwrap_or_else(|| one_line(pasted))
}
