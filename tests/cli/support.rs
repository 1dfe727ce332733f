//! Running the binary, and reading what it wrote.

use std::io::Write;
use std::process::Command;

use serde_json::Value;

/// A finished run.
pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// Standard output, of a run that must have succeeded in silence.
    #[track_caller]
    pub fn output(self) -> String {
        assert_eq!((self.code, self.stderr.as_str()), (0, ""));
        self.stdout
    }

    pub fn records(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// The binary, kept away from the library of the person who runs the tests.
pub fn command() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_curvesym"));
    command.env("CURVESYM_LIBRARY", "");
    command
}

pub fn run(arguments: &[&str]) -> Run {
    run_with_input(arguments, "")
}

pub fn run_with_input(arguments: &[&str], input: &str) -> Run {
    let (reader, mut writer) = std::io::pipe().unwrap();
    let input = input.to_owned();
    // The write fails if the binary ends without reading, as it may.
    std::thread::spawn(move || writer.write_all(input.as_bytes()));
    let output = command().args(arguments).stdin(reader).output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    Run { code: output.status.code().unwrap(), stdout, stderr }
}

/// The JSON records of a run that must succeed in silence.
#[track_caller]
pub fn records(arguments: &[&str]) -> Vec<Value> {
    let run = run(&[arguments, &["--format", "json"]].concat());
    assert_eq!((run.code, run.stderr.as_str()), (0, ""));
    run.records()
}

/// The items of a JSON array.
#[track_caller]
pub fn items(array: &Value) -> &[Value] {
    array.as_array().unwrap()
}

/// The exact formulas of a vector, or of a matrix row by row, with spaces between them.
pub fn exact(numbers: &Value) -> String {
    match numbers.as_array() {
        Some(parts) => parts.iter().map(exact).collect::<Vec<_>>().join(" "),
        None => numbers["exact"].as_str().unwrap().to_owned(),
    }
}
