"""Times work in this process, and whole processes."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

CALCDOC = (sys.executable, "-m", "calcdoc")


@dataclass(frozen=True)
class Run:
    """Seconds, and the peak of the memory that the process and its workers held together."""

    wall: float
    cpu: float
    megabytes: float


def best_seconds(work: Callable[[], object], repeats: int) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(once() for _ in range(repeats))


def process(*command: object, environment: Mapping[str, str] | None = None, watches_memory: bool = False) -> Run:
    """Without CALCDOC_CACHE in the environment, it starts with an empty cache."""
    peak, done = [0.0], threading.Event()

    def watch(number: int) -> None:
        while not done.wait(0.05):
            peak[0] = max(peak[0], _megabytes(number))

    with tempfile.TemporaryDirectory() as cache, tempfile.TemporaryFile() as errors:
        variables = {**os.environ, "CALCDOC_CACHE": cache, **(environment or {})}
        start = time.perf_counter()
        child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=errors, env=variables)
        if watches_memory:
            threading.Thread(target=watch, args=(child.pid,)).start()
        _, status, usage = os.wait4(child.pid, 0)
        wall, child.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        done.set()
        # Status 1 is a check that fails, unless something was reported.
        if child.returncode and (errors.tell() or child.returncode != 1):
            errors.seek(0)
            raise SystemExit(f"{command} ended with status {child.returncode}:\n{errors.read().decode()}")
    return Run(wall, usage.ru_utime + usage.ru_stime, peak[0])


def best_of(repeats: int, *commands: tuple[object, ...]) -> list[Run]:
    """The commands take turns, so that a slow spell of the machine falls on all of them."""
    rounds = [[process(*command) for command in commands] for _ in range(repeats)]
    return [
        Run(min(run.wall for run in runs), min(run.cpu for run in runs), max(run.megabytes for run in runs))
        for runs in zip(*rounds, strict=True)
    ]


def _megabytes(number: int) -> float:
    """Resident, with its children's. Only Linux tells it."""
    total = 0.0
    with suppress(OSError):
        total += int(Path(f"/proc/{number}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20
        for children in Path(f"/proc/{number}/task").glob("*/children"):
            total += sum(_megabytes(int(child)) for child in children.read_text().split())
    return total
