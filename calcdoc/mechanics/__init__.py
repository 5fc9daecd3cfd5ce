"""Geometry and solvers that belong to no standard."""
