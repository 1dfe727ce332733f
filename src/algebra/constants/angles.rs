//! Arguments of complex constants.

use std::sync::Arc;

use num_bigint::Sign;
use num_rational::BigRational;

use super::monomial::Generator;
use super::{ComplexBall, Constant};
use crate::algebra::with_enough_bits;

impl Constant {
    /// The argument of a constant other than 0, above −π and at most π.
    pub(crate) fn argument(&self) -> Self {
        self.argument_by(|point| {
            // The square of the direction needs no root, and is a single term for a phase.
            let square = point.over(&point.conjugate()).expect("the number is not 0");
            if let Some(twice) = square.as_phase() {
                return twice.within_one_turn().scale(1, 2);
            }
            let size = (point * &point.conjugate()).root(2);
            point.over(&size).expect("the number is not 0").angle_of()
        })
    }

    /// The argument, given how to find it inside the first quadrant.
    pub(super) fn argument_by(&self, acute: fn(&Self) -> Self) -> Self {
        match (self.real().sign(), self.imaginary().sign()) {
            (Sign::Minus, Sign::NoSign) => Self::pi(),
            (_, Sign::NoSign) => Self::default(),
            (_, Sign::Minus) => -&self.conjugate().argument_by(acute),
            (Sign::NoSign, _) => Self::pi().scale(1, 2),
            (Sign::Minus, _) => &Self::pi() - &acute(&-&self.conjugate()),
            (Sign::Plus, _) => acute(self),
        }
    }

    /// The argument of a point of the unit circle in the first quadrant, as a generator.
    pub(super) fn angle_of(&self) -> Self {
        Self::of(Generator::Angle(Arc::new(self.clone())))
    }

    /// exp(i·`angle`), for a real angle that needs no check of the limits.
    pub(super) fn on_unit_circle(angle: &Self) -> Self {
        (angle * &Self::i()).exp_unchecked()
    }

    /// The argument of a constant of absolute value 1, to within 10⁻¹⁵.
    pub(crate) fn rough_argument(&self) -> f64 {
        let is_tight = |ball: &ComplexBall| ball.real.is_within(64) && ball.imaginary.is_within(64);
        let ball = with_enough_bits(|bits| self.ball(bits).filter(is_tight));
        ball.imaginary.to_f64().atan2(ball.real.to_f64())
    }

    /// The q with `self = exp(iπq)`, if it is a root of unity of a moderate order.
    fn as_unit_root(&self) -> Option<BigRational> {
        let share = self.rough_argument() / std::f64::consts::PI;
        let above = |below: i32| share * f64::from(below);
        let below =
            (1..=8_000).find(|&below| (above(below) - above(below).round()).abs() < 1e-10)?;
        let guess = BigRational::new((above(below).round() as i32).into(), below.into());
        self.equals(&Self::unit_root(&guess)).then_some(guess)
    }

    /// An argument of a constant of absolute value 1, if it is a root of unity times exponentials.
    pub(super) fn as_phase(&self) -> Option<Self> {
        let is_exponential = |generator: &Generator| matches!(generator, Generator::Exp(_));
        let phase = self.num.terms().first()?.0.only(&is_exponential);
        let parts =
            phase.0.iter().filter_map(|(exp, power)| Some(exp.argument()? * &power.value().into()));
        let angle = parts.sum::<Self>().imaginary();
        let offset = (self * &Self::on_unit_circle(&-&angle)).as_unit_root()?;
        Some(&angle + &(&Self::pi() * &offset.into()))
    }

    /// This real angle less a multiple of 2π, at least 0 and below 2π.
    fn within_one_turn(&self) -> Self {
        let turn = Self::pi().scale(2, 1);
        let turns = self.over(&turn).expect("π is not 0");
        let whole =
            turns.as_plain_rational().unwrap_or_else(|| turns.good_ball().midpoint()).floor();
        self - &(&turn * &whole.into())
    }
}
