"""Frozen models of the answers. The JSON output is these, dumped."""
