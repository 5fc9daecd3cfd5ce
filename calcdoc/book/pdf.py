"""The book as PDF bytes: fill the templates, lay them out, paint the formulas."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from calcdoc.book.faces import FAMILY, MissingGlyphs
from calcdoc.book.glyph_check import missing_glyphs, require_glyphs
from calcdoc.book.layout import Layout, environment, pages_reported, undrawn_characters
from calcdoc.book.painter import FRAME_COUNT, Painter
from calcdoc.book.templating import fill_templates, template_folders
from calcdoc.engine.results import ProjectResult
from calcdoc.errors import CalcdocError
from calcdoc.project.model import Project


def book_as_pdf(project: Project, results: ProjectResult, progress: Callable[[str], None]) -> bytes:
    folders = template_folders(project)
    sources = [*project.files, *(path for path in sorted(folders[0].iterdir()) if path.suffix in (".html", ".css"))]
    progress("setting the formulas")
    try:
        pages = fill_templates(project, results)
    except MissingGlyphs as error:
        raise missing_glyphs(error.args[0], sources) from None
    require_glyphs(pages.body + pages.frames, sources)
    layout = Layout([*folders, project.folder])
    with _collector_paused(), undrawn_characters() as undrawn:
        with pages_reported(progress):
            body = layout.render(pages.body)
        progress(f"writing {len(body.pages)} pages")
        frames = layout.render(pages.frames)
        if len(frames.pages) != FRAME_COUNT:
            raise CalcdocError(
                f"{folders[0]}: the block `frames` gives {len(frames.pages)} page(s); make it give one "
                "each for the title page, the first sheet and the later sheets"
            )
        book = body.copy(body.pages + frames.pages)
        # Without HarfBuzz's subsetter, fontTools would stamp each font with the clock's time.
        with environment("SOURCE_DATE_EPOCH", "0"):
            data: bytes = book.write_pdf(finisher=Painter(pages.formulas))
    layout.require_all_files()
    if undrawn:
        raise missing_glyphs(sorted(undrawn), sources)
    if foreign := {font.family for font in book.fonts.values()} - {FAMILY}:
        raise CalcdocError(f"the text was set in {min(foreign)}, which is not bundled; use only {FAMILY} in templates")
    return data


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
