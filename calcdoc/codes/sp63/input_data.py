"""The element's input data as the book lists them, each value with its source."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from calcdoc.codes.sp63.inputs.concrete import Concrete
from calcdoc.codes.sp63.inputs.element import ConcreteElement
from calcdoc.codes.sp63.inputs.reinforcement import Layer, Longitudinal, PlacedBar
from calcdoc.codes.sp63.standard import SP63, words
from calcdoc.engine.results import DataGroup, Datum
from calcdoc.engine.tables import Sourced, amount, origin_of, typed
from calcdoc.engine.words import note_from
from calcdoc.formula.lines import Note
from calcdoc.phrases import Phrase
from calcdoc.project.schema import keys_of
from calcdoc.project.sections import Polygon

_TOPIC = "input_data"
_ALWAYS_LISTED = ("Rb_tab", "Rbt_tab", "Rb_ser", "Rbt_ser", "Eb")


def input_data(element: ConcreteElement, used: Mapping[str, float | None]) -> Iterator[DataGroup]:
    """Of the lesser values of concrete, only those that a check has `used` or the author has stated."""
    section, width = element.section, getattr(element.section, "b", 0)
    if isinstance(section, Polygon):
        loops = [("outline", section.points), *(("hole", hole) for hole in section.holes)]
        yield _group(words("polygon", _TOPIC), (Datum(words(name, _TOPIC), None, tuple(_point(*corner) for corner in loop),
                                                      words("by_author")) for name, loop in loops))
    elif section:
        sizes = {name: typed(section, name) for name in keys_of(type(section)) if name != "shape"}
        yield _group(words(section.shape, _TOPIC), _data(sizes))
    if element.member.length:
        yield _group(None, _data({"l": typed(element.member, "length")}))
    if element.concrete:
        yield _concrete(element, element.concrete, used)
    tendons = {f"{face}_tendons": layer for face, layer in (element.prestress.layers() if element.prestress else {}).items()}
    for name, layer in (element.layers() | tendons).items():
        yield _group(words(name.replace("ring", "ring_bars"), _TOPIC, bars=layer.label), _layer(element, layer, width, used))
    if element.rebar and element.rebar.points:
        yield from _placed_bars(element, element.rebar.points, used)
    if stirrups := element.stirrups:
        yield _group(words("stirrups", _TOPIC, bars=stirrups.label), _data({
            "Asw": stirrups.area_in(width), "sw": typed(stirrups, "spacing"), "Rsw": stirrups.strength(element.edition)}))


def element_notes(element: ConcreteElement) -> Iterator[Note]:
    yield note_from(SP63.glossary, f"edition_{element.edition}", _TOPIC)
    yield from dict.fromkeys(note for steel in element.steels() for note in steel.notes(element.edition))


def _point(y: float, z: float) -> Phrase:
    return words("point", _TOPIC, y=amount(y), z=amount(z))


def _placed_bars(element: ConcreteElement, bars: Sequence[PlacedBar], used: Mapping[str, float | None]) -> Iterator[DataGroup]:
    def kind(bar: PlacedBar) -> tuple[object, ...]:
        return bar.grade, bar.d, bar.bar_area, bar.Rs, bar.Rsc, bar.Rs_ser, bar.Es

    for key, bar in {kind(bar): bar for bar in bars}.items():
        places = tuple(_point(other.y, other.z) for other in bars if kind(other) == key)
        yield _group(words("points", _TOPIC, bars=f"{len(places)}Ø{bar.d:g} {bar.grade}"),
                     [Datum(words("places", _TOPIC), None, places, words("by_author")), *_strengths(element, bar, used)])


def _concrete(element: ConcreteElement, concrete: Concrete, used: Mapping[str, float | None]) -> DataGroup:
    kind = Datum(words("kind", _TOPIC), None, words(concrete.kind, _TOPIC), origin_of(concrete, "kind"))
    density = Datum(words("density", _TOPIC), None, f"D{concrete.density}", origin_of(concrete, "density"))
    factors = concrete.factors(short=False, plain=used.get("gamma_b2") == 0.9)
    del factors["gamma_b1"]  # it depends on the row, so each check prints its own
    values = {name: value for name, value in (concrete.values | factors).items()
              if name in _ALWAYS_LISTED or name in used or concrete.stated(name)}
    title = words("concrete", _TOPIC, grade=amount(concrete.grade))
    return _group(title, [kind, density if concrete.density else None, *_data(values)])


def _layer(element: ConcreteElement, layer: Layer, width: float, used: Mapping[str, float | None]) -> list[Datum | None]:
    sizes = {"As": layer.area_in(width), "d": typed(layer, "d"), "a": typed(layer, "a")}
    return [*_data(sizes), *_strengths(element, layer, used)]


def _strengths(element: ConcreteElement, steel: Longitudinal, used: Mapping[str, float | None]) -> list[Datum | None]:
    lasting, brief = (steel.values(element.edition, short=short) for short in (False, True))
    values = {"Rs": lasting["Rs"], "Rsc": lasting["Rsc"]}
    if brief["Rsc"] != lasting["Rsc"]:
        values["Rsc_short"] = brief["Rsc"]
    return _data(values | {name: lasting[name] for name in ("Rs_ser", "Es") if name in used or name == "Es"})


def _data(values: dict[str, Sourced]) -> list[Datum | None]:
    return [value.datum(SP63.glossary.symbol(name, _TOPIC)) for name, value in values.items()]


def _group(title: Phrase | None, data: Iterable[Datum | None]) -> DataGroup:
    return DataGroup(title, tuple(filter(None, data)))
