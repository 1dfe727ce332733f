//! A symmetry at work, step mode, and each kind of answer.

use std::time::{Duration, Instant};

use super::{Explorer, wide};
use crate::tui::keys;

/// A square with one corner pulled out a little along its diagonal.
const KITE: &str = "{name: kite, samples: [[0, 0], [1, 0], [1.01, 1.01], [0, 1], [0, 0]]}";
const ELLIPSE: &str = "{name: ellipse, curve: 'a cos t, b sin t'}";

fn explore(entry: &str) -> Explorer {
    Explorer::with_library(&format!("[{entry}]"), 160, 50)
}

impl Explorer {
    /// The screen without the footer, whose hints follow the keys.
    fn body(&mut self) -> String {
        self.screen().rsplit_once('\n').unwrap().0.to_owned()
    }

    fn lets_pass(&mut self, seconds: u64) -> &mut Self {
        self.app.figures.playback.tick(Instant::now() + Duration::from_secs(seconds));
        self
    }
}

#[test]
fn the_first_screen_holds_the_whole_formula_at_80_by_24() {
    Explorer::new(80, 24).press("jj").shows("x = sin").shows("z = −sin").shows("D3, order 6");
}

#[test]
fn a_symmetry_plays_pauses_and_stops_by_itself() {
    let mut explorer = wide();
    let still = explorer.press("jj").body();
    assert_ne!(explorer.press("p").lets_pass(1).body(), still);
    let paused = explorer.press("p").body();
    assert_eq!(explorer.lets_pass(9).body(), paused);
    assert_eq!(explorer.press("p").lets_pass(9).body(), still);
    assert!(!explorer.app.figures.playback.is_running());
    explorer.press("{p").shows("Select a symmetry that moves the curve");
}

#[test]
fn the_camera_looks_along_each_selected_axis_until_it_is_turned() {
    let mut explorer = wide();
    let along = |explorer: &Explorer, row| explorer.app.model().unwrap().camera_along(row).unwrap();
    assert_eq!(explorer.press("jjA").app.camera(), Some(along(&explorer, 1)));
    assert_eq!(explorer.press("}}").app.camera(), Some(along(&explorer, 3)));
    let turned = explorer.press("\t\t\tl").app.camera();
    assert_eq!(explorer.press("}").app.camera(), turned);
    assert_eq!(explorer.press("AA").app.camera(), None);
}

#[test]
fn the_list_has_the_algebraic_degree_and_the_plane_group() {
    explore("{name: hyperbola, curve: 't, 1/t'}").shows(" 2 D2");
}

#[test]
fn step_mode_keeps_the_answer_back_until_the_steps_reach_it() {
    let mut explorer = wide();
    explorer.press("2s");
    for _step in 0..11 {
        explorer.lacks("C2v").lacks("order 4").lacks("other in").press(" ");
    }
    explorer.shows("crunode · C2v");
}

#[test]
fn a_step_shows_all_its_values_at_once() {
    wide()
        .press("j2")
        .shows("(9t⁴ + 4t² + 1)³")
        .shows("τ = 3/(9t⁴")
        .press("\tjjj")
        .shows("R₁(ξ) =")
        .shows("R₀(ξ) =");
    wide().press("2\tj").shows("G⁺ = (t − s)(t + s)").press("G").shows("B = ").shows("C = ");
}

#[test]
fn stepping_constants_changes_the_group_and_leaves_the_library_alone() {
    let mut explorer = explore(ELLIPSE);
    explorer.shows("ellipse · D2").shows("a is free");
    explorer.press(":").answer("2").shows("a = 2").press(";:").answer("1").shows("b = 1");
    explorer.press(";,").shows("a = 3/2").shows("ellipse · D2");
    explorer.press(",").shows("a = 1 ").shows("ellipse · circle");
    explorer.press("\x1b").shows("a is free").shows("ellipse · D2");
    explorer.press(":").answer("1 +").shows("Set a");
}

#[test]
fn a_free_frequency_can_be_given_a_value() {
    explore("{name: crown, curve: 'cos t, sin t, cos(k t)'}")
        .shows("crown · error")
        .press(":")
        .answer("3")
        .shows("crown · D3d");
}

#[test]
fn keys_climb_the_ladder_of_a_measured_curve() {
    let mut explorer = explore(KITE);
    explorer.shows("kite · ≈D1").press(">").shows("kite · ≈D2");
    explorer.press(">").shows("kite · ≈D4").press(">").shows("The ladder ends here");
    explorer.press("<<").shows("kite · ≈D1");
    explorer.press("2").shows("Mismatch against the shift").lacks("Symm⁺");
    Explorer::with_library(&format!("[{KITE}]"), 80, 24).press("2").shows("Mismatch against");
}

#[test]
fn an_exact_curve_is_measured_on_request() {
    let mut explorer = explore("{name: near, curve: 'cos t, sin t, cos 3t + 0.00001 sin 2t'}");
    explorer.shows("T measures it").press("T\r").shows("near · ≈D3d");
    explorer.press("T").answer("").lacks("≈D3d").press("T").answer("2").shows("Measure within");
}

#[test]
fn a_key_changes_the_geometry() {
    let mut explorer = explore("{name: stretched, curve: '2 cos t, sin t, cos 3t'}");
    explorer.shows("stretched · C2h").shows("P changes the geometry");
    explorer.press("P").shows("stretched · Dih6").shows("isometry");
    explorer.press("3").shows("of the maps").press("2").shows("Euclidean geometry");
    explorer.press("1PP").shows("stretched · C2h");
}

#[test]
fn every_hinted_key_is_taken() {
    let library = format!("[{KITE}, {ELLIPSE}, {{name: b, cruve: t}}, {{name: c, curve: 't, t'}}]");
    let mut explorer = Explorer::with_library(&library, 200, 50);
    for _curve in 0..4 {
        for tab in ["1", "2", "3", "4"] {
            let app = &explorer.press(tab).app;
            for hint in keys::hints(app.context(), false, &|action| app.refusal(action).is_none()) {
                // Each of these opens a prompt or the editor, or leaves a warning.
                if ["change", "edit", "export", "set t0", "set", "copy"].contains(&hint.word) {
                    explorer.press(&hint.keys).assert_no_warning();
                    explorer.app.prompt = None;
                }
            }
        }
        explorer.press("j");
    }
}
