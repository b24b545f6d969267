"""The resolved installation and its one solver."""
