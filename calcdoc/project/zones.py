"""Writes an entry that has `zones` out as one element per zone."""

from __future__ import annotations

from calcdoc.core.errors import Problem, quoted
from calcdoc.loads.keys import Zone
from calcdoc.schema.inputs import INVALID, Record, keys_of
from calcdoc.schema.nodes import Mapping, Scalar, Sequence

_OF_THE_MARK = ("id", "code", "zones", "beam", "deflection_limit")


def zones_of(mark: Mapping, problems: list[Problem]) -> list[tuple[Zone, Mapping]]:
    """Each sound zone, with the keys that it sets on the element. The mark's typed rows are shared out later."""
    node, mark_id = mark.entries["zones"], mark.entries.get("id")
    if not isinstance(node, Sequence) or not node.items or not isinstance(mark_id, Scalar):
        problems.append(Problem(node.place, "zones need a list and the mark's id", "write `- name: support` for each"))
        return []
    found, own_keys = [], set(keys_of(Zone))
    for item in node.items:
        selectors = item.without(*set(item.entries) - own_keys) if isinstance(item, Mapping) else item
        if (zone := Record(Zone).attempt(selectors, "zones", problems)) is INVALID:
            continue
        assert isinstance(item, Mapping)
        problems += [
            Problem(item.key_places[key], f"a zone has no {key} of its own", "state it once, above `zones`")
            for key in _OF_THE_MARK
            if key in item.entries
        ]
        if not (zone.stations or zone.section_numbers or zone.model_ids or "loads" in item.entries):
            what = f"the zone {quoted(zone.name)} takes no rows"
            problems.append(zone.problem("", what, "add `stations`, `section_numbers`, `model_ids` or `loads`"))
        keys = item.without(*own_keys, *_OF_THE_MARK)
        keys.entries["id"] = Scalar(item.place, f"{mark_id.text.strip()}/{zone.name}")
        found.append((zone, keys))
    return found
