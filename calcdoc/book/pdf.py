"""The book as PDF bytes: fill the templates, lay them out, paint the formulas."""

from __future__ import annotations

import gc
import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from calcdoc.archive.record import MANIFEST, RESULTS, Stamp
from calcdoc.book.faces import FAMILY, MissingGlyphs
from calcdoc.book.glyph_check import missing_glyphs, require_glyphs
from calcdoc.book.layout import Layout, environment, pages_reported, undrawn_characters
from calcdoc.book.painter import FRAME_COUNT, Painter
from calcdoc.book.system_libraries import load_weasyprint
from calcdoc.book.templating import Pages, fill_templates, first_element_chapter, template_folders
from calcdoc.engine.results import ProjectResult
from calcdoc.errors import CalcdocError
from calcdoc.project.model import Project


@dataclass(frozen=True)
class LaidOut:
    """A book that is yet to be written. The title page is no sheet."""

    document: Any
    pages: Pages
    layout: Layout
    texts: list[Path]
    first_element: int

    @property
    def sheets(self) -> int:
        return len(self.document.pages) - FRAME_COUNT - 1

    @property
    def files_read(self) -> set[Path]:
        return self.layout.files_read | self.pages.templates_read

    @cached_property
    def _anchors(self) -> dict[str, int]:
        return {
            name: number for number, page in reversed(list(enumerate(self.document.pages))) for name in page.anchors
        }

    def sheet_of(self, element: int, section: int) -> int | None:
        return self._anchors.get(f"section-{self.first_element + element}.{section}")

    def write(self, files: dict[str, bytes], date: datetime) -> bytes:
        attach = partial(load_weasyprint().Attachment, created=date, modified=date)
        attachments = [
            attach(
                file_obj=io.BytesIO(data), name=name, relationship="Data" if name in (MANIFEST, RESULTS) else "Source"
            )
            for name, data in sorted(files.items())
        ]
        # Without HarfBuzz's subsetter, fontTools would stamp each font with the clock's time.
        with _collector_paused(), undrawn_characters() as undrawn, environment("SOURCE_DATE_EPOCH", "0"):
            data: bytes = self.document.write_pdf(
                finisher=Painter(self.pages.formulas), pdf_variant="pdf/a-3u", attachments=attachments
            )
        self.layout.require_all_files()
        if undrawn:
            raise missing_glyphs(sorted(undrawn), self.texts)
        if foreign := {font.family for font in self.document.fonts.values()} - {FAMILY}:
            raise CalcdocError(
                f"the text was set in {min(foreign)}, which is not bundled; use only {FAMILY} in templates"
            )
        return data


def lay_out_book(project: Project, results: ProjectResult, stamp: Stamp, progress: Callable[[str], None]) -> LaidOut:
    folders = template_folders(project)
    texts = [*project.files, *(path for path in sorted(folders[0].iterdir()) if path.suffix in (".html", ".css"))]
    progress("setting the formulas")
    try:
        pages = fill_templates(project, results, stamp)
    except MissingGlyphs as error:
        raise missing_glyphs(error.args[0], texts) from None
    require_glyphs(pages.body + pages.frames, texts)
    layout = Layout([*folders, project.folder])
    with _collector_paused():
        with pages_reported(progress):
            body = layout.render(pages.body)
        progress(f"writing {len(body.pages)} pages")
        frames = layout.render(pages.frames)
    if len(frames.pages) != FRAME_COUNT:
        raise CalcdocError(
            f"{folders[0]}: the block `frames` gives {len(frames.pages)} page(s); make it give one "
            "each for the title page, the first sheet and the later sheets"
        )
    return LaidOut(body.copy(body.pages + frames.pages), pages, layout, texts, first_element_chapter(project))


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout makes many objects and frees few, so collecting meanwhile only costs time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
