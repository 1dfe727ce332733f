//! The record of a comparison.

use super::curve::{geometry_name, parameter_fields, stated_values};
use super::map::map_fields;
use super::writer::JsonWriter;
use crate::answer::{Answer, Comparison};
use crate::group::Relation;

pub(crate) fn comparison(comparison: &Comparison) -> String {
    let (mut out, answers) = (JsonWriter::new(), comparison.answers());
    out.field("first", answers[0].entry().name());
    out.field("second", answers[1].entry().name());
    out.optional("geometry", geometry_name(answers[0]));
    if let Some(tolerance) = comparison.tolerance() {
        out.is_measured = true;
        out.field("status", "approximate");
        out.field("tolerance", tolerance);
    }
    let relation = match comparison.relation() {
        Relation::Congruent => "congruent",
        Relation::Similar => "similar",
        Relation::Equivalent => "equivalent",
        Relation::Different => "different",
    };
    out.field("relation", relation);
    out.optional("difference", comparison.difference());
    if comparison.is_alike() {
        out.optional("mirror_only", comparison.scale().map(|_| comparison.is_mirror_only()));
        out.field("infinitely_many", comparison.has_infinitely_many());
        if let [Some(first), Some(second)] = answers.map(Answer::analysis) {
            out.objects("parameters", &[first, second], &|out, own| parameter_fields(out, own));
        }
    }
    out.objects("maps", comparison.found_maps(), &|out, map| map_fields(out, map, answers));
    out.optional("at", stated_values(&answers));
    out.into_line()
}
