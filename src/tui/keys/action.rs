//! What keys can do.

use glam::DVec2;

use crate::tui::layout::Tab;

/// A move in a list or a text; negative amounts go up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Movement {
    Rows(isize),
    Pages(isize),
    First,
    Last,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::tui) enum Action {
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
    Move(Movement),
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
    Steer(DVec2),
    Pan(DVec2),
    /// Zooms in by so many steps.
    Zoom(i32),
    ResetView,
    NextView,
    WholePlane,
}

impl Action {
    /// Whether it only moves the selection or the view, as keys do that are held down.
    pub(in crate::tui) fn is_navigation(self) -> bool {
        use Action::*;
        matches!(self, Move(_) | NextCurve(_) | NextLibrary(_) | Show(_) | Focus(_) | Sort)
    }
}
