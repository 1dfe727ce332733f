//! One symmetry, or one map between two curves, whichever engine found it.

use std::array::from_fn;
use std::sync::OnceLock;

use glam::{DMat3, DMat4, DVec3};
use num_rational::BigRational;

use super::{Answer, Finding, Geometry, Motion};
use crate::algebra::{Expr, Number, Symbol, checkpoint};
use crate::group::{Family, Kind};
use crate::measure::{MeasuredMap, MeasuredSymmetry, Measurement};
use crate::symm::{self, Collineation, Element, Phi, Similarity, Symmetry};

/// Numbers are shown to six digits, so less than this share of a length is 0 to a reader.
const LEAST_SHOWN: f64 = 5e-7;

/// A map of space, with all that is known about it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Map {
    phi: Option<Phi>,
    similarity: Option<Similarity>,
    /// An affine or projective map, which acts on (x, 1).
    matrix: Option<Box<[[Number; 4]; 4]>>,
    element: Option<Element>,
    order: Option<usize>,
    deviation: Option<f64>,
    departure: Option<[DVec3; 2]>,
    noise: Option<Noise>,
    leaves_piece: bool,
    motion: OnceLock<Option<Motion>>,
}

/// How much of a measured number means nothing.
#[derive(Clone, Copy, Debug)]
pub(super) struct Noise {
    pub(super) share: f64,
    diameter: f64,
}

impl Noise {
    pub(super) fn of(measurement: &Measurement) -> Self {
        Self::new(measurement.rung().deviation, measurement.diameter())
    }

    fn new(deviation: f64, diameter: f64) -> Self {
        Self { share: deviation.max(LEAST_SHOWN), diameter }
    }

    pub(super) fn removed_from(self, vector: &[Number; 3], is_length: bool) -> [Number; 3] {
        let least = if is_length { self.share * self.diameter } else { self.share.min(0.1) };
        from_fn(|i| {
            if vector[i].approx().abs() <= least { Number::default() } else { vector[i].clone() }
        })
    }
}

pub(super) fn number(value: f64) -> Number {
    BigRational::from_float(value).unwrap_or_default().into()
}

pub(super) fn numbers(vector: DVec3) -> [Number; 3] {
    vector.to_array().map(number)
}

fn measured_similarity(scale: f64, det: i8, q: DMat3, b: DVec3) -> Similarity {
    Similarity { scale: number(scale), det, q: from_fn(|row| numbers(q.row(row))), b: numbers(b) }
}

impl Map {
    /// All the symmetries of an answer.
    pub(super) fn symmetries(answer: &Answer) -> Vec<Self> {
        let mut maps: Vec<_> = match (&answer.0.finding, answer.geometry()) {
            (Finding::Measured(found), _) => {
                found.symmetries().iter().map(|map| Self::measured(map, Noise::of(found))).collect()
            }
            (Finding::Proved(_, analysis), Geometry::Euclidean) => {
                analysis.symmetries().iter().map(Self::of_symmetry).collect()
            }
            (Finding::Proved(_, analysis), geometry) => {
                let with_isometry = |map: &Collineation| {
                    let isometry = map.isometry.map(|index| &analysis.symmetries()[index]);
                    Self::of_collineation(map, isometry)
                };
                analysis.collineations(geometry).iter().map(with_isometry).collect()
            }
        };
        for (index, map) in maps.iter_mut().enumerate() {
            map.leaves_piece = answer.piece().is_some_and(|piece| !piece.kept.contains(&index));
            map.act_on_inputs([answer; 2]);
        }
        maps
    }

    pub(super) fn proved(map: &symm::Map) -> Self {
        checkpoint();
        let symm::Map { phi, similarity } = map.clone();
        Self { phi: Some(phi), similarity: Some(similarity), ..Self::default() }
    }

    fn of_symmetry(Symmetry { map, element }: &Symmetry) -> Self {
        Self { element: Some(element.clone()), order: Some(element.order), ..Self::proved(map) }
    }

