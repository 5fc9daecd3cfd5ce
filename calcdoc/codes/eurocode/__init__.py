"""Steel buildings to EN 1990, EN 1991 and EN 1993, with the Ukrainian or the recommended values."""
