//! The clock of a symmetry that plays.

use std::time::{Duration, Instant};

/// How long a symmetry takes to play.
const LENGTH: Duration = Duration::from_secs(3);

#[derive(Clone, Copy, Default)]
pub(in crate::tui) enum Playback {
    #[default]
    Stopped,
    /// `last_tick` is absent until there is a figure to play in.
    Running {
        phase: f64,
        last_tick: Option<Instant>,
    },
    Paused {
        phase: f64,
    },
}

impl Playback {
    pub(super) fn play_or_pause(&mut self) {
        *self = match *self {
            Self::Stopped => Self::Running { phase: 0.0, last_tick: None },
            Self::Running { phase, .. } => Self::Paused { phase },
            Self::Paused { phase } => Self::Running { phase, last_tick: None },
        };
    }

    /// Moves on to the time `now`, and stops at the end.
    pub(in crate::tui) fn tick(&mut self, now: Instant) {
        if let Self::Running { phase, last_tick } = self {
            let passed = now.saturating_duration_since(last_tick.replace(now).unwrap_or(now));
            *phase += passed.div_duration_f64(LENGTH);
            if *phase > 1.0 {
                *self = Self::Stopped;
            }
        }
    }

    /// How far it has come, from 0 to 1.
    pub(in crate::tui) fn phase(self) -> Option<f64> {
        match self {
            Self::Stopped => None,
            Self::Running { phase, .. } | Self::Paused { phase } => Some(phase),
        }
    }

    pub(in crate::tui) fn is_running(self) -> bool {
        matches!(self, Self::Running { .. })
    }
}
