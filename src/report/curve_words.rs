//! The answer for one curve in sentences.

use super::map_words::MapWords;
use super::parameter::Parameters;
use super::places::Places;
use super::steps::{Detail, StepPage, step_page};
use super::{Block, Style, count, listed};
use crate::algebra::{Expr, Number, Symbol};
use crate::answer::{Answer, Class, Geometry};
use crate::group::{PointGroup, ProjectiveGroup};
use crate::measure::{DEFAULT_TOLERANCE, Rung};
use crate::symm::{Shape, Step, Steps};

/// What text, LaTeX, figures and the explorer say about a curve.
#[derive(Clone, Copy)]
pub(crate) struct CurveWords<'a> {
    answer: &'a Answer,
    style: Style,
}

impl<'a> CurveWords<'a> {
    pub(crate) fn new(answer: &'a Answer, style: Style) -> Self {
        Self { answer, style: Parameters { curves: [answer; 2] }.rational_style(style) }
    }

    /// How the input was understood.
    pub(crate) fn input(self) -> Vec<Block> {
        let mut blocks = self.style.input(self.answer.input());
        if let Some(measurement) = self.answer.measurement().filter(|_| blocks.is_empty()) {
            blocks.push(Block::Sentence(self.style.quoted(measurement.path().description())));
        }
        blocks
    }

