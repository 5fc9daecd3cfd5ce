"""The project file's own keys, and those that every element has."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from calcdoc.errors import Misread, Problem, quoted
from calcdoc.phrases import LANGUAGES
from calcdoc.project.loads import LoadRow
from calcdoc.project.nodes import Node
from calcdoc.project.quantities import Quantity
from calcdoc.project.readers import Choice, ListOf, MapOf, Measure, Parsed, Text, Unread
from calcdoc.project.schema import Inputs, Record, key, rule

FORMAT_VERSION = 1
_GAMMA_N = Measure("", least="0.8", most="2")


def _read_date(text: str) -> datetime.date:
    try:
        if re.fullmatch(r"\d{4}-\d\d-\d\d", text, re.ASCII):
            return datetime.date.fromisoformat(text)
    except ValueError:
        pass
    raise Misread(f"{quoted(text)} is not a date", "write year, month and day, as in 2026-03-31")


def _read_version(text: str) -> int:
    if text != str(FORMAT_VERSION):
        raise Misread(
            f"this calcdoc reads format {FORMAT_VERSION}, not {quoted(text)}",
            f"write `calcdoc: {FORMAT_VERSION}`, or upgrade calcdoc if the file comes from a later one",
        )
    return FORMAT_VERSION


class Signatories(Inputs):
    author: str | None = key(Text(40), "Who made the calculation (Разраб.).", default=None)
    checker: str | None = key(Text(40), "Who checked it (Пров.).", default=None)
    controller: str | None = key(Text(40), "The standards controller (Н. контр.).", default=None)
    chief: str | None = key(Text(40), "The project's chief engineer (ГИП).", default=None)


class Document(Inputs):
    title: str = key(Text(300), "The book's name, on the title page and in the title block.")
    designation: str | None = key(Text(100), "The document's code, in every title block.", default=None)
    language: str = key(Choice(LANGUAGES), "The language of the book.", default="ru")
    template: str = key(
        Text(), "`gost`, or a folder of your own templates, relative to the project file.", default="gost"
    )
    organization: str | None = key(Text(150), "The design office.", default=None)
    object: str | None = key(Text(500), "The building or site.", default=None)
    stage: str | None = key(Text(8), "The design stage, such as П or Р.", default=None)
    date: datetime.date | None = key(
        Parsed(_read_date, "a date, as in `2026-03-31`"),
        "The date beside the names. The clock is never read.",
        default=None,
    )
    people: Signatories = key(Record(Signatories), "Surnames for the title block.", default={})


class ProjectFile(Inputs):
    calcdoc: int = key(Parsed(_read_version, f"`{FORMAT_VERSION}`"), "The format's version.")
    document: Document = key(Record(Document), "What the title page and the title blocks show.")
    gamma_n: Quantity = key(_GAMMA_N, "The reliability factor for responsibility. It multiplies ULS rows.", default="1")
    defaults: dict[str, Node] | None = key(MapOf(Unread()), "Keys for every element whose code has them.", default=None)
    include: tuple[str, ...] = key(ListOf(Text()), "Files with more elements, relative to this one.", default=())
    elements: tuple[Node, ...] = key(ListOf(Unread()), "The elements, in the book's order.", default=())


class IncludedFile(Inputs):
    calcdoc: int | None = key(Parsed(_read_version, f"`{FORMAT_VERSION}`"), "The format's version.", default=None)
    defaults: dict[str, Node] | None = key(MapOf(Unread()), "Defaults for this file, over the project's.", default=None)
    include: tuple[str, ...] = key(ListOf(Text()), "Files with more elements, relative to this one.", default=())
    elements: tuple[Node, ...] = key(ListOf(Unread()), "The elements.", default=())


class Element(Inputs):
    id: str = key(Text(60), "The element's mark, unique in the project.")
    title: str | None = key(Text(300), "The heading of its chapter.", default=None)
    code: str = key(Text(), "The standard that it is checked to.")


class LoadedElement(Element):
    gamma_n: Quantity | None = key(_GAMMA_N, "Replaces the project's γn.", default=None)
    loads: tuple[LoadRow, ...] = key(
        ListOf(Record(LoadRow)), "Load rows; each is a set of simultaneous forces.", default=()
    )

    @rule("loads")
    def rows_have_their_own_names(self) -> Iterator[Problem]:
        first: dict[str, LoadRow] = {}
        for row in self.loads:
            if first.setdefault(row.name, row) is not row:
                yield row.problem(
                    "name",
                    f"the name {quoted(row.name)} is already on line {first[row.name].place().line}",
                    "name each row of an element differently",
                )


@dataclass(frozen=True)
class Project:
    """`files` are all that were read; the first is the project file."""

    settings: ProjectFile
    elements: tuple[Element, ...]
    files: tuple[Path, ...]
