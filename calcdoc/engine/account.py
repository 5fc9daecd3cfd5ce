"""Runs an element's checks on its rows, and keeps the account: nothing asked for or called for is dropped."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Generic

import numpy as np

from calcdoc.core.phrases import Notation, Phrase
from calcdoc.engine.check import Check, Subject, Trial, refusal
from calcdoc.engine.checked_element import asking_keys
from calcdoc.engine.context import Context
from calcdoc.engine.governing import Keep, forget, run_check, verdict
from calcdoc.engine.layout_rules import as_layout_rules
from calcdoc.engine.rated import Rated, keeping_ratings
from calcdoc.engine.results import CheckResult, ElementResult, Excuse
from calcdoc.engine.routing import Division, Route
from calcdoc.engine.row_values import RowValues
from calcdoc.engine.words import WORDS, note_from, row_label
from calcdoc.formula.lines import Note
from calcdoc.formula.outcome import Status
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.standard import Standard
from calcdoc.loads.records import STATES, LoadRecords
from calcdoc.loads.rows import Rows, Selection
from calcdoc.project.model import LoadedElement
from calcdoc.schema.inputs import Inputs
from calcdoc.schema.key_log import KeyLog, logging_keys


@dataclass(frozen=True)
class Account(Generic[Subject]):
    """One element before its standard's checks. `run_element` describes the fields.

    The last `beside` rows of those that it settles are of the member's other zones. Only routing is given them.
    """

    standard: Standard
    checks: Sequence[Check[Subject]]
    route: Route[Subject]
    subject: Subject
    element: LoadedElement
    context: Context
    is_symmetric: Callable[[], bool]
    beside: int = 0

    def settle(self, records: LoadRecords) -> ElementResult:
        """The results of the checks on these rows, with all that was left out or not examined."""
        element = self.element
        gamma_n = element.gamma_n or self.context.settings.gamma_n
        rows = routed = records.rows(gamma_n)
        if self.beside:
            records = records.take(np.arange(len(records) - self.beside))
            rows = records.rows(gamma_n)
        if self.context.is_traced:
            self.context.row_values[element.id] = RowValues(self.standard, records, rows)
        with logging_keys() as log, keeping_ratings(self.subject, rows) as rated:
            if self._wants_rows:
                division, mirrored = self._divided(rows, routed), self._mirrored(rows, records)
            else:
                division, mirrored = self._divided(rows, routed=rows.where(np.zeros(len(rows), bool))), None
            run = [check for check in self.checks if division.is_run(check.name) and self.context.wants(check.name)]
            found = [self._result(check, division, mirrored, records, rated) for check in run]
        as_asked = (self._as_asked(check, result, division, log) for check, result in zip(run, found, strict=True))
        results = [result for result in as_asked if result]
        unchecked = division.unchecked()
        forces = tuple(_named(unchecked, rows))
        if forces and self._listed is None and self._wants_rows:
            results.append(_unchecked_forces(forces, unchecked, records))
        wanted = [check for check in self.checks if division.is_called_for(check.name) or asking_keys(check, element)]
        reasons = getattr(element, "leave_out", None) or {}
        unexamined = [*division.not_examined, *(text for result in results for text in result.not_examined)]
        return ElementResult(
            element.id,
            element.title,
            element.code,
            None,
            tuple(results),
            notes=(note_from(WORDS, "both_signs_of_Mz"),) if mirrored else (),
            checks_left_out=tuple(
                check.title_in(self.standard)
                for check in wanted
                if not division.is_run(check.name) and check.name not in reasons
            ),
            forces_left_out=() if self._listed is None else forces,
            excuses=tuple(
                Excuse(check.name, check.title_in(self.standard), reasons[check.name])
                for check in wanted
                if check.name in reasons
            ),
            not_examined=tuple(dict.fromkeys([*self._states_without_rows(rows, wanted), *unexamined])),
        )

    def rows_of_doubtful_state(self, records: LoadRecords) -> list[int]:
        """The ultimate rows that are named for service, if it matters which they are.

        It does if strength is checked for no others, or if as service rows they would call for a check.
        """
        service_checks = [check.name for check in self.checks if check.state == "sls"]
        if not service_checks or not (is_named := records.is_named_for_service).any():
            return []
        if (records.is_ultimate & ~is_named).any():
            in_service = replace(records, state=np.where(is_named, STATES.index("sls"), records.state))
            division = self._divided(in_service.rows(1).where(is_named))
            if not any(division.is_called_for(name) and division.is_run(name) for name in service_checks):
                return []
        return list(np.flatnonzero(is_named).tolist())

    @property
    def _listed(self) -> Sequence[str] | None:
        """A list from `defaults` does not silence a check whose key the element itself types."""
        listed: Sequence[str] | None = getattr(self.element, "checks", None)
        if listed is None or self.element.states_itself("checks"):
            return listed
        typed = (check.name for check in self.checks if check.options and self.element.states_itself(check.name))
        return (*listed, *typed)

    @property
    def _wants_rows(self) -> bool:
        """Routing may rate every row, which is wasted on a search that asks only for rules of layout."""
        only = self.context.only_checks
        return only is None or any(check.state and check.name in only for check in self.checks)

    def _divided(self, rows: Rows, routed: Rows | None = None) -> Division[Subject]:
        division = Division(self.standard, self.checks, self.element, self._listed, rows)
        return division.divide(self.route(self.subject, rows if routed is None else routed))

    def _mirrored(self, rows: Rows, records: LoadRecords) -> Division[Subject] | None:
        """The sign of an imported Mz depends on how the bar was drawn, so an unsymmetric element takes both."""
        rows = rows.where(records.is_imported & ~records.is_computed & rows.has("Mz"))
        if not len(rows) or self.is_symmetric():
            return None
        return self._divided(rows.with_forces(Mz=(-rows.typed["Mz"], -rows.typed_long["Mz"])))

    def _result(
        self,
        check: Check[Subject],
        division: Division[Subject],
        mirrored: Division[Subject] | None,
        records: LoadRecords,
        rated: Rated,
    ) -> CheckResult | None:
        trials = division.trials(check, self.subject)
        if mirrored and check.state is not None:
            trials += [
                Trial(trial.rows, partial(_fill_reversed, trial))
                for trial in mirrored.trials(check, self.subject)
                if trial.rows is not None
            ]
        if not trials:
            return None
        if self.context.is_traced:
            self.context.row_values[self.element.id].trials[check.name] = check, trials
        # A mirrored row is rated by the worse of its two signs, which is not its own rating.
        result = self._run(check, trials, records, forget if mirrored else partial(rated.keep, check))
        if result.row is not None and (reason := division.hand_over(check.name, result.row)):
            return replace(result, lines=(Note("remark", reason), *result.lines))
        return result

    def _run(self, check: Check[Subject], trials: Sequence[Trial], records: LoadRecords, keep: Keep) -> CheckResult:
        document = self.context.settings.document
        every_row = (self.element.detail or document.detail) == "all"
        if not self.context.has_figures:
            check = replace(check, figure=None)
        if self.context.is_traced:
            result = run_check(self.standard, check, trials, records, document.units.display, every_row, keep)
        else:
            result = verdict(self.standard, check, trials, keep)
        if check.is_of_the_section:
            result = replace(result, is_of_the_section=True)
        return as_layout_rules(result, in_full=every_row) if check.layout_rules else result

    def _as_asked(
        self, check: Check[Subject], result: CheckResult | None, division: Division[Subject], log: KeyLog
    ) -> CheckResult | None:
        """The result, unless it is less than the author asked for."""
        unread = self._unread_options(check, log)
        if result is None:
            reason = self._why_not_run(check, division, unread)
            return self._run(check, list(refusal(None, reason)), LoadRecords.typed(()), forget) if reason else None
        # A search reads no key that only the printed lines need.
        if unread and result.status <= Status.PASS and self.context.is_traced:
            reason = WORDS.text("keys_not_read").format(keys=tuple(unread))
            return replace(result, status=Status.NOT_CHECKED, utilization=None, reason=reason)
        return result

    def _unread_options(self, check: Check[Subject], log: KeyLog) -> list[str]:
        """A default serves many elements, and need not bear on each."""
        if not check.options or not self.element.states_itself(check.name):
            return []
        options = getattr(self.element, check.name)
        return list(log.unread(options, check.name)) if isinstance(options, Inputs) else []

    def _why_not_run(self, check: Check[Subject], division: Division[Subject], unread: list[str]) -> Phrase | None:
        """For a check that found no rows: the reason, if the author asked for it."""
        keys, obstacle = asking_keys(check, self.element), division.obstacle_of(check.name)
        has_rows_of_its_state = (division.rows.is_ultimate == (check.state == "uls")).any()
        if self._listed is None:
            needs_its_key = check.options and check.options.required
            is_only_a_default = not any(map(self.element.states_itself, keys)) and not needs_its_key
            if not keys or (is_only_a_default and has_rows_of_its_state):
                return None
            if obstacle and not needs_its_key and not unread and not division.is_on_request(check.name):
                return None  # the method that took its rows has read its options
        if division.lacks_options(check):
            return WORDS.text("missing_key").format(key=check.name)
        if obstacle:
            return obstacle
        if check.state is None or has_rows_of_its_state:
            return WORDS.text("no_rows")
        return WORDS.text(f"no_{check.state}_rows")

    def _states_without_rows(self, rows: Rows, wanted: Sequence[Check[Subject]]) -> Iterator[Phrase]:
        if not len(rows):
            return
        for state, in_state in (("uls", rows.is_ultimate), ("sls", ~rows.is_ultimate)):
            has_checks = any(check.state == state for check in self.checks)
            if has_checks and not in_state.any() and not any(check.state == state for check in wanted):
                yield WORDS.text(f"{state}_not_examined")


def not_checked(reason: Phrase, records: LoadRecords | None = None, numbers: Sequence[int] = ()) -> CheckResult:
    """The entry `unchecked_forces`, for the rows of these numbers."""
    result = CheckResult("unchecked_forces", WORDS.text("unchecked_forces"), Status.NOT_CHECKED, reason=reason)
    if records is None:
        return result
    first, counts = numbers[0], ((Status.NOT_CHECKED, len(numbers)),)
    return replace(result, case=records.name[first], row=first, origin=records.origin(first), row_counts=counts)


def _fill_reversed(trial: Trial, sheet: Sheet) -> None:
    sheet.note("Mz_reversed")
    trial.fill(sheet)


def _named(unchecked: dict[str, Selection], rows: Rows) -> Iterator[Phrase]:
    for key, in_state in (("ultimate_force", rows.is_ultimate), ("service_force", ~rows.is_ultimate)):
        for force, in_rows in unchecked.items():
            if (in_rows & in_state).any():
                yield WORDS.text(key).format(force=Notation(WORDS.symbol(force).form))


def _unchecked_forces(forces: tuple[Phrase, ...], unchecked: dict[str, Selection], records: LoadRecords) -> CheckResult:
    numbers = np.flatnonzero(np.any(list(unchecked.values()), axis=0)).tolist()
    reason = WORDS.text("forces_unchecked").format(forces=forces, row=row_label(records, numbers[0]))
    return not_checked(reason, records, numbers)
