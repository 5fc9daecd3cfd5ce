"""Reads a project with its included files and defaults, and reports every fault at once."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path
from typing import Any

from calcdoc.core.errors import InputError, Misread, Place, Problem, quoted, suggestion
from calcdoc.core.resources import BUILT_IN_TEMPLATES
from calcdoc.loads.cases import CombinationKeys
from calcdoc.loads.keys import ForceFile
from calcdoc.loads.tables.reading import Import, read_force_file
from calcdoc.project.authored import AuthoredFiles
from calcdoc.project.definitions import definitions_in, with_definition
from calcdoc.project.early_results import EarlyResults, Look
from calcdoc.project.entries import Entries, Entry, text_under
from calcdoc.project.frames import Frame
from calcdoc.project.includes import Includes, ProjectPart
from calcdoc.project.marks import distribute
from calcdoc.project.model import Document, Element, LoadedElement, Mark, Project, ProjectFile
from calcdoc.project.references import reference_faults, with_whole_members
from calcdoc.project.schemes import with_deflection_as_limit
from calcdoc.project.sources import SourceReader, is_absolute
from calcdoc.project.values import Formulas, Usages
from calcdoc.project.zones import zones_of
from calcdoc.schema.changes import Changes, changed
from calcdoc.schema.inputs import INVALID, Reader, Record, keys_of
from calcdoc.schema.nodes import Mapping, Node, Scalar, parse_yaml
from calcdoc.schema.readers import Parsed

PROJECT_FILE = "project.yaml"
_NO_PROJECTS = (".pdf", ".docx", ".html", ".csv", ".xls", ".xlsx")


@dataclass(frozen=True)
class Codes:
    """`name` reads the value of `code`, and `inputs` gives that code's declaration. `look` runs elements."""

    name: Callable[[str], str]
    inputs: Callable[[str], type[Element]]
    look: Look


def load_project(path: Path, codes: Codes, within: Path | None = None) -> Project:
    """`path` is a YAML file, or a folder with project.yaml.

    A project that comes out of a book may read only the files `within` its own folder.
    """
    if os.path.isdir(path):  # noqa: PTH112  # Path.is_dir raises on a name that is too long
        path /= PROJECT_FILE
    if not os.path.isfile(path):  # noqa: PTH113
        remedy = "name a project file or its folder, or start one with `calcdoc init DIR`"
        raise InputError([Problem(Place(str(path)), "there is no such file", remedy)])
    if path.suffix.lower() in _NO_PROJECTS:
        remedy = "name the project's YAML file, which lists its tables under `forces`"
        raise InputError([Problem(Place(str(path)), "this is a book or a table, not a project", remedy)])
    problems: list[Problem] = []
    reader = SourceReader(path, within=within)
    return project_from(parse_yaml(reader.project_file.text, str(path), problems), reader, codes, problems)


def project_from(
    root: Node, reader: SourceReader, codes: Codes, problems: list[Problem], changes: dict[str, Changes] | None = None
) -> Project:
    """`problems` are those found so far. `changes` are, by an element's id, keys to read in place of its own."""
    early = EarlyResults(codes.look, problems)
    formulas = Formulas(root, problems, early.find)
    formulas.attach(root)
    with formulas.reading("the project") as own_usage:
        settings = Record(ProjectFile).attempt(root, "", problems)
    if own_usage.undefined and not problems:
        problems.append(Problem(root.place, own_usage.undefined.plain(), "correct the formula"))
    files = Includes(root, reader, problems)
    for included in files.roots:
        if included is not root:
            formulas.attach(included)
    entries = Entries(formulas, problems)
    loader = _Loader(codes, definitions_in(files.roots, problems), entries, problems, changes or {})
    loader.gather_frames(root, settings.combinations if settings is not INVALID else None)
    loader.gather(files.top, Mapping(root.place))
    imports = cache(lambda: _read_force_files(settings.forces, reader, problems))

    def project_of(marks: Sequence[Mark], others: Sequence[str] = ()) -> Project:
        faults: list[Problem] = []
        assignments = with_whole_members(distribute(marks, imports(), faults, others), marks)
        if faults := faults or list(reference_faults(assignments, entries.undefined)):
            raise InputError(faults)
        return Project(
            settings, tuple(assignments), reader.sources, {}, assignments, tuple(imports()), undefined=entries.undefined
        )

    early.open(entries, lambda marks: project_of(marks, entries.ids))
    if settings is not INVALID:
        formulas.units = settings.document.units.display
    marks = entries.marks()
    formulas.read_all()
    elements = [element for mark in marks for element in mark.elements]
    if not problems and not elements:
        problems.append(Problem(root.place, "the project has no elements", "add a list under `elements`"))
    authored = AuthoredFiles(reader, problems, formulas.in_text)
    chapters = () if settings is INVALID else (*settings.chapters, *settings.closing_chapters, *settings.appendices)
    within = [text for element in elements for text in (element.notes, *element.passages()) if text]
    with formulas.reading("the texts") as text_usage:
        texts = {text: authored.markdown(text) for text in (*chapters, *within)}
    if not problems:
        problems += authored.labels.faults({element.id for element in elements})
    if settings is not INVALID:
        problems += _document_faults(settings.document, elements, reader, authored)
        imports()
    if problems:
        raise InputError(problems)
    of_marks = {mark.id: entries.usages[mark.id] for mark in marks if mark.id in entries.usages}
    return replace(project_of(marks), texts=texts, usages=Usages(own_usage, of_marks, text_usage))


