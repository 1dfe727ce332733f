//! The questions that the explorer asks, and what it does with the answers.

use std::path::Path;

use super::paths::file_named;
use super::refusals::NO_TEXT;
use super::{App, Notice, Origin, Prompt, Purpose};
use crate::files::safe_stem;
use crate::formula::Assignment;
use crate::library::is_yaml;
use crate::measure::{DEFAULT_TOLERANCE, check_tolerance};
use crate::plot::Format;
use crate::report::Style;
use crate::tui::layout::Pane;
use crate::tui::output;

impl App {
    pub(super) fn ask_filter(&mut self) {
        let (before, selected) = (self.catalog().filter().to_owned(), self.catalog().selected());
        self.chosen_pane = Pane::Curves;
        self.ask(Purpose::Filter { before: before.clone(), selected }, before);
    }

    pub(super) fn ask_changed_curve(&mut self) {
        match self.adjusted_entry().map(|entry| entry.text()).filter(|text| !text.is_empty()) {
            Some(text) => self.ask(Purpose::Curve, text),
            None => self.notice = Some(Notice::warning(NO_TEXT)),
        }
    }

    pub(super) fn ask_constant(&mut self) {
        if let Some((name, value)) = self.selected_constant() {
            self.ask(Purpose::Constant(name.to_owned()), value.unwrap_or_default());
        }
    }

    pub(super) fn ask_tolerance(&mut self) {
        let in_use = self.adjusted_entry().and_then(|entry| entry.tolerance());
        self.ask(Purpose::Tolerance, in_use.unwrap_or(DEFAULT_TOLERANCE).to_string());
    }

    pub(super) fn ask_abscissa(&mut self) {
        let t0 = self.results.step_run.t0().map(|t0| t0.to_string());
        self.ask(Purpose::Abscissa, t0.unwrap_or_default());
    }

    pub(super) fn ask_name(&mut self) {
        let Some((item, entry)) = self.catalog().selected_item().zip(self.adjusted_entry()) else {
            return;
        };
        let name = if item.origin == Origin::Typed { "" } else { entry.name() }.to_owned();
        self.ask(Purpose::Name(entry), name);
    }

    /// The file last appended to, the libraries that are open, and the user's own. Never empty.
    pub(super) fn libraries_to_offer(&self) -> Vec<String> {
        let open = self.catalog().items().iter().filter_map(|item| item.entry.library().path());
        let mut paths: Vec<&Path> = open.collect();
        paths.dedup();
        paths.retain(|path| is_yaml(path));
        paths.push(self.collection.own_library().unwrap_or(Path::new("my-curves.yaml")));
        let mut libraries = Vec::from_iter(self.history.library.clone());
        for library in paths.iter().map(|path| path.display().to_string()) {
            if !libraries.contains(&library) {
                libraries.push(library);
            }
        }
        libraries
    }

    pub(super) fn ask_value_file(&mut self) {
        let Some((item, topic)) = self.catalog().selected_item().zip(self.selected_topic()) else {
            return self.notice = Some(Notice::warning("There is no value to write yet"));
        };
        let shown = self.value.text().filter(|_| self.value_topic().as_ref() == Some(&topic));
        let own_name = shown.and_then(|text| text.value_names.get(text.shown_value));
        let name = own_name.filter(|name| *name != "all").map_or(topic.noun(), String::as_str);
        let in_ascii = Style::ASCII.text(name.trim_start_matches("the "));
        let stem = safe_stem(&format!("{} {in_ascii}", item.label));
        self.ask(Purpose::ValueFile(topic, name.to_owned()), stem + ".txt");
    }

    pub(super) fn ask_picture_file(&mut self) {
        let Some(export) = self.export() else {
            return self.notice = Some(Notice::warning("There is no figure to export"));
        };
        let (view, extension) = (export.view.name(), self.history.picture_format.extension());
        let file = format!("{}-{view}.{extension}", safe_stem(&export.name));
        let suggestion = self.history.picture_folder.join(file).display().to_string();
        self.ask(Purpose::PictureFile(Box::new(export)), suggestion);
    }

    pub(super) fn accept(&mut self) {
        let Some(prompt) = self.prompt.take_if(|open| !matches!(open.purpose, Purpose::Curve))
        else {
            return self.accept_curve();
        };
        if let Err(objection) = self.take_answer(&prompt.purpose, prompt.input.value().trim()) {
            self.prompt = Some(Prompt { objection: Some(objection), ..prompt });
        }
    }

    fn take_answer(&mut self, purpose: &Purpose, answer: &str) -> Result<(), String> {
        // An empty line takes a setting back.
        let given = Some(answer).filter(|answer| !answer.is_empty());
        match purpose {
            Purpose::Filter { .. } | Purpose::Curve => {}
            Purpose::Abscissa => self.results.step_run.set_t0(given.map(abscissa).transpose()?),
            Purpose::Constant(name) => {
                let value = given.map(|value| Assignment::new(name, value)).transpose();
                value.map_err(|error| error.to_string())?;
                self.set_constant(given.map(str::to_owned));
            }
            Purpose::Tolerance => self.set_tolerance(given.map(tolerance).transpose()?),
            Purpose::Name(entry) => {
                let name = given.unwrap_or(entry.name()).to_owned();
                let library = self.libraries_to_offer().swap_remove(0);
                self.ask(Purpose::Library { entry: entry.clone(), name }, library);
            }
            Purpose::Library { entry, name } => {
                let (path, entry, name) = (file_named(answer)?, entry.clone(), name.clone());
                self.history.library = Some(answer.to_owned());
                self.output_jobs.write(move || output::append(entry, name, path));
            }
            Purpose::ValueFile(topic, _) => {
                let (path, topic, decimal) = (file_named(answer)?, topic.clone(), self.decimal);
                self.output_jobs.write(move || output::write_value(&topic, decimal, &path));
            }
            Purpose::PictureFile(export) => {
                let (path, export) = (file_named(answer)?, export.clone());
                let format = Format::of(&path).map_err(|error| error.to_string())?;
                self.history.picture_format = format;
                self.history.picture_folder = path.parent().map(Path::to_owned).unwrap_or_default();
                self.output_jobs.write(move || output::export(&export, &path, format));
            }
        }
        Ok(())
    }
}

fn abscissa(answer: &str) -> Result<i64, &'static str> {
    answer.replace('−', "-").parse().map_err(|_| "t₀ must be an integer of at most 18 digits")
}

fn tolerance(answer: &str) -> Result<f64, &'static str> {
    check_tolerance(answer.parse().map_err(|_| "a tolerance is a number, such as 0.001 or 1e-5")?)
}
