//! The statements of a script that only set things up, and the commands of gnuplot.

use super::Lexer;
use crate::diagnostic::Fault;
use crate::formula::token::Kind;
use crate::formula::vocabulary::is_axis;

/// The first words of statements that cannot change a curve.
#[rustfmt::skip]
const SET_UP: &[&str] = &[
    "import", "from", "using", "load", "restart", "reset", "kill", "clear", "Clear", "ClearAll", "clc",
    "clf", "close", "syms", "assume", "set", "unset", "figure", "hold", "grid", "axis", "view", "box",
    "xlabel", "ylabel", "zlabel", "title", "legend", "print", "pause", "subplot", "daspect", "xlim", "ylim",
    "zlim", "init_printing",
];

/// Those whose commas do not end them.
const TAKE_LISTS: &[&str] = &["import", "from", "using", "print"];

/// What ends a statement.
const STOPS: &str = ";:$#%\n\r";
const STOPS_AND_COMMA: &str = ";:$#%\n\r,";

/// Set-up that does change a curve, with the cause and the advice for each kind.
const CHANGING: [(&[&str], &str, &str); 2] = [
    (
        &["'polar'", "\"polar\"", "polar=True"],
        "only Cartesian coordinates are read",
        "write a radius r as `r cos(t), r sin(t)`",
    ),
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
pub(super) struct State {
    /// After `:=`, a colon ends a statement, as in Maple.
    has_maple_assignment: bool,
    in_gnuplot_command: bool,
    /// Whether the text calls a plot, once that was asked.
    has_plot: Option<bool>,
}

impl State {
    pub(super) fn end_line(&mut self) {
        self.in_gnuplot_command = false;
    }
}

/// The length of the text before the first of `stops`, or an unmatched bracket, outside brackets
/// and quotes.
pub(super) fn balanced_length(text: &str, stops: &str) -> usize {
    let (mut depth, mut quote) = (0, None);
    for (at, c) in text.char_indices() {
        match (quote, c) {
            (Some(open), _) => quote = (c != open && c != '\n').then_some(open),
            (None, ')' | ']' | '}') if depth == 0 => return at,
            (None, _) if depth == 0 && stops.contains(c) => return at,
            (None, '"' | '\'') => quote = Some(c),
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth -= 1,
            _ => {}
        }
    }
    text.len()
}

/// Whether the word is Matplotlib's usual name for itself, a figure or its axes.
pub(super) fn is_canvas(word: &str) -> bool {
    ["plt", "fig", "ax", "axs", "axes"]
        .contains(&word.trim_end_matches(|c: char| c.is_ascii_digit()))
}

impl<'a> Lexer<'a> {
    fn starts_statement(&self) -> bool {
        self.open.is_empty() && matches!(self.last(), None | Some(Kind::Semicolon | Kind::Break))
    }

    /// Skips a bracket and what it holds, if one comes next.
    pub(super) fn skip_bracketed(&mut self) {
        if let Some(inside) = self.rest().strip_prefix(['(', '[', '{']) {
            self.at = self.text.ceil_char_boundary(self.at + balanced_length(inside, "") + 2);
        }
    }

    pub(super) fn join_next_line(&mut self) {
        self.eat_while(char::is_whitespace);
        self.spaced = true;
    }

    /// After a `:`, which may assign, end a statement, or stand in a range.
    pub(super) fn colon(&mut self) {
        if self.eat("=") {
            self.script.has_maple_assignment = true;
            return self.push(Kind::Assign);
        }
        let follows_name = match &self.tokens[..] {
            [.., before, last] => {
                matches!(last.kind, Kind::Word(_))
                    && (before.kind.is_separator() || before.kind == Kind::Lambda)
            }
            [only] => matches!(only.kind, Kind::Word(_)),
            [] => false,
        };
        let next = self.rest().trim_start_matches([' ', '\t']);
        let ends = self.script.has_maple_assignment
            || next.is_empty()
            || next.starts_with(['\n', '\r', '#']);
        self.push(if ends && !follows_name && self.open.is_empty() {
            Kind::Semicolon
        } else {
            Kind::Colon
        });
    }

    /// Skips the statement that `word` starts, if it only sets up a script or dresses a plot.
    pub(super) fn skip_set_up(&mut self, word: &str) -> Result<bool, Fault> {
        let next = self.rest().trim_start_matches(' ');
        if self.script.in_gnuplot_command
            && self.follows_operand()
            && (STYLES.contains(&word) || (word == "w" && next.starts_with(['l', 'p'])))
        {
            self.at += balanced_length(self.rest(), ",;\n\r");
            return Ok(true);
        }
        // In MATLAB a comma ends a statement too.
        let follows_comma = self.open.is_empty() && self.last() == Some(&Kind::Comma);
        if !(self.starts_statement() || follows_comma && SET_UP.contains(&word)) {
            return Ok(false);
        }
        let is_spaced = next.len() < self.rest().len();
        let is_used = next.starts_with(['=', '^', '*', '/', '+', '_']) || next.starts_with(":=");
        let is_idle = match word {
            "plot" | "splot" | "parametric"
                if !is_used && (is_spaced || (word == "splot" && next.starts_with('['))) =>
            {
                return self.gnuplot_command().map(|()| true);
            }
            "set" if is_spaced && !is_used => return self.gnuplot_setting().map(|()| true),
            "with" => self.rest().starts_with('('),
            "print" if next.starts_with('(') => !self.shows_curve(true),
            _ if is_canvas(word) && next.starts_with(['.', '[']) => !self.shows_curve(false),
            _ if is_canvas(word) => {
                ["plt.", "fig.", "Axes3D"].iter().any(|maker| self.statement(STOPS).contains(maker))
            }
            // Sage's `R.<t> = QQ[]`.
            _ if next.starts_with(".<") => true,
            _ => SET_UP.contains(&word) && !is_used,
        };
        if is_idle {
            let takes_list = TAKE_LISTS.contains(&word) || is_canvas(word);
            self.skip_statement(if takes_list { STOPS } else { STOPS_AND_COMMA })?;
        }
        Ok(is_idle)
    }

    /// Whether a call of Matplotlib, or `print`, shows the curve. Marks and prints do so only in a
    /// text without a plot.
    fn shows_curve(&mut self, prints: bool) -> bool {
        let call = self.statement(STOPS);
        let has = |members: &[&str]| members.iter().any(|member| call.contains(member));
        let has_plot = || ["plot(", "plot3"].iter().any(|plot| self.text.contains(plot));
        let marks = if prints {
            call.contains(',') && !call.contains(['"', '\''])
        } else {
            has(&[".scatter", ".fill"])
        };
        has(&[".plot", ".polar"]) || marks && !*self.script.has_plot.get_or_insert_with(has_plot)
    }

    fn statement(&self, stops: &str) -> &'a str {
        &self.rest()[..balanced_length(self.rest(), stops)]
    }

    fn skip_statement(&mut self, stops: &str) -> Result<(), Fault> {
        let statement = self.statement(stops);
        self.at += statement.len();
        if let Some((_, cause, advice)) =
            CHANGING.iter().find(|(signs, ..)| signs.iter().any(|sign| statement.contains(sign)))
        {
            return Err(self.fault(*cause, *advice));
        }
        let _ = self.eat(":") || self.eat(",");
        Ok(())
    }

    /// After gnuplot's `plot`, whose first range is the parameter's and whose others are the axes'.
    fn gnuplot_command(&mut self) -> Result<(), Fault> {
        self.script.in_gnuplot_command = true;
        self.gnuplot_range()?;
        while self.range_length().is_some() {
            self.skip_bracketed();
        }
        Ok(())
    }

    fn gnuplot_setting(&mut self) -> Result<(), Fault> {
        self.eat_while(|c| c == ' ');
        match self.eat_while(char::is_alphabetic) {
            "polar" | "mapping" => {
                return Err(self.fault(
                    "only Cartesian coordinates are read",
                    "write a radius r as `r cos(t), r sin(t)`",
                ));
            }
            "trange" | "urange" => self.gnuplot_range()?,
            name if is_axis(name) => {
                return Err(self.fault("`set` does not define a coordinate", "remove it"));
            }
            _ => {}
        }
        self.skip_statement(STOPS)
    }

    /// The length of a range such as `[0:2*pi]` or `[]`, if one comes after any spaces.
    fn range_length(&mut self) -> Option<usize> {
        self.eat_while(|c| c == ' ');
        let inside = self.rest().strip_prefix('[')?;
        let inside = &inside[..balanced_length(inside, "")];
        (inside.is_empty() || inside.contains(':')).then_some(inside.len() + 2)
    }

    fn gnuplot_range(&mut self) -> Result<(), Fault> {
        match self.range_length() {
            None => {}
            Some(2) => self.skip_bracketed(),
            Some(length) => {
                let end = self.at + length;
                while let Some(c) = self.rest().chars().next().filter(|_| self.at < end) {
                    self.start = self.at;
                    self.step(c)?;
                }
                self.push(Kind::Semicolon);
            }
        }
        Ok(())
    }
}
