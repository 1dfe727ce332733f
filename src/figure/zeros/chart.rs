//! A zero set as a chart, with its captions and its legend.

use glam::DVec2;

use super::{Branch, Contours, Owner, SignedPart, Signs, Window, ZeroSet};
use crate::figure::draw::{Caption, Chart, Drawing, MarkerShape, Role};
use crate::figure::numeric::least_by;
use crate::report::subscript;
use crate::symm::Sign;

/// With more branches than this in a chart, no caption could be told from its neighbour's.
const MOST_CAPTIONS: usize = 24;
/// The formulas themselves are the captions if none is wider than this share of the chart, and if
/// together they are no wider than the chart. Otherwise the names of the maps are.
const WIDEST_FORMULA: f64 = 0.45;

/// What a chart shows of a zero set.
#[derive(Clone, Copy)]
pub(crate) struct ZeroSetView<'a> {
    /// The contours may have been traced for another window.
    pub(crate) contours: &'a Contours,
    pub(crate) window: &'a Window,
    pub(crate) signs: Signs,
    /// The index of the symmetry whose branch stands out.
    pub(crate) selected: Option<usize>,
}

/// The name of the map of the symmetry with this index.
pub(crate) fn map_name(index: usize) -> String {
    format!("φ{}", subscript(index + 1))
}

impl ZeroSet {
    /// The chart, with ticks at least `spacing` apart. `width_of` measures a text on the canvas.
    pub(crate) fn draw(
        &self,
        view: ZeroSetView,
        size: DVec2,
        spacing: DVec2,
        width_of: &dyn Fn(&str) -> f64,
    ) -> Chart {
        let mut drawing = Drawing::new(size);
        let branches: Vec<_> = self.parts(view.signs).flat_map(|part| &part.branches).collect();
        let selected = (view.selected)
            .and_then(|index| branches.iter().position(|branch| self.is_branch_of(index, branch)));
        self.parts(view.signs).for_each(|part| part.draw(&mut drawing, view));
        // The selected branch is painted last, but its caption has the first choice of a place.
        let others = (0..branches.len()).filter(|&index| Some(index) != selected);
        let order: Vec<_> = others.chain(selected).map(|index| (index, branches[index])).collect();
        for &(index, branch) in &order {
            let role = if Some(index) == selected { Role::Selected } else { branch.role };
            for arc in branch.rounded.arcs(view.window, size) {
                drawing.stroke_branch(role, Some(index), &arc);
            }
        }
        let captioned = (order.into_iter().rev())
            .filter(|&(index, _)| branches.len() <= MOST_CAPTIONS || Some(index) == selected);
        drawing.captions = self.captions(captioned.collect(), |text| width_of(text) / size.x);
        self.explain(&mut drawing, view.signs);
        let [t, s] = self.letters();
        let ruler = |axis: usize, name| view.window.ruler(name, axis, spacing[axis] / size[axis]);
        let mut horizontal = ruler(0, &t);
        let fits = |equation: &&String| width_of(equation) < size.x / 2.0;
        if let Some(equation) =
            self.substitution.as_ref().filter(fits).filter(|_| horizontal.title == t)
        {
            horizontal.title.clone_from(equation);
        }
        Chart { drawing, horizontal, vertical: ruler(1, &s) }
    }

    /// Whether a branch is that of the symmetry with this index. No branch counts as a symmetry's
    /// until the steps have accepted it, so that step mode gives nothing away.
    fn is_branch_of(&self, index: usize, branch: &Branch) -> bool {
        self.symmetries.get(index).is_some_and(|&(sign, map)| {
            branch.role == Role::Accepted(sign) && branch.rounded.is_near(map)
        })
    }

    /// `share_of` gives the share of the chart's width that a text takes.
    fn captions(
        &self,
        branches: Vec<(usize, &Branch)>,
        share_of: impl Fn(&str) -> f64,
    ) -> Vec<Caption> {
        let [_, s] = self.letters();
        let formulas: Vec<_> = branches.iter().map(|(_, b)| self.style.mobius(&b.exact)).collect();
        let shares = || formulas.iter().map(|formula| share_of(&format!("{s} = {formula}")));
        let all_fit = shares().sum::<f64>() < 1.0 && shares().all(|share| share < WIDEST_FORMULA);
        let caption = |(&(branch, own), formula): (&(usize, &Branch), &String)| {
            let symmetry = (0..self.symmetries.len()).find(|&i| self.is_branch_of(i, own));
            match symmetry.filter(|_| !all_fit) {
                Some(index) => {
                    let definition = Some((index, format!("{} = {formula}", map_name(index))));
                    Caption { branch, text: map_name(index), definition }
                }
                None => Caption { branch, text: format!("{s} = {formula}"), definition: None },
            }
        };
        branches.iter().zip(&formulas).map(caption).collect()
    }

