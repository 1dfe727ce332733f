//! How well a closed measured curve matches itself after a shift along it.

use glam::{DVec2, DVec3};

use super::draw::{Chart, Drawing, Role, Ruler};
use crate::answer::Answer;
use crate::report::Style;

/// The chart reaches this many times as high as its largest value.
const HEADROOM: f64 = 1.08;

/// The mismatch at evenly spaced shifts. It dips to the tolerance where the curve has a symmetry.
#[derive(Clone, Copy)]
pub(crate) struct MismatchGraph<'a> {
    turns: &'a [f64],
    flips: &'a [f64],
    tolerance: f64,
}

impl<'a> MismatchGraph<'a> {
    /// Only a closed measured curve has one.
    pub(crate) fn of(answer: &'a Answer) -> Option<Self> {
        let measurement = answer.measurement()?;
        let (mismatch, tolerance) = (&measurement.steps().mismatch, measurement.tolerance());
        let graph = Self { turns: &mismatch.turns, flips: &mismatch.flips, tolerance };
        (!graph.turns.is_empty()).then_some(graph)
    }

    /// The chart, with ticks at least `spacing` apart.
    pub(crate) fn draw(self, size: DVec2, spacing: DVec2) -> Chart {
        let Self { turns, flips, tolerance } = self;
        let top = HEADROOM * turns.iter().chain(flips).copied().fold(tolerance, f64::max);
        let place =
            |shift, value: f64| DVec3::new(shift, 1.0 - value / top, 0.0) * size.extend(0.0);
        let mut drawing = Drawing::new(size);
        drawing.stroke(Role::Tolerance, [0.0, 1.0].map(|shift| place(shift, tolerance)));
        for (role, values) in [(Role::Turns, turns), (Role::Flips, flips)] {
            // A shift by the whole length is no shift.
            let closed = values.iter().chain(values.first()).enumerate();
            drawing.stroke(role, closed.map(|(i, &y)| place(i as f64 / values.len() as f64, y)));
        }
        let limit = format!("tolerance {}", Style::UNICODE.estimate(tolerance));
        drawing.explain(Role::Turns, None, "turns s ↦ s + c");
        drawing.explain(Role::Flips, None, "flips s ↦ c − s");
        drawing.explain(Role::Tolerance, None, &limit);
        Chart {
            drawing,
            horizontal: Ruler::linear("shift c / length", [0.0, 1.0], spacing.x / size.x),
            vertical: Ruler::linear("mismatch / diameter", [0.0, top], spacing.y / size.y),
        }
    }
}
