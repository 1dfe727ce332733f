//! The one key table. It drives input, the footer and the help, and a test holds the manual to it.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use self::Action::*;
use self::Direction::{Down, Left, Right, Up};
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
    Interrupt,
    Suspend,
    Redraw,
    Help,
    Back,
    Accept,
    Show(Tab),
    Focus(isize),
    Enlarge,
    Ascii,
    Mouse,
    Move(Motion),
    NextCurve(isize),
    NextLibrary(isize),
    NextValue(isize),
    /// Only the mouse does this.
    ChooseValue(usize),
    Filter,
    Sort,
    Reload,
    Mark,
    SameShape,
    New,
    Edit,
    Save,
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
    Home,
    Variant,
    Projective,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Char(char),
    Control(char),
    Named(KeyCode),
}

impl Key {
    pub(super) fn of(event: KeyEvent) -> Option<Self> {
        let control = event.modifiers.contains(KeyModifiers::CONTROL);
        match (event.code, control, event.modifiers.contains(KeyModifiers::ALT)) {
            (KeyCode::Char(letter), true, false) => Some(Self::Control(letter)),
            (KeyCode::Char(_), false, true) => None,
            // Control with Alt is how AltGr arrives.
            (KeyCode::Char(letter), ..) => Some(Self::Char(letter)),
            (code, ..) => Some(Self::Named(code)),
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
    /// In a figure.
    Figure,
    Tabs(&'static [Tab]),
    Typing,
}

impl Scope {
    fn holds(self, context: Context) -> bool {
        match (self, context) {
            (Self::Always, _) | (Self::Typing, Context::Typing) => true,
            (Self::NotTyping | Self::Rows, Context::Help) => true,
            (Self::NotTyping | Self::Browsing, Context::Browsing(..)) => true,
            (Self::Rows, Context::Browsing(_, pane)) => pane != Pane::Figure,
            (Self::Curves, Context::Browsing(_, pane)) => pane == Pane::Curves,
            (Self::Values, Context::Browsing(_, pane)) => matches!(pane, Pane::Table | Pane::Value),
            (Self::Figure, Context::Browsing(_, pane)) => pane == Pane::Figure,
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

    /// The names of its first `count` keys. In ASCII the four arrows share one.
    fn key_names(&self, count: usize, ascii: bool) -> Vec<String> {
        let mut names: Vec<_> =
            self.keys.iter().take(count).map(|(key, _)| key.name(ascii)).collect();
        if ascii && matches!(self.keys[0].1, Steer(_)) {
            names.splice(..4, ["arrows".to_owned()]);
        }
        names
    }

    pub(super) fn label(&self, ascii: bool) -> String {
        self.key_names(self.keys.len(), ascii).join(" ")
    }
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

/// An entry of the footer.
pub(super) struct Reminder {
    pub(super) keys: String,
    pub(super) word: &'static str,
    pub(super) rank: u8,
    pub(super) action: Action,
}

pub(super) fn reminders(context: Context, ascii: bool) -> Vec<Reminder> {
    let reminder = |binding: &Binding| {
        let hint = binding.hint?;
        let names = binding.key_names(hint.keys, ascii);
        let keys = names.join(if names[0].chars().count() == 1 { "" } else { "/" });
        Some(Reminder { keys, word: hint.word, rank: hint.rank, action: binding.keys[0].1 })
    };
    bindings(context).filter_map(reminder).collect()
}

use Key::{Char, Control, Named};

const WITH_FIGURE: Scope = Scope::Tabs(&[Tab::Symmetries, Tab::ZeroSet, Tab::Curve, Tab::Compare]);
const WITH_STEPS: Scope = Scope::Tabs(&[Tab::Steps, Tab::ZeroSet]);
const WITH_NUMBERS: Scope = Scope::Tabs(&[Tab::Symmetries, Tab::Steps, Tab::Compare]);

#[rustfmt::skip]
pub(super) const TABLE: &[Section] = &[
    Section { title: "Moving", bindings: &[
        bind(Scope::Rows, &[
            (Named(KeyCode::Up), Move(Motion::Rows(-1))), (Named(KeyCode::Down), Move(Motion::Rows(1))),
            (Char('k'), Move(Motion::Rows(-1))), (Char('j'), Move(Motion::Rows(1))),
        ], "move or scroll").hint(2, 2, "move"),
        bind(Scope::Rows, &[
            (Named(KeyCode::PageUp), Move(Motion::Pages(-1))), (Named(KeyCode::PageDown), Move(Motion::Pages(1))),
        ], "move by a page"),
        bind(Scope::Rows, &[
            (Named(KeyCode::Home), Move(Motion::First)), (Named(KeyCode::End), Move(Motion::Last)),
            (Char('g'), Move(Motion::First)), (Char('G'), Move(Motion::Last)),
        ], "go to the first or last row"),
        bind(Scope::Values, &[
            (Named(KeyCode::Left), NextValue(-1)), (Named(KeyCode::Right), NextValue(1)),
            (Char('h'), NextValue(-1)), (Char('l'), NextValue(1)),
        ], "in a table: choose a value of the row").hint(2, 2, "value"),
        bind(Scope::Figure, &[
            (Named(KeyCode::Left), Steer(Left)), (Named(KeyCode::Down), Steer(Down)),
            (Named(KeyCode::Up), Steer(Up)), (Named(KeyCode::Right), Steer(Right)),
            (Char('h'), Steer(Left)), (Char('j'), Steer(Down)), (Char('k'), Steer(Up)), (Char('l'), Steer(Right)),
        ], "in a figure: turn it, or pan the zero set").hint(2, 4, "steer"),
        bind(Scope::Browsing, &[
            (Named(KeyCode::Tab), Focus(1)), (Named(KeyCode::BackTab), Focus(-1)), (Named(KeyCode::Enter), Focus(1)),
        ], "focus the next or previous pane").hint(1, 1, "focus"),
        bind(Scope::Browsing, &[
            (Char('1'), Show(Tab::Symmetries)), (Char('2'), Show(Tab::Steps)), (Char('3'), Show(Tab::ZeroSet)),
            (Char('4'), Show(Tab::Curve)), (Char('5'), Show(Tab::Compare)),
        ], "show a tab"),
        bind(Scope::Browsing, &[(Char('z'), Enlarge)], "enlarge the focused pane, and back").hint(7, 1, "enlarge"),
        bind(Scope::NotTyping, &[(Named(KeyCode::Esc), Back)], "go back; in the list, drop the filter or mark"),
    ] },
    Section { title: "Curves", bindings: &[
        bind(Scope::Browsing, &[(Char('['), NextCurve(-1)), (Char(']'), NextCurve(1))], "previous or next curve, from any pane"),
        bind(Scope::Curves, &[
            (Named(KeyCode::Left), NextLibrary(-1)), (Named(KeyCode::Right), NextLibrary(1)),
            (Char('h'), NextLibrary(-1)), (Char('l'), NextLibrary(1)),
        ], "in the list: previous or next library"),
        bind(Scope::Browsing, &[(Char('/'), Filter)], "filter by name, tag or group").hint(4, 1, "filter"),
        bind(Scope::Browsing, &[(Char('o'), Sort)], "sort by file order, name, degree or order").hint(9, 1, "sort"),
        bind(Scope::Browsing, &[(Char('m'), Mark)], "mark the curve, to compare others with it").hint(8, 1, "mark"),
        bind(Scope::Browsing, &[(Char('S'), SameShape)], "list only the curves of the same shape"),
        bind(Scope::Browsing, &[(Char('n'), New)], "type or paste a new curve").hint(6, 1, "new"),
        bind(Scope::Browsing, &[(Char('c'), Edit)], "change a copy of the curve").hint(9, 1, "change"),
        bind(Scope::Browsing, &[(Char('w'), Save)], "append the curve to a library file"),
        bind(Scope::Browsing, &[(Char('r'), Reload)], "reload the files"),
    ] },
    Section { title: "Steps", bindings: &[
        bind(WITH_STEPS, &[(Char('s'), StepMode)], "step mode on or off").hint(3, 1, "step"),
        bind(WITH_STEPS, &[(Char(' '), NextStep)], "run the next step, in step mode"),
        bind(WITH_STEPS, &[(Char('t'), Abscissa)], "set another t0").hint(5, 1, "t0"),
        bind(Scope::Tabs(&[Tab::Steps]), &[(Char('x'), Expand)], "expand K, T or a large G, and back").hint(8, 1, "expand"),
    ] },
    Section { title: "Figures", bindings: &[
        bind(WITH_FIGURE, &[(Char('+'), ZoomIn), (Char('-'), ZoomOut), (Char('='), ZoomIn)], "zoom in or out").hint(7, 2, "zoom"),
        bind(WITH_FIGURE, &[
            (Char('H'), Pan(Left)), (Char('J'), Pan(Down)), (Char('K'), Pan(Up)), (Char('L'), Pan(Right)),
        ], "pan"),
        bind(WITH_FIGURE, &[(Char('0'), Home)], "reset the view"),
        bind(WITH_FIGURE, &[(Char('v'), Variant)], "next view of this tab's figure").hint(4, 1, "view"),
        bind(Scope::Tabs(&[Tab::ZeroSet]), &[(Char('p'), Projective)], "the whole projective plane, and back").hint(3, 1, "projective"),
    ] },
    Section { title: "Taking it along", bindings: &[
        bind(WITH_NUMBERS, &[(Char('d'), Decimals)], "exact or decimal numbers").hint(7, 1, "decimal"),
        bind(Scope::Browsing, &[(Char('y'), Copy)], "copy the value as plain text").hint(5, 1, "copy"),
        bind(Scope::Browsing, &[(Char('Y'), CopyLatex)], "copy the value as LaTeX"),
        bind(Scope::Browsing, &[(Char('W'), Write)], "write the value to a file (.tex: LaTeX)"),
        bind(Scope::Browsing, &[(Char('e'), Export)], "export the view as PNG or SVG").hint(5, 1, "export"),
    ] },
    Section { title: "Typing a line", bindings: &[
        bind(Scope::Typing, &[(Named(KeyCode::Enter), Accept)], "accept").hint(0, 1, "accept"),
        bind(Scope::Typing, &[(Named(KeyCode::Esc), Back)], "cancel").hint(0, 1, "cancel"),
        bind(Scope::Typing, &[
            (Named(KeyCode::Up), NextCurve(-1)), (Named(KeyCode::Down), NextCurve(1)),
        ], "while filtering: choose a curve"),
    ] },
    Section { title: "The explorer", bindings: &[
        bind(Scope::NotTyping, &[(Char('a'), Ascii)], "plain ASCII on or off"),
        bind(Scope::NotTyping, &[(Char('M'), Mouse)], "mouse on or off"),
        bind(Scope::Always, &[(Control('l'), Redraw)], "draw the screen again"),
        bind(Scope::Always, &[(Control('z'), Suspend)], "suspend"),
        bind(Scope::NotTyping, &[(Char('?'), Help)], "this list of keys").hint(0, 1, "help"),
        bind(Scope::NotTyping, &[(Char('q'), Quit)], "quit, or close the help").hint(0, 1, "quit"),
        bind(Scope::Always, &[(Control('c'), Interrupt)], "quit at any time"),
    ] },
];
