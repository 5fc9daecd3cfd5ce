"""The formulas of SP 340, and the membrane theory that cross-checks a model."""
