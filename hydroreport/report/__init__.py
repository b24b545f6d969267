"""Charts, drawings, HTML and PDF. Reads results and computes no hydraulics."""
