//! A worker thread that runs one job at a time, where a new job replaces the old.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::thread;

use crate::algebra::Cancel;
use crate::tui::events::Event;

/// As much as the main thread has, so that what the command line can read, a worker can.
const STACK_BYTES: usize = 8 << 20;

/// Tells the interface that some worker has news. However fast news comes, one event is under way.
#[derive(Clone)]
pub(in crate::tui) struct Waker {
    events: Sender<Event>,
    under_way: Arc<AtomicBool>,
}

impl Waker {
    pub(in crate::tui) fn new(events: Sender<Event>) -> Self {
        Self { events, under_way: Arc::default() }
    }

    /// Call this before reading the workers: news that comes later sends a new event.
    pub(in crate::tui) fn rearm(&self) {
        self.under_way.store(false, Ordering::SeqCst);
    }

    pub(super) fn wake(&self) {
        if !self.under_way.swap(true, Ordering::SeqCst) {
            let _ = self.events.send(Event::Progress);
        }
    }
}

/// What a job sent, or why it broke off.
pub(in crate::tui) type News<M> = Result<M, String>;

/// A job's way back to the interface.
pub(in crate::tui) struct Outbox<M> {
    news: Sender<News<M>>,
    waker: Waker,
}

impl<M> Outbox<M> {
    pub(in crate::tui) fn send(&self, message: M) {
        if self.news.send(Ok(message)).is_ok() {
            self.waker.wake();
        }
    }
}

type Job = Box<dyn FnOnce() + Send>;

/// Each job has a channel of its own, so that news of a replaced job can never be read.
struct Running<M> {
    cancel: Cancel,
    news: Receiver<News<M>>,
}

impl<M> Drop for Running<M> {
    fn drop(&mut self) {
        self.cancel.cancel();
    }
}

pub(in crate::tui) struct Worker<M> {
    name: &'static str,
    waker: Waker,
    thread: Option<Sender<Job>>,
    running: Option<Running<M>>,
}

impl<M: Send + 'static> Worker<M> {
    pub(in crate::tui) fn new(name: &'static str, waker: &Waker) -> Self {
        Self { name, waker: waker.clone(), thread: None, running: None }
    }

    /// Cancels the current job and runs `work` instead. A job replaced before its turn never runs.
    pub(in crate::tui) fn start(&mut self, work: impl FnOnce(&Outbox<M>) + Send + 'static) {
        let cancel = Cancel::new();
        let (sender, news) = mpsc::channel();
        self.running = Some(Running { cancel: cancel.clone(), news });
        let outbox = Outbox { news: sender.clone(), waker: self.waker.clone() };
        let job = Box::new(move || {
            if cancel.is_cancelled() {
                return;
            }
            if let Err(message) = catch_panic(|| cancel.run(|| work(&outbox))) {
                let _ = outbox.news.send(Err(message));
            }
            // The closed channel is what says that the job is over.
            drop(outbox.news);
            outbox.waker.wake();
        });
        if let Err(error) = self.submit(job) {
            let _ = sender.send(Err(format!("cannot start a thread: {error}")));
        }
        drop(sender);
        self.waker.wake();
    }

    fn submit(&mut self, job: Job) -> std::io::Result<()> {
        if self.thread.is_none() {
            let (sender, jobs) = mpsc::channel::<Job>();
            let builder = thread::Builder::new().name(self.name.into()).stack_size(STACK_BYTES);
            builder.spawn(move || jobs.into_iter().for_each(|job| job()))?;
            self.thread = Some(sender);
        }
        if let Some(thread) = &self.thread {
            let _ = thread.send(job);
        }
        Ok(())
    }

    pub(in crate::tui) fn stop(&mut self) {
        self.running = None;
    }

    /// The next piece of news, if some has come.
    pub(in crate::tui) fn poll(&mut self) -> Option<News<M>> {
        match self.running.as_ref()?.news.try_recv() {
            Ok(news) => return Some(news),
            Err(TryRecvError::Disconnected) => self.running = None,
            Err(TryRecvError::Empty) => {}
        }
        None
    }

    /// Blocks for the next piece of news; `None` once the job is over.
    pub(in crate::tui) fn wait(&mut self) -> Option<News<M>> {
        self.running.as_ref()?.news.recv().ok()
    }

    /// Whether a job runs, or has news that was not polled yet.
    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.running.is_some()
    }
}

/// Runs `work`, and turns its panic into a message. Put it outside `Cancel::run`, whose own
/// unwinding must not be caught.
pub(in crate::tui) fn catch_panic<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|payload| describe_panic(payload.as_ref()))
}

fn describe_panic(payload: &(dyn Any + Send)) -> String {
    let literal = payload.downcast_ref::<&str>().copied();
    let message = literal.or_else(|| payload.downcast_ref::<String>().map(String::as_str));
    format!("internal error: {}", message.unwrap_or("a worker panicked"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::checkpoint;

    fn worker() -> Worker<u32> {
        Worker::new("test", &Waker::new(mpsc::channel().0))
    }

    #[test]
    fn a_panic_becomes_news_and_the_worker_lives_on() {
        let mut worker = worker();
        worker.start(|_| panic!("out of {}", "luck"));
        assert_eq!(worker.wait(), Some(Err("internal error: out of luck".to_owned())));
        worker.start(|outbox| outbox.send(7));
        assert_eq!(worker.wait(), Some(Ok(7)));
        assert_eq!(worker.wait(), None);
    }

    #[test]
    fn of_many_replaced_jobs_only_the_last_runs() {
        let mut worker = worker();
        let (release, held) = mpsc::channel::<()>();
        worker.start(move |outbox| {
            outbox.send(0);
            let _ = held.recv();
        });
        assert_eq!(worker.wait(), Some(Ok(0)));
        let (ran, record) = mpsc::channel();
        for number in 1..=100 {
            let ran = ran.clone();
            worker.start(move |_| ran.send(number).unwrap());
        }
        drop((release, ran));
        assert_eq!(record.iter().collect::<Vec<_>>(), [100]);
    }

    #[test]
    fn a_new_job_cancels_an_endless_one_and_hears_nothing_of_it() {
        let mut worker = worker();
        worker.start(|outbox| {
            loop {
                outbox.send(1);
                checkpoint();
                thread::yield_now();
            }
        });
        assert_eq!(worker.wait(), Some(Ok(1)));
        worker.start(|outbox| outbox.send(2));
        assert_eq!(worker.wait(), Some(Ok(2)));
    }
}
