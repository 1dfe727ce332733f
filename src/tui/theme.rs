//! Colours and glyphs. Nothing is told by colour alone.

use std::time::Duration;

use ratatui::style::{Color, Modifier, Style};
use ratatui::symbols::border;

use crate::figure::{Charset, Role};
use crate::report;
use crate::symm::Sign;

// Mid-tones of the 256-colour cube, each with a contrast of at least 3.5 to 1 against both black
// and white. The sixteen named colours would not do: themes make yellow or blue unreadable.
const BLUE: Color = Color::Indexed(32);
const GREEN: Color = Color::Indexed(29);
const ORANGE: Color = Color::Indexed(166);
const PURPLE: Color = Color::Indexed(133);
const RED: Color = Color::Indexed(167);
const GREY: Color = Color::Indexed(244);
/// Far strands fade to this grey-blue. The terminal's own faint style would not do: it darkens, so
/// they would vanish on a dark background and stand out on a light one.
const FAR_BLUE: Color = Color::Indexed(67);
const FAR_ORANGE: Color = Color::Indexed(137);

/// Strands beyond this depth are drawn paler, and those nearer than `NEAR` bold.
const FAR: f32 = 0.6;
const NEAR: f32 = 0.35;

/// How long a spinner shows each of its frames.
pub(super) const SPINNER_FRAME: Duration = Duration::from_millis(100);

const ASCII_BORDER: border::Set<'static> = border::Set {
    top_left: "+",
    top_right: "+",
    bottom_left: "+",
    bottom_right: "+",
    vertical_left: "|",
    vertical_right: "|",
    horizontal_top: "-",
    horizontal_bottom: "-",
};

/// What a piece of text is, which decides how it looks.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tone {
    Plain,
    Strong,
    Muted,
    Accent,
    Good,
    Warning,
    Bad,
}

#[derive(Clone, Copy)]
pub(super) struct Theme {
    pub(super) ascii: bool,
    pub(super) colour: bool,
}

impl Theme {
    pub(super) fn pick<T>(self, unicode: T, ascii: T) -> T {
        if self.ascii { ascii } else { unicode }
    }

    pub(super) fn notation(self) -> report::Style {
        self.pick(report::Style::UNICODE, report::Style::ASCII)
    }

    pub(super) fn charset(self) -> Charset {
        self.pick(Charset::Braille, Charset::Ascii)
    }

    /// `text` in this theme's alphabet.
    pub(super) fn spell(self, text: &str) -> String {
        self.notation().text(text)
    }

    pub(super) fn style(self, tone: Tone) -> Style {
        match tone {
            Tone::Plain => Style::new(),
            Tone::Strong => Style::new().bold(),
            Tone::Muted => self.ink(GREY),
            Tone::Accent => self.ink(BLUE).bold(),
            Tone::Good => self.ink(GREEN),
            Tone::Warning => self.ink(ORANGE),
            Tone::Bad => self.ink(RED).bold(),
        }
    }

    /// Replaces the colours of a selected row, or of the tab that is shown.
    pub(super) fn selection(self, focused: bool) -> Style {
        match (focused, self.colour) {
            (true, true) => Style::reset().fg(Color::Indexed(231)).bg(Color::Indexed(25)).bold(),
            (true, false) => Style::reset().reversed(),
            (false, _) => Style::new().bold(),
        }
    }

    pub(super) fn border(self, focused: bool) -> (border::Set<'static>, Style) {
        let set = match (self.ascii, focused) {
            (true, true) => {
                border::Set { horizontal_top: "=", horizontal_bottom: "=", ..ASCII_BORDER }
            }
            (true, false) => ASCII_BORDER,
            (false, true) if !self.colour => border::THICK,
            (false, _) => border::ROUNDED,
        };
        (set, self.ink(if focused { BLUE } else { GREY }))
    }

    pub(super) fn figure(self, role: Role, depth: f32) -> Style {
        let colour = match role {
            Role::Curve | Role::Faint if depth > FAR => FAR_BLUE,
            Role::SecondCurve if depth > FAR => FAR_ORANGE,
            Role::Curve | Role::Faint | Role::Accepted(Sign::Plus) | Role::Turns => BLUE,
            Role::SecondCurve | Role::Accepted(Sign::Minus) | Role::Flips => ORANGE,
            Role::Axis | Role::MinorAxis | Role::Passage => ORANGE,
            Role::Mirror | Role::Abscissa | Role::Tolerance | Role::Runner => GREEN,
            Role::Centre | Role::Rejected(_) | Role::Copy | Role::Image => PURPLE,
            Role::Departure => RED,
            Role::Other(_) | Role::Unknown(_) | Role::PieceImage | Role::Scale => GREY,
            // The terminal's own colour for text stands out most, on any background.
            Role::Piece | Role::Selected => return Style::new().bold(),
            _ => return Style::new(),
        };
        let weight = match role {
            Role::Curve | Role::SecondCurve if depth < NEAR => Modifier::BOLD,
            Role::Accepted(_) | Role::Centre | Role::Runner | Role::Image => Modifier::BOLD,
            Role::Departure => Modifier::BOLD,
            _ => Modifier::empty(),
        };
        self.ink(colour).add_modifier(weight)
    }

    pub(super) fn spinner(self, elapsed: Duration) -> &'static str {
        let frames: &[&str] =
            self.pick(&["⠋", "⠙", "⠹", "⠸", "⠼", "⠴", "⠦", "⠧", "⠇", "⠏"], &["|", "/", "-", "\\"]);
        frames[(elapsed.as_millis() / SPINNER_FRAME.as_millis()) as usize % frames.len()]
    }

    /// Without colours no colour is ever set: under NO_COLOR, crossterm turns a change of colour
    /// into a reset, which would clear reverse video too.
    fn ink(self, colour: Color) -> Style {
        if self.colour { Style::new().fg(colour) } else { Style::new() }
    }
}
