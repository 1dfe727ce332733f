//! One row of CSV a curve.

use super::escape::spreadsheet_cell;
use super::{Refusal, status};
use crate::symm::{Analysis, PointGroup};

pub(crate) const HEADER: &str =
    "name,status,degree,group,order,direct,opposite,planar,tracing_index,message\n";

/// Holds most rows, where the crate's default would clear 8 kB for each.
const ROW_BYTES: usize = 128;

/// The row of a curve with an answer. It never needs the exact matrices.
pub(crate) fn answer(name: &str, analysis: &Analysis) -> Vec<u8> {
    let group = analysis.group();
    let size = |count: fn(PointGroup) -> usize| group.map(count);
    row((
        spreadsheet_cell(name),
        status(analysis),
        analysis.degree(),
        group.map(|group| group.to_string()),
        [size(PointGroup::order), size(PointGroup::direct), size(PointGroup::opposite)],
        analysis.is_planar(),
        analysis.tracing_index(),
        "",
    ))
}

pub(crate) fn refusal(refusal: &Refusal<'_>) -> Vec<u8> {
    row((
        spreadsheet_cell(refusal.name),
        refusal.status(),
        [""; 7],
        spreadsheet_cell(&refusal.message),
    ))
}

fn row(cells: impl serde::Serialize) -> Vec<u8> {
    let mut builder = ::csv::WriterBuilder::new();
    let mut writer = builder.has_headers(false).buffer_capacity(ROW_BYTES).from_writer(Vec::new());
    writer.serialize(cells).expect("the cells are flat, and memory takes any write");
    writer.into_inner().expect("memory takes any write")
}
