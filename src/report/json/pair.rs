//! The record of a comparison.

use std::collections::BTreeMap;

use serde::Serialize;

use super::curve::{Parameter, geometry};
use super::values::MapRecord;
use crate::algebra::Number;
use crate::answer::{Answer, Comparison};
use crate::symm::Relation;

#[derive(Serialize)]
struct Record<'a> {
    first: &'a str,
    second: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    geometry: Option<&'static str>,
    #[serde(flatten)]
    measurement: Option<MeasurementRecord>,
    relation: &'static str,
    #[serde(flatten)]
    verdict: Verdict,
    maps: Vec<MapRecord>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    at: BTreeMap<String, f64>,
}

#[derive(Serialize)]
struct MeasurementRecord {
    status: &'static str,
    tolerance: f64,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Verdict {
    Different {
        difference: String,
    },
    Alike {
        #[serde(skip_serializing_if = "Option::is_none")]
        mirror_only: Option<bool>,
        infinitely_many: bool,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        parameters: Vec<Parameter>,
    },
}

pub(crate) fn pair(comparison: &Comparison) -> String {
    let answers = comparison.answers();
    let verdict = match comparison.difference() {
        Some(difference) => Verdict::Different { difference },
        None => Verdict::Alike {
            mirror_only: comparison.scale().map(|_| comparison.is_mirror_only()),
            infinitely_many: comparison.has_infinitely_many(),
            parameters: answers
                .into_iter()
                .filter_map(Answer::analysis)
                .map(Parameter::of)
                .collect(),
        },
    };
    let values = answers.into_iter().flat_map(Answer::free_values);
    super::line(Record {
        first: answers[0].entry().name(),
        second: answers[1].entry().name(),
        geometry: geometry(answers[0]),
        measurement: comparison
            .tolerance()
            .map(|tolerance| MeasurementRecord { status: "approximate", tolerance }),
        relation: match comparison.relation() {
            Relation::Congruent => "congruent",
            Relation::Similar => "similar",
            Relation::Equivalent => "equivalent",
            Relation::Different => "different",
        },
        verdict,
        maps: comparison
            .found_maps()
            .iter()
            .map(|map| MapRecord::between_curves(map).for_inputs(answers))
            .collect(),
        at: values.map(|(name, value)| (name, Number::from(value).approx())).collect(),
    })
}
