//! Keys, what they can do, and where a binding holds.

mod table;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseEventKind};

pub(super) use self::table::TABLE;
use super::layout::{Pane, Tab};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    Up,
    Down,
    Left,
    Right,
}

/// A move in a list or a text; negative amounts go up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Motion {
    Rows(isize),
    Pages(isize),
    First,
    Last,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    Quit,
    Suspend,
    Redraw,
    Help,
    Back,
    Accept,
    Complete,
    Show(Tab),
    Focus(isize),
    Enlarge,
    Ascii,
    Mouse,
    Move(Motion),
    NextCurve(isize),
    NextLibrary(isize),
    NextSymmetry(isize),
    NextValue(isize),
    /// Only the mouse does this.
    ChooseValue(usize),
    Filter,
    Sort,
    Reload,
    Mark,
    SameShape,
    New,
    ChangeCopy,
    OpenEditor,
    Save,
    Discard,
    Play,
    LookAlong,
    FundamentalPiece,
    NextGeometry,
    NextConstant,
    StepConstant(isize),
    SetConstant,
    /// Moves up or down the ladder of a measured curve.
    Climb(isize),
    SetTolerance,
    StepMode,
    NextStep,
    Abscissa,
    Expand,
    Decimals,
    Copy,
    CopyLatex,
    Write,
    Export,
    /// Turns a figure in space, and pans a flat one.
    Steer(Direction),
    Pan(Direction),
    ZoomIn,
    ZoomOut,
    ResetView,
    NextView,
    WholePlane,
}

impl Action {
    /// Whether it only moves the selection or the view, as keys do that are held down.
    pub(super) fn is_navigation(self) -> bool {
        use Action::*;
        matches!(self, Move(_) | NextCurve(_) | NextLibrary(_) | Show(_) | Focus(_) | Sort)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Char(char),
    Control(char),
    Named(KeyCode),
}

impl Key {
    pub(super) fn of(event: KeyEvent) -> Self {
        // Control with Alt is how AltGr arrives, so that makes a plain character.
        let control = event.modifiers - KeyModifiers::SHIFT == KeyModifiers::CONTROL;
        match event.code {
            KeyCode::Char(letter) if control => Self::Control(letter),
            KeyCode::Char(letter) => Self::Char(letter),
            code => Self::Named(code),
        }
    }

    pub(super) fn name(self, ascii: bool) -> String {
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
pub(super) enum Context {
    Browsing(Tab, Pane),
    Typing,
    Help,
}

/// Where a binding holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    fn holds(self, context: Context) -> bool {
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

pub(super) struct Binding {
    scope: Scope,
    pub(super) keys: &'static [(Key, Action)],
    pub(super) help: &'static str,
    hint: Option<Hint>,
}

/// A binding's place in the footer.
#[derive(Clone, Copy)]
struct Hint {
    /// When room is short, the highest ranks go first.
    rank: u8,
    /// How many of the binding's keys are named.
    keys: usize,
    word: &'static str,
}

impl Binding {
    const fn hint(mut self, rank: u8, keys: usize, word: &'static str) -> Self {
        self.hint = Some(Hint { rank, keys, word });
        self
    }

    pub(super) fn label(&self, ascii: bool) -> String {
        key_names(self.keys, ascii).join(" ")
    }
}

/// In ASCII the four arrows share one name.
fn key_names(keys: &[(Key, Action)], ascii: bool) -> Vec<String> {
    let mut names: Vec<_> = keys.iter().map(|(key, _)| key.name(ascii)).collect();
    if ascii && matches!(keys, [(_, Action::Steer(_)), _, _, _, ..]) {
        names.splice(..4, ["arrows".to_owned()]);
    }
    names
}

const fn bind(scope: Scope, keys: &'static [(Key, Action)], help: &'static str) -> Binding {
    Binding { scope, keys, help, hint: None }
}

pub(super) struct Section {
    pub(super) title: &'static str,
    pub(super) bindings: &'static [Binding],
}

pub(super) fn bindings(context: Context) -> impl Iterator<Item = &'static Binding> {
    let all = TABLE.iter().flat_map(|section| section.bindings);
    all.filter(move |binding| binding.scope.holds(context))
}

pub(super) fn action(key: Key, context: Context) -> Option<Action> {
    let mut keys = bindings(context).flat_map(|binding| binding.keys);
    keys.find(|(bound, _)| *bound == key).map(|&(_, action)| action)
}

/// Whether this input could start the user's editor: its key, or a click on that key's hint.
pub(super) fn may_open_editor(input: &Event) -> bool {
    let browsing = Context::Browsing(Tab::Symmetries, Pane::Curves);
    match input {
        Event::Key(key) => action(Key::of(*key), browsing) == Some(Action::OpenEditor),
        Event::Mouse(mouse) => matches!(mouse.kind, MouseEventKind::Down(_)),
        _ => false,
    }
}

/// An entry of the footer.
pub(super) struct FooterHint {
    pub(super) keys: String,
    pub(super) word: &'static str,
    pub(super) rank: u8,
    /// What a click on the hint does.
    pub(super) action: Action,
}

/// What the rank of a key grows by where it is beside the point.
const ASIDE: u8 = 4;

/// Whether the key acts on a small pane without the focus, or on the list from outside it.
fn is_aside(action: Action, context: Context) -> bool {
    let Context::Browsing(tab, pane) = context else { return false };
    let is_one_figure = matches!(tab, Tab::ZeroSet | Tab::Curve);
    match action {
        Action::ZoomIn | Action::NextView => !is_one_figure && pane != Pane::Figure,
        Action::Enlarge => pane == Pane::Curves,
        Action::Filter | Action::New => pane != Pane::Curves,
        _ => false,
    }
}

/// The hints of this context. Each names only those of its keys that `works` admits.
pub(super) fn hints(
    context: Context,
    ascii: bool,
    works: impl Fn(Action) -> bool,
) -> Vec<FooterHint> {
    let footer_hint = |binding: &Binding| {
        let Hint { rank, keys, word } = binding.hint?;
        let keys: Vec<_> =
            binding.keys[..keys].iter().filter(|key| works(key.1)).copied().collect();
        let names = key_names(&keys, ascii);
        Some(FooterHint {
            keys: names.join(if names.first()?.chars().count() == 1 { "" } else { "/" }),
            word,
            rank: rank + if is_aside(keys[0].1, context) { ASIDE } else { 0 },
            action: keys[0].1,
        })
    };
    bindings(context).filter_map(footer_hint).collect()
}
