//! Symmetries, curves and comparisons in words.

use num_rational::BigRational;

use super::linear::support;
use super::{Style, count};
use crate::algebra::{Expr, Symbol};
use crate::curve::Substitution;
use crate::symm::{Analysis, Comparison, Kind, Map, Relation, Shape, Symmetry, Turn};

const DEGREES_IN_A_TURN: usize = 360;

impl Style {
    pub(crate) fn coordinates(self, curve: &crate::curve::Curve) -> [String; 3] {
        curve.to_exprs().map(|formula| self.expr(&formula))
    }

    pub(crate) fn matrix(self, q: &[[crate::algebra::Number; 3]; 3]) -> Vec<String> {
        let rows = self.matrices(&[super::matrix::NamedMatrix::new("Q", q)]);
        rows.iter().map(|row| row.chars().skip(4).collect()).collect()
    }

    pub(crate) fn isometry(
        self,
        q: &[[crate::algebra::Number; 3]; 3],
        b: &[crate::algebra::Number; 3],
    ) -> Vec<String> {
        self.matrices(&[
            super::matrix::NamedMatrix::new("Q", q),
            super::matrix::NamedMatrix::column("b", b),
        ])
    }

    /// "half-turn about the y-axis".
    pub(crate) fn symmetry(self, symmetry: &Symmetry) -> String {
        let kind = self.kind(symmetry);
        self.prose(&match (
            symmetry.element.kind,
            &symmetry.element.point,
            &symmetry.element.direction,
        ) {
            (Kind::Reflection, Some(point), Some(normal)) => {
                format!("{kind} in the plane ${}$", self.plane(point, normal))
            }
            (Kind::RotatoryReflection, Some(centre), Some(axis)) => format!(
                "{kind} about {} and in the plane ${}$",
                self.axis(centre, axis),
                self.plane(centre, axis)
            ),
            (_, Some(point), Some(axis)) => format!("{kind} about {}", self.axis(point, axis)),
            (_, Some(centre), None) => format!("{kind} in {}", self.point(centre)),
            (_, None, _) => kind,
        })
    }

    /// "half-turn", or "rotation by 120°".
    pub(crate) fn kind(self, symmetry: &Symmetry) -> String {
        match symmetry.element.kind {
            Kind::Identity => "identity".into(),
            Kind::HalfTurn => "half-turn".into(),
            Kind::Reflection => "reflection".into(),
            Kind::Inversion => "inversion".into(),
            Kind::Rotation => format!("rotation by {}", self.angle(symmetry.element.turn)),
            Kind::RotatoryReflection => {
                format!("rotatory reflection by {}", self.angle(symmetry.element.turn))
            }
        }
    }

    /// The axis, plane or centre, in few words. The identity has none.
    pub(crate) fn element(self, symmetry: &Symmetry) -> String {
        let words =
            match (symmetry.element.kind, &symmetry.element.point, &symmetry.element.direction) {
                (_, None, _) => String::new(),
                (_, Some(centre), None) => format!("${}$", self.vector(centre)),
                (Kind::Reflection, Some(point), Some(normal)) => {
                    format!("${}$", self.plane(point, normal))
                }
                (_, Some(point), Some(axis)) if support(axis).len() == 1 => {
                    let name = self.axis(point, axis);
                    name.trim_start_matches("the ").trim_start_matches("line ").into()
                }
                (_, Some(point), Some(axis)) if support(point).is_empty() => {
                    format!("along ${}$", self.direction(axis))
                }
                (_, Some(point), Some(axis)) => {
                    format!("along ${}$ through {}", self.direction(axis), self.point(point))
                }
            };
        self.prose(&words)
    }

    /// In degrees if that is a whole number, and else in turns.
    pub(crate) fn angle(self, turn: Turn) -> String {
        match turn * DEGREES_IN_A_TURN {
            degrees if degrees.is_integer() => self.prose(&format!("${degrees}°$")),
            _ => format!("{turn} turn"),
        }
    }

    /// The answer in one sentence, without its full stop.
    pub(crate) fn shape(self, analysis: &Analysis) -> String {
        self.prose(&match analysis.shape() {
            Shape::Point { at } => format!("a single point, ${}$", self.vector(at)),
            Shape::Line { point, direction } => {
                format!(
                    "a straight line through {} along ${}$",
                    self.point(point),
                    self.direction(direction)
                )
            }
            Shape::Circle { centre, radius, axis } => format!(
                "a circle with centre ${}$, radius ${}$ and its axis along ${}$",
                self.vector(centre),
                self.number(radius),
                self.direction(axis)
            ),
            Shape::General(group) => {
                format!(
                    "{}, order {}: {}",
                    self.group_name(*group),
                    group.order(),
                    self.group(*group)
                )
            }
        })
    }

