"""The blocks of a spec, as pydantic models."""
