"""The speed peer: what an expert would write on FLINT and GMP, on one thread.

It takes fibres of curvature and torsion, first modulo one prime and then over Z. It finds only
the order of the group, and its clock leaves out start-up and parsing.
"""

from __future__ import annotations

import time
from typing import Any

from flint import fmpz_poly, nmod_poly

from families import Curve

# A polynomial over Z or modulo the prime.
Poly = Any
Quotient = tuple[Poly, Poly]

PRIME = 2**59 - 55
ABSCISSA = 7


def lowest(num: Poly, den: Poly) -> Quotient:
    common = num.gcd(den)
    return num // common, den // common


def homogeneous(curve: Curve) -> tuple[list[Poly], Poly]:
    """X and W with x = X/W."""
    coordinates = [lowest(num, den) for num, den in curve.coordinates]
    w = fmpz_poly([1])
    for _, den in coordinates:
        w *= den // w.gcd(den)
    return [num * (w // den) for num, den in coordinates], w


def dot(u: list[Poly], v: list[Poly]) -> Poly:
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]


def cross(u: list[Poly], v: list[Poly]) -> list[Poly]:
    return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]


def frenet(x: list[Poly], w: Poly) -> tuple[Quotient, Quotient, Quotient]:
    """The squared speed, the squared curvature and the torsion, not in lowest terms."""
    slope = w.derivative()
    velocity = [c.derivative() * w - c * slope for c in x]
    change = [c.derivative() for c in velocity]
    binormal = [c // w for c in cross(velocity, change)]
    speed, area, square = dot(velocity, velocity), dot(binormal, binormal), w * w
    twist = dot(binormal, [c.derivative() for c in change]) // w
    return (speed, square * square), (area * square**3, speed**3), (twist * square, area)


def fibres(curvature: Quotient, torsion: Quotient) -> tuple[Poly, Poly]:
    """G+ and G- at the abscissa."""
    (a, b), (c, d) = curvature, torsion
    k, left, right = a * b(ABSCISSA) - b * a(ABSCISSA), c * d(ABSCISSA), d * c(ABSCISSA)
    return k.gcd(left - right), k.gcd(left + right)


def is_asymmetric_modulo_prime(x: list[Poly], w: Poly) -> bool:
    _, curvature, torsion = frenet([nmod_poly(c, PRIME) for c in x], nmod_poly(w, PRIME))
    return not torsion[0].is_zero() and [g.degree() for g in fibres(curvature, torsion)] == [1, 0]


def real_roots(poly: Poly) -> int:
    return sum(root.imag.is_zero() for root, _ in poly.complex_roots())


def order(x: list[Poly], w: Poly) -> int:
    if is_asymmetric_modulo_prime(x, w):
        return 1
    (s, v), curvature, torsion = frenet(x, w)
    a, b = lowest(*curvature)
    if not torsion[0].is_zero():
        plus, minus = fibres((a, b), lowest(*torsion))
        return real_roots(plus * minus)
    slope, t0 = a.derivative() * b - a * b.derivative(), ABSCISSA
    same_rate = slope**2 * v * (b(t0) ** 4 * s(t0)) - b**4 * s * (slope(t0) ** 2 * v(t0))
    return 2 * real_roots((a * b(t0) - b * a(t0)).gcd(same_rate))


def run(curves: list[Curve]) -> tuple[list[int], float]:
    """The orders of the groups, and the seconds that they took."""
    forms = [homogeneous(curve) for curve in curves]
    start = time.perf_counter()
    orders = [order(x, w) for x, w in forms]
    return orders, time.perf_counter() - start
