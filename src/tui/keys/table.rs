//! The one key table. It drives input, the footer and the help, and a test holds the manual to it.
//!
//! A hint is a binding's entry in the footer: its rank, how many of its keys are named, and a word.

use crossterm::event::KeyCode;
use glam::DVec2;

use super::action::Action::{self, *};
use super::action::Movement;
use super::binding::Key::{self, Char, Control, Named};
use super::binding::{Scope, Section, bind};
use crate::tui::layout::Tab;

const LEFT: DVec2 = DVec2::NEG_X;
const RIGHT: DVec2 = DVec2::X;
const UP: DVec2 = DVec2::Y;
const DOWN: DVec2 = DVec2::NEG_Y;

const WITH_FIGURE: Scope = Scope::Tabs(&[Tab::Symmetries, Tab::ZeroSet, Tab::Curve, Tab::Compare]);
const WITH_SYMMETRY: Scope = Scope::Tabs(&[Tab::Symmetries]);
const WITH_STEPS: Scope = Scope::Tabs(&[Tab::Steps, Tab::ZeroSet]);
const WITH_NUMBERS: Scope = Scope::Tabs(&[Tab::Symmetries, Tab::Steps, Tab::Compare]);

#[rustfmt::skip]
const STEERING: &[(Key, Action)] = &[
    (Named(KeyCode::Left), Steer(LEFT)), (Named(KeyCode::Down), Steer(DOWN)),
    (Named(KeyCode::Up), Steer(UP)), (Named(KeyCode::Right), Steer(RIGHT)),
    (Char('h'), Steer(LEFT)), (Char('j'), Steer(DOWN)), (Char('k'), Steer(UP)), (Char('l'), Steer(RIGHT)),
];

