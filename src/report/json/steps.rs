//! The intermediate values of Symm±, and the record of `factors`.

use super::map::phi_fields;
use super::writer::JsonWriter;
use crate::algebra::BiPoly;
use crate::symm::steps::{Factors, Formula, Section, SignedSteps, Verdict};
use crate::symm::{Factorization, Phi, Steps};

/// A polynomial is expanded if that takes at most this many bytes. A larger one is written as an
/// equal formula in its parts: expanded, the G of a plane curve can take gigabytes.
pub(crate) const MOST_EXPANDED_BYTES: u64 = 1 << 20;

pub(crate) fn factors(polynomial: &BiPoly, found: &Factorization) -> String {
    let mut out = JsonWriter::new();
    out.field("G", polynomial.to_expr().to_string());
    section_fields(&mut out, &found.section, &found.factors);
    out.objects("candidates", &found.candidates, &phi_fields);
    out.into_line()
}

/// The field `steps`, unless the curve is a point, a line or a circle, which has none.
pub(super) fn steps_field(out: &mut JsonWriter, steps: &Steps) {
    let Some(invariants) = &steps.invariants else { return };
    out.object("steps", &|out| {
        out.field("kappa2", text(&invariants.curvature_squared));
        out.field("tau", text(&invariants.torsion));
        if steps.has_equal_sides() {
            out.object_twice(["plus", "minus"], &|out| side_fields(out, &steps.plus));
        } else {
            out.object("plus", &|out| side_fields(out, &steps.plus));
            out.object("minus", &|out| side_fields(out, &steps.minus));
        }
    });
}

fn side_fields(out: &mut JsonWriter, side: &SignedSteps) {
    let SignedSteps { gcd: Some(gcd), section: Some(section), factors: Some(factors), .. } = side
    else {
        return;
    };
    out.field("G", text(&gcd.formula));
    section_fields(out, section, factors);
    out.objects("candidates", &Vec::from_iter(side.candidates()), &candidate_fields);
}

fn section_fields(out: &mut JsonWriter, section: &Section, factors: &Factors) {
    out.field("t0", section.t0);
    out.field("g", text(&section.g));
    out.field("R1", text(&factors.r1));
    out.field("R0", text(&factors.r0));
}

fn candidate_fields(out: &mut JsonWriter, &(phi, verdict): &(&Phi, Option<&Verdict>)) {
    phi_fields(out, phi);
    out.optional("speed", verdict.map(Verdict::is_accepted));
    if let Some(Verdict::Rejected(witness)) = verdict {
        out.object("witness", &|out| {
            out.field("t", witness.t);
            out.number("speed2", &witness.speed_squared);
            out.number("image_speed2", &witness.image_speed_squared);
        });
    }
}

fn text(formula: &Formula) -> String {
    formula.expanded(MOST_EXPANDED_BYTES).to_string()
}
