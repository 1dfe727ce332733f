//! What is said of each affine or projective symmetry: its order, and whether it is an isometry.

use std::f64::consts::PI;

use num_bigint::Sign;

use super::{Collineation, Phi, Symmetry};
use crate::algebra::{Ball, checkpoint, with_enough_bits};

impl Phi {
    /// (a + d)²/(ad − bc), which is 4·cos²(α/2) for a turn by α, and the sign of ad − bc.
    fn trace_squared(&self) -> (f64, Sign) {
        with_enough_bits(|bits| {
            let [a, b, c, d] = self.balls(bits);
            let (trace, det) = (a.plus(&d), a.times(&d).minus(&b.times(&c)));
            let quotient = trace.times(&trace).over(&det).filter(|ball| ball.is_within(64))?;
            Some((quotient.to_f64(), det.sign()?))
        })
    }

    fn balls(&self, bits: u64) -> [Ball; 4] {
        self.mobius.each_ref().map(|entry| entry.ball(bits))
    }

    /// Whether the map reverses the direction of the parameter.
    pub(crate) fn is_flip(&self) -> bool {
        self.trace_squared().1 == Sign::Minus
    }

    /// The order of a map in a finite group of this order.
    pub(super) fn order_in(&self, group_order: usize) -> usize {
        let (square, Sign::Plus) = self.trace_squared() else { return 2 };
        // Half the angle is a multiple of π/group_order, and is certified to 10⁻⁷.
        let steps =
            ((square / 4.0).clamp(0.0, 1.0).sqrt().acos() / PI * group_order as f64).round();
        group_order / num_integer::gcd(steps as usize, group_order)
    }
}

/// Tells each of `all` symmetries of a geometry which of the `isometries` it is, if any.
///
/// Each isometry is among them, so it is the one that is left when intervals have refuted the rest.
pub(super) fn match_isometries(all: &mut [Collineation], isometries: &[Symmetry]) {
    let rough = |phi: &Phi| phi.mobius.each_ref().map(|entry| entry.approx());
    let known: Vec<_> = all.iter().map(|map| rough(&map.phi)).collect();
    let are_apart = |(x, y): (&f64, f64)| (x - y).abs() > 1e-12 * (x.abs() + y.abs()) + 1e-300;
    for (place, isometry) in isometries.iter().enumerate() {
        checkpoint();
        let (phi, wanted) = (&isometry.map.phi, rough(&isometry.map.phi));
        let mut left: Vec<_> = (0..all.len())
            .filter(|&index| !known[index].iter().zip(wanted).any(are_apart))
            .collect();
        with_enough_bits(|bits| {
            if left.len() > 1 {
                let wanted = phi.balls(bits);
                let overlaps =
                    |(entry, wanted): (&Ball, &Ball)| entry.minus(wanted).sign().is_none();
                left.retain(|&index| all[index].phi.balls(bits).iter().zip(&wanted).all(overlaps));
            }
            (left.len() <= 1).then_some(())
        });
        // The direct symmetries come first, so a plane curve's map gets the direct one of two.
        left.iter().for_each(|&index| _ = all[index].isometry.get_or_insert(place));
    }
}
