//! The words that have a meaning of their own, in every system's spelling.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Function {
    Circular(Ratio),
    Hyperbolic(Ratio),
    Exp,
    Sqrt,
    Abs,
    Log,
    Asin,
    Acos,
    Atan,
}

/// One of the six quotients of a sine, a cosine and 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ratio {
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Csc,
}

/// The spellings of each function; the first is the one that is shown.
const FUNCTIONS: &[(Function, &[&str])] = &[
    (Function::Circular(Ratio::Sin), &["sin", "sen"]),
    (Function::Circular(Ratio::Cos), &["cos"]),
    (Function::Circular(Ratio::Tan), &["tan", "tg"]),
    (Function::Circular(Ratio::Cot), &["cot", "cotan", "cotg", "ctg"]),
    (Function::Circular(Ratio::Sec), &["sec"]),
    (Function::Circular(Ratio::Csc), &["csc", "cosec"]),
    (Function::Hyperbolic(Ratio::Sin), &["sinh", "senh"]),
    (Function::Hyperbolic(Ratio::Cos), &["cosh"]),
    (Function::Hyperbolic(Ratio::Tan), &["tanh"]),
    (Function::Hyperbolic(Ratio::Cot), &["coth"]),
    (Function::Hyperbolic(Ratio::Sec), &["sech"]),
    (Function::Hyperbolic(Ratio::Csc), &["csch", "cosech"]),
    (Function::Exp, &["exp"]),
    (Function::Sqrt, &["sqrt"]),
    (Function::Abs, &["abs"]),
    (Function::Log, &["log", "ln"]),
    (Function::Asin, &["arcsin", "asin"]),
    (Function::Acos, &["arccos", "acos"]),
    (Function::Atan, &["arctan", "atan"]),
];

impl Function {
    pub(super) fn named(word: &str) -> Option<Self> {
        look_up(FUNCTIONS, word)
    }

    pub(super) fn name(self) -> &'static str {
        FUNCTIONS.iter().find(|(function, _)| *function == self).map_or("", |(_, names)| names[0])
    }

    pub(super) fn names() -> impl Iterator<Item = &'static str> {
        FUNCTIONS.iter().map(|(_, names)| names[0])
    }

    /// Whether a change of parameter makes it rational.
    pub(super) fn is_wave(self) -> bool {
        matches!(self, Self::Circular(_) | Self::Hyperbolic(_) | Self::Exp)
    }
}

/// A function that takes a list of arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Callee {
    /// Changes nothing but the type, as `vector` does.
    Same,
    Transpose,
    /// NumPy's, which transposes or not by an option.
    Stack,
    /// Draws a parametric curve.
    Plot,
    /// Draws a parametric curve or several graphs, depending on its arguments.
    Graph,
    Polar,
    /// Mathematica's `With`: definitions, then a body.
    Scope,
    /// Mathematica's `Function`: a parameter, then a body.
    Function,
    /// Maple's `unapply`: a body, then a parameter.
    Unapply,
    /// Declares symbols.
    Symbols,
    /// Samples a range from its first argument to its second.
    Samples,
    Zeros,
    Ones,
    Quotient,
    Power,
    /// A circular function of an angle in degrees.
    InDegrees(Ratio),
    Radians,
    Bezier,
    /// Mathematica's `BezierCurve`, which joins cubic pieces.
    BezierPieces,
}

