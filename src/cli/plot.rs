//! `curvesym plot`, and the figure of `curvesym factors`.

mod flags;
mod target;
mod terminal;

use std::io;
use std::path::PathBuf;

use flags::{SceneFlags, ZeroSetFlags};
use target::{Medium, Target};

use super::batch::{Batch, Stopped};
use super::console::{self, Console};
use super::curves::Curves;
use super::trouble::{Tally, Trouble, contradiction};
use super::{Failure, Outcome};
use crate::algebra::BiPoly;
use crate::figure::{CurveModel, Elements, Window};
use crate::files::{self, WriteError};
use crate::library::{Entry, Reading};
use crate::plot::{self, Format, Picture, PlotError, Size, View};
use crate::symm::{Analysis, Factorization, analyze};

pub(super) const EXAMPLES: &str = r#"Examples:
  curvesym plot --curve trefoil -o trefoil.png          every view on one sheet
  curvesym plot -e "t, t^2, t^3" --view curve           in the terminal
  curvesym plot --curve crunode --view curve --azimuth 30 --elevation 20 -o crunode.svg
  curvesym plot mine.yaml -o figures/                   one file a curve"#;

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    curves: Curves,
    /// What to draw
    #[arg(long, value_enum, default_value = "sheet", ignore_case = true)]
    view: View,
    /// FILE.png, FILE.svg, or DIR/ for one file a curve [default: draw on standard output]
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// Pixels, up to 8192 a side; without -o, columns and rows [default: suits the view]
    #[arg(long, value_name = "WxH")]
    size: Option<Size>,
    /// The kind of files in a folder [default: png]
    #[arg(short, long, value_enum, ignore_case = true, requires = "output")]
    format: Option<Format>,
    /// The heading, or "" for none [default: the curve's name]
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// Draw on standard output in plain ASCII instead of Braille
    #[arg(long)]
    ascii: bool,
    #[command(flatten)]
    batch: Batch,
    #[command(flatten)]
    scene: SceneFlags,
    #[command(flatten)]
    zeros: ZeroSetFlags,
}

/// The flags with which `factors` draws its polynomial.
#[derive(clap::Args, Debug)]
#[command(next_help_heading = "The figure")]
pub(super) struct FactorFigure {
    /// Also draw the zero set of G, in FILE.png or FILE.svg
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Pixels, up to 8192 a side [default: 1200x1200]
    #[arg(long, value_name = "WxH", requires = "output")]
    size: Option<Size>,
    /// The square to show: RADIUS, T,S,RADIUS, or `whole` for the projective plane
    #[arg(long, allow_hyphen_values = true, value_parser = flags::window, requires = "output")]
    window: Option<Window>,
}

/// A finished picture, and how its curve contradicts its `expect`.
type Drawn = (Vec<u8>, Option<String>);

pub(super) fn run(arguments: &Arguments) -> Result<Outcome, Failure> {
    let entries = arguments.curves.load()?;
    let mut target = match &arguments.output {
        None => Target::text(arguments.size)?,
        Some(output) => {
            let size = arguments.size.unwrap_or(arguments.view.size());
            Target::files(output, &entries, arguments.view, size, arguments.format)?
        }
    };
    let (medium, mut tally) = (target.medium, Tally::default());
    let take = |entry: &Entry, result: Result<Result<Drawn, _>, Stopped>, console: &mut Console| {
        match result.unwrap_or_else(|stopped| Err(Trouble::from(stopped))) {
            Ok((bytes, contradiction)) => {
                target.deliver(&bytes, console)?;
                if let Some(message) = contradiction {
                    tally.contradicted(entry, &message, console);
                }
            }
            Err(trouble) => {
                target.skip();
                tally.unanswered(entry, &trouble, console);
            }
        }
        Ok(())
    };
    let draw = |_, entry: &Entry| arguments.draw(entry, medium);
    let bytes = |drawn: &Result<Drawn, _>| drawn.as_ref().map_or(0, |(bytes, _)| bytes.len());
    match arguments
        .batch
        .run_bounded(&entries, draw, bytes, take)
        .map_err(io::Error::downcast::<WriteError>)
    {
        Ok(()) => Ok(tally.finish(entries.len())),
        Err(Ok(unwritable)) => Err(Failure::Usage(unwritable.to_string())),
        Err(Err(error)) => Err(error.into()),
    }
}

impl Arguments {
    fn draw(&self, entry: &Entry, medium: Medium) -> Result<Drawn, Trouble> {
        let Reading { curve, range, .. } = entry.read()?;
        let analysis = analyze(&curve, None);
        self.check_selection(&analysis)?;
        let needs_zero_set = self.view.shows_zero_set();
        let zero_set =
            if needs_zero_set { plot::zero_set(&analysis, self.zeros.t0)? } else { None };
        let model = CurveModel::new(&curve, &analysis, range);
        let picture = Picture {
            name: self.title.as_deref().unwrap_or(entry.name()),
            input: &entry.understood().unwrap_or_default(),
            analysis: &analysis,
            model: &model,
            view: self.view,
            projection: None,
            pair: None,
            camera: self.scene.camera(model.home()),
            elements: self.scene.symmetry,
            zero_set: zero_set.as_ref(),
            window: self.zeros.window,
            signs: self.zeros.sign,
        };
        let bytes = match medium {
            Medium::Text(size) => {
                terminal::draw(&picture, size, console::style(self.ascii)).into_bytes()
            }
            Medium::File(size, format) => picture.render(size, format)?,
        };
        Ok((bytes, contradiction(entry, &analysis)))
    }

    fn check_selection(&self, analysis: &Analysis) -> Result<(), PlotError> {
        match (self.scene.symmetry, analysis.symmetries().len()) {
            (Elements::Of(index), listed) if index >= listed => {
                Err(PlotError::NoSuchSymmetry { number: index + 1, listed })
            }
            _ => Ok(()),
        }
    }
}

impl FactorFigure {
    /// Writes the figure, if one was asked for.
    pub(super) fn write(&self, g: &BiPoly, found: &Factorization) -> Result<(), Failure> {
        let Some(path) = &self.output else { return Ok(()) };
        let size = self.size.unwrap_or(Size::SQUARE);
        let bytes = Format::of(path)
            .and_then(|format| plot::render_factors(g, found, self.window, size, format));
        let bytes = bytes.map_err(|error| Failure::Usage(error.to_string()))?;
        files::write(path, &bytes).map_err(|error| Failure::Usage(error.to_string()))
    }
}
