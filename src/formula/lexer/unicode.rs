//! Typeset mathematics in the ASCII that means the same, with the way back to the original bytes.

use std::borrow::Cow;

use unicode_normalization::char::decompose_compatible;

pub(super) struct Folded<'a> {
    pub(super) text: Cow<'a, str>,
    /// For each byte and for the end, its place in the original. Empty when nothing changed.
    origins: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Line,
    Raised,
    Lowered,
}

impl<'a> Folded<'a> {
    pub(super) fn new(original: &'a str) -> Self {
        if original.is_ascii() {
            return Self { text: original.into(), origins: Vec::new() };
        }
        let (mut text, mut origins, mut previous) = (String::new(), Vec::new(), Level::Line);
        for (at, c) in original.char_indices() {
            let level = level(c);
            if previous == Level::Raised && level != previous {
                text.push(')');
            }
            match level {
                Level::Raised if previous != level => text.push_str("^("),
                Level::Lowered if previous != level => text.push('_'),
                _ => {}
            }
            push_folded(c, &mut text);
            origins.resize(text.len(), at);
            previous = level;
        }
        if previous == Level::Raised {
            text.push(')');
        }
        origins.resize(text.len() + 1, original.len());
        Self { text: text.into(), origins }
    }

    pub(super) fn origin(&self, at: usize) -> usize {
        self.origins.get(at).copied().unwrap_or(at)
    }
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
