"""Reads a built PDF back."""

import re

import pypdf

import calcdoc
from tests.support.projects import write_project

MM = 72 / 25.4

QUOTED = re.compile(r"«[^»]*»|“[^”]*”")


def stray_words(text, language):
    """Raw identifiers, and words of another language. A key in quotation marks is neither."""
    foreign = {"en": r"[а-яёіїєґ]+", "ru": r"[a-z]{4,}|\w*[іїєґ]\w*", "uk": r"[a-z]{4,}|\w*[ыэъё]\w*"}[language]
    return re.findall(rf"\w*_\w*|[{{}}$]|{foreign}", QUOTED.sub(" ", text).replace("arctg", ""), re.IGNORECASE)


class Book:
    def __init__(self, project, output):
        self.results = calcdoc.build(project, output)
        self.reader = pypdf.PdfReader(output, strict=True)
        self.pages = [" ".join(page.extract_text().split()) for page in self.reader.pages]
        self.text = " ".join(self.pages)
        self.unspaced = self.text.replace(" ", "")

    @classmethod
    def of(cls, folder, *elements, **top):
        return cls(write_project(folder, *elements, **top), folder / "book.pdf")

    def painted_text(self):
        """Position in mm from the top left, and size in points, of each run of formula or sheet-number text."""
        for page in self.reader.pages:
            font = size = None
            for operands, operator in page.get_contents().operations:
                if operator == b"Tf":
                    font, size = operands
                elif operator == b"Td" and font.startswith("/Painted"):
                    yield operands[0] / MM, 297 - operands[1] / MM, float(size)
