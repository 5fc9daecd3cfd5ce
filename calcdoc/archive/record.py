"""What a book embeds: its sources, its results and their manifest. docs/record.md describes the format."""

from __future__ import annotations

import datetime
import hashlib
import json
import os
import uuid
from collections.abc import Iterable, Mapping
from importlib import metadata
from pathlib import Path
from typing import Any

from calcdoc.errors import CalcdocError
from calcdoc.frozen import frozen
from calcdoc.project.model import Document, Project
from calcdoc.resources import BUILT_IN_TEMPLATES
from calcdoc.version import __version__

RECORD_FORMAT = 1
MANIFEST, RESULTS = "calcdoc-manifest.json", "calcdoc-results.json"
_TEMPLATE_FILES = (".html", ".css")
_LIBRARIES = ("weasyprint", "pydyf", "fonttools", "pillow", "numpy")
_GUID_NAMESPACE = uuid.UUID("6f1d6f0e-5c0b-4d0c-9a57-3b8e1c7d2a41")
_NO_DATE = datetime.datetime(1980, 1, 1, tzinfo=datetime.UTC)
Json = dict[str, Any]
Mark = tuple[str, str]  # an element and one of its checks; no check stands for its input data


def checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def fingerprint(checksums: Mapping[str, str]) -> str:
    """That of the list which `sha256sum` prints for the files, in the order of their names."""
    return checksum("".join(f"{checksums[name]}  {name}\n" for name in sorted(checksums)).encode())


@frozen
class Sources:
    """By their names below the folder that holds them all. `project` names the project file."""

    files: dict[str, bytes]
    project: str

    @classmethod
    def of(cls, project: Project, others: Iterable[Path] = ()) -> Sources:
        paths, template = {*project.named_files, *others}, project.settings.document.template
        if template not in BUILT_IN_TEMPLATES:
            folder = Path(os.path.normpath(project.folder / template))
            paths |= {path for path in folder.iterdir() if path.suffix in _TEMPLATE_FILES and _is_own(path, project)}
        root = Path(os.path.commonpath([path.parent for path in paths]))
        try:
            files = {path.relative_to(root).as_posix(): project.bytes_of(path) for path in paths}
        except OSError as error:
            raise CalcdocError(f"{error.filename}: cannot be read ({error.strerror}); check the file") from None
        if taken := files.keys() & {MANIFEST, RESULTS}:
            raise CalcdocError(f"{root / min(taken)}: a book keeps this name for itself; rename the file")
        return cls(dict(sorted(files.items())), project.files[0].relative_to(root).as_posix())

    @property
    def checksums(self) -> dict[str, str]:
        return {name: checksum(data) for name, data in self.files.items()}


def _is_own(path: Path, project: Project) -> bool:
    return path.is_file() and path.resolve().is_relative_to(project.folder)


@frozen
class Stamp:
    """What the pages say of the record. With `since`, the fingerprint of an earlier book, `marks` are what changed."""

    fingerprint: str
    guid: str
    embeds_sources: bool
    version: str = __version__
    since: str | None = None
    marks: frozenset[Mark] = frozenset()
    is_record: bool = True


def guid_of(document: Document) -> str:
    """Without one of its own, a document keeps the same GUID for as long as it keeps its designation."""
    return document.guid or str(uuid.uuid5(_GUID_NAMESPACE, document.designation or document.title))


def date_of(document: Document) -> datetime.datetime:
    if date := (document.revisions[-1].date if document.revisions else document.date):
        return datetime.datetime(date.year, date.month, date.day, tzinfo=datetime.UTC)
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        return _NO_DATE
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC)
    except (ValueError, OverflowError, OSError):
        raise CalcdocError("SOURCE_DATE_EPOCH is not a time; set it to the seconds since 1970, or unset it") from None


def library_versions() -> dict[str, str]:
    from calcdoc.book.system_libraries import load_weasyprint

    pango = load_weasyprint().text.ffi.pango.pango_version()
    return {name: metadata.version(name) for name in _LIBRARIES} | {"pango": str(pango)}


def as_bytes(data: Json) -> bytes:
    return json.dumps(data, ensure_ascii=False, indent=1, allow_nan=False).encode() + b"\n"


def embedded_files(
    document: Document, sources: Sources, stamp: Stamp, results: Json, sections: list[Json]
) -> dict[str, bytes]:
    result_bytes = as_bytes(results)
    manifest = {
        "record": RECORD_FORMAT,
        "guid": stamp.guid,
        "title": document.title,
        "designation": document.designation,
        "language": document.language,
        "calcdoc": stamp.version,
        "libraries": library_versions(),
        "fingerprint": stamp.fingerprint,
        "project": sources.project,
        "sources_embedded": stamp.embeds_sources,
        "sources": sources.checksums,
        "results": checksum(result_bytes),
        "sections": sections,
        "since": stamp.since and {"fingerprint": stamp.since, "marks": sorted(stamp.marks)},
    }
    return {MANIFEST: as_bytes(manifest), RESULTS: result_bytes} | (sources.files if stamp.embeds_sources else {})
