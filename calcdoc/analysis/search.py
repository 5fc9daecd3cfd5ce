"""Looks for worse combinations than those chosen by their forces, with the checks themselves as the measure.

The corners of what the forces can reach would be enough if every check were convex in them. But a check may depend on
the long-term parts, on the shape of a diagram, or on three forces at once, and may step where a row changes its method or
its class. So the combinations that are one change from the worst rows are tried too, for as long as one is worse.
Where the verdict is close and the combinations are not too many, all of them are.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from calcdoc.analysis.combinations import Chosen, Combinations
from calcdoc.engine.context import Context
from calcdoc.engine.results import CheckResult, ElementResult
from calcdoc.formula.outcome import Status
from calcdoc.loads.records import LoadRecords, ModelElement, Origin
from calcdoc.loads.rows import Selection
from calcdoc.project.assignment import Assignment

_WORSE = 1.001  # times a utilization
_CLOSE = 0.85  # a utilization
_MOST_ROWS = 5000  # of one expression, for all its combinations to be tried
_MANY_PARTS, _FEW_STARTS = 40, 3  # with so many parts, only so many of a check's worst rows are started from
Start = tuple[str, Origin | None]  # a row's name, and where it stands


class Site(Protocol):
    """A member, or a model element, with the effects of the load cases at each of its `points`.

    `matters` tells the parts that have any effect there worth trying.
    """

    @property
    def combinations(self) -> Combinations: ...
    @property
    def owners(self) -> set[ModelElement | None]: ...
    @property
    def points(self) -> int: ...
    @property
    def matters(self) -> Selection: ...
    def governing(self) -> Chosen: ...
    def records(self, chosen: Chosen) -> LoadRecords: ...


@dataclass(frozen=True, eq=False)
class Search:
    """`share(records)` is the element's assignment with no rows but its share of these, which are the sites'."""

    sites: Sequence[Site]
    share: Callable[[LoadRecords], Assignment]

    def result(self, run: Callable[[Context], ElementResult], context: Context) -> ElementResult:
        """That of `run`, with any worse rows that are found added after the element's own."""
        result, records = run(context), context.assignment.records
        # A search for sizes asks for single checks, and needs no more of a design that has failed.
        if not self.sites or context.only_checks is not None or not (context.is_traced or _passes(result)):
            return result
        worst, found, beside = {check.name: check for check in result.checks}, [], [context.assignment.beside]
        neighbours = _Neighbours(self.sites)
        every = self._every_row() if _is_close(result) else None
        near = every or neighbours.of(self._starts(result, records))
        while len(near) and len(own := (share := self.share(near)).records):
            trial = run(_with_rows(replace(context, is_traced=False), [own], [share.beside]))
            worse = [each for each in trial.checks if _is_of_a_row(each, own) and _is_worse(each, worst)]
            worst |= {check.name: check for check in worse}
            found.append(_governing(own, own, worse))
            beside.append(_governing(share.beside, own, worse))
            near = neighbours.of(() if every else [_start(own, check) for check in worse])
        if not any(map(len, found)):
            return result
        return run(_with_rows(context, [records, *found], beside))

    def _starts(self, result: ElementResult, records: LoadRecords) -> Iterator[Start]:
        count = _FEW_STARTS if len(self.sites[0].combinations.parts) > _MANY_PARTS else None
        for check in result.checks:
            yield from list(dict.fromkeys((row.case, row.origin) for row in check.worst_rows))[:count]
            if _is_of_a_row(check, records):
                yield _start(records, check)

    def _every_row(self) -> LoadRecords | None:
        most, found = _MOST_ROWS // sum(site.points for site in self.sites), []
        for site in self.sites:
            if not (chosen := site.combinations.every(site.points, most)):
                return None
            found.append(site.records(chosen))
        return LoadRecords.joined(found)


class _Neighbours:
    def __init__(self, sites: Sequence[Site]) -> None:
        self._labels = {
            site: {owner and (owner.file, owner.sheet, owner.label) for owner in site.owners} for site in sites
        }
        self._known: dict[Site, list[Chosen]] = {}

    def of(self, starts: Iterable[Start]) -> LoadRecords:
        """The rows of the combinations that are one change from these, all along their sites."""
        labelled = {(origin and (origin.file, origin.sheet, origin.model_element), name) for name, origin in starts}
        found = []
        for site, labels in self._labels.items():
            if names := {name for label, name in labelled if label in labels}:
                found.append(self._at(site, names))
        return LoadRecords.joined(found)

    def _at(self, site: Site, names: set[str]) -> LoadRecords:
        if site not in self._known:
            self._known[site] = [site.governing()]
        if not (near := site.combinations.neighbours(self._known[site], names, site.matters, site.points)):
            return LoadRecords.typed(())
        self._known[site].append(near)
        return site.records(near)


def _passes(result: ElementResult) -> bool:
    return all(check.status <= Status.PASS for check in result.checks)


def _is_close(result: ElementResult) -> bool:
    """A rule of layout has no row, and stands near 1 whatever the loads."""
    return _passes(result) and any(each.row is not None and (each.utilization or 0) > _CLOSE for each in result.checks)


def _is_of_a_row(check: CheckResult, records: LoadRecords) -> bool:
    return check.row is not None and check.row < len(records)


def _start(records: LoadRecords, check: CheckResult) -> Start:
    assert check.row is not None
    return records.name[check.row], records.origin(check.row)


def _is_worse(check: CheckResult, worst: dict[str, CheckResult]) -> bool:
    """A check that no row has called for so far counts only where it would govern the element."""
    rivals = [worst[check.name]] if check.name in worst else worst.values()
    status, utilization = max((each.status, each.utilization or 0) for each in rivals)
    return (check.status, check.utilization or 0) > (status, _WORSE * utilization)


def _governing(records: LoadRecords, checked: LoadRecords, checks: Sequence[CheckResult]) -> LoadRecords:
    """The rows of each check's governing combination, at all its stations. `checked` are those that the checks had."""
    chosen = np.zeros(len(records), bool)
    for check in checks:
        chosen |= (records.name == checked.name[check.row]) & (records.state == checked.state[check.row])
    return records.take(chosen)


def _with_rows(context: Context, own: Sequence[LoadRecords], beside: Sequence[LoadRecords]) -> Context:
    assignment = replace(context.assignment, records=LoadRecords.joined(own), beside=LoadRecords.joined(beside))
    return replace(context, assignment=assignment)
