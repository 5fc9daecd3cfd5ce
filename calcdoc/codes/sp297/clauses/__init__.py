"""The formulas that SP 297 has in place of, or beside, those of SP 63."""
