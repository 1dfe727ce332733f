//! How the user has set up the figures.

use crate::figure::{Camera, Projection, Signs, Window};
use crate::tui::keys::Direction;
use crate::tui::layout::Tab;

/// What one key does to a figure.
const TURN_DEGREES: f64 = 10.0;
const PAN_FRACTION: f64 = 0.125;
pub(super) const ZOOM_FACTOR: f64 = 1.25;
/// Dragging across the whole pane turns the figure this far.
const DRAG_DEGREES: f64 = 240.0;

/// What the Curve tab shows.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::tui) enum Aspect {
    #[default]
    Everything,
    Space,
    Flat(Projection),
}

/// A change of view, in terms that fit both a camera and a window.
#[derive(Clone, Copy)]
pub(super) enum Gesture {
    Steer(Direction),
    Pan(Direction),
    /// To the right and up, in fractions of the pane; `turn` where the figure can turn.
    Drag {
        right: f64,
        up: f64,
        turn: bool,
    },
    Zoom(f64),
}

pub(in crate::tui) struct Viewpoint {
    /// `None` is the figure's own choice, here and for the window.
    pub(in crate::tui) camera: Option<Camera>,
    pub(in crate::tui) pair_camera: Option<Camera>,
    pub(in crate::tui) window: Option<Window>,
    pub(in crate::tui) signs: Signs,
    pub(in crate::tui) aspect: Aspect,
    pub(in crate::tui) all_elements: bool,
    /// Whether the marked curve is drawn where the selected map takes it.
    pub(in crate::tui) carried: bool,
}

impl Viewpoint {
    pub(super) fn new() -> Self {
        Self {
            camera: None,
            pair_camera: None,
            window: None,
            signs: Signs::Both,
            aspect: Aspect::default(),
            all_elements: false,
            carried: false,
        }
    }

    pub(in crate::tui) fn is_projective(&self) -> bool {
        self.window.is_some_and(|window| window.projective)
    }

    pub(super) fn toggle_projective(&mut self) {
        self.window = (!self.is_projective()).then_some(Window::WHOLE);
    }

    pub(super) fn go_home(&mut self) {
        (self.camera, self.pair_camera) = (None, None);
        self.window = self.is_projective().then_some(Window::WHOLE);
    }

    pub(super) fn next_variant(&mut self, tab: Tab) {
        match tab {
            Tab::Symmetries => self.all_elements ^= true,
            Tab::Steps => {}
            Tab::ZeroSet => {
                self.signs = match self.signs {
                    Signs::Both => Signs::Plus,
                    Signs::Plus => Signs::Minus,
                    Signs::Minus => Signs::Both,
                };
            }
            Tab::Curve => {
                self.aspect = match self.aspect {
                    Aspect::Everything => Aspect::Space,
                    Aspect::Space => Aspect::Flat(Projection::Xy),
                    Aspect::Flat(Projection::Xy) => Aspect::Flat(Projection::Xz),
                    Aspect::Flat(Projection::Xz) => Aspect::Flat(Projection::Yz),
                    Aspect::Flat(Projection::Yz) => Aspect::Everything,
                };
            }
            Tab::Compare => self.carried ^= true,
        }
    }
}

fn stride(direction: Direction, length: f64) -> (f64, f64) {
    match direction {
        Direction::Up => (0.0, length),
        Direction::Down => (0.0, -length),
        Direction::Left => (-length, 0.0),
        Direction::Right => (length, 0.0),
    }
}

impl Gesture {
    pub(super) fn move_camera(self, mut camera: Camera) -> Camera {
        match self {
            Self::Steer(direction) => {
                let (right, up) = stride(direction, TURN_DEGREES);
                camera.turn(right, up);
            }
            Self::Pan(direction) => {
                let (right, up) = stride(direction, PAN_FRACTION);
                camera.pan_by(-right, -up);
            }
            Self::Drag { right, up, turn: true } => {
                camera.turn(right * DRAG_DEGREES, up * DRAG_DEGREES);
            }
            Self::Drag { right, up, turn: false } => camera.pan_by(right, up),
            Self::Zoom(factor) => camera.zoom_by(factor),
        }
        camera
    }

    pub(super) fn move_window(self, mut window: Window) -> Window {
        match self {
            Self::Steer(direction) | Self::Pan(direction) => {
                let (right, up) = stride(direction, PAN_FRACTION);
                window.pan_by(right, up);
            }
            Self::Drag { right, up, .. } => window.pan_by(-right, -up),
            Self::Zoom(factor) => window.zoom_by(factor),
        }
        window
    }
}
