//! The curves of a library, by name.

use unicode_width::UnicodeWidthStr;

use super::page::padded;
use super::{TextPage, count};
use crate::library::Entry;

/// Longer names push their own note aside, not those of all the others.
const WIDEST_NAME_COLUMN: usize = 28;

/// The curves of one library under its title, each with its note and tags. There must be a curve.
pub(crate) fn library_text(page: TextPage, curves: &[Entry]) -> String {
    let (style, library) = (page.style, curves[0].library());
    let mut text = format!(
        "{} ({})\n",
        page.bold(&style.quoted(library.name())),
        count(curves.len(), "curve")
    );
    if let Some(description) = library.description() {
        page.wrap("", &style.quoted(description.trim()), &mut text);
    }
    let names: Vec<_> = curves.iter().map(|curve| style.quoted(curve.name())).collect();
    let widths = names.iter().map(|name| name.width());
    let column = widths.filter(|&width| width <= WIDEST_NAME_COLUMN).max().unwrap_or(0);
    for (name, curve) in names.iter().zip(curves) {
        let tags = (!curve.tags().is_empty()).then(|| format!("[{}]", curve.tags().join(", ")));
        let about: Vec<_> =
            curve.note().map(str::trim).into_iter().chain(tags.as_deref()).collect();
        if about.is_empty() {
            text.extend(["  ", name, "\n"]);
        } else {
            let label = format!("  {}  ", padded(name, column));
            page.wrap(&label, &style.quoted(&about.join(" ")), &mut text);
        }
    }
    text
}
