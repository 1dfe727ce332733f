//! Identities that must be seen through, near misses that must not, and how values are written.

use num_bigint::Sign;
use num_rational::BigRational;

use super::{Constant, ConstantFunction, FieldLimit, FieldSize, decided};

fn number(text: &str) -> Constant {
    text.parse::<BigRational>().expect("a fraction").into()
}

fn sqrt(text: &str) -> Constant {
    number(text).root(2)
}

fn free(name: &str, stated: &str) -> Constant {
    Constant::free(name, stated.parse().expect("a fraction"))
}

fn turn(angle: &Constant) -> Constant {
    (angle * &Constant::i()).exp().expect("a small angle")
}

fn cos_pi(share: &str) -> Constant {
    turn(&(&Constant::pi() * &number(share))).real()
}

fn sum<const COUNT: usize>(terms: [Constant; COUNT]) -> Constant {
    terms.into_iter().sum()
}

fn atan(value: &str) -> Constant {
    (&number("1") + &(&number(value) * &Constant::i())).argument()
}

#[test]
fn zeros_in_disguise_are_zero_and_their_neighbours_are_not() {
    let (a, cube) = (free("a", "17/10"), |text| number(text).root(3));
    let gauss =
        sum(["2/7", "4/7", "8/7"].map(|k| turn(&(&Constant::pi() * &number(k))).imaginary()));
    let pairs = [
        (sum([sqrt("2"), sqrt("3")]), sum([number("5"), sqrt("24")]).root(2)),
        (cos_pi("1/5").scale(4, 1), sum([sqrt("5"), number("1")])),
        (sum(["1/7", "3/7", "5/7"].map(cos_pi)), number("1/2")),
        (gauss.scale(2, 1), sqrt("7")),
        (sum([number("2"), sqrt("5")]).root(3), sum([sqrt("5"), number("1")]).scale(1, 2)),
        ((&cube("2") - &number("1")).root(3), sum([cube("1/9"), -&cube("2/9"), cube("4/9")])),
        (sum([number("2"), sqrt("2")]).root(2), cos_pi("1/8").scale(2, 1)),
        (sqrt("1022117"), &sqrt("1009") * &sqrt("1013")),
        (number("6").log(), sum([number("2").log(), sqrt("9").log()])),
        (turn(&number("7/5")).imaginary(), turn(&number("7/10")).pow(2).imaginary()),
        (turn(&atan("3/4").scale(1, 2)).real(), sqrt("9/10")),
        (sum([a.pow(2), a.scale(2, 1), number("1")]).root(2), &a + &number("1")),
        ((&number("8").log() * &number("1/3")).exp().unwrap(), number("2")),
    ];
    let tiny = &sqrt("2") * &number("10").pow(-400);
    for (first, second) in pairs {
        let text = first.to_expr();
        assert!(first.equals(&second), "{text}");
        assert_eq!((&(&first + &tiny) - &second).sign(), Sign::Plus, "{text}");
        // The inverse must find its way past the same hidden relation.
        let both = &first + &second;
        assert!((&both * &both.recip().unwrap()).equals(&number("1")), "{text}");
    }
}

#[test]
fn an_unknown_relation_among_angles_is_not_guessed() {
    let machin = sum([atan("1/2"), atan("1/3"), Constant::pi().scale(-1, 4)]);
    let error = decided(|| machin.is_zero()).unwrap_err().to_string();
    assert!(error.contains("atan(1/2)") && error.contains("cannot be proved"), "{error}");
}

#[test]
fn values_are_written_in_their_own_terms() {
    let (a, b, phase) = (free("a", "17/10"), free("b", "11/10"), turn(&number("7/10")));
    let cases = [
        (cos_pi("1/4"), "sqrt(2)/2", 0.5f64.sqrt()),
        (cos_pi("6/7"), "-cos(pi/7)", -0.900_968_867_902_419_1),
        (phase.real(), "cos(0.7)", 0.7f64.cos()),
        (phase.imaginary().over(&phase.real()).unwrap(), "sin(0.7)/cos(0.7)", 0.7f64.tan()),
        (a.over(&b).unwrap(), "a/b", 17.0 / 11.0),
        ((&a.pow(2) - &b.pow(2)).over(&(&a + &b)).unwrap(), "a - b", 0.6),
        (sum([number("3"), sqrt("8")]).root(2), "1 + sqrt(2)", 1.0 + 2f64.sqrt()),
        (number("4").root(3), "4^(1/3)", 4f64.cbrt()),
        (&Constant::pi() * &number("2").log(), "pi*log(2)", std::f64::consts::PI * 2f64.ln()),
        (atan("-2"), "-atan(2)", -(2f64.atan())),
        (number("-1/2").exp().unwrap(), "exp(-0.5)", (-0.5f64).exp()),
    ];
    for (value, text, close) in cases {
        assert_eq!(value.to_expr().to_string(), text);
        assert!((value.approx() - close).abs() < 1e-15, "{text}");
    }
}

#[test]
fn stated_values_reach_inside_functions() {
    let a = free("a", "3/4");
    let value = &(&a.pow(2) + &number("1")).root(2) * &turn(&a).real();
    assert_eq!(value.at_stated_values().unwrap().to_expr().to_string(), "5*cos(0.75)/4");
    assert!((&a - &number("3/4")).recip().unwrap().at_stated_values().is_none());
}

#[test]
fn functions_are_in_lowest_terms() {
    let linear = |offset: Constant| &ConstantFunction::variable_power(1) + &offset.into();
    let (first, second) = (linear(sqrt("2")), linear(Constant::pi()));
    let product = &first.pow(2) * &second;
    assert_eq!((&product * &(&first * &linear(number("1"))).recip().unwrap()).degree(), 2);
}

#[test]
fn the_limits_are_kept() {
    let mut size = FieldSize::default();
    assert_eq!(size.include(&number("2").root(97)), Ok(()));
    assert_eq!(size.include(&number("3").root(89)), Err(FieldLimit::Degree));
    let mut size = FieldSize::default();
    let taken = (0..20).take_while(|k| size.include(&free(&format!("a{k}"), "1")).is_ok());
    assert_eq!(taken.count(), 16);
    let half_turn = &Constant::pi() * &Constant::i();
    assert_eq!(half_turn.scale(1, 1_000_003).exp(), Err(FieldLimit::Degree));
    assert_eq!(number("1000000").exp(), Err(FieldLimit::Size));
}
