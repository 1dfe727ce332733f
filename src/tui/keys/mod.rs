//! What a key does in each context, and which keys the footer names there.

mod action;
mod binding;
mod table;

use crossterm::event::{Event, MouseEventKind};

pub(super) use self::action::{Action, Movement};
use self::binding::{Binding, Hint, key_names};
pub(super) use self::binding::{Context, Key, Section};
pub(super) use self::table::TABLE;
use super::layout::{Pane, Tab};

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

/// This is added to a hint's rank, so that it is dropped sooner, if its key acts off the focus.
const OFF_FOCUS_PENALTY: u8 = 4;

/// Whether the key acts on a small pane without the focus, or on the list from outside it.
fn is_off_focus(action: Action, context: Context) -> bool {
    let Context::Browsing(tab, pane) = context else { return false };
    let is_one_figure = matches!(tab, Tab::ZeroSet | Tab::Curve);
    match action {
        Action::Zoom(_) | Action::NextView => !is_one_figure && pane != Pane::Figure,
        Action::Enlarge => pane == Pane::Curves,
        Action::Filter | Action::New => pane != Pane::Curves,
        _ => false,
    }
}

/// The hints of this context. Each names only those of its keys that `works` admits.
pub(super) fn hints(
    context: Context,
    ascii: bool,
    works: &dyn Fn(Action) -> bool,
) -> Vec<FooterHint> {
    let footer_hint = |binding: &Binding| {
        let Hint { rank, keys, word } = binding.hint?;
        let keys: Vec<_> =
            binding.keys[..keys].iter().filter(|key| works(key.1)).copied().collect();
        let names = key_names(&keys, ascii);
        Some(FooterHint {
            keys: names.join(if names.first()?.chars().count() == 1 { "" } else { "/" }),
            word,
            rank: rank + if is_off_focus(keys[0].1, context) { OFF_FOCUS_PENALTY } else { 0 },
            action: keys[0].1,
        })
    };
    bindings(context).filter_map(footer_hint).collect()
}
