//! Background work: the machinery, and the jobs that are more than a call.

mod analysed;
mod derived;
pub(super) mod step_job;
pub(super) mod sweep;
mod watcher;
mod worker;

pub(super) use analysed::{AnalysedCurve, ComparedPair, Status};
pub(super) use derived::{Derived, Shared};
pub(super) use watcher::{FileChanges, FileWatch};
pub(super) use worker::{News, Waker, Worker, catch_panic};
