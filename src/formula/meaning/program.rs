//! A text as a small program, and which of its parts is the curve.

use super::interpreter::{Binding, Interpreter};
use super::object::Object;
use super::plots::{RADII, several_curves};
use super::statements::flatten;
use super::values::check_commas;
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::recipe::{PointKeys, PolygonKind};
use crate::formula::syntax::{Node, Syntax};
use crate::formula::term::Term;
use crate::formula::token::Name;
use crate::formula::vocabulary::{AXIS_NAMES, is_axis};

const EXAMPLE: &str = "give them with commas between, as in `t, t^2, t^3`";

/// A definition that nothing else uses. It is the curve, or part of it, or a mistake.
pub(super) struct Unused {
    index: usize,
    pub(super) name: Name,
    pub(super) span: Span,
    pub(super) object: Object,
}

impl Unused {
    fn refusal(&self) -> Fault {
        let message = format!("{} is defined but is no part of the curve", quoted(&self.name));
        let help = match self.object.varies() {
            false => "remove it; weights go as in `bezier(points, weights)`",
            true if is_axis(&self.name) || self.object.is_list() => "give one curve at a time",
            true => "did you mean `z`? If not, remove it",
        };
        Fault::new(self.span, message, help)
    }
}

pub(super) fn refuse_any(unused: Option<&Unused>) -> Result<(), Fault> {
    unused.map_or(Ok(()), |def| Err(def.refusal()))
}

