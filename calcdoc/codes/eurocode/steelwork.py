"""An `en1993` element with its load rows, as its checks see it."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import partial
from typing import Any, TypeVar, cast

import numpy as np

from calcdoc.codes.eurocode.diagrams import Diagrams
from calcdoc.codes.eurocode.inputs.joints import Bolts, TStub
from calcdoc.codes.eurocode.inputs.members import Lattice, TorsionOptions
from calcdoc.codes.eurocode.inputs.steelwork import SteelElement
from calcdoc.codes.eurocode.member import Member
from calcdoc.codes.eurocode.standard import GLOSSARY, STEEL, words
from calcdoc.extension import Column, LoadRecords, Rows, Selection, Sheet, Sourced, Trial, amount, filled, typed

Found = TypeVar("Found")
LENGTHS = ("Lcr_y", "Lcr_z", "Lcr_v", "Lcr_T", "L_lt")
_BY_MAGNITUDE = ("My", "Mz", "Qz", "Qy", "T", "F")
# A member that is free over one of these lengths is free over it in the other mode too.
_IMPLIED_BY = {
    "Lcr_y": ("Lcr_v",),
    "Lcr_z": ("Lcr_v", "L_lt"),
    "Lcr_v": ("Lcr_y", "Lcr_z", "L_lt"),
    "Lcr_T": ("Lcr_z", "L_lt"),
    "L_lt": ("Lcr_z", "Lcr_T"),
}


def magnitudes(rows: Rows) -> Rows:
    """The rows with the sign left on N alone."""
    sizes = {force: np.abs(rows.typed[force]) for force in _BY_MAGNITUDE if force in rows.typed.given}
    return rows.with_forces(**{force: (size, size) for force, size in sizes.items()})


class Steelwork(Member[SteelElement]):
    def __init__(self, element: SteelElement, records: LoadRecords, beside: LoadRecords) -> None:
        """`beside` are the ULS rows of the member's other zones."""
        super().__init__(element)
        self._records, self._own_count = LoadRecords.joined([records, beside]), len(records)
        self._found: dict[Hashable, Any] = {}

    def take(self, rows: Rows) -> Rows:
        """Routing begins with this, and goes on with the element's own rows, which it returns.

        The engine may route an element again, with other small forces set aside.
        """
        own = rows.where(rows.number < self._own_count)
        self._along, self.ultimate = rows.where(rows.is_ultimate), own.where(own.is_ultimate)
        self._found.clear()
        return own

    def once(self, name: Hashable, find: Callable[[], Found]) -> Found:
        """What several checks need of the same rows."""
        if name not in self._found:
            self._found[name] = find()
        return cast(Found, self._found[name])

    @property
    def diagrams(self) -> Diagrams:
        rows, length = self._along, self.element.member.length
        return self.once("diagrams", lambda: Diagrams(rows, rows.number < self._own_count, self._records, length))

    @property
    def has_a_longer_bar(self) -> bool:
        length = self.element.member.length
        return bool(length and self.diagrams.longest_bar > 1.01 * length)

    @property
    def has_bolts_along_it(self) -> bool:
        """The keys say that a tension pulls the bolts, and so that a compression passes by them."""
        bolts = self.element.bolts
        if not bolts or bolts.axial:
            return bool(bolts and bolts.axial == "tension")
        return bolts.stated("prying") or bool(self.element.asked(TStub))

    @property
    def end_bolts(self) -> Bolts | None:
        """The bolts, if the axial force shears them, as at the end of a tie."""
        bolts, section = self.element.bolts, self.element.section
        if not bolts or bolts.axial:
            return bolts if bolts and bolts.axial == "shear" else None
        if not section or section.is_i or section.is_closed or self.has_bolts_along_it:
            return None
        axial, shear = (np.abs(self.ultimate[force]).max(initial=0) for force in ("N", "Qz"))
        return bolts if axial > shear else None

    def is_in_the_book(self, check: str) -> bool:
        """Whether another check may cite this one's steps."""
        return check in (self.element.checks or (check,)) and check not in (self.element.leave_out or ())

    def is_twisted(self, rows: Rows) -> Selection:
        if self.element.options(TorsionOptions).e:
            return rows.has("T", "Qz")
        return rows.has("T")

    def length(self, name: str) -> Sourced:
        """One of `LENGTHS`. A default is never shorter than what another key, or a bar of the model, implies."""
        options, is_cantilever = self.element.member, self.element.is_cantilever
        if getattr(options, name):
            return typed(options, name)
        if not options.length or (is_cantilever and name != "L_lt"):
            return Sourced(None, words("key_missing", key=options.path(name)))
        lengths: list[float] = [options.length]
        if self.has_a_longer_bar:
            lengths.append(self.diagrams.longest_bar)
        if not is_cantilever:
            lengths += [getattr(options, other) or 0 for other in _IMPLIED_BY[name]]
        if name in ("Lcr_T", "L_lt"):
            lengths.append(self.element.options(TorsionOptions).length or 0)
        lattice = self.element.asked(Lattice)
        if lattice and lattice.L_out and name != f"Lcr_{lattice.in_plane}":
            lengths.append(lattice.L_out)
        return Sourced(max(lengths), words("by_default"))

    def offer_lengths(self, sheet: Sheet) -> None:
        for name in LENGTHS:
            sheet.offer_value(name, partial(self._give_length, sheet, name))
        options = self.element.member
        for name, topic in (("Lcr_z", "buckling"), ("L_lt", "lateral")):
            length = getattr(options, name)
            if length and options.length and length < 0.99 * options.length:
                sheet.note(f"held_for_{name}", length=amount(length, GLOSSARY.symbol(name, topic).unit))

    def _give_length(self, sheet: Sheet, name: str) -> None:
        length = self.length(name)
        if length.value is None:
            sheet.lack(name, length.source)
        else:
            sheet.cite(name, length.value, length.source)

    def values(self, rows: Rows, name: str, fill: Callable[[Sheet], None]) -> Column:
        """One value of a calculation that is made only to sort the rows; NaN where it is not reached."""

        def laid_out(sheet: Sheet) -> None:
            self.lay_out(sheet)
            fill(sheet)

        sheet = filled(STEEL, "resistance", Trial(rows, laid_out))
        return np.broadcast_to(sheet.get(name), len(rows))
