"""The checks `temperature`, `area_loads`, `combinations`, `uplift` and `water_balance`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from calcdoc.codes.sp340.checks import shell
from calcdoc.codes.sp340.checks.conditions import at_least, rowless
from calcdoc.codes.sp340.clauses import actions as clauses
from calcdoc.codes.sp340.combining import Combination, Combined
from calcdoc.codes.sp340.inputs.element import TowerElement
from calcdoc.codes.sp340.inputs.requirements import (
    AreaLoads,
    Uplift,
    WaterBalance,
)
from calcdoc.codes.sp340.inputs.tower import Heat
from calcdoc.codes.sp340.part import Part
from calcdoc.codes.sp340.standard import own_clause, words
from calcdoc.extension import (
    Argument,
    Check,
    Options,
    Phrase,
    Rows,
    Sheet,
    Table,
    TableColumn,
    Trial,
    amount,
    refusal,
    split,
    supply,
    table_of,
)
from calcdoc.extension.formulas import tree

_LAYERS = {"concrete": shell.CONCRETE_WEIGHT, "backfill": 20e-6, "water": 10e-6}  # unit weights, N/mm³
_LOAD_FACTORS = {"concrete": 1.1, "backfill": 1.15, "water": 1.0, "equipment": 1.2, "live": 1.2, "ice": 1.4}
_LIGHT_LIVE_LOAD = 1.3  # the factor under 2 kPa
_ICE = 350 * 9.80665e-6  # MPa, a design value
_ROWS_LISTED = 60


def _work_temperature(sheet: Sheet, element: TowerElement) -> Sheet:
    heat = element.asked(Heat)
    assert heat
    supply(sheet, heat, "z_inlet", "z_fill", "alpha_in", "alpha_out", "t_ew", "theta5", "k_E", beta_w="beta")
    supply(sheet, element.site, "t5")
    sheet.give(lam_t=heat.lambda_, alpha_bt=1e-5, nu_b=0.2)
    sheet.run(clauses.inner_air)
    sheet.run(clauses.in_operation)
    if heat.t_ew is None:
        sheet.note("summer_left_out")
    else:
        sheet.run(clauses.summer_shutdown)
    sheet.run(clauses.winter_shutdown)
    if heat.k_E:
        sheet.note("moment_not_from_standard")
        shell.give_modulus(sheet, element)
        for name, drop in (("M_T", "dt_p"), ("M_T_summer", "dT_summer"), ("M_T_winter", "dT_winter")):
            if drop in sheet:
                sheet.run(clauses.restrained_moment, name, dt_p=drop)
    return sheet


def _fill_temperature(part: Part, sheet: Sheet) -> None:
    element = part.element
    sheet.note("inner_minus_outer")
    if _work_temperature(shell.lay_out(sheet, element), element).is_live:
        each = _work_temperature(
            shell.at_levels(element, z := shell.levels(shell.shell_of(element)), "actions"), element
        )
        columns = {
            "h_z": TableColumn("h", "mm", 0),
            "t_in": TableColumn("t_in", "degC", 1),
            "dt_p": TableColumn("Δt_p", "K", 2),
            **{name: TableColumn(sheet.symbol(name).form, "kN*m/m", 2) for name in ("M_T", "M_T_summer", "M_T_winter")},
        }
        shell.level_table(
            sheet, "temperature_table", z, {heading: each[name] for name, heading in columns.items() if name in each}
        )


def _fill_area_loads(part: Part, sheet: Sheet) -> None:
    loads, found = part.element.asked(AreaLoads), []
    for number, name in enumerate(
        (name for name in (*_LAYERS, "equipment", "live", "ice") if getattr(loads, name)), start=1
    ):
        value = getattr(loads, name)
        with sheet.part(sheet.text(f"{name}_load"), str(number)) as one:
            if name in _LAYERS:
                one.cite("gamma_layer", _LAYERS[name], own_clause("8.2.2"))
                one.give(h_layer=value)
                one.offer(clauses.layer_weight)
            elif name == "ice":
                one.cite("p_ice", _ICE, own_clause("Г.5"))
                one.offer(clauses.ice_load)
            else:
                one.cite("p_i", value, words("by_author"))
            is_light = name == "live" and value < 0.002 - 1e-12
            factor = _LIGHT_LIVE_LOAD if is_light else _LOAD_FACTORS[name]
            one.cite("gamma_f", factor, one.text("light_live_load" if is_light else "load_factor_table"))
            found.append(tuple(one.numbers("p_i", "gamma_f")))
    sheet.give(area_loads=tuple(found))
    sheet.run(clauses.load_sums)


def formula_of(combined: Combined, combination: Combination) -> Phrase:
    terms: list[Argument] = [
        words(
            "whole_term" if factor == 1 else "term",
            "actions",
            factor=amount(round(factor, 9)),
            case=combined.cases.name[place],
        )
        for place, factor in combination.terms
    ]
    total = terms[0]
    for term in terms[1:]:
        total = words("plus_term", "actions", first=total, second=term)
    return Phrase.verbatim(total)


def _force_columns(sheet: Sheet, combined: Combined) -> dict[str, TableColumn]:
    return {
        force: TableColumn(sheet.symbol(force).form, str(sheet.symbol(force).unit), 2)
        for force in combined.cases.forces
    }


def _case_table(sheet: Sheet, combined: Combined, places: Iterable[int]) -> Table:
    cases, forces = combined.cases, _force_columns(sheet, combined)
    columns: list[TableColumn | Phrase] = [
        *(sheet.text(f"{name}_column") for name in ("place", "case", "action")),
        *forces.values(),
    ]
    rows = (
        (
            str(row + 1),
            cases.name[row],
            sheet.text(f"action_{cases.action[row]}"),
            *(cases.forces[force][row] for force in forces),
        )
        for row in places
    )
    return table_of(sheet.text("case_table"), columns, rows, sheet.units)


def _fill_combinations(part: Part, sheet: Sheet) -> None:
    combined = part.combined
    if not len(combined.cases):
        sheet.refuse("no_load_cases")
        return
    extremes = list(_extremes(combined))
    used = {place for _, _, number in extremes for place, _ in combined.combinations[number].terms}
    sheet.add(partial(_case_table, sheet, combined, sorted({*range(min(len(combined.cases), _ROWS_LISTED)), *used})))
    if combined.obstacle:
        sheet.refuse("as_said", reason=combined.obstacle)
        return
    sheet.note("importance_rule", factor=amount(part.gamma_n))
    sheet.note("added_combinations")
    if "K9T" not in combined.skipped:
        sheet.note("temperature_tried_both_ways")
    if combined.skipped:
        sheet.note("combinations_skipped", names=combined.skipped)
    forces, count = _force_columns(sheet, combined), len(combined.combinations)
    if count > _ROWS_LISTED:
        sheet.note("first_rows_only", shown=str(_ROWS_LISTED), count=str(count))
    rows = (
        (each.name, formula_of(combined, each), *(combined.records.forces[force][number] for force in forces))
        for number, each in enumerate(combined.combinations[:_ROWS_LISTED])
    )
    columns: list[TableColumn | Phrase] = [
        sheet.text("combination_column"),
        sheet.text("formula_column"),
        *forces.values(),
    ]
    sheet.add(partial(table_of, sheet.text("combination_table"), columns, rows, sheet.units))
    sheet.note("envelope_is_for_information")
    for force, index, number in extremes:
        _work_extreme(sheet, combined, force, index, combined.combinations[number])


def _extremes(combined: Combined) -> Iterator[tuple[str, str, int]]:
    for state, prefix in (("uls", ""), ("sls", "sls=n,")):
        numbers = [
            number
            for number, each in enumerate(combined.combinations)
            if each.rule["state"] == state and each.rule["table"]
        ]
        if not numbers:
            continue
        for force, column in combined.records.forces.items():
            for bound, pick in (("max", np.argmax), ("min", np.argmin)):
                yield force, prefix + bound, numbers[pick(column[numbers])]


def _work_extreme(sheet: Sheet, combined: Combined, force: str, index: str, combination: Combination) -> None:
    total: tree.Expr | None = None
    for place, factor in combination.factors(combined.cases, force):
        name = sheet.declare(sheet.symbol(force).indexed(str(place + 1)))
        if name not in sheet:
            sheet.give(**{name: combined.cases.forces[force][place]})
        term = tree.Binary("*", tree.Number(f"{abs(factor):.9g}"), tree.Name(name))
        total = tree.Binary("+" if factor > 0 else "-", total, term) if total else term
    assert total
    description = sheet.text("greatest" if index.endswith("max") else "least", name=combination.name)
    sheet.work(
        sheet.declare(replace(sheet.symbol(force).indexed(index), description=description)), total, clause="8.3.2"
    )


def _fill_uplift(part: Part, is_special: bool, sheet: Sheet) -> None:
    assert part.element.options(Uplift)
    supply(sheet, part.element.options(Uplift), b_f="b", h_f="h", l_f="l", h_soil="backfill", h_water="groundwater")
    for name, layer in (("gamma_con", "concrete"), ("gamma_soil", "backfill"), ("gamma_w", "water")):
        sheet.cite(name, _LAYERS[layer], own_clause("8.2.2"))
    sheet.cite("k_H", 0.9 if is_special else 1, own_clause("7.1.11"))
    sheet.run(clauses.contact)


def _uplift_trials(part: Part, rows: Rows) -> Iterator[Trial]:
    options = part.element.options(Uplift)
    if not options:
        yield from refusal(None, "key_missing", key="uplift")
    elif options.p_min is not None:
        yield Trial(None, lambda sheet: at_least(sheet, "6.1.5", "p_min", options.p_min, 0, has_ratio=False))
    else:
        for group, (is_special,) in split(rows, part.is_special[rows.number]):
            yield Trial(group, partial(_fill_uplift, part, is_special))


def _fill_water(part: Part, sheet: Sheet) -> None:
    assert part.element.asked(WaterBalance)
    supply(sheet, part.element.options(WaterBalance), "P1", "P2", "alk_makeup", "alk_limit")
    sheet.run(clauses.blowdown)


TEMPERATURE = rowless(
    "temperature", "Г", "actions", _fill_temperature, needs=["shell"], options=Options(Heat, required=True)
)
AREA_LOADS = rowless("area_loads", "8.2", "actions", _fill_area_loads, options=Options(AreaLoads, required=True))
WATER_BALANCE = rowless("water_balance", "5.1.6", "actions", _fill_water, options=Options(WaterBalance, required=True))
UPLIFT = Check(
    "uplift",
    "6.1.5",
    "actions",
    _uplift_trials,
    forces=("N", "My", "Qz"),
    options=Options(Uplift, required=True),
    tries_long_parts=lambda element: element.stated("uplift"),
)
COMBINATIONS = rowless("combinations", "8.3.2", "actions", _fill_combinations, is_keyed=False)
