//! The words that have a meaning of their own, in every system's spelling.

use crate::algebra::Function;

/// The functions that are read, in the order in which they are suggested.
#[rustfmt::skip]
pub(super) const FUNCTIONS: [&str; 19] = [
    "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth", "sech", "csch", "exp",
    "sqrt", "abs", "log", "asin", "acos", "atan",
];

/// The spellings of other languages and systems.
const SYNONYMS: &[(&str, &[&str])] = &[
    ("sin", &["sen"]),
    ("tan", &["tg"]),
    ("cot", &["cotan", "cotg", "ctg"]),
    ("csc", &["cosec"]),
    ("sinh", &["senh"]),
    ("csch", &["cosech"]),
    ("log", &["ln"]),
    ("asin", &["arcsin"]),
    ("acos", &["arccos"]),
    ("atan", &["arctan"]),
];

impl Function {
    /// The function that a word names, in any letter case and any spelling.
    pub(super) fn spelt(word: &str) -> Option<Self> {
        let usual = FUNCTIONS.into_iter().find(|name| name.eq_ignore_ascii_case(word));
        Self::named(usual.or_else(|| look_up(SYNONYMS, word))?)
    }

    /// Whether it is circular, hyperbolic or the exponential. These are called waves here, and a
    /// change of parameter makes them rational.
    pub(super) fn is_wave(self) -> bool {
        self == Self::Exp || self.as_quotient().is_some()
    }

    pub(super) fn is_circular(self) -> bool {
        matches!(self, Self::Sin | Self::Cos | Self::Tan | Self::Cot | Self::Sec | Self::Csc)
    }

    /// The sine or cosine above the line and the one below it, where `None` stands for 1.
    pub(super) fn as_quotient(self) -> Option<[Option<Self>; 2]> {
        use Function::*;
        let [sin, cos] = if self.is_circular() { [Sin, Cos] } else { [Sinh, Cosh] }.map(Some);
        match self {
            Sin | Sinh | Cos | Cosh => Some([Some(self), None]),
            Tan | Tanh => Some([sin, cos]),
            Cot | Coth => Some([cos, sin]),
            Sec | Sech => Some([None, cos]),
            Csc | Csch => Some([None, sin]),
            _ => None,
        }
    }
}

/// A function that takes a list of arguments.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Callee {
    /// Changes nothing but the type, as `vector` does.
    Identity,
    Transpose,
    /// NumPy's, which transposes or not by an option.
    Stack,
    /// Draws a parametric curve.
    Plot,
    /// Draws in the plane, so a third argument is a size or a colour.
    PlanePlot,
    /// Draws a parametric curve or several graphs, depending on its arguments and its system.
    Graph,
    /// MATLAB's `fplot`, for which two arguments are a curve and a list is several graphs.
    FunctionPlot,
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
    /// A number, and the index of its root.
    Root,
    CubeRoot,
    /// A circular function of an angle in degrees.
    InDegrees(Function),
    Radians,
    Bezier,
    /// Mathematica's `BezierCurve`, which joins cubic pieces.
    BezierPieces,
}

#[rustfmt::skip]
const CALLEES: &[(Callee, &[&str])] = &[
    (Callee::Identity, &[
        "vector", "matrix", "array", "asarray", "list", "tuple", "point", "point2d", "point3d",
        "vec2", "vec3", "vector2", "vector3", "vstack",
        "evaluate", "simplify", "fullsimplify", "expand", "factor", "together", "ratsimp",
        "integer", "sympify", "matrixform",
    ]),
    (Callee::Transpose, &["transpose", "column_stack"]),
    (Callee::Stack, &["stack"]),
    (Callee::Plot, &[
        "scatter3", "scatter3d", "print",
        "parametricplot", "parametricplot3d", "parametric_plot", "parametric_plot3d", "parametric",
        "plot_parametric", "plot3d_parametric_line", "spacecurve", "tubeplot", "plot3", "plot3d",
        "fplot3", "ezplot3", "comet3", "param3d", "curve", "kurve", "courbe", "curva",
        "draw2d", "draw3d", "wxdraw2d", "wxdraw3d", "show", "display", "graphics", "graphics3d",
    ]),
    (Callee::PlanePlot, &["plot2", "scatter", "fill", "comet"]),
    (Callee::Graph, &["plot", "plot2d", "wxplot2d"]),
    (Callee::FunctionPlot, &["fplot", "ezplot"]),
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
    (Callee::Root, &["root", "nthroot", "surd"]),
    (Callee::CubeRoot, &["cbrt", "cuberoot"]),
    (Callee::InDegrees(Function::Sin), &["sind"]),
    (Callee::InDegrees(Function::Cos), &["cosd"]),
    (Callee::InDegrees(Function::Tan), &["tand"]),
    (Callee::Radians, &["radians", "deg2rad"]),
    (Callee::Bezier, &["bezier", "bezierfunction", "bezier3d", "bezier_path"]),
    (Callee::BezierPieces, &["beziercurve"]),
];

impl Callee {
    pub(super) fn named(word: &str) -> Option<Self> {
        look_up(CALLEES, word)
    }

    pub(super) fn draws(self) -> bool {
        use Callee::*;
        matches!(self, Plot | PlanePlot | Graph | FunctionPlot | Polar)
    }

    /// Whether its value is a number, which a bracket after it multiplies.
    pub(super) fn gives_number(self) -> bool {
        use Callee::*;
        matches!(self, Quotient | Power | Root | CubeRoot | InDegrees(_) | Radians)
    }
}

fn look_up<T: Copy>(table: &[(T, &[&str])], word: &str) -> Option<T> {
    let spells = |names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(word));
    (word.len() > 1)
        .then(|| table.iter().find(|(_, names)| spells(names)))?
        .map(|&(meaning, _)| meaning)
}

/// A constant that needs no definition.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Builtin {
    Pi,
    E,
    Degree,
    Infinity,
}

impl Builtin {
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

/// The letters that are never free constants unasked. Of several, the first is the parameter.
pub(super) const PARAMETERS: [&str; 9] = ["t", "theta", "u", "s", "phi", "x", "v", "y", "z"];

/// Whether a name without a value is a free constant unasked: a Latin or Greek letter, perhaps with
/// a subscript, that has no other use.
pub(super) fn is_constant_letter(name: &str) -> bool {
    let (letter, subscript) =
        name.split_at(name.find(|c: char| !c.is_alphabetic()).unwrap_or(name.len()));
    (letter.len() == 1 || is_greek(letter))
        && (subscript.starts_with('_') || subscript.bytes().all(|byte| byte.is_ascii_digit()))
        && !PARAMETERS.contains(&name)
        && Builtin::named(name).is_none()
}
