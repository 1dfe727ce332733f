//! What surrounds a curve in a program or a session: prompts, comments, set-up and plot options.

use super::{Lexer, Role};
use crate::library::diagnostic::{Fault, quoted};
use crate::library::formula::token::{Bracket, Kind};
use crate::library::formula::vocabulary::{Callee, Function};

#[rustfmt::skip]
const PROMPTS: &[&str] = &["sage:", "....:", "...:", ">>>", "... ", ">>", "> ", "gnuplot>", "julia>", "octave>"];

/// The first words of statements that cannot change a curve.
#[rustfmt::skip]
const SET_UP: &[&str] = &[
    "import", "from", "using", "load", "restart", "reset", "kill", "clear", "Clear", "ClearAll", "clc",
    "clf", "close", "syms", "assume", "set", "unset", "figure", "hold", "grid", "axis", "view", "box",
    "xlabel", "ylabel", "zlabel", "title", "legend", "print", "pause", "subplot", "daspect", "xlim", "ylim",
    "zlim", "init_printing",
];

/// Options under which a plot shows another curve than its formulas say.
const DISTORTING: &[&str] =
    &["coords", "transformation", "transform", "ScalingFunctions", "xs", "ys", "zs", "zdir"];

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

/// Mathematica's ways to show a value, after `//`.
const DISPLAYS: &[&str] = &[
    "TraditionalForm",
    "InputForm",
    "TeXForm",
    "Column",
    "TrigExpand",
    "TrigReduce",
    "Apart",
    "Cancel",
];

/// What may follow the formulas in gnuplot's `plot`.
const STYLES: &[&str] =
    &["with", "title", "notitle", "lw", "lc", "lt", "ls", "linewidth", "linecolor", "linetype"];

#[derive(Default)]
pub(super) struct State {
    /// After `:=`, a colon ends a statement, as in Maple.
    has_maple_assignment: bool,
    in_gnuplot_command: bool,
}

impl State {
    pub(super) fn end_line(&mut self) {
        self.in_gnuplot_command = false;
    }
}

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

