"""The `calcdoc` command."""

from calcdoc.cli.commands import main

__all__ = ["main"]
