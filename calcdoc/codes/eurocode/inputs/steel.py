"""Steel grades and partial factors."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from calcdoc.codes.eurocode.standard import STEEL, from_clause, from_table, national, table, words
from calcdoc.extension import (
    Inputs,
    Measure,
    Problem,
    Quantity,
    Sourced,
    Text,
    Unit,
    amount,
    key,
    optional,
    overridden,
    quoted,
    rule,
    suggestion,
)

_GRADE = re.compile(r"(S\d{3})(?:(J[R02]|K2)|(NL?|ML?|QL1|QL?))?(W?H?)(?:\+(?:N|M|AR))?")
_PARTIAL_FACTOR = Measure("", least="1", most="2")


@dataclass(frozen=True)
class Grade:
    """`S355J2H` has the strength S355, the subgrade J2, and stands in the table as S355H."""

    strength: str
    subgrade: str
    rows: tuple[dict[str, str], ...]

    def by_table(self, name: str, thickness: float, annex: str, is_cold_formed: bool) -> tuple[str, str]:
        """The cell of table 3.1, empty if there is none, and the product standard of its row."""
        row = self.rows[-1 if is_cold_formed else 0]
        if thickness > 80:
            return "", row["standard"]
        if thickness > 40:
            return row[f"{name}_80_MPa"], row["standard"]
        is_corrected = name == "fu" and annex == "recommended"
        return row["fu_40_recommended_MPa" if is_corrected else f"{name}_40_MPa"], row["standard"]

    def by_product_standard(self, name: str, thickness: float) -> tuple[str, str]:
        """The same from the product standard itself, whose fy first steps down above 16 mm."""
        for row in table("product_strengths"):
            if self.rows[0]["grade"] in row["grades"].split():
                cells = (row.get(f"{name}_{limit}") for limit in (16, 40, 63, 80, 100) if thickness <= limit)
                return next(filter(None, cells), ""), row["standard"]
        return "", ""


class Steel(Inputs):
    shorthand = "grade"
    grade: str = key(Text(40), "As in `S355`, `S355J2`, `S460M` or `S355J2H`. Any other needs `fy` and `fu`.")
    fy: Quantity | None = optional(
        Measure("MPa", least="150 MPa", most="700 MPa"), "The yield strength, in place of the table's."
    )
    fu: Quantity | None = optional(
        Measure("MPa", least="250 MPa", most="1000 MPa"), "The ultimate strength, in place of the table's."
    )
    beta_w: Quantity | None = optional(Measure("", least="0.8", most="1.2"), "The correlation factor for fillet welds.")

    @cached_property
    def known(self) -> Grade | None:
        match = _GRADE.fullmatch("".join(self.grade.upper().split()).replace("JO", "J0"))
        if not match:
            return None
        name = match[1] + (match[3] or "") + match[4]
        rows = tuple(row for row in table("steel_grades") if name in (row["grade"], *row["aliases"].split()))
        return Grade(match[1], match[2] or match[3] or "", rows) if rows else None

    @property
    def correlation_factor(self) -> float | None:
        """βw, as it is typed or as table 4.1 of EN 1993-1-8 has it."""
        return self.beta_w or (float(self.known.rows[0]["beta_w"]) if self.known else None)

    @property
    def is_above_S460(self) -> bool:
        """Its grade's name says so too, since a thick plate of S500 may yield below 460 MPa."""
        named = re.match(r"S ?(\d{3})", self.grade.upper())
        return bool(named and int(named[1]) > 460) or (self.fy or 0) > 460

    def strength(self, name: str, thickness: float, annex: str, *, is_cold_formed: bool = False) -> Sourced:
        """`fy` or `fu`."""
        cell, standard = "", ""
        if self.known and annex == "uk":
            cell, standard = self.known.by_product_standard(name, thickness)
        elif self.known:
            cell, standard = self.known.by_table(name, thickness, annex, is_cold_formed)
        t = amount(thickness, Unit.of(mm=1))
        if not cell:
            return overridden(self, name, Sourced(None, words("no_strength", t=t, key=self.path(name))))
        source = from_clause(STEEL, "NA.2.4") if annex == "uk" else from_table(STEEL, "3.1")
        origin = words("strength_at", source=national(annex, source), standard=standard, t=t)
        return overridden(self, name, Sourced(float(cell), origin))

    @rule("grade", "fy", "fu")
    def is_tabulated_or_given(self) -> Iterator[Problem]:
        if not self.known and not (self.fy and self.fu):
            nearest = suggestion(self.grade, dict.fromkeys(row["grade"] for row in table("steel_grades")))
            remedy = "write an EN grade" if self.grade[0] in "CС" else nearest.rstrip("?")
            yield self.problem(
                "grade",
                f"{quoted(self.grade)} is not a grade of EN 1993-1-1 table 3.1",
                f"{remedy}, or give a map with `grade`, `fy` and `fu`",
            )
        if self.fy and self.fu and self.fu < self.fy:
            yield self.problem("fu", "the ultimate strength is below the yield strength", "correct one of them")
        elif self.fy and self.fu and self.is_above_S460 and self.fu < 1.05 * self.fy:
            yield self.problem(
                "fu", "above S460, EN 1993-1-12 asks for 1.05 times `fy` at least", "correct one of them"
            )


class Factors(Inputs):
    gamma_M0: Quantity | None = optional(_PARTIAL_FACTOR, "Cross-sections: 1.")
    gamma_M1: Quantity | None = optional(_PARTIAL_FACTOR, "Buckling: 1.")
    gamma_M2: Quantity | None = optional(
        _PARTIAL_FACTOR, "Fracture, bolts and welds: 1.25; 1.1 for a member under `uk`."
    )
    gamma_M3: Quantity | None = optional(_PARTIAL_FACTOR, "Slip at the ultimate state: 1.25.")
    gamma_M3_ser: Quantity | None = optional(_PARTIAL_FACTOR, "Slip in service: 1.1.")
    gamma_M7: Quantity | None = optional(_PARTIAL_FACTOR, "Preload: 1.1; 1 under `uk`.")
    eta: Quantity | None = optional(
        Measure("", least="1", most="1.2"), "Strain hardening in shear: 1.2; 1 under `uk` or above S460."
    )
