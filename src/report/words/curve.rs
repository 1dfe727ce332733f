//! The answer for one curve in sentences.

use std::fmt::Display;

use super::MapWords;
use super::parameter::{Parameters, rational_parameter};
use super::places::PlaceWriter;
use crate::algebra::{Expr, Number, Symbol};
use crate::answer::{Answer, Geometry};
use crate::group::Class;
use crate::report::steps::{Detail, MEASUREMENT_STEPS, StepPage, measurement_page, step_page};
use crate::report::{Block, Style, count, listed};
use crate::symm::{Shape, Step, Steps};

/// What is said about a curve.
#[derive(Clone, Copy)]
pub(crate) struct CurveWords<'a> {
    pub(super) answer: &'a Answer,
    /// The t and s of this style are the letters of the steps.
    pub(super) style: Style,
}

impl<'a> CurveWords<'a> {
    pub(crate) fn new(answer: &'a Answer, style: Style) -> Self {
        Self { answer, style: Parameters { curves: [answer; 2] }.rational_style(style) }
    }

    /// How the input was understood.
    pub(crate) fn input(self) -> Vec<Block> {
        self.style.input(self.answer.input())
    }

    /// The symmetries that a table lists.
    pub(crate) fn maps(self) -> MapWords<'a> {
        MapWords::of_curve(self.answer, self.style, false)
    }

    /// The answer in one sentence.
    pub(crate) fn verdict(self) -> String {
        let (answer, style) = (self.answer, self.style);
        let name = |(name, _): &(String, _)| format!("${}$", style.expr(&Expr::name(name)));
        let free = listed(&Vec::from_iter(answer.free_values().iter().map(name)));
        let general = if free.is_empty() { free } else { format!(" for general {free}") };
        let whole = if answer.piece().is_some() { " of the whole curve" } else { "" };
        let (mark, nearly) =
            if answer.measurement().is_some() { ("$≈$", "nearly ") } else { ("", "") };
        let finite = |title, name: &dyn Display, order, parts| {
            let name = style.group_name(name);
            format!("{title} {mark}{name}{whole}{general}, order {order}: {parts}.")
        };
        style.prose(&match (answer.projective_group(), answer.plane_group(), answer.shape()) {
            (Some(group), ..) => self.projective_verdict(group),
            (_, Some(group), _) => {
                finite("Plane group", &group, group.order(), style.plane_group(group))
            }
            (.., Shape::General(group)) => {
                finite("Group", &group, group.order(), style.group(group))
            }
            (.., shape) => format!("It is{general} {nearly}{}.", self.degenerate(&shape)),
        })
    }

    /// What else is known, the most important first.
    pub(crate) fn remarks(self) -> Vec<String> {
        let (style, curves) = (self.style, [self.answer; 2]);
        let remarks = [
            self.group_in_space(),
            self.piece(),
            self.certainty(),
            self.ladder(),
            self.isometries(),
            self.kind_of_curve(),
            self.special_values(),
        ];
        let remarks = remarks.into_iter().flatten().map(|remark| style.prose(&remark));
        remarks.chain(Parameters { curves }.tracing_remarks(self.answer, style)).collect()
    }

    /// "a = 1.7, b = 1.1": the values that free constants have in pictures.
    pub(crate) fn values(self) -> Option<String> {
        self.style.stated_values([self.answer; 2])
    }

    /// What a picture holds for: the tolerance of a measurement, or the values of free constants.
    pub(crate) fn assumption(self) -> Option<String> {
        let Some(measurement) = self.answer.measurement() else {
            return self.values().map(|values| format!("drawn for {values}"));
        };
        let tolerance = self.style.estimate(measurement.tolerance());
        Some(self.style.prose(&format!("$≈$ measured within ${tolerance}$")))
    }

    /// "u = tan(t/2)", unless the steps work in the user's own parameter.
    pub(crate) fn substitution(self) -> Option<String> {
        Some(self.style.related(&Expr::Symbol(Symbol::T), &rational_parameter(self.answer)?))
    }

    /// The style whose t and s are the letters of the steps.
    pub(crate) fn step_style(self) -> Style {
        self.style
    }

    /// One of the [pages](Self::step_pages).
    pub(crate) fn step_page(
        self,
        index: usize,
        steps: &Steps,
        detail: Detail,
        room: usize,
    ) -> StepPage {
        if let Some(measurement) = self.answer.measurement() {
            return measurement_page(index, measurement, self.style, detail);
        }
        let mut page = step_page(Step::ALL[index], steps, self.style, detail, room);
        let substitution = self.substitution().map(|formula| format!("${formula}$"));
        let settings: Vec<_> = substitution.into_iter().chain(self.values()).collect();
        if index == 0 && !settings.is_empty() {
            page.meaning += &self.style.prose(&format!(" The steps take {}.", listed(&settings)));
        }
        page
    }

    /// The steps of the measurement, or those of Symm± if they apply.
    pub(crate) fn step_pages(self, steps: &Steps, detail: Detail, room: usize) -> Vec<StepPage> {
        let count = match self.answer.measurement() {
            Some(_) => MEASUREMENT_STEPS,
            None if self.answer.has_exact_steps() => Step::ALL.len(),
            None => 0,
        };
        (0..count).map(|index| self.step_page(index, steps, detail, room)).collect()
    }

    /// "a circle of radius 5 about the origin, in the plane z = 0".
    fn degenerate(self, shape: &Shape) -> String {
        let style = self.style.for_answer(self.answer);
        let phrase = |point: &[Number; 3]| PlaceWriter::plain(style).point(point).phrase;
        match shape {
            Shape::Point { at } => format!("a single point, ${}$", style.vector(at)),
            Shape::Line { point, direction } => {
                let [point, direction] = self.answer.tidied(point, direction);
                let along = style.direction(&direction);
                format!("a straight line through {} along ${along}$", phrase(&point))
            }
            Shape::Circle { centre, radius, axis } => {
                let [centre, axis] = self.answer.tidied(centre, axis);
                let (radius, plane) = (style.marked_number(radius), style.plane(&centre, &axis));
                format!(
                    "a circle of radius ${radius}$ about {}, in the plane ${plane}$",
                    phrase(&centre)
                )
            }
            Shape::General(_) => "a curve".into(),
        }
    }

    fn group_in_space(self) -> Option<String> {
        let headline = self.answer.headline();
        let (name, order) =
            (self.style.group_name(headline.class), 2 * headline.plane_group()?.order());
        let mark = if headline.is_measured { "$≈$" } else { "" };
        Some(format!(
            "In space, with the mirror in its own plane, its group is {mark}{name}, of order {order}."
        ))
    }

    /// The symmetries of a Bézier piece or a range.
    fn piece(self) -> Option<String> {
        let (style, input, group) = (self.style, self.answer.input(), self.answer.piece()?.group);
        let [from, to] = match &input.range {
            Some(ends) => ends.each_ref().map(|end| style.expr(end)),
            None => ["0", "1"].map(String::from),
        };
        let noun = if input.points.is_some() { "Bézier piece" } else { "piece" };
        let parameter = style.expr(&Expr::name(&input.parameter));
        let piece = format!("The {noun} from ${parameter} = {from}$ to ${to}$");
        let name = style.group_name(group);
        Some(match Class::Group(group).in_plane().filter(|_| self.answer.is_planar()) {
            Some(flat) => {
                let (own, parts) = (style.group_name(flat), style.plane_group(flat));
                format!("{piece} has the plane group {own} ({name} in space): {parts}.")
            }
            None => format!("{piece} has the group {name}: {}.", style.group(group)),
        })
    }

    /// The degree and the plane.
    fn kind_of_curve(self) -> Option<String> {
        let (answer, headline) = (self.answer, self.answer.headline());
        let is_euclidean = answer.geometry() == Geometry::Euclidean;
        let Shape::General(group) = answer.shape() else {
            return (is_euclidean && !headline.is_measured)
                .then(|| "It has infinitely many symmetries.".into());
        };
        let article = match answer.measurement() {
            Some(measurement) if measurement.is_closed() => "A closed",
            Some(_) => "An open",
            None => "A",
        };
        let degree =
            headline.degree.map(|degree| format!(" of degree {degree}")).unwrap_or_default();
        if let Some(plane) = answer.plane() {
            let [point, normal] = answer.tidied(&plane.point, &plane.normal);
            let equation = self.style.for_answer(answer).brief().plane(&point, &normal);
            return Some(format!("{article} curve{degree} in the plane ${equation}$."));
        }
        let sizes = match (group.direct(), group.opposite()) {
            _ if !is_euclidean || group.order() == 1 => String::new(),
            (_, 0) => ", whose symmetries are all direct".into(),
            (direct, opposite) => {
                format!(", with {direct} direct and {}", count(opposite, "opposite symmetry"))
            }
        };
        Some(format!("{article} space curve{degree}{sizes}."))
    }

    fn special_values(self) -> Option<String> {
        let values = self.values()?;
        Some(format!(
            "Special values may give more symmetry. Rounded numbers, pictures and steps take {values}."
        ))
    }
}

impl Style {
    /// "a = 1.7, b = 1.1": the values that the free constants of the curves take where a number is
    /// needed.
    pub(super) fn stated_values(self, curves: [&Answer; 2]) -> Option<String> {
        let mut values = curves.map(Answer::free_values).concat();
        values.sort();
        values.dedup();
        let equation = |(name, value): &(String, _)| {
            format!("${}$", self.related(&Expr::name(name), &Expr::decimal(value)))
        };
        (!values.is_empty())
            .then(|| self.prose(&Vec::from_iter(values.iter().map(equation)).join(", ")))
    }
}
