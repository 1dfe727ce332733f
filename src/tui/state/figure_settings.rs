//! How the user has set up the figures.

use super::playback::Playback;
use crate::figure::{Camera, Projection, Signs, Window};

/// What the Curve tab shows.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::tui) enum CurveView {
    #[default]
    Everything,
    Space,
    Flat(Projection),
}

#[derive(Default)]
pub(in crate::tui) struct FigureSettings {
    /// `None` is the figure's own choice, here and for the window.
    pub(super) camera: Option<Camera>,
    pub(super) pair_camera: Option<Camera>,
    pub(in crate::tui) window: Option<Window>,
    pub(super) signs: Signs,
    pub(super) curve_view: CurveView,
    pub(in crate::tui) all_elements: bool,
    /// Whether the camera follows the axis or mirror of the selected symmetry.
    pub(in crate::tui) looks_along: bool,
    pub(super) hides_fundamental_piece: bool,
    pub(in crate::tui) playback: Playback,
    /// Whether the marked curve is drawn where the selected map takes it.
    pub(in crate::tui) carried: bool,
}

impl FigureSettings {
    pub(in crate::tui) fn shows_whole_plane(&self) -> bool {
        self.window.is_some_and(|window| window.projective)
    }

    pub(super) fn toggle_whole_plane(&mut self) {
        self.window = (!self.shows_whole_plane()).then_some(Window::WHOLE);
    }

    pub(super) fn toggle_looking_along(&mut self) {
        (self.camera, self.looks_along) = (None, !self.looks_along);
    }

    pub(super) fn reset_view(&mut self) {
        (self.camera, self.pair_camera, self.looks_along) = (None, None, false);
        self.window = self.shows_whole_plane().then_some(Window::WHOLE);
    }

    /// Call this when another symmetry is selected.
    pub(super) fn follow_symmetry(&mut self) {
        self.playback = Playback::Stopped;
        self.camera.take_if(|_| self.looks_along);
    }
}
