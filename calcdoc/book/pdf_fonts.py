"""Embeds the part of a face that the painted text uses, with the map that makes it searchable."""

from __future__ import annotations

import hashlib
import io
from typing import Any

import pydyf
from fontTools import subset
from fontTools.ttLib import TTFont

from calcdoc.book.faces import Face


class EmbeddedFace:
    def __init__(self, face: Face) -> None:
        self.resource_name = f"Painted{face.style}"
        self._face = face
        self._glyphs: dict[str, int] = {}

    def encode(self, text: str) -> str:
        for character in set(text) - self._glyphs.keys():
            self._glyphs[character] = self._face.glyph_id(character)
        return "<" + "".join(f"{self._glyphs[character]:04x}" for character in text) + ">"

    def add_to(self, pdf: Any) -> Any:
        """Returns the reference to the font."""

        def added(pdf_object: Any) -> Any:
            pdf.add_object(pdf_object)
            return pdf_object.reference

        used = {glyph: character for character, glyph in sorted(self._glyphs.items(), reverse=True)}
        used = dict(sorted(used.items()))
        program, font, scale = self._subset(list(used)), self._face.font, 1000 / self._face.em
        tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(program).digest()[:6])
        name, head = f"/{tag}+LiberationSerif-{self._face.style}", font["head"]
        descriptor = pydyf.Dictionary(
            {
                "Type": "/FontDescriptor",
                "FontName": name,
                "Flags": 6 + 64 * ("Italic" in self._face.style),
                "FontBBox": pydyf.Array([round(edge * scale) for edge in (head.xMin, head.yMin, head.xMax, head.yMax)]),
                "ItalicAngle": round(font["post"].italicAngle),
                "Ascent": round(font["hhea"].ascent * scale),
                "Descent": round(font["hhea"].descent * scale),
                "CapHeight": round(font["OS/2"].sCapHeight * scale),
                "StemV": 80,
                "FontFile2": added(pydyf.Stream([program], {"Length1": len(program)}, compress=True)),
            }
        )
        widths = [
            item
            for glyph, character in used.items()
            for item in (glyph, pydyf.Array([round(self._face.extent(character)[0] * 1000, 2)]))
        ]
        descendant = pydyf.Dictionary(
            {
                "Type": "/Font",
                "Subtype": "/CIDFontType2",
                "BaseFont": name,
                "CIDToGIDMap": "/Identity",
                "CIDSystemInfo": pydyf.Dictionary(
                    {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity"), "Supplement": 0}
                ),
                "W": pydyf.Array(widths),
                "FontDescriptor": added(descriptor),
            }
        )
        return added(
            pydyf.Dictionary(
                {
                    "Type": "/Font",
                    "Subtype": "/Type0",
                    "BaseFont": name,
                    "Encoding": "/Identity-H",
                    "DescendantFonts": pydyf.Array([added(descendant)]),
                    "ToUnicode": added(_unicode_map(used)),
                }
            )
        )

    def _subset(self, glyphs: list[int]) -> bytes:
        font = TTFont(io.BytesIO(self._face.data), recalcTimestamp=False, recalcBBoxes=False)
        options = subset.Options(retain_gids=True, hinting=False, notdef_outline=True, layout_features=[])
        options.drop_tables += ["GSUB", "GPOS", "GDEF", "kern", "FFTM"]
        subsetter = subset.Subsetter(options)
        subsetter.populate(gids=glyphs)
        subsetter.subset(font)
        output = io.BytesIO()
        font.save(output)
        return output.getvalue()


def _unicode_map(characters: dict[int, str]) -> Any:
    pairs = [f"<{glyph:04x}> <{character.encode('utf-16-be').hex()}>" for glyph, character in characters.items()]
    lines = [
        "/CIDInit /ProcSet findresource begin",
        "12 dict begin",
        "begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def",
        "/CMapType 2 def",
        "1 begincodespacerange",
        "<0000> <ffff>",
        "endcodespacerange",
    ]
    for start in range(0, len(pairs), 100):  # the format's limit for one block
        block = pairs[start : start + 100]
        lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
    lines += ["endcmap", "CMapName currentdict /CMap defineresource pop", "end", "end"]
    return pydyf.Stream([line.encode() for line in lines], compress=True)