#[rustfmt::skip]
pub(in crate::tui) const TABLE: &[Section] = &[
    Section { title: "Moving", bindings: &[
        bind(Scope::Rows, &[
            (Named(KeyCode::Up), Move(Movement::Rows(-1))), (Named(KeyCode::Down), Move(Movement::Rows(1))),
            (Char('k'), Move(Movement::Rows(-1))), (Char('j'), Move(Movement::Rows(1))),
        ], "move or scroll").hint(2, 2, "move"),
        bind(Scope::Rows, &[
            (Named(KeyCode::PageUp), Move(Movement::Pages(-1))), (Named(KeyCode::PageDown), Move(Movement::Pages(1))),
        ], "move by a page"),
        bind(Scope::Rows, &[
            (Named(KeyCode::Home), Move(Movement::First)), (Named(KeyCode::End), Move(Movement::Last)),
            (Char('g'), Move(Movement::First)), (Char('G'), Move(Movement::Last)),
        ], "go to the first or last row"),
        bind(Scope::Values, &[
            (Named(KeyCode::Left), NextValue(-1)), (Named(KeyCode::Right), NextValue(1)),
            (Char('h'), NextValue(-1)), (Char('l'), NextValue(1)),
        ], "in a table: choose a value of the row").hint(2, 2, "value"),
        bind(Scope::Browsing, &[
            (Named(KeyCode::Tab), Focus(1)), (Named(KeyCode::BackTab), Focus(-1)), (Named(KeyCode::Enter), Focus(1)),
        ], "focus the next or previous pane").hint(1, 1, "focus"),
        bind(Scope::Browsing, &[
            (Char('1'), Show(Tab::Symmetries)), (Char('2'), Show(Tab::Steps)), (Char('3'), Show(Tab::ZeroSet)),
            (Char('4'), Show(Tab::Curve)), (Char('5'), Show(Tab::Compare)),
        ], "show a tab"),
        bind(Scope::Browsing, &[(Char('z'), Enlarge)], "enlarge the focused pane, and back").hint(4, 1, "enlarge"),
        bind(Scope::Browsing, &[(Named(KeyCode::Esc), Back)], "stop, undo a setting, or go back"),
    ] },
    Section { title: "Curves", bindings: &[
        bind(Scope::Browsing, &[(Char('['), NextCurve(-1)), (Char(']'), NextCurve(1))], "previous or next curve, from any pane"),
        bind(Scope::Curves, &[
            (Named(KeyCode::Left), NextLibrary(-1)), (Named(KeyCode::Right), NextLibrary(1)),
            (Char('h'), NextLibrary(-1)), (Char('l'), NextLibrary(1)),
        ], "in the list: previous or next library"),
        bind(Scope::Browsing, &[(Char('/'), Filter)], "filter by name, tag, group, note or source").hint(4, 1, "filter"),
        bind(Scope::Browsing, &[(Char('o'), Sort)], "sort by file order, name, degree or order").hint(9, 1, "sort"),
        bind(Scope::Browsing, &[(Char('m'), Mark)], "mark the curve, to compare others with it").hint(8, 1, "mark"),
        bind(Scope::Browsing, &[(Char('S'), SameShape)], "list only the curves of the same shape"),
        bind(Scope::Browsing, &[(Char('n'), New)], "type or paste a new curve").hint(6, 1, "new"),
        bind(Scope::Browsing, &[(Char('c'), ChangeCopy)], "change a copy of the curve").hint(9, 1, "change"),
        bind(Scope::Browsing, &[(Char('E'), OpenEditor)], "open the curve's file in your editor").hint(4, 1, "edit"),
        bind(Scope::Browsing, &[(Char('w'), Save)], "append the curve to a library file"),
        bind(Scope::Browsing, &[(Char('D'), Discard)], "remove a curve that was typed here"),
        bind(Scope::Browsing, &[(Char('r'), Reload)], "reload the files"),
    ] },
    Section { title: "Symmetries", bindings: &[
        bind(Scope::Tabs(&[Tab::Symmetries, Tab::ZeroSet]), &[
            (Char('{'), NextSymmetry(-1)), (Char('}'), NextSymmetry(1)),
        ], "previous or next symmetry, from any pane").hint(2, 2, "symmetry"),
        bind(WITH_SYMMETRY, &[(Char('p'), Play), (Char(' '), Play)], "play the selected symmetry, or pause it").hint(1, 1, "play"),
        bind(WITH_SYMMETRY, &[(Char('A'), LookAlong)], "look along its axis or mirror, and back").hint(3, 1, "axis"),
        bind(WITH_SYMMETRY, &[(Char('f'), FundamentalPiece)], "one fundamental piece stands out, or none").hint(6, 1, "piece"),
        bind(Scope::Browsing, &[(Char('P'), NextGeometry)], "Euclidean, affine or projective geometry").hint(6, 1, "geometry"),
        bind(Scope::Browsing, &[(Char(','), StepConstant(-1)), (Char('.'), StepConstant(1))], "lower or raise a free constant").hint(1, 2, "constant"),
        bind(Scope::Browsing, &[(Char(';'), NextConstant)], "select the next free constant").hint(2, 1, "next"),
        bind(Scope::Browsing, &[(Char(':'), SetConstant)], "type its value, or leave it free again").hint(5, 1, "set"),
        bind(Scope::Browsing, &[(Char('<'), Climb(-1)), (Char('>'), Climb(1))], "down or up the ladder of a measured curve").hint(1, 2, "ladder"),
        bind(Scope::Browsing, &[(Char('T'), SetTolerance)], "measure the curve within a tolerance"),
    ] },
    Section { title: "Steps", bindings: &[
        bind(WITH_STEPS, &[(Char('s'), StepMode)], "step mode on or off").hint(3, 1, "step"),
        bind(WITH_STEPS, &[(Char(' '), NextStep)], "run the next step, in step mode"),
        bind(WITH_STEPS, &[(Char('t'), Abscissa)], "set another t₀").hint(5, 1, "set t0"),
        bind(Scope::Tabs(&[Tab::Steps]), &[(Char('x'), Expand)], "write a large value out in full, and back").hint(4, 1, "expand"),
    ] },
    Section { title: "Figures", bindings: &[
        bind(Scope::Space, STEERING, "turn the curve, when it has the focus").hint(2, 4, "turn"),
        bind(Scope::Plane, STEERING, "pan the zero set, when it has the focus").hint(2, 4, "pan"),
        bind(WITH_FIGURE, &[(Char('+'), Zoom(1)), (Char('-'), Zoom(-1)), (Char('='), Zoom(1))], "zoom in or out").hint(3, 2, "zoom"),
        bind(WITH_FIGURE, &[
            (Char('H'), Pan(LEFT)), (Char('J'), Pan(DOWN)), (Char('K'), Pan(UP)), (Char('L'), Pan(RIGHT)),
        ], "pan, from any pane"),
        bind(WITH_FIGURE, &[(Char('0'), ResetView)], "reset the view"),
        bind(WITH_FIGURE, &[(Char('v'), NextView)], "next view of this tab's figure").hint(4, 1, "view"),
        bind(Scope::Tabs(&[Tab::ZeroSet]), &[(Char('p'), WholePlane)], "in the zero set: all of ℙ¹×ℙ¹, and back").hint(3, 1, "whole"),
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
        ], "choose a curve or a library, or recall a line"),
        bind(Scope::Typing, &[(Named(KeyCode::Tab), Complete)], "complete a path").hint(0, 1, "complete"),
    ] },
    Section { title: "The explorer", bindings: &[
        bind(Scope::NotTyping, &[(Char('a'), Ascii)], "plain ASCII on or off"),
        bind(Scope::NotTyping, &[(Char('M'), Mouse)], "mouse on or off"),
        bind(Scope::Always, &[(Control('l'), Redraw)], "draw the screen again"),
        bind(Scope::Always, &[(Control('z'), Suspend)], "suspend"),
        bind(Scope::Browsing, &[(Char('?'), Help)], "list the keys").hint(0, 1, "help"),
        bind(Scope::Help, &[(Named(KeyCode::Esc), Help), (Char('?'), Help)], "close that list").hint(0, 1, "close"),
        bind(Scope::NotTyping, &[(Char('q'), Quit)], "quit").hint(0, 1, "quit"),
        bind(Scope::Always, &[(Control('c'), Quit)], "quit at any time"),
    ] },
];
