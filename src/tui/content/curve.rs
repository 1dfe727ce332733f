//! The summary of a curve, or why it could not be read.

use unicode_width::UnicodeWidthChar;

use super::Page;
use crate::library::{Diagnostic, Entry};
use crate::report::{degrees, printable};
use crate::tui::theme::Tone;
use crate::tui::work::{Finding, Subject};

const AXES: [&str; 3] = ["x", "y", "z"];

pub(super) fn headline(page: &mut Page, subject: Option<&Subject>) {
    let Some(subject) = subject else { return page.say(Tone::Muted, "Analysing…") };
    let shape = page.style.brief().shape(&subject.analysis);
    page.say(Tone::Strong, shape);
    if let (Finding::Known { unexpected: true, .. }, Some(expected)) =
        (subject.finding, subject.entry.expect())
    {
        page.say(Tone::Bad, format!("The library expects {expected}."));
    }
}

pub(super) fn write(page: &mut Page, entry: &Entry, subject: Option<&Subject>) {
    if let Some(understood) = entry.understood() {
        let analysis = subject.map(|subject| &subject.analysis);
        for (name, formula) in page.style.equations(&understood, analysis) {
            page.formula(&name, &formula);
        }
    }
    if let Some(note) = entry.note() {
        page.say(Tone::Plain, printable(note.trim()));
    }
    if let Some(Subject { analysis, .. }) = subject {
        for remark in page.style.remarks(analysis) {
            page.say(Tone::Muted, remark);
        }
        if analysis.algebraic_degree() != analysis.degree() {
            page.say(Tone::Muted, format!("It has {}.", degrees(analysis)));
        }
        if analysis.is_reparametrized() {
            page.say(Tone::Muted, "The maps φ and the steps speak of this parametrization:");
            coordinates(page, analysis.curve());
        }
    }
    let tags = Some(entry.tags().join(", ")).filter(|tags| !tags.is_empty());
    let facts =
        [("Tags", tags), ("Source", entry.source().map(str::to_owned)), ("In", entry.place())];
    for (label, fact) in facts {
        if let Some(fact) = fact {
            page.say(Tone::Muted, format!("{label}: {}", printable(&fact)));
        }
    }
}

fn coordinates(page: &mut Page, curve: &crate::curve::Curve) {
    for (axis, formula) in AXES.into_iter().zip(page.style.coordinates(curve)) {
        page.formula(axis, &formula);
    }
}

/// As plain text, a line that reads back; as LaTeX, the rational parametrization.
pub(super) fn value(page: &mut Page, entry: &Entry, subject: Option<&Subject>) {
    match subject {
        _ if !page.is_latex() => page.state(Tone::Plain, entry.text()),
        Some(subject) => coordinates(page, &subject.reading.curve),
        None => {}
    }
}

pub(super) fn refusal(page: &mut Page, diagnostic: &Diagnostic) {
    let text = diagnostic.render();
    let lines: Vec<&str> = text.lines().collect();
    let carets =
        lines.iter().position(|line| line.trim_start().starts_with("| ") && line.ends_with('^'));
    for (number, line) in lines.iter().enumerate() {
        match carets {
            _ if number == 0 => page.state(Tone::Bad, page.style.text(line)),
            Some(carets) if number + 1 == carets => excerpt(page, line, lines[carets]),
            Some(carets) if number == carets => {}
            _ => page.state(Tone::Plain, page.style.text(line)),
        }
    }
    page.gap();
    page.say(Tone::Muted, "Press c to change a copy here, or mend the file and press r.");
}

/// Wrapping would part a line from its carets, so a narrow pane gets the piece around them.
fn excerpt(page: &mut Page, source: &str, carets: &str) {
    const NARROW: usize = 34;
    let lines = [(Tone::Plain, source), (Tone::Bad, carets)];
    let skipped = carets.find('^').unwrap_or(0).saturating_sub(NARROW / 2);
    page.aligned(lines.map(|(tone, line)| (tone, line.to_owned())).into(), |page| {
        for (tone, line) in lines {
            let mut column = 0;
            let in_piece = |letter: &char| {
                column += letter.width().unwrap_or(0);
                (skipped + 1..=skipped + NARROW).contains(&column)
            };
            page.state(tone, line.chars().filter(in_piece).collect());
        }
    });
}
