"""Finishes WeasyPrint's PDF: paints the formulas as real text in their placeholders, and frames each sheet.

A formula built from HTML boxes costs ten times as much to lay out, and a frame laid out per page five times.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import pydyf

from calcdoc.book import boxes
from calcdoc.book.boxes import Box, Glyphs, Stroke
from calcdoc.book.faces import face
from calcdoc.book.formulas import CONTINUED, PLACEHOLDER
from calcdoc.book.pdf_fonts import EmbeddedFace
from calcdoc.errors import CalcdocError

FRAME_COUNT = 3  # the title page's, the first sheet's and the later sheets'
_POINTS_PER_PIXEL = 0.75
_SHEET_NUMBER_SIZE = 10


class Painter:
    """WeasyPrint's finisher, for a document whose last pages are the frames."""

    def __init__(self, formulas: dict[str, Box]) -> None:
        self._unpainted = {name: box for name, box in formulas.items() if not name.startswith(CONTINUED)}
        self._continuations = {name: box for name, box in formulas.items() if name.startswith(CONTINUED)}
        self._tables_begun: set[str] = set()
        self._faces: dict[str, EmbeddedFace] = {}

    def __call__(self, document: Any, pdf: Any) -> None:
        def referred(reference: bytes) -> Any:
            return pdf.objects[int(reference.split()[0])]

        pdf_pages = [referred(reference) for reference in pdf.page_references]
        resources = referred(pdf_pages[0]["Resources"])
        sheets, frames = document.pages[:-FRAME_COUNT], document.pages[-FRAME_COUNT:]
        for number, frame_page in enumerate(pdf_pages[-FRAME_COUNT:]):
            stream = referred(frame_page["Contents"])
            stream.extra.update(
                {
                    "Type": "/XObject",
                    "Subtype": "/Form",
                    "BBox": frame_page["MediaBox"],
                    "Resources": frame_page["Resources"],
                }
            )
            resources["XObject"][f"Frame{number}"] = stream.reference
            # The object keeps its number, but is no longer a page.
            frame_page.clear()
        del pdf.pages["Kids"][-3 * FRAME_COUNT :]
        pdf.pages["Count"] -= FRAME_COUNT
        for number, (page, pdf_page) in enumerate(zip(sheets, pdf_pages, strict=False)):
            frame = min(number, FRAME_COUNT - 1)
            operators = [
                "Q",
                f"q /Frame{frame} Do Q",
                "0 g",
                *self._formulas(page),
                *self._counters(frames[frame], {"sheet-number": number, "sheet-count": len(sheets) - 1}),
            ]
            stream = referred(pdf_page["Contents"])
            stream.stream = [b"q", *stream.stream, "\n".join(operators).encode()]
        if self._unpainted:
            raise CalcdocError(
                f"{len(self._unpainted)} formula line(s) have no place on the pages; "
                "the template must output every formula that it asks for, once and visibly"
            )
        fonts = referred(resources["Font"])
        for embedded in self._faces.values():
            fonts[embedded.resource_name] = embedded.add_to(pdf)
        _drop_placeholder_destinations(pdf)

    def _formulas(self, page: Any) -> Iterator[str]:
        for name, (left, top, _, _) in page.anchors.items():
            # A table's head repeats on each of its pages, and says from the second on that the table goes on.
            box = self._continuations.get(name) if name in self._tables_begun else self._unpainted.pop(name, None)
            if name in self._continuations:
                self._tables_begun.add(name)
            if box:
                yield from self._operators(
                    box, left * _POINTS_PER_PIXEL, (page.height - top) * _POINTS_PER_PIXEL - box.height
                )

    def _counters(self, frame: Any, counters: dict[str, int]) -> Iterator[str]:
        for name, value in counters.items():
            if name in frame.anchors:
                left, top, right, bottom = (edge * _POINTS_PER_PIXEL for edge in frame.anchors[name])
                box = boxes.text(str(value), _SHEET_NUMBER_SIZE)
                yield from self._operators(
                    box,
                    (left + right - box.width) / 2,
                    frame.height * _POINTS_PER_PIXEL - (top + bottom + box.height) / 2,
                )

    def _operators(self, box: Box, left: float, baseline: float) -> Iterator[str]:
        for x, y, mark in box.marks(left, baseline):
            if isinstance(mark, Glyphs):
                if mark.style not in self._faces:
                    self._faces[mark.style] = EmbeddedFace(face(mark.style))
                font = self._faces[mark.style]
                place = f"0 1 -1 0 {x:.2f} {y:.2f} Tm" if mark.is_turned else f"{x:.2f} {y:.2f} Td"
                yield f"BT /{font.resource_name} {mark.size:.4g} Tf {place} {font.encode(mark.text)} Tj ET"
            elif isinstance(mark, Stroke):
                yield _stroke(mark, x, y)
            else:
                path = (
                    " ".join(f"{x + dx:.2f} {y + dy:.2f}" for dx, dy in points) + " " + operator
                    for points, operator in [
                        ((mark.start,), "m"),
                        *((each, "l" if len(each) == 1 else "c") for each in mark.segments),
                    ]
                )
                yield " ".join(path) + " f"


def _stroke(stroke: Stroke, x: float, y: float) -> str:
    path = " ".join(
        f"{x + dx:.2f} {y + dy:.2f} {'l' if place else 'm'}" for place, (dx, dy) in enumerate(stroke.points)
    )
    ending = "S" if stroke.fill is None else "b"
    return f"q 0 G 1 j {stroke.weight} w [{'4 2' * stroke.is_dashed}] 0 d {stroke.fill or 0:g} g {path} {ending} Q"


def _drop_placeholder_destinations(pdf: Any) -> None:
    destinations = pdf.catalog.get("Names", {}).get("Dests")
    if destinations:
        pairs = zip(destinations["Names"][::2], destinations["Names"][1::2], strict=True)
        kept = (pair for pair in pairs if not pair[0].string.startswith((PLACEHOLDER, "sheet-")))
        destinations["Names"] = pydyf.Array([item for pair in kept for item in pair])
