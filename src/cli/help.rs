//! The examples in `--help`, and help with a misspelt command.

use clap::CommandFactory;

use super::{Cli, Failure};
use crate::library::Source;
use crate::report::printable;

pub(super) const MAIN: &str = r#"Examples:
  curvesym                                   explore your own and the built-in curves
  curvesym mine.yaml                         explore a library
  curvesym analyze -e "t, t^2, t^3"          the symmetries of one curve
  curvesym analyze logo.svg                  those of a drawing, within a tolerance
  curvesym plot --curve trefoil -o knot.png  a figure of a built-in curve
  curvesym compare -e "t, t^2" -e "t, 3t^2"  are these the same shape?"#;

const LIBRARY_AND_EXIT_CODES: &str = r#"A library is a YAML file:
  curves:
    - name: crunode
      x: t/(t^4 + 1)
      y: t^2/(t^4 + 1)
      z: t^3/(t^4 + 1)       # leave z out for a plane curve
      expect: C2v            # optional; the answer is checked against it
    - name: saddle
      curve: "{Cos[u], Sin[u], Cos[2 u]}"    # anything that -e takes
    - name: ellipses
      curve: a cos(t), b sin(t)              # a and b are free; --let gives them values
    - name: outline                          # splines and samples are measured
      spline: {degree: 2, points: [[0, 0], [1, 3], [3, 3], [4, 0]]}
      tolerance: 0.001

The explorer saves curves in your own library, curvesym/curves.yaml in your data folder, such as
~/.local/share. CURVESYM_LIBRARY names another file, or none if it is empty.

Exit codes:
  0  every curve got an answer
  1  some curve got none, or contradicts its `expect`; the others are reported
  2  wrong usage, or a file that cannot be read"#;

pub(super) fn main_in_full() -> String {
    format!("{MAIN}\n\n{LIBRARY_AND_EXIT_CODES}")
}

pub(super) const ANALYZE: &str = r#"Examples:
  curvesym analyze -e "cos(t), sin(t), cos(3t)"    one curve, typed or pasted
  curvesym analyze --curve crunode --steps         each step of the algorithm
  curvesym analyze mine.yaml --format csv          one row a curve
  curvesym analyze -e "r = cos(k t)" --let k=2..9  the groups of a family
  curvesym analyze --samples scan.csv              points along a curve, within a tolerance
  curvesym analyze --curve folium -g projective    every projective map onto itself
  curvesym analyze --curve trefoil --format latex > trefoil.tex"#;

pub(super) const PLOT: &str = r#"Examples:
  curvesym plot --curve trefoil -o trefoil.png          every view on one sheet
  curvesym plot -e "t, t^2, t^3" --view curve           in the terminal
  curvesym plot --curve crunode --view curve --azimuth 30 --elevation 20 -o crunode.svg
  curvesym plot mine.yaml -o figures/                   one file a curve"#;

pub(super) const COMPARE: &str = r#"Two curves get a verdict and every map from the first to the second.
More are sorted into classes of the same shape.

Examples:
  curvesym compare -e "t, t^2, t^3" -e "t^3, -t, t^2"
  curvesym compare --curve twisted-cubic --curve helical-cubic
  curvesym compare mine.yaml --format json
  curvesym compare -e "t^2, t^3 - t" -e "t^2 + 1, 2t^3 - 2t + t^2" --geometry affine
  curvesym compare --samples old.csv new.csv --tolerance 0.01"#;

pub(super) const FACTORS: &str = r#"A Möbius-like factor is (ct + d)s - (at + b), for real a, b, c, d with ad != bc.

Examples:
  curvesym factors "t^2 s^2 - 2"
  curvesym factors "(s - t)(s^2 + t^2 - 1)" --t0 3 --format json
  curvesym factors - < polynomial.txt"#;

pub(super) const LIST: &str = r#"Examples:
  curvesym list                  your own and the built-in curves, for use with --curve
  curvesym list | grep knot
  curvesym list my-curves/ --format json"#;

pub(super) const COMPLETIONS: &str = r#"Examples:
  echo 'source <(curvesym completions bash)' >> ~/.bashrc
  echo 'source <(curvesym completions zsh)' >> ~/.zshrc
  curvesym completions fish > ~/.config/fish/completions/curvesym.fish"#;

/// A word this few edits from a command was meant to be that command.
const MOST_TYPOS: usize = 2;

/// The explorer takes any word for a file, so clap cannot notice a misspelt command.
pub(super) fn check_for_misspelt_command(sources: &[Source]) -> Result<(), Failure> {
    let Some(Source::Path(path)) = sources.iter().find(|source| matches!(source, Source::Path(_)))
    else {
        return Ok(());
    };
    let word = path.to_string_lossy();
    let cli = Cli::command();
    let mut names = cli.get_subcommands().map(clap::Command::get_name);
    match names.find(|name| strsim::damerau_levenshtein(name, &word) <= MOST_TYPOS) {
        Some(name) if !path.exists() => Err(Failure::Usage(format!(
            "there is no file `{}`\nhelp: for the command, start with `curvesym {name}`",
            printable(&word)
        ))),
        _ => Ok(()),
    }
}
