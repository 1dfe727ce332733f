//! Exit codes, threads, time limits and pipes.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use crate::support::{command, run, run_with_input};

/// Its exact matrices and steps take minutes.
const SLOW: &str = "cos(t), sin(t), 3 cos(997t) + 4 sin(997t)";

#[test]
fn wrong_usage_and_unreadable_files_give_2() {
    let cases: [(&[&str], &str); 13] = [
        (&["analyze", "missing.yaml"], "missing.yaml"),
        (&["analyze", "--format", "xml"], "possible values"),
        (&["analyze", "--jobs", "0"], "1 or more"),
        (&["analyze", "--timeout", "-1"], "above 0"),
        (&["analyze", "--timeout", "NaN"], "above 0"),
        (&["analyze", "--curve", "trefoyl", "--format", "csv"], "trefoil"),
        (&["compare", "-e", "t, t^2"], "two curves"),
        (&["anlyze", "--curve", "trefoil"], "curvesym analyze"),
        (&["analyze", "--tolerance", "-1"], "fraction of the curve's diameter"),
        (&["analyze", "--geometry", "conformal"], "euclidean, affine, projective"),
        (&["analyze", "-e", "t, t^2", "--let", "a=1"], "no curve has a free constant `a`"),
        (&["plot", "-e", "t, t^2", "--along"], "--symmetry 2"),
        (&["factors"], "G(t,s)"),
    ];
    for (arguments, hint) in cases {
        let run = run(arguments);
        assert_eq!((run.code, run.stdout.as_str()), (2, ""), "{arguments:?}");
        assert!(run.stderr.contains(hint), "{arguments:?}: {}", run.stderr);
    }
}

#[test]
fn a_bad_formula_gives_1_and_the_other_curves_their_answers() {
    let run = run(&["analyze", "-e", "t, (t", "-e", "-t, t^2", "--format", "json"]);
    let records = run.records();
    assert_eq!([&records[0]["status"], &records[1]["group"]], ["error", "C2v"]);
    assert!(run.code == 1 && records[0]["message"].is_string() && run.stderr.contains('^'));
}

#[test]
fn a_bad_polynomial_gives_1() {
    for (polynomial, cause) in [("(s - t)^2", "squarefree"), ("0", "is 0"), ("-s + (t", "(")] {
        let run = run(&["factors", polynomial]);
        assert!(run.code == 1 && run.stderr.contains(cause), "{polynomial}: {}", run.stderr);
    }
}

#[test]
fn a_contradicted_expectation_gives_1_and_the_true_answer() {
    let check = |expect: &str| {
        let library = format!("- {{name: cubic, curve: 't, t^2, t^3', expect: {expect}}}");
        run_with_input(&["analyze", "-", "--format", "json"], &library)
    };
    assert_eq!(["C2", "D1", "circle"].map(|expect| check(expect).code), [0, 0, 1]);
    let run = check("C3");
    assert_eq!((run.code, run.records()[0]["group"].as_str()), (1, Some("C2")));
    assert!(run.stderr.contains("cubic: `expect` says C3, but its group is C2"), "{}", run.stderr);
}

#[test]
fn factors_keeps_its_time_limit() {
    let run = run(&["factors", "s^2000 - t^2000", "--timeout", "0.05"]);
    assert_eq!((run.code, &*run.stdout), (1, ""));
    assert!(run.stderr.contains("time limit of 0.05 s"), "{}", run.stderr);
}

#[test]
fn a_time_out_stops_only_its_own_curve() {
    for jobs in ["1", "2"] {
        let curves = ["-e", SLOW, "-e", "t, t^2"];
        let options =
            ["analyze", "--steps", "--timeout", "0.5", "--jobs", jobs, "--format", "json"];
        let run = run(&[&options[..], &curves].concat());
        let records = run.records();
        assert_eq!([&records[0]["status"], &records[1]["status"]], ["timeout", "ok"]);
        assert_eq!(run.code, 1);
    }
}

#[test]
fn steps_of_gigabytes_are_refused() {
    let curve = "(t + 3^40)^100/(t^99 + 5t + 7), (t^100 + t)/((t + 5^30)^98 + 1)";
    let run = run(&["analyze", "--steps", "-e", curve]);
    assert!(run.code == 1 && run.stderr.contains("leave out --steps"), "{}", run.stderr);
}

#[test]
fn threads_change_nothing_in_the_output() {
    let curve =
        |k: usize| format!("- {{name: c{k}, x: t, y: t^{}, z: t^{}}}\n", 2 + k % 5, 3 + k % 17);
    let library: String = (0..2000).map(curve).collect();
    let rows = |jobs| {
        run_with_input(&["analyze", "-", "--format", "csv", "--jobs", jobs], &library).output()
    };
    let alone = rows("1");
    assert!(alone.lines().skip(1).zip(0..).all(|(row, k)| row.starts_with(&format!("c{k},"))));
    assert_eq!((alone.lines().count(), &alone), (2001, &rows("4")));
}

fn start(arguments: &[&str], output: impl Into<Stdio>) -> Child {
    command().args(arguments).stdout(output).stderr(Stdio::piped()).spawn().unwrap()
}

#[test]
fn quick_results_do_not_wait_for_a_slow_curve() {
    for jobs in ["1", "2"] {
        let quick = ["-e", "1, 1"].repeat(5);
        let options = ["analyze", "--steps", "--format", "json", "--jobs", jobs, "--timeout", "20"];
        let mut child = start(&[&options[..], &quick, &["-e", SLOW]].concat(), Stdio::piped());
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        assert_eq!(lines.by_ref().take(5).count(), 5);
        child.kill().unwrap();
        child.wait().unwrap();
        assert_eq!(lines.count(), 0, "the slow curve had ended already");
    }
}

#[test]
fn a_closed_pipe_ends_every_command_quietly() {
    let commands: [&[&str]; 7] = [
        &["analyze", "--jobs", "1"],
        &["analyze", "--jobs", "2"],
        &["compare", "tests/cases/pairs.yaml"],
        &["factors", "s - t"],
        &["list"],
        &["completions", "bash"],
        &["--help"],
    ];
    for arguments in commands {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = start(arguments, writer).wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &[][..]), "{arguments:?}");
    }
}

#[test]
fn completions_know_the_commands_and_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = run(&["completions", shell]).output();
        assert!(script.contains("analyze") && script.contains("timeout"), "{shell}");
    }
}

#[test]
fn the_library_in_the_help_is_a_good_one() {
    let help = run(&["--help"]).output();
    let (_, rest) = help.split_once("YAML file:\n").unwrap();
    let library = rest.split("\n\n").next().unwrap();
    let rows = run_with_input(&["analyze", "-", "--format", "csv"], library).output();
    assert!(rows.contains("crunode,ok,4,C2v") && rows.contains("saddle,ok,4,D2d"), "{rows}");
}

#[cfg(unix)]
#[test]
fn a_terminal_shows_an_error_once_in_every_format() {
    for format in ["text", "json", "csv", "latex"] {
        let terminal = portable_pty::native_pty_system().openpty(Default::default()).unwrap();
        let mut command = portable_pty::CommandBuilder::new(env!("CARGO_BIN_EXE_curvesym"));
        command.args(["analyze", "-e", "t, (t", "--format", format]);
        let mut child = terminal.slave.spawn_command(command).unwrap();
        drop(terminal.slave);
        let screen = std::io::read_to_string(terminal.master.try_clone_reader().unwrap()).unwrap();
        assert_eq!(
            (child.wait().unwrap().exit_code(), screen.matches("unclosed").count()),
            (1, 1),
            "{screen}"
        );
    }
}
