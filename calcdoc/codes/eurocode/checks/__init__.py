"""Which rows and inputs go through which clauses."""
