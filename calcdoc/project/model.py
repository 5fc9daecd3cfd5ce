"""The project file's own keys, and those that every element has."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, ClassVar, Self

import numpy as np

from calcdoc.core.errors import Misread, Place, Problem, quoted
from calcdoc.core.phrases import LANGUAGES, Phrase
from calcdoc.core.resources import BUILT_IN_TEMPLATES, TEMPLATES
from calcdoc.core.unit_grammar import read_unit
from calcdoc.core.units import DisplayUnits
from calcdoc.formula.lines import Line
from calcdoc.loads.cases import CombinationKeys, LoadCase, case_faults
from calcdoc.loads.keys import LABELS, ForceFile, Label, Thresholds, Zone
from calcdoc.loads.records import LoadRecords, numbered
from calcdoc.loads.rows import LoadRow
from calcdoc.loads.rows import Selection as Chosen
from calcdoc.loads.tables.reading import Import
from calcdoc.project.assignment import Assignment
from calcdoc.project.authored import AUTHORED, Authored, Chapter, Markdown
from calcdoc.project.schemes import Beam, DeflectionLimit, LoadSource
from calcdoc.project.sources import Sources
from calcdoc.project.values import Usages, lines_by_first_use
from calcdoc.schema.dates import read_date
from calcdoc.schema.inputs import Inputs, Record, key, rule
from calcdoc.schema.nodes import Mapping, Node
from calcdoc.schema.quantities import Quantity
from calcdoc.schema.readers import Choice, Count, Flag, ListOf, MapOf, Measure, OneOrMore, Parsed, Text, Unread

FORMAT_VERSION = 1
_GAMMA_N = Measure("", least="0.8", most="2")
FORCE_FILES = ListOf(Record(ForceFile))
_DETAIL = Choice(("summary", "brief", "governing", "all"))
# The least γn of each class of structure in GOST 27751.
LEAST_GAMMA_N = {"КС-1": 0.8, "КС-2": 1.0, "КС-3": 1.1}


def _read_version(text: str) -> int:
    if text != str(FORMAT_VERSION):
        raise Misread(
            f"this calcdoc reads format {FORMAT_VERSION}, not {quoted(text)}",
            f"write `calcdoc: {FORMAT_VERSION}`, or upgrade calcdoc if the file comes from a later one",
        )
    return FORMAT_VERSION


def _read_guid(text: str) -> str:
    import uuid

    try:
        return str(uuid.UUID(text))
    except ValueError:
        raise Misread(f"{quoted(text)} is not a GUID", "write 32 hex digits, in groups of 8-4-4-4-12") from None


class _Embedding(Choice):
    def parse(self, text: str) -> Any:
        option = super().parse(text)
        return {"true": True, "false": False}.get(option, option)


class Signatories(Inputs):
    author: str | None = key(Text(40), "Who made the calculation (Разраб.).", default=None)
    checker: str | None = key(Text(40), "Who checked it (Пров.).", default=None)
    controller: str | None = key(Text(40), "The standards controller (Н. контр.).", default=None)
    chief: str | None = key(Text(40), "The project's chief engineer (ГИП).", default=None)


_DATE = Parsed(read_date, "a date, as in `2026-03-31` or `31.03.2026`")


class Revision(Inputs):
    number: str = key(Text(6), "The revision's number or letter.")
    date: datetime.date = key(_DATE, "Its date.")
    permit: str | None = key(Text(16), "The number of the permit for the change.", default=None)
    description: str | None = key(Text(300), "What changed, for the `calcsheet` cover.", default=None)


class UnitChoice(Inputs):
    force: str = key(Choice(("kN", "N", "MN", "tf", "kgf")), "Also in moments and line loads.", default="kN")
    length: str = key(Choice(("mm", "cm")), "Of sections; moments stay per metre.", default="mm")
    stress: str = key(Choice(("MPa", "N/mm2", "kN/cm2", "kgf/cm2", "tf/m2")), "Of stresses and moduli.", default="MPa")

    @property
    def display(self) -> DisplayUnits:
        return DisplayUnits(self.force, self.length, read_unit(self.stress))


class Document(Inputs):
    title: str = key(Text(300), "The book's name, on the title page and in the title block.")
    designation: str | None = key(Text(100), "The document's code or job number, in every title block.", default=None)
    language: str = key(Choice(LANGUAGES), "The language of the book. SP 63 has `ru` and `en`.", default="ru")
    template: str = key(Text(200), "`gost`, `calcsheet`, or a folder of your own within the project's.", default="gost")
    detail: str = key(
        _DETAIL,
        "What is worked in full: nothing, each element's governing check, each check, or every row of each.",
        default="governing",
    )
    units: UnitChoice = key(Record(UnitChoice), "The units in which a standard's checks are printed.", default={})
    organization: str | None = key(Text(150), "The design office.", default=None)
    logo: str | None = key(
        Text(200), "A PNG, JPEG or SVG file, shown in place of the office's name in the title block.", default=None
    )
    customer: str | None = key(Text(150), "The customer.", default=None)
    object: str | None = key(Text(500), "The building or site.", default=None)
    structure_class: str | None = key(Text(20), "Its class, such as `КС-2`, which γn must agree with.", default=None)
    scope: str | None = key(Text(), "What the book is for and what it covers.", default=None)
    stage: str | None = key(Text(8), "The design stage, such as П or Р.", default=None)
    stage_caption: str | None = key(Text(20), "Replaces the caption above the stage, as with `Вид док.`", default=None)
    date: datetime.date | None = key(_DATE, "The date beside the names. The clock is never read.", default=None)
    guid: str | None = key(
        Parsed(_read_guid, "a GUID"),
        "The same in all its revisions; by default it follows from the designation.",
        default=None,
    )
    embed_sources: bool | str = key(
        _Embedding(("true", "false", "originals")),
        "What the PDF holds of the project's files: what the calculation read, nothing, or the whole files.",
        default="true",
    )
    first_sheet: int = key(Count(), "The first sheet's number, within a larger package.", default="1")
    standards: tuple[str, ...] = key(
        ListOf(Text(500)), "Your own list of standards. Those of the checks are added if it lacks them.", default=()
    )
    compared: dict[str, tuple[str, ...]] | None = key(
        MapOf(OneOrMore(Text(20))),
        "By `code`, the clauses that you have compared with the printed standard.",
        default=None,
    )
    people: Signatories = key(Record(Signatories), "Surnames for the title block.", default={})
    revisions: tuple[Revision, ...] = key(
        ListOf(Record(Revision)), "Oldest first. Each replaces all the sheets.", default=()
    )

    @property
    def gost_class(self) -> str | None:
        name = (self.structure_class or "").upper().replace("KC", "КС").replace(" ", "").replace("–", "-")
        return name if name in LEAST_GAMMA_N else None


class ProjectFile(Inputs):
    calcdoc: int = key(Parsed(_read_version, f"`{FORMAT_VERSION}`"), "The format's version.")
    document: Document = key(Record(Document), "What the title page and the title blocks show.")
    gamma_n: Quantity = key(_GAMMA_N, "The reliability factor for responsibility. It multiplies ULS rows.", default="1")
    defaults: dict[str, Node] | None = key(MapOf(Unread()), "Keys for every element whose code has them.", default=None)
    calculations: dict[str, Node] | None = key(MapOf(Unread()), "Your own formulas, for many elements.", default=None)
    values: dict[str, Node] | None = key(MapOf(Unread()), "Named quantities, for formulas after `=`.", default=None)
    combinations: CombinationKeys | None = key(Record(CombinationKeys), "How load cases are combined.", default=None)
    load_cases: tuple[LoadCase, ...] = key(ListOf(Record(LoadCase)), "The cases that loads belong to.", default=())
    frames: tuple[Node, ...] = key(ListOf(Unread()), "Plane frames and trusses, whose bars are elements.", default=())
    include: tuple[str, ...] = key(ListOf(Text()), "Files with more elements, relative to this one.", default=())
    forces: tuple[ForceFile, ...] = key(FORCE_FILES, "Force tables; their rows go to the elements by id.", default=())
    elements: tuple[Node, ...] = key(ListOf(Unread()), "The elements, in the book's order.", default=())
    chapters: tuple[Chapter, ...] = key(
        ListOf(Record(Chapter)), "The author's chapters, before the elements.", default=()
    )
    closing_chapters: tuple[Chapter, ...] = key(ListOf(Record(Chapter)), "Chapters after the conclusions.", default=())
    appendices: tuple[Chapter, ...] = key(ListOf(Record(Chapter)), "Lettered appendices, at the end.", default=())

    @rule("combinations", "load_cases", "forces")
    def load_cases_are_combined(self) -> Iterator[Problem]:
        yield from case_faults(self.load_cases)
        needs = [self.place(name) for name in ("load_cases", "frames") if self.stated(name)]
        needs += [entry.place("combine") for entry in self.forces if entry.combine]
        if needs and not self.combinations:
            yield Problem(
                needs[0], "no combination takes the load cases", "add `combinations: {code: sp20}`, or `en1990`"
            )

    @rule("document", "gamma_n")
    def gamma_n_suits_the_class(self) -> Iterator[Problem]:
        if (name := self.document.gost_class) and self.gamma_n < LEAST_GAMMA_N[name]:
            yield self.document.problem(
                "structure_class",
                f"class {name} needs γn of at least {LEAST_GAMMA_N[name]}",
                "raise `gamma_n`, or correct the class",
            )


class IncludedFile(Inputs):
    calcdoc: int | None = key(Parsed(_read_version, f"`{FORMAT_VERSION}`"), "The format's version.", default=None)
    defaults: dict[str, Node] | None = key(MapOf(Unread()), "Defaults for this file, over the project's.", default=None)
    calculations: dict[str, Node] | None = key(MapOf(Unread()), "Your own formulas, for many elements.", default=None)
    include: tuple[str, ...] = key(ListOf(Text()), "Files with more elements, relative to this one.", default=())
    elements: tuple[Node, ...] = key(ListOf(Unread()), "The elements.", default=())


class Element(Inputs):
    languages: ClassVar[tuple[str, ...]] = LANGUAGES  # those that its code has words in
    id: str = key(Text(60), "The element's mark, unique in the project.")
    title: str | None = key(Text(300), "The heading of its chapter.", default=None)
    code: str = key(Text(), "The standard that it is checked to.")
    detail: str | None = key(_DETAIL, "Replaces the document's `detail`.", default=None)
    notes: Authored | None = key(AUTHORED, "The author's text at the head of its chapter.", default=None)

    @classmethod
    def kind_for(cls, entry: Mapping) -> type[Element]:
        """The declaration that reads this entry of `elements`."""
        return cls

    def references(self) -> Iterator[tuple[str, Place]]:
        """The ids of the elements whose results it takes."""
        return iter(())

    def passages(self) -> list[Authored]:
        """The author's prose and pictures among its printed lines, which refer to them by number."""
        return []


