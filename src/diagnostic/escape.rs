//! Keeping the user's text mere text in a terminal.

use std::borrow::Cow;

/// Whether a character would move the cursor, start an escape sequence or reorder the line.
pub(crate) fn is_hazard(letter: char) -> bool {
    let is_directional = matches!(letter,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    letter.is_control() || is_directional || matches!(letter, '\u{2028}' | '\u{2029}')
}

/// The text for one line of a terminal or picture: its control characters are spelt out.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_hazard) {
        return text.into();
    }
    let mut safe = String::new();
    for letter in text.chars() {
        if is_hazard(letter) { safe.extend(letter.escape_default()) } else { safe.push(letter) }
    }
    safe.into()
}
