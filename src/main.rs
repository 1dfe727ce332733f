//! The `curvesym` program.

fn main() {}