    pub(super) fn of_collineation(map: &Collineation, isometry: Option<&Symmetry>) -> Self {
        Self {
            phi: Some(map.phi.clone()),
            matrix: Some(Box::new(map.matrix.clone())),
            order: map.order,
            ..isometry.map(Self::of_symmetry).unwrap_or_default()
        }
    }

    fn measured(symmetry: &MeasuredSymmetry, noise: Noise) -> Self {
        let &MeasuredSymmetry { kind, det, order, turn, q, b, point, direction, .. } = symmetry;
        let (point, direction) = (point.map(numbers), direction.map(numbers));
        Self {
            similarity: Some(measured_similarity(1.0, det, q, b)),
            element: Some(Element { kind, order, turn, point, direction }),
            order: Some(order),
            deviation: Some(symmetry.deviation),
            departure: symmetry.departure,
            noise: Some(noise),
            ..Self::default()
        }
    }

    /// A measured map onto a curve of this diameter.
    pub(super) fn measured_onto(map: &MeasuredMap, diameter: f64) -> Self {
        Self {
            similarity: Some(measured_similarity(map.ratio, map.det, map.q, map.b)),
            deviation: Some(map.deviation),
            noise: Some(Noise::new(2.0 * map.deviation, diameter)),
            ..Self::default()
        }
    }

    /// Makes `input_map` speak of the user's own parameters, where the engine's θ is a multiple.
    pub(super) fn act_on_inputs(&mut self, curves: [&Answer; 2]) {
        let Some(Phi { input_map: Some(image), .. }) = &mut self.phi else { return };
        let frequencies = curves.map(|curve| curve.frequency().map(|factor| factor.to_expr()));
        if frequencies.iter().any(Option::is_some) {
            *image = without_frequencies(image.clone(), frequencies);
        }
    }

    /// What it does to the parameter, if it is exact.
    pub(crate) fn phi(&self) -> Option<&Phi> {
        self.phi.as_ref()
    }

    pub(crate) fn mobius(&self) -> Option<&[Number; 4]> {
        self.phi().map(|phi| &phi.mobius)
    }

    pub(crate) fn similarity(&self) -> Option<&Similarity> {
        self.similarity.as_ref()
    }

    /// The similarity, without measured entries that are too small to show.
    pub(crate) fn shown_similarity(&self) -> Option<Similarity> {
        let mut shown = self.similarity.clone()?;
        if let Some(noise) = self.noise.map(|noise| Noise::new(0.0, noise.diameter)) {
            shown.q = shown.q.each_ref().map(|row| noise.removed_from(row, false));
            shown.b = noise.removed_from(&shown.b, true);
        }
        Some(shown)
    }

    /// The matrix of an affine or projective map.
    pub(crate) fn matrix(&self) -> Option<&[[Number; 4]; 4]> {
        self.matrix.as_deref()
    }

    /// The kind and the fixed points of a symmetry that is an isometry.
    pub(crate) fn element(&self) -> Option<&Element> {
        self.element.as_ref()
    }

    /// What a geometer would call it, if it is a similarity.
    pub(crate) fn motion(&self) -> Option<&Motion> {
        let find = || match &self.element {
            Some(element) => Some(Motion::of_element(element, self.noise)),
            None => Some(Motion::of_similarity(self.similarity()?, self.noise)),
        };
        self.motion.get_or_init(find).as_ref()
    }

    /// The order of a symmetry.
    pub(crate) fn order(&self) -> Option<usize> {
        self.order
    }

    /// 1 if it keeps the orientation of space, and −1 if not.
    pub(crate) fn det(&self) -> i8 {
        let of_matrix = || if self.rounded().determinant() < 0.0 { -1 } else { 1 };
        self.similarity().map_or_else(of_matrix, |similarity| similarity.det)
    }