class LoadedElement(Element):
    heeds_duration: ClassVar[bool] = True  # whether it matters how long a load acts
    heeds_gamma_n: ClassVar[bool] = True  # an element that only works out loads does not
    kinds_of_action: ClassVar[tuple[str, ...]] = ()  # of the load cases that its standard combines
    gamma_n: Quantity | None = key(_GAMMA_N, "Replaces the project's γn.", default=None)
    loads: tuple[LoadRow, ...] = key(
        ListOf(Record(LoadRow)), "Load rows; each is a set of simultaneous forces.", default=()
    )
    beam: Beam | None = key(Record(Beam), "Its spans and loads, from which its forces are found.", default=None)
    loads_from: tuple[LoadSource, ...] = key(
        OneOrMore(Record(LoadSource)), "Reactions and floors that it carries; they are added case by case.", default=()
    )
    deflection_limit: DeflectionLimit = key(
        Record(DeflectionLimit), "For a beam, or a member of a frame. It may also be typed as `deflection`.", default={}
    )
    model_ids: tuple[Label, ...] | None = key(
        LABELS, "Its elements in the force tables; by default its id.", default=None
    )
    swap_axes: bool | None = key(
        Flag(), "Plates: the force table's y, or 2, is this element's x. A wall's x is vertical.", default=None
    )
    ignore_below: Thresholds | None = key(Record(Thresholds), "A smaller force counts as zero.", default=None)
    zones: tuple[Zone, ...] = key(
        ListOf(Record(Zone)),
        "Parts that are checked apart. A zone may replace any key but those of the whole member.",
        default=(),
    )

    def references(self) -> Iterator[tuple[str, Place]]:
        if self.beam:
            yield from ((load.from_, load.place("from")) for load in self.beam.loads if load.from_)
        for source in self.loads_from:
            yield from source.references()

    @property
    def has_service_checks(self) -> bool:
        """Whether it has a use for SLS rows."""
        return False

    @property
    def needs_rows(self) -> bool:
        """Whether a force table that has nothing for it leaves it unchecked."""
        return True

    @property
    def is_a_member(self) -> bool:
        """Whether it runs from one station of its rows to the next, as a joint or a footing does not."""
        return True

    @property
    def member_length(self) -> float | None:
        return None

    @property
    def is_wall(self) -> bool:
        """Whether its keys show that, as a plate, it stands upright."""
        return False

    @property
    def plate_thickness(self) -> Quantity | None:
        return None

    def for_all(self, zones: Sequence[Self]) -> Self:
        """This zone, without what it alone of them is spared."""
        return self

    def rows_beside(self, records: LoadRecords, is_own: Chosen) -> LoadRecords:
        """Those of its mark's rows that this zone's checks need beside its own: a peak may lie between the two."""
        bars = numbered(records.member)
        is_along = np.isin(bars, bars[is_own]) & ~records.is_computed
        return records.take(is_along & ~is_own)

    @rule()
    def has_one_scheme(self) -> Iterator[Problem]:
        return self.clashes("beam", "loads_from")

    @rule("loads")
    def rows_have_their_own_names(self) -> Iterator[Problem]:
        """One combination may stand at several stations."""
        seen: dict[tuple[str, float | None], LoadRow] = {}
        for row in self.loads:
            if (first := seen.setdefault((row.label, row.station), row)) is not row:
                yield row.problem(
                    "name",
                    f"the name {quoted(row.label)} is already {first.place().nearby}",
                    "name each row of an element differently, or give each its `station`",
                )


