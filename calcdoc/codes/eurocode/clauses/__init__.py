"""The formulas, by topic. Shears and moments arrive as magnitudes."""
