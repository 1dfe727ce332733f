//! The explorer without a terminal: real workers, keys pressed, and the screen read back.

mod answers;
mod behaviour;
mod manual;
mod own_curves;
mod screens;
mod taking_along;

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseEvent, MouseEventKind};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use tempfile::TempDir;

use super::state::{App, Collection, Effect, ListRow};
use super::theme::{Theme, Tone};
use super::work::Waker;
use super::{events, view};
use crate::library::{Request, Source};

const LIBRARY: &str = include_str!("samples.yaml");

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(60);

struct Explorer {
    app: App,
    events: Receiver<events::Event>,
    folder: TempDir,
}

fn wide() -> Explorer {
    Explorer::with_library(LIBRARY, 160, 50)
}

impl Explorer {
    /// On the samples where they lie, whose path is the same on every machine.
    fn new(columns: u16, rows: u16) -> Self {
        Self::open("src/tui/tests/samples.yaml".into(), TempDir::new().unwrap(), columns, rows)
    }

    fn with_library(library: &str, columns: u16, rows: u16) -> Self {
        Self::with_files(&[("samples.yaml", library)], "samples.yaml", columns, rows)
    }

    /// Writes files into a new folder, and opens the file or the folder at `opened` within it.
    fn with_files(files: &[(&str, &str)], opened: &str, columns: u16, rows: u16) -> Self {
        let folder = TempDir::new().unwrap();
        for (name, text) in files {
            std::fs::write(folder.path().join(name), text).unwrap();
        }
        Self::open(folder.path().join(opened), folder, columns, rows)
    }

    fn open(path: PathBuf, folder: TempDir, columns: u16, rows: u16) -> Self {
        let request = Request { sources: vec![Source::Path(path)], ..Request::default() };
        Self::start(request, folder, columns, rows)
    }

    fn start(request: Request, folder: TempDir, columns: u16, rows: u16) -> Self {
        let (sender, events) = mpsc::channel();
        let waker = Waker::new(sender);
        let collection = Collection::load(request, Default::default(), &waker).unwrap();
        let app = App::new(collection, Theme { ascii: false, colour: true }, waker);
        let mut explorer = Self { app, events, folder };
        explorer.send(Event::Resize(columns, rows));
        explorer
    }

    fn path(&self, file: &str) -> PathBuf {
        self.folder.path().join(file)
    }

    /// Handles `event`, and waits until the workers have nothing left to do.
    fn send(&mut self, event: Event) {
        self.app.handle(event);
        self.settle();
    }

    fn settle(&mut self) {
        self.app.update();
        while self.app.is_busy() {
            self.events.recv_timeout(PATIENCE).expect("a busy worker reports at last");
            self.app.update();
        }
    }

    /// Presses each character's key; Tab, Enter, Esc and Ctrl-U are given by their codes.
    fn press(&mut self, keys: &str) -> &mut Self {
        for letter in keys.chars() {
            self.send(Event::Key(match letter {
                '\t' => KeyCode::Tab.into(),
                '\r' => KeyCode::Enter.into(),
                '\x1b' => KeyCode::Esc.into(),
                '\x15' => KeyEvent::new(KeyCode::Char('u'), KeyModifiers::CONTROL),
                _ => KeyCode::Char(letter).into(),
            }));
        }
        self
    }

    /// Replaces the open line with `text`, and accepts it.
    fn answer(&mut self, text: &str) -> &mut Self {
        self.press("\x15").send(Event::Paste(text.to_owned()));
        self.press("\r")
    }

    fn point(&mut self, kind: MouseEventKind, column: u16, row: u16) {
        self.screen();
        self.send(Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE }));
    }

    fn screen(&mut self) -> String {
        let size = self.app.size;
        let mut buffer = Buffer::empty(Rect::new(0, 0, size.width, size.height));
        self.app.feedback = view::draw(&self.app, &mut buffer);
        let rows = buffer.content.chunks(size.width.max(1).into());
        let line =
            |row: &[Cell]| String::from_iter(row.iter().map(Cell::symbol)).trim_end().to_owned();
        rows.map(line).collect::<Vec<_>>().join("\n")
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(text), "no {text:?} in\n{screen}");
        self
    }

    #[track_caller]
    fn lacks(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(!screen.contains(text), "{text:?} in\n{screen}");
        self
    }

    /// Presses no key, and waits for the screen to change by itself.
    #[track_caller]
    fn comes_to_show(&mut self, text: &str) -> &mut Self {
        while !self.screen().contains(text) && self.events.recv_timeout(PATIENCE).is_ok() {
            self.settle();
        }
        self.shows(text)
    }

    #[track_caller]
    fn assert_no_warning(&mut self) {
        let is_fine = self.app.notice.as_ref().is_none_or(|notice| notice.tone == Tone::Good);
        assert!(is_fine, "{}", self.screen());
    }

    /// The names in the list, from the top.
    fn listed(&self) -> Vec<&str> {
        let catalog = self.app.catalog();
        let name = |row: &ListRow| match row {
            ListRow::Curve(item) => Some(catalog.items()[*item].label.as_str()),
            ListRow::Heading(_) => None,
        };
        catalog.rows().iter().filter_map(name).collect()
    }

    fn selected(&self) -> &str {
        self.app.curve_name()
    }

    /// What these keys put on the clipboard.
    #[track_caller]
    fn copied(&mut self, keys: &str) -> String {
        match self.press(keys).app.take_effects().pop() {
            Some(Effect::Copy(text)) => text,
            _ => panic!("nothing was copied at\n{}", self.screen()),
        }
    }
}
