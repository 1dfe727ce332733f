//! What typing, pasting and completing do to the open line.

use crossterm::event::{Event, KeyEvent};
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;

use super::cursor::cycled;
use super::{App, Notice, Prompt, Purpose, paths};
use crate::{formula, library};

impl App {
    pub(super) fn ask(&mut self, purpose: Purpose, suggestion: impl Into<String>) {
        let input = Input::new(suggestion.into());
        self.prompt = Some(Prompt { purpose, input, objection: None, completions: Vec::new() });
        self.help = None;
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
        (prompt.objection, prompt.completions) = (None, Vec::new());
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
            Purpose::Curve if !input.value().is_empty() => self.history.abandoned = input.into(),
            _ => {}
        }
    }

    pub(super) fn complete_path(&mut self) {
        let Some(prompt) = &mut self.prompt else { return };
        let paths::Completion { path, matches } = paths::complete(prompt.input.value());
        prompt.objection = matches.is_empty().then(|| "No file or folder starts so.".to_owned());
        prompt.completions = if matches.len() > 1 { matches } else { Vec::new() };
        prompt.input = Input::new(path);
    }

    /// Fills the line with the next library, or an empty one with the curve that was last dropped.
    pub(super) fn suggest(&mut self, by: isize) {
        let Some(Prompt { purpose, input, .. }) = &self.prompt else { return };
        let suggestion = match purpose {
            Purpose::Curve if by < 0 && input.value().is_empty() => self.history.abandoned.clone(),
            Purpose::Library { .. } => {
                let mut libraries = self.libraries_to_offer();
                let shown = libraries.iter().position(|library| library == input.value());
                libraries.swap_remove(shown.map_or(0, |shown| cycled(shown, by, libraries.len())))
            }
            _ => return,
        };
        self.prompt.iter_mut().for_each(|prompt| prompt.input = Input::new(suggestion.clone()));
        self.after_edit();
    }

    pub(in crate::tui) fn may_change_curve(&self) -> bool {
        self.prompt.as_ref().is_none_or(|open| matches!(open.purpose, Purpose::Filter { .. }))
    }

    pub(super) fn update_typed_curve(&mut self) {
        let open = self.prompt.as_ref().filter(|open| matches!(open.purpose, Purpose::Curve));
        let text = open.map(|open| open.input.value()).filter(|text| !text.trim().is_empty());
        self.typed_curve.want(text.map(str::to_owned));
    }

    /// Adds the typed curve to the list, or else puts the cursor on its fault. If the worker has
    /// not read it yet, sound syntax is enough: later keys must find the line closed.
    pub(super) fn accept_curve(&mut self) {
        self.update_typed_curve();
        let Some(Prompt { input, .. }) = &mut self.prompt else { return };
        let fault = match self.typed_curve.get() {
            Some(reading) => reading.as_ref().err().cloned(),
            None => formula::understand(input.value()).err(),
        };
        let Some(fault) = fault else {
            self.collection.catalog.add_typed(input.value().trim());
            let added = "Added. w saves it to a library, c changes a copy, D removes it.";
            (self.prompt, self.notice) = (None, Some(Notice::done(added)));
            return;
        };
        let before = fault.span().and_then(|span| input.value().get(..span.start));
        if let Some(cursor) = before.map(|before| before.chars().count()) {
            *input = std::mem::take(input).with_cursor(cursor);
        }
    }
}
