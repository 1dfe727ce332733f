//! The words that show which system a text is from, and the names of modules and objects.

use std::collections::HashSet;

use super::{Last, Stripper, bracket_length, split_word};
use crate::algebra::Function;
use crate::diagnostic::Fault;
use crate::formula::vocabulary::{Builtin, Callee};

/// What may stand before a dot and any name.
#[rustfmt::skip]
const MODULES: &[&str] = &[
    "np", "numpy", "sp", "sy", "sym", "smp", "sympy", "math", "Math", "mp", "mpmath", "torch", "jnp",
    "pyplot", "plotting", "THREE", "std", "plots", "Plots", "VectorCalculus", "SR",
];

/// Words that MATLAB has. NumPy has some of them too, but after a dot.
#[rustfmt::skip]
const MATLAB: &[&str] = &[
    "syms", "sym", "clc", "clf", "clear", "figure", "hold", "axis", "grid", "xlabel", "linspace",
    "fplot", "fplot3", "ezplot", "ezplot3", "ezpolar", "plot3", "comet", "comet3", "scatter",
    "scatter3", "sind", "cosd",
];

/// Words before the name in a declaration.
const DECLARATORS: &[&str] = &["let", "Let", "const", "var", "new", "float", "double"];

/// Methods that leave a curve as it is. The first two may take arguments.
const HARMLESS_METHODS: &[&str] =
    &["show", "save", "column", "row", "simplify", "simplify_full", "expand"];

/// What a whole text says about its dots and its plots.
pub(super) struct WordUses<'a> {
    /// The words that occur without a dot after them, other than in an import.
    values: HashSet<&'a str>,
    /// The words before an `=`.
    pub(super) assigned: HashSet<&'a str>,
    /// The words before the dot of a function's name. A bare function counts as the empty word.
    owners: HashSet<&'a str>,
    pub(super) has_plot: bool,
    pub(super) mentions_3d: bool,
    pub(super) makes_axes: bool,
}

impl<'a> WordUses<'a> {
    fn new(text: &'a str) -> Self {
        let [mut values, mut assigned, mut owners]: [HashSet<&str>; 3] = Default::default();
        let (mut rest, mut previous) = (text, "");
        while let Some(start) = rest.find(char::is_alphabetic) {
            let (word, after) = split_word(&rest[start..]);
            let owner = if &rest[..start] == "." { previous } else { "" };
            if Function::spelt(word).is_some() && !MODULES.contains(&owner) {
                owners.insert(owner);
            }
            if !after.starts_with('.') && !matches!(previous, "as" | "import") {
                values.insert(word);
            }
            if after.trim_start_matches([' ', ':']).starts_with('=') {
                assigned.insert(word);
            }
            (rest, previous) = (after, word);
        }
        let has = |signs: [&str; 2]| signs.iter().any(|sign| text.contains(sign));
        let [has_plot, mentions_3d, makes_axes] =
            [["plot(", "plot3"], ["3d", "3D"], ["subplot", "axes("]].map(has);
        Self { values, assigned, owners, has_plot, mentions_3d, makes_axes }
    }
}

/// Whether the word is Matplotlib's usual name for itself, a figure or its axes.
pub(super) fn is_matplotlib_object(word: &str) -> bool {
    let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
    ["plt", "fig", "ax", "axs", "axes"].contains(&stem)
}

