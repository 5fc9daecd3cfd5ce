"""Concrete: its keys, its cold values, and the curves of its coefficients."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

import numpy as np

from calcdoc.codes.sp52_110.curves import TABLES, Pairs, Row, Tables, curve_of, stated_curve
from calcdoc.codes.sp52_110.standard import words
from calcdoc.codes.sp63.public import UPRIGHT_BY_DEFAULT, Concrete
from calcdoc.extension import (
    TEMPERATURE,
    Curve,
    Flag,
    Measure,
    Misread,
    Parsed,
    Points,
    Problem,
    Quantity,
    Reader,
    Sheet,
    Sourced,
    fixed,
    key,
    optional,
    overridden,
    quoted,
    read_quantity,
    read_unit,
    rule,
)

CONDUCTIVITY = Measure("W/(m*K)")
_CONDUCTIVITY_UNIT = read_unit("W/(m*K)").scale


def by_temperature(value: Reader) -> Points:
    return Points(TEMPERATURE, value, "[[100 degC, ...], [300 degC, ...]]", or_one=True)


def _read_expansion(text: str) -> Quantity:
    value = read_quantity(text)
    if value.unit.dimension not in (read_unit("").dimension, read_unit("1/K").dimension) or abs(value) > 5e-5:
        raise Misread(f"{quoted(text)} is not a coefficient of expansion", "write it per degree, as in 9.5e-6")
    return value


def traits_of(tables: Tables, composition: str) -> Row:
    """The row of table 5.1; empty if there is none."""
    return next((row for row in tables.rows("5.1-compositions") if row["composition"] == composition), {})


def read_composition(text: str) -> str:
    if not traits_of(TABLES, text):
        raise Misread(f"{quoted(text)} is not a composition of table 5.1", "write a number from 1 to 37")
    return text


COMPOSITION = Parsed(read_composition, "a number from 1 to 37")
FACTOR, _STRAIN = by_temperature(Measure("", most="1.5")), by_temperature(Measure("", most="0.03"))
EXPANSION = by_temperature(Parsed(_read_expansion, "a strain per degree"))
Override = Quantity | Pairs | None


def conductivity_of(tables: Tables, composition: str, density: float | None, override: str) -> Curve:
    """Where there are two rows, the density picks a place between them; without it there is no value."""
    rows = tables.rows_for("5.9-conductivity", composition)
    curves = [tables.row_curve("5.9", [row], override, _CONDUCTIVITY_UNIT) for row in rows]
    if len(rows) == 1:
        return curves[0]
    if not density:
        return tables.row_curve("5.9", [], "density")
    share = float(np.interp(density, [float(row["density_kg_m3"]) for row in rows], (0, 1)))
    if share in (0, 1):
        return curves[int(share)]
    cells = [
        (at, "" if np.isnan(value := (1 - share) * curves[0].at(at) + share * curves[1].at(at)) else str(value))
        for at in curves[1].arguments
    ]
    return curve_of(words("at_density", table=tables.cite_table("5.9"), density=f"D{density:g}"), cells, override)


class HeatedConcrete(Concrete):
    tables: ClassVar[Tables] = TABLES
    upright_factor = read_quantity("0.9")
    composition: str = key(COMPOSITION, "Of table 5.1; 1 is ordinary heavy concrete.", default="1")
    heat_cured: bool = key(Flag(), "Steam curing: picks the row of the moduli.", default="false")
    carbonate: bool = key(Flag(), "Composition 1 on limestone or dolomite: αbt is 10⁻⁶ greater.", default="false")
    foundation: bool = key(
        Flag(), "Composition 1 in a foundation under constant heat: it serves to 250 °C.", default="false"
    )
    gamma_b3: Quantity = key(Measure("", most="1.2"), f"0.9 when cast upright{UPRIGHT_BY_DEFAULT}", default="1")
    gamma_bt: Override = optional(FACTOR, "Replaces the table's value in both stages, and is final.")
    gamma_tt: Override = optional(FACTOR, "Likewise.")
    beta_b: Override = optional(FACTOR, "Likewise.")
    phi_b_cr: Override = optional(by_temperature(Measure("", most="400")), "Replaces the creep coefficient.")  # type: ignore[assignment]
    alpha_bt: Override = optional(EXPANSION, "Replaces the coefficient of expansion.")
    alpha_cs: Override = optional(EXPANSION, "Replaces that of shrinkage. It is a shortening, whichever sign is typed.")
    eps_b0: Override = optional(_STRAIN, "Replaces the tabulated strain.")  # type: ignore[assignment]
    eps_b2: Override = optional(_STRAIN, "Likewise.")  # type: ignore[assignment]
    eps_b1_red: Override = optional(_STRAIN, "Likewise.")  # type: ignore[assignment]
    eps_bt0: Override = optional(_STRAIN, "Likewise.")  # type: ignore[assignment]
    eps_bt2: Override = optional(_STRAIN, "Likewise.")  # type: ignore[assignment]
    eps_bt1_red: Override = optional(_STRAIN, "Likewise.")  # type: ignore[assignment]
    conductivity: Override = optional(by_temperature(CONDUCTIVITY), "Replaces the tabulated conductivity.")
    kind: str = fixed("heavy")
    gamma_b4: None = fixed(None)
    gamma_b5: None = fixed(None)  # type: ignore[assignment]
    moisture: None = fixed(None)  # type: ignore[assignment]
    fine_sand: bool = fixed(False)
    autoclaved: bool = fixed(True)
    tension_class: None = fixed(None)
    eps_b1_red_long: None = fixed(None)

    @rule("class_")
    def class_is_tabulated(self) -> Iterator[Problem]:
        if self.grade > 10 and self.class_ not in self.strength_rows():
            yield self.problem("class", f"{self.class_} is not in table 5.2", self._nearest_classes())

    @rule("composition")
    def density_suits_the_kind(self) -> Iterator[Problem]:
        for name in ("carbonate", "foundation"):
            if getattr(self, name) is True and not self.is_ordinary:
                yield self.problem(name, f"{name} is for composition 1", "remove it")

    @property
    def number(self) -> str:
        """The composition under which the tables list it."""
        return self.composition

    @property
    def traits(self) -> Row:
        return traits_of(self.tables, self.number)

    @property
    def is_ordinary(self) -> bool:
        return self.number == "1"

    @property
    def has_doubtful_creep(self) -> bool:
        rows = self.tables.rows_for("5.5-creep", self.number)
        return self.phi_b_cr is None and any(row.get("reading") for row in rows)

    def strength_rows(self) -> dict[str, Row]:
        return {row["class"]: row for row in self.tables.rows("5.2-strength")}

    def _strength(self, name: str, number: str) -> Sourced:
        row = self.strength_rows().get(self.class_)
        return overridden(
            self,
            name,
            Sourced(float(row[f"{name}_MPa"]), self.tables.cite_table("5.2")) if row else self.lacking("5.2", name),
        )

    def lacking(self, number: str, name: str) -> Sourced:
        """A cold value that the table of this number does not have."""
        return Sourced(None, words("cold_value_lacking", table=self.tables.cite_table(number), key=f"concrete.{name}"))

    def _modulus(self) -> Sourced:
        rows = self.tables.rows_for(
            "5.4-modulus", self.number, curing="steam" if self.heat_cured else "natural"
        ) or self.tables.rows_for("5.4-modulus", self.number)
        cell = rows[0].get(self.class_, "-") if rows else "-"
        return self.lacking("5.4", "Eb") if cell == "-" else Sourced(float(cell), self.tables.cite_table("5.4"))

    def curve_by_class(self, name: str) -> Curve:
        rows = self.strength_rows()
        return Curve(
            self.tables.cite_table("5.2"),
            tuple(float(each[1:]) for each in rows),
            tuple(float(row[f"{name}_MPa"]) for row in rows.values()),
            "prestress.Rbp",
        )

    @cached_property
    def values(self) -> dict[str, Sourced]:
        """Of the cold concrete. Its creep is SP 63's, and serves the losses of prestress alone."""
        names = {"Rb_tab": "Rb", "Rbt_tab": "Rbt", "Rb_ser": "Rb_ser", "Rbt_ser": "Rbt_ser"}
        return {
            **{symbol: self._strength(name, "") for symbol, name in names.items()},
            "Eb": overridden(self, "Eb", self._modulus()),
            "phi_b_cr": self._long_term("phi_b_cr"),
            "omega": Sourced(0.8, self.tables.cite_clause("7.6–7.12")),
        }

    def factors(self, *, short: bool, plain: bool) -> dict[str, Sourced]:
        return {
            "gamma_b1": overridden(
                self, "gamma_b1", Sourced(1 if short else 0.9, self.tables.words("brief" if short else "lasting"))
            ),
            "gamma_b2": overridden(
                self,
                "gamma_b2",
                Sourced(0.9, self.tables.words("plain_factor_kept"))
                if plain
                else Sourced(1, self.tables.words("has_bars")),
            ),
            "gamma_b3": self.casting_factor,
        }

    def offer(self, sheet: Sheet, *, short: bool, plain: bool) -> None:
        super().offer(sheet, short=short, plain=plain)
        sheet.omit("d_sigma_hr")
        if not self.is_ordinary:
            sheet.cite("d_sigma_hr", 10, self.tables.cite_clause("4.20"))

    def curve(self, name: str, stage: str, moisture: str = "dry") -> Curve:
        path = f"concrete.{name}"
        if (stated := getattr(self, name)) is not None:
            curve = stated_curve(stated, path)
            return replace(curve, values=tuple(-abs(each) for each in curve.values)) if name == "alpha_cs" else curve
        if name.startswith("eps"):
            rows = self.tables.rows_for("5.6-strains", self.number, stage=stage)
            unread = next((row for row in rows if not row[name]), {})
            return curve_of(
                self.tables.cite_table("5.6", unread), [(float(row["t_degC"]), row[name]) for row in rows], path
            )
        if name == "phi_b_cr":
            return self.tables.row_curve("5.5", self.tables.rows_for("5.5-creep", self.number), path)
        if name == "conductivity":
            return conductivity_of(self.tables, self.number, self.density, path)
        if name == "alpha_cs":
            return self.tables.row_curve(
                "5.8", self.tables.rows_for("5.8-shrinkage", self.number, stage=stage), path, -1e-6
            )
        if name == "alpha_bt":
            curve = self.tables.row_curve(
                "5.7", self.tables.rows_for("5.7-expansion", self.number, stage=stage), path, 1e-6
            )
            return (
                replace(
                    curve,
                    table=words("on_carbonate", table=curve.table),
                    values=tuple(each + 1e-6 for each in curve.values),
                )
                if self.carbonate
                else curve
            )
        if (moisture, stage) == ("wetted", "short") and name != "beta_b":
            moisture = "dry"
        return self.tables.row_curve(
            "5.3", self.tables.rows_for("5.3-factors", self.number, symbol=name, stage=stage, moisture=moisture), path
        )
