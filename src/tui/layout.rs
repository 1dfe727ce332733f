//! Where each pane lies. A pure function of the screen's size, shared by drawing, the mouse and
//! the workers that wrap text.

use ratatui::layout::{Margin, Position, Rect, Size};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tab {
    Symmetries,
    Steps,
    ZeroSet,
    Curve,
    Compare,
}

impl Tab {
    pub(super) const ALL: [Self; 5] =
        [Self::Symmetries, Self::Steps, Self::ZeroSet, Self::Curve, Self::Compare];

    pub(super) fn title(self) -> &'static str {
        match self {
            Self::Symmetries => "Symmetries",
            Self::Steps => "Steps",
            Self::ZeroSet => "Zero set",
            Self::Curve => "Curve",
            Self::Compare => "Compare",
        }
    }
}

/// Which panes stand beside the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Arrangement {
    TableWithFigure,
    /// The steps, a value, and perhaps a chart, which takes no focus.
    Steps(ChartNeed),
    SummaryWithFigure,
    FigureAlone,
    /// An error, or the reason why there is nothing to show.
    SummaryAlone,
}

/// How much the steps need their chart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ChartNeed {
    /// The chart fills room that is left.
    Optional,
    /// A small screen shows the chart in place of the value while the list of curves has the focus.
    Needed,
    /// The selected step is about the chart, which gives way only when the value has the focus.
    Selected,
}

