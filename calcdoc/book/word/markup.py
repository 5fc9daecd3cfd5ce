"""Small pieces of WordprocessingML. Text is escaped here."""

from __future__ import annotations

from html import escape

TWIPS_PER_MM, EMUS_PER_MM = 1440 / 25.4, 36000
_SCHEMAS = "http://schemas.openxmlformats.org"
NAMESPACES = " ".join(
    f'xmlns:{prefix}="{address}"'
    for prefix, address in {
        "w": f"{_SCHEMAS}/wordprocessingml/2006/main",
        "m": f"{_SCHEMAS}/officeDocument/2006/math",
        "r": f"{_SCHEMAS}/officeDocument/2006/relationships",
        "a": f"{_SCHEMAS}/drawingml/2006/main",
        "wp": f"{_SCHEMAS}/drawingml/2006/wordprocessingDrawing",
        "pic": f"{_SCHEMAS}/drawingml/2006/picture",
        "v": "urn:schemas-microsoft-com:vml",
    }.items()
)


def twips(millimetres: float) -> int:
    return round(millimetres * TWIPS_PER_MM)


def run(text: str, properties: str = "") -> str:
    return f'<w:r>{_wrapped("w:rPr", properties)}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>' if text else ""


def paragraph(content: str, style: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def field(instruction: str, properties: str = "") -> str:
    """It reads `?` until the word processor has laid the pages out."""
    begin, separate, end = (f'<w:fldChar w:fldCharType="{mark}"/>' for mark in ("begin", "separate", "end"))
    pieces = (begin, f'<w:instrText xml:space="preserve"> {instruction} </w:instrText>', separate, "<w:t>?</w:t>", end)
    return "".join(f"<w:r>{_wrapped('w:rPr', properties)}{piece}</w:r>" for piece in pieces)


def bookmark_name(anchor: str) -> str:
    return "_" + "".join(each if each.isascii() and each.isalnum() else "_" for each in anchor)[:39]


def _wrapped(tag: str, content: str) -> str:
    return f"<{tag}>{content}</{tag}>" if content else ""
