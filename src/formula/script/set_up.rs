//! The statements of a script that only set things up, and the commands of gnuplot.

use super::words::is_matplotlib_object;
use super::{Last, Stripper, balanced_length, bracket_length, split_word};
use crate::diagnostic::Fault;
use crate::formula::vocabulary::is_axis;

/// The first words of statements that cannot change a curve.
#[rustfmt::skip]
const SET_UP: &[&str] = &[
    "import", "from", "using", "load", "restart", "reset", "kill", "clear", "Clear", "ClearAll", "clc",
    "clf", "close", "syms", "assume", "set", "unset", "figure", "hold", "grid", "axis", "view", "box",
    "xlabel", "ylabel", "zlabel", "title", "legend", "print", "pause", "subplot", "daspect", "xlim", "ylim",
    "zlim", "init_printing",
];

/// The first words of set-up statements that a comma does not end.
const TAKE_LISTS: &[&str] = &["import", "from", "using", "print"];

/// Parts of geomdl's statements that make an empty curve, or that say how to draw one.
const GEOMDL: &[&str] = &[
    "= BSpline.Curve()",
    "= NURBS.Curve()",
    ".delta =",
    ".sample_size =",
    ".vis =",
    ".render(",
    ".evaluate()",
];

/// What ends a statement.
const STOPS: &str = ";:$#%\n\r";
const STOPS_AND_COMMA: &str = ";:$#%\n\r,";

/// Set-up that does change a curve, with the cause and the advice for each kind.
const CHANGING: [(&[&str], &str, &str); 3] = [
    (
        &["'polar'", "\"polar\"", "polar=True", "set polar", "set mapping"],
        "this setting changes the coordinates of a plot",
        "write a polar curve as in `r = cos(3θ)`",
    ),
    (&["set angles d"], "this setting measures angles in degrees", "remove it, and write `90°`"),
    (
        &["GF(", "FiniteField(", "Zmod(", "Integers("],
        "only curves over the real numbers are read",
        "remove the ring, or use `QQ`",
    ),
];

/// What may follow the formulas in gnuplot's `plot`.
const STYLES: &[&str] =
    &["with", "title", "notitle", "lw", "lc", "lt", "ls", "linewidth", "linecolor", "linetype"];

#[derive(Default)]
pub(super) struct Gnuplot {
    is_parametric: bool,
    /// Whether the current statement is gnuplot's `plot` or `splot`.
    pub(super) in_plot: bool,
}

