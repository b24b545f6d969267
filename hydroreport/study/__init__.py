"""The engineering questions, one a file."""
