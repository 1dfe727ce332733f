//! How soon the explorer answers a key and drops a cancelled job: `cargo bench --bench explorer`.
//!
//! It drives the real binary in a pseudo-terminal of 200×50. A time runs from writing the key until
//! this program has parsed the whole frame that answers it.

#[path = "../tests/terminal/driver.rs"]
#[expect(dead_code, reason = "only the tests look at the terminal's modes")]
mod driver;

use std::fmt::Write;
use std::path::Path;
use std::process::ExitCode;
use std::thread::sleep;
use std::time::{Duration, Instant};

use driver::{BINARY, PATIENCE, Terminal, command};
use num_bigint::BigUint;

const KEY_LIMIT: Duration = Duration::from_millis(50);
const CANCEL_LIMIT: Duration = Duration::from_millis(200);
const STEPS_LIMIT: Duration = Duration::from_secs(2);
const ROUNDS: u32 = 40;

const HIGH_DEGREE: usize = 500;
/// Enough that the work lasts to be caught in the act.
const HIGH_BITS: usize = 64;
const HUGE_BITS: usize = 2560;
const LIBRARY_SIZE: usize = 10_000;

/// A linear congruential generator with Knuth's MMIX constants: the same curves on every run.
struct Random(u64);

impl Random {
    fn integer(&mut self, bits: usize) -> BigUint {
        let mut word = || {
            self.0 = self
                .0
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1_442_695_040_888_963_407);
            (self.0 >> 32) as u32
        };
        BigUint::new((0..bits.div_ceil(32)).map(|_| word()).collect()) + 1u8
    }

    fn polynomial(&mut self, powers: impl Iterator<Item = usize>, bits: usize) -> String {
        powers
            .map(|power| format!("{}*t^{power}", self.integer(bits)))
            .collect::<Vec<_>>()
            .join(" + ")
    }

    /// A library entry. Odd over even coordinates give it a centre, which costs a proof.
    fn central_curve(&mut self, name: &str, degree: usize, bits: usize) -> String {
        let mut entry = format!("  - name: {name}\n");
        for axis in ["x", "y", "z"] {
            let [even, odd] =
                [0, 1].map(|first| self.polynomial((first..=degree).step_by(2), bits));
            writeln!(entry, "    {axis}: ({odd})/({even})").unwrap();
        }
        entry
    }
}

struct Measure {
    what: String,
    limit: Duration,
    times: Vec<Duration>,
}

impl Terminal {
    fn open(folder: &Path, library: String) -> Self {
        std::fs::write(folder.join("curves.yaml"), library).unwrap();
        let mut terminal = Self::run(command(BINARY, &["curves.yaml"], folder), 200, 50);
        terminal.wait_for("quit");
        terminal
    }

    fn time(&mut self, keys: &str, answer: impl Fn(&Self) -> bool) -> Duration {
        let start = Instant::now();
        self.press(keys);
        self.wait_until(answer);
        start.elapsed()
    }

    fn time_selecting(&mut self, keys: &str, name: &str) -> Duration {
        let header = format!(" {name} · ");
        self.time(keys, |terminal| {
            terminal.text().lines().next().is_some_and(|top| top.contains(&header))
        })
    }

    /// Without a `/proc`, the screen's spinners must do.
    fn is_working(&self) -> bool {
        let spinning = || {
            ["analys", "computing", "drawing", "finding"]
                .iter()
                .any(|word| self.text().contains(word))
        };
        self.thread_states().map_or_else(spinning, |states| states.contains(&'R'))
    }

    fn wait_until_idle(&mut self) {
        let deadline = Instant::now() + 5 * PATIENCE;
        while self.is_working() {
            assert!(Instant::now() < deadline, "the explorer never came to rest");
            sleep(Duration::from_millis(1));
            self.take_in_waiting_output();
        }
    }
}

/// Selects the large curve, and after a varying while presses two keys: one that opens the help,
/// and one that moves on to a small curve. A round counts only if the work was still going on.
fn during_high_degree(folder: &Path, measures: &mut Vec<Measure>) {
    let large = Random(1).central_curve("large", HIGH_DEGREE, HIGH_BITS);
    let mut terminal = Terminal::open(
        folder,
        format!("curves:\n  - {{name: small, curve: 't, t^2, t^3'}}\n{large}"),
    );
    terminal.wait_for("2 curves");
    for (tab, key, answer) in [
        ("Symmetries", "1", "half-turn about"),
        ("Steps", "2", "2 of 2 pass"),
        ("Zero set", "3", "direct symmetry"),
    ] {
        terminal.time(key, |terminal| terminal.text().contains(answer));
        let start = Instant::now();
        terminal.time_selecting("j", "large");
        terminal.wait_until_idle();
        let whole = start.elapsed();
        let (mut keys, mut cancels) = (Vec::new(), Vec::new());
        terminal.time_selecting("k", "small");
        for round in 0..ROUNDS {
            terminal.wait_until_idle();
            keys.push(terminal.time_selecting("j", "large"));
            sleep(whole * round / ROUNDS);
            if terminal.is_working() {
                keys.push(
                    terminal.time("?", |terminal| terminal.text().contains("Taking it along")),
                );
                keys.push(
                    terminal.time("?", |terminal| !terminal.text().contains("Taking it along")),
                );
            }
            let (caught, start) = (terminal.is_working(), Instant::now());
            keys.push(terminal.time_selecting("k", "small"));
            terminal.wait_for(answer);
            terminal.wait_until_idle();
            cancels.extend(caught.then(|| start.elapsed()));
        }
        let context = format!("degree {HIGH_DEGREE}, {tab} ({:.1} s of work)", whole.as_secs_f64());
        measures.push(Measure { what: format!("key, {context}"), limit: KEY_LIMIT, times: keys });
        measures.push(Measure {
            what: format!("cancel, {context}"),
            limit: CANCEL_LIMIT,
            times: cancels,
        });
    }
}

