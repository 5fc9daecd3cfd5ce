"""Reads and checks a large force table, beside Python's csv module reading it into floats."""

from __future__ import annotations

import csv
import random
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import calcdoc
from benchmarks import projects
from benchmarks.timing import CALCDOC, best_seconds, process

_ELEMENTS = 300


def write_project(folder: Path, rows: int, marks: int) -> None:
    """The beams get `bending`, `strut` and `shear`."""
    numbers, share = random.Random(1), _ELEMENTS // marks
    with (folder / "forces.csv").open("w") as file:
        file.write("element,case,N [kN],My [kN*m],Mz [kN*m],Qz [kN],Qy [kN],T [kN*m]\n")
        for row in range(rows):
            My, Qz = numbers.uniform(-300, 300), numbers.uniform(-200, 200)
            file.write(f"{row % _ELEMENTS + 1},C{row // _ELEMENTS},0.000,{My:.3f},0.000,{Qz:.3f},0.000,0.000\n")
    beams = [projects.BEAM | {"model_ids": f"{mark * share + 1}-{(mark + 1) * share}"} for mark in range(marks)]
    projects.write(folder, beams, forces=["forces.csv"])


def read_into_floats(path: Path) -> list[list[float]]:
    with path.open(newline="") as file:
        rows = csv.reader(file)
        next(rows)
        return [[float(cell) for cell in row[2:]] for row in rows]


def force_tables(folder: Path) -> Iterator[str]:
    for rows, marks, repeats in ((100_000, 1, 5), (100_000, 30, 5), (1_000_000, 1, 2)):
        write_project(folder, rows, marks)
        ours = best_seconds(partial(calcdoc.check, folder), repeats)
        theirs = best_seconds(partial(read_into_floats, folder / "forces.csv"), repeats)
        megabytes = process(*CALCDOC, "check", folder, watches_memory=True).megabytes
        yield f"{rows:,} rows, {marks} mark(s): {ours:.2f} s, {ours / theirs:.1f} times csv's; {megabytes:.0f} MB"
