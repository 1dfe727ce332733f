//! The key table against itself and against the manual.

use crate::tui::keys::{self, Context, TABLE};
use crate::tui::layout::{Arrangement, Tab};

#[test]
fn the_manual_lists_the_key_table() {
    let mut expected = String::from("| Keys | What they do |\n|---|---|\n");
    for section in TABLE {
        expected += &format!("| **{}** | |\n", section.title);
        for binding in section.bindings {
            let keys = binding.label(false).replace(' ', "` `");
            expected += &format!("| `{keys}` | {} |\n", binding.help);
        }
    }
    let manual = include_str!("../../../docs/explorer.md").replace('\r', "");
    assert!(manual.contains(&(expected.clone() + "\n")), "docs/explorer.md needs:\n{expected}");
}

#[test]
fn no_key_has_two_meanings_at_once() {
    let panes = Arrangement::TableWithFigure.panes();
    let browsing = Tab::ALL
        .into_iter()
        .flat_map(|tab| panes.iter().map(move |&pane| Context::Browsing(tab, pane)));
    for context in browsing.chain([Context::Typing, Context::Help]) {
        for &(key, action) in keys::bindings(context).flat_map(|binding| binding.keys) {
            assert_eq!(keys::action(key, context), Some(action), "{key:?} in {context:?}");
        }
    }
}
