"""Pure functions in SI, on floats or arrays."""
