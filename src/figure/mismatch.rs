//! How well a closed measured curve matches itself after a shift along it.

use glam::{DVec2, DVec3};

use super::draw::{Chart, Drawing, Role, Ruler};
use crate::answer::Answer;
use crate::report::Style;

/// The chart reaches this many times as high as its largest value.
const HEADROOM: f64 = 1.08;

/// The mismatch against the shift, with ticks at least `spacing` apart. It dips to the tolerance
/// where the curve has a symmetry. Only a closed measured curve has such a chart.
pub(crate) fn mismatch_chart(answer: &Answer, size: DVec2, spacing: DVec2) -> Option<Chart> {
    let measurement = answer.measurement()?;
    let (mismatch, tolerance) = (&measurement.steps().mismatch, measurement.tolerance());
    let highest = mismatch.turns.iter().chain(&mismatch.flips).copied().reduce(f64::max)?;
    let top = HEADROOM * highest.max(tolerance);
    let place =
        |shift: f64, value: f64| DVec3::new(shift, 1.0 - value / top, 0.0) * size.extend(0.0);
    let mut drawing = Drawing::new(size);
    drawing.stroke(Role::Tolerance, [0.0, 1.0].map(|shift| place(shift, tolerance)));
    for (role, values) in [(Role::Turns, &mismatch.turns), (Role::Flips, &mismatch.flips)] {
        // A shift by the whole length is no shift.
        let closed = values.iter().chain(values.first()).enumerate();
        drawing
            .stroke(role, closed.map(|(i, &value)| place(i as f64 / values.len() as f64, value)));
    }
    drawing.explain(Role::Turns, None, "turns s ↦ s + c");
    drawing.explain(Role::Flips, None, "flips s ↦ c − s");
    drawing.explain(
        Role::Tolerance,
        None,
        &format!("tolerance {}", Style::UNICODE.estimate(tolerance)),
    );
    Some(Chart {
        drawing,
        horizontal: Ruler::linear("shift c / length", [0.0, 1.0], spacing.x / size.x),
        vertical: Ruler::linear("mismatch / diameter", [0.0, top], spacing.y / size.y),
    })
}
