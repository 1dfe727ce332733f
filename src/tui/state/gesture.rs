//! What keys and the mouse do to a camera, or to the window of a chart.

use glam::DVec2;
use ratatui::layout::{Position, Rect};

use crate::figure::{Camera, Window};

/// What one key does to a figure.
const TURN_DEGREES: f64 = 10.0;
const PAN_FRACTION: f64 = 0.125;
pub(super) const ZOOM_FACTOR: f64 = 1.25;
/// Dragging across the whole pane turns the figure this far.
const DRAG_DEGREES: f64 = 240.0;

/// A drag that began in the figure, and where it has come to.
#[derive(Clone, Copy)]
pub(super) struct Drag {
    pub(super) figure: Rect,
    pub(super) last: Position,
}

/// A change of view, in terms that fit both a camera and a window. Vectors point right and up.
#[derive(Clone, Copy)]
pub(super) enum Gesture {
    /// An arrow key turns a figure in space, and pans a flat one.
    Steer(DVec2),
    /// A drag by fractions of the pane, which turns a figure in space and moves a flat one.
    Turn(DVec2),
    /// A drag by fractions of the pane, which moves any figure.
    Move(DVec2),
    Zoom(f64),
}

impl Gesture {
    /// A key that pans in this direction moves the figure the other way.
    pub(super) fn pan(direction: DVec2) -> Self {
        Self::Move(-PAN_FRACTION * direction)
    }

    pub(super) fn move_camera(self, mut camera: Camera) -> Camera {
        match self {
            Self::Steer(direction) => camera.turn(direction * TURN_DEGREES),
            Self::Turn(drag) => camera.turn(drag * DRAG_DEGREES),
            Self::Move(drag) => camera.pan_by(drag),
            Self::Zoom(factor) => camera.zoom_by(factor),
        }
        camera
    }

    pub(super) fn move_window(self, mut window: Window) -> Window {
        match self {
            Self::Steer(direction) => window.pan_by(direction * PAN_FRACTION),
            Self::Turn(drag) | Self::Move(drag) => window.pan_by(-drag),
            Self::Zoom(factor) => window.zoom_by(factor),
        }
        window
    }
}
