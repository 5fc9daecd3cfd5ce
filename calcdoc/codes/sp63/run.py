"""Runs the checks of a concrete element, to SP 63 or to a standard that builds on it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from calcdoc.codes.sp63.capacities import rough_capacities
from calcdoc.codes.sp63.checks.detailing.layout import Layout
from calcdoc.codes.sp63.input_data import InputData
from calcdoc.codes.sp63.inputs.detail_options import DetailingOptions
from calcdoc.codes.sp63.inputs.element import ConcreteElement
from calcdoc.codes.sp63.required_steel import SteelSearch
from calcdoc.codes.sp63.sketches import section_drawing
from calcdoc.codes.sp63.standard import words
from calcdoc.codes.sp63.steps import Sp63Member
from calcdoc.codes.sp63.upright import as_upright
from calcdoc.extension import Check, CheckResult, Context, ElementResult, Note, Route, Status, in_units, run_element


def run_member(
    member: Sp63Member,
    checks: Sequence[Check[Any]],
    route: Route[Any],
    context: Context,
    notes: Iterable[Note],
    *,
    takes_accidental: bool = False,
) -> ElementResult:
    element, units = member.element, context.settings.document.units.display
    result = run_element(
        member.standard,
        checks,
        route,
        member,
        element,
        context,
        capacities=rough_capacities(member),
        takes_accidental=takes_accidental,
        is_symmetric=lambda: member.is_symmetric,
    )
    if not context.is_traced:
        return result
    data = InputData(member, {value.name: value.number for check in result.checks for value in check.values})
    of_bars = dict.fromkeys(note for steel in element.steels() for note in steel.notes(element.edition))
    rows = context.assignment.records.rows(element.gamma_n or context.settings.gamma_n)
    is_upright = bool(element.section and element.concrete) and Layout(member, rows).is_upright
    result = replace(
        result,
        checks=(*result.checks, *_doubt_of_signs(member, context)),
        standard=member.standard.glossary.text("full_title").format(edition=element.edition),
        data=tuple(in_units(group, units) for group in data.groups()),
        figures=(section_drawing(member, is_upright=is_upright),) if element.section else (),
        notes=(*notes, *of_bars, *result.notes),
    )
    if context.is_for_book:
        search = SteelSearch(member, checks, route, context.row_values[element.id].rows)
        result = replace(result, provisions=tuple(search.provisions(result, units, is_upright=is_upright)))
    if not is_upright:
        return result
    if _depends_on_casting(element, result):
        result = replace(result, not_examined=(words("casting_not_examined", "concrete"), *result.not_examined))
    return as_upright(result)


def _depends_on_casting(element: ConcreteElement, result: ElementResult) -> bool:
    """Only its forces make it a column or a wall, and it has less in hand than γb3 can take away."""
    if not (concrete := element.concrete) or not element.may_be_cast_upright or concrete.gamma_b3 < 1:
        return False
    with_Rb = (check for check in result.checks if any(value.name == "gamma_b3" for value in check.values))
    return any((check.utilization or 0) > concrete.upright_factor for check in with_Rb)


def _doubt_of_signs(member: Sp63Member, context: Context) -> Iterator[CheckResult]:
    """Most programs write compression as negative, and a column checked in tension is not checked for buckling."""
    detailing, N = member.element.asked(DetailingOptions), context.assignment.records.forces.get("N")
    if detailing and detailing.type == "column" and N is not None and (N < 0).any() and not (N > 0).any():
        title, reason = (words(key, "input_data") for key in ("sign_of_forces", "column_in_tension"))
        yield CheckResult("sign_of_forces", title, Status.NOT_CHECKED, reason=reason)
