"""The benchmarks, printed as Markdown: `sections.py BINARY [SECTION...]`."""

from __future__ import annotations

import math
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import peer
from families import Curve, copies, dense, hidden_copy
from fields import fields
from geometry import geometry
from measured import measured
from product import Product
from reading import memory
from runaways import runaways
from steps import steps
from table import header, row

# Family, sizes, and enough copies that start-up does not decide the row.
RACE = [
    ("dense", (4, 4), 200),
    ("dense", (18, 4), 100),
    ("dense", (18, 256), 100),
    ("dense", (180, 4), 4),
    ("dense", (500, 16), 1),
    ("central", (4, 4), 100),
    ("central", (18, 4), 20),
    ("central", (18, 256), 3),
    ("central", (180, 4), 1),
    ("central", (18, 2560), 1),
    ("daisy", (44,), 5),
    ("daisy", (200,), 1),
    ("planar", (18, 4), 5),
    ("planar", (18, 256), 1),
    ("crown", (12,), 10),
    ("crown", (50,), 1),
]
TABLE_DEGREES = range(4, 20, 2)
TABLE_BITS = [4, 8, 16, 32, 64, 128, 256]


def side_by_side(product: Product, curves: list[Curve], peer_runs: int) -> tuple[float, float]:
    """Milliseconds a curve for curvesym and for the peer, which must agree."""
    orders, ours = product.analyze(curves)
    wanted, theirs = min((peer.run(curves) for _ in range(peer_runs)), key=lambda run: run[1])
    if orders != wanted:
        raise SystemExit(f"the peer finds the orders {wanted}, and curvesym {orders}")
    return 1e3 * ours / len(curves), 1e3 * theirs / len(curves)


def race(product: Product) -> None:
    header("Row", "Curves", "curvesym, ms", "Peer, ms", "Ratio", "Peak, MB")
    ratios = []
    for family, sizes, count in RACE:
        curves = copies(family, sizes, count)
        ours, theirs = side_by_side(product, curves, peer_runs=3)
        peak = product.megabytes("analyze", product.write(curves), "--format=csv", "--jobs=1")
        ratios.append(theirs / ours)
        name = " ".join(map(str, (family, *sizes)))
        row(name, count, f"{ours:.3f}", f"{theirs:.3f}", f"{ratios[-1]:.1f}", f"{peak:.0f}")
    print(f"\nGeometric mean {statistics.geometric_mean(ratios):.1f}, worst {min(ratios):.1f}.")


def tables(product: Product) -> None:
    """The paper's Tables 2 to 4: ms a curve, with the peer's in brackets."""

    def cell(family: str, *sizes: int) -> str:
        curves = copies(family, sizes, 200 if family == "dense" else 20)
        return "{:.2f} ({:.1f})".format(*side_by_side(product, curves, peer_runs=1))

    degrees = range(8, 48, 4)
    header("Degree", *degrees)
    row("daisy", *(cell("daisy", degree) for degree in degrees))
    for family in ("dense", "central"):
        header(f"{family}, bits", *TABLE_BITS)
        for degree in TABLE_DEGREES:
            row(f"degree {degree}", *(cell(family, degree, bits) for bits in TABLE_BITS))


def growth(product: Product) -> None:
    """Libraries are large here, since start-up would hide the growth."""
    header("Family", "From", "To", "ms", "ms", "Ratio", "Exponent")
    for family in ("dense", "central"):
        for small, large in (((50, 16), (500, 16)), ((18, 256), (18, 2560))):
            low = product.analyze(copies(family, small, 400))[1] / 400
            high = product.analyze(copies(family, large, 40))[1] / 40
            times, ratio = (f"{1e3 * low:.3f}", f"{1e3 * high:.3f}"), high / low
            row(family, small, large, *times, f"{ratio:.1f}", f"{math.log10(ratio):.2f}")


