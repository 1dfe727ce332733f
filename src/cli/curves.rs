//! The arguments that choose curves, which are the same for every command.

use std::path::PathBuf;

use clap::{ArgMatches, Args, Command, FromArgMatches, ValueHint};

use super::{Failure, console};
use crate::library::{self, Entry, Let, Request, Source};

/// The request that these arguments make, with files and formulas in the order given.
pub(super) struct Curves(pub(super) Request);

#[derive(Args)]
struct Given {
    /// YAML libraries or folders of them, SVG or DXF drawings, tables of points, or - for standard
    /// input [default: your own library and the built-in curves]
    #[arg(value_name = "FILE", value_hint = ValueHint::AnyPath, help_heading = "Curves")]
    files: Vec<PathBuf>,

    /// A curve as two or three formulas, typed or pasted from another system; repeatable
    #[arg(short = 'e', long = "expression", value_name = "X, Y, Z", allow_hyphen_values = true)]
    #[arg(value_hint = ValueHint::Other, help_heading = "Curves")]
    formulas: Vec<String>,

    /// A curve by its name, from the files, your own library or the built-in ones; repeatable
    #[arg(short = 'c', long = "curve", value_name = "NAME")]
    #[arg(value_hint = ValueHint::Other, help_heading = "Curves")]
    names: Vec<String>,

    /// Give a free constant a value, as in a=3/2; k=2..9 makes one curve for each integer; repeatable
    #[arg(long = "let", value_name = "NAME=VALUE")]
    #[arg(value_hint = ValueHint::Other, help_heading = "Curves")]
    values: Vec<Let>,

    /// Read a table as points along a curve, not as the control points of a Bézier curve
    #[arg(long, help_heading = "Curves")]
    samples: bool,

    /// Measure the symmetry within this fraction of each curve's diameter, even of exact curves
    /// [default: 0.001, for curves with no exact form only]
    #[arg(long, value_name = "EPS", value_parser = library::parse_tolerance)]
    #[arg(allow_hyphen_values = true, help_heading = "Curves")]
    tolerance: Option<f64>,
}

impl Curves {
    /// The selected entries, once any warnings about their files are printed.
    pub(super) fn load(&self) -> Result<Vec<Entry>, Failure> {
        let loaded = self.0.load()?;
        for warning in &loaded.warnings {
            console::complain(&warning.render());
        }
        Ok(loaded.entries)
    }
}

// Derived code would lose the order between files and formulas, which `compare` depends on.
impl FromArgMatches for Curves {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let Given { files, formulas, names, values, samples, tolerance } =
            Given::from_arg_matches(matches)?;
        let places = |id| matches.indices_of(id).into_iter().flatten();
        let files = places("files").zip(files.into_iter().map(Source::from_argument));
        let formulas = places("formulas").zip(formulas.into_iter().map(Source::Formula));
        let mut placed: Vec<_> = files.chain(formulas).collect();
        placed.sort_by_key(|(place, _)| *place);
        let sources = placed.into_iter().map(|(_, source)| source).collect();
        let own_library = library::own_library();
        Ok(Self(Request { sources, names, values, tolerance, samples, own_library }))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

impl Args for Curves {
    fn augment_args(command: Command) -> Command {
        Given::augment_args(command)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Given::augment_args_for_update(command)
    }
}
