"""The formulas of SP 63, by topic. Each module has its words in the glossary file of the same name."""