impl Arrangement {
    /// In the order in which the focus visits them.
    pub(super) fn panes(self) -> &'static [Pane] {
        use Pane::{Curves, Figure, Summary, Table, Value};
        match self {
            Self::TableWithFigure => &[Curves, Table, Value, Figure, Summary],
            Self::Steps(_) => &[Curves, Table, Value],
            Self::SummaryWithFigure => &[Curves, Figure, Summary],
            Self::FigureAlone => &[Curves, Figure],
            Self::SummaryAlone => &[Curves, Summary],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pane {
    Curves,
    /// The curve's formulas and group, or a comparison's verdict.
    Summary,
    /// Symmetries, steps or maps.
    Table,
    /// The table's selected row, in full.
    Value,
    Figure,
}

/// Below this there is room only for the focused pane.
const SMALLEST_SPLIT: Size = Size::new(60, 16);
/// A view of this width has room for two columns of text.
const WIDE_VIEW: u16 = 96;
/// The list grows with the screen, within these bounds.
const LIST_WIDTH: (u16, u16) = (22, 40);
const STEP_LIST_WIDTH: u16 = 52;
/// The chart under the steps needs this much to be worth showing.
const CHART_HEIGHT: u16 = 16;
/// The rows that a pane's border takes.
const BORDER: u16 = 2;
/// Room for a symmetry: its name, φ, three rows of Q and the border.
const VALUE_HEIGHT: u16 = 7;
/// A narrow view of this height has room for a summary, a figure and a value, one above the other.
const TALL_VIEW: u16 = 28;
const SUMMARY_HEIGHT: u16 = 17;

/// The outer rectangles, borders included. A pane that is not shown is empty.
#[derive(Clone, Copy, Default)]
pub(super) struct PaneLayout {
    pub(super) header: Rect,
    pub(super) body: Rect,
    pub(super) footer: Rect,
    panes: [Rect; 5],
}

impl PaneLayout {
    /// `top_rows` is how many rows the summary, or the list of steps, should show.
    pub(super) fn new(
        size: Size,
        arrangement: Arrangement,
        focus: Pane,
        enlarged: bool,
        top_rows: usize,
    ) -> Self {
        let (header, rest) = rows(Rect::from((Position::ORIGIN, size)), 1);
        let (body, footer) = rows(rest, rest.height.saturating_sub(1));
        let mut layout = Self { header, body, footer, ..Self::default() };
        if enlarged || size.width < SMALLEST_SPLIT.width || size.height < SMALLEST_SPLIT.height {
            layout.panes[focus as usize] = body;
            return layout;
        }
        let (list, view) = columns(
            body,
            share(body.width, 32).min(body.width / 8 + 16).clamp(LIST_WIDTH.0, LIST_WIDTH.1),
        );
        let top = u16::try_from(top_rows).unwrap_or(u16::MAX).saturating_add(BORDER);
        let [summary, table, value, figure] = match arrangement {
            Arrangement::TableWithFigure => table_with_figure(view, top, focus),
            Arrangement::Steps(chart) => steps(view, top, chart, focus),
            Arrangement::SummaryWithFigure => {
                let (summary, figure) =
                    rows(view, top.max(share(view.height, 32).min(10)).min(share(view.height, 45)));
                [summary, Rect::ZERO, Rect::ZERO, figure]
            }
            Arrangement::FigureAlone => [Rect::ZERO, Rect::ZERO, Rect::ZERO, view],
            Arrangement::SummaryAlone => [view, Rect::ZERO, Rect::ZERO, Rect::ZERO],
        };
        Self { panes: [list, summary, table, value, figure], ..layout }
    }

    pub(super) fn outer(&self, pane: Pane) -> Rect {
        self.panes[pane as usize]
    }

    /// Inside the border. Text keeps a blank column on each side.
    pub(super) fn inner(&self, pane: Pane) -> Rect {
        let side = if matches!(pane, Pane::Summary | Pane::Value) { 2 } else { 1 };
        self.outer(pane).inner(Margin::new(side, 1))
    }
}

fn table_with_figure(view: Rect, summary_height: u16, focus: Pane) -> [Rect; 4] {
    if view.width >= WIDE_VIEW {
        let (text, figure) = columns(view, share(view.width, 54).clamp(54, 76));
        let usual = share(text.height, 36).min(SUMMARY_HEIGHT);
        let (summary, rest) = rows(text, summary_height.clamp(usual, share(text.height, 45)));
        let (table, value) = rows(rest, share(rest.height, 52));
        return [summary, table, value, figure];
    }
    let (top, rest) = rows(view, summary_height.max(VALUE_HEIGHT).min(share(view.height, 46)));
    let has_room_for_all = view.height >= TALL_VIEW;
    let (middle, bottom) =
        rows(rest, rest.height - if has_room_for_all { VALUE_HEIGHT } else { 0 });
    let (table, figure) = columns(middle, share(middle.width, 48));
    match focus {
        _ if has_room_for_all => [top, table, bottom, figure],
        // The figure keeps its size, so the value takes the summary's place while it is in use.
        Pane::Table | Pane::Value => [Rect::ZERO, table, top, figure],
        Pane::Curves | Pane::Summary | Pane::Figure => [top, table, Rect::ZERO, figure],
    }
}

fn steps(view: Rect, list_height: u16, chart: ChartNeed, focus: Pane) -> [Rect; 4] {
    let needs_chart = chart != ChartNeed::Optional;
    if view.width >= WIDE_VIEW {
        let (left, right) = columns(view, STEP_LIST_WIDTH);
        return match rows(left, list_height) {
            (table, chart) if chart.height >= CHART_HEIGHT => [Rect::ZERO, table, right, chart],
            (table, value) if needs_chart => [Rect::ZERO, table, value, right],
            _ => [Rect::ZERO, left, right, Rect::ZERO],
        };
    }
    let (table, rest) = rows(view, list_height.min(view.height / 2));
    let (value, chart) = match rest.height.checked_sub(CHART_HEIGHT + VALUE_HEIGHT) {
        Some(spare) if needs_chart => rows(rest, VALUE_HEIGHT + spare / 2),
        None if needs_chart && focus == Pane::Curves => (Rect::ZERO, rest),
        None if chart == ChartNeed::Selected && focus == Pane::Table => (Rect::ZERO, rest),
        _ => (rest, Rect::ZERO),
    };
    [Rect::ZERO, table, value, chart]
}

pub(super) fn share(length: u16, percent: u32) -> u16 {
    (u32::from(length) * percent / 100) as u16
}

/// The first `height` rows, and the rest.
pub(super) fn rows(area: Rect, height: u16) -> (Rect, Rect) {
    let height = height.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

/// The first `width` columns, and the rest.
pub(super) fn columns(area: Rect, width: u16) -> (Rect, Rect) {
    let width = width.min(area.width);
    (Rect { width, ..area }, Rect { x: area.x + width, width: area.width - width, ..area })
}
