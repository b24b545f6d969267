"""The studies that a spec asks for beyond the pumps. Each adds its results and checks to a design."""
