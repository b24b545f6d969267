"""Sketches drawn from the spec."""