    /// The matrix that takes (x, 1) to its image, for pictures.
    pub(crate) fn rounded(&self) -> DMat4 {
        let entry = |row: usize, column: usize| match (&self.matrix, &self.similarity) {
            (Some(matrix), _) => matrix[row][column].approx(),
            (_, Some(Similarity { b, .. })) if row < 3 && column == 3 => b[row].approx(),
            (_, Some(Similarity { scale, q, .. })) if row < 3 => {
                scale.approx() * q[row][column].approx()
            }
            _ => f64::from(u8::from(row == column)),
        };
        DMat4::from_cols_array(&from_fn(|index| entry(index % 4, index / 4)))
    }

    /// How far a measured map takes the curve off its target at most, as a share of the diameter.
    pub(crate) fn deviation(&self) -> Option<f64> {
        self.deviation
    }

    /// Where it does so: the image of a point, and the nearest point of the curve.
    pub(crate) fn departure(&self) -> Option<[DVec3; 2]> {
        self.departure
    }

    /// Whether it maps the entry's piece to itself. Without a piece it does.
    pub(crate) fn keeps_piece(&self) -> bool {
        !self.leaves_piece
    }
}

/// A map of θ, as a map of u = θ/frequency.
fn without_frequencies(image: Expr, [from, to]: [Option<Expr>; 2]) -> Expr {
    let theta = Expr::Symbol(Symbol::Theta);
    let terms = if let Expr::Sum(terms) = &image { terms.clone() } else { vec![image.clone()] };
    if let Some(frequency) = to.as_ref().filter(|_| from == to && image.is_linear_in(Symbol::Theta))
    {
        let divided = |term: Expr| match term.mentions(Symbol::Theta) {
            true => term,
            false => term.divided_by(frequency),
        };
        return Expr::sum(terms.into_iter().map(divided));
    }
    let angle = from.map_or(theta.clone(), |frequency| Expr::Product(vec![frequency, theta]));
    let image = image.substituted(Symbol::Theta, &angle);
    to.into_iter().fold(image, Expr::over)
}

impl Answer {
    /// The indices of at most three of the first `count` symmetries that generate all of those.
    pub(crate) fn generators(&self, count: usize) -> Vec<usize> {
        let maps = &self.maps()[..count];
        let kind = |index: &usize| maps[*index].element().map(|element| element.kind);
        let highest = |is_meant: &dyn Fn(&usize) -> bool| {
            (1..count).rev().filter(is_meant).max_by_key(|&index| maps[index].order)
        };
        let mut chosen = match self.headline().class {
            super::Class::Group(group) => {
                let (family, has_opposite) = (group.family(), count > group.direct());
                let is_rotatory = matches!(family, Family::S2n | Family::Dnd);
                let main = highest(&|index| maps[*index].det() > 0 || is_rotatory);
                let is_dihedral = group.direct() > group.fold();
                let across = (1..count).filter(|index| kind(index) == Some(Kind::HalfTurn));
                let main_axis = main.and_then(|index| maps[index].motion()?.unit_direction());
                let mut across = across.filter(|&index| {
                    let axis = maps[index].motion().and_then(Motion::unit_direction);
                    axis.zip(main_axis).is_some_and(|(axis, main)| axis.dot(main).abs() < 0.5)
                });
                let mirror = (1..count).find(|index| kind(index) == Some(Kind::Reflection));
                vec![
                    main,
                    across.next().filter(|_| is_dihedral),
                    mirror.filter(|_| has_opposite && !is_rotatory),
                ]
            }
            super::Class::Dihedral(_) => {
                let main = highest(&|_| true);
                let reverses =
                    |index: &usize| maps[*index].mobius().is_some_and(reverses_direction);
                vec![main, (1..count).find(reverses)]
            }
            _ => vec![highest(&|_| true)],
        };
        chosen.sort_unstable();
        chosen.into_iter().flatten().collect()
    }
}

/// Whether a Möbius map of finite order has two real fixed points: whether ad − bc < 0.
fn reverses_direction([a, b, c, d]: &[Number; 4]) -> bool {
    let product = |left: &Number, right: &Number| left.approximation() * right.approximation();
    product(a, d) < product(b, c)
}
