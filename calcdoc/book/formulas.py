"""Sets the calculation's lines in a column, and keeps each one for the painter under the id of its placeholder."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from markupsafe import Markup

from calcdoc.book.boxes import Box
from calcdoc.book.line_breaking import Joint, Piece, broken, unbroken
from calcdoc.book.typesetter import Typesetter
from calcdoc.book.words import BOOK_WORDS
from calcdoc.formula import lines, tree
from calcdoc.formula.arithmetic import compare
from calcdoc.formula.source_text import source_text

POINTS_PER_MM = 72 / 25.4
PLACEHOLDER = "painted-"
_LEADING = 0.13  # ems above and below each line
_DEEPEST_HANG = 5  # ems


class Formulas:
    """Each method returns HTML placeholders. `width` is the column's, in mm, which must be known before layout."""

    def __init__(self, language: str, size: float = 12) -> None:
        self.painted: dict[str, Box] = {}
        self._language = language
        self._size = size

    def step(self, step: lines.Step, width: float) -> Markup:
        setter = self._setter(width)
        return self._block(self._step(setter, step), width, hanging=True)

    def utilization(self, step: lines.Step, width: float) -> Markup:
        setter = self._setter(width)
        exceeded = step.working.result and compare(">", float(step.working.result.digits), 1.0)
        return self._block(
            [
                setter.word(self._say("utilization_in_full") + " "),
                *self._step(setter, step),
                setter.joint(">" if exceeded else "<="),
                setter.word("1"),
            ],
            width,
            hanging=True,
        )

    def givens(self, givens: lines.Givens, width: float) -> Markup:
        setter = self._setter(width)
        values = (
            [setter.symbol(symbol.form), setter.joint("=").box, setter.amount(amount)]
            for symbol, amount in givens.values
        )
        return self._block(_joined(values, setter.separator(";", 0.6, 0)), width)

    def comparisons(
        self, comparisons: Sequence[lines.Comparison], width: float, lead: str = "", end: str = ""
    ) -> Markup:
        """`lead` is the key of the words that open the line."""
        setter = self._setter(width)
        opening = [setter.word(self._say(lead) + " ")] if lead else []
        pieces = _joined((self._comparison(setter, each) for each in comparisons), setter.separator(";", 0.8, -3))
        return self._block([*opening, *pieces, setter.word(end)], width) if comparisons else Markup()

    def _setter(self, width: float) -> Typesetter:
        return Typesetter(self._language, self._size, width * POINTS_PER_MM - (_DEEPEST_HANG + 4.5) * self._size)

    def _say(self, key: str) -> str:
        return BOOK_WORDS.text(key).plain(self._language)

    def _step(self, setter: Typesetter, step: lines.Step) -> list[Piece]:
        return [setter.symbol(step.symbol.form), setter.joint("="), *self._working(setter, step.working)]

    def _working(self, setter: Typesetter, working: lines.Working) -> list[Piece]:
        """Forms that would only repeat the next one are left out."""
        forms = {source_text(form): form for form in (working.formula, working.substituted) if form}
        result = working.result
        shown = [
            setter.pieces(form)
            for text, form in forms.items()
            if not (result and (text == result.digits or _is_constant(form, result.digits)))
        ]
        return _joined(
            [*shown, [setter.amount(result) if result else setter.word(self._say("no_value"))]], setter.joint("=")
        )

    def _comparison(self, setter: Typesetter, comparison: lines.Comparison) -> list[Piece]:
        left, right = comparison.left, comparison.right
        if comparison.relation == "==" and right.formula is None:
            return self._working(setter, left)
        return [*self._working(setter, left), setter.joint(comparison.relation), *self._working(setter, right)]

    def _block(self, pieces: list[Piece], width: float, hanging: bool = False) -> Markup:
        hang = min(unbroken(pieces[:1]).width + 0.28 * self._size, _DEEPEST_HANG * self._size) if hanging else 0
        placeholders = []
        for number, line in enumerate(broken(pieces, width * POINTS_PER_MM, hang)):
            height = max(line.height, 0.78 * self._size) + _LEADING * self._size
            depth = max(line.depth, 0.24 * self._size) + _LEADING * self._size
            name = f"{PLACEHOLDER}{len(self.painted)}"
            self.painted[name] = Box(line.width, height, depth, line.contents)
            placeholders.append(
                f'<div class="formula{" continued" * bool(number)}" id="{name}" '
                f'style="height:{height + depth:.2f}pt"></div>'
            )
        return Markup("".join(placeholders))


def _is_constant(form: tree.Expr, digits: str) -> bool:
    return isinstance(form, tree.Binary) and form.left == tree.Number(digits) and isinstance(form.right, tree.UnitOf)


def _joined(groups: Iterable[Sequence[Piece]], joint: Joint) -> list[Piece]:
    return [piece for group in groups for piece in (joint, *group)][1:]
