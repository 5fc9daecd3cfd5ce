"""SP 63.13330: its glossary and tables."""

from functools import cache
from pathlib import Path

from calcdoc.engine.tables import read_table
from calcdoc.engine.words import WORDS
from calcdoc.formula.glossary import COMMON, Glossary
from calcdoc.formula.standard import Standard
from calcdoc.phrases import Argument, Phrase

SP63 = Standard(Glossary(Path(__file__).with_name("glossary"), WORDS))


@cache
def table(name: str) -> tuple[dict[str, str], ...]:
    return read_table(Path(__file__).with_name("tables") / f"{name}.csv")


def words(key: str, topic: str = COMMON, /, **arguments: Argument) -> Phrase:
    return SP63.glossary.text(key, topic).format(**arguments)
