//! Writing the symmetries out, each with the points that it fixes.

use std::array::from_fn;

use super::matrices::{Matrices, Matrix4, written};
use super::phi::phis;
use super::search::SearchOverField;
use super::span::W;
use super::turns::FieldTurns;
use super::vectors::{nearest_on_line, numbers, tidy_direction};
use crate::algebra::linear::{Vector, cross};
use crate::algebra::{Constant, Number};
use crate::group::{Geometry, Kind, PointGroup};
use crate::symm::symmetry::turn_of;
use crate::symm::{Map, Symmetry};

/// The axis that all symmetries of order 3 or more share.
struct MainAxis {
    centre: Vector<Number>,
    nearest: Vector<Number>,
    direction: Vector<Number>,
}

impl SearchOverField {
    pub(in crate::symm) fn symmetries(&self, group: PointGroup) -> Vec<Symmetry> {
        let (all, one) = (self.turns(Geometry::Euclidean), Constant::integer(1));
        let axis = MainAxis::of(&all[0]);
        let mut phis = phis(all, [&self.curve; 2], self.t0).into_iter();
        let mut symmetries = Vec::new();
        for turns in all {
            let matrices = Matrices::of(turns, [&self.curve; 2]);
            for (index, phi) in (0..turns.count).zip(&mut phis) {
                for matrix in matrices.similarities(&turns.factor(index), &one) {
                    let map = Map { phi: phi.clone(), similarity: written(&matrix, &one) };
                    symmetries.push(classify(map, &matrix, group, axis.as_ref()));
                }
            }
        }
        symmetries
    }
}

fn classify(map: Map, matrix: &Matrix4, group: PointGroup, axis: Option<&MainAxis>) -> Symmetry {
    let det = map.similarity.det;
    let close = map.similarity.q.each_ref().map(|row| row.each_ref().map(Number::approx));
    let turn = turn_of(&close, det, axis.map(|own| &own.direction), group.order());
    // An involution takes the origin to b, so it fixes b/2.
    let midpoint = || Some(numbers(&from_fn(|row| matrix[row][W].scale(1, 2))));
    let (point, direction) = match Kind::of(det, turn) {
        Kind::Identity => (None, None),
        Kind::Inversion => (midpoint(), None),
        Kind::HalfTurn | Kind::Reflection => {
            // Q + det·I is twice the projection on the axis or normal, up to sign.
            let size = |axis: usize| close[axis][axis] * f64::from(det);
            let longest = (0..3).max_by(|&a, &b| size(a).total_cmp(&size(b))).unwrap_or(0);
            let shift = |row: usize| Constant::integer(if row == longest { det } else { 0 });
            (midpoint(), Some(tidy_direction(&from_fn(|row| &matrix[row][longest] + &shift(row)))))
        }
        Kind::Rotation => axis.map(|own| (own.nearest.clone(), own.direction.clone())).unzip(),
        Kind::RotatoryReflection => {
            axis.map(|own| (own.centre.clone(), own.direction.clone())).unzip()
        }
    };
    Symmetry::new(map, turn, point, direction)
}

impl MainAxis {
    fn of(turns: &FieldTurns) -> Option<Self> {
        let expansion = &turns.source;
        // An eigenvector with an eigenvalue that is not real spans the plane of rotation.
        let turning = expansion
            .directions()
            .find(|&power| 2 * expansion.exponent(power) % turns.count as i64 != 0)?;
        let vector = expansion.direction(turning);
        let direction = cross(&from_fn(|i| vector[i].real()), &from_fn(|i| vector[i].imaginary()));
        let fixed =
            |axis: usize| expansion.vectors[expansion.origin][axis].over(expansion.weight(expansion.origin));
        let centre = [fixed(0)?, fixed(1)?, fixed(2)?].map(|entry| entry.real());
        Some(Self {
            nearest: numbers(&nearest_on_line(&centre, &direction)),
            centre: numbers(&centre),
            direction: tidy_direction(&direction),
        })
    }
}
