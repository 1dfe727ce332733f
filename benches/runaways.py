"""Short inputs that invite a huge computation. Each must end within a second and 200 MB."""

from __future__ import annotations

import subprocess
import time
from pathlib import Path

from product import Product
from table import header, row

FAULTS = Path(__file__).parent.parent / "tests" / "cases" / "faults"
SLOW_CURVES = ("equal-critical-values", "long-way-along-a-line", "large-power", "false-mirror")
MOST_SECONDS, MOST_MEGABYTES = 1.0, 200.0


def crown(waves: int, square: int) -> str:
    """A wave on a cylinder, in the parameter t with tan(θ/2) = √square·t."""
    cosine, sine = f"(1 - {square}t^2)/(1 + {square}t^2)", f"2 sqrt({square}) t/(1 + {square}t^2)"
    # Chebyshev's polynomials by doubling and by their recurrence, from the lowest bit up.
    lines, low, high = [f"c1 = {cosine}", "c2 = 2 c1^2 - 1"], 1, 2
    for bit in bin(waves)[3:]:
        odd, even = low + high, 2 * (high if bit == "1" else low)
        lines.append(f"c{odd} = 2 c{low} c{high} - c1")
        if even > 2:
            lines.append(f"c{even} = 2 c{even // 2}^2 - 1")
        low, high = sorted((odd, even))
    return "; ".join([*lines, f"c1, {sine}, c{waves}"])


PAIRS = {
    "t, t³⁰⁰ twice": ("t, t^300", "t, t^300"),
    "t, t¹²⁰ and a multiple": ("t, t^120", "2t+1, 2(2t+1)^120"),
    "degree 2,000, stretched": (
        "t^2000+t^1999+t^1997, t^2, t",
        "t^2000+2^20000*t^1999+2^60000*t^1997, t^2, t",
    ),
    "order 80 in t and √3·t": (crown(20, 1), crown(20, 3)),
}


def runaways(product: Product) -> None:
    slow = str(FAULTS / "slow.yaml")
    tasks = {name: ["analyze", slow, f"--curve={name}"] for name in SLOW_CURVES}
    tasks |= {
        name: ["compare", "-e", first, "-e", second] for name, (first, second) in PAIRS.items()
    }
    tasks["slow-pair"] = ["compare", str(FAULTS / "slow-pair.yaml")]
    header("Input", "Text, ms", "JSON, ms", "Peak, MB", "Within the limits")
    for name, arguments in tasks.items():
        both = [[*arguments, f"--format={form}"] for form in ("text", "json")]
        seconds = [product.run(*own)[1] for own in both]
        peak = max(product.megabytes(*own) for own in both)
        is_within = max(seconds) < MOST_SECONDS and peak < MOST_MEGABYTES
        row(
            name,
            *(f"{1e3 * own:.0f}" for own in seconds),
            f"{peak:.0f}",
            "yes" if is_within else "NO",
        )

    # The answer is an affine map with entries of millions of digits.
    first, second = PAIRS["degree 2,000, stretched"]
    arguments = ["compare", "--geometry=affine", "--timeout=1", "-e", first, "-e", second]
    start = time.perf_counter()
    subprocess.run([product.binary, *arguments], capture_output=True, check=False)
    print(
        f"\nA time limit of 1 s stops a huge expansion after {time.perf_counter() - start:.2f} s."
    )
