"""Reading files at and past the limits: the time, the memory, and that none aborts within 1 GiB."""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Callable

from product import Product
from table import header, row

MIB = 1 << 20

# Runs a command within 1 GiB of address space, and prints its exit code, seconds and peak memory.
# A child starts with its parent's peak, so a bare interpreter starts it and not this one.
CAPPED = """
import os, resource, sys, time
resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
null = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
start = time.perf_counter()
child = os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=null)
_, status, usage = os.wait4(child, 0)
print(os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_maxrss)
"""


def plain(count: int) -> str:
    return "curves:\n" + "".join(f"- name: c{k}\n  x: t\n  y: t^2\n" for k in range(count))


def samples(count: int) -> str:
    points = (f"[{k / count:.7f}, {(k / count) ** 2:.7f}, 0]" for k in range(count))
    return f"samples: [{', '.join(points)}]"


def anchors(count: int) -> str:
    return ",".join(f"&{k} a" for k in range(count))


FILES: dict[str, Callable[[], str]] = {
    "a flow list of 8 MiB, as curves": lambda: "curves: [" + "1," * (4 * MIB) + "1]",
    "a flow list of 4 MiB, as one curve": lambda: "curve: [" + "1," * (2 * MIB) + "1]",
    "sin(t)+… of 8 MiB": lambda: "curve: t, " + "sin(t)+" * (8 * MIB // 7) + "1",
    "700,000 curves and an é": lambda: "# é\n" + plain(700_000),
    "1,300,000 plain curves": lambda: plain(1_300_000),
    "440,000 plain curves": lambda: plain(440_000),
    "600,000 bare formulas": lambda: "curves: [" + '"t,t",' * 600_000 + "t]",
    "63 MiB of escaped values": lambda: "curve: [" + '"123456789012\\t",' * 3_900_000 + "1]",
    "790,000 samples": lambda: samples(790_000),
    "1,300,000 anchors": lambda: f"x: t\ny: t^2\n---\n_a: [{anchors(1_300_000)}]",
    "1,900,000 unknown keys": lambda: "curves:\n- x: t\n  y: t^2\n" + "author: me\n" * 1_900_000,
    "200 kB of brackets after a block": lambda: "note: |\n  'tis\ncurve: " + "[" * 200_000,
}


def memory(product: Product) -> None:
    """Each file gets an answer, or a refusal that names a limit."""
    header("File", "MB on disk", "Exit code", "Seconds", "Peak, MB", "First error")
    path = product.folder / "large.yaml"
    for name, make in FILES.items():
        path.write_text(make(), encoding="utf-8")
        command = [product.binary, "analyze", str(path), "--format=csv", "--jobs=2"]
        capped = [sys.executable, "-S", "-I", "-c", CAPPED, *command]
        done = subprocess.run(capped, capture_output=True, check=True, encoding="utf-8")
        code, seconds, peak = done.stdout.split()
        if code not in ("0", "1", "2"):
            raise SystemExit(f"{name}: curvesym aborted with {done.stderr[-200:]}")
        errors = (line for line in done.stderr.splitlines() if line.startswith("error: "))
        sizes = f"{path.stat().st_size / 1e6:.1f}", code, f"{float(seconds):.2f}"
        row(name, *sizes, f"{int(peak) / 1e3:.0f}", next(errors, "").removeprefix("error: "))
