//! One row of CSV a curve.

use super::escape::spreadsheet_cell;
use super::{Refusal, group_name, status};
use crate::answer::Answer;
use crate::group::{Class, PointGroup};
use crate::symm::Analysis;

pub(crate) const HEADER: &str =
    "name,status,degree,group,order,direct,opposite,planar,tracing_index,message,deviation\n";

/// A buffer of this size holds most rows. The crate's default would clear 8 kB for each.
const ROW_BYTES: usize = 128;

/// The row of a curve with an answer. It never needs the matrices.
pub(crate) fn report(answer: &Answer) -> Vec<u8> {
    let (headline, analysis) = (answer.headline(), answer.analysis());
    let class = headline.class;
    let size = |count: fn(PointGroup) -> usize| {
        if let Class::Group(group) = class { Some(count(group)) } else { None }
    };
    row((
        spreadsheet_cell(answer.entry().name()),
        status(headline),
        analysis.map(Analysis::degree),
        group_name(headline),
        [class.order(), size(PointGroup::direct), size(PointGroup::opposite)],
        headline.is_planar,
        analysis.map(Analysis::tracing_index),
        "",
        answer.measurement().map(|measurement| measurement.rung().deviation),
    ))
}

pub(crate) fn refusal(refusal: &Refusal<'_>) -> Vec<u8> {
    row((
        spreadsheet_cell(refusal.name),
        refusal.status(),
        [""; 7],
        spreadsheet_cell(&refusal.message),
        "",
    ))
}

fn row(cells: impl serde::Serialize) -> Vec<u8> {
    let mut builder = ::csv::WriterBuilder::new();
    let mut writer = builder.has_headers(false).buffer_capacity(ROW_BYTES).from_writer(Vec::new());
    writer.serialize(cells).expect("the cells are flat, and memory takes any write");
    writer.into_inner().expect("memory takes any write")
}
