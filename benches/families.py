"""The benchmark's curves, as formulas for curvesym and as polynomials for the peer."""

from __future__ import annotations

import random
from collections.abc import Iterable
from dataclasses import dataclass
from math import comb

from flint import fmpz_poly

Quotient = tuple[fmpz_poly, fmpz_poly]

T = fmpz_poly([0, 1])
ONE = fmpz_poly([1])
CIRCLE = fmpz_poly([1, 0, 1])


@dataclass(frozen=True)
class Curve:
    """Three coordinates, how they are written, and the group that the family has."""

    coordinates: list[Quotient]
    formulas: list[str]
    group: str


def polynomial_text(poly: fmpz_poly) -> str:
    terms = []
    for power, c in reversed(list(enumerate(poly.coeffs()))):
        monomial = "" if power == 0 else "t" if power == 1 else f"t^{power}"
        body = monomial if monomial and abs(c) == 1 else f"{abs(c)}*{monomial}".rstrip("*")
        if c:
            terms.append(("- " if c < 0 else "+ ") + body)
    return " ".join(terms).removeprefix("+ ") or "0"


def expanded(coordinates: list[Quotient], group: str) -> Curve:
    formulas = [f"({polynomial_text(num)})/({polynomial_text(den)})" for num, den in coordinates]
    return Curve(coordinates, formulas, group)


def draw(rng: random.Random, count: int, bits: int) -> list[int]:
    return [rng.choice((-1, 1)) * rng.randint(1, 2 ** (bits - 1)) for _ in range(count)]


def dense(degree: int, bits: int, seed: int) -> Curve:
    """The paper's Table 3: random numerators and denominators."""
    rng = random.Random(seed)
    parts = [fmpz_poly(draw(rng, degree + 1, bits)) for _ in range(6)]
    return expanded(list(zip(parts[::2], parts[1::2], strict=True)), "C1")


def central(degree: int, bits: int, seed: int) -> Curve:
    """The paper's Table 4: random with x(1/t) = -x(t), for an even degree."""
    rng = random.Random(seed)

    def coordinate() -> Quotient:
        c, d = draw(rng, degree // 2, bits), draw(rng, degree // 2 + 1, bits)
        return fmpz_poly([*c, 0, *(-k for k in reversed(c))]), fmpz_poly(d + d[-2::-1])

    return expanded([coordinate() for _ in range(3)], "Ci")


def planar(degree: int, bits: int, seed: int) -> Curve:
    """The shadow of a central curve."""
    return expanded([*central(degree, bits, seed).coordinates[:2], (0 * ONE, ONE)], "C2h")


def daisy(degree: int, seed: int) -> Curve:
    """The paper's Table 2, stretched along z so that copies differ."""
    j, u, v = degree // 4 - 1, 1 - T**2, 2 * T
    petals = 0 * ONE
    for i in range(j + 1):
        petals += (-1) ** i * comb(2 * j, 2 * i) * u ** (2 * j - 2 * i) * v ** (2 * i)
    den = CIRCLE ** (2 * j + 1)
    height = ((seed % 1000 + 1) * (1 - T**degree), 1 + T**degree)
    return expanded([(u * petals, den), (v * petals, den), height], "C2h")


def crown(waves: int, seed: int) -> Curve:
    """A wave on a cylinder, whose 4·waves symmetries need a number field of high degree."""
    real, imaginary, stretch = ONE, 0 * ONE, seed % 1000 + 2
    for _ in range(2 * waves):
        real, imaginary = real - imaginary * T, imaginary + real * T
    height = (stretch * (3 * real + 4 * imaginary), CIRCLE**waves)
    formulas = ["cos(t)", "sin(t)", f"{stretch}*(3*cos({waves}*t) + 4*sin({waves}*t))"]
    return Curve([(1 - T**2, CIRCLE), (2 * T, CIRCLE), height], formulas, f"D{waves}d")


def hidden_copy(curve: Curve) -> Curve:
    """The curve turned, enlarged three times and reparametrized by t -> 2t + 1."""
    (a, p), (b, q), (c, r) = ((num(2 * T + 1), den(2 * T + 1)) for num, den in curve.coordinates)
    rows = [(1, 2, 2), (2, 1, -2), (-2, 2, -1)]
    moved = [(i * a * q * r + j * b * p * r + k * c * p * q, p * q * r) for i, j, k in rows]
    return expanded(moved, curve.group)


def copies(family: str, sizes: tuple[int, ...], count: int) -> list[Curve]:
    return [globals()[family](*sizes, seed=1000 + index) for index in range(count)]


def library(curves: Iterable[Curve]) -> str:
    lines = ["curves:"]
    for index, curve in enumerate(curves):
        lines.append(f"  - name: c{index}")
        lines += [f'    {axis}: "{f}"' for axis, f in zip("xyz", curve.formulas, strict=True)]
    return "\n".join(lines) + "\n"
