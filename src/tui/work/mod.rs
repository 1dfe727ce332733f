//! Background work: the machinery, and the jobs that are more than a call.

pub(super) mod chores;
mod derived;
mod lane;
mod subject;
pub(super) mod sweep;
pub(super) mod tracer;

pub(super) use derived::{Derived, Shared};
pub(super) use lane::{Lane, News, Outbox, Waker, contain};
pub(super) use subject::{Class, Finding, Pair, Subject};
