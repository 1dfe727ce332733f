//! Runs a program in a pseudo-terminal and watches its screen.

use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::path::Path;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

pub const BINARY: &str = env!("CARGO_BIN_EXE_curvesym");

/// Only a hang takes this long, even on a loaded machine.
pub const PATIENCE: Duration = Duration::from_secs(60);

const FRAME_START: &[u8] = b"\x1b[?2026h";
const FRAME_END: &[u8] = b"\x1b[?2026l";

/// `program` with these arguments, in `folder`, for a colour terminal that speaks UTF-8.
pub fn command(program: &str, arguments: &[&str], folder: &Path) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    command.args(arguments);
    command.cwd(folder);
    command.env("TERM", "xterm-256color");
    command.env("LC_ALL", "C.UTF-8");
    command.env_remove("NO_COLOR");
    // No test may read or write the library of the user who runs it.
    command.env("CURVESYM_LIBRARY", folder.join("own/library.yaml"));
    command
}

/// Kills the program when dropped, so that a failed test leaves nothing behind.
pub struct Process(pub Box<dyn Child + Send + Sync>);

impl Drop for Process {
    fn drop(&mut self) {
        if let Ok(None) = self.0.try_wait() {
            let _ = self.0.kill();
            let _ = self.0.wait();
        }
    }
}

pub struct Terminal {
    pub process: Process,
    pub master: Box<dyn MasterPty + Send>,
    pub keyboard: Box<dyn Write + Send>,
    pub output: Receiver<Vec<u8>>,
    pub parser: vt100::Parser,
    /// Every byte that the program has written.
    pub transcript: Vec<u8>,
}

impl Terminal {
    pub fn run(command: CommandBuilder, columns: u16, rows: u16) -> Self {
        let size = PtySize { rows, cols: columns, ..PtySize::default() };
        let pair = native_pty_system().openpty(size).unwrap();
        let process = Process(pair.slave.spawn_command(command).unwrap());
        let mut reader = pair.master.try_clone_reader().unwrap();
        let (sender, output) = mpsc::channel();
        std::thread::spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                if sender.send(buffer[..length].to_vec()).is_err() {
                    break;
                }
            }
        });
        let [rows, columns] = [rows, columns].map(|length| NonZeroU16::new(length).unwrap());
        let (keyboard, parser) =
            (pair.master.take_writer().unwrap(), vt100::Parser::new(rows, columns, 0));
        Self { process, master: pair.master, keyboard, output, parser, transcript: Vec::new() }
    }

    pub fn press(&mut self, keys: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self.keyboard.flush().unwrap();
    }

    pub fn text(&self) -> String {
        self.parser.screen().contents()
    }

    /// Takes in the next output. False once the program has closed the terminal.
    pub fn read(&mut self, deadline: Instant) -> bool {
        match self.output.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
            Ok(bytes) => {
                self.parser.process(&bytes);
                self.transcript.extend(bytes);
                true
            }
            Err(RecvTimeoutError::Disconnected) => false,
            Err(RecvTimeoutError::Timeout) => panic!("gave up waiting at:\n{}", self.text()),
        }
    }

    /// Takes in the output that has come, without waiting for more.
    pub fn take_in_waiting_output(&mut self) {
        for bytes in self.output.try_iter() {
            self.parser.process(&bytes);
            self.transcript.extend(bytes);
        }
    }

    /// Reads until `condition` holds between two frames.
    pub fn wait_until(&mut self, condition: impl Fn(&Self) -> bool) {
        let deadline = Instant::now() + PATIENCE;
        while self.is_within_frame() || !condition(self) {
            assert!(Instant::now() < deadline, "gave up waiting at:\n{}", self.text());
            assert!(self.read(deadline), "the program ended at:\n{}", self.text());
        }
    }

    pub fn wait_for(&mut self, text: &str) {
        self.wait_until(|terminal| terminal.text().contains(text));
    }

    fn is_within_frame(&self) -> bool {
        let mut marks = self.transcript.windows(FRAME_END.len());
        marks.rfind(|mark| [FRAME_START, FRAME_END].contains(mark)) == Some(FRAME_START)
    }

    /// The state letter of each of the program's threads, where there is a `/proc`.
    pub fn thread_states(&self) -> Option<Vec<char>> {
        let threads =
            std::fs::read_dir(format!("/proc/{}/task", self.process.0.process_id()?)).ok()?;
        let state = |thread: std::fs::DirEntry| {
            let status = std::fs::read_to_string(thread.path().join("stat")).ok()?;
            status.rsplit_once(") ")?.1.chars().next()
        };
        Some(threads.flatten().filter_map(state).collect())
    }
}