impl Interpreter<'_> {
    /// The curve of a text: what it plots, or else lists, or else defines.
    pub(super) fn program(&mut self, text: &Node) -> Result<Object, Fault> {
        let Syntax::Group(sequence) = &text.syntax else { return self.value(text) };
        let mut items = Vec::new();
        sequence.items.iter().try_for_each(|item| flatten(item, &mut items))?;
        let (statements, mut shown): (Vec<_>, Vec<_>) =
            items.into_iter().partition(|item| item.is_statement());
        self.execute_all(&statements)?;
        let is_plot = shown.iter().any(|item| item.is_plot());
        let curve = if is_plot {
            // A name on a line of its own only prints its value.
            shown.retain(|item| item.as_name().is_none_or(|name| self.definition(name).is_none()));
            shown
                .get(1)
                .map_or_else(|| self.value(shown[0]), |second| Err(several_curves(second.span)))?
        } else if shown.is_empty() {
            return self.defined_curve(text.span);
        } else {
            self.take_range(&mut shown, false)?;
            let curve = self.listed(&shown, text.span)?;
            check_commas(sequence, &curve).map(|()| curve)?
        };
        // Beside control points, any number may be a degree or a weight.
        let has_points = curve.is_table() || self.polygon.is_some();
        let may_be_more = !is_plot && (curve.items().len() == 2 || !curve.varies());
        if has_points || may_be_more {
            let is_missed = |def: &&Unused| match def.object.varies() {
                true => may_be_more,
                false => has_points || def.object.is_list() && !curve.varies(),
            };
            refuse_any(self.unused()?.iter().find(is_missed))?;
        }
        Ok(curve)
    }

    /// The text's own definitions that nothing uses, in their order.
    fn unused(&mut self) -> Result<Vec<Unused>, Fault> {
        let mut unused = Vec::new();
        // Applying a function shows what it uses, so one may turn out to be used by a later one.
        for index in (self.let_definitions..self.definitions.len()).rev() {
            let defined = &self.definitions[index];
            let has_value = match &defined.binding {
                Binding::Function(function) => function.parameters.len() <= 1,
                Binding::Object(_) => true,
            };
            if !defined.is_used && has_value {
                let (name, span) = (defined.name.clone(), defined.span);
                unused.push(Unused { index, object: self.name(&name, span)?, name, span });
                self.definitions[index].is_used = false;
            }
        }
        unused.retain(|def| !self.definitions[def.index].is_used);
        unused.reverse();
        Ok(unused)
    }

    fn defined_curve(&mut self, span: Span) -> Result<Object, Fault> {
        let unused = self.unused()?;
        let varying = unused.iter().filter(|def| def.object.varies());
        let (lists, scalars): (Vec<_>, Vec<_>) = varying.partition(|def| def.object.is_list());
        if let [list, others @ ..] = &lists[..] {
            let is_plane = list.object.items().len() == 2;
            let missed = scalars.iter().find(|def| is_plane || is_axis(&def.name));
            return match (others.first(), missed) {
                (Some(second), _) => Err(several_curves(second.span)),
                (_, Some(_)) if is_axis(&list.name) => {
                    list.object.clone().into_scalar().map(Object::Scalar)
                }
                (_, Some(missed)) => Err(missed.refusal()),
                _ => Ok(list.object.clone()),
            };
        }
        if let [only] = &scalars[..]
            && self.is_complex(&only.object)
        {
            return Ok(only.object.clone());
        }
        let Some(axes) = self.axis_names(span)? else {
            if scalars.is_empty() && unused.iter().any(|def| def.object.is_list()) {
                return self.control_points(&unused, span);
            }
            return self.defined_polar(&unused, span);
        };
        let last = self.definitions.iter().rposition(|defined| axes.contains(&defined.name));
        let may_be_coordinate = |def: &&&Unused| axes.len() == 2 || Some(def.index) > last;
        let mut others = scalars.iter().filter(|def| !axes.contains(&def.name));
        refuse_any(others.find(may_be_coordinate).copied())?;
        let coordinates = axes.iter().map(|name| {
            let span = self.definition(name).map_or(span, |defined| defined.span);
            self.name(name, span)?.into_scalar().map(Object::Scalar)
        });
        Ok(Object::list(coordinates.collect::<Result<_, _>>()?, span))
    }

    /// The curve `r = …`. Its angle is the parameter, unless the text defines one.
    fn defined_polar(&mut self, unused: &[Unused], span: Span) -> Result<Object, Fault> {
        let is_radius = |def: &&Unused| RADII.contains(&&*def.name);
        let Some(radius) = unused.iter().rfind(is_radius) else {
            return Err(Fault::new(
                span,
                "two or three coordinates are needed, and there are none",
                EXAMPLE,
            ));
        };
        let defined = ["theta", "phi"].map(Name::from).into_iter();
        let defined = Vec::from_iter(defined.filter(|name| self.definition(name).is_some()));
        let angles = defined
            .iter()
            .map(|name| self.name(name, radius.span))
            .collect::<Result<Vec<_>, _>>()?;
        let angle = defined.iter().zip(angles).find(|(_, angle)| angle.varies());
        let is_part = |def: &Unused| {
            def.index == radius.index || angle.as_ref().is_some_and(|angle| *angle.0 == def.name)
        };
        refuse_any(unused.iter().find(|def| def.object.varies() && !is_part(def)))?;
        let radius = self.name(&radius.name, radius.span)?;
        self.polar(radius, angle.map(|(_, angle)| angle))
    }

    /// The names of x, y and perhaps z. One of them may be the parameter, as in `y = x^2`.
    fn axis_names(&self, span: Span) -> Result<Option<Vec<Name>>, Fault> {
        let defined = |axis: &str| {
            let mut names = self.definitions.iter().map(|defined| &defined.name);
            names.rfind(|name| name.eq_ignore_ascii_case(axis)).cloned()
        };
        let count = |family: &&[&str; 3]| family.iter().filter_map(|axis| defined(axis)).count();
        let Some(family) =
            AXIS_NAMES.iter().rev().max_by_key(count).filter(|family| count(family) > 0)
        else {
            return Ok(None);
        };
        let names = family.map(|axis| {
            defined(axis).or_else(|| self.unknowns.is_variable(axis).then(|| axis.into()))
        });
        match names[..2].iter().position(Option::is_none).map(|missing| family[missing]) {
            Some(axis) => {
                Err(Fault::new(span, format!("{axis} is missing"), format!("add `{axis} = ...`")))
            }
            None => Ok(Some(names.into_iter().flatten().collect())),
        }
    }

    /// Whether a curve of this one formula is complex.
    fn is_complex(&self, formula: &Object) -> bool {
        !formula.is_list() && formula.varies() && !self.imaginary_unit(true).is_empty()
    }

    /// The formulas of a curve, as [`Model::coordinates`](crate::formula::term::Model) holds them.
    /// A list of points stands for their Bézier curve.
    pub(super) fn coordinates(&mut self, curve: Object) -> Result<Vec<Term>, Fault> {
        let items = curve.items();
        match items.len() {
            2.. if items.iter().all(Object::is_list) && curve.varies() => {
                Err(several_curves(items[1].span()))
            }
            2.. if items.iter().all(Object::is_list) => {
                self.of_points(&PointKeys::new(PolygonKind::Bezier, curve))?.scalars()
            }
            0 if self.polygon.is_some() => Ok(Vec::new()),
            // One formula must turn out to be complex.
            1 if self.is_complex(&curve) => curve.scalars(),
            2 | 3 => curve.scalars(),
            count => Err(wrong_count(count, items.get(3).map_or(curve.span(), Object::span))),
        }
    }
}

pub(super) fn wrong_count(count: usize, span: Span) -> Fault {
    Fault::new(span, format!("two or three coordinates are needed, not {count}"), EXAMPLE)
}
