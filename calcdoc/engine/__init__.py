"""What a check is, how it runs over load rows, and its results."""
