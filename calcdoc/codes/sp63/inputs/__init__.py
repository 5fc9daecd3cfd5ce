"""The keys of a `code: sp63` element, and the material values that follow from them."""
