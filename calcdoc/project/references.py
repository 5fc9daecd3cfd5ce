"""Elements that take other elements' results: in what order they run, and what can be wrong with that."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter

from calcdoc.core.errors import Place, Problem, quoted, suggestion
from calcdoc.project.assignment import Assignment
from calcdoc.project.frames import Frame
from calcdoc.project.model import Element, LoadedElement, Mark

Assignments = Mapping[Element, Assignment]


def with_whole_members(assignments: Assignments, marks: Sequence[Mark]) -> dict[Element, Assignment]:
    """A beam or a frame's member that has zones gets a chapter before theirs, for what concerns it as a whole.

    It is the stand-in that takes the rows outside the zones.
    """
    in_frames, by_id = _frames_by_member(assignments), {mark.id: mark for mark in marks}
    stand_ins = {each.mark: element for element, each in assignments.items() if each.is_outside_zones}
    arranged: dict[Element, Assignment] = {}
    for element, assignment in assignments.items():
        mark = assignment.mark
        if assignment.zone and isinstance(element, LoadedElement) and (element.beam or mark in in_frames):
            if mark not in stand_ins:
                stand_ins[mark] = by_id[mark].stand_in()
            arranged.setdefault(stand_ins[mark], Assignment(mark, is_outside_zones=True))
        arranged[element] = assignment
    return arranged | {element: assignments[element] for element in stand_ins.values() if element in assignments}


def reference_faults(assignments: Assignments, undefined: Collection[str]) -> Iterator[Problem]:
    """The zones of an `undefined` mark have not been read, so their ids are not known."""
    marks, in_frames = {each.mark for each in assignments.values()}, _frames_by_member(assignments)
    known = dict.fromkeys(element.id for element in assignments)
    for element, assignment in assignments.items():
        for name, place in element.references():
            if name not in known and not any(name.startswith(f"{mark}/") for mark in undefined):
                remedy = "name one of its zones" if name in marks else suggestion(name, known)
                yield Problem(place, f"there is no element {quoted(name)}", remedy)
        is_analysed = element.stated("beam") or assignment.mark in in_frames
        if assignment.zone and is_analysed and element.states_itself("deflection"):
            yield element.problem("deflection", "a zone has no deflection of its own", "state it once, above `zones`")
    yield from _member_faults(assignments, marks)
    sources = sources_of(assignments)
    try:
        TopologicalSorter(sources).prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        what = "the results go round in a cycle: " + " takes from ".join(quoted(each.id) for each in cycle)
        yield Problem(sources[cycle[0]][cycle[1]], what, "type one of the values, or join the steps in one element")


def running_order(assignments: Assignments) -> list[Element]:
    """Each after those that it refers to, and a frame's members after the frame."""
    return list(TopologicalSorter(sources_of(assignments)).static_order())


def sources_of(assignments: Assignments) -> dict[Element, dict[Element, Place]]:
    """For each element, those whose results it takes, with the place that says so."""
    by_id, frames = {element.id: element for element in assignments}, _frames_by_member(assignments)
    sources: dict[Element, dict[Element, Place]] = {}
    for element, assignment in assignments.items():
        sources[element] = {by_id[name]: place for name, place in element.references() if name in by_id}
        if frame := frames.get(assignment.mark):
            sources[element][frame] = frame.place()
    return sources


def _frames_by_member(assignments: Assignments) -> dict[str, Frame]:
    return {bar.element: frame for frame in assignments if isinstance(frame, Frame) for bar in frame.bars}


def _member_faults(assignments: Assignments, marks: set[str]) -> Iterator[Problem]:
    frames = _frames_by_member(assignments)
    loaded = {each.mark for element, each in assignments.items() if any(map(element.stated, ("beam", "loads_from")))}
    for frame in assignments:
        if not isinstance(frame, Frame):
            continue
        for mark, bar in {bar.element: bar for bar in frame.bars}.items():
            if mark not in marks:
                yield bar.problem("element", f"there is no element {quoted(mark)}", suggestion(mark, marks))
            elif frames[mark] is not frame:
                what = f"{quoted(mark)} is also in the frame {quoted(frames[mark].id)}"
                yield bar.problem("element", what, "give each frame elements of its own")
            elif mark in loaded:
                what = f"{quoted(mark)} takes its forces from the frame, and also from `beam` or `loads_from`"
                yield bar.problem("element", what, "put those loads on the frame")
