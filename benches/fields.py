"""Curves with irrational or free constants, beside the same curves with rational stand-ins."""

from __future__ import annotations

import csv
import json
import statistics

from product import Product
from table import header, row

COPIES = 40


def cos(angle: str, turn: tuple[int, int, int] = (3, 4, 5)) -> str:
    """A cosine with a phase whose own sine and cosine are rational."""
    return f"(({turn[0]} cos({angle}) - {turn[1]} sin({angle}))/{turn[2]})"


def crunode(u: str, x: str = "u", y: str = "u^2", z: str = "u^3") -> str:
    return f"u = {u}; ({x})/(1 + u^4), ({y})/(1 + u^4), ({z})/(1 + u^4)"


def tilted_trefoil(cosine: str, sine: str, root: str) -> str:
    p, q, r = "(sin(t) + 2 sin(2t))", "(cos(t) - 2 cos(2t))", "sin(3t)"
    m = f"({cosine} {q} - {sine} {r})"
    x, y = (f"({p} + {m})/{root}", f"({p} - {m})/{root}")
    if root == "5":
        x, y = (f"(3 {p} + 4 {m})/5", f"(4 {p} - 3 {m})/5")
    return f"{x}, {y}, {sine} {q} + {cosine} {r}"


def late_trefoil() -> str:
    turns = {1: (3, 4, 5), 2: (-7, 24, 25), 3: (-117, 44, 125)}
    c = {k: cos(f"{k}t", turn) for k, turn in turns.items()}
    s = {k: cos(f"{k}t", (b, -a, n)) for k, (a, b, n) in turns.items()}
    return f"{s[1]} + 2 {s[2]}, {c[1]} - 2 {c[2]}, {s[3]}"


OTHER = (5, 12, 13)
ASTROID = "{0} cos(t)^3 - {1} sin(t)^3, {1} cos(t)^3 + {0} sin(t)^3"
FOLIUM = "u = t - {0}; 3 {1} u/(1 + u^3), 3 {1} u^2/(1 + u^3)"
TORUS = "({0} + {1} cos(3t)) cos(2t), ({0} + {1} cos(3t)) sin(2t), {1} sin(3t)"

