"""A project's beams and frames, each solved when it is first needed."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from calcdoc.analysis.beams import beam_model, support_nodes
from calcdoc.analysis.cases import Cases, Part, cases_of, fault
from calcdoc.analysis.frame_columns import support_of_a_column
from calcdoc.analysis.frames import FrameModel, frame_model
from calcdoc.analysis.members import Model
from calcdoc.analysis.sources import Loading, Sources
from calcdoc.analysis.words import Undefined, words
from calcdoc.core.errors import Misread, Place, quoted
from calcdoc.engine.check import Code
from calcdoc.engine.results import ElementResult
from calcdoc.engine.structural import AreaLoad, BarProperties
from calcdoc.formula.outcome import Status
from calcdoc.mechanics.outline import Array
from calcdoc.project.frames import Frame
from calcdoc.project.model import Element, LoadedElement, Project
from calcdoc.project.schemes import LoadSource


class Structures:
    """Elements are known by their mark: the id that they share with their zones.

    `results` must have an element's before a load is taken from it. A search may ask with a `tried` element in the place
    of the one that has its id.
    """

    def __init__(
        self, project: Project, code_named: Callable[[str], Code], results: Mapping[str, ElementResult]
    ) -> None:
        self.project = project
        self.code_named = code_named
        self._results = results
        self._cases = cases_of(project.settings, code_named)
        self._by_id = {element.id: element for element in project.elements}
        self._zones: dict[str, list[Element]] = {}
        for element, assignment in project.assignments.items():
            if not assignment.is_outside_zones:
                self._zones.setdefault(assignment.mark, []).append(element)
        frames = [element for element in project.elements if isinstance(element, Frame)]
        self._frames = {bar.element: frame for frame in frames for bar in frame.bars}
        self._models: dict[object, Model] = {}
        self._frames_for: dict[tuple[FrameModel, str], FrameModel] = {}

    def cases(self, place: Place) -> Cases:
        """`place` is that of what needs them."""
        if not self._cases:
            raise fault(place, "no combination takes these loads", "add `combinations: {code: sp20}`, or `en1990`")
        return self._cases

    def is_load_case(self, name: str) -> bool:
        return bool(self._cases and name in self._cases)

    def element(self, id: str) -> Element:
        """Raises `Undefined` for one whose keys could not be worked out."""
        element = self._by_id.get(id) or self._zones[id][0]
        if id in self.project.undefined:
            raise Undefined(words("source_undefined", element=id))
        return element

    def zones(self, mark: str, tried: Element | None = None) -> list[Element]:
        """The element itself, if it has none."""
        return [tried if tried and tried.id == each.id else each for each in self._zones[mark]]

    def frame_of(self, mark: str) -> Frame | None:
        return self._frames.get(mark)

    def takes_service_rows(self, element: Element) -> bool:
        return isinstance(element, LoadedElement) and element.has_service_checks

    def gamma_n(self, mark: str) -> float:
        return max(getattr(each, "gamma_n", None) or self.project.settings.gamma_n for each in self._zones[mark])

    def properties(self, mark: str, tried: Element | None = None) -> BarProperties | None:
        """None if its standard gives none. Zones of one depth count as the least stiff and the heaviest of them."""
        element = self.element(mark)
        if not (rules := self.code_named(element.code).bars):
            return None
        try:
            found = [rules.properties(each) for each in self.zones(mark, tried)]
        except Misread as error:
            raise fault(element.place(), error.what, error.remedy) from None
        if len({each.depth for each in found}) > 1:
            what = "its zones differ in depth, and a bar of varying section is not analysed"
            raise fault(element.place("zones"), what, "make each part a bar of a frame, with an element of its own")
        softest = min(found, key=lambda each: each.E * each.I)
        heaviest = max(found, key=lambda each: each.weight)
        is_prestressed = any(each.is_prestressed for each in found)
        return replace(softest, A=heaviest.A, unit_weight=heaviest.unit_weight, is_prestressed=is_prestressed)

    def beam(self, mark: str, tried: Element | None = None) -> Model:
        element = self.element(mark)
        assert isinstance(element, LoadedElement) and element.beam
        key = mark, (properties := self.properties(mark, tried))
        if key not in self._models:
            sources = self._sources(element.place("beam"))
            self._models[key] = beam_model(mark, element.beam, properties, sources, self.gamma_n(mark))
        return self._models[key]

    def frame(self, frame: Frame, tried: Element | None = None) -> FrameModel:
        properties = {}
        for mark, bar in {bar.element: bar for bar in frame.bars}.items():
            if not (found := self.properties(mark, tried)):
                what = f"the standard of {quoted(mark)} does not give its stiffness"
                raise fault(bar.place("element"), what, "name an element of concrete or of steel")
            properties[mark] = found
        key = frame.id, tuple(properties.values())
        if key not in self._models:
            codes = [self.code_named(self.element(mark).code) for mark in properties]
            gamma_n = max(map(self.gamma_n, properties))
            self._models[key] = frame_model(frame, properties, codes, self._sources(frame.place()), gamma_n)
        model = self._models[key]
        assert isinstance(model, FrameModel)
        return model

    def frame_for(self, mark: str, tried: Element | None = None) -> FrameModel:
        """Its frame. Each element numbers patterns for itself, so that its chapter does not depend on the others."""
        model = self.frame(self._frames[mark], tried)
        if (model, mark) not in self._frames_for:
            own = model.combinations.afresh(service_is_checked=any(map(self.takes_service_rows, self.zones(mark))))
            self._frames_for[model, mark] = replace(model, combinations=own)
        return self._frames_for[model, mark]

    def area_loads(self, id: str, place: Place) -> Sequence[AreaLoad]:
        element, rules = self.element(id), self.cases(place).rules
        give = self.code_named(element.code).area_loads
        if not give or element.code not in rules.sources:
            remedy = f"name an element of code {' or '.join(rules.sources)}, or type the load with its case"
            raise fault(place, f"the project's combinations take no loads per area from code {element.code}", remedy)
        if any(check.status is Status.NOT_CHECKED for check in self._results[id].checks):
            raise Undefined(words("source_undefined", element=id))
        try:
            loads = list(give(element, self._results[id]))
        except Misread as error:
            raise fault(place, error.what, error.remedy) from None
        if not loads:
            raise fault(place, f"{quoted(id)} has no loads per area", "give it some, or name another element")
        return loads

    def require_gamma_n_of_its_loads(self, element: LoadedElement, mark: str) -> None:
        """An element of loads multiplies nothing, so a γn that it has from `defaults` must reach what carries them."""
        if element.gamma_n:
            return
        frame = self.frame_of(mark)
        for id, _ in (*element.references(), *(frame.references() if frame else ())):
            source = self._by_id.get(id)
            lost = source.gamma_n if isinstance(source, LoadedElement) and not source.heeds_gamma_n else None
            if lost and lost > self.project.settings.gamma_n:
                raise Undefined(words("gamma_n_of_the_loads", element=id))

    def solved_beam(self, id: str, place: Place) -> Model:
        """One that another member rests on."""
        if not getattr(self.element(id), "beam", None):
            raise fault(place, f"{quoted(id)} has no `beam`", "name an element that has one")
        model = self.beam(self.project.assignments[self.element(id)].mark)
        if not model.is_balanced:
            raise Undefined(words("source_undefined", element=id))
        return model

    def reactions(self, id: str, support: int, place: Place) -> tuple[list[Part], Array]:
        """What a beam's support puts on it: by x, z and rotation, then by part."""
        model, beam = self.solved_beam(id, place), getattr(self.element(id), "beam")  # noqa: B009
        nodes = support_nodes(beam)
        if support > len(nodes):
            raise fault(place, f"{quoted(id)} has {len(nodes)} support(s)", "count them from the left, from 1")
        return [part.within(id) for part in model.parts], model.ultimate.reactions[nodes[support - 1]]

    def support_of(self, source: LoadSource) -> tuple[Model, int] | None:
        """The structure and the node, if the source is a reaction."""
        if source.element and source.support:
            model = self.solved_beam(source.element, source.place())
            return model, int(np.flatnonzero(model.structure.held[:, 1])[source.support - 1])
        frame = self.element(source.frame) if source.frame else self.frame_of(source.element or "")
        if not isinstance(frame, Frame) or not (source.node or source.element):
            return None
        return self.frame(frame), list(frame.nodes).index(source.node or support_of_a_column(frame, source))

    def force_of(self, element: Element, source: LoadSource) -> str:
        """What a reaction is to the element that takes it."""
        rules = self.code_named(element.code).bars
        return source.as_ or (rules.reaction(element) if rules else "N")

    def loose_supports(self, mark: str) -> dict[str, int]:
        """By number, the nodes of a beam's supports that are only bearings: not fixed, and joined to no other element."""
        beam = getattr(self.element(mark), "beam")  # noqa: B009
        nodes = support_nodes(beam)
        joined = {node for node in nodes if beam.fixings[node] == "fixed"}
        for element in self.project.elements:
            for source in getattr(element, "loads_from", ()):
                if source.element != mark:
                    continue
                if source.span:
                    joined.add(source.span - 1 if source.end == "start" else source.span)
                elif source.support and self.force_of(element, source) != "F":
                    joined.update(nodes[source.support - 1 : source.support])
        return {str(number): node for number, node in enumerate(nodes, start=1) if node not in joined}

    def loose_supports_of(self, frame: Frame) -> dict[str, int]:
        """By name, the nodes of a frame's supports that may lift: not fixed, and joined to no other element."""
        joined: set[str | None] = set()
        for element in self.project.elements:
            for source in getattr(element, "loads_from", ()):
                if self.force_of(element, source) == "F":
                    continue
                if source.frame == frame.id:
                    joined.add(source.node)
                    joined.update(
                        bar.nodes[0 if source.end == "start" else 1] for bar in frame.bars if bar.name == source.bar
                    )
                elif source.element and self.frame_of(source.element) is frame:
                    joined.update(node for bar in frame.bars if bar.element == source.element for node in bar.nodes)
        return {
            name: node
            for node, name in enumerate(frame.nodes)
            if frame.supports.get(name) in ("pin", "roller") and name not in joined
        }

    def _sources(self, place: Place) -> Sources:
        return Sources(self.cases(place), self.area_loads, self._vertical_reaction, self._loading)

    def _loading(self, id: str, place: Place) -> Loading:
        return self.solved_beam(id, place).loading

    def _vertical_reaction(self, id: str, support: int, place: Place) -> dict[Part, float]:
        parts, (_, forces, moments) = self.reactions(id, support, place)
        if np.any(moments):
            what = f"support {support} of {quoted(id)} is fixed, and its moment would be lost"
            raise fault(place, what, "make that end a `pin`, or model both members as a frame")
        return dict(zip(parts, forces.tolist(), strict=True))
