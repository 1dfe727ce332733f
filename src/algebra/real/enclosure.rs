//! A real number that is known by intervals as narrow as anyone asks for.

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::ball::{Ball, with_enough_bits};

/// A number that may be 0 is refined until so many bits after the point are known.
const UNDECIDED_BITS: u64 = 1 << 14;

/// An interval around the number at a working precision, or `None` if that precision is too low.
type Compute = Box<dyn Fn(u64) -> Option<Ball> + Send + Sync>;

pub(super) struct Enclosure {
    /// The ball of the highest precision so far.
    best: Mutex<Option<Ball>>,
    compute: AssertUnwindSafe<Compute>,
    /// False if the number is proved not to be 0.
    pub(super) may_vanish: bool,
}

impl Enclosure {
    pub(super) fn new(known: Option<Ball>, may_vanish: bool, compute: Compute) -> Self {
        Self { best: Mutex::new(known), compute: AssertUnwindSafe(compute), may_vanish }
    }

    fn best(&self) -> MutexGuard<'_, Option<Ball>> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// An interval with `bits` after the point. Its radius tends to 0 as they grow.
    pub(super) fn ball(&self, bits: u64) -> Ball {
        if let Some(best) = self.best().as_ref().filter(|best| best.bits >= bits) {
            return best.with_bits(bits);
        }
        let found = with_enough_bits(|more| (self.compute)(more.max(bits)));
        let wanted = found.with_bits(bits);
        *self.best() = Some(found);
        wanted
    }

    /// An interval that fixes the leading bits, unless the number cannot be told from 0.
    pub(super) fn good_ball(&self) -> Option<Ball> {
        let known = self.best().clone().filter(Ball::is_good);
        known.or_else(|| {
            with_enough_bits(|bits| {
                let ball = self.ball(bits);
                if self.may_vanish && ball.sign().is_none() && ball.is_within(UNDECIDED_BITS) {
                    return Some(None);
                }
                ball.is_good().then_some(Some(ball))
            })
        })
    }
}

impl fmt::Debug for Enclosure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Enclosure").field(&self.best().as_ref().map(Ball::to_f64)).finish()
    }
}
