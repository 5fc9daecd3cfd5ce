"""Lets a standard that builds on SP 63 put a function of its own in place of one of the checks' steps."""

from __future__ import annotations

from collections.abc import Callable
from typing import Generic, ParamSpec, TypeVar

from calcdoc.codes.sp63.member import Member

Parameters = ParamSpec("Parameters")
Result = TypeVar("Result")


class overridable(Generic[Parameters, Result]):
    """The class of the member among the arguments picks the function. `original` is SP 63's own."""

    def __init__(self, original: Callable[Parameters, Result]) -> None:
        self.original = original
        self._overrides: dict[type, Callable[..., Result]] = {}

    def override(self, kind: type[Member]) -> Callable[[Callable[..., Result]], Callable[..., Result]]:
        return lambda function: self._overrides.setdefault(kind, function)

    def __call__(self, *arguments: Parameters.args, **keywords: Parameters.kwargs) -> Result:
        kind = next(type(argument) for argument in arguments if isinstance(argument, Member))
        return self._overrides.get(kind, self.original)(*arguments, **keywords)
