"""An element's keys that follow from its standard's checks, and what the author asks for with them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, ClassVar, Self, TypeVar, cast

from calcdoc.core.errors import Misread, Problem, quoted, suggestion
from calcdoc.engine.check import Check
from calcdoc.project.model import LoadedElement
from calcdoc.schema.inputs import Inputs, asks_for, optional, options_of, rule
from calcdoc.schema.readers import Choice, ListOf, MapOf, Text

Kind = TypeVar("Kind", bound=Inputs)
Checked = TypeVar("Checked", bound="CheckedElement")
_CHECKS = "The checks to run; without it, every one that the forces and the keys call for."


class Reason(Text):
    """Why a check is left out. `bending: false` would read as if it were kept."""

    def parse(self, text: str) -> str:
        if text.strip().lower() in ("false", "no", "off", "нет", "ні"):
            raise Misread(f"{quoted(text)} is no reason to leave a check out", "say why, or remove it to run the check")
        return super().parse(text)


class CheckedElement(LoadedElement):
    """The base of a standard's element. `with_checks` completes it."""

    declared_checks: ClassVar[tuple[Check[Any], ...]] = ()
    _option_keys: ClassVar[dict[type, str]] = {}
    checks: tuple[str, ...] | None = optional(ListOf(Text(60), least=1), _CHECKS)
    leave_out: dict[str, str] | None = optional(
        MapOf(Reason(300)), "Checks not to run, each with the reason that the conclusions print."
    )

    @property
    def has_service_checks(self) -> bool:
        return any(check.state == "sls" for check in self.declared_checks)

    def options(self, kind: type[Kind]) -> Kind:
        """The options of the check that declares this class, or one derived from it, with their defaults."""
        return cast(Kind, getattr(self, self._option_keys[kind]))

    def asked(self, kind: type[Kind]) -> Kind | None:
        """The same, or None if the key is not typed or the standard has no such check."""
        is_typed = kind in self._option_keys and self.stated(self._option_keys[kind])
        return self.options(kind) if is_typed else None

    def for_all(self, zones: Sequence[Self]) -> Self:
        listed = tuple(dict.fromkeys(name for zone in zones for name in zone.checks or ()))
        reasons = {
            name: reason
            for name, reason in (self.leave_out or {}).items()
            if all(name in (zone.leave_out or ()) for zone in zones)
        }
        return replace(self, checks=listed if all(zone.checks for zone in zones) else None, leave_out=reasons or None)

    @rule("checks", "leave_out")
    def leaves_out_known_checks(self) -> Iterator[Problem]:
        names = [check.name for check in self.declared_checks]
        if names and self.stated("beam"):
            names.append("uplift")
        for name in self.leave_out or ():
            if names and name not in names:
                yield self.problem("leave_out", f"leave_out: there is no check {quoted(name)}", suggestion(name, names))
            elif name in (self.checks or ()):
                yield self.problem("leave_out", f"{name} is both listed and left out", "keep it under one of the keys")


def with_checks(base: type[Checked], checks: Sequence[Check[Any]]) -> type[Checked]:
    """The class that reads an element: the keys of `base`, the options of each check, and their names for `checks`."""
    keys: dict[str, Any] = {
        "checks": optional(ListOf(Choice([*(check.name for check in checks), "statics"]), least=1), _CHECKS)
    }
    kinds = {}
    for check in checks:
        if options := check.options:
            declare = asks_for if options.required else options_of
            keys[check.name] = declare(options.kind, options.meaning) if options.meaning else declare(options.kind)
            kinds[check.name] = options.kind
    # A derived standard's options answer to the class that they extend, unless another check declares that very class.
    option_keys = {parent: name for name, kind in kinds.items() for parent in kind.__mro__[1:]}
    option_keys |= {kind: name for name, kind in kinds.items()}
    body = {
        **keys,
        "__annotations__": dict.fromkeys(keys, Any),
        "__module__": base.__module__,
        "declared_checks": tuple(checks),
        "_option_keys": option_keys,
    }
    return cast(type[Checked], type(base.__name__, (base,), body))


def asking_keys(check: Check[Any], element: Inputs) -> list[str]:
    """The typed keys that ask for the check."""
    names = [check.name, *check.asked_by] if check.options else check.asked_by
    return [name for name in names if element.stated(name)]
