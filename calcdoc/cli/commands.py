"""Arguments, messages and the exit status."""

from __future__ import annotations

import argparse
import io
import json
import os
import sys
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from pathlib import Path

import calcdoc
from calcdoc.api import load, quiet, require_pdf, run_project, write_book
from calcdoc.cli.forces_report import forces_report
from calcdoc.cli.progress import progress_line
from calcdoc.cli.report import report
from calcdoc.files import write_atomically
from calcdoc.force_tables.own_form import own_form

PASSED, NOT_PASSED, WRONG_INPUT, INTERRUPTED = 0, 1, 2, 130
_GREATEST_SUBMISSION = 80_000_000
_QUESTIONS = {
    "files": "The embedded files are intact",
    "numbers": "The numbers reproduce",
    "pages": "The pages are as the sources give them",
}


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
        epilog="Exit status: 0 every check passes; 1 a check fails or could not be made, or a difference is found; "
        "2 the input is wrong.",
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
    check.add_argument("--export", metavar="FILE", type=Path, help="also write the results as .csv or .xlsx")
    check.set_defaults(command=_check)

    build = commands.add_parser("build", help="run the checks and write the book", allow_abbrev=False)
    build.add_argument("project", metavar="PROJECT", help=project_help)
    build.add_argument("-o", "--output", metavar="BOOK.pdf", help="by default, book.pdf in the project's folder")
    build.add_argument("--since", metavar="OLD.pdf", type=Path, help="mark what changed since that book")
    build.add_argument("--iul", metavar="SHEET.pdf", type=Path, help="also write the information-certifying sheet")
    build.set_defaults(command=_build)

    forces = commands.add_parser("forces", help="print the forces as they were read", allow_abbrev=False)
    forces.add_argument("project", metavar="PROJECT", help=project_help)
    forces.set_defaults(command=_forces)

    verify = commands.add_parser("verify", help="recompute a book from its sources, and compare", allow_abbrev=False)
    verify.add_argument("book", metavar="BOOK.pdf", type=Path)
    verify.add_argument("--json", action="store_true", help="print the answers as JSON")
    verify.set_defaults(command=_verify)

    extract = commands.add_parser("extract", help="restore the project from a book", allow_abbrev=False)
    extract.add_argument("book", metavar="BOOK.pdf", type=Path)
    extract.add_argument("-o", "--output", metavar="DIR", type=Path, required=True)
    extract.set_defaults(command=_extract)

    diff = commands.add_parser("diff", help="list what changed between two books or projects", allow_abbrev=False)
    diff.add_argument("old", metavar="OLD", type=Path)
    diff.add_argument("new", metavar="NEW", type=Path)
    diff.add_argument("--json", action="store_true", help="print the changes as JSON")
    diff.add_argument("-o", "--output", metavar="CHANGES.pdf", type=Path, help="also write them as a PDF")
    diff.set_defaults(command=_diff)
    return parser


def _init(options: argparse.Namespace) -> int:
    path = calcdoc.init(options.folder)
    _say(f"Wrote {path}. Edit it, then run: calcdoc build {options.folder}")
    return PASSED


def _check(options: argparse.Namespace) -> int:
    results = calcdoc.Results(run_project(project := load(options.project)))
    data = results.to_dict(steps=options.steps)
    if options.export:
        from calcdoc.archive import spreadsheets

        spreadsheets.require_known_format(options.export)
        _require_another_file(options.export, *project.files)
        write_atomically(options.export, spreadsheets.exported(data, options.export))
    _say(json.dumps(data, indent=1, allow_nan=False) if options.json else report(data))
    return PASSED if results.passed else NOT_PASSED


def _build(options: argparse.Namespace) -> int:
    project = Path(options.project)
    output = options.output or (project / "book.pdf" if os.path.isdir(project) else _beside(project))  # noqa: PTH112
    for target in filter(None, (Path(output), options.iul)):
        require_pdf(target)
    _require_another_file(options.iul, Path(output), options.since)
    with progress_line(sys.stderr) as progress:
        results, book = write_book(loaded := load(project), Path(output), progress or quiet, options.since)
    from calcdoc.archive.papers import certifying_sheet, crc32

    size = f"{book.sheets} sheets and a title page, {len(book.data)} bytes, CRC32 {crc32(book.data)}"
    _say(f"{report(results.to_dict())}\n{size}\nWrote {output}")
    if len(book.data) > _GREATEST_SUBMISSION:
        print("warning: a state review takes files of up to 80 MB; split the project into volumes", file=sys.stderr)
    if options.iul:
        write_atomically(options.iul, certifying_sheet(loaded.settings.document, Path(output).name, book.data))
        _say(f"Wrote {options.iul}")
    return PASSED if results.passed else NOT_PASSED


def _verify(options: argparse.Namespace) -> int:
    from calcdoc.archive.verifying import verify

    answers = verify(options.book)
    if options.json:
        _say(json.dumps({name: asdict(answer) for name, answer in answers.items()}, indent=1))
    for name, answer in () if options.json else answers.items():
        _say_plainly(
            [f"{_QUESTIONS[name]}: {answer.verdict.replace('_', ' ')}", *(f"  {each}" for each in answer.details)]
        )
    return PASSED if all(answer.verdict == "yes" for answer in answers.values()) else NOT_PASSED


def _extract(options: argparse.Namespace) -> int:
    from calcdoc.archive.reading import extract

    _say_plainly([f"Restored {extract(options.book, options.output)}"])
    return PASSED


def _diff(options: argparse.Namespace) -> int:
    from calcdoc.archive import diffing, papers

    changes = diffing.differences(diffing.side_of(options.old), diffing.side_of(options.new))
    if options.output:
        require_pdf(options.output)
        _require_another_file(options.output, options.old, options.new)
        write_atomically(options.output, papers.change_list(changes))
    if options.json:
        _say(json.dumps(changes, indent=1))
    else:
        _say_plainly(diffing.as_text(changes))
    return NOT_PASSED if diffing.has_changes(changes) else PASSED


def _require_another_file(target: Path | None, *others: Path | None) -> None:
    if target and os.path.realpath(target) in (os.path.realpath(other) for other in others if other):
        raise calcdoc.CalcdocError(f"{target}: this would replace a file that the command uses; choose another name")


def _say_plainly(lines: Iterable[str]) -> None:
    """Text out of a book must not steer the terminal, or pass for a line of ours."""
    _say("\n".join("".join(each if each.isprintable() else " " for each in line) for line in lines))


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
