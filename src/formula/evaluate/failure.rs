//! The ways in which an evaluation ends without a curve.

use crate::diagnostic::{Fault, Span};

#[derive(Debug)]
pub(in crate::formula) enum Failure {
    Refused(Fault),
    /// The formula is sound but has no exact form. A bounded piece of it can be measured.
    NotRational(Fault),
    /// A function has no real value at the stated values of the free names. Others may do.
    OffDomain(Fault),
    /// An irrational number stands among waves that are being written in t = tan(gθ/2).
    IrrationalInTangent,
}

impl Failure {
    /// `advice` says how to make the formula rational.
    pub(super) fn not_rational(span: Span, cause: impl Into<String>, advice: &str) -> Self {
        let help = format!("to measure a piece of it, add a range such as `, 0..5`; or {advice}");
        Self::NotRational(Fault::new(span, cause, help))
    }
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        Self::Refused(fault)
    }
}

impl From<Failure> for Fault {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Refused(fault) | Failure::NotRational(fault) | Failure::OffDomain(fault) => {
                fault
            }
            Failure::IrrationalInTangent => unreachable!("such a curve is evaluated again"),
        }
    }
}
