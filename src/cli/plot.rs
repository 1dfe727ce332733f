//! `curvesym plot`, and the figure of `curvesym factors`.

mod destination;
mod flags;

use std::path::PathBuf;

use destination::{Destination, Medium};
use flags::{SceneFlags, ZeroSetFlags};

use super::batch::Batch;
use super::console;
use super::curves::Curves;
use super::geometry::GeometryFlag;
use super::{CurveError, Failure};
use crate::algebra::BiPoly;
use crate::answer::Answer;
use crate::figure::{CurveModel, Elements, Window, ZeroSet};
use crate::files;
use crate::plot::{self, Format, Picture, PlotError, Size, View};
use crate::symm::Factorization;

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    curves: Curves,
    /// What to draw
    #[arg(long, value_enum, default_value = "sheet", ignore_case = true)]
    view: View,
    #[command(flatten)]
    geometry: GeometryFlag,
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
#[derive(clap::Args)]
#[command(next_help_heading = "The figure")]
pub(super) struct FactorFigure {
    /// Also draw the zero set of G, in FILE.png or FILE.svg
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Pixels, up to 8192 a side [default: 1200x1200]
    #[arg(long, value_name = "WxH", requires = "output")]
    size: Option<Size>,
    /// The square to show: RADIUS, T,S,RADIUS, or `whole` for all of P1 x P1
    #[arg(long, allow_hyphen_values = true, value_parser = flags::window, requires = "output")]
    window: Option<Window>,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    arguments.scene.check()?;
    let entries = arguments.curves.load()?;
    let mut destination = match &arguments.output {
        None => Destination::text(arguments.size)?,
        Some(output) => {
            let size = arguments.size.unwrap_or(arguments.view.size());
            Destination::files(output, &entries, arguments.view, size, arguments.format)?
        }
    };
    let medium = destination.medium;
    let options = arguments.geometry.options(arguments.zeros.t0);
    let draw = |answer: &Answer| arguments.draw(answer, medium);
    let tally =
        arguments.batch.run(&entries, options, &draw, Vec::len, &mut |_, picture, console| {
            destination.deliver(picture, console)
        })?;
    tally.finish()
}

impl Arguments {
    fn draw(&self, answer: &Answer, medium: Medium) -> Result<Vec<u8>, CurveError> {
        self.check_selection(answer)?;
        let zero_set = if self.view.shows_zero_set() { ZeroSet::complete(answer)? } else { None };
        let model = CurveModel::of(answer);
        let picture = Picture {
            view: self.view,
            camera: self.scene.camera(&model),
            scene: self.scene.scene(),
            zero_set: zero_set.as_ref(),
            window: self.zeros.window,
            signs: self.zeros.sign,
            ..Picture::new(self.title.as_deref().unwrap_or(answer.entry().name()), answer, &model)
        };
        Ok(match medium {
            Medium::Text(size) => picture.text(size, console::style(self.ascii)).into_bytes(),
            Medium::File(size, format) => picture.render(size, format)?,
        })
    }

    fn check_selection(&self, answer: &Answer) -> Result<(), PlotError> {
        match (self.scene.symmetry, answer.maps().len()) {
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
        Ok(files::write(path, &bytes)?)
    }
}
