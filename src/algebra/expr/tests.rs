use super::*;
use crate::algebra::{RatFun, ZPoly};

fn spellings(formula: &Expr) -> [String; 3] {
    [Notation::Unicode, Notation::Ascii, Notation::Latex]
        .map(|notation| Printer::print(formula, notation, Printer::USUAL_LETTERS))
}

fn number(value: i32) -> Expr {
    Expr::integer(&value.into())
}

fn product(factors: &[&Expr]) -> [String; 3] {
    spellings(&Expr::Product(factors.iter().copied().cloned().collect()))
}

#[test]
fn a_rational_function_in_each_notation() {
    let mut above = vec![0; 13];
    (above[0], above[1], above[12]) = (1, -1, -3);
    let function = RatFun::new(ZPoly::from_small(&above), ZPoly::from_small(&[0, 2]));
    let expected = [
        "(−3ξ¹² − ξ + 1)/(2ξ)",
        "(-3*xi^12 - xi + 1)/(2*xi)",
        r"\frac{-3\xi^{12} - \xi + 1}{2\xi}",
    ];
    assert_eq!(spellings(&function.to_expr(Symbol::Xi)), expected);
}

#[test]
fn factors_never_run_together() {
    let root = Expr::call(Function::Sqrt, number(3));
    let half = Expr::Symbol(Symbol::T).over(number(2));
    let cosine = Expr::call(Function::Cos, Expr::Symbol(Symbol::Pi).over(number(7)));
    assert_eq!(product(&[&number(2), &root, &half])[0], "2√3 t/2");
    assert_eq!(product(&[&half, &root, &number(5)])[0], "(t/2)√3·5");
    assert_eq!(product(&[&number(2), &cosine])[0], "2 cos(π/7)");
    let sum = Expr::Sum(vec![number(1), Expr::name("b")]);
    assert_eq!(product(&[&number(2), &Expr::name("a"), &sum])[0], "2a·(1 + b)");
}

#[test]
fn typesetting_never_changes_the_meaning() {
    let raised = |base, exponent| Expr::Raised(Box::new(base), Box::new(exponent));
    let tower = raised(number(2), raised(number(3), number(2)));
    assert_eq!(spellings(&tower), ["2^(3²)", "2^(3^2)", "2^{3^{2}}"]);
    let small = Expr::Decimal("1e-3".into());
    assert_eq!(spellings(&raised(small, number(-2)))[..2], ["(1×10⁻³)⁻²", "1e-3^(-2)"]);
}

#[test]
fn names_get_their_letters_and_stay_text() {
    assert_eq!(spellings(&Expr::name("phi_1")), ["φ₁", "phi_1", r"{\varphi}_{1}"]);
    assert_eq!(spellings(&Expr::name("r_max")), ["r_max", "r_max", r"r_{\mathrm{max}}"]);
    assert_eq!(spellings(&Expr::name("\\bye$"))[2], r"\mathrm{?bye?}");
}

#[test]
fn a_decimal_is_written_only_if_its_digits_end() {
    let decimal = |above: i32, below: i32| {
        Expr::decimal(&num_rational::BigRational::new(above.into(), below.into())).to_string()
    };
    let written = [(7, 10), (-1, 800), (1, 3), (12, 1)].map(|(above, below)| decimal(above, below));
    assert_eq!(written, ["0.7", "-0.00125", "1/3", "12"]);
}
