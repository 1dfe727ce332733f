//! Where an axis, a mirror or a centre lies, said as simply as it can be.

use num_rational::Ratio;

use crate::algebra::{Expr, Number, Symbol};
use crate::answer::{Angle, Bearing, Fan};
use crate::report::linear::{AXES, support};
use crate::report::number::{digits, is_brief};
use crate::report::{Digits, Style};

/// One place at three lengths, still to pass through [`Style::prose`].
#[derive(Default)]
pub(super) struct PlaceWords {
    /// For a sentence: "the axis in the xy-plane, at 72°".
    pub(super) phrase: String,
    /// For a table: "in the xy-plane, at 72°".
    pub(super) cell: String,
    /// For a narrow table: "xy 72°".
    pub(super) terse: String,
}

impl PlaceWords {
    fn new(article: &str, cell: String) -> Self {
        Self { phrase: format!("{article}{cell}"), terse: cell.clone(), cell }
    }

    fn or_terse(self, terse: String) -> Self {
        Self { terse, ..self }
    }
}

/// Puts the places of one group, or of the maps of one comparison, into words.
pub(super) struct PlaceWriter {
    pub(super) style: Style,
    pub(super) fan: Option<Fan>,
    /// A point that all the maps fix.
    pub(super) centre: Option<[Number; 3]>,
    /// Whether the curve lies in the plane z = 0, so that points have two coordinates.
    pub(super) is_flat: bool,
    /// Whether a rounded angle would hold only at the stated values of free constants.
    pub(super) has_free_names: bool,
}

impl PlaceWriter {
    pub(super) fn plain(style: Style) -> Self {
        Self { style, fan: None, centre: None, is_flat: false, has_free_names: false }
    }

    /// The number of coordinates that are written.
    pub(super) fn dimension(&self) -> usize {
        if self.is_flat { 2 } else { 3 }
    }

    pub(super) fn point(&self, point: &[Number; 3]) -> PlaceWords {
        match support(point).is_empty() {
            true => PlaceWords::new("", "the origin".into()).or_terse("origin".into()),
            false => {
                PlaceWords::new("", format!("${}$", self.style.vector(&point[..self.dimension()])))
            }
        }
    }

    pub(super) fn line(&self, point: &[Number; 3], direction: &[Number; 3]) -> PlaceWords {
        if let [along] = support(direction)[..] {
            return self.line_along(along, point);
        }
        let style = self.style;
        let length = |point: &&[Number; 3]| Style::UNICODE.vector(*point).len();
        let point = self.centre.iter().chain([point]).min_by_key(length).unwrap_or(point);
        let is_clearer_by_angle = |(_, point): &(_, [Number; 3])| {
            support(point).is_empty() || !self.is_rational(direction)
        };
        let Some((bearing, point)) = self.bearing(point, direction).filter(is_clearer_by_angle)
        else {
            if self.is_flat {
                let normal = [direction[1].negated(), direction[0].clone(), Number::default()];
                return PlaceWords::new("the line ", format!("${}$", style.plane(point, &normal)));
            }
            let (along, through) =
                (format!("${}$", style.direction(direction)), self.point(point).phrase);
            let cell = match support(point).is_empty() {
                true => format!("along {along}"),
                false => format!("along {along} through {through}"),
            };
            let phrase = format!("the line through {through} along {along}");
            return PlaceWords { phrase, cell, terse: along };
        };
        let (angle, through) = (style.angle("", bearing.angle), self.point(&point).phrase);
        let plane = bearing.plane().map(|axis| AXES[axis]).concat();
        let cell = match (support(&point).is_empty(), point[bearing.across].is_zero()) {
            _ if self.is_flat => format!("through {through}, at {angle}"),
            (true, _) => format!("in the ${plane}$-plane, at {angle}"),
            (false, true) => format!("through {through} in the ${plane}$-plane, at {angle}"),
            (false, false) => {
                format!("through {through}, parallel to the ${plane}$-plane at {angle}")
            }
        };
        PlaceWords::new("the line ", cell).or_terse(format!("at {angle}"))
    }

    /// The line through a point that is parallel to a coordinate axis.
    fn line_along(&self, along: usize, point: &[Number; 3]) -> PlaceWords {
        if support(point).iter().all(|&axis| axis == along) {
            return PlaceWords::new("the ", format!("${}$-axis", AXES[along]));
        }
        let across = (0..self.dimension()).filter(|&axis| axis != along);
        let equation = |axis: usize| format!("${}$", self.style.coordinate(axis, point));
        PlaceWords::new("the line ", Vec::from_iter(across.map(equation)).join(", "))
    }

