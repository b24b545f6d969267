"""Size a pumping installation from a YAML file and write a checked report.

    spec = hydroreport.load("station.yaml")
    results = hydroreport.compute(spec)
    hydroreport.render(results, "report.pdf")

The names in `__all__` are the whole public API. Every submodule is internal.
"""

from hydroreport.api import compute, load, render
from hydroreport.errors import HydroreportError, InputError, Problem, ToolError, UsageError
from hydroreport.version import __version__

__all__ = [
    "HydroreportError",
    "InputError",
    "Problem",
    "ToolError",
    "UsageError",
    "__version__",
    "compute",
    "load",
    "render",
]