def _read_force_files(entries: tuple[ForceFile, ...], reader: SourceReader, problems: list[Problem]) -> list[Import]:
    imports = []
    for entry in entries:
        try:
            file = reader.read(entry.file, reader.project_file, "table")
            if is_absolute(entry.file):
                # The book prints this name, and the author's folders are no part of the calculation.
                entry = replace(entry, file=file.name_from(reader.project_file))
                file = reader.read(entry.file, reader.project_file, "table")
            imports.append(read_force_file(file.data, file.name, entry))
        except Misread as error:
            problems.append(error.at(entry.place("file")))
        except InputError as error:
            problems += error.problems
    return imports


def _document_faults(
    document: Document, elements: list[Element], reader: SourceReader, authored: AuthoredFiles
) -> list[Problem]:
    if document.logo:
        authored.picture(document.logo, reader.project_file, document.place("logo"))
    if document.template not in BUILT_IN_TEMPLATES:
        remedy = f"write {' or '.join(BUILT_IN_TEMPLATES)}, or a folder within the project's that has a book.html"
        name = f"{document.template}/book.html"
        authored.file(name, reader.project_file, "template", document.place("template"), remedy)
    return [
        document.problem(
            "language",
            f"code {element.code} has no words in {document.language}",
            f"write {' or '.join(element.languages)}",
        )
        for element in elements
        if document.language not in element.languages
    ]


