//! The views in characters, for standard output.

use super::picture::SymmetryChart;
use super::{Picture, Size, View};
use crate::figure::{Charset, Grid, Screen, ZeroSetView};
use crate::report::{Block, CurveWords, Notation, Style, TextPage, printable};

/// Projections stand side by side if each gets this many columns.
const LEAST_PROJECTION: u16 = 26;
/// The zero set is traced on this many cells to a column.
const RESOLUTION: usize = 4;

impl Picture<'_> {
    /// The picture with each of its figures `size` characters large.
    pub(crate) fn text(&self, size: Size, style: Style) -> String {
        let charset =
            if style.notation == Notation::Ascii { Charset::Ascii } else { Charset::Braille };
        let screen = Screen { columns: size.width, rows: size.height, charset };
        let shows = |view| self.view == view || self.view == View::Sheet;
        let page = TextPage { style, width: Some(size.width.into()), has_bold: false };
        let set = |blocks: &[Block]| {
            let mut text = String::new();
            page.set(blocks, "", &mut text);
            text
        };
        let wrapped = |text: &str| set(&[Block::Sentence(style.text(text))]);
        let words = CurveWords::new(self.answer, style.brief());
        let mut blocks = Vec::new();
        if !self.name.is_empty() {
            blocks.push(style.text(&printable(self.name)) + "\n" + &wrapped(&words.verdict()));
        }
        if shows(View::Curve) {
            let note = self.model.note(self.scene.elements).map(|note| wrapped(&note));
            let grid = screen.curve(self.model, &self.camera, self.scene);
            blocks.push(with_legend(&grid, screen) + &note.unwrap_or_default());
        }
        if self.view == View::Sheet && !self.answer.listed_maps().is_empty() {
            blocks.push(set(&page.table(words.maps().table(), 0)).trim_start_matches('\n').into());
        }
        if shows(View::Projections) {
            blocks.push(self.projections(screen));
        }
        if shows(View::ZeroSet) {
            match self.symmetry_chart() {
                Ok(chart) => blocks.push(with_legend(&self.chart_grid(chart, screen), screen)),
                Err(reason) => blocks.extend((self.view == View::ZeroSet).then(|| wrapped(reason))),
            }
        }
        let assumption = self.model.assumption().filter(|_| !shows(View::Curve));
        blocks.join("\n") + &assumption.map(wrapped).unwrap_or_default()
    }

    fn projections(&self, screen: Screen) -> String {
        let shown = self.model.projections().into_iter();
        let share = screen.columns / shown.len() as u16;
        if shown.len() == 1 || share < LEAST_PROJECTION {
            return shown.map(|which| screen.projection(self.model, which).to_string()).collect();
        }
        let pane = Screen { columns: share - 1, rows: screen.rows.min(share / 2), ..screen };
        let mut lines = vec![String::new(); pane.rows.into()];
        for grid in shown.map(|which| pane.projection(self.model, which)) {
            for (line, cells) in lines.iter_mut().zip(grid.rows()) {
                line.extend(cells.iter().map(|cell| cell.glyph).chain([' ']));
            }
        }
        lines.iter().map(|line| line.trim_end().to_owned() + "\n").collect()
    }

    fn chart_grid(&self, chart: SymmetryChart, screen: Screen) -> Grid {
        let set = match chart {
            SymmetryChart::ZeroSet(set) => set,
            SymmetryChart::Mismatch(graph) => return screen.mismatch(graph),
        };
        let window = &self.window.unwrap_or(set.home());
        let contours = &set.trace(window, RESOLUTION * usize::from(screen.columns.clamp(64, 250)));
        let (signs, selected) = (self.signs, self.scene.elements.index());
        screen.zero_set(set, ZeroSetView { contours, window, signs, selected })
    }
}

/// A figure above its legend, whose entries are not broken across lines.
fn with_legend(grid: &Grid, screen: Screen) -> String {
    let mut lines: Vec<String> = Vec::new();
    for entry in grid.legend().iter().map(|entry| format!("{} {}", entry.sample, entry.meaning)) {
        let joined = lines.last().map(|line| format!("{line}   {entry}"));
        let joined = joined.filter(|line| line.chars().count() <= screen.columns.into());
        lines.truncate(lines.len() - usize::from(joined.is_some()));
        lines.push(joined.unwrap_or(entry));
    }
    lines.into_iter().fold(grid.to_string(), |text, line| text + &line + "\n")
}
