"""The glossary that every standard's own inherits from."""

from pathlib import Path

from calcdoc.formula.glossary import BASE_GLOSSARY, Glossary
from calcdoc.formula.lines import Note
from calcdoc.phrases import Argument

WORDS = Glossary(Path(__file__).with_name("glossary"), BASE_GLOSSARY)


def note_from(glossary: Glossary, key: str, topic: str = "common", /, **arguments: Argument) -> Note:
    return Note(glossary.note_kind(key, topic), glossary.text(key, topic).format(**arguments))
