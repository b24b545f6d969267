"""EPANET models, out and in."""
