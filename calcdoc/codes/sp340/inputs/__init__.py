"""The keys of a `code: sp340` element."""
