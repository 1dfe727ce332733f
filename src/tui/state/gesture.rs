//! What keys and the mouse do to a camera, or to the window of a chart.

use crate::figure::{Camera, Window};
use crate::tui::keys::Direction;

/// What one key does to a figure.
const TURN_DEGREES: f64 = 10.0;
const PAN_FRACTION: f64 = 0.125;
pub(super) const ZOOM_FACTOR: f64 = 1.25;
/// Dragging across the whole pane turns the figure this far.
const DRAG_DEGREES: f64 = 240.0;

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

fn stride(direction: Direction, length: f64) -> (f64, f64) {
    match direction {
        Direction::Up => (0.0, length),
        Direction::Down => (0.0, -length),
        Direction::Left => (-length, 0.0),
        Direction::Right => (length, 0.0),
    }
}

impl Gesture {
    pub(super) fn turns(self) -> bool {
        matches!(self, Self::Steer(_) | Self::Drag { turn: true, .. })
    }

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
