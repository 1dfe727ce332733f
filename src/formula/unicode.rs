//! Typeset mathematics in the ASCII that means the same, with the way back to the original bytes.

use unicode_normalization::char::decompose_compatible;

use super::rewritten::Rewritten;

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Line,
    Raised,
    Lowered,
}

pub(super) fn fold(original: &str) -> Rewritten {
    let (mut folded, mut previous, mut plain) = (Rewritten::default(), Level::Line, String::new());
    if original.is_ascii() {
        folded.copy(original, 0);
        return folded;
    }
    for (at, c) in original.char_indices() {
        let (level, written) = (level(c), &original[at..at + c.len_utf8()]);
        plain.clear();
        if level != previous {
            plain += if previous == Level::Raised { ")" } else { "" };
            plain += match level {
                Level::Raised => "^(",
                Level::Lowered => "_",
                Level::Line => "",
            };
        }
        push_folded(c, &mut plain);
        if plain == written {
            folded.copy(written, at)
        } else {
            folded.replace(&plain, at)
        }
        previous = level;
    }
    folded.replace(if previous == Level::Raised { ")" } else { "" }, original.len());
    folded
}

fn level(c: char) -> Level {
    match c {
        '¹' | '²' | '³' | '⁰'..='ⁿ' | 'ʰ'..='ʸ' | 'ˡ'..='ˣ' | 'ᴬ'..='ᵡ' | 'ᶜ' | 'ᶠ' | 'ᶻ' | 'ᶿ' => {
            Level::Raised
        }
        '₀'..='ₜ' | 'ᵢ'..='ᵪ' => Level::Lowered,
        _ => Level::Line,
    }
}

fn push_folded(c: char, text: &mut String) {
    if c.is_ascii() {
        return text.push(c);
    }
    if let Some(ascii) = symbol(c) {
        return text.push_str(ascii);
    }
    // Compatibility covers italic and bold letters, wide forms, raised digits and odd spaces.
    let mut plain = String::new();
    decompose_compatible(c, |part| match symbol(part) {
        Some(ascii) => plain.push_str(ascii),
        None => plain.push(part),
    });
    match plain.split_once('/') {
        Some((top, bottom)) if c.is_numeric() => {
            text.push_str(&format!("\\frac{{{top}}}{{{bottom}}}"))
        }
        _ if plain.is_ascii() || plain.chars().count() == 1 => text.push_str(&plain),
        _ => text.push(c),
    }
}

fn symbol(c: char) -> Option<&'static str> {
    Some(match c {
        '−' | '‐'..='—' => "-",
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '✕' => "*",
        '÷' | '⁄' | '∕' => "/",
        'ˆ' | '∧' => "^",
        '⟨' | '〈' | '\u{2329}' | '‹' => "\\langle ",
        '⟩' | '〉' | '\u{232a}' | '›' => "\\rangle ",
        '≤' | '⩽' | '≦' => "<=",
        '≥' | '⩾' | '≧' => ">=",
        '≠' => "!=",
        '≔' => ":=",
        '∈' | '∊' => "\\in ",
        '↦' | '→' | '⟼' | '⟶' => "->",
        '∛' => "\\sqrt[3]",
        '∜' => "\\sqrt[4]",
        '∞' => "\\infty ",
        'ℝ' => "\\R ",
        '⊤' => "T",
        'º' | '˚' => "°",
        '‘' | '’' | '′' => "'",
        '“' | '”' | '„' => "\"",
        '\u{2028}' | '\u{2029}' | '\u{85}' => "\n",
        '\u{2062}' => " ",
        // Invisible marks, and the hat or arrow over a vector.
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{302}' | '\u{20d7}' => "",
        _ => return None,
    })
}
