//! Adaptive subdivision of a row of samples.

use crate::algebra::checkpoint;

/// Inserts `between(a, b)` between neighbours, and goes on in both halves while `is_rough` holds
/// for the three. Works level by level, so that stopping at about `limit` samples starves no part.
pub(crate) fn refine<S>(
    samples: Vec<S>,
    limit: usize,
    between: impl Fn(&S, &S) -> Option<S>,
    is_rough: impl Fn(&S, &S, &S) -> bool,
) -> Vec<S> {
    // Each flag says whether the interval that ends at its sample is still to be split.
    let mut row: Vec<(S, bool)> = samples.into_iter().map(|sample| (sample, true)).collect();
    while row.len() < limit && row.iter().any(|(_, open)| *open) {
        let mut finer: Vec<(S, bool)> = Vec::with_capacity(row.len());
        for (end, open) in row {
            let mut rough = false;
            if open
                && let Some((start, _)) = finer.last()
                && let Some(middle) = between(start, &end)
            {
                checkpoint();
                rough = is_rough(start, &middle, &end);
                finer.push((middle, rough));
            }
            finer.push((end, rough));
        }
        row = finer;
    }
    row.into_iter().map(|(sample, _)| sample).collect()
}