#[rustfmt::skip]
const CALLEES: &[(Callee, &[&str])] = &[
    (Callee::Same, &[
        "vector", "matrix", "array", "asarray", "list", "tuple", "point", "point2d", "point3d",
        "vec2", "vec3", "vector2", "vector3", "vstack",
        "evaluate", "simplify", "fullsimplify", "expand", "factor", "together", "ratsimp",
        "integer", "sympify", "matrixform",
    ]),
    (Callee::Transpose, &["transpose", "column_stack"]),
    (Callee::Stack, &["stack"]),
    (Callee::Plot, &[
        "scatter", "scatter3", "scatter3d", "fill", "print",
        "parametricplot", "parametricplot3d", "parametric_plot", "parametric_plot3d", "parametric",
        "plot_parametric", "plot3d_parametric_line", "spacecurve", "tubeplot", "plot3", "plot3d",
        "fplot3", "ezplot3", "comet", "comet3", "param3d", "curve", "kurve", "courbe", "curva",
        "draw2d", "draw3d", "wxdraw2d", "wxdraw3d", "show", "display", "graphics", "graphics3d",
    ]),
    (Callee::Graph, &["plot", "fplot", "ezplot", "plot2d", "wxplot2d"]),
    (Callee::Polar, &["polarplot", "polar_plot", "polar", "ezpolar", "fpolarplot"]),
    (Callee::Scope, &["with", "module", "block"]),
    (Callee::Function, &["function"]),
    (Callee::Unapply, &["unapply"]),
    (Callee::Symbols, &["var", "symbols", "symbol", "sym", "polygen"]),
    (Callee::Samples, &["linspace", "arange", "srange"]),
    (Callee::Zeros, &["zeros", "zeros_like"]),
    (Callee::Ones, &["ones", "ones_like"]),
    (Callee::Quotient, &["rational", "fraction", "divide"]),
    (Callee::Power, &["pow", "power"]),
    (Callee::InDegrees(Ratio::Sin), &["sind"]),
    (Callee::InDegrees(Ratio::Cos), &["cosd"]),
    (Callee::InDegrees(Ratio::Tan), &["tand"]),
    (Callee::Radians, &["radians", "deg2rad"]),
    (Callee::Bezier, &["bezier", "bezierfunction", "bezier3d", "bezier_path"]),
    (Callee::BezierPieces, &["beziercurve"]),
];

impl Callee {
    pub(super) fn named(word: &str) -> Option<Self> {
        look_up(CALLEES, word)
    }

    pub(super) fn draws(self) -> bool {
        matches!(self, Self::Plot | Self::Graph | Self::Polar)
    }
}

fn look_up<T: Copy>(table: &[(T, &[&str])], word: &str) -> Option<T> {
    let spells = |names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(word));
    (word.len() > 1)
        .then(|| table.iter().find(|(_, names)| spells(names)))?
        .map(|&(meaning, _)| meaning)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Constant {
    Pi,
    E,
    Degree,
    Infinity,
}

impl Constant {
    pub(super) fn named(word: &str) -> Option<Self> {
        match word {
            "pi" | "Pi" | "PI" | "M_PI" => Some(Self::Pi),
            "e" | "E" => Some(Self::E),
            "Degree" => Some(Self::Degree),
            "infinity" | "Infinity" | "inf" | "Inf" | "oo" => Some(Self::Infinity),
            _ => None,
        }
    }
}

/// The lower-case Greek letters from α to ω, in the order of Unicode, with ς before σ.
#[rustfmt::skip]
const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda",
    "mu", "nu", "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi", "chi",
    "psi", "omega",
];

/// The name of a Greek letter, so that `θ`, `\theta` and `theta` are one word.
pub(super) fn greek_name(letter: char) -> Option<String> {
    let lower = ('Α'..='ω').contains(&letter).then(|| letter.to_lowercase().next())??;
    let name = GREEK.get(u32::from(lower).checked_sub('α'.into())? as usize)?;
    Some(if lower == letter { name.to_string() } else { name[..1].to_uppercase() + &name[1..] })
}

pub(super) fn is_greek(word: &str) -> bool {
    GREEK.iter().any(|name| name.eq_ignore_ascii_case(word))
}

/// The names that x, y and z go by, in any letter case.
pub(super) const AXIS_NAMES: [[&str; 3]; 5] = [
    ["x", "y", "z"],
    ["x1", "x2", "x3"],
    ["xt", "yt", "zt"],
    ["fx", "fy", "fz"],
    ["xs", "ys", "zs"],
];

pub(super) fn is_axis(word: &str) -> bool {
    AXIS_NAMES.iter().flatten().any(|name| name.eq_ignore_ascii_case(word))
}
