//! Each view as the user sees it, and no panic at any size.

use crossterm::event::{Event, MouseButton, MouseEventKind};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::Explorer;

/// Each view's name, and the keys that lead to it.
const VIEWS: [(&str, &str); 16] = [
    ("symmetries", ""),
    ("symmetry_in_full", "jj\t"),
    ("symmetries_in_ascii", "jja"),
    ("circle", "/ring\r"),
    ("steps", "2\tjjj"),
    ("step_mode", "2s  "),
    ("zero_set", "3"),
    ("whole_plane", "3p"),
    ("curve", "jj4"),
    ("similar_curves", "jmjj"),
    ("different_curves", "mj"),
    ("broken_entry", "G"),
    ("no_match", "/zzz"),
    ("mistyped_curve", "nt, t^2, 1/(t"),
    ("export", "e"),
    ("help", "?"),
];

/// The screen with the steps' times masked.
fn masked(explorer: &mut Explorer) -> String {
    const TIME_WIDTH: usize = 8;
    let mask = |line: &str| {
        let mut letters: Vec<char> = line.chars().collect();
        let unit = line.find(" ms ").or_else(|| line.find(" s ").filter(|_| line.contains('✓')));
        if let Some(unit) = unit {
            let end = line[..unit + line[unit + 1..].find(' ').unwrap() + 1].chars().count();
            letters.splice(end - TIME_WIDTH..end, format!("{:>TIME_WIDTH$}", "TIME").chars());
        }
        letters.into_iter().collect::<String>()
    };
    explorer.screen().lines().map(mask).collect::<Vec<_>>().join("\n")
}

#[test]
fn every_view_at_80_by_24() {
    for (name, keys) in VIEWS {
        insta::assert_snapshot!(name, masked(Explorer::new(80, 24).press(keys)));
    }
}

#[test]
fn a_wide_screen_puts_panes_side_by_side() {
    for (name, keys) in [("wide_symmetries", "jj"), ("wide_steps", "2\tjjjjj"), ("wide_help", "?")]
    {
        insta::assert_snapshot!(name, masked(Explorer::new(160, 36).press(keys)));
    }
}

#[test]
fn every_view_fills_any_size() {
    let widths = [0, 1, 2, 3, 4, 5, 9, 23, 59, 60, 61, 133, 400];
    let heights = [0, 1, 2, 3, 4, 7, 15, 16, 17, 120];
    for (name, keys) in VIEWS {
        let mut explorer = Explorer::new(80, 24);
        explorer.press(keys).press(if keys.contains(['n', '/', 'e', '?']) { "" } else { "\t" });
        for (width, height) in widths.into_iter().flat_map(|w| heights.map(|h| (w, h))) {
            explorer.send(Event::Resize(width, height));
            let screen = explorer.screen();
            assert!(
                width < 3 || height == 0 || !screen.trim().is_empty(),
                "{name} {width}×{height}"
            );
        }
    }
}

#[test]
fn no_ascii_view_has_a_character_without_a_spelling() {
    for (name, keys) in VIEWS {
        let mut explorer = Explorer::new(160, 50);
        let screen = explorer.press("a").press(&keys.replace("jja", "jj")).screen();
        let but_the_help_key = screen.replace("? help", "").replace(" ?  ", "");
        assert!(screen.is_ascii() && !but_the_help_key.contains('?'), "{name}:\n{screen}");
    }
}

fn input() -> impl Strategy<Value = Event> {
    // No key that writes a file: a random name would land in the working directory.
    let keys = "12345jkhlgG[]/omSncrs txd+-0vpHJKLzayY?AfP{},.;:<>T"
        .chars()
        .map(crossterm::event::KeyCode::Char);
    let named = {
        use crossterm::event::KeyCode::*;
        [Tab, Tab, Tab, BackTab, Enter, Enter, Esc, Esc, Esc, PageUp, PageDown, Backspace, Left]
    };
    let kinds = [
        MouseEventKind::Down(MouseButton::Left),
        MouseEventKind::Drag(MouseButton::Left),
        MouseEventKind::Drag(MouseButton::Right),
        MouseEventKind::ScrollUp,
        MouseEventKind::ScrollDown,
    ];
    let pointer = |(kind, column, row)| {
        let modifiers = crossterm::event::KeyModifiers::NONE;
        Event::Mouse(crossterm::event::MouseEvent { kind, column, row, modifiers })
    };
    prop_oneof![
        12 => prop::sample::select(keys.chain(named).collect::<Vec<_>>()).prop_map(|key| Event::Key(key.into())),
        3 => (prop::sample::select(kinds.to_vec()), 0..90u16, 1..30u16).prop_map(pointer),
        1 => (0..170u16, 0..50u16).prop_map(|(columns, rows)| Event::Resize(columns, rows)),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// Some input comes before the workers have answered the last, as when a key is held.
    #[test]
    fn no_input_breaks_the_interface_or_a_worker(inputs in prop::collection::vec((input(), 0..3u8), 120)) {
        let mut explorer = Explorer::new(80, 24);
        for (input, pace) in inputs {
            match pace {
                0 => explorer.send(input),
                1 => { explorer.app.handle(input); explorer.app.update(); }
                _ => { explorer.app.handle(input); continue; }
            }
            let screen = explorer.screen();
            prop_assert!(!screen.contains("internal error"), "{screen}");
            explorer.app.feedback.buttons.retain(|(area, _)| area.y + 1 != explorer.app.size.height);
        }
    }
}
