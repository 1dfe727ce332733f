//! Floating-point values of exact polynomials, safe from overflow and cancellation.

mod evaluator;
mod refine;
mod wide;

pub(super) use evaluator::Evaluator;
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
