"""Concrete and steel. Their cold values are SP 63.13330.2012's, where SP 52-110 had tables of its own."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from calcdoc.codes.sp27.standard import TABLES, words
from calcdoc.codes.sp52_110 import public as sp52
from calcdoc.codes.sp63 import public as sp63
from calcdoc.extension import Curve, Flag, Measure, Parsed, Problem, Quantity, Sourced, key, overridden, rule

_LETTERED = {"1а": "1а", "1a": "1а", "1б": "1б", "1b": "1б"}  # variants of composition 1
_HIGHEST_CLASS = 60  # stronger concrete needs tests under heat, by 5.3
_POROUS_SAND = 0.8  # on the tensile strengths, by a note to tables 6.7 and 6.8 of SP 63
LAST_COLUMN = 300  # °C, of table 5.2 for compositions 1 to 3
_EXTRAPOLATED_TO = 350  # °C; by then the long-term tensile strength has all but gone


def _read_composition(text: str) -> str:
    return _LETTERED.get(text.lower()) or sp52.read_composition(text)


class Concrete(sp52.HeatedConcrete):
    tables = TABLES
    upright_factor = sp63.Concrete.upright_factor
    composition: str = key(
        Parsed(_read_composition, "a number from 1 to 37, `1а` or `1б`"),
        "Of table 5.1; 1 is ordinary heavy concrete.",
        default="1",
    )
    gamma_b3: Quantity = key(
        Measure("", most="1"), f"0.85 when cast upright in lifts over 1.5 m{sp63.UPRIGHT_BY_DEFAULT}", default="1"
    )
    biaxial: bool = key(Flag(), "It is stressed in two directions, and creeps less.", default="false")

    @rule("class_", "composition")
    def class_is_tabulated(self) -> Iterator[Problem]:
        if self.grade > _HIGHEST_CLASS:
            yield self.problem("class", f"{self.class_} needs tests under heat, by 5.3 of SP 27", "write B60 or lower")
        elif self.grade > 10 and self.class_ not in self.strength_rows():
            yield self.problem("class", f"SP 63 has no such concrete of class {self.class_}", self._nearest_classes())

    @rule("class_", "density", "composition")
    def class_suits_the_kind(self) -> Iterator[Problem]:
        """Here the tabulated classes depend on the composition, so the rule waits for that key too."""
        return super().class_suits_the_kind()

    @rule("gamma_b3")
    def is_upright_or_not(self) -> Iterator[Problem]:
        if self.upright_factor < self.gamma_b3 < 1:
            yield self.problem(
                "gamma_b3", "SP 27 takes this factor from SP 63", "write 0.85 for a member cast upright, or else 1"
            )

    @property
    def number(self) -> str:
        return self.composition.rstrip("аб")

    @property
    def is_ordinary(self) -> bool:
        return self.number == "1"

    @property
    def is_on_porous_sand(self) -> bool:
        """It has the strengths of light concrete with a porous fine aggregate (5.13)."""
        return self.traits["strengths"] == "light"

    def strength_rows(self) -> dict[str, sp52.Row]:
        rows = sp63.strength_rows("light" if self.is_on_porous_sand else "heavy")
        return {name: row for name, row in rows.items() if float(name[1:]) <= _HIGHEST_CLASS}

    def _strength(self, name: str, number: str) -> Sourced:
        row = self.strength_rows().get(self.class_)
        source = words("table_of_sp63", number="6.7" if name.endswith("_ser") else "6.8")
        if not row or self.traits["strengths"] == "-":
            tabulated = Sourced(None, words("strength_lacking", key=f"concrete.{name}"))
        elif self.is_on_porous_sand and name.startswith("Rbt"):
            tabulated = Sourced(_POROUS_SAND * float(row[f"{name}_MPa"]), words("on_porous_sand", table=source))
        else:
            tabulated = Sourced(float(row[f"{name}_MPa"]), source)
        return overridden(self, name, tabulated)

    def _modulus(self) -> Sourced:
        """Three compositions have a row for each of their densities."""
        rows = TABLES.rows_for("5.4-modulus", self.number)
        if len({row["densities"] for row in rows}) == 1:
            return super()._modulus()
        if not self.density:
            return Sourced(None, words("key_missing", key="concrete.density"))
        cell = next((row.get(self.class_, "-") for row in rows if f"D{self.density}" in row["densities"].split()), "-")
        return self.lacking("5.4", "Eb") if cell == "-" else Sourced(float(cell), TABLES.cite_table("5.4"))

    def curve_by_class(self, name: str) -> Curve:
        return replace(super().curve_by_class(name), table=words("table_of_sp63", number="6.8"))

    def extrapolated(self, name: str, curve: Curve) -> Curve:
        """One of the factors for heat, with the extension that note 4 to table 5.2 gives compositions 1 to 3."""
        if getattr(self, name) is not None or self.number not in ("1", "2", "3") or curve.arguments[-1] != LAST_COLUMN:
            return curve
        (t_1, t_2), (value_1, value_2) = curve.arguments[-2:], curve.values[-2:]
        last = value_2 + (value_2 - value_1) * (_EXTRAPOLATED_TO - t_2) / (t_2 - t_1)
        return replace(
            curve,
            table=words("extrapolated", table=curve.table),
            arguments=(*curve.arguments, _EXTRAPOLATED_TO),
            values=(*curve.values, round(last, 3)),
        )


@cache
def _steels() -> dict[str, sp52.Row]:
    """Table 5.11 over SP 63's own rows. Under heat every steel has a two-line diagram (5.36)."""
    of_sp63 = sp63.steel_classes("2012")
    return {
        row["class"]: row | of_sp63.get(row["class"], {}) | {"yield": "physical"} for row in TABLES.rows("5.10-steel")
    }


class Steel(sp52.HeatedSteel):
    tables = TABLES

    def classes(self, edition: str) -> dict[str, sp52.Row]:
        return _steels()

    def tabulated(self, edition: str, column: str, number: str) -> Sourced:
        own = super().tabulated(edition, column, number)
        if column == "Es" or self.grade not in sp63.steel_classes("2012"):
            return own
        return replace(own, source=words("table_of_sp63", number=number))


class Bars(Steel, sp52.HeatedBars):
    pass


class Layer(Steel, sp52.Layer):
    pass


class PlacedBar(Steel, sp52.PlacedBar):
    pass


class Mesh(Steel, sp52.Mesh):
    pass


class Stirrups(Steel, sp52.Stirrups):
    pass


class PunchingBars(Steel, sp52.PunchingBars):
    pass
