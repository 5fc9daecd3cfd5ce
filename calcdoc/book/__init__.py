"""From results to pages. It knows no standard."""
