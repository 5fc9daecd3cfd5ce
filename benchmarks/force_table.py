"""Reads and checks a large force table, beside Python's csv module reading it into floats.

Usage: python -m benchmarks.force_table
"""

from __future__ import annotations

import csv
import random
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import calcdoc

ELEMENTS, REPEATS = 300, 5
PROJECT = """calcdoc: 1
document: {title: Benchmark}
forces: [forces.csv]
defaults:
  code: sp63
  edition: 2018
  concrete: B25
  section: {shape: rectangle, b: 300 mm, h: 600 mm}
  rebar: {bottom: {bars: 4d25 A500, a: 50 mm}, top: {bars: 4d25 A500, a: 50 mm}}
  stirrups: {bars: 2d10 A400, spacing: 100 mm}
elements:
"""


def write_project(folder: Path, rows: int, marks: int) -> None:
    """The beams get `bending`, `strut` and `shear`."""
    numbers, share = random.Random(1), ELEMENTS // marks
    with (folder / "forces.csv").open("w") as file:
        file.write("element,case,N [kN],My [kN*m],Mz [kN*m],Qz [kN],Qy [kN],T [kN*m]\n")
        for row in range(rows):
            My, Qz = numbers.uniform(-300, 300), numbers.uniform(-200, 200)
            file.write(f"{row % ELEMENTS + 1},C{row // ELEMENTS},0.000,{My:.3f},0.000,{Qz:.3f},0.000,0.000\n")
    entries = (f"  - {{id: B{mark}, model_ids: {mark * share + 1}-{(mark + 1) * share}}}\n" for mark in range(marks))
    (folder / "project.yaml").write_text(PROJECT + "".join(entries))


def read_into_floats(path: Path) -> list[list[float]]:
    with path.open(newline="") as file:
        rows = csv.reader(file)
        next(rows)
        return [[float(cell) for cell in row[2:]] for row in rows]


def best_seconds(work: Callable[[], object], repeats: int) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(once() for _ in range(repeats))


def measure(rows: int, marks: int) -> float:
    with tempfile.TemporaryDirectory() as name:
        folder, repeats = Path(name), REPEATS if rows < 500_000 else 2
        write_project(folder, rows, marks)
        ours = best_seconds(lambda: calcdoc.check(folder), repeats)
        theirs = best_seconds(lambda: read_into_floats(folder / "forces.csv"), repeats)
    print(f"{rows:>9,} rows, {marks:>2} mark(s): {ours:.2f} s; csv {theirs:.3f} s; ratio {ours / theirs:.1f}")
    return ours


def peak_megabytes(rows: int) -> float:
    with tempfile.TemporaryDirectory() as name:
        write_project(Path(name), rows, 1)
        subprocess.run([sys.executable, "-m", "calcdoc", "check", name], check=True, capture_output=True)
    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


if __name__ == "__main__":
    print(f"peak memory of `calcdoc check` on 100,000 rows: {peak_megabytes(100_000):.0f} MB")
    measure(100_000, 30)
    smaller = measure(100_000, 1)
    print(f"ten times the rows: {measure(1_000_000, 1) / smaller:.1f} times as long")
