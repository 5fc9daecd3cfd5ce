"""Runs one element: chooses the rows and forces that count, and has the account settled on them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from calcdoc.engine.account import Account, not_checked
from calcdoc.engine.check import Check, Subject
from calcdoc.engine.checked_element import asking_keys
from calcdoc.engine.context import Context
from calcdoc.engine.ignoring import ignoring_small_forces
from calcdoc.engine.load_table import load_notes, load_table
from calcdoc.engine.results import ElementResult
from calcdoc.engine.routing import Route
from calcdoc.engine.small_forces import without_round_off
from calcdoc.engine.words import WORDS, listed, row_label
from calcdoc.formula.standard import Standard
from calcdoc.loads.records import LoadRecords
from calcdoc.loads.unstated import typed_like_load_cases
from calcdoc.project.model import Element, LoadedElement


def run_element(
    standard: Standard,
    checks: Sequence[Check[Subject]],
    route: Route[Subject],
    subject: Subject,
    element: LoadedElement,
    context: Context,
    *,
    capacities: Mapping[str, float] | None = None,
    slender_capacities: Mapping[str, float] | None = None,
    is_symmetric: Callable[[], bool] = lambda: True,
    takes_accidental: bool = False,
    beside: LoadRecords | None = None,
) -> ElementResult:
    """Runs the checks, in their order, on the rows that `route(subject, rows)` demands of each.

    `subject` is what the checks read the element through. It should take forces from the rows that it is given, since
    those are the ones without round-off. A key counts as read only if that happens within this call.

    `capacities` has, by force, roughly the least that the section carries of that force alone, in either sense, in N
    and mm. They are the scale of round-off and of `ignore_below`. For the latter, `slender_capacities` replace them
    where buckling over an unknown length may leave far less. An element that is not symmetric about z takes each
    imported Mz with both signs. Seismic rows are `not_checked`, and so are accidental ones unless the standard
    `takes_accidental`. `route` is also given the rows `beside`, of the member's other zones, numbered after the
    element's own. It must demand nothing for them.
    """
    settings, assignment, capacities = context.settings, context.assignment, capacities or {}
    is_load_case = assignment.records.is_load_case
    is_foreign = (
        is_load_case | assignment.records.is_special | (assignment.records.is_accidental & (not takes_accidental))
    )
    if is_foreign.any():
        assignment = replace(assignment, records=assignment.records.take(~is_foreign))
    records, round_off = without_round_off(assignment.records, capacities)
    account = Account(standard, checks, route, subject, element, context, is_symmetric)
    along = records
    if beside:
        cleared, _ = without_round_off(LoadRecords.joined([records, beside]), capacities)
        along = LoadRecords.joined([records, cleared.take(np.arange(len(records), len(cleared)))])
        account = replace(account, beside=len(beside))
    result = ignoring_small_forces(account, along, slender_capacities or capacities)
    loads = typed_like_load_cases(records)
    has_every_row = not (is_foreign.any() or len(assignment.load_cases) or assignment.absent_ids or loads)
    if context.is_traced and has_every_row:
        context.row_values[element.id] = replace(context.row_values[element.id], all_forces=records.forces)
    results = list(result.checks)
    if is_load_case.any():
        results.append(not_checked(WORDS.text("load_cases_not_combined").format(count=str(is_load_case.sum()))))
    elif is_foreign.any():
        first = row_label(context.assignment.records, int(is_foreign.argmax()))
        results.append(not_checked(WORDS.text("special_rows").format(count=str(is_foreign.sum()), row=first)))
    elif loads:
        results.append(not_checked(WORDS.text("named_as_load_cases").format(names=listed(loads))))
    elif in_doubt := account.rows_of_doubtful_state(records):
        reason = WORDS.text("named_for_service").format(count=str(len(in_doubt)), row=row_label(records, in_doubt[0]))
        results.append(not_checked(reason))
    elif not len(assignment.load_cases):  # `with_doubts_of_import` says why those give no rows
        if assignment.must_have_rows and not len(records):
            results.append(not_checked(WORDS.text("no_rows_of_zone" if assignment.zone else "no_rows_of_mark")))
        elif {each.name for each in results} <= _unasked_layout_rules(checks, element):
            results.append(not_checked(WORDS.text("nothing_to_check")))
        elif _gamma_n_is_lost(element, context):
            results.append(not_checked(WORDS.text("gamma_n_is_lost")))
    return replace(
        result,
        checks=tuple(results),
        loads=load_table(element, assignment, settings, {each.row for each in results}),
        notes=(*load_notes(element, assignment, settings), *round_off, *result.notes),
    )


def _gamma_n_is_lost(element: LoadedElement, context: Context) -> bool:
    """Loads leave their element unfactored, and what carries them takes its own γn or the project's."""
    is_raised = element.states_itself("gamma_n") and (element.gamma_n or 0) > context.settings.gamma_n
    return is_raised and not element.heeds_gamma_n


def _unasked_layout_rules(checks: Sequence[Check[Subject]], element: LoadedElement) -> set[str]:
    """They run beside other checks, and do not alone make an element a checked one."""
    listed = getattr(element, "checks", None) or ()
    return {check.name for check in checks if check.layout_rules and not asking_keys(check, element)}.difference(listed)


def with_doubts_of_import(result: ElementResult, context: Context) -> ElementResult:
    """Whatever the standard, single load cases, missing model elements and a wall's unknown axes leave an element not checked."""
    assignment, checks = context.assignment, list(result.checks)
    if count := len(assignment.load_cases):
        reason = WORDS.text("load_cases_alone", "force_tables").format(count=str(count))
        checks.append(replace(not_checked(reason, assignment.load_cases, range(count)), row=None))
    if assignment.absent_ids and len(assignment.records):
        checks.append(not_checked(WORDS.text("absent_ids").format(ids=listed(assignment.absent_ids))))
    if assignment.axes == "in_doubt":
        checks.append(not_checked(WORDS.text("axes_in_doubt", "force_tables")))
    return replace(result, checks=tuple(checks))


def outside_zones(element: Element, context: Context) -> ElementResult:
    """The rows of a mark that none of its zones takes."""
    assert isinstance(element, LoadedElement)
    assignment = context.assignment
    records = assignment.records
    reason = WORDS.text("rows_in_no_zone").format(count=str(len(records)), row=row_label(records, 0))
    result = not_checked(reason, records, range(len(records)))
    table = load_table(element, assignment, context.settings, {0})
    return ElementResult(element.id, element.title, element.code, None, (result,), loads=table)