class _Loader:
    """Works on nodes, not on the validated file, so that a fault at the top does not hide those of the elements."""

    def __init__(
        self,
        codes: Codes,
        definitions: dict[str, Mapping],
        entries: Entries,
        problems: list[Problem],
        changes: dict[str, Changes],
    ) -> None:
        self.problems = problems
        self._entries = entries
        self._codes = codes
        self._changes = changes
        self._code = Parsed(codes.name, "a standard such as `sp63`; `calcdoc codes` lists them")
        self._definitions = definitions
        self._ids: dict[str, Place] = {}

    def gather_frames(self, root: Node, combinations: CombinationKeys | None) -> None:
        """Before the elements, which are read differently if they are in a frame."""
        if not isinstance(root, Mapping) or not combinations:
            return
        for node in root.items_under("frames"):
            if not isinstance(node, Mapping) or "code" in node.entries:
                self.problems.append(
                    Problem(node.place, "this is not a frame", "write `- id: F1`, its nodes and its bars")
                )
                continue
            assert combinations
            self._claim_id(node.entries.get("id"))
            node = node.over(Mapping(node.place, {"code": Scalar(node.place, combinations.code)}))
            members = tuple(dict.fromkeys(text_under(bar, "element") for bar in node.items_under("bars")))
            self._entries.add(Entry(text_under(node, "id"), node, partial(self._mark, node, Frame), members))

    def gather(self, file: ProjectPart | None, inherited: Mapping) -> set[str] | None:
        """Enters a file's elements, to be read later. Returns the keys that they take, or None if that cannot be told."""
        if file is None or not isinstance(root := file.root, Mapping):
            return None
        own = root.entries.get("defaults")
        defaults = _merged(own, inherited, {}) if isinstance(own, Mapping) else inherited
        taken = [self._element(node, defaults) for node in root.items_under("elements")]
        taken += [self.gather(included, defaults) for included in file.included]
        if not taken and "calculations" in root.entries and not own:
            return set()
        if None in taken or not taken:
            return None
        keys = {key for keys in taken for key in keys or ()}
        if isinstance(own, Mapping):
            for key in own.entries:
                if key not in keys:
                    self.problems.append(
                        Problem(
                            own.key_places[key],
                            f"no element takes the default {quoted(key)}",
                            suggestion(key, sorted(keys)),
                        )
                    )
        return keys

    def _element(self, node: Node, defaults: Mapping) -> set[str] | None:
        if not isinstance(node, Mapping):
            self.problems.append(Problem(node.place, "an element is not a map", "write `- id: B1` and its keys below"))
            return None
        self._claim_id(node.entries.get("id"))
        code_node = node.entries.get("code") or defaults.entries.get("code")
        if code_node is None:
            self.problems.append(Problem(node.place, "the key 'code' is missing", f"add it: {self._code.describe()}"))
            return None
        code = self._code.attempt(code_node, "code", self.problems)
        if code is INVALID:
            return None
        node = Mapping(node.place, node.entries | {"code": Scalar(code_node.place, code)}, node.key_places)
        kind = self._codes.inputs(code).kind_for(node)
        keys = {key.name: key.reader for key in keys_of(kind).values()}
        node, fitting = (_spelled_out(mapping, keys) for mapping in (node, defaults))
        node = _merged(node, fitting.without(*set(defaults.entries) - set(keys)), keys)
        if "calculation" in keys and "calculation" in node.entries:
            if not (expanded := with_definition(node, self._definitions, self.problems)):
                return set(keys)
            node = expanded
        id, read = text_under(node, "id"), self._mark
        if "beam" in node.entries or id in self._entries.frames:
            node = with_deflection_as_limit(node)
        if "zones" in node.entries and issubclass(kind, LoadedElement):
            read = partial(self._zoned_mark, keys=keys)
        self._entries.add(Entry(id, node, partial(read, node, kind)))
        return set(keys)

    def _mark(self, node: Mapping, kind: type[Element]) -> Mark | None:
        element = self._read(node, kind)
        return None if element is INVALID else Mark(element.id, (element,))

    def _zoned_mark(self, node: Mapping, kind: type[Element], keys: dict[str, Reader]) -> Mark | None:
        whole = self._above_zones(node, keys["loads"])
        zones, elements = zones_of(node, self.problems), []
        for number, (_, replacing) in enumerate(zones):
            self._claim_id(replacing.entries["id"])
            shared = node.without("zones", "loads", *(["notes"] if number else []))
            merged = _merged(_spelled_out(replacing, keys), shared, keys)
            if "deflection_limit" not in node.inherited:  # it is of the whole member, so no mere default of a zone
                merged = replace(merged, inherited=merged.inherited - {"deflection_limit"})
            elements.append(self._read(merged, kind))
        if not zones or INVALID in (whole, *elements):
            return None
        return Mark(whole.id, tuple(elements), tuple(zone for zone, _ in zones), whole.title, whole.loads)

    def _above_zones(self, node: Mapping, rows: Reader) -> Any:
        """The mark's names, and the rows that its zones share out. A standard's rows may have keys of its own."""
        own = node.without(*set(node.entries) - {"id", "title", "code"})
        whole = Record(LoadedElement).attempt(own, "", self.problems)
        loads = rows.attempt(node.entries["loads"], "loads", self.problems) if "loads" in node.entries else ()
        if whole is INVALID or loads is INVALID:
            return INVALID
        whole = replace(whole, loads=loads)
        self.problems.extend(whole.rows_have_their_own_names())
        return whole

    def _read(self, node: Mapping, kind: type[Element]) -> Any:
        return Record(kind).attempt(changed(node, self._changes.get(text_under(node, "id"), {})), "", self.problems)

    def _claim_id(self, node: Node | None) -> None:
        if isinstance(node, Scalar):
            if first := self._ids.get(node.text.strip()):
                self.problems.append(
                    Problem(
                        node.place,
                        f"the id {quoted(node.text)} is already used at {first}",
                        "give each element an id of its own",
                    )
                )
            self._ids.setdefault(node.text.strip(), node.place)


def _spelled_out(mapping: Mapping, readers: dict[str, Reader]) -> Mapping:
    """`concrete: B25` as `concrete: {class: B25}`, so that it can merge with a map."""
    entries = dict(mapping.entries)
    for key, node in entries.items():
        reader = readers.get(key)
        if key != "notes" and isinstance(reader, Record) and reader.kind.shorthand and isinstance(node, Scalar):
            entries[key] = Mapping(node.place, {reader.kind.shorthand: node}, {reader.kind.shorthand: node.place})
    return Mapping(mapping.place, entries, mapping.key_places)


def _merged(own: Mapping, defaults: Mapping, readers: dict[str, Reader]) -> Mapping:
    """One level deep: a map's own keys win over the default's, and their values replace them whole."""
    merged = own.over(defaults)
    for key, node in own.entries.items():
        default = defaults.entries.get(key)
        if isinstance(node, Mapping) and isinstance(default, Mapping):
            displaces = reader.kind.displaces if isinstance(reader := readers.get(key), Record) else {}
            displaced = (other for name in node.entries for other in displaces.get(name, ()))
            merged.entries[key] = node.over(default.without(*displaced))
    return merged
