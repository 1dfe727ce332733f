//! From the bytes of a file to its entries, whichever format it has.

use std::path::Path;
use std::sync::Arc;

use super::decode::{decode, tidy};
use super::documents::{self, EXAMPLE};
use super::drawing::{self, Drawing, Drawn};
use super::entry::{About, Content, Entry, Library, Loaded};
use super::yaml::{self, Node};
use crate::diagnostic::text::{Origin, Text};
use crate::diagnostic::{Diagnostic, Fault, Span};
use crate::formula::{one_line, understand};

/// What the rows of a table of numbers stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Tables {
    ControlPoints,
    /// Points along a curve.
    Samples,
}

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
    fn of(extension: &str, source: &str, tables: Tables) -> Self {
        let wants_samples = tables == Tables::Samples;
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

/// Reads a file, which must hold a curve.
pub(super) fn read(origin: Origin, bytes: Vec<u8>, tables: Tables) -> Result<Loaded, Diagnostic> {
    let (loaded, text) = read_perhaps_empty(origin, bytes, tables)?;
    if !loaded.entries.is_empty() {
        return Ok(loaded);
    }
    let message = match text.buffer().trim() {
        "" => "the file is empty",
        _ => "the library is empty: it holds no curves",
    };
    Err(text.diagnose(&Fault::new(Span::default(), message, EXAMPLE)))
}

/// Reads a library, which may hold no curve.
pub(super) fn read_library(origin: Origin, bytes: Vec<u8>) -> Result<Loaded, Diagnostic> {
    read_perhaps_empty(origin, bytes, Tables::ControlPoints).map(|(loaded, _)| loaded)
}

fn read_perhaps_empty(
    origin: Origin,
    bytes: Vec<u8>,
    tables: Tables,
) -> Result<(Loaded, Arc<Text>), Diagnostic> {
    let extension = Path::new(&origin.label).extension().unwrap_or_default();
    let extension = extension.to_string_lossy().to_lowercase();
    if let Some(refusal) = drawing::refusal(&extension, &bytes) {
        return Err(refusal.about(&origin.label));
    }
    let source = tidy(decode(bytes).text);
    let format = Format::of(&extension, &source, tables);
    let (text, nodes) = match format {
        Format::Yaml => yaml::parse(origin, source)?,
        _ => (Text::of_file(origin, source, Default::default()), Vec::new()),
    };
    let text = Arc::new(text);
    let loaded = entries(format, &text, &nodes).map_err(|fault| text.diagnose(&fault))?;
    Ok((loaded, text))
}

/// The entries of a text. Only YAML has `nodes`.
fn entries(format: Format, text: &Arc<Text>, nodes: &[Node]) -> Result<Loaded, Fault> {
    let library = Library::new(text, None, None);
    let entry = |name, place, content| Entry::new(&library, name, place, About::default(), content);
    let whole = |content| Loaded {
        entries: vec![entry(text.stem(), Span::default(), content)],
        warnings: Vec::new(),
    };
    let Drawing { curves, warning } = match format {
        Format::Yaml => return documents::read(text, nodes),
        Format::Formula(span) => return Ok(whole(Ok(Content::of_formula(span)))),
        Format::Samples => return Ok(whole(drawing::read_table(text.buffer()).map(Content::Path))),
        Format::Svg => drawing::read_svg(text.buffer())?,
        Format::Dxf => drawing::read_dxf(text.buffer())?,
    };
    let drawn = |Drawn { name, span, path }| entry(name, span, path.map(Content::Path));
    let warnings = warning.iter().map(|fault| text.diagnose(fault).into_warning()).collect();
    Ok(Loaded { entries: curves.into_iter().map(drawn).collect(), warnings })
}

/// One line that means the same as a pasted block, which may also be an entry of a library.
pub(crate) fn pasted_curve(pasted: &str) -> String {
    let as_entry = || {
        let loaded = read_library(Origin::named(""), pasted.into()).ok()?;
        let [entry] = &loaded.entries[..] else { return None };
        entry.understood().map(|_| entry.text()).filter(|line| !line.is_empty())
    };
    understand(pasted).err().and_then(|_| as_entry()).unwrap_or_else(|| one_line(pasted))
}
