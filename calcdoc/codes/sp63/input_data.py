"""The element's input data as the book lists them, each value with its source."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator

from calcdoc.codes.sp63.inputs import ConcreteElement
from calcdoc.codes.sp63.reinforcement import Layer, Steel
from calcdoc.codes.sp63.standard import SP63, words
from calcdoc.engine.results import DataGroup, Datum
from calcdoc.engine.tables import Sourced, amount, origin_of, typed
from calcdoc.engine.words import note_from
from calcdoc.formula.lines import Note
from calcdoc.phrases import Phrase
from calcdoc.project.schema import keys_of

_TOPIC = "input_data"
_ALWAYS_LISTED = ("Rb_tab", "Rbt_tab", "Rb_ser", "Rbt_ser", "Eb")


def input_data(element: ConcreteElement, used: Collection[str]) -> Iterator[DataGroup]:
    """Of the lesser values of concrete, only those that a check has `used` or the author has stated."""
    section = element.section
    sizes = {name: typed(section, name) for name in keys_of(type(section)) if name != "shape"}
    yield _group(words(section.shape, _TOPIC), _data(sizes | {"l": typed(element.member, "length")}))
    yield _concrete(element, used)
    for face, layer in element.layers().items():
        yield _group(words(face, _TOPIC, bars=layer.label), _layer(element, layer))
    if stirrups := element.stirrups:
        yield _group(words("stirrups", _TOPIC, bars=stirrups.label), _data({
            "Asw": stirrups.area_in(section.b), "sw": typed(stirrups, "spacing"),
            "Rsw": stirrups.strength(element.edition)}))


def element_notes(element: ConcreteElement) -> Iterator[Note]:
    yield note_from(SP63.glossary, f"edition_{element.edition}", _TOPIC)
    steels: list[Steel | None] = [*element.layers().values(), element.stirrups]
    for steel in filter(None, steels):
        yield from steel.notes(element.edition)


def _concrete(element: ConcreteElement, used: Collection[str]) -> DataGroup:
    concrete = element.concrete
    kind = Datum(words("kind", _TOPIC), None, words(concrete.kind, _TOPIC), origin_of(concrete, "kind"))
    density = Datum(words("density", _TOPIC), None, f"D{concrete.density}", origin_of(concrete, "density"))
    factors = concrete.factors(short=False, plain=not element.rebar)
    del factors["gamma_b1"]  # it depends on the row, so each check prints its own
    values = {name: value for name, value in (concrete.values | factors).items()
              if name in _ALWAYS_LISTED or name in used or concrete.stated(name)}
    title = words("concrete", _TOPIC, grade=amount(concrete.grade))
    return _group(title, [kind, density if concrete.density else None, *_data(values)])


def _layer(element: ConcreteElement, layer: Layer) -> list[Datum | None]:
    lasting, brief = (layer.values(element.edition, short=short) for short in (False, True))
    values = {"As": layer.area_in(element.section.b), "d": typed(layer, "d"), "a": typed(layer, "a"),
              "Rs": lasting["Rs"], "Rsc": lasting["Rsc"]}
    if brief["Rsc"] != lasting["Rsc"]:
        values["Rsc_short"] = brief["Rsc"]
    return _data(values | {"Es": lasting["Es"]})


def _data(values: dict[str, Sourced]) -> list[Datum | None]:
    return [value.datum(SP63.glossary.symbol(name, _TOPIC)) for name, value in values.items()]


def _group(title: Phrase, data: Iterable[Datum | None]) -> DataGroup:
    return DataGroup(title, tuple(filter(None, data)))
