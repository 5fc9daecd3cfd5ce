"""The formulas of SP 52-110 that SP 63 does not have."""
