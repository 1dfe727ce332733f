//! Floating-point values of exact polynomials, safe from overflow and cancellation.

mod polynomial;
mod refine;
mod wide;

pub(super) use polynomial::FloatPoly;
pub(super) use refine::refine;
pub(super) use wide::WideFloat;

/// A chord shorter than this share of its distance from the origin shows rounding, not direction.
pub(super) const NOISE: f64 = 1e-8;

/// The first of the items that cost least.
pub(crate) fn least_by<T>(
    items: impl IntoIterator<Item = T>,
    cost: impl Fn(&T) -> f64,
) -> Option<T> {
    let costed = items.into_iter().map(|item| (cost(&item), item));
    costed.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, item)| item)
}

/// The items from the cheapest to the dearest. Those of equal cost keep their order.
pub(crate) fn sorted_by<T: Copy>(items: &[T], cost: impl Fn(&T) -> f64) -> Vec<T> {
    let order = sorted_indices(items.iter().map(cost).zip(0..).collect());
    order.into_iter().map(|(_, index)| items[index]).collect()
}

/// This is not generic, since a sort is a large piece of code to compile once for each caller.
fn sorted_indices(mut costs: Vec<(f64, usize)>) -> Vec<(f64, usize)> {
    costs.sort_by(|a, b| a.0.total_cmp(&b.0));
    costs
}
