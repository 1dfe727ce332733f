//! Numbers, roots and maps in JSON.

use serde::Serialize;

use crate::algebra::{self, Number};

#[derive(Serialize)]
pub(super) struct Real {
    exact: String,
    approx: f64,
}

impl Real {
    pub(super) fn of(number: &Number) -> Self {
        Self { exact: number.to_string(), approx: finite(number.approx()) }
    }

    pub(super) fn each<const N: usize>(numbers: &[Number; N]) -> [Self; N] {
        numbers.each_ref().map(Self::of)
    }
}

/// JSON has no infinity, so the largest `f64` stands for all that lie beyond it.
fn finite(value: f64) -> f64 {
    value.clamp(f64::MIN, f64::MAX)
}

/// ξ = φ(t₀).
#[derive(Serialize)]
pub(super) struct Root {
    polynomial: String,
    interval: [String; 2],
    approx: f64,
    t0: i64,
}

impl Root {
    pub(super) fn new(t0: i64, root: &algebra::Root) -> Self {
        let (low, high) = root.interval();
        Self {
            polynomial: root.polynomial().to_string(),
            interval: [low, high].map(ToString::to_string),
            approx: finite(root.approx()),
            t0,
        }
    }
}

#[derive(Serialize)]
pub(super) struct Isometry {
    xi: Root,
    mobius: [Real; 4],
    #[serde(rename = "Q")]
    q: [[Real; 3]; 3],
    b: [Real; 3],
}

impl Isometry {
    pub(super) fn new(
        t0: i64,
        xi: &algebra::Root,
        mobius: &[Number; 4],
        q: &[[Number; 3]; 3],
        b: &[Number; 3],
    ) -> Self {
        Self {
            xi: Root::new(t0, xi),
            mobius: Real::each(mobius),
            q: q.each_ref().map(Real::each),
            b: Real::each(b),
        }
    }
}
