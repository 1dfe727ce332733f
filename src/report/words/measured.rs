//! What a measured answer guarantees, and what else the curve nearly is.

use super::CurveWords;
use crate::group::Class;
use crate::measure::Rung;

impl CurveWords<'_> {
    /// Tells if an exact curve with decimals is nearly more symmetric than it is. It is slow.
    pub(crate) fn near_symmetry(self) -> Option<String> {
        let measured = self.answer.nearly_more_symmetric()?;
        let rung = CurveWords::new(&measured, self.style).rung(measured.measurement()?.rung());
        let subject = if self.answer.piece().is_some() { "The piece" } else { "It" };
        Some(self.style.prose(&format!(
            "{subject} is nearly more symmetric, as if its decimals were rounded: {rung} of its diameter."
        )))
    }

    pub(super) fn certainty(self) -> Option<String> {
        let (style, measurement) = (self.style, self.answer.measurement()?);
        let deviation = style.bound(measurement.rung().deviation);
        let guarantee = match self.answer.headline().order() {
            Some(1) if measurement.rung().deviation == 0.0 => String::new(),
            Some(_) => format!(" No symmetry moves it off itself by more than ${deviation}$."),
            None => format!(" It departs from that shape by at most ${deviation}$."),
        };
        let [tolerance, diameter] =
            [measurement.tolerance(), measurement.diameter()].map(|size| style.estimate(size));
        Some(format!(
            "Measured, not proved, to a tolerance of ${tolerance}$ of its diameter $≈{diameter}$.{guarantee}"
        ))
    }

    pub(super) fn ladder(self) -> Option<String> {
        // Every curve has the identity, and every plane curve the mirror in its plane.
        let least = if self.answer.is_planar() { 2 } else { 1 };
        let says_something = |rung: &&Rung| rung.class().order().is_none_or(|order| order > least);
        let rungs = self.answer.ladder().iter().filter(says_something);
        let rungs: Vec<_> = rungs.map(|rung| self.rung(rung)).collect();
        (!rungs.is_empty()).then(|| format!("As the tolerance rises, it is {}.", rungs.join(", ")))
    }

    /// "C2v within 2×10⁻⁵", or "D1/C2v within 2×10⁻⁵" for a plane curve.
    fn rung(self, rung: &Rung) -> String {
        let (style, class) = (self.style, rung.class());
        let name = match (class, class.in_plane().filter(|_| self.answer.is_planar())) {
            (Class::Group(group), Some(flat)) => {
                format!("{}/{}", style.group_name(flat), style.group_name(group))
            }
            (Class::Group(group), None) => style.group_name(group),
            _ => format!("a {class}"),
        };
        format!("{name} within ${}$", style.bound(rung.deviation))
    }
}