impl<'a> Stripper<'a> {
    fn statement(&self, stops: &str) -> &'a str {
        &self.rest()[..balanced_length(self.rest(), stops)]
    }

    /// Drops the statement that `word` starts, if it only sets up a script or styles a plot.
    pub(super) fn skip_set_up(&mut self, word: &str) -> Result<bool, Fault> {
        let after = &self.rest()[word.len()..];
        let next = after.trim_start_matches(' ');
        let is_style = STYLES.contains(&word) || word == "w" && next.starts_with(['l', 'p']);
        if self.gnuplot.in_plot && self.follows_operand() && is_style {
            self.replace(self.statement(",;\n\r").len(), "");
            return Ok(true);
        }
        // In MATLAB a comma ends a statement too.
        let follows_comma = self.open.is_empty() && self.last == Last::Comma;
        if !(self.starts_statement() || follows_comma && SET_UP.contains(&word)) {
            return Ok(false);
        }
        let is_spaced = next.len() < after.len();
        let is_used = next.starts_with(['=', '^', '*', '/', '+']) || next.starts_with(":=");
        let stops = if TAKE_LISTS.contains(&word) || is_matplotlib_object(word) {
            STOPS
        } else {
            STOPS_AND_COMMA
        };
        let has = |signs: &[&str]| signs.iter().any(|sign| self.statement(stops).contains(sign));
        let is_harmless = match word {
            "plot" | "splot" | "parametric" if !is_used && (is_spaced || word == "splot") => {
                return self.gnuplot_plot(word).map(|()| true);
            }
            "set" | "unset" if is_spaced && !is_used => {
                return self.gnuplot_setting(word, next).map(|()| true);
            }
            "with" => after.starts_with('('),
            "from" => has(&[" import"]),
            // Beside a plot, a call of `print`, `scatter` or `fill` is not the curve.
            "print" if next.starts_with('(') => {
                !has(&[","]) || has(&["\"", "'"]) || self.word_uses().has_plot
            }
            _ if is_matplotlib_object(word) && next.starts_with(['.', '[']) => {
                !has(&[".plot", ".polar"])
                    && (!has(&[".scatter", ".fill"]) || self.word_uses().has_plot)
            }
            _ if is_matplotlib_object(word) => has(&["plt.", "fig.", "Axes3D"]),
            // Sage's `R.<t> = QQ[]`.
            _ if next.starts_with(".<") => true,
            // A definition that lost its separator is not dropped with the statement before it.
            _ if SET_UP.contains(&word) => {
                !is_used
                    && balanced_length(self.statement(stops), "=") == self.statement(stops).len()
            }
            _ => next.starts_with(['.', '=']) && has(GEOMDL),
        };
        if is_harmless {
            self.dialect.is_symbolic |= has(&["sympy"]);
            self.skip_statement(stops)?;
        }
        Ok(is_harmless)
    }

    fn skip_statement(&mut self, stops: &str) -> Result<(), Fault> {
        let statement = self.statement(stops);
        let words = Vec::from_iter(statement.split_whitespace()).join(" ");
        let changing =
            CHANGING.iter().find(|(signs, ..)| signs.iter().any(|sign| words.contains(sign)));
        if let Some((_, cause, advice)) = changing.filter(|_| !words.starts_with("unset")) {
            return Err(self.fault(statement.len(), *cause, *advice));
        }
        let has_end = self.rest()[statement.len()..].starts_with([':', ',']);
        self.replace(statement.len() + usize::from(has_end), " ");
        Ok(())
    }

    /// gnuplot's `plot`, whose first range is the parameter's and whose others are the axes'.
    fn gnuplot_plot(&mut self, command: &str) -> Result<(), Fault> {
        // Outside parametric mode gnuplot knows no t, and draws a graph of each formula in x.
        let statement = self.statement(";#\n\r");
        let mut words = statement.split(|c: char| !c.is_alphabetic());
        let parameter = if command == "splot" { "u" } else { "t" };
        let renames = statement[command.len()..]
            .trim_start()
            .strip_prefix('[')
            .is_some_and(|range| range[..balanced_length(range, ":")].contains('='));
        let is_implied = !renames
            && words.clone().any(|word| word == parameter)
            && !words.any(|word| word == "x");
        if !(self.gnuplot.is_parametric || command == "parametric" || is_implied) {
            let message = "without `set parametric`, gnuplot draws a graph of each formula";
            return Err(self.fault(
                command.len(),
                message,
                "put `set parametric;` first, or remove this word",
            ));
        }
        (self.gnuplot.in_plot, self.dialect.truncates) = (true, true);
        self.replace(command.len(), "");
        self.gnuplot_range();
        while let Some(length) = self.range_length() {
            self.replace(length, " ");
        }
        self.last = Last::Operator;
        Ok(())
    }

    fn gnuplot_setting(&mut self, command: &str, next: &str) -> Result<(), Fault> {
        let (name, after) = split_word(next);
        if is_axis(name) {
            let length = self.rest().len() - after.len();
            return Err(self.fault(length, "`set` does not define a coordinate", "remove it"));
        }
        if name.starts_with("par") {
            (self.gnuplot.is_parametric, self.dialect.truncates) = (command == "set", true);
        } else if matches!(name, "trange" | "urange") {
            self.replace(self.rest().len() - after.len(), "");
            self.gnuplot_range();
        }
        self.skip_statement(STOPS)
    }

    /// The length of a range such as `[0:2*pi]` or `[]`, if one comes after any spaces.
    fn range_length(&mut self) -> Option<usize> {
        self.keep(self.rest().len() - self.rest().trim_start_matches(' ').len(), self.last);
        let range = &self.rest()[..bracket_length(self.rest())];
        (range == "[]" || range.starts_with('[') && range.contains(':')).then_some(range.len())
    }

    /// Makes a statement of the parameter's range.
    fn gnuplot_range(&mut self) {
        match self.range_length() {
            None => {}
            Some(2) => self.replace(2, " "),
            Some(length) => {
                self.keep(length, Last::StatementEnd);
                self.replace(0, ";");
            }
        }
    }
}
