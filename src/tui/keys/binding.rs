//! Keys, their names, and where a binding holds.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::action::Action;
use crate::tui::layout::{Pane, Tab};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Key {
    Char(char),
    Control(char),
    Named(KeyCode),
}

impl Key {
    pub(in crate::tui) fn of(event: KeyEvent) -> Self {
        // Control with Alt is how AltGr arrives, so that makes a plain character.
        let control = event.modifiers - KeyModifiers::SHIFT == KeyModifiers::CONTROL;
        match event.code {
            KeyCode::Char(letter) if control => Self::Control(letter),
            KeyCode::Char(letter) => Self::Char(letter),
            code => Self::Named(code),
        }
    }

    pub(in crate::tui) fn name(self, ascii: bool) -> String {
        let arrow = |symbol: &str, word: &str| if ascii { word } else { symbol }.to_owned();
        match self {
            Self::Char(' ') => "Space".into(),
            Self::Char(letter) => letter.into(),
            Self::Control(letter) => format!("Ctrl-{}", letter.to_ascii_uppercase()),
            Self::Named(KeyCode::Up) => arrow("↑", "Up"),
            Self::Named(KeyCode::Down) => arrow("↓", "Down"),
            Self::Named(KeyCode::Left) => arrow("←", "Left"),
            Self::Named(KeyCode::Right) => arrow("→", "Right"),
            Self::Named(KeyCode::PageUp) => "PgUp".into(),
            Self::Named(KeyCode::PageDown) => "PgDn".into(),
            Self::Named(KeyCode::BackTab) => "Shift-Tab".into(),
            Self::Named(code) => format!("{code:?}"),
        }
    }
}

/// What has the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Context {
    Browsing(Tab, Pane),
    Typing,
    Help,
}

/// Where a binding holds.
#[derive(Clone, Copy)]
pub(super) enum Scope {
    Always,
    /// Unless a line is being typed.
    NotTyping,
    Browsing,
    /// In a list, a text or the help.
    Rows,
    Curves,
    /// In a table or a value.
    Values,
    /// In a figure that can be turned.
    Space,
    /// In the zero set.
    Plane,
    Tabs(&'static [Tab]),
    Typing,
    Help,
}

impl Scope {
    pub(super) fn holds(self, context: Context) -> bool {
        match (self, context) {
            (Self::Always, _) | (Self::Typing, Context::Typing) => true,
            (Self::NotTyping | Self::Rows | Self::Help, Context::Help) => true,
            (Self::NotTyping | Self::Browsing, Context::Browsing(..)) => true,
            (Self::Rows, Context::Browsing(_, pane)) => pane != Pane::Figure,
            (Self::Curves, Context::Browsing(_, pane)) => pane == Pane::Curves,
            (Self::Values, Context::Browsing(_, pane)) => matches!(pane, Pane::Table | Pane::Value),
            (Self::Space, Context::Browsing(tab, Pane::Figure)) => tab != Tab::ZeroSet,
            (Self::Plane, Context::Browsing(tab, Pane::Figure)) => tab == Tab::ZeroSet,
            (Self::Tabs(tabs), Context::Browsing(tab, _)) => tabs.contains(&tab),
            _ => false,
        }
    }
}

pub(in crate::tui) struct Binding {
    pub(super) scope: Scope,
    pub(in crate::tui) keys: &'static [(Key, Action)],
    pub(in crate::tui) help: &'static str,
    pub(super) hint: Option<Hint>,
}

/// A binding's place in the footer.
#[derive(Clone, Copy)]
pub(super) struct Hint {
    /// When room is short, the hints of the highest rank are dropped first.
    pub(super) rank: u8,
    /// How many of the binding's keys are named.
    pub(super) keys: usize,
    pub(super) word: &'static str,
}

impl Binding {
    pub(super) const fn hint(mut self, rank: u8, keys: usize, word: &'static str) -> Self {
        self.hint = Some(Hint { rank, keys, word });
        self
    }

    pub(in crate::tui) fn label(&self, ascii: bool) -> String {
        key_names(self.keys, ascii).join(" ")
    }
}

/// In ASCII the four arrows share one name.
pub(super) fn key_names(keys: &[(Key, Action)], ascii: bool) -> Vec<String> {
    let mut names: Vec<_> = keys.iter().map(|(key, _)| key.name(ascii)).collect();
    if ascii && matches!(keys, [(_, Action::Steer(_)), _, _, _, ..]) {
        names.splice(..4, ["arrows".to_owned()]);
    }
    names
}

pub(super) const fn bind(
    scope: Scope,
    keys: &'static [(Key, Action)],
    help: &'static str,
) -> Binding {
    Binding { scope, keys, help, hint: None }
}

pub(in crate::tui) struct Section {
    pub(in crate::tui) title: &'static str,
    pub(in crate::tui) bindings: &'static [Binding],
}
