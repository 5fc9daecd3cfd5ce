"""Shows a long build's stage on one line of a terminal. A pipe or a log gets nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TextIO

_WIDTH = 48


@contextmanager
def progress_line(stream: TextIO) -> Iterator[Callable[[str], None] | None]:
    def show(stage: str) -> None:
        print(f"\r{stage:<{_WIDTH}}\r", end="", file=stream, flush=True)

    if not stream.isatty():
        yield None
        return
    try:
        yield show
    finally:
        show("")
