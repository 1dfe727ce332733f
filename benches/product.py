"""Running the curvesym binary, timed as a whole process."""

from __future__ import annotations

import csv
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from families import Curve, library

REPEATS = 5

# A child starts with its parent's peak, so a bare interpreter starts it and not this one.
PEAK_MEMORY = """
import os, sys
null = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
print(os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=null), 0)[2][2])
"""


@dataclass(frozen=True)
class Product:
    binary: str
    folder: Path

    def write(self, curves: list[Curve]) -> str:
        path = self.folder / "library.yaml"
        path.write_text(library(curves))
        return str(path)

    def run(self, *arguments: str) -> tuple[str, float]:
        """The output, and the best time in seconds."""
        times = []
        for _ in range(REPEATS):
            start = time.perf_counter()
            done = subprocess.run([self.binary, *arguments], capture_output=True, check=True)
            times.append(time.perf_counter() - start)
        return done.stdout.decode(), min(times)

    def megabytes(self, *arguments: str) -> float:
        """The peak resident memory, or the few megabytes of a bare interpreter if that is more."""
        command = [sys.executable, "-S", "-I", "-c", PEAK_MEMORY, self.binary, *arguments]
        peak = int(subprocess.run(command, capture_output=True, check=True).stdout)
        return peak / (1e6 if sys.platform == "darwin" else 1e3)

    def analyze(self, curves: list[Curve], jobs: int = 1) -> tuple[list[int], float]:
        """The orders and the seconds, after checking each group against its family's."""
        text, seconds = self.run("analyze", self.write(curves), "--format=csv", f"--jobs={jobs}")
        rows = list(csv.DictReader(text.splitlines()))
        if [row["group"] for row in rows] != [curve.group for curve in curves]:
            raise SystemExit(f"wrong groups for the family with {curves[0].group}")
        return [int(row["order"]) for row in rows], seconds
