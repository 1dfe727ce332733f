//! The line that the user types into.

use crossterm::event::{Event, KeyEvent};
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;

use super::{App, Notice};
use crate::library::{self, Diagnostic, Entry};
use crate::tui::content::Topic;
use crate::tui::work::chores::Export;
use crate::tui::work::{Derived, Shared, Waker};

/// Why the line is open.
pub(in crate::tui) enum Purpose {
    /// With what Esc brings back.
    Filter {
        before: String,
        selected: Option<usize>,
    },
    Curve,
    Abscissa,
    Name(Shared<Entry>),
    Library {
        entry: Shared<Entry>,
        name: String,
    },
    ValueFile(Topic),
    PictureFile(Export),
}

pub(in crate::tui) struct Prompt {
    pub(in crate::tui) purpose: Purpose,
    pub(in crate::tui) input: Input,
    /// Why the last Enter was refused.
    pub(in crate::tui) objection: Option<String>,
}

/// The typed curve as the reader understood it.
pub(in crate::tui) type Draft = Derived<String, Result<String, Diagnostic>>;

pub(super) fn draft(waker: &Waker) -> Draft {
    Derived::new("draft", waker, |text| {
        library::read_curve(text)?;
        library::understand(text).map(|understood| understood.to_string())
    })
}

impl App {
    pub(super) fn ask(&mut self, purpose: Purpose, suggestion: impl Into<String>) {
        let input = Input::new(suggestion.into());
        (self.help, self.prompt) = (None, Some(Prompt { purpose, input, objection: None }));
    }

    pub(super) fn type_key(&mut self, key: KeyEvent) {
        let change =
            self.prompt.as_mut().and_then(|open| open.input.handle_event(&Event::Key(key)));
        if change.is_some_and(|change| change.value) {
            self.after_edit();
        }
    }

    /// With no line open, a paste is taken for a new curve.
    pub(super) fn paste(&mut self, pasted: &str) {
        if self.prompt.is_none() {
            self.ask(Purpose::Curve, "");
        }
        let Some(Prompt { purpose, input, .. }) = &mut self.prompt else { return };
        // Terminals send the ends of pasted lines as carriage returns.
        let pasted = pasted.replace("\r\n", "\n").replace('\r', "\n");
        let line = match purpose {
            Purpose::Curve => library::pasted_curve(&pasted),
            _ => pasted.trim_end_matches('\n').replace('\n', " "),
        };
        let mut text: String = input.value().chars().take(input.cursor()).collect();
        let rest = &input.value()[text.len()..];
        text.push_str(&line);
        let cursor = text.chars().count();
        *input = Input::new(text + rest).with_cursor(cursor);
        self.after_edit();
    }

    fn after_edit(&mut self) {
        let Some(prompt) = &mut self.prompt else { return };
        prompt.objection = None;
        if matches!(prompt.purpose, Purpose::Filter { .. }) {
            self.collection.catalog.set_filter(prompt.input.value());
        }
    }

    pub(super) fn cancel_prompt(&mut self) {
        let Some(Prompt { purpose, input, .. }) = self.prompt.take() else { return };
        match purpose {
            Purpose::Filter { before, selected } => {
                self.collection.catalog.set_filter(&before);
                self.collection.catalog.select(selected);
            }
            Purpose::Curve if !input.value().is_empty() => self.habits.abandoned = input.into(),
            _ => {}
        }
    }

    /// Brings the curve that was last abandoned or removed into an empty line.
    pub(super) fn recall(&mut self) {
        if let Some(Prompt { purpose: Purpose::Curve, input, .. }) = &mut self.prompt
            && input.value().is_empty()
        {
            *input = Input::new(self.habits.abandoned.clone());
        }
    }

    pub(in crate::tui) fn may_change_curve(&self) -> bool {
        self.prompt.as_ref().is_none_or(|open| matches!(open.purpose, Purpose::Filter { .. }))
    }

    pub(super) fn update_draft(&mut self) {
        let open = self.prompt.as_ref().filter(|open| matches!(open.purpose, Purpose::Curve));
        let text = open.map(|open| open.input.value()).filter(|text| !text.trim().is_empty());
        self.draft.want(text.map(str::to_owned));
    }

    /// Adds the typed curve to the list, or else puts the cursor on its fault. If the worker has
    /// not read it yet, sound syntax is enough: later keys must find the line closed.
    pub(super) fn accept_curve(&mut self) {
        self.update_draft();
        let Some(Prompt { input, .. }) = &mut self.prompt else { return };
        let fault = match self.draft.get() {
            Some(reading) => reading.as_ref().err().cloned(),
            None => library::understand(input.value()).err(),
        };
        let Some(fault) = fault else {
            self.collection.catalog.add_typed(input.value().trim());
            (self.prompt, self.notice) = (
                None,
                Some(Notice::done(
                    "Added. w saves it to a library, c changes a copy, D removes it.",
                )),
            );
            return;
        };
        let before = fault.span().and_then(|span| input.value().get(..span.start));
        if let Some(cursor) = before.map(|before| before.chars().count()) {
            *input = std::mem::take(input).with_cursor(cursor);
        }
    }
}
