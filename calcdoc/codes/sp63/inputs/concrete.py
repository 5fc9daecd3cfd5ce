"""Concrete: its keys, its tabulated values with their sources, and its working-condition factors."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

import numpy as np

from calcdoc.codes.sp63.clauses.concrete import compressive_strength, tensile_strength
from calcdoc.codes.sp63.standard import table, words
from calcdoc.extension import (
    STRESS,
    Argument,
    Choice,
    Curve,
    Flag,
    Inputs,
    Measure,
    Misread,
    Parsed,
    Phrase,
    Problem,
    Quantity,
    Scalar,
    Sheet,
    Sourced,
    Unit,
    amount,
    key,
    latin_class,
    overridden,
    quoted,
    read_quantity,
    rule,
    suggestion,
    typed,
)

STRENGTH_GROUPS = {
    "heavy": "heavy",
    "fine_a": "heavy",
    "fine_b": "heavy",
    "self_stressing": "heavy",
    "light": "light",
    "porous": "light",
    "cellular": "cellular",
}
_USUAL_CLASSES = ("B10", "B15", "B20", "B25", "B30", "B35", "B40", "B45", "B50", "B55", "B60")
_MPA = Unit.of(MPa=1)
_STRAIN_CLAUSES = {
    "eps_b0": "6.1.14",
    "eps_bt0": "6.1.14",
    "eps_b2": "6.1.20",
    "eps_b1_red": "6.1.21",
    "eps_bt2": "6.1.22",
    "eps_bt1_red": "6.1.22",
}
UPRIGHT_BY_DEFAULT = ", and by default in a column or a wall of `detailing.type` that is not `precast`."
_FACTOR = Measure("", most="1.2")
_STRAIN = Measure("", most="0.02")


_MARK = re.compile(r"(?i)[ ,;]*(F ?(?:[12₁₂][ -]?)?[0-9]{2,4}|W ?[0-9]{1,2}|[ПЖ][1-5])(?![0-9])")
_OF_THE_MIX = re.compile(r"(?i)^(?:БСТ|бетон)|ГОСТ ?[0-9]+-[0-9]+$")


def strength_rows(kind: str) -> dict[str, dict[str, str]]:
    """Tables 6.7 and 6.8 for a kind of concrete, by class."""
    rows = table("tables-6.7-6.8-concrete-strength")
    return {row["class"]: row for row in rows if row["group"] == STRENGTH_GROUPS[kind]}


def read_class(text: str) -> str:
    """The marks for frost, water and workability may stand beside it, as in `B25 F150 W6` or `БСТ В25 П4 F150`."""
    bare = _MARK.sub("", _OF_THE_MIX.sub("", text)).strip(" ,;/")
    match = re.fullmatch(r"B ?([0-9]{1,3}(?:\.[0-9])?)", latin_class(bare))
    if not match:
        raise Misread(f"{quoted(text)} is not a class of concrete", suggestion(latin_class(text), _USUAL_CLASSES))
    return f"B{float(match[1]):g}"


def _read_tension_class(text: str) -> str:
    classes = [row["class"] for row in table("table-6.9-tension-class")]
    for name in classes:
        if latin_class(text) in (name, name.removesuffix(".0")):
            return name
    raise Misread(f"{quoted(text)} is not in table 6.9", "write one of: " + ", ".join(classes))


def _read_density(text: str) -> int:
    if not re.fullmatch(r"[DД][1-9][0-9]{2,3}", text):
        raise Misread(f"{quoted(text)} is not a density grade", "write one such as D1600")
    return int(text[1:])


DENSITY = Parsed(_read_density, "a grade such as `D1600`")


class Concrete(Inputs):
    shorthand = "class"
    upright_factor: ClassVar[Quantity] = read_quantity("0.85")
    class_: str = key(
        Parsed(read_class, "a class such as `B25`"),
        "The class in compression. F and W beside it are only printed.",
    )
    kind: str = key(
        Choice(list(STRENGTH_GROUPS)),
        "The kind; `fine_a` and `fine_b` are fine-grained, groups А and Б.",
        default="heavy",
    )
    density: int | None = key(DENSITY, "Needed for light, porous and cellular concrete.", default=None)
    humidity: Quantity = key(Measure("%", least="5 %", most="100 %"), "Relative humidity of the air.", default="60 %")
    moisture: Quantity = key(
        Measure("%", "not negative", most="60 %"), "Moisture of cellular concrete.", default="25 %"
    )
    fine_sand: bool = key(
        Flag(), "Fineness modulus up to 2, or porous fine aggregate: tensile strengths × 0.8.", default="false"
    )
    heat_cured: bool = key(Flag(), "Steam curing: Eb × 0.89 for `fine_a`, and the tendons' losses.", default="false")
    autoclaved: bool = key(Flag(), "For cellular concrete; if false, Eb × 0.8.", default="true")
    tension_class: str | None = key(
        Parsed(_read_tension_class, "a class such as `Bt2.0`"),
        "Takes the tensile strengths from table 6.9.",
        default=None,
    )
    gamma_b1: Quantity | None = key(_FACTOR, "Replaces the load-duration factor in every row.", default=None)
    gamma_b2: Quantity | None = key(_FACTOR, "Replaces the factor for plain concrete.", default=None)
    gamma_b3: Quantity = key(_FACTOR, f"0.85 when cast upright in lifts over 1.5 m{UPRIGHT_BY_DEFAULT}", default="1")
    gamma_b4: Quantity | None = key(_FACTOR, "Replaces the moisture factor of cellular concrete.", default=None)
    gamma_b5: Quantity = key(_FACTOR, "Frost; 1 down to −40 °C.", default="1")
    Rb: Quantity | None = key(STRESS, "Replaces the table's value; the γb factors still apply.", default=None)
    Rbt: Quantity | None = key(STRESS, "Likewise.", default=None)
    Rb_ser: Quantity | None = key(STRESS, "Replaces the table's value.", default=None)
    Rbt_ser: Quantity | None = key(STRESS, "Likewise.", default=None)
    Eb: Quantity | None = key(STRESS, "Likewise.", default=None)
    eps_b0: Quantity | None = key(_STRAIN, "Replaces the short-term strain at peak stress.", default=None)
    eps_b2: Quantity | None = key(_STRAIN, "Replaces the short-term ultimate strain.", default=None)
    eps_bt0: Quantity | None = key(_STRAIN, "Replaces the short-term tensile strain at peak stress.", default=None)
    eps_bt2: Quantity | None = key(_STRAIN, "Replaces the short-term ultimate tensile strain.", default=None)
    eps_b1_red: Quantity | None = key(_STRAIN, "Replaces the short-term strain of the two-line diagram.", default=None)
    eps_bt1_red: Quantity | None = key(_STRAIN, "Likewise, in tension.", default=None)
    eps_b1_red_long: Quantity | None = key(_STRAIN, "Replaces the long-term one, of table 6.10.", default=None)
    phi_b_cr: Quantity | None = key(
        Measure("", most="10"), "Replaces the creep coefficient of table 6.12.", default=None
    )

    @rule("class_", "kind")
    def class_is_tabulated(self) -> Iterator[Problem]:
        if self.class_ not in self.strength_rows():
            yield self.problem(
                "class", f"{self.class_} is not a class of {self.kind} concrete", self._nearest_classes()
            )

    @rule("class_", "kind", "density", "autoclaved")
    def class_suits_the_kind(self) -> Iterator[Problem]:
        kind = "cellular_not_autoclaved" if self.kind == "cellular" and not self.autoclaved else self.kind
        if self.class_ not in self.strength_rows() or self.is_light != bool(self.density):
            return
        rows = [row for row in table("table-6.1-classes") if row["kind"] == kind]
        own = [row for row in rows if int(row["D_min"] or 0) - 100 < (self.density or 0) <= int(row["D_max"] or 0)]
        if rows and not own:
            least, most = rows[0]["D_min"], rows[-1]["D_max"]
            yield self.problem(
                "density", f"table 6.1 has no {self.kind} concrete so dense or so light", f"write D{least} to D{most}"
            )
        elif own and not float(own[0]["B_min"]) <= self.grade <= float(own[0]["B_max"]):
            yield self.problem(
                "class",
                f"table 6.1 has no {self.class_} for this kind and density of concrete",
                f"write B{own[0]['B_min']} to B{own[0]['B_max']}",
            )

    def _nearest_classes(self) -> str:
        nearest = sorted(self.strength_rows(), key=lambda name: abs(float(name[1:]) - self.grade))[:2]
        return f"did you mean {' or '.join(map(repr, nearest))}?"

    @rule("kind", "density")
    def density_suits_the_kind(self) -> Iterator[Problem]:
        if self.is_light and not self.density:
            yield self.problem("kind", f"{self.kind} concrete has no density", "add one, as in `density: D1600`")
        if self.density and not self.is_light:
            yield self.problem("density", f"{self.kind} concrete takes no density grade", "remove it, or state `kind`")

    @property
    def marks(self) -> str:
        """Those typed beside the class."""
        typed_class = self.source.entries.get("class")
        return " ".join(_MARK.findall(typed_class.text)).upper() if isinstance(typed_class, Scalar) else ""

    @property
    def is_light(self) -> bool:
        return STRENGTH_GROUPS[self.kind] != "heavy"

    @property
    def grade(self) -> float:
        return float(self.class_[1:])

    def strength_rows(self) -> dict[str, dict[str, str]]:
        return strength_rows(self.kind)

    @cached_property
    def values(self) -> dict[str, Sourced]:
        """By their symbols; `_tab` marks a strength before its working-condition factors."""
        return self.matrix_values()

    def tension_row(self) -> dict[str, str] | None:
        return next((row for row in table("table-6.9-tension-class") if row["class"] == self.tension_class), None)

    def matrix_values(self) -> dict[str, Sourced]:
        strains = {
            "eps_b0": 0.002,
            "eps_bt0": 0.0001,
            "eps_bt2": 0.00015,
            "eps_bt1_red": 0.00008,
            "eps_b1_red": 0.0022 if self.is_light else 0.0015,
            "eps_b2": 0.0035 if self.grade <= 60 else 0.0033 - 0.0005 * (self.grade - 70) / 30,
        }
        return {
            "Rb_tab": self._strength("Rb", "6.8"),
            "Rbt_tab": self._strength("Rbt", "6.8"),
            "Rb_ser": self._strength("Rb_ser", "6.7"),
            "Rbt_ser": self._strength("Rbt_ser", "6.7"),
            "Eb": overridden(self, "Eb", self._modulus()),
            **{name: overridden(self, name, self._strain(name, value)) for name, value in strains.items()},
            "phi_b_cr": overridden(self, "phi_b_cr", self._long_term("phi_b_cr")),
            "eps_b1_red_long": overridden(self, "eps_b1_red_long", self._long_term("eps_b1_red_long")),
            "omega": Sourced(0.7 if self.grade >= 70 or self.kind.startswith("fine") else 0.8, _clause("8.1.6")),
        }

    @property
    def casting_factor(self) -> Sourced:
        if self.gamma_b3 < 1 and not self.stated("gamma_b3"):
            return Sourced(self.gamma_b3, _words("cast_upright"))
        return typed(self, "gamma_b3")

    def factors(self, *, short: bool, plain: bool) -> dict[str, Sourced]:
        long_term = 0.85 if self.kind in ("cellular", "porous") else 0.9
        wet = Sourced(
            float(np.interp(self.moisture, (0.1, 0.25), (1, 0.85))), _words("by_moisture", moisture=self.moisture.typed)
        )
        return {
            "gamma_b1": overridden(
                self, "gamma_b1", Sourced(1 if short else long_term, _words("short_term" if short else "long_term"))
            ),
            "gamma_b2": overridden(
                self, "gamma_b2", Sourced(0.9 if plain else 1, _words("plain" if plain else "reinforced"))
            ),
            "gamma_b3": self.casting_factor,
            "gamma_b4": overridden(self, "gamma_b4", wet if self.kind == "cellular" else Sourced(1, _words("dense"))),
            "gamma_b5": typed(self, "gamma_b5"),
        }

    def offer(self, sheet: Sheet, *, short: bool, plain: bool) -> None:
        factors = self.factors(short=short, plain=plain)
        for name, value in (self.values | factors).items():
            value.offer(sheet, name)
        duration = factors["gamma_b1"]
        sheet.offer_value("gamma_b1", lambda: sheet.cite("gamma_b1", duration.value, duration.source))
        sheet.offer(compressive_strength, tensile_strength)

    def _strength(self, name: str, number: str) -> Sourced:
        row, reductions = self.strength_rows()[self.class_], {}
        if name.startswith("Rbt") and (of_class := self.tension_row()):
            row, number = of_class, "6.9"
        elif name.startswith("Rbt"):
            notes = {
                "fine_sand": (self.fine_sand, 0.8),
                "porous": (self.kind == "porous", 0.7),
                "self_stressing": (self.kind == "self_stressing", 1.2),
            }
            reductions = {reason: factor for reason, (applies, factor) in notes.items() if applies}
        return overridden(self, name, _with_notes(float(row[f"{name}_MPa"]), words("table", number=number), reductions))

    def _modulus(self) -> Sourced:
        kind = {"self_stressing": "heavy", "porous": "light"}.get(self.kind, self.kind)
        by_density = {
            int(row["density"][1:] or 0): float(row["Eb_MPa"])
            for row in table("table-6.11-modulus")
            if (row["kind"], row["class"]) == (kind, self.class_)
        }
        density, source = self.density or 0, words("table", number="6.11")
        if not by_density or not min(by_density) <= density <= max(by_density):
            return Sourced(None, _words("not_tabulated", key="Eb"))
        if density not in by_density:
            lighter, heavier = max(d for d in by_density if d < density), min(d for d in by_density if d > density)
            source = _words(
                "between_densities",
                table=source,
                lighter=f"D{lighter}",
                heavier=f"D{heavier}",
                low=amount(by_density[lighter], _MPA),
                high=amount(by_density[heavier], _MPA),
            )
        notes = {
            "heat_cured": (self.kind == "fine_a" and self.heat_cured, 0.89),
            "not_autoclaved": (self.kind == "cellular" and not self.autoclaved, 0.8),
            "self_stressing": (self.kind == "self_stressing", 0.56 + 0.006 * self.grade),
        }
        modulus = float(np.interp(density, list(by_density), list(by_density.values())))
        return _with_notes(modulus, source, {reason: factor for reason, (applies, factor) in notes.items() if applies})

    def _strain(self, name: str, value: float) -> Sourced:
        if self.kind == "cellular":
            return Sourced(None, _words("not_tabulated", key=name))
        if self.is_light and name in ("eps_b0", "eps_b2"):
            return Sourced(value, _words("as_heavy"))
        return Sourced(value, _clause(_STRAIN_CLAUSES[name]))

    def _long_term(self, name: str) -> Sourced:
        band = "above_75" if self.humidity > 0.75 else "below_40" if self.humidity < 0.4 else "40_to_75"
        creep = {row["class"]: row[band] for row in table("table-6.12-creep")}
        strains = {row["humidity"]: row["eps_b1_red"] for row in table("table-6.10-long-term-strains")}
        cell = creep.get("B10" if self.class_ == "B12.5" else self.class_) if name == "phi_b_cr" else strains[band]
        if not cell or (self.is_light and self.kind != "light"):
            return Sourced(None, _words("not_tabulated", key=name))
        source = _words(
            "by_humidity" if self.stated("humidity") else "by_default_humidity",
            number="6.12" if name == "phi_b_cr" else "6.10",
            humidity=self.humidity.typed,
        )
        if not self.density:
            return Sourced(float(cell), source)
        share = self.density / 2200
        factor = share**2 if name == "phi_b_cr" else max(0.4 + 0.6 * share, 0.7)
        return Sourced(
            float(cell) * factor, _words("for_density", source=source, factor=amount(factor), density=str(self.density))
        )

    def curve_by_class(self, name: str) -> Curve:
        """A tabulated strength against the class, for concrete that has not reached its own."""
        tabulated = replace(self, Rb=None, Rbt=None, Rb_ser=None, Rbt_ser=None, tension_class=None)
        number = "6.7" if name.endswith("_ser") else "6.8"
        classes = [replace(tabulated, class_=class_) for class_, row in self.strength_rows().items() if row]
        return Curve(
            words("table", number=number),
            tuple(each.grade for each in classes),
            tuple(each._strength(name, number).value or 0 for each in classes),
            "prestress.Rbp",
        )


def _words(key: str, /, **arguments: Argument) -> Phrase:
    return words(key, "concrete", **arguments)


def _clause(number: str) -> Phrase:
    return words("clause", number=number)


def _with_notes(value: float, source: Phrase, factors: dict[str, float]) -> Sourced:
    if factors:
        source = _words("cell", table=source, value=amount(value, _MPA))
    for reason, factor in factors.items():
        value *= factor
        source = _words("times", source=source, factor=amount(factor), reason=_words(reason))
    return Sourced(value, source)