    fn explain(&self, drawing: &mut Drawing, signs: Signs) {
        drawing.explain(Role::Selected, None, "selected");
        for sign in self.parts(signs).map(|part| part.sign) {
            let meaning = match (self.owner, sign) {
                (Owner::SpaceCurve, Sign::Plus) => "direct symmetry",
                (Owner::SpaceCurve, Sign::Minus) => "opposite symmetry",
                (Owner::PlaneCurve | Owner::Maps, _) => "symmetry",
                (Owner::Polynomial, _) => "Möbius-like factor",
            };
            drawing.explain(Role::Accepted(sign), None, meaning);
        }
        for sign in self.parts(signs).map(|part| part.sign) {
            let is_shared = self.has_two_signs() && signs == Signs::Both;
            let owner =
                if is_shared { format!(" in {}", self.name(sign.into())) } else { "".into() };
            drawing.explain(Role::Unknown(sign), None, &self.equation(sign));
            drawing.explain(Role::Candidate(sign), None, &format!("candidate{owner}"));
            drawing.explain(Role::Rejected(sign), None, &format!("rejected{owner}"));
            drawing.explain(Role::Other(sign), None, &format!("not Möbius{owner}"));
        }
        let mut values: Vec<_> = self.parts(signs).filter_map(|part| part.t0).collect();
        values.dedup();
        let values: Vec<_> = values.iter().map(|t0| t0.to_string().replace('-', "−")).collect();
        let [t, _] = self.letters();
        drawing.explain(Role::Abscissa, None, &format!("{t} = {t}₀ = {}", values.join(", ")));
        drawing.explain(Role::Root, Some(MarkerShape::Dot), "root ξ");
        drawing.explain(Role::Root, Some(MarkerShape::Cross), "rejected root");
        let is_factored = self.parts(signs).all(|part| part.is_factored);
        let other = if is_factored { "other root" } else { "root of g" };
        drawing.explain(Role::Root, Some(MarkerShape::Ring), other);
    }
}

impl SignedPart {
    /// Draws the branches that are no Möbius maps, and the line t = t₀ with its roots.
    fn draw(&self, drawing: &mut Drawing, ZeroSetView { contours, window, .. }: ZeroSetView) {
        let size = drawing.size;
        let others = contours.0.iter().filter(|(sign, _)| *sign == self.sign).map(|(_, line)| line);
        let role = if self.is_factored { Role::Other(self.sign) } else { Role::Unknown(self.sign) };
        for line in others.clone() {
            drawing.stroke(role, line.iter().map(|&point| window.place(point, size)));
        }
        let Some(t0) = self.t0.map(|t0| t0 as f64) else { return };
        let on_line = |s: f64| window.place(DVec2::new(t0, s), size);
        drawing.stroke(Role::Abscissa, window.range(1).map(on_line));
        for &[from, to] in others.flat_map(|line| line.array_windows()) {
            if (from.x < t0) != (to.x < t0) {
                let s = from.y + (to.y - from.y) * (t0 - from.x) / (to.x - from.x);
                // A root that is known sits on its tick, which the traced one may just miss.
                let miss = |root: &f64| on_line(*root).distance(on_line(s));
                let known =
                    least_by(self.roots.iter().copied(), miss).filter(|root| miss(root) < 1.0);
                drawing.mark(Role::Root, MarkerShape::Ring, on_line(known.unwrap_or(s)));
            }
        }
        for branch in &self.branches {
            let is_rejected = matches!(branch.role, Role::Rejected(_));
            let shape = if is_rejected { MarkerShape::Cross } else { MarkerShape::Dot };
            drawing.mark(Role::Root, shape, on_line(branch.rounded.at(t0)));
        }
    }
}