def outputs(product: Product) -> None:
    """What costs more than the bare group."""
    header("Task", "curvesym, ms", "Peer's bare order, ms", "Output, kB", "Peak, MB")
    for name, curves, flags in (
        ("crown 50, JSON", copies("crown", (50,), 1), []),
        ("central 18 256, JSON", copies("central", (18, 256), 1), []),
        ("central 18 256, JSON with steps", copies("central", (18, 256), 1), ["--steps"]),
    ):
        arguments = ["analyze", product.write(curves), "--format=json", "--jobs=1", *flags]
        text, ours = product.run(*arguments)
        theirs, peak = min(peer.run(curves)[1] for _ in range(3)), product.megabytes(*arguments)
        row(name, f"{1e3 * ours:.1f}", f"{1e3 * theirs:.0f}", len(text) // 1000, f"{peak:.0f}")
    sheet = str(product.folder / "sheet.png")
    _, seconds = product.run("plot", "--curve=trefoil", "--size=1600x1200", "-o", sheet)
    print(f"\nA 1600x1200 sheet of the trefoil: {1e3 * seconds:.0f} ms.")


def libraries(product: Product) -> None:
    header("Library", "One thread, ms", "Two threads, ms", "Speed-up")
    for family, sizes, count in (
        ("central", (18, 4), 2000),
        ("crown", (12,), 1000),
        ("dense", (18, 4), 5000),
        ("dense", (4, 8), 20000),
    ):
        curves = copies(family, sizes, count)
        # In turns, so that a busy spell of the machine meets both.
        rounds = [[product.analyze(curves, jobs)[1] for jobs in (1, 2)] for _ in range(12)]
        one, two = (min(times) for times in zip(*rounds, strict=True))
        name = " ".join(map(str, (count, "of", family, *sizes)))
        row(name, f"{1e3 * one:.0f}", f"{1e3 * two:.0f}", f"{one / two:.2f}")

    originals = [dense(3 + index % 8, 8, seed=index) for index in range(950)]
    curves = originals + [hidden_copy(curve) for curve in originals[::19]]
    _, analysing = product.analyze(curves)
    text, sorting = product.run("compare", product.write(curves), "--format=json", "--jobs=1")
    print(
        f"\nSorting 1,000 curves found {len(text.splitlines())} of 50 hidden copies in "
        f"{1e3 * sorting:.0f} ms, {sorting / analysing:.1f} times as long as analysing them."
    )


def reading(product: Product) -> None:
    header("Input", "10,000: ms", "MB", "100,000: ms", "MB")

    def long_sum(count: int) -> list[Curve]:
        terms = " + ".join(f"{index + 1}*t^{index % 7}" for index in range(count))
        return [Curve([], ["t", "t^2", terms], "C1")]

    def many_curves(count: int) -> list[Curve]:
        return copies("dense", (4, 8), count)

    for name, make in (("terms in a sum", long_sum), ("curves in a library", many_curves)):
        cells = []
        for count in (10_000, 100_000):
            arguments = ["analyze", product.write(make(count)), "--format=csv", "--jobs=1"]
            cells += [1e3 * product.run(*arguments)[1], product.megabytes(*arguments)]
        row(name, *(f"{cell:.0f}" for cell in cells))


def explorer(_: Product) -> None:
    print(flush=True)
    subprocess.run(["cargo", "bench", "--quiet", "--locked", "--bench", "*"], check=True)


def geometries(product: Product) -> None:
    geometry(product, RACE)


SECTIONS: dict[str, Callable[[Product], None]] = {
    section.__name__: section
    for section in (
        *(race, tables, growth, steps, fields, geometries, measured),
        *(outputs, libraries, reading, memory, runaways, explorer),
    )
}


def main(binary: str, *names: str) -> None:
    if unknown := set(names) - set(SECTIONS):
        raise SystemExit(f"no section {min(unknown)}; there are: {', '.join(SECTIONS)}")
    sys.set_int_max_str_digits(0)
    with tempfile.TemporaryDirectory() as folder:
        for name in names or SECTIONS:
            print(f"\n## {name}")
            SECTIONS[name](Product(binary, Path(folder)))


if __name__ == "__main__":
    main(*sys.argv[1:])
