"""The command line, one file a command. Numerics load only inside a command."""
