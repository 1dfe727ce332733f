"""The affine and the projective group beside the Euclidean one, on the rows of the race."""

from __future__ import annotations

import csv
import statistics

from families import copies
from product import Product
from table import header, row

GEOMETRIES = ("affine", "projective")


def geometry(product: Product, rows: list[tuple[str, tuple[int, ...], int]]) -> None:
    header(
        "Row",
        "Euclidean, ms",
        *(f"{name}: {what}" for name in GEOMETRIES for what in ("group", "ratio")),
    )
    ratios: dict[str, list[float]] = {name: [] for name in GEOMETRIES}
    for family, sizes, count in rows:
        curves = copies(family, sizes, count)
        _, euclidean = product.analyze(curves)
        arguments = ["analyze", product.write(curves), "--format=csv", "--jobs=1"]
        cells = []
        for name in GEOMETRIES:
            text, seconds = product.run(*arguments, f"--geometry={name}")
            groups = sorted({record["group"] for record in csv.DictReader(text.splitlines())})
            ratios[name].append(seconds / euclidean)
            cells += [", ".join(groups), f"{ratios[name][-1]:.1f}"]
        row(" ".join(map(str, (family, *sizes))), f"{1e3 * euclidean / count:.3f}", *cells)
    print()
    for name, own in ratios.items():
        mean = statistics.geometric_mean(own)
        print(f"{name.capitalize()}: geometric mean {mean:.1f}, worst {max(own):.1f}.")
