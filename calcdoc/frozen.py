"""Dataclasses that are quick to declare and to make.

A standard frozen dataclass compiles five methods when it is declared, which made up a third of start-up, and guards
each assignment, which made up a sixth of a trace. Here mypy alone refuses assignments.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from dataclasses import MISSING
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

Kind = TypeVar("Kind", bound=type)


@dataclass_transform(frozen_default=True, eq_default=False, field_specifiers=(dataclasses.field,))
def entity(kind: Kind) -> Kind:
    """Each instance equals only itself."""
    kind.__doc__ = kind.__doc__ or kind.__name__  # or dataclasses would work one out
    dataclasses.dataclass(kind, init=False, repr=False, eq=False)

    def first_init(self: Any, *arguments: Any, **keywords: Any) -> None:
        kind.__init__ = _compiled_init(kind)  # type: ignore[misc]
        kind.__init__(self, *arguments, **keywords)  # type: ignore[misc]

    kind.__init__, kind.__repr__ = first_init, _repr  # type: ignore[misc,method-assign,assignment]
    return kind


@dataclass_transform(frozen_default=True, field_specifiers=(dataclasses.field,))
def frozen(kind: Kind) -> Kind:
    """Instances with equal fields are equal."""
    fields = dataclasses.fields(entity(kind))
    compared = attrgetter("__class__", *(each.name for each in fields if each.compare))
    names = [each.name for each in fields]

    def equals(self: Any, other: Any) -> Any:
        return self is other or (
            compared(self) == compared(other) if other.__class__ is self.__class__ else NotImplemented
        )

    def hashed(self: Any) -> int:
        if self._hash is None:
            self._hash = hash(compared(self))
        known: int = self._hash
        return known

    def reduced(self: Any) -> tuple[Any, ...]:
        return self.__class__, tuple([getattr(self, name) for name in names])

    for name, member in {"__eq__": equals, "__hash__": hashed, "__reduce__": reduced, "_hash": None}.items():
        setattr(kind, name, member)
    return kind


def _compiled_init(kind: Any) -> Callable[..., None]:
    scope: dict[str, Any] = {"MISSING": MISSING}
    parameters, body = ["self"], []
    for each in dataclasses.fields(kind):
        name, is_made = each.name, each.default_factory is not MISSING
        scope[f"usual_{name}"] = each.default_factory if is_made else each.default
        parameters.append(f"{name}=MISSING" if is_made else name if each.default is MISSING else f"{name}=usual_{name}")
        body.append(
            f"self.{name} = usual_{name}() if {name} is MISSING else {name}" if is_made else f"self.{name} = {name}"
        )
    body.append("self.__post_init__()" if hasattr(kind, "__post_init__") else "pass")
    exec(f"def __init__({', '.join(parameters)}): {'; '.join(body)}", scope)
    init: Callable[..., None] = scope["__init__"]
    return init


def _repr(self: Any) -> str:
    shown = ", ".join(f"{each.name}={getattr(self, each.name)!r}" for each in dataclasses.fields(self))
    return f"{type(self).__qualname__}({shown})"