impl<'a> Stripper<'a> {
    pub(super) fn word_uses(&self) -> &WordUses<'a> {
        self.word_uses.get_or_init(|| WordUses::new(self.text))
    }

    pub(super) fn word(&mut self) -> Result<(), Fault> {
        let (word, after) = split_word(self.rest());
        let next = after.trim_start_matches(' ');
        self.note_system(word, next);
        if self.skip_set_up(word)? || self.skip_owner(word) {
            return Ok(());
        }
        if DECLARATORS.contains(&word) && next.starts_with(char::is_alphabetic) {
            self.dialect.truncates |= matches!(word, "float" | "double");
            self.replace(word.len(), "");
            return Ok(());
        }
        // The labels `control points:` and `knot vector:` are one name each.
        if matches!(&*word.to_lowercase(), "control" | "knot")
            && next.starts_with(char::is_alphabetic)
        {
            self.keep(word.len(), self.last);
            self.replace(after.len() - next.len(), "_");
            return Ok(());
        }
        let is_first = matches!(self.last, Last::StatementEnd | Last::Comma);
        let last = match word {
            "lambda" => Last::Comma,
            _ if is_first => Last::FirstName,
            _ => Last::Operand,
        };
        self.keep(word.len(), last);
        // Mathematica's `Evaluate@{…}`.
        let argument = next.strip_prefix('@').filter(|rest| rest.trim_start().starts_with('{'));
        if let Some(argument) = argument.filter(|_| Callee::named(word) == Some(Callee::Identity)) {
            self.replace(after.len() - argument.len(), "");
        }
        Ok(())
    }

    fn note_system(&mut self, word: &str, next: &str) {
        let is_member = self.text[..self.at].ends_with('.') || next.starts_with(['.', '=']);
        let is_call = next.starts_with('(') && !next[1..].trim_start().starts_with('[');
        self.dialect.is_matlab |=
            !is_member && (MATLAB.contains(&word) || word == "plot" && is_call);
        self.dialect.truncates |= word == "std" && next.starts_with("::");
        self.dialect.is_symbolic |=
            matches!(word, "symbols" | "Symbol" | "var") && next.starts_with('(');
    }

    /// Drops the `np.`, `std::`, `plots:-` or `arch.` before a name.
    fn skip_owner(&mut self, word: &str) -> bool {
        let (rest, mut after) = (self.rest(), &self.rest()[word.len()..]);
        if after.starts_with('[') && (is_matplotlib_object(word) || word == "plots") {
            let (index, rest) = after.split_at(bracket_length(after));
            // Maple's `plots[spacecurve]`.
            if word == "plots" {
                self.replace(word.len() + index.len(), index.trim_matches(['[', ']']));
                self.last = Last::Operand;
                return true;
            }
            after = rest;
        }
        let is_module = MODULES.contains(&word);
        let joints: &[&str] = if is_module { &[".", "::", ":-"] } else { &["."] };
        let member = joints.iter().find_map(|joint| after.strip_prefix(joint));
        let Some(member) = member.filter(|rest| rest.starts_with(char::is_alphabetic)) else {
            return false;
        };
        let ((name, next), length) = (split_word(member), rest.len() - member.len());
        let next = next.trim_start_matches(' ');
        let is_attribute = self.starts_statement() && next.starts_with('=');
        if !is_module
            && (is_matplotlib_object(word) || name == "plot")
            && matches!(name, "plot" | "scatter" | "fill")
        {
            self.replace(length + name.len(), self.matplotlib_call(word));
            self.last = Last::Operand;
        } else if is_module
            || is_matplotlib_object(word)
            || name.starts_with("plot")
            || is_attribute
            || self.is_imported(word, name)
        {
            self.replace(length, "");
        } else {
            return false;
        }
        true
    }

    /// What a call of Matplotlib draws in. Axes from outside the text may be in space.
    fn matplotlib_call(&self, owner: &str) -> &'static str {
        let word_uses = self.word_uses();
        let is_plane = !word_uses.mentions_3d && (owner == "plt" || word_uses.makes_axes);
        if is_plane { "plot2" } else { "plot3" }
    }

    /// Whether `owner.name` is a module's function or constant, and not Maple's product `a.cos(t)`.
    /// The owner must have no other use, and a single letter must own every function.
    fn is_imported(&self, owner: &str, name: &str) -> bool {
        let is_known = Function::spelt(name).is_some()
            || Builtin::named(name).is_some()
            || Callee::named(name).is_some();
        is_known && !HARMLESS_METHODS.contains(&name) && name != "transpose" && {
            let WordUses { values, owners, .. } = self.word_uses();
            let owns_all = owners.len() == 1 && owners.contains(owner);
            !values.contains(owner) && (owner.chars().count() > 1 || owns_all)
        }
    }

    /// Drops `.show()` and its like.
    pub(super) fn skip_harmless_method(&mut self) -> bool {
        let (method, after) = split_word(&self.rest()[1..]);
        let is_harmless = HARMLESS_METHODS.contains(&method)
            && after.starts_with('(')
            && (HARMLESS_METHODS[..2].contains(&method) || after.starts_with("()"));
        if is_harmless {
            self.replace(1 + method.len() + bracket_length(after), "");
        }
        is_harmless
    }
}
