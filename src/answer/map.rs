//! One symmetry, or one map between two curves, whichever engine found it.

use std::array::from_fn;
use std::sync::OnceLock;

use glam::{DMat4, DVec3};

use super::noise::{Noise, number, numbers};
use super::{Answer, Finding, Geometry, Motion};
use crate::algebra::{Expr, Number, Symbol, checkpoint};
use crate::group::{Kind, Turn, order_of};
use crate::measure::{MeasuredMap, MeasuredSymmetry};
use crate::symm::{self, Collineation, Element, Phi, Similarity, Symmetry};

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

impl Map {
    /// All the symmetries of an answer.
    pub(super) fn symmetries(answer: &Answer) -> Vec<Self> {
        let mut maps: Vec<_> = match (&answer.0.finding, answer.geometry()) {
            (Finding::Measured(found), _) => found
                .symmetries()
                .iter()
                .map(|map| Self::of_measured_symmetry(map, Noise::of(found)))
                .collect(),
            (Finding::Proved(_, analysis), Geometry::Euclidean) => {
                analysis.symmetries().iter().map(Self::of_symmetry).collect()
            }
            (Finding::Proved(_, analysis), geometry) => {
                let with_isometry = |map: &Collineation| {
                    Self::of_collineation(
                        map,
                        map.isometry.map(|index| &analysis.symmetries()[index]),
                    )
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

    /// The proved maps from one curve onto another.
    pub(super) fn of_comparison(found: &symm::Comparison, curves: [&Answer; 2]) -> Vec<Self> {
        let mut maps: Vec<_> = match found {
            symm::Comparison::Alike(alike) => alike.maps().iter().map(Self::proved).collect(),
            symm::Comparison::Equivalent(found) => {
                found.maps().iter().map(|map| Self::of_collineation(map, None)).collect()
            }
            symm::Comparison::Different(_) => Vec::new(),
        };
        maps.iter_mut().for_each(|map| map.act_on_inputs(curves));
        maps
    }

    fn proved(map: &symm::Map) -> Self {
        checkpoint();
        let symm::Map { phi, similarity } = map.clone();
        Self { phi: Some(phi), similarity: Some(similarity), ..Self::default() }
    }

    fn of_symmetry(Symmetry { map, element }: &Symmetry) -> Self {
        Self { element: Some(element.clone()), order: Some(element.order), ..Self::proved(map) }
    }

    fn of_collineation(map: &Collineation, isometry: Option<&Symmetry>) -> Self {
        let mut own = isometry.map(Self::of_symmetry).unwrap_or_default();
        // A point has no list of isometries in which its one map could be found.
        if map.order == Some(1) {
            let (kind, turn) = (Kind::Identity, Turn::default());
            own.element = Some(Element { kind, order: 1, turn, point: None, direction: None });
        }
        let (phi, matrix) = (Some(map.phi.clone()), Some(Box::new(map.matrix.clone())));
        Self { phi, matrix, order: map.order, ..own }
    }

    pub(super) fn measured(map: &MeasuredMap, noise: Noise) -> Self {
        let (scale, q) = (number(map.scale), from_fn(|row| numbers(map.q.row(row))));
        let similarity = Some(Similarity { scale, det: map.det, q, b: numbers(map.b) });
        Self { similarity, deviation: Some(map.deviation), noise: Some(noise), ..Self::default() }
    }

    fn of_measured_symmetry(symmetry: &MeasuredSymmetry, noise: Noise) -> Self {
        let &MeasuredSymmetry { ref map, kind, turn, point, direction, departure } = symmetry;
        let (point, direction) = (point.map(numbers), direction.map(numbers));
        let order = order_of(map.det, turn);
        let element = Some(Element { kind, order, turn, point, direction });
        Self { element, order: Some(order), departure, ..Self::measured(map, noise) }
    }

    /// Makes `input_map` speak of the user's own parameters, where the engine's θ is a multiple.
    fn act_on_inputs(&mut self, curves: [&Answer; 2]) {
        let Some(Phi { input_map: Some(image), .. }) = &mut self.phi else { return };
        let frequencies = curves.map(|curve| curve.frequency().map(|factor| factor.to_expr()));
        if frequencies.iter().any(Option::is_some) {
            *image = without_frequencies(image.clone(), frequencies);
        }
    }

    /// What an exact map does to the parameter.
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
        if let Some(noise) = self.noise.map(Noise::in_matrices) {
            shown.q = shown.q.each_ref().map(|row| noise.tidy_direction(row));
            shown.b = noise.tidy_point(&shown.b);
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

    pub(crate) fn kind(&self) -> Option<Kind> {
        self.element().map(|element| element.kind)
    }

    /// What a geometer would call a map that is a similarity.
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

    /// 1 if the map keeps the orientation of space, and −1 if not.
    pub(crate) fn det(&self) -> i8 {
        let of_matrix = || if self.rounded().determinant() < 0.0 { -1 } else { 1 };
        self.similarity().map_or_else(of_matrix, |similarity| similarity.det)
    }

    /// The matrix that takes (x, 1) to its image, for pictures.
    pub(crate) fn rounded(&self) -> DMat4 {
        let entry = |row: usize, column: usize| match (&self.matrix, &self.similarity) {
            (Some(matrix), None) => matrix[row][column].approx(),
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

    /// The image that a measured symmetry takes furthest off the curve, and the nearest point of
    /// the curve.
    pub(crate) fn departure(&self) -> Option<[DVec3; 2]> {
        self.departure
    }

    /// Whether the entry's piece is mapped to itself, or the entry has no piece.
    pub(crate) fn keeps_piece(&self) -> bool {
        !self.leaves_piece
    }
}

/// A map of θ, as a map of the user's parameter, which is θ over each curve's frequency.
fn without_frequencies(image: Expr, [from, to]: [Option<Expr>; 2]) -> Expr {
    let theta = Expr::Symbol(Symbol::Theta);
    if let Some(frequency) = to.as_ref().filter(|_| from == to && image.is_linear_in(Symbol::Theta))
    {
        let terms = if let Expr::Sum(terms) = image { terms } else { vec![image] };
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
