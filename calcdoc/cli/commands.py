"""Arguments, messages and the exit status."""

from __future__ import annotations

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path

import calcdoc
from calcdoc.api import load
from calcdoc.cli.forces_report import forces_report
from calcdoc.cli.progress import progress_line
from calcdoc.cli.report import report
from calcdoc.force_tables.own_form import own_form

PASSED, NOT_PASSED, WRONG_INPUT, INTERRUPTED = 0, 1, 2, 130


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(arguments)
    try:
        status: int = options.command(options)
    except calcdoc.CalcdocError as error:
        print(error, file=sys.stderr)
        return WRONG_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    return status


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="calcdoc",
        description="Checks structural elements and writes the calculation book.",
        epilog="Exit status: 0 every check passes; 1 a check fails or could not be made; 2 the input is wrong.",
    )
    parser.add_argument("--version", action="version", version=f"calcdoc {calcdoc.__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    project_help = "a YAML file, or a folder with project.yaml"

    init = commands.add_parser("init", help="write a small working project to start from", allow_abbrev=False)
    init.add_argument("folder", metavar="DIR")
    init.set_defaults(command=_init)

    check = commands.add_parser("check", help="run the checks, without a book", allow_abbrev=False)
    check.add_argument("project", metavar="PROJECT", help=project_help)
    check.add_argument("--json", action="store_true", help="print the results as JSON")
    check.add_argument("--steps", action="store_true", help="add the lines that the book prints")
    check.set_defaults(command=_check)

    build = commands.add_parser("build", help="run the checks and write the book", allow_abbrev=False)
    build.add_argument("project", metavar="PROJECT", help=project_help)
    build.add_argument("-o", "--output", metavar="BOOK.pdf", help="by default, book.pdf in the project's folder")
    build.set_defaults(command=_build)

    forces = commands.add_parser("forces", help="print the forces as they were read", allow_abbrev=False)
    forces.add_argument("project", metavar="PROJECT", help=project_help)
    forces.set_defaults(command=_forces)
    return parser


def _init(options: argparse.Namespace) -> int:
    path = calcdoc.init(options.folder)
    _say(f"Wrote {path}. Edit it, then run: calcdoc build {options.folder}")
    return PASSED


def _check(options: argparse.Namespace) -> int:
    results = calcdoc.check(options.project)
    data = results.to_dict(steps=options.steps)
    _say(json.dumps(data, indent=1, allow_nan=False) if options.json else report(data))
    return PASSED if results.passed else NOT_PASSED


def _build(options: argparse.Namespace) -> int:
    project = Path(options.project)
    output = options.output or (project / "book.pdf" if os.path.isdir(project) else _beside(project))  # noqa: PTH112
    with progress_line(sys.stderr) as progress:
        results = calcdoc.build(project, output, progress=progress)
    _say(f"{report(results.to_dict())}\nWrote {output}")
    return PASSED if results.passed else NOT_PASSED


def _forces(options: argparse.Namespace) -> int:
    """The table goes to standard output, so that it can be saved; the account of the import goes beside it."""
    project = load(options.project)
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8")
    _say(own_form(project.loadings.values()).removesuffix("\n"))
    print(forces_report(project), file=sys.stderr)
    return PASSED


def _beside(file: Path) -> Path:
    return file.parent / ("book.pdf" if file.stem == "project" else f"{file.stem}.pdf")


def _say(text: str) -> None:
    try:
        print(text, flush=True)
    except BrokenPipeError:
        # `calcdoc check | head` has read enough; the exit status must still tell the verdict.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        raise calcdoc.CalcdocError(f"the output cannot be written ({error.strerror}); check where it goes") from None