@dataclass(frozen=True)
class Mark:
    """An entry of `elements`: one element, or one for each of its zones. `shared_loads` are typed above the zones."""

    id: str
    elements: tuple[Element, ...]
    zones: tuple[Zone, ...] = ()
    title: str | None = None
    shared_loads: tuple[LoadRow, ...] = ()

    def stand_in(self) -> LoadedElement:
        """For the rows that no zone takes, and for what concerns the member as a whole."""
        zones = [element for element in self.elements if isinstance(element, LoadedElement)]
        return replace(zones[0].for_all(zones), id=self.id, title=self.title, notes=None, loads=())


@dataclass(frozen=True)
class Selection:
    """What was asked of one build, and the `whole` project, which is still what is calculated."""

    only: tuple[str, ...]
    first_sheet: int | None
    whole: Project


@dataclass(frozen=True)
class Project:
    """What the files say, and in `sources` the files themselves, as they were read.

    `usages` are the formulas that were worked for its keys, and `undefined` says, by id, why an element cannot be
    checked.
    """

    settings: ProjectFile
    elements: tuple[Element, ...]
    sources: Sources
    texts: dict[Inputs, Markdown]  # by the chapter or the element's notes
    assignments: dict[Element, Assignment]
    imports: tuple[Import, ...]
    usages: Usages = field(default_factory=Usages)
    undefined: dict[str, Phrase] = field(default_factory=dict)
    selection: Selection | None = None

    @property
    def omitted(self) -> list[str]:
        """The ids of the elements that the selection leaves out."""
        kept = set(self.elements)
        return [element.id for element in self.assignments if element not in kept]

    @property
    def workings(self) -> dict[str, tuple[Line, ...]]:
        """By id, the lines of the formulas that an element is the first to use."""
        firsts = {self.assignments[element].mark: element.id for element in reversed(self.elements)}
        own = [(firsts[mark], usage) for mark, usage in self.usages.of_marks.items() if mark in firsts]
        first, last = self.elements[0].id, self.elements[-1].id
        return lines_by_first_use([(first, self.usages.of_project), *own, (last, self.usages.of_texts)])

    @property
    def folder(self) -> Path:
        return self.sources.project_file.path.parent

    @property
    def template_folder(self) -> Path:
        """The one with the book's book.html."""
        name = self.settings.document.template
        if name in BUILT_IN_TEMPLATES:
            return TEMPLATES / name
        return self.sources.named(f"{name}/book.html").path.parent
