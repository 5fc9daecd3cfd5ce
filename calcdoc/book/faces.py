"""The bundled typefaces and their metrics."""

from __future__ import annotations

import io
from functools import cache, cached_property
from typing import Any

from fontTools.ttLib import TTFont

from calcdoc.resources import FONTS

FAMILY = "Liberation Serif"
STYLES = ("Regular", "Italic", "Bold", "BoldItalic")


class MissingGlyphs(Exception):
    """Its argument is the characters that the face lacks."""


class Face:
    """Metrics are in ems."""

    def __init__(self, style: str) -> None:
        self.style = style
        self.data = (FONTS / f"LiberationSerif-{style}.ttf").read_bytes()
        self.font: Any = TTFont(io.BytesIO(self.data))
        self.em: int = self.font["head"].unitsPerEm
        self._extents: dict[str, tuple[float, float, float, float]] = {}

    @cached_property
    def glyph_names(self) -> dict[int, str]:
        return dict(self.font.getBestCmap())

    def glyph_id(self, character: str) -> int:
        return int(self.font.getGlyphID(self.glyph_names[ord(character)]))

    def extent(self, character: str) -> tuple[float, float, float, float]:
        """Advance, height, depth, and how far the ink overhangs the advance."""
        if character not in self._extents:
            name = self.glyph_names[ord(character)]
            glyph, advance = self.font["glyf"][name], self.font["hmtx"][name][0]
            top, bottom, right = (getattr(glyph, edge, 0) for edge in ("yMax", "yMin", "xMax"))
            self._extents[character] = (
                advance / self.em,
                top / self.em,
                -bottom / self.em,
                max(right - advance, 0) / self.em,
            )
        return self._extents[character]

    def width(self, text: str) -> float:
        """A character that the face lacks counts as an em; the book's glyph check reports it."""
        return sum(self.extent(character)[0] if ord(character) in self.glyph_names else 1 for character in text)


@cache
def face(style: str) -> Face:
    return Face(style)
