//! The options among the arguments of a plot.

use super::script::balanced_length;
use super::{Lexer, Role};
use crate::diagnostic::{Fault, quoted};
use crate::formula::token::Bracket;
use crate::formula::vocabulary::Callee;

/// Options under which a plot shows another curve than its formulas say.
const DISTORTING: &[&str] =
    &["coords", "transformation", "transform", "ScalingFunctions", "xs", "ys", "zs", "zdir"];

/// The role of a bracket that follows this name.
pub(super) fn role_after(name: &str) -> Role {
    match Callee::named(name) {
        Some(callee) if callee.draws() && name.starts_with("ez") => Role::QuotedPlot,
        Some(callee) if callee.draws() || matches!(callee, Callee::Samples | Callee::Symbols) => {
            Role::Plot
        }
        // NumPy's take options too.
        _ if matches!(name, "array" | "asarray" | "stack") => Role::Plot,
        _ => Role::Plain,
    }
}

/// Whether the value of a setting is Maple's `a..b`, and not a list of such.
fn is_range(value: &str) -> bool {
    value.contains("..") && !value.trim_start_matches(['=', ' ']).starts_with(['[', '"', '\''])
}

impl Lexer<'_> {
    /// Whether this is inside GeoGebra's `Curve((r; θ), …)`.
    pub(super) fn is_in_point_of_plot(&self) -> bool {
        matches!(&self.open[..], [.., call, point] if call.role == Role::Plot && point.bracket == Bracket::Round)
    }

    /// Skips `color='red'` or `PlotStyle -> Red` at the start of an argument of a plot.
    pub(super) fn skip_option(&mut self) -> Result<bool, Fault> {
        if self.role() != Some(Role::Plot) {
            return Ok(false);
        }
        let argument = self.rest().trim_start();
        let after = argument.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        let (name, after) = (&argument[..argument.len() - after.len()], after.trim_start());
        let is_rule = name.len() > 1
            && name.starts_with(char::is_uppercase)
            && (after.starts_with("->") || after.starts_with(":>"));
        let is_setting = after.starts_with('=') && !is_range(&after[..balanced_length(after, ",")]);
        if name.is_empty() || !(is_rule || is_setting) {
            return Ok(false);
        }
        self.start = self.text.len() - argument.len();
        // Matplotlib's names for the coordinates, each in its own place.
        if self.open.last().and_then(|open| ["xs", "ys", "zs"].get(open.commas)) == Some(&name) {
            self.at = self.text.len() - after.len() + 1;
            return Ok(false);
        }
        if DISTORTING.contains(&name) {
            self.at = self.start + name.len();
            let message = format!("the option {} changes what the formulas mean", quoted(name));
            return Err(self.fault(message, "give x, y and z themselves"));
        }
        self.at = self.start + balanced_length(argument, ",");
        Ok(true)
    }
}
