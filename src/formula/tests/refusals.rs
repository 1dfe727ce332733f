//! Texts that are refused, and their messages.

use super::{REFUSED, blocks};
use crate::formula::{read_bivariate, read_curve};

#[test]
fn each_refusal_has_its_message() {
    let refusal = |text: &String| read_curve(text).expect_err(text).render();
    let messages: Vec<_> = blocks(REFUSED).iter().map(refusal).collect();
    insta::assert_snapshot!("formulas", messages.join("\n\n"));
}

#[test]
fn a_span_counts_the_bytes_of_the_text_as_typed() {
    let text = "t² − 1, t³/(t − t)";
    assert_eq!(&text[read_curve(text).unwrap_err().span().unwrap()], "t − t");
}

#[test]
fn a_span_counts_the_bytes_of_a_script_before_it_was_stripped() {
    let text = "import numpy as np  # für später\nax.plot(np.cos(t), t/np.sin(0), color='r')";
    assert_eq!(&text[read_curve(text).unwrap_err().span().unwrap()], "sin(0)");
}

#[test]
fn polynomials_in_two_variables_are_read() {
    let read = |text| read_bivariate(text).map(|g| g.to_expr().to_string());
    let wanted = read("t^2*s^2 - 2*t*s + 1").unwrap();
    assert_eq!(wanted, "t^2*s^2 - 2*t*s + 1");
    for text in [
        "(ts − 1)²",
        "G(t, s) = (s t - 1)^2",
        "t^2 s^2/2 + 0.5 = st",
        "p = t*s; (1 - p)**2 = 0",
        "t^2 s^2\n - 2 t s\n+ 1",
    ] {
        assert_eq!(read(text).unwrap(), wanted, "{text}");
    }
    let refused = ["", "t + x", "t/s", "t/0", "sin(t)", "t^2001", "(t + s + 1)^2000"];
    let messages = refused.map(|text| read(text).unwrap_err().render());
    insta::assert_snapshot!("polynomials", messages.join("\n\n"));
}
