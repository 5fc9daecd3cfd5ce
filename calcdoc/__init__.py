"""calcdoc compiles structural checks into a calculation book. What is exported here is the whole public API."""

from calcdoc.api import Results, build, check, init
from calcdoc.errors import CalcdocError, InputError
from calcdoc.version import __version__

__all__ = ["CalcdocError", "InputError", "Results", "__version__", "build", "check", "init"]
