"""Tables of points: beside pymsym, which finds the symmetry of the points alone, and at scale."""

from __future__ import annotations

import csv
import math
import random
import time

import pymsym  # type: ignore[import-untyped]

from product import REPEATS, Product
from table import header, row

Point = list[float]
CARBON = 6
SHAKE = 1e-3


def trefoil(count: int, phase: float = 0.0, shake: float = 0.0) -> list[Point]:
    """Points at even steps of the parameter, which start `phase` steps late."""
    noise = random.Random(count)
    points = []
    for index in range(count):
        u = math.tau * (index + phase) / count
        point = [
            math.sin(u) + 2 * math.sin(2 * u),
            math.cos(u) - 2 * math.cos(2 * u),
            -math.sin(3 * u),
        ]
        points.append([x + noise.uniform(-shake, shake) for x in point])
    return points


def command(product: Product, points: list[Point]) -> list[str]:
    path = product.folder / "points.csv"
    path.write_text("".join(f"{x!r},{y!r},{z!r}\n" for x, y, z in [*points, points[0]]))
    return ["analyze", str(path), "--samples", "--tolerance=0.002", "--format=csv"]


def ours(product: Product, points: list[Point]) -> float:
    """The seconds for the whole process, which reads the file and finds the whole ladder."""
    text, seconds = product.run(*command(product, points))
    group = next(csv.DictReader(text.splitlines()))["group"]
    if group != "D3":
        raise SystemExit(f"a trefoil of {len(points)} points has the group {group}")
    return seconds


def theirs(points: list[Point]) -> tuple[str, float]:
    """The group and the best seconds for the one call, without starting Python."""
    times = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        group = pymsym.get_point_group([CARBON] * len(points), points)
        times.append(time.perf_counter() - start)
    return group, min(times)


def measured(product: Product) -> None:
    header("Trefoil, D3", "ms", "pymsym, ms", "Ratio", "pymsym's group")
    tables = {
        "120 points": trefoil(120),
        "120, a quarter step late": trefoil(120, phase=0.25),
        "120, shaken": trefoil(120, shake=SHAKE),
    }
    for name, points in tables.items():
        seconds, (group, peer) = ours(product, points), theirs(points)
        row(name, f"{1e3 * seconds:.1f}", f"{1e3 * peer:.1f}", f"{peer / seconds:.1f}×", group)

    header("Trefoil", "Points", "ms", "Over a tenth of the points", "MB")
    for name, shake in (("clean", 0.0), ("shaken", SHAKE)):
        before = None
        for count in (1_000, 10_000, 100_000):
            points = trefoil(count, phase=0.3, shake=shake)
            seconds, megabytes = ours(product, points), product.megabytes(*command(product, points))
            growth = f"{seconds / before:.1f}×" if before else ""
            row(name, f"{count:,}", f"{1e3 * seconds:.0f}", growth, f"{megabytes:.0f}")
            before = seconds
