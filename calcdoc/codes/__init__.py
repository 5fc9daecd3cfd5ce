"""The standards. Each folder here is one value of `code`, and exports its `CODE`."""

from __future__ import annotations

import importlib
import pkgutil

from calcdoc.engine.check import Code


def code_names() -> list[str]:
    return sorted(module.name.replace("_", "-") for module in pkgutil.iter_modules(__path__) if module.ispkg)


def code_named(name: str) -> Code:
    """Imported on demand, so that a project loads only the standards that it uses."""
    code: Code = importlib.import_module(f"{__name__}.{name.replace('-', '_')}").CODE
    return code
