"""calcdoc compiles structural checks into a calculation book. With `calcdoc.extension`, this is the whole public API."""

from calcdoc.api import build, check, init
from calcdoc.errors import CalcdocError, InputError
from calcdoc.results import CheckResults, ElementResults, Results
from calcdoc.version import __version__

__all__ = [
    "CalcdocError",
    "CheckResults",
    "ElementResults",
    "InputError",
    "Results",
    "__version__",
    "build",
    "check",
    "init",
]
