"""The keys of the elements."""
