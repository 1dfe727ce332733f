//! The arguments that choose curves, which are the same for every command.

use std::path::PathBuf;

use clap::{ArgMatches, Args, Command, FromArgMatches, ValueHint};

use super::{Failure, console};
use crate::library::{self, Entry, Source};

/// The files and formulas in the order in which they were given, and the names to select.
#[derive(Debug)]
pub(super) struct Curves {
    sources: Vec<Source>,
    names: Vec<String>,
}

#[derive(Args)]
struct Given {
    /// YAML libraries, folders of them, or - for standard input [default: the built-in curves]
    #[arg(value_name = "FILE", value_hint = ValueHint::AnyPath, help_heading = "Curves")]
    files: Vec<PathBuf>,

    /// A curve as two or three formulas, typed or pasted from another system; repeatable
    #[arg(short = 'e', long = "expression", value_name = "X, Y, Z", allow_hyphen_values = true)]
    #[arg(value_hint = ValueHint::Other, help_heading = "Curves")]
    formulas: Vec<String>,

    /// Take only the curve with this name; repeatable
    #[arg(short = 'c', long = "curve", value_name = "NAME")]
    #[arg(value_hint = ValueHint::Other, help_heading = "Curves")]
    names: Vec<String>,
}

impl Curves {
    /// None stands for the built-in libraries.
    pub(super) fn sources(&self) -> &[Source] {
        &self.sources
    }

    pub(super) fn names(&self) -> &[String] {
        &self.names
    }

    /// The selected entries, once any warnings about their files are printed.
    pub(super) fn load(&self) -> Result<Vec<Entry>, Failure> {
        let loaded = library::choose(self.sources(), self.names())?;
        for warning in &loaded.warnings {
            console::complain(&warning.render());
        }
        Ok(loaded.entries)
    }
}

// Derived code would lose the order between files and formulas, which `compare` depends on.
impl FromArgMatches for Curves {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let Given { files, formulas, names } = Given::from_arg_matches(matches)?;
        let places = |id| matches.indices_of(id).into_iter().flatten();
        let files = places("files").zip(files.into_iter().map(Source::from_argument));
        let formulas = places("formulas").zip(formulas.into_iter().map(Source::Formula));
        let mut placed: Vec<_> = files.chain(formulas).collect();
        placed.sort_by_key(|(place, _)| *place);
        Ok(Self { sources: placed.into_iter().map(|(_, source)| source).collect(), names })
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
