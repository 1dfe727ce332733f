//! The answer that a library expects of a curve.

use unicode_normalization::UnicodeNormalization;

use crate::group::Class;

const HELP: &str = "expect a group such as C1, Cs, Ci, C3, C2v, C2h, S4, D3, D2h or D2d; or point, \
                    line or circle";

/// Reads any letter case, and subscripts as in `C₂ᵥ` or `C_{2v}`.
pub(super) fn parse_expect(text: &str) -> Result<Class, [&'static str; 2]> {
    let letters = text.nfkc().filter(|c| !c.is_whitespace() && !"_{}$".contains(*c));
    let name: String = letters.flat_map(char::to_lowercase).collect();
    match name.as_str() {
        "point" => Ok(Class::Point),
        "line" => Ok(Class::Line),
        "circle" => Ok(Class::Circle),
        _ => {
            name.parse().map(Class::Group).or(Err(["is not an answer that a curve can have", HELP]))
        }
    }
}
