//! The questions that the explorer asks, and what it does with the answers.

use std::path::{Path, PathBuf};

use super::errands::Saving;
use super::{App, Notice, Origin, Prompt, Purpose};
use crate::files::safe_stem;
use crate::plot::Format;
use crate::report::Style;
use crate::tui::layout::Pane;
use crate::tui::work::chores;

/// What the user last chose, to be offered again.
pub(super) struct Habits {
    /// A curve whose line was closed with Esc.
    pub(super) abandoned: String,
    library: Option<String>,
    picture_folder: PathBuf,
    picture_format: Format,
}

impl Default for Habits {
    fn default() -> Self {
        Self {
            abandoned: String::new(),
            library: None,
            picture_folder: PathBuf::new(),
            picture_format: Format::Png,
        }
    }
}

impl App {
    pub(super) fn ask_filter(&mut self) {
        let (before, selected) = (self.catalog().filter().to_owned(), self.catalog().selected());
        self.chosen_pane = Pane::Curves;
        self.ask(Purpose::Filter { before: before.clone(), selected }, before);
    }

    pub(super) fn ask_new_curve(&mut self) {
        self.ask(Purpose::Curve, "");
    }

    pub(super) fn ask_changed_curve(&mut self) {
        match self.catalog().selected_item().map(|item| item.entry.text()) {
            Some(text) if text.is_empty() => {
                self.notice = Some(Notice::warning(
                    "This entry holds no curve yet: mend it in its file, then press r",
                ))
            }
            text => self.ask(Purpose::Curve, text.unwrap_or_default()),
        }
    }

    pub(super) fn ask_abscissa(&mut self) {
        let t0 = self.study.trace.t0().map(|t0| t0.to_string());
        self.ask(Purpose::Abscissa, t0.unwrap_or_default());
    }

    pub(super) fn ask_name(&mut self) {
        let Some(item) = self.catalog().selected_item() else { return };
        let name = if item.origin == Origin::Typed { "" } else { item.entry.name() };
        self.ask(Purpose::Name(item.entry.clone()), name.to_owned());
    }

    /// The file last appended to, else the first that is open.
    fn usual_library(&self) -> String {
        let open = || self.catalog().items().iter().find_map(|item| item.entry.library().path());
        let default = || open().unwrap_or(Path::new("my-curves.yaml")).display().to_string();
        self.habits.library.clone().unwrap_or_else(default)
    }

    pub(super) fn ask_value_file(&mut self) {
        match self.catalog().selected_item().zip(self.selected_topic()) {
            Some((item, topic)) => {
                let value = Style::ASCII.text(&topic.name());
                let stem =
                    safe_stem(&format!("{} {}", item.label, value.trim_start_matches("the ")));
                self.ask(Purpose::ValueFile(topic), stem + ".txt");
            }
            None => self.notice = Some(Notice::warning("There is no value to write yet")),
        }
    }

    pub(super) fn ask_picture_file(&mut self) {
        let Some(export) = self.export() else {
            return self.notice = Some(Notice::warning("There is no figure to export"));
        };
        let (view, extension) = (export.view.name(), self.habits.picture_format.extension());
        let file = format!("{}-{view}.{extension}", safe_stem(&export.name));
        let suggestion = self.habits.picture_folder.join(file).display().to_string();
        self.ask(Purpose::PictureFile(export), suggestion);
    }

    pub(super) fn accept(&mut self) {
        let Some(prompt) = self.prompt.take_if(|open| !matches!(open.purpose, Purpose::Curve))
        else {
            return self.accept_curve();
        };
        if let Err(objection) = self.carry_out(&prompt.purpose, prompt.input.value().trim()) {
            self.prompt = Some(Prompt { objection: Some(objection), ..prompt });
        }
    }

    fn carry_out(&mut self, purpose: &Purpose, answer: &str) -> Result<(), String> {
        match purpose {
            Purpose::Filter { .. } | Purpose::Curve => {}
            Purpose::Abscissa => self.study.trace.set_t0(abscissa(answer)?),
            Purpose::Name(entry) => {
                let name = if answer.is_empty() { entry.name() } else { answer }.to_owned();
                self.ask(Purpose::Library { entry: entry.clone(), name }, self.usual_library());
            }
            Purpose::Library { entry, name } => {
                let (path, entry, name) = (path(answer)?, entry.clone(), name.clone());
                self.habits.library = Some(answer.to_owned());
                let is_open = self
                    .catalog()
                    .items()
                    .iter()
                    .any(|item| item.entry.library().path() == Some(&path));
                let saving =
                    Saving { typed_name: entry.name().to_owned(), name: name.clone(), is_open };
                self.errands.write(Some(saving), move || chores::append(&entry, &name, &path));
            }
            Purpose::ValueFile(topic) => {
                let (path, topic, decimal) = (path(answer)?, topic.clone(), self.decimal);
                self.errands.write(None, move || chores::write_value(&topic, decimal, &path));
            }
            Purpose::PictureFile(export) => {
                let (path, export) = (path(answer)?, export.clone());
                let format = Format::of(&path).map_err(|error| error.to_string())?;
                self.habits.picture_format = format;
                self.habits.picture_folder = path.parent().map(Path::to_owned).unwrap_or_default();
                self.errands.write(None, move || chores::export(&export, &path, format));
            }
        }
        Ok(())
    }
}

fn abscissa(answer: &str) -> Result<Option<i64>, String> {
    if answer.is_empty() {
        return Ok(None);
    }
    let parsed = answer.replace('−', "-").parse();
    parsed.map(Some).map_err(|_| "t₀ must be an integer of at most 18 digits".to_owned())
}

/// No shell stands between the user and this line, so `~/` is expanded here.
fn path(answer: &str) -> Result<PathBuf, String> {
    if answer.is_empty() || answer.ends_with(std::path::is_separator) {
        return Err("name a file".to_owned());
    }
    let at_home = answer.strip_prefix("~/").zip(std::env::home_dir());
    Ok(at_home.map_or_else(|| answer.into(), |(rest, home)| home.join(rest)))
}
