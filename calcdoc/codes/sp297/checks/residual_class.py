"""The check `residual_class`."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from calcdoc.codes.sp297.clauses import beam_tests
from calcdoc.codes.sp297.concrete import RESIDUAL_CLASSES
from calcdoc.codes.sp297.element import FibreMember, ResidualClass, Specimen
from calcdoc.codes.sp297.standard import table, words
from calcdoc.extension import Check, Sheet, TableColumn, amount, keyed_check, table_of
from calcdoc.extension.figures import Plot

# By a series' index: its load, the factor to an axial strength, and the result.
_SERIES = {"F05": ("F_05", 0.4, "Rfbt2_n"), "F25": ("F_25", 0.34, "Rfbt3_n"), "Fel": ("F_el", 0.6, "Rfbt_n")}
_SIZES = ("span", "b", "hsp")
_STANDARD_BEAM = {"span": 500, "b": 150}  # mm; the factors of Б.6 hold for no other


def _loads(specimen: Specimen) -> dict[str, float | None]:
    """None where a load is not given, or lies outside the curve."""
    if not specimen.curve:
        return {name: getattr(specimen, name) for name, _, _ in _SERIES.values()}
    readings, loads = np.array(specimen.curve).T
    openings = np.array(
        [
            beam_tests.opening_from_deflection(reading)
            if specimen.measured == "deflection"
            else beam_tests.opening_at_soffit(reading, specimen.y)
            for reading in readings
        ]
    )

    def at(opening: float) -> float | None:
        return float(np.interp(opening, openings, loads)) if openings[0] <= opening <= openings[-1] + 1e-9 else None

    early = at(0.05)
    return {
        "F_05": at(0.5),
        "F_25": at(2.5),
        "F_el": early and max(early, *loads[(openings > 0) & (openings <= 0.05)], 0),
    }


def _fill(member: FibreMember, options: ResidualClass, sheet: Sheet) -> None:
    beams: list[dict[str, Any]] = [
        {name: getattr(each, name) or getattr(options, name) for name in _SIZES} | _loads(each)
        for each in options.specimens
    ]
    if len(beams) < 6:
        sheet.refuse("too_few_specimens")
    elif any(abs(beam["hsp"] - 125) > 1 for beam in beams):
        sheet.refuse("notch_out_of_tolerance")
    elif any(abs(beam[name] / size - 1) > 0.05 for beam in beams for name, size in _STANDARD_BEAM.items()):
        sheet.refuse("beam_is_not_standard")
    elif any(beam[name] is None for beam in beams for name in ("F_05", "F_25")):
        sheet.refuse("curve_too_short")
    if not sheet.is_live:
        return
    for kind in dict.fromkeys("gauge" if each.y else each.measured for each in options.specimens if each.curve):
        sheet.note(f"curve_of_{kind}")
    series = {index: keys for index, keys in _SERIES.items() if all(beam[keys[0]] is not None for beam in beams)}
    if "Fel" not in series:
        sheet.omit("v_Fel")
    results = {
        index: [
            math.floor(
                10 * beam_tests.beam_stress(beam[load], beam["span"], beam["b"], beam["hsp"], factor) + 0.5 + 1e-9
            )
            / 10
            for beam in beams
        ]
        for index, (load, factor, _) in series.items()
    }
    columns = [
        sheet.text("number_column"),
        *(TableColumn(form, "mm") for form in ("l", "b", "h_sp")),
        *(TableColumn(sheet.symbol(load).form, "kN", 2) for load, _, _ in series.values()),
        *(TableColumn(f"R_{index}", "MPa", 1) for index in series),
    ]
    sheet.add(
        lambda: table_of(
            sheet.text("specimen_table"),
            columns,  # type: ignore[arg-type]
            (
                (
                    str(number + 1),
                    *(beam[name] for name in (*_SIZES, *(keys[0] for keys in series.values()))),
                    *(column[number] for column in results.values()),
                )
                for number, beam in enumerate(beams)
            ),
            sheet.units,
        )
    )
    row = [row for row in table("table-b1a-ks") if int(row["n"]) <= len(beams)][-1]
    sheet.give(n=len(beams), **{name: value for name, value in beams[0].items() if value is not None})
    sheet.cite("ks", float(row["ks"]), sheet.text("ks_table", n=row["n"]))
    for index, (load, factor, result) in series.items():
        with sheet.part(sheet.text(f"series_{index}"), index) as part:
            if index == "Fel":
                part.note("factor_restored")
            part.cite("k_axial", factor, words("own_clause", number="Б.6"))
            part.run(beam_tests.beam_stress, F=load)
            part.give(results=tuple((value,) for value in results[index]))
            part.declare(sheet.symbol(result))
            part.run(beam_tests.statistics, "v", result)
        if sheet.is_live:
            sheet.take(part, **{f"v_{index}": "v", result: result})
    sheet.run(beam_tests.scatter)
    if sheet.is_live:
        sheet.add(lambda: _plot(sheet, results))
        _classify(sheet, member, has_cracking_loads=any(beam["F_el"] is not None for beam in beams))


def _plot(sheet: Sheet, results: dict[str, list[float]]) -> Plot:
    across, up = TableColumn("R_F05", "MPa"), TableColumn("R_F25", "MPa")
    x, y = (across.shown(float(sheet[name]), sheet.units) for name in ("Rfbt2_n", "Rfbt3_n"))
    points = (
        (across.shown(first, sheet.units), up.shown(second, sheet.units))
        for first, second in zip(results["F05"], results["F25"], strict=True)
    )
    return Plot(
        sheet.text("specimen_plot"),
        (across.text(sheet.units), up.text(sheet.units)),
        ((0, 0), (x, 0), (x, y), (0, y)),
        tuple((point, "") for point in ((x, y), *points)),
    )


def _require_lowest_class(sheet: Sheet) -> None:
    """With no strengths typed to verify, the beams are tested for a class, and fail if they reach none."""
    for name in ("Rfbt2", "Rfbt3"):
        least = min(float(row[f"{name}_n_MPa"]) for row in RESIDUAL_CLASSES)
        sheet.cite(f"{name}_cl", least, words("own_table", number="2"))
    sheet.run(beam_tests.declared_class)


def _classify(sheet: Sheet, member: FibreMember, *, has_cracking_loads: bool) -> None:
    sheet.note("subclass_restored")
    reached = [
        row
        for row in sorted(RESIDUAL_CLASSES, key=lambda row: (-float(row["Bft3"]), row["subclass"]))
        if all(float(row[f"{name}_MPa"]) <= sheet[name] + 1e-9 for name in ("Rfbt2_n", "Rfbt3_n"))
    ]
    if reached and sheet["v_max"] <= 0.15 + 1e-12:
        sheet.answer("Bft3", float(reached[0]["Bft3"]), words("own_table", number="2"))
        sheet.label("subclass", reached[0]["subclass"])
        sheet.note("class_found", number=amount(float(reached[0]["Bft3"])), letter=reached[0]["subclass"])
    else:
        sheet.note("no_class_found")
    concrete = member.element.concrete
    if not reached and not (concrete and (concrete.residual or concrete.Rfbt3_n)):
        _require_lowest_class(sheet)
    if not concrete:
        return
    if concrete.residual or concrete.Rfbt3_n:
        for name in ("Rfbt2", "Rfbt3"):
            sheet.cite(f"{name}_cl", concrete.values[f"{name}_n"].value, concrete.values[f"{name}_n"].source)
        sheet.run(beam_tests.declared_class)
    declared = concrete.values["Rbt_ser"]
    if declared.value and "Rfbt_n" in sheet:
        sheet.cite("Rfbt_cl", declared.value, declared.source)
        sheet.run(beam_tests.declared_strength)
    elif declared.value and has_cracking_loads:
        sheet.skip("cracking_load_of_some")
    elif declared.value:
        sheet.note("tensile_strength_not_tested")


RESIDUAL_CLASS: Check[FibreMember] = keyed_check("residual_class", "Б", "beam_tests", ResidualClass, _fill)
