"""The paper's steps beside FLINT, printed as Markdown.

The peer finds κ² and τ in lowest terms and the two fibres that span each of G+ and G-, and writes
them in decimal. It stops there. curvesym runs `analyze --steps --format json` as a whole process.
"""

from __future__ import annotations

import json
import statistics
import time

import peer
from families import Curve, copies
from peer import Poly
from product import Product
from table import header, row

# Family, sizes, and enough copies that start-up does not decide the row.
RACE = [
    ("dense", (4, 4), 100),
    ("dense", (18, 4), 10),
    ("dense", (18, 256), 2),
    ("dense", (100, 16), 1),
    ("dense", (300, 64), 1),
    ("central", (18, 4), 10),
    ("central", (18, 256), 2),
    ("central", (18, 2560), 1),
    ("central", (180, 4), 1),
    ("daisy", (44,), 3),
    ("daisy", (200,), 1),
    ("planar", (8, 4), 5),
    ("planar", (18, 64), 1),
    ("crown", (12,), 5),
    ("crown", (50,), 1),
]
GROWTH = [("central", (18, 256), (18, 2560)), ("dense", (50, 16), (500, 16))]
ABSCISSAS = (7, 11)
PEER_RUNS = 3


def peer_steps(x: list[Poly], w: Poly) -> tuple[str, list[int]]:
    """The values in decimal, and the degrees of G+ and G-."""
    _, curvature, torsion = peer.frenet(x, w)
    (a, b), (c, d) = peer.lowest(*curvature), peer.lowest(*torsion)
    fibres = []
    for t0 in ABSCISSAS:
        k = a * b(t0) - b * a(t0)
        fibres += [k.gcd(c * d(t0) - sign * d * c(t0)) for sign in (1, -1)]
    return "".join(map(str, (a, b, c, d, *fibres))), [fibre.degree() for fibre in fibres[:2]]


def time_peer(curves: list[Curve]) -> tuple[list[list[int]], float]:
    forms = [peer.homogeneous(curve) for curve in curves]
    start = time.perf_counter()
    degrees = [peer_steps(x, w)[1] for x, w in forms]
    return degrees, time.perf_counter() - start


def degree_in_xi(formula: str) -> int:
    """That of a polynomial that is written from its highest power down."""
    _, variable, power = formula.split(" ", 1)[0].partition("xi")
    return int(power.removeprefix("^") or 1) if variable else 0


def arguments(product: Product, curves: list[Curve]) -> list[str]:
    return ["analyze", product.write(curves), "--steps", "--format=json", "--jobs=1"]


def time_product(product: Product, curves: list[Curve]) -> tuple[list[list[int]], float]:
    text, seconds = product.run(*arguments(product, curves))
    steps = [json.loads(line)["steps"] for line in text.splitlines()]
    return [[degree_in_xi(one[side]["g"]) for side in ("plus", "minus")] for one in steps], seconds


def race(product: Product) -> None:
    header("Row", "Curves", "curvesym, ms", "Peer, ms", "Ratio", "Peak, MB")
    ratios = []
    for family, sizes, count in RACE:
        curves, name = copies(family, sizes, count), " ".join(map(str, (family, *sizes)))
        degrees, ours = time_product(product, curves)
        wanted, theirs = min((time_peer(curves) for _ in range(PEER_RUNS)), key=lambda run: run[1])
        if degrees != wanted:
            raise SystemExit(f"{name}: G has the degrees {wanted} for the peer, and {degrees} here")
        ratios.append(theirs / ours)
        times = f"{1e3 * ours / count:.2f}", f"{1e3 * theirs / count:.2f}"
        peak = product.megabytes(*arguments(product, curves))
        row(name, count, *times, f"{ratios[-1]:.1f}", f"{peak:.0f}")
    print(f"\nGeometric mean {statistics.geometric_mean(ratios):.1f}, worst {min(ratios):.1f}.")


def growth(product: Product) -> None:
    header("Family", "From", "To", "ms", "ms", "Ratio")
    for family, small, large in GROWTH:
        low, high = (time_product(product, copies(family, size, 1))[1] for size in (small, large))
        row(family, small, large, f"{1e3 * low:.1f}", f"{1e3 * high:.1f}", f"{high / low:.1f}")


def steps(product: Product) -> None:
    """The race, and the cost of ten times the bits and of ten times the degree."""
    race(product)
    growth(product)
