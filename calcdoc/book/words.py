"""The book's own words: headings, captions and verdicts."""

from pathlib import Path

from calcdoc.formula.glossary import Glossary

BOOK_WORDS = Glossary(Path(__file__).with_name("glossary"))
