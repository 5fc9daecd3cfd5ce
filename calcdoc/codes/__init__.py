"""The standards. Each value of `code` has a module here, which exports its `CODE`."""

from __future__ import annotations

import importlib

from calcdoc.engine.check import Code

_MODULES = {
    "custom": "custom",
    "en1990": "eurocode.en1990",
    "en1991": "eurocode.en1991",
    "en1993": "eurocode.en1993",
    "sp297": "sp297",
    "sp340": "sp340",
    "sp52-110": "sp52_110",
    "sp63": "sp63",
}


def code_names() -> list[str]:
    return list(_MODULES)


def code_named(name: str) -> Code:
    """Imported on demand, so that a project loads only the standards that it uses."""
    code: Code = importlib.import_module(f"{__name__}.{_MODULES[name]}").CODE
    return code
