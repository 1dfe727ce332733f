//! The `curvesym` program.

fn main() -> std::process::ExitCode {
    curvesym::run_command_line()
}
