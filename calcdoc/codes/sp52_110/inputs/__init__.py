"""The keys of a `code: sp52-110` element, where they differ from those of SP 63."""
