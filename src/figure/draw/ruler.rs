//! Ticks at round values.

use crate::report::superscript;

/// The least significant digits of round steps.
const ROUND_DIGITS: [f64; 3] = [1.0, 2.0, 5.0];

pub(crate) struct Tick {
    /// From 0 at the left or lower end to 1 at the other.
    pub(crate) position: f64,
    pub(crate) text: String,
}

/// The scale along one edge of a chart.
pub(crate) struct Ruler {
    pub(crate) title: String,
    pub(crate) ticks: Vec<Tick>,
}

impl Ruler {
    /// No tick's text has more characters, so that back ends can fix their margins.
    pub(crate) const LONGEST_TEXT: usize = 5;

    /// Ticks at least `spacing` (a fraction of the length) apart. Where their texts would be long,
    /// an offset and a power of ten move into the title.
    pub(crate) fn linear(name: &str, [low, high]: [f64; 2], spacing: f64) -> Ruler {
        let span = high - low;
        let (step, power) = round_step(span * spacing);
        let coarse = power.max(span.log10().ceil() as i32);
        let coarse_steps = (low.midpoint(high) / 10f64.powi(coarse)).round();
        let offset =
            if coarse_steps.abs() < 10.0 { 0.0 } else { coarse_steps * 10f64.powi(coarse) };
        let attempt = |(offset, unit): (f64, i32)| {
            let first = ((low - offset) / step).ceil();
            let values = (0..=(span / step) as usize).map(|i| (first + i as f64) * step);
            let tick = |value: f64| Tick {
                position: (value + offset - low) / span,
                text: decimal(value / 10f64.powi(unit), unit - power),
            };
            let ticks = values.map(tick).filter(|tick| tick.position <= 1.0).collect();
            Ruler { title: title(name, offset, coarse, unit), ticks }
        };
        [(0.0, 0), (offset, 0)]
            .into_iter()
            .map(attempt)
            .find(|ruler| ruler.ticks.iter().all(Tick::is_short))
            .unwrap_or_else(|| attempt((offset, power)))
    }

    /// Ticks for a scale that is not linear, where `position` places each value, ±∞ included.
    pub(crate) fn warped(
        name: &str,
        [low, high]: [f64; 2],
        spacing: f64,
        position: impl Fn(f64) -> f64,
    ) -> Ruler {
        let mut values = vec![(0.0, 0), (f64::INFINITY, 0), (f64::NEG_INFINITY, 0)];
        for power in [0, 1, -1, 2, -2, 3] {
            let digits = ROUND_DIGITS.into_iter().flat_map(|digit| [digit, -digit]);
            values.extend(digits.map(|digit| (digit * 10f64.powi(power), power)));
        }
        let (step, power) = round_step((high - low) * spacing);
        let multiples =
            (0..=((high - low) / step) as usize).map(|i| (low / step).ceil() + i as f64);
        values.extend(multiples.map(|multiple| (multiple * step, power)));
        let mut ticks: Vec<Tick> = Vec::new();
        for (value, power) in values {
            let tick = Tick { position: position(value), text: decimal(value, -power) };
            let is_clear = ticks.iter().all(|t| (t.position - tick.position).abs() >= spacing);
            if is_clear && tick.is_short() && (0.0..=1.0).contains(&tick.position) {
                ticks.push(tick);
            }
        }
        Ruler { title: name.to_owned(), ticks }
    }
}

impl Tick {
    fn is_short(&self) -> bool {
        self.text.chars().count() <= Ruler::LONGEST_TEXT
    }
}

/// The least of 1, 2 or 5 times a power of ten that is at least `least`, and that power.
fn round_step(least: f64) -> (f64, i32) {
    let power = least.log10().floor().clamp(f64::MIN_10_EXP.into(), f64::MAX_10_EXP.into()) as i32;
    let steps = ROUND_DIGITS.into_iter().map(|digit| (digit * 10f64.powi(power), power));
    steps.into_iter().find(|(step, _)| *step >= least).unwrap_or((10f64.powi(power + 1), power + 1))
}

fn decimal(value: f64, places: i32) -> String {
    let sign = if value < 0.0 { "−" } else { "" };
    match value.abs() {
        f64::INFINITY => format!("{sign}∞"),
        0.0 => "0".to_owned(),
        size => format!("{sign}{size:.*}", places.max(0) as usize),
    }
}

fn title(name: &str, offset: f64, offset_power: i32, unit: i32) -> String {
    let sign = if offset < 0.0 { '+' } else { '−' };
    let shifted = format!("{name} {sign} {}", decimal(offset.abs(), -offset_power));

    match (offset != 0.0, unit != 0) {
        (false, false) => name.to_owned(),
        (true, false) => shifted,
        (false, true) => in_units(name, unit),
        (true, true) => in_units(&format!("({shifted})"), unit),
    }
}

/// A quantity in units of a power of ten, as "x / 10⁻⁹".
pub(crate) fn in_units(name: &str, power: i32) -> String {
    format!("{name} / 10{}", superscript(power))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(ruler: &Ruler) -> Vec<&str> {
        ruler.ticks.iter().map(|tick| tick.text.as_str()).collect()
    }

    #[test]
    fn ticks_stand_at_round_values() {
        let ruler = Ruler::linear("x", [-0.6, 1.4], 0.2);
        assert_eq!(texts(&ruler), ["−0.5", "0", "0.5", "1.0"]);
        assert!((ruler.ticks[1].position - 0.3).abs() < 1e-12);
    }

    #[test]
    fn long_numbers_move_into_the_title() {
        let tiny = Ruler::linear("x", [-1.1e-9, 1.1e-9], 0.3);
        assert_eq!((tiny.title.as_str(), texts(&tiny)), ("x / 10⁻⁹", vec!["−1", "0", "1"]));
        let far = Ruler::linear("t", [4999.85, 5000.15], 0.3);
        assert_eq!((far.title.as_str(), texts(&far)), ("t − 5000", vec!["−0.1", "0", "0.1"]));
    }
}
