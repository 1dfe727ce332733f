//! Brackets, and the options among the arguments of a plot.

use super::{Last, Stripper, balanced_length, split_word};
use crate::diagnostic::{Fault, quoted};
use crate::formula::vocabulary::Callee;

/// Options under which a plot shows another curve than its formulas say.
#[rustfmt::skip]
const DISTORTING: &[&str] = &[
    "coords", "transformation", "transform", "ScalingFunctions", "x", "y", "z", "xs", "ys", "zs",
    "zdir",
];

/// An open bracket.
pub(super) struct OpenBracket {
    contents: Contents,
    is_round: bool,
    commas: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Contents {
    Plain,
    /// The arguments of a plot, or of another call that takes options.
    CallWithOptions,
    /// The arguments of MATLAB's `ezplot`, whose formulas stand in quotes.
    QuotedPlot,
}

/// What a bracket holds that follows this text.
fn contents_after(text: &str) -> Contents {
    let text = text.trim_end_matches(' ');
    let before = text.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
    let name = &text[before.len()..];
    match Callee::named(name) {
        _ if before.ends_with("def ") => Contents::Plain,
        Some(callee) if callee.draws() && name.starts_with("ez") => Contents::QuotedPlot,
        Some(callee) if callee.draws() => Contents::CallWithOptions,
        Some(Callee::Samples | Callee::Symbols | Callee::Stack) => Contents::CallWithOptions,
        _ if matches!(name, "array" | "asarray") => Contents::CallWithOptions,
        _ => Contents::Plain,
    }
}

/// Whether the value of a setting is Maple's `a..b`, and not a list of such.
fn is_range(value: &str) -> bool {
    value.contains("..") && !value.trim_start_matches(['=', ' ']).starts_with(['[', '"', '\''])
}

impl Stripper<'_> {
    pub(super) fn is_in_quoted_plot(&self) -> bool {
        self.open.iter().any(|open| open.contents == Contents::QuotedPlot)
    }

    pub(super) fn opening(&mut self, bracket: char) -> Result<(), Fault> {
        let contents =
            if self.follows_operand() { contents_after(&self.out.text) } else { Contents::Plain };
        self.open.push(OpenBracket { contents, is_round: bracket == '(', commas: 0 });
        self.keep(1, Last::Opening);
        self.skip_option(0).map(drop)
    }

    pub(super) fn comma(&mut self) -> Result<(), Fault> {
        self.open.last_mut().into_iter().for_each(|open| open.commas += 1);
        // A plot's first arguments may have been options.
        let is_first = self.last == Last::Opening
            && self.open.last().is_some_and(|open| open.contents == Contents::CallWithOptions);
        if !self.skip_option(1)? {
            if is_first {
                self.replace(1, "")
            } else {
                self.keep(1, Last::Comma)
            }
            self.skip_keyword();
        }
        Ok(())
    }

    pub(super) fn semicolon(&mut self) -> Result<(), Fault> {
        // GeoGebra's `Curve((r; θ), …)`.
        if let [.., call, point] = &self.open[..]
            && call.contents == Contents::CallWithOptions
            && point.is_round
        {
            let help = "give x and y with a comma, or write `r = ...`";
            return Err(self.fault(1, "a semicolon here gives polar coordinates", help));
        }
        self.gnuplot.in_plot = false;
        self.keep(1, Last::StatementEnd);
        Ok(())
    }

    /// The name of a plot's argument that starts `offset` bytes on, and the text after the name.
    fn option(&self, offset: usize) -> Option<(&str, &str)> {
        self.open.last().filter(|open| open.contents == Contents::CallWithOptions)?;
        let (name, after) = split_word(self.rest()[offset..].trim_start());
        (!name.is_empty()).then_some((name, after.trim_start()))
    }

    /// Whether it is Matplotlib's name for the coordinate whose place this is.
    fn is_coordinate(&self, name: &str) -> bool {
        self.open.last().and_then(|open| ["xs", "ys", "zs"].get(open.commas)) == Some(&name)
    }

    /// Drops the `xs=` before a coordinate.
    fn skip_keyword(&mut self) {
        if let Some((name, after)) = self.option(0)
            && self.is_coordinate(name)
            && after.starts_with('=')
        {
            self.replace(self.rest().len() - after.len() + 1, " ");
        }
    }

    /// Drops `color='red'` or `PlotStyle -> Red`, with the `offset` bytes of a comma before it.
    fn skip_option(&mut self, offset: usize) -> Result<bool, Fault> {
        let Some((name, after)) = self.option(offset) else { return Ok(false) };
        let is_rule = name.len() > 1
            && name.starts_with(char::is_uppercase)
            && (after.starts_with("->") || after.starts_with(":>"));
        let is_setting = after.starts_with('=') && !is_range(&after[..balanced_length(after, ",")]);
        if self.is_coordinate(name) || !(is_rule || is_setting) {
            if offset == 0 {
                self.skip_keyword();
            }
            return Ok(false);
        }
        let argument = self.rest()[offset..].trim_start();
        let option = &argument[..balanced_length(argument, ",")];
        let is_label = ["title", "label"].iter().any(|word| name.to_lowercase().contains(word));
        if DISTORTING.contains(&name) || option.contains("polar") && !is_label {
            let (length, name) = (name.len(), quoted(name));
            self.at = self.text.len() - argument.len();
            let message = format!("the option {name} changes what the formulas mean");
            return Err(self.fault(length, message, "give x, y and z themselves"));
        }
        self.replace(self.rest().len() - argument.len() + option.len(), "");
        Ok(true)
    }
}