/// The length of the text before the first of `stops`, or an unmatched bracket, outside brackets
/// and quotes.
fn balanced_length(text: &str, stops: &str) -> usize {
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

/// Whether the value of a setting is Maple's `a..b`, and not a list of such.
fn is_range(value: &str) -> bool {
    value.contains("..") && !value.trim_start_matches(['=', ' ']).starts_with(['[', '"', '\''])
}

/// Whether the rest of a line reads as words, and so not as the operand of `%` or `//`.
fn is_prose(line: &str) -> bool {
    let is_word = |word: &str| word.chars().count() > 2 && Function::named(word).is_none();
    let line = line.trim_matches(['%', '/', ' ']);
    line.is_empty()
        || (line.starts_with(char::is_alphabetic)
            && line.split(|c: char| !c.is_alphabetic()).any(is_word))
}

/// Whether a line that starts with `//` may apply a function of Mathematica that changes a value.
fn applies_function(line: &str) -> bool {
    let changes = |call: &str| {
        let rest = call.trim_start_matches(char::is_alphanumeric);
        let name = &call[..call.len() - rest.len()];
        let is_call = name.starts_with(char::is_uppercase)
            && (rest.is_empty() || rest.starts_with(['[', ';']));
        is_call && Callee::named(name) != Some(Callee::Same) && !DISPLAYS.contains(&name)
    };
    line.split("//").map(str::trim).any(changes)
}

impl Lexer<'_> {
    fn starts_statement(&self) -> bool {
        self.open.is_empty() && matches!(self.last(), None | Some(Kind::Semicolon | Kind::Break))
    }

    /// Whether this is inside GeoGebra's `Curve((r; θ), …)`.
    pub(super) fn is_in_point_of_plot(&self) -> bool {
        matches!(&self.open[..], [.., call, point] if call.role == Role::Plot && point.bracket == Bracket::Round)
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

    pub(super) fn skip_prompt(&mut self) {
        self.eat_while(|c| c == ' ' || c == '\t');
        if self.rest().starts_with("```") {
            self.at += self.rest_of_line().len();
        } else if !self.is_inside(Bracket::Angle) && !PROMPTS.iter().any(|prompt| self.eat(prompt))
        {
            let numbered = ["In[", "In [", "Out[", "(%i", "(%o"]
                .iter()
                .find_map(|start| self.rest().strip_prefix(start));
            let after = numbered.map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit()));
            let rest = after.and_then(|after| {
                ["]:=", "]=", "]:", ")"].iter().find_map(|end| after.strip_prefix(end))
            });
            self.at = self.text.len() - rest.unwrap_or(self.rest()).len();
        }
    }

    pub(super) fn skip_comment(&mut self) -> Result<bool, Fault> {
        let rest = self.rest();
        if let Some((_, end)) =
            [("(*", "*)"), ("/*", "*/")].iter().find(|(start, _)| rest.starts_with(start))
        {
            self.at += 2;
            let length = self.rest().find(end);
            self.at += 2 + length.ok_or_else(|| {
                self.fault("this comment is never closed", format!("end it with `{end}`"))
            })?;
            return Ok(true);
        }
        let Some(mark) = ["#", "%", "//"].into_iter().find(|mark| rest.starts_with(mark)) else {
            return Ok(false);
        };
        let after = rest[1..].trim_start_matches(char::is_alphanumeric);
        if ["%pi", "%e", "%i"].contains(&&rest[..rest.len() - after.len()]) {
            return Ok(false);
        }
        if mark == "//" && self.follows_operand() && applies_function(self.rest_of_line()) {
            self.at += self.rest_of_line().len();
            return Err(self.fault(
                "this may be a comment or a function that changes the curve",
                "put `;` before a comment, and give the coordinates themselves",
            ));
        }
        if mark != "#" && self.follows_operand() && !is_prose(self.rest_of_line()) {
            self.at += mark.len();
            return Err(self.fault(
                format!("`{mark}` may be an operation on integers or start a comment"),
                "put `;` before a comment, and write `/` for a quotient",
            ));
        }
        self.at += self.rest_of_line().len();
        Ok(true)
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

    /// Skips the statement that `word` starts, if it only sets up a session or dresses a plot.
    pub(super) fn skip_set_up(&mut self, word: &str) -> Result<bool, Fault> {
        let next = self.rest().trim_start_matches(' ');
        if self.script.in_gnuplot_command
            && self.follows_operand()
            && (STYLES.contains(&word) || (word == "w" && next.starts_with(['l', 'p'])))
        {
            self.at += balanced_length(self.rest(), ",;\n\r");
            return Ok(true);
        }
        if !self.starts_statement() {
            return Ok(false);
        }
        let is_spaced = next.len() < self.rest().len();
        let is_used =
            next.starts_with(['=', ',', '^', '*', '/', '+', '_']) || next.starts_with(":=");
        let is_idle = match word {
            "plot" | "splot" | "parametric"
                if !is_used && (is_spaced || (word == "splot" && next.starts_with('['))) =>
            {
                return self.gnuplot_command().map(|()| true);
            }
            "set" if is_spaced && !is_used => return self.gnuplot_setting().map(|()| true),
            "with" => self.rest().starts_with('('),
            "fig" | "ax" | "plt" => {
                let member =
                    next.strip_prefix('.').filter(|rest| rest.starts_with(char::is_alphabetic));
                let makes_figure = || {
                    ["plt.", "fig.", "Axes3D"]
                        .iter()
                        .any(|maker| self.rest_of_line().contains(maker))
                };
                member.map_or_else(makes_figure, |member| {
                    !member.starts_with("plot") && !member.starts_with("polar")
                })
            }
            // Sage's `R.<t> = QQ[]`.
            _ if next.starts_with(".<") => true,
            _ => SET_UP.contains(&word) && !is_used,
        };
        if is_idle {
            self.skip_statement()?;
        }
        Ok(is_idle)
    }

    fn skip_statement(&mut self) -> Result<(), Fault> {
        let statement = &self.rest()[..balanced_length(self.rest(), ";:$#%\n\r")];
        self.at += statement.len();
        if let Some((_, cause, advice)) =
            CHANGING.iter().find(|(signs, ..)| signs.iter().any(|sign| statement.contains(sign)))
        {
            return Err(self.fault(*cause, *advice));
        }
        self.eat(":");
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
            _ => {}
        }
        self.skip_statement()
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
