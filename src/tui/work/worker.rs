//! A worker thread that runs one job at a time, where a new job replaces the old.

use std::any::Any;
use std::marker::PhantomData;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::thread;

use crate::algebra::{Cancel, STACK_BYTES, panic_message};
use crate::tui::events::Event;

/// Tells the interface that some worker has news. At most one such event is under way.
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

/// Messages travel in boxes, since a channel is a large piece of code to compile for each type.
type Boxed = Box<dyn Any + Send>;
/// Work that is given a function for sending its messages.
type Work = Box<dyn FnOnce(&dyn Fn(Boxed)) + Send>;
type Job = Box<dyn FnOnce() + Send>;

/// Each job has a channel of its own, so that news of a replaced job can never be read.
struct Running {
    cancel: Cancel,
    news: Receiver<News<Boxed>>,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.cancel.cancel();
    }
}

/// A thread that is spawned for its first job.
struct JobThread {
    name: &'static str,
    waker: Waker,
    jobs: Option<Sender<Job>>,
}

impl JobThread {
    fn run(&mut self, work: Work) -> Running {
        let (cancel, (sender, news)) = (Cancel::new(), mpsc::channel());
        let running = Running { cancel: cancel.clone(), news };
        let (outbox, waker) = (sender.clone(), self.waker.clone());
        let job = Box::new(move || {
            if cancel.is_cancelled() {
                return;
            }
            let send = |message| _ = outbox.send(Ok(message)).inspect(|()| waker.wake());
            if let Err(error) = catch_panic(|| cancel.run(|| work(&send))) {
                let _ = outbox.send(Err(error));
            }
            // The closed channel is what says that the job is over.
            drop(outbox);
            waker.wake();
        });
        match self.queue() {
            Ok(jobs) => _ = jobs.send(job),
            Err(error) => _ = sender.send(Err(format!("cannot start a thread: {error}"))),
        }
        drop(sender);
        self.waker.wake();
        running
    }

    fn queue(&mut self) -> std::io::Result<Sender<Job>> {
        if let Some(queue) = &self.jobs {
            return Ok(queue.clone());
        }
        let (queue, jobs) = mpsc::channel::<Job>();
        let builder = thread::Builder::new().name(self.name.into()).stack_size(STACK_BYTES);
        builder.spawn(move || jobs.into_iter().for_each(|job| job()))?;
        Ok(self.jobs.insert(queue).clone())
    }
}

/// Runs jobs that send messages of the type `M`.
pub(in crate::tui) struct Worker<M> {
    thread: JobThread,
    running: Option<Running>,
    message: PhantomData<M>,
}

impl<M: Send + 'static> Worker<M> {
    pub(in crate::tui) fn new(name: &'static str, waker: &Waker) -> Self {
        let thread = JobThread { name, waker: waker.clone(), jobs: None };
        Self { thread, running: None, message: PhantomData }
    }

    /// Cancels the current job and runs `work` instead, which is given a function for sending its
    /// messages. A job that is replaced before its turn never runs.
    pub(in crate::tui) fn start(&mut self, work: impl FnOnce(&dyn Fn(M)) + Send + 'static) {
        self.stop();
        let work: Work = Box::new(|send| work(&|message| send(Box::new(message))));
        self.running = Some(self.thread.run(work));
    }

    pub(in crate::tui) fn stop(&mut self) {
        self.running = None;
    }

    /// The next piece of news, if some has come.
    pub(in crate::tui) fn poll(&mut self) -> Option<News<M>> {
        let received = self.running.as_ref()?.news.try_recv();
        self.running.take_if(|_| matches!(received, Err(TryRecvError::Disconnected)));
        received.ok().map(Self::unboxed)
    }

    /// Blocks for the next piece of news; `None` once the job is over.
    pub(in crate::tui) fn wait(&mut self) -> Option<News<M>> {
        self.running.as_ref()?.news.recv().ok().map(Self::unboxed)
    }

    /// Whether a job runs, or has news that was not polled yet.
    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.running.is_some()
    }

    fn unboxed(news: News<Boxed>) -> News<M> {
        Ok(*news?.downcast().expect("`start` lets a job send no other type"))
    }
}

/// Runs `work`, and turns its panic into a message. Put it outside `Cancel::run`, whose own
/// unwinding must not be caught.
pub(in crate::tui) fn catch_panic<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    let outcome = catch_unwind(AssertUnwindSafe(work));
    outcome.map_err(|payload| format!("internal error: {}", panic_message(&*payload)))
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
        worker.start(|send| send(7));
        assert_eq!(worker.wait(), Some(Ok(7)));
        assert_eq!(worker.wait(), None);
    }

    #[test]
    fn of_many_replaced_jobs_only_the_last_runs() {
        let mut worker = worker();
        let (release, held) = mpsc::channel::<()>();
        worker.start(move |send| {
            send(0);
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
        worker.start(|send| {
            loop {
                send(1);
                checkpoint();
                thread::yield_now();
            }
        });
        assert_eq!(worker.wait(), Some(Ok(1)));
        worker.start(|send| send(2));
        assert_eq!(worker.wait(), Some(Ok(2)));
    }
}
