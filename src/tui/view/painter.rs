//! Boxes, lines and scroll bars, all clipped to the screen.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, Clear, Widget};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::tui::keys::Action;
use crate::tui::layout::{Pane, PaneLayout, columns};
use crate::tui::state::{App, FrameFeedback};
use crate::tui::theme::{Theme, Tone};

pub(super) struct Painter<'a> {
    pub(super) app: &'a App,
    pub(super) theme: Theme,
    pub(super) layout: PaneLayout,
    pub(super) buffer: &'a mut Buffer,
    pub(super) feedback: FrameFeedback,
}

/// The row of `area` with this index; empty past its end.
pub(super) fn row_of(area: Rect, index: usize) -> Rect {
    match u16::try_from(index) {
        Ok(index) if index < area.height => Rect { y: area.y + index, height: 1, ..area },
        _ => Rect::ZERO,
    }
}

/// Where a title may stand on the top edge of a box.
pub(super) fn top_edge(outer: Rect) -> Rect {
    row_of(outer, 0).inner(Margin::new(1, 0))
}

pub(super) fn bottom_edge(outer: Rect) -> Rect {
    row_of(outer, usize::from(outer.height.max(2) - 1)).inner(Margin::new(1, 0))
}

impl Painter<'_> {
    pub(super) fn span(&self, text: impl AsRef<str>, tone: Tone) -> Span<'static> {
        Span::styled(self.theme.spell(text.as_ref()), self.theme.style(tone))
    }

    /// A text for the edge of a box, cut to `width`. It takes nothing from the border's style.
    pub(super) fn edge_text(&self, text: &str, width: usize, tone: Tone) -> Span<'static> {
        let style = Style::reset().patch(self.theme.style(tone));
        Span::styled(format!(" {} ", self.fit(text, width)), style)
    }

    /// `text` in the theme's alphabet, cut to `width` with an ellipsis if it must be.
    pub(super) fn fit(&self, text: &str, width: usize) -> String {
        let text = self.theme.spell(text);
        if text.width() <= width {
            return text;
        }
        let mut room = width.saturating_sub(1);
        let fits = |letter: &char| {
            room.checked_sub(letter.width().unwrap_or(0)).map(|rest| room = rest).is_some()
        };
        let kept: String = text.chars().take_while(fits).collect();
        if width == 0 { kept } else { kept + self.theme.pick("…", "~") }
    }

    /// Exactly `width` columns.
    pub(super) fn column(&self, text: &str, width: usize, tone: Tone) -> Span<'static> {
        let text = self.fit(text, width);
        let padding = " ".repeat(width.saturating_sub(text.width()));
        Span::styled(text + &padding, self.theme.style(tone))
    }

    pub(super) fn spinner(&self) -> &'static str {
        self.theme.spinner(self.app.opened.elapsed())
    }

    pub(super) fn line<'t>(&mut self, area: Rect, line: impl Into<Line<'t>>) {
        line.into().render(area.intersection(self.buffer.area), self.buffer);
    }

    /// Draws one line in each row of `area`, as far as that reaches.
    pub(super) fn lines<'t>(&mut self, area: Rect, lines: impl IntoIterator<Item = Line<'t>>) {
        area.rows().zip(lines).for_each(|(row, line)| self.line(row, line));
    }

    /// Marks a row as the one that is selected in its pane.
    pub(super) fn highlight(&mut self, row: Rect, pane: Pane) {
        self.buffer.set_style(row, self.theme.selection(self.has_focus(pane)));
    }

    pub(super) fn clear(&mut self, area: Rect) {
        Clear.render(area.intersection(self.buffer.area), self.buffer);
    }

    /// Draws `line` at the start of `area`, where a click then does `action`. Returns the rest.
    pub(super) fn button(&mut self, area: Rect, line: Line<'_>, action: Action) -> Rect {
        let width = u16::try_from(line.width()).unwrap_or(u16::MAX);
        let (own, rest) = columns(area, width);
        self.line(own, line);
        self.feedback.buttons.push((own, action));
        rest
    }

    /// Draws a pane's box and returns its inside, unless the pane is not on screen.
    pub(super) fn pane(&mut self, pane: Pane, title: &str) -> Option<Rect> {
        let outer = self.layout.outer(pane);
        self.frame(outer, title, self.has_focus(pane));
        Some(self.layout.inner(pane)).filter(|inner| !inner.is_empty())
    }

    fn has_focus(&self, pane: Pane) -> bool {
        self.app.focus() == pane && self.app.help.is_none() && self.app.may_change_curve()
    }

    /// An empty box.
    pub(super) fn frame(&mut self, outer: Rect, title: &str, focused: bool) {
        let (set, style) = self.theme.border(focused);
        let area = outer.intersection(self.buffer.area);
        Clear.render(area, self.buffer);
        Block::bordered().border_set(set).border_style(style).render(area, self.buffer);
        if !title.is_empty() {
            let (top, tone) = (top_edge(outer), if focused { Tone::Accent } else { Tone::Strong });
            self.line(top, self.edge_text(title, top.width.saturating_sub(2).into(), tone));
        }
    }

    /// A remark at the right of a box's bottom edge.
    pub(super) fn footnote(&mut self, outer: Rect, text: &str) {
        let bottom = bottom_edge(outer);
        if !text.is_empty() && bottom.width > 2 {
            let text = self.edge_text(text, usize::from(bottom.width - 2), Tone::Muted);
            self.line(bottom, Line::from(text).right_aligned());
        }
    }

    /// A thumb on the right edge of a box that shows only some of `total` rows.
    pub(super) fn scroll_bar(&mut self, outer: Rect, offset: usize, total: usize) {
        let height = usize::from(outer.height.saturating_sub(2));
        if total <= height || height == 0 || outer.width == 0 {
            return;
        }
        let length = (height * height / total).max(1);
        let start = (offset.min(total - height) * (height - length)).div_ceil(total - height);
        for row in start..start + length {
            if let Some(cell) = self.buffer.cell_mut((outer.right() - 1, outer.y + 1 + row as u16))
            {
                cell.set_symbol(self.theme.pick("▐", "#"));
            }
        }
    }

    /// Stands in for what a worker has not delivered: a spinner, or why it never will.
    pub(super) fn waiting(&mut self, area: Rect, doing: &str, error: Option<&str>) {
        let span = match error {
            Some(error) => self.span(self.fit(error, area.width.into()), Tone::Bad),
            None => self.span(format!("{} {doing}", self.spinner()), Tone::Muted),
        };
        let middle = row_of(area, usize::from(area.height.saturating_sub(1) / 2));
        self.line(middle, Line::from(span).centered());
    }
}