    /// The symmetries that a table lists.
    pub(crate) fn maps(self) -> MapWords<'a> {
        MapWords::of_curve(self.answer, self.style, false)
    }

    /// The answer in one sentence.
    pub(crate) fn verdict(self) -> String {
        let (answer, style) = (self.answer, self.style);
        let names: Vec<_> = answer.free_values().iter().map(|(name, _)| self.name(name)).collect();
        let general = match names.is_empty() {
            true => String::new(),
            false => format!(" for general {}", listed(&names)),
        };
        let mark = if answer.measurement().is_some() { "$≈$" } else { "" };
        style.prose(&match (answer.projective_group(), answer.shape(), answer.plane_group()) {
            (Some(group), ..) => self.projective_verdict(group),
            (_, _, Some(group)) => {
                let (name, parts) = (style.group_name(group), style.plane_group(group));
                format!("Plane group {mark}{name}{general}, order {}: {parts}.", group.order())
            }
            (_, Shape::General(group), _) => {
                let (name, parts) = (style.group_name(group), style.group(group));
                format!("Group {mark}{name}{general}, order {}: {parts}.", group.order())
            }
            (_, shape, _) if mark.is_empty() => {
                format!("It is {}{general}.", self.degenerate(&shape))
            }
            (_, shape, _) => format!("It is nearly {}.", self.degenerate(&shape)),
        })
    }

    /// What else is known, the most important first.
    pub(crate) fn remarks(self) -> Vec<String> {
        let remarks = [
            self.piece(),
            self.kind_of_curve(),
            self.isometries(),
            self.certainty(),
            self.ladder(),
        ];
        let values = self.values().map(|values| {
            format!("Special values may have more symmetry. Rounded numbers, pictures and steps take {values}.")
        });
        let remarks =
            remarks.into_iter().chain([values]).flatten().map(|remark| self.style.prose(&remark));
        remarks.chain(self.style.tracing_remarks(self.answer)).collect()
    }

    /// "a = 1.7, b = 1.1": the values that free constants have in pictures.
    pub(crate) fn values(self) -> Option<String> {
        self.style.stated_values([self.answer; 2])
    }

    /// The rational parametrization that the steps work on, unless the user wrote just that.
    pub(crate) fn parametrization(self) -> Vec<Block> {
        self.style.parametrization(self.answer)
    }

    /// The style whose t and s are the letters of the steps.
    pub(crate) fn step_style(self) -> Style {
        self.style
    }

    pub(crate) fn step_count(self) -> usize {
        if self.answer.has_exact_steps() { Step::ALL.len() } else { 0 }
    }

    /// The page of one of the [`step_count`](Self::step_count) steps.
    pub(crate) fn step_page(
        self,
        index: usize,
        steps: &Steps,
        detail: Detail,
        room: usize,
    ) -> StepPage {
        step_page(Step::ALL[index], steps, self.style, detail, room)
    }

    pub(crate) fn step_pages(self, steps: &Steps, detail: Detail, room: usize) -> Vec<StepPage> {
        (0..self.step_count()).map(|index| self.step_page(index, steps, detail, room)).collect()
    }

    /// Tells of an affine or projective group that is larger than the Euclidean one. It is slow.
    pub(crate) fn larger_group(self) -> Option<String> {
        let answer = self.answer;
        let applies = answer.has_exact_steps() && answer.free_values().is_empty();
        let analysis = answer.analysis().filter(|_| applies)?;
        let mut orders = vec![answer.headline().order()];
        let mut larger = Vec::new();
        for geometry in [Geometry::Affine, Geometry::Projective] {
            let group = crate::algebra::decided(|| analysis.projective_group(geometry)).ok()?;
            if !orders.contains(&group.order()) {
                larger.push(match group.order() {
                    Some(order) => format!(
                        "{geometry} group is {}, of order {order}",
                        self.style.group_name(group)
                    ),
                    None => format!("{geometry} group is continuous"),
                });
            }
            orders.push(group.order());
        }
        (!larger.is_empty())
            .then(|| self.style.prose(&format!("Its {}.", larger.join(", and its "))))
    }

    /// Tells if a curve with decimals is nearly more symmetric than it is. It is slow.
    pub(crate) fn near_symmetry(self) -> Option<String> {
        let answer = self.answer;
        let has_decimals =
            answer.reading()?.has_decimals && answer.geometry() == Geometry::Euclidean;
        let group = answer.analysis()?.group().filter(|_| has_decimals)?;
        let own = answer.piece().map_or(group, |piece| piece.group);
        let measured = answer.measured(DEFAULT_TOLERANCE).ok()?;
        let rung = measured.measurement()?.rung();
        let class = Class::of_form(&rung.form);
        class.order().is_none_or(|order| order > own.order()).then(|| {
            let subject = if answer.piece().is_some() { "the piece" } else { "it" };
            let nearly = CurveWords::new(&measured, self.style).rung(rung);
            self.style.prose(&format!("But for rounded decimals {subject} may have more symmetry: {nearly} of its diameter."))
        })
    }

    fn name(self, name: &str) -> String {
        format!("${}$", self.style.expr(&Expr::name(name)))
    }

    /// "a circle with centre (0, 0, 0), …".
    fn degenerate(self, shape: &Shape) -> String {
        let style = self.style.for_answer(self.answer);
        let point = |point: &[Number; 3]| Places::plain(style).point(point).phrase;
        let direction = |vector: &[Number; 3]| style.direction(vector);
        match shape {
            Shape::Point { at } => format!("a single point, ${}$", style.vector(at)),
            Shape::Line { point: through, direction: along } => {
                format!("a straight line through {} along ${}$", point(through), direction(along))
            }
            Shape::Circle { centre, radius, axis } => format!(
                "a circle of radius ${}$ about {}, with its axis along ${}$",
                style.marked(&style.value(radius)),
                point(centre),
                direction(axis)
            ),
            Shape::General(_) => "a curve".into(),
        }
    }

    fn projective_verdict(self, group: &ProjectiveGroup) -> String {
        let (style, geometry) = (self.style, self.answer.geometry());
        let title = if geometry == Geometry::Affine { "Affine" } else { "Projective" };
        let (name, order) = (style.group_name(group), group.order().unwrap_or(0));
        match group {
            ProjectiveGroup::Continuous(monomial) => {
                let own = Expr::name("t");
                let form: Vec<_> = monomial
                    .form
                    .iter()
                    .map(|part| part.clone().substituted(Symbol::T, &own))
                    .collect();
                format!(
                    "{title} group continuous, of dimension {}: the curve is {} image of ${}$.",
                    monomial.dimension,
                    if geometry == Geometry::Affine { "an affine" } else { "a projective" },
                    style.tuple(&form)
                )
            }
            ProjectiveGroup::Cyclic(1) => {
                format!("{title} group {name}, order 1: no symmetry but the identity.")
            }
            ProjectiveGroup::Cyclic(2) => format!("{title} group {name}, order 2: one involution."),
            ProjectiveGroup::Cyclic(_) => {
                format!("{title} group {name}, order {order}: the powers of one map.")
            }
            ProjectiveGroup::Dihedral(turns) => format!(
                "{title} group {name}, order {order}: the powers of a map of order {turns}, and {turns} involutions that reverse the curve."
            ),
        }
    }

    /// The degree, the plane, and the group in space.
    fn kind_of_curve(self) -> Option<String> {
        let (answer, headline) = (self.answer, self.answer.headline());
        let style = self.style.for_answer(answer).brief();
        let Shape::General(group) = answer.shape() else {
            let is_euclidean = answer.geometry() == Geometry::Euclidean && !headline.is_measured;
            return is_euclidean.then(|| "It has infinitely many symmetries.".into());
        };
        let article = match answer.measurement() {
            Some(measurement) if measurement.is_closed() => "A closed",
            Some(_) => "An open",
            None => "A",
        };
        let degree =
            headline.degree.map(|degree| format!(" of degree {degree}")).unwrap_or_default();
        let Some(plane) = answer.plane() else {
            let sizes = match (group.direct(), group.opposite()) {
                _ if answer.geometry() != Geometry::Euclidean => String::new(),
                (1, 0) => String::new(),
                (_, 0) => ", whose symmetries are all direct".into(),
                (direct, opposite) => {
                    format!(", with {direct} direct and {}", count(opposite, "opposite symmetry"))
                }
            };
            return Some(format!("{article} space curve{degree}{sizes}."));
        };
        let equation = style.plane(&plane.point, &plane.normal);
        let in_space = headline.plane_group().map(|_| {
            let (name, order) = (style.group_name(group), group.order());
            format!(
                " In space, with the mirror in that plane, its group is {name}, of order {order}."
            )
        });
        Some(format!(
            "{article} curve{degree} in the plane ${equation}$.{}",
            in_space.unwrap_or_default()
        ))
    }

    /// The symmetries of a Bézier piece or a range.
    fn piece(self) -> Option<String> {
        let (style, input, group) = (self.style, self.answer.input(), self.answer.piece()?.group);
        let piece = match &input.range {
            Some([from, to]) => {
                let own = style.expr(&Expr::name(&input.parameter));
                format!("The piece from ${own} = {}$ to ${}$", style.expr(from), style.expr(to))
            }
            None => "The Bézier piece".into(),
        };
        Some(match Class::Group(group).in_plane().filter(|_| self.answer.is_planar()) {
            Some(flat) => format!(
                "{piece} has the plane group {} ({} in space): {}.",
                style.group_name(flat),
                style.group_name(group),
                style.plane_group(flat)
            ),
            None => format!(
                "{piece} has the group {}: {}.",
                style.group_name(group),
                style.group(group)
            ),
        })
    }

    /// How an affine or projective group stands to the Euclidean one.
    fn isometries(self) -> Option<String> {
        let order = self.answer.projective_group()?.order();
        let group: PointGroup = self.answer.analysis()?.group()?;
        let (name, isometries) = match self.answer.is_planar() {
            true => (
                format!("plane group {}", self.style.group_name(group.in_plane())),
                group.in_plane().order(),
            ),
            false => (format!("group {}", self.style.group_name(group)), group.order()),
        };
        match isometries {
            _ if order == Some(1) => None,
            _ if order == Some(isometries) => {
                Some(format!("All of its maps are isometries: they form the {name}."))
            }
            1 => Some("Only the identity is an isometry.".into()),
            _ => Some(format!("{isometries} of its maps are isometries: they form the {name}.")),
        }
    }

    /// What a measured answer guarantees.
    fn certainty(self) -> Option<String> {
        let (style, measurement) = (self.style, self.answer.measurement()?);
        let claim = match self.answer.headline().class {
            Class::Group(group) if group.order() == 1 => "no other map keeps it within".to_owned(),
            Class::Group(_) => {
                let deviation = style.bound(measurement.rung().deviation);
                format!("no symmetry moves it off itself by more than ${deviation}$, at")
            }
            _ => format!(
                "it departs from that by at most ${}$, at",
                style.bound(measurement.rung().deviation)
            ),
        };
        Some(format!(
            "Measured, not proved: {claim} a tolerance of ${}$. Lengths are fractions of its diameter, $≈{}$.",
            style.estimate(measurement.tolerance()),
            style.estimate(measurement.diameter())
        ))
    }

    /// What else a measured curve nearly is.
    fn ladder(self) -> Option<String> {
        let rungs = self
            .answer
            .ladder()
            .iter()
            .filter(|rung| Class::of_form(&rung.form).order() != Some(1));
        let rungs: Vec<_> = rungs.map(|rung| self.rung(rung)).collect();
        (!rungs.is_empty()).then(|| format!("As the tolerance rises: {}.", rungs.join(", ")))
    }

    /// "D1 (C2v) within 2×10⁻⁵".
    fn rung(self, rung: &Rung) -> String {
        let (style, class) = (self.style, Class::of_form(&rung.form));
        let name = match (class, class.in_plane().filter(|_| self.answer.is_planar())) {
            (Class::Group(group), Some(flat)) => {
                format!("{} ({})", style.group_name(flat), style.group_name(group))
            }
            (Class::Group(group), None) => style.group_name(group),
            _ => format!("a {class}"),
        };
        format!("{name} within ${}$", style.bound(rung.deviation))
    }
}

impl Style {
    /// The values that the free constants of two curves, or of one, have where one is needed.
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