    /// What to know before reading the maps: the plane of the curve, and how their parameter
    /// stands to the one that was written.
    pub(crate) fn remarks(self, analysis: &Analysis) -> Vec<String> {
        let plane = analysis.plane().map(|plane| {
            let equation = self.plane(&plane.point, &plane.normal);
            self.prose(&format!("The curve lies in the plane ${equation}$."))
        });
        plane.into_iter().chain(self.parameter_remarks(analysis)).collect()
    }

    pub(super) fn parameter_remarks(self, analysis: &Analysis) -> Vec<String> {
        if matches!(analysis.shape(), Shape::Point { .. }) {
            return Vec::new();
        }
        let mut remarks = Vec::new();
        let substitution = self.substitution(analysis.curve().substitution());
        let written = substitution.as_deref().unwrap_or("θ");
        if let Some(inner) = analysis.inner() {
            // The formula of the inner function holds no other t than its variable.
            let variable = if substitution.is_some() { "u" } else { "θ" };
            let formula = self.expr(&inner).replace('t', variable);
            let via = substitution.as_ref().map_or(String::new(), |u| format!(" with $u = {u}$"));
            remarks.push(format!(
                "The input is improper, with tracing index {}. It was made proper by \
                 $t = {formula}${via}, where $θ$ is the input's parameter.",
                analysis.tracing_index()
            ));
        } else if substitution.is_some() {
            remarks.push(format!(
                "The curve is rational in $t = {written}$, where $θ$ is the input's parameter."
            ));
        }
        if !analysis.traces_whole_curve() {
            remarks.push(
                "The input traces only part of the curve; the answer is for all of it.".into(),
            );
        }
        remarks.iter().map(|remark| self.prose(remark)).collect()
    }

    /// "tan(θ/2)", still to pass through [`prose`](Self::prose).
    pub(super) fn substitution(self, substitution: &Substitution) -> Option<String> {
        let (function, rate): (_, &BigRational) = match substitution {
            Substitution::None => return None,
            Substitution::Tangent(rate) => (self.pick("tan", "tan", "\\tan"), rate),
            Substitution::Exponential(rate) => (self.pick("exp", "exp", "\\exp"), rate),
        };
        let multiple = Expr::term(rate.numer(), vec![Expr::Symbol(Symbol::S)]);
        let argument = self.expr(&multiple.over(Expr::integer(rate.denom()))).replace('s', "θ");
        Some(function.to_owned() + &self.bracketed(&argument))
    }

    /// "congruent, but only as mirror images", "similar, with scale √2" or "different, …".
    pub(crate) fn comparison(self, comparison: &Comparison) -> String {
        let alike = match comparison {
            Comparison::Different(difference) => {
                return format!("different, told apart by {difference}");
            }
            Comparison::Equivalent(_) => return "equivalent".into(),
            Comparison::Alike(alike) => alike,
        };
        let relation = match alike.relation() {
            Relation::Congruent => "congruent".into(),
            _ => format!("similar, with scale ${}$", self.number(alike.scale())),
        };
        let mirrored = if alike.mirror_only() { ", but only as mirror images" } else { "" };
        self.prose(&(relation + mirrored))
    }

    /// "2 maps, both opposite".
    pub(crate) fn map_count(self, comparison: &Comparison) -> String {
        let Comparison::Alike(alike) = comparison else { return "no map".into() };
        if alike.infinitely_many() {
            return "infinitely many maps".into();
        }
        let total = alike.maps().len();
        let all = match total {
            1 => "",
            2 => "both ",
            _ => "all ",
        };
        let kinds = match alike.maps().iter().filter(|map| map.similarity.det > 0).count() {
            0 => format!("{all}opposite"),
            direct if direct == total => format!("{all}direct"),
            direct => format!("{direct} direct and {} opposite", total - direct),
        };
        format!("{}, {kinds}", count(total, "map"))
    }

    /// "direct, t ↦ 1/t".
    pub(crate) fn map(self, map: &Map) -> String {
        let orientation = if map.similarity.det > 0 { "direct" } else { "opposite" };
        self.prose(&format!("{orientation}, ${}$", self.mapping(&map.phi.mobius)))
    }
}

/// "degree 3", or "degree 2 (1 in a coordinate)".
pub(crate) fn degrees(analysis: &Analysis) -> String {
    match (analysis.algebraic_degree(), analysis.degree()) {
        (whole, part) if whole == part => format!("degree {whole}"),
        (whole, part) => format!("degree {whole} ({part} in a coordinate)"),
    }
}