    pub(super) fn plane(&self, point: &[Number; 3], normal: &[Number; 3]) -> PlaceWords {
        // A mirror may be named by its angle about a line in it. Away from the origin, that line is
        // worth naming only if all mirrors share it.
        let has_common_line = self.fan.is_some() || support(point).is_empty();
        let is_plain = self.is_rational(normal) || support(normal).len() == 1;
        let bearing = self.bearing(point, normal).filter(|_| has_common_line && !is_plain);
        let Some((bearing, point)) = bearing else {
            return PlaceWords::new("the plane ", format!("${}$", self.style.plane(point, normal)));
        };
        let (line, first) =
            (self.line_along(bearing.across, &point).phrase, AXES[bearing.plane()[0]]);
        let angle = self.style.angle("", bearing.perpendicular().angle);
        let cell = format!("through {line}, at {angle}");
        let phrase = format!("the plane {cell} to the ${first}$-axis");
        PlaceWords { phrase, cell, terse: format!("at {angle}") }
    }

    fn is_rational(&self, vector: &[Number; 3]) -> bool {
        self.style.digits != Digits::Measured
            && vector.iter().all(|entry| entry.as_rational().is_some())
    }

    /// The bearing of a direction, if that says it better than its entries, and the simplest point
    /// to give with it.
    fn bearing(
        &self,
        point: &[Number; 3],
        direction: &[Number; 3],
    ) -> Option<(Bearing, [Number; 3])> {
        let in_fan = self
            .fan
            .as_ref()
            .and_then(|fan| Some((fan.bearing(direction)?, fan.centre_beside(point))));
        let (mut bearing, point) =
            in_fan.or_else(|| Some((Bearing::of(direction)?, point.clone())))?;
        if self.style.digits == Digits::Measured {
            bearing.angle = Angle::Rounded(bearing.angle.turns());
            return Some((bearing, point));
        }
        let is_irrational = !self.is_rational(direction);
        let is_long = !self.has_free_names
            && (self.fan.is_some() && is_irrational || !direction.iter().all(is_brief));
        (is_long || matches!(bearing.angle, Angle::Exact(_))).then_some((bearing, point))
    }
}

impl Style {
    /// "72°", "22.5°", "2π/7" or "≈53.1301°" with a sign before it, for [`prose`](Self::prose).
    pub(super) fn angle(self, sign: &str, angle: Angle) -> String {
        let turn = match angle {
            Angle::Exact(turn) => turn,
            Angle::Rounded(turns) if self.digits == Digits::Measured => {
                return format!("$≈{sign}{}°$", self.estimate((turns * 36e3).round() / 100.0));
            }
            Angle::Rounded(turns) => {
                let degrees = Ratio::from_float(turns * 360.0).unwrap_or_default();
                return format!("$≈{sign}{}°$", self.expr(&digits(&degrees, false)));
            }
        };
        let times =
            |factor: usize| Ratio::new((turn.numer() * factor).into(), (*turn.denom()).into());
        if times(3600).is_integer() {
            return format!("${sign}{}°$", self.expr(&Expr::decimal(&times(360))));
        }
        let (multiple, pi) = (times(2), vec![Expr::Symbol(Symbol::Pi)]);
        let radians = Expr::term(multiple.numer(), pi).over(Expr::integer(multiple.denom()));
        format!("${sign}{}$", self.expr(&radians))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn axes_take_their_simplest_form() {
        let line = |point: [i64; 3], direction: [i64; 3]| {
            let [point, direction] = [point, direction].map(|vector| vector.map(Number::integer));
            Style::UNICODE
                .prose(&PlaceWriter::plain(Style::UNICODE).line(&point, &direction).phrase)
        };
        assert_eq!(line([0, 7, 0], [0, 1, 0]), "the y-axis");
        assert_eq!(line([1, 2, 3], [0, 0, 1]), "the line x = 1, y = 2");
        assert_eq!(line([0; 3], [2, 2, -2]), "the line through the origin along (1, 1, −1)");
        assert_eq!(line([0; 3], [0, -3, 3]), "the line in the yz-plane, at 135°");
        assert_eq!(line([0; 3], [3, 0, 4]), "the line through the origin along (3, 0, 4)");
    }
}
