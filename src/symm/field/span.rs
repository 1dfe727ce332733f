//! A proper curve over the constants, with the flat that it spans.

use std::array::from_fn;
use std::sync::OnceLock;

use super::forms::{FieldForm, power_of_t};
use super::linear::independent;
use crate::algebra::linear::{Vector, cross, dot};
use crate::algebra::{Constant, ConstantPoly, Polynomial};
use crate::curve::FieldCurve;
use crate::symm::vectors::{axes, numbers};
use crate::symm::{Plane, Shape};

/// The place of W among the forms.
pub(super) const W: usize = 3;

#[derive(Debug)]
pub(in crate::symm) struct SpannedCurve {
    pub(in crate::symm) curve: FieldCurve,
    /// The places of forms that span all four, with that of W last.
    pub(super) rows: Vec<usize>,
    real_forms: OnceLock<Vec<FieldForm>>,
}

impl SpannedCurve {
    pub(in crate::symm) fn new(curve: FieldCurve) -> Self {
        let order = [W, 0, 1, 2];
        let forms = order.iter().map(|&row| curve.forms()[row].coeffs().to_vec());
        let mut rows: Vec<_> =
            independent(forms, 4).into_iter().map(|place| order[place]).collect();
        rows.sort_unstable();
        Self { curve, rows, real_forms: OnceLock::new() }
    }

    /// The degree of the algebraic curve.
    pub(in crate::symm) fn degree(&self) -> usize {
        self.curve.forms()[W].degree()
    }

    pub(in crate::symm) fn dimension(&self) -> usize {
        self.rows.len() - 1
    }

    /// X, Y, Z and W as real forms in t.
    pub(super) fn real_forms(&self) -> &[FieldForm] {
        self.real_forms.get_or_init(|| self.curve.chart().in_t(self.curve.forms()))
    }

    /// The coefficients of the highest power of t that W has.
    fn top(&self) -> [&Constant; 4] {
        let forms = self.real_forms();
        let power = ConstantPoly::from(forms[W].clone()).degree();
        from_fn(|row| &forms[row].coeffs()[power])
    }

    /// A point of the flat.
    fn base_point(&self) -> Vector<Constant> {
        let top = self.top();
        from_fn(|axis| top[axis].over(top[W]).expect("a leading coefficient is not 0"))
    }

    /// Real directions that span the flat.
    pub(super) fn directions(&self) -> Vec<Vector<Constant>> {
        let (forms, top) = (self.real_forms(), self.top());
        let direction = |power: usize| -> Vector<Constant> {
            from_fn(|i| {
                &(&forms[i].coeffs()[power] * top[W]) - &(top[i] * &forms[W].coeffs()[power])
            })
        };
        let all = (0..=self.degree()).map(|power| direction(power).to_vec());
        independent(all, self.dimension()).into_iter().map(direction).collect()
    }

    /// Real directions at right angles to the flat and to each other.
    pub(super) fn normals(&self) -> Vec<Vector<Constant>> {
        let axes = axes(Constant::integer);
        let short = |vector: Vector<Constant>| {
            let cleared = Constant::cleared(&vector);
            from_fn(|axis| cleared[axis].clone())
        };
        if self.dimension() == 3 {
            return Vec::new();
        }
        match &self.directions()[..] {
            [first, second] => vec![short(cross(first, second))],
            [only] => {
                let mut across = axes.iter().map(|axis| cross(only, axis));
                let first = across.find(|normal| !normal.iter().all(Constant::is_zero));
                let first = short(first.expect("the direction is not 0"));
                vec![short(cross(only, &first)), first]
            }
            _ => axes.into(),
        }
    }

    pub(in crate::symm) fn plane(&self) -> Option<Plane> {
        let [normal] = &self.normals()[..] else { return None };
        Some(Plane::through(&self.base_point(), normal))
    }

    /// The shape of a point, a line or a circle.
    pub(super) fn degenerate_shape(&self) -> Option<Shape> {
        match (self.dimension(), self.degree()) {
            (0, _) => Some(Shape::Point { at: numbers(&self.base_point()) }),
            (1, _) => Some(Shape::line(&self.base_point(), &self.directions()[0])),
            (_, 2) => self.circle(),
            _ => None,
        }
    }

    /// A conic is a circle exactly when its two points at infinity are isotropic.
    fn circle(&self) -> Option<Shape> {
        let [x, y, z, w] = self.curve.forms();
        let norm = &(&x.squared() + &y.squared()) + &z.squared();
        let multiples = [0, 1, 2].map(|power| (w * &power_of_t(power, 2)).coeffs().to_vec());
        if independent(multiples.into_iter().chain([norm.coeffs().to_vec()]), 4).len() == 4 {
            return None;
        }
        // The apolar pairing with W takes the mean over the circle.
        let mean = |form: &FieldForm| {
            let (f, w) = (form.coeffs(), w.coeffs());
            &(&(&f[0] * &w[2]) + &(&f[2] * &w[0])).scale(2, 1) - &(&f[1] * &w[1])
        };
        let centre = [x, y, z].map(|form| mean(form).over(&mean(w)).expect("the two poles differ"));
        let on_circle = self.base_point();
        let radius: Vector<Constant> = from_fn(|axis| &on_circle[axis] - &centre[axis]);
        let radius = dot(&radius, &radius).root(2).to_number();
        Some(Shape::Circle { centre: numbers(&centre), radius, axis: self.plane()?.normal })
    }
}