# Each curve, and a curve over Q of the same form and group.
PAIRS = {
    "fish": (
        "cos(t) - sin(t)^2/sqrt(2), cos(t) sin(t)",
        "cos(t) - sin(t)^2/1.4, cos(t) sin(t)",
    ),
    "fifth phase": ("cos(t + pi/5), sin(2t)", f"{cos('t')}, sin(2t)"),
    "Fourier knot": (
        "cos(2t), cos(3t + pi/4), cos(2t + pi/2) + cos(t + pi/6)",
        f"cos(2t), {cos('3t')}, -sin(2t) + {cos('t', OTHER)}",
    ),
    "tilted trefoil": (
        tilted_trefoil("cos(pi/7)", "sin(pi/7)", "sqrt(2)"),
        tilted_trefoil("(5/13)", "(12/13)", "5"),
    ),
    "surd crunode": (
        crunode("(t + sqrt(2))/(1 - sqrt(3) t)", "(sqrt(3) u - u^2)/2", "(u + sqrt(3) u^2)/2"),
        crunode("(t + 1.4)/(1 - 1.7 t)", "(4u - 3u^2)/5", "(3u + 4u^2)/5"),
    ),
    "cube root shift": (
        "t, t^2 + 2*2^(1/3) t, t^3 + 3*2^(1/3) t^2 + 3*4^(1/3) t",
        "t, t^2 + 2.6 t, t^3 + 3.9 t^2 + 5.07 t",
    ),
    "cube root crown": (
        "cos(t), sin(t), 2^(1/3) cos(3t) + sin(3t)",
        "cos(t), sin(t), 1.3 cos(3t) + sin(3t)",
    ),
    "mixed roots": ("t + sqrt(2) t^2, t^3, t^4", "t + 1.4 t^2, t^3, t^4"),
    "hidden zero": (
        "t, t^2, t^3 + (sqrt(2) + sqrt(3) - sqrt(5 + 2 sqrt(6))) t^4",
        "t, t^2, t^3 + (1.4 + 1.7 - 3.1) t^4",
    ),
    "golden zero": (
        "cos(t), sin(t), cos(5t) + (4 cos(pi/5) - sqrt(5) - 1) sin(2t)",
        "cos(t), sin(t), cos(5t) + (4*0.8 - 2.2 - 1) sin(2t)",
    ),
    "improper": (
        "u = t^2 + sqrt(2) t; u, u^2, u^3",
        "u = t^2 + 1.4 t; u, u^2, u^3",
    ),
    "Lissajous knot": (
        "cos(3t + 0.7), cos(2t + 0.2), cos(7t)",
        f"{cos('3t')}, {cos('2t', OTHER)}, cos(7t)",
    ),
    "related phases": (
        "cos(t + 0.7), sin(2t + 1.4)",
        f"{cos('t')}, {cos('2t', (24, 7, 25))}",
    ),
    "unrelated phases": (
        "cos(t + 0.7), sin(2t + 1.4001)",
        f"{cos('t')}, {cos('2t', OTHER)}",
    ),
    "late trefoil": (
        "u = t + 0.123; sin(u) + 2 sin(2u), cos(u) - 2 cos(2u), sin(3u)",
        late_trefoil(),
    ),
    "ellipse with π": ("pi cos(t), 3 sin(t)", "3.1 cos(t), 3 sin(t)"),
    "turned astroid": (ASTROID.format("cos(1)", "sin(1)"), ASTROID.format("0.6", "0.8")),
    "folium with π": (FOLIUM.format("pi", ""), FOLIUM.format("3.1", "")),
    "any ellipse": ("a cos(t), b sin(t)", "1.7 cos(t), 1.1 sin(t)"),
    "any oblique ellipse": (
        "a sin(t) + b cos(t), c cos(t)",
        "1.7 sin(t) + 1.1 cos(t), 0.6 cos(t)",
    ),
    "any cubic": (
        "a t^3 + b t^2 + c t, d t^2 + f t, g t",
        "1.7 t^3 + 1.1 t^2 + 0.6 t, 2.3 t^2 + 0.9 t, 1.3 t",
    ),
    "any torus knot": (TORUS.format("R", "r"), TORUS.format("2.3", "0.6")),
    "any folium": (FOLIUM.format("0", "a"), FOLIUM.format("0", "*1.7")),
    "any phases": (
        "cos(3t + p), cos(2t + q), cos(7t)",
        f"{cos('3t')}, {cos('2t', OTHER)}, cos(7t)",
    ),
    "any moved crunode": (
        crunode("(t + a)/(b t + 1)", "h u", z="h u^3"),
        crunode("(t + 1.7)/(1.1 t + 1)", "0.6 u", z="0.6 u^3"),
    ),
}


def timed(product: Product, formula: str) -> tuple[str, float]:
    """The group, and milliseconds a curve."""
    path = product.folder / "library.yaml"
    curves = [{"name": f"c{index}", "curve": formula} for index in range(COPIES)]
    path.write_text(json.dumps({"curves": curves}))
    text, seconds = product.run("analyze", str(path), "--format=csv", "--jobs=1")
    return next(csv.DictReader(text.splitlines()))["group"], 1e3 * seconds / COPIES


def fields(product: Product) -> None:
    header("Curve", "Group", "ms", "Over Q, ms", "Ratio")
    ratios = []
    for name, formulas in PAIRS.items():
        (group, ours), (wanted, plain) = (timed(product, formula) for formula in formulas)
        if group != wanted:
            raise SystemExit(f"{name} has the group {group}, and its stand-in {wanted}")
        ratios.append(ours / plain)
        row(name, group, f"{ours:.2f}", f"{plain:.2f}", f"{ratios[-1]:.1f}")
    print(f"\nGeometric mean {statistics.geometric_mean(ratios):.1f}, worst {max(ratios):.1f}.")
