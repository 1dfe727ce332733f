//! DXF in its text form: the curves of the model space, with inserted blocks. It is read here since
//! the crate for it brings fifty others, for the hundred kinds of entity that are no curves.

mod entities;
mod join;
mod records;

use std::collections::HashMap;

use glam::{DAffine3, DVec3};

use super::{Collector, Drawing, check_depth, check_parts};
use crate::curve::path::Chain;
use crate::diagnostic::{Fault, Span};
use crate::formula::path_fault;
use records::{Record, for_each_record};

const WHAT_IS_READ: &str = "lines, arcs, circles, ellipses, polylines and splines with control \
                            points are read; explode or convert other objects";

/// The records of a file that can hold curves.
#[derive(Default)]
struct Sections<'a> {
    entities: Vec<Record<'a>>,
    /// By their names in capitals. The first record is the `BLOCK` itself.
    blocks: HashMap<String, Vec<Record<'a>>>,
}

struct DxfReader<'a> {
    sections: &'a Sections<'a>,
    collector: Collector,
    chains: Vec<Chain>,
    /// The entity of each chain.
    records: Vec<Record<'a>>,
}

pub(in crate::library) fn read_dxf(text: &str) -> Result<Drawing, Fault> {
    let sections = Sections::read(text)?;
    let mut reader = DxfReader {
        sections: &sections,
        collector: Collector::default(),
        chains: Vec::new(),
        records: Vec::new(),
    };
    reader.draw(&sections.entities, &DAffine3::IDENTITY, 0)?;
    let DxfReader { mut collector, chains, records, .. } = reader;
    for (chain, members) in join::join(chains) {
        let first = records[members.iter().copied().min().unwrap_or_default()];
        let (stem, description) = match members.len() {
            1 => (stem(first), format!("the DXF {}", stem(first))),
            count => ("path".to_owned(), format!("the path of {count} joined DXF entities")),
        };
        let (name, path) = (collector.numbered(&stem), chain.into_path(description));
        collector.add(name, first.span, path.map_err(|error| path_fault(error, first.span)))?;
    }
    collector.curves.sort_by_key(|curve| curve.span.start);
    collector.finish(WHAT_IS_READ)
}

fn stem(record: Record<'_>) -> String {
    record.kind.trim_start_matches("LW").to_lowercase()
}

fn name_of(record: Record<'_>) -> String {
    record.get(2).map(|group| group.value.to_uppercase()).unwrap_or_default()
}

impl<'a> Sections<'a> {
    fn read(text: &'a str) -> Result<Self, Fault> {
        let (mut sections, mut section, mut block, mut count) =
            (Self::default(), String::new(), Vec::new(), 0);
        for_each_record(text, |record| {
            count += 1;
            check_parts(count, record.span)?;
            match (section.as_str(), record.kind) {
                (_, "SECTION") => section = name_of(record),
                (_, "ENDSEC") => section.clear(),
                ("ENTITIES", _) => sections.entities.push(record),
                ("BLOCKS", "ENDBLK") if !block.is_empty() => {
                    sections.blocks.insert(name_of(block[0]), std::mem::take(&mut block));
                }
                ("BLOCKS", _) => block.push(record),
                _ => {}
            }
            Ok(())
        })?;
        if matches!(section.as_str(), "ENTITIES" | "BLOCKS") {
            let (end, message) =
                (text.trim_end().len(), format!("the file ends within its {section} section"));
            return Err(Fault::new(
                Span::new(end, end),
                message,
                "it was cut short; export it again",
            ));
        }
        Ok(sections)
    }
}

impl<'a> DxfReader<'a> {
    fn draw(
        &mut self,
        records: &[Record<'a>],
        transform: &DAffine3,
        depth: usize,
    ) -> Result<(), Fault> {
        for entity in records.chunk_by(|_, next| matches!(next.kind, "VERTEX" | "SEQEND")) {
            let (record, rest) = (entity[0], &entity[1..]);
            // Copies read their records again.
            self.collector
                .spend(entity.iter().map(|part| 1 + part.bytes() / 64).sum(), record.span)?;
            let vertices = &rest[..rest.iter().take_while(|part| part.kind == "VERTEX").count()];
            if record.has_flag(67, 1) {
                self.collector.leave_out("in paper space", record.span);
            } else if record.has_flag(60, 1) {
                self.collector.leave_out("hidden", record.span);
            } else if record.kind == "INSERT" {
                self.insert(record, transform, depth + 1)?;
            } else {
                self.add(record, vertices, transform)?;
            }
        }
        Ok(())
    }

    fn add(
        &mut self,
        record: Record<'a>,
        vertices: &[Record<'a>],
        transform: &DAffine3,
    ) -> Result<(), Fault> {
        match entities::curve(record, vertices).map(|chain| Ok(chain?.transformed(transform))) {
            Err(kind) => self.collector.leave_out(kind, record.span),
            Ok(Ok(chain)) if chain.is_point() => {
                self.collector.leave_out("without length", record.span)
            }
            Ok(Ok(chain)) => {
                self.collector.spend_on(&chain, record.span)?;
                self.chains.push(chain);
                self.records.push(record);
            }
            Ok(Err(fault)) => {
                let name = self.collector.numbered(&stem(record));
                self.collector.add(name, record.span, Err(fault))?;
            }
        }
        Ok(())
    }

    /// Draws a block, or an array of copies of it.
    fn insert(&mut self, record: Record<'a>, outer: &DAffine3, depth: usize) -> Result<(), Fault> {
        check_depth(depth, record.span)?;
        let Some(block) =
            self.sections.blocks.get(&name_of(record)).filter(|block| block.len() > 1)
        else {
            self.collector.leave_out("INSERT of a block not in the file", record.span);
            return Ok(());
        };
        let number = |code, default| record.number_or(code, default);
        let placed = *outer
            * entities::object_axes(record)?
            * DAffine3::from_translation(record.point_or(10, DVec3::ZERO)?)
            * DAffine3::from_rotation_z(number(50, 0.0)?.to_radians());
        let scaled =
            DAffine3::from_scale(DVec3::new(number(41, 1.0)?, number(42, 1.0)?, number(43, 1.0)?))
                * DAffine3::from_translation(-block[0].point_or(10, DVec3::ZERO)?);
        self.collector.spend(block[0].bytes() / 64, record.span)?;
        let spacing = DVec3::new(number(44, 0.0)?, number(45, 0.0)?, 0.0);
        let [columns, rows] =
            [number(70, 1.0)?, number(71, 1.0)?].map(|count| (count as u32).max(1));
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column)))
        {
            let offset =
                DAffine3::from_translation(spacing * DVec3::new(column.into(), row.into(), 0.0));
            self.draw(&block[1..], &(placed * offset * scaled), depth)?;
        }
        Ok(())
    }
}