/// Moves, sorts and filters while the sweep runs, and cancels a search through the whole library.
fn in_large_library(folder: &Path, measures: &mut Vec<Measure>) {
    let mut random = Random(2);
    let curves: String =
        (0..LIBRARY_SIZE).map(|index| random.central_curve(&format!("c{index}"), 10, 32)).collect();
    let mut terminal = Terminal::open(folder, format!("curves:\n{curves}"));
    let (mut moves, mut lists, mut cancels) = (Vec::new(), Vec::new(), Vec::new());
    let shows = |text: &'static str| move |terminal: &Terminal| terminal.text().contains(text);
    for round in 1..=ROUNDS {
        if !terminal.text().contains("to analyse") {
            terminal.time("r", shows("to analyse"));
        }
        moves.push(terminal.time_selecting("G", &format!("c{}", LIBRARY_SIZE - 1)));
        moves.push(terminal.time_selecting("g", "c0"));
        moves.push(terminal.time_selecting(&"j".repeat(round as usize), &format!("c{round}")));
        for title in ["by name", "by degree", "by order", "Curves ─"] {
            lists.push(terminal.time("o", shows(title)));
        }
        lists.push(terminal.time("/c7", shows("Curves /c7")));
        lists.push(terminal.time("\x15\r", shows("Curves ─")));
    }
    for round in 0..ROUNDS {
        terminal.wait_until_idle();
        lists.push(terminal.time("S", shows("Shaped like")));
        sleep(Duration::from_millis(round.into()));
        let (caught, start) = (terminal.is_working(), Instant::now());
        terminal.time("S", shows("Curves ─"));
        terminal.wait_until_idle();
        cancels.extend(caught.then(|| start.elapsed()));
    }
    let all = [
        ("key, move", KEY_LIMIT, moves),
        ("key, sort or filter", KEY_LIMIT, lists),
        ("cancel, same-shape search", CANCEL_LIMIT, cancels),
    ];
    measures.extend(all.map(|(what, limit, times)| Measure {
        what: format!("{what}, {LIBRARY_SIZE} curves"),
        limit,
        times,
    }));
}

/// Presses keys while a symmetry plays, and steps a free constant.
fn while_playing(folder: &Path, measures: &mut Vec<Measure>) {
    let library = "[{name: crown, curve: 'a cos t, a sin t, cos 12t'}]";
    let mut terminal = Terminal::open(folder, library.to_owned());
    terminal.wait_for("a is free");
    let (mut keys, mut steps) = (Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        terminal.wait_until_idle();
        keys.push(terminal.time("p", |terminal| terminal.text().contains("p pause")));
        sleep(Duration::from_millis(100));
        keys.push(terminal.time("\x1b", |terminal| terminal.text().contains("p play")));
    }
    terminal.time(":1\r", |terminal| terminal.text().contains(" a = 1 "));
    for (key, value) in [(".", " a = 3/2 "), (",", " a = 1 ")].repeat(ROUNDS as usize) {
        terminal.wait_until_idle();
        steps.push(terminal.time(key, |terminal| terminal.text().contains(value)));
    }
    let all = [("key, a symmetry plays", keys), ("key, step a constant", steps)];
    measures.extend(all.map(|(what, times)| Measure {
        what: what.into(),
        limit: KEY_LIMIT,
        times,
    }));
}

/// From the key that shows the Steps tab until both speed checks have their verdicts.
fn steps_of_huge_curve(folder: &Path, measures: &mut Vec<Measure>) {
    let huge = Random(3).central_curve("huge", HIGH_DEGREE, HUGE_BITS);
    let time = |_| {
        let mut terminal = Terminal::open(folder, format!("curves:\n{huge}"));
        terminal.wait_for("huge · Ci");
        terminal.time("2", |terminal| terminal.text().matches("1 of 1 pass").count() == 2)
    };
    let what = format!("verdicts of the steps, degree {HIGH_DEGREE}, {HUGE_BITS} bits");
    measures.push(Measure { what, limit: STEPS_LIMIT, times: (0..3).map(time).collect() });
}

fn main() -> ExitCode {
    let folder = tempfile::tempdir().unwrap();
    let mut measures = Vec::new();
    during_high_degree(folder.path(), &mut measures);
    in_large_library(folder.path(), &mut measures);
    while_playing(folder.path(), &mut measures);
    steps_of_huge_curve(folder.path(), &mut measures);

    println!("| Measure | Samples | Median | Worst | Limit |\n|---|--:|--:|--:|--:|");
    let mut all_within = true;
    for Measure { what, limit, mut times } in measures {
        times.sort();
        let shown = |time: Option<&Duration>| {
            time.map_or("none".to_owned(), |time| format!("{:.1} ms", time.as_secs_f64() * 1e3))
        };
        let (median, worst) = (shown(times.get(times.len() / 2)), shown(times.last()));
        println!("| {what} | {} | {median} | {worst} | {} ms |", times.len(), limit.as_millis());
        all_within &= times.last().is_some_and(|worst| *worst <= limit);
    }
    if all_within { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
