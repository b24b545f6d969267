"""Runs a model in the real EPANET toolkit, at time zero."""

import re
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from hydroreport.errors import InputError, Problem, ToolError

# The viscosity of which an EPANET model's is a multiple, in m²/s.
REFERENCE_VISCOSITY = 1.02193e-6
# These options would have EPANET read or write other files.
_FILE_OPTIONS = re.compile(r"(?im)^[ \t]*\"?(?:HYDR\w*\"?\s+\"?(?:USE|SAVE)|FILE|MAP)\w*\"?\s.*$")


class Model:
    """A solved model in SI, whose toolkit functions need no project argument."""

    def __init__(self, library: Any, project: Any) -> None:
        self._library, self._project = library, project

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._library, name)
        return (lambda *arguments: found(self._project, *arguments)) if callable(found) else found

    def node(self, index: int, key: str) -> float:
        return float(self.getnodevalue(index, getattr(self, key)))

    def link(self, index: int, key: str) -> float:
        return float(self.getlinkvalue(index, getattr(self, key)))

    def indices(self, count: str) -> range:
        return range(1, self.getcount(getattr(self, count)) + 1)

    def curve(self, index: int) -> list[tuple[float, float]]:
        return [tuple(self.getcurvevalue(index, point + 1)) for point in range(self.getcurvelen(index))]

    def flows(self) -> dict[str, float]:
        return {self.getlinkid(index): self.link(index, "FLOW") / 1e3 for index in self.indices("LINKCOUNT")}


def _problems(report: str, text: str, file: str, fallback: str) -> list[Problem]:
    """EPANET's report repeats each faulty line under its error, which gives the line's number."""
    numbers = {
        " ".join(line.split()): number for number, line in reversed(list(enumerate(text.split("\n"), 1)))
    }
    errors = re.findall(r"(Error (?!200)\d+: .*?):?\s*\n(?=(.*))", report) or [(fallback, "")]
    return [
        Problem(
            file,
            numbers.get(" ".join(line.split()), 1) if line.strip() else 1,
            1,
            "",
            f"EPANET cannot run this model ({error}); correct it in EPANET",
        )
        for error, line in errors[:20]
    ]


@contextmanager
def solved(text: str, file: str = "model") -> Iterator[Model]:
    """Flows are in L/s, lengths in m and bores in mm, whatever the model's own units."""
    try:
        from epanet import toolkit
    except ImportError:
        raise ToolError(
            "this needs EPANET; install it with 'pip install owa-epanet' (the 'epanet' extra)"
        ) from None
    with tempfile.TemporaryDirectory() as folder:
        source, report, project = (
            Path(folder, "model.inp"),
            Path(folder, "model.rpt"),
            toolkit.createproject(),
        )
        source.write_text(_FILE_OPTIONS.sub("", text), encoding="utf-8")
        model = Model(toolkit, project)
        try:
            with warnings.catch_warnings(action="ignore"):
                model.open(str(source), str(report), "")
                model.setoption(toolkit.ACCURACY, 1e-6)
                model.setoption(toolkit.TRIALS, 500)
                model.openH()
                model.initH(0)
                model.runH()
                # Only now, since the toolkit would take a pump's horsepower for kilowatts.
                model.setflowunits(toolkit.LPS)
            if model.getstatistic(toolkit.RELATIVEERROR) > 1e-3:
                raise ValueError("it does not converge")
        except Exception as error:  # the toolkit raises plain exceptions
            model.close()
            model.deleteproject()
            written = report.read_text(errors="replace") if report.exists() else ""
            raise InputError(_problems(written, text, file, str(error))) from None
        try:
            yield model
        finally:
            model.closeH()
            model.close()
            model.deleteproject()


def agreement(text: str, expected: dict[str, float]) -> str:
    """How far EPANET's flows are from ours, in a sentence."""
    if not find_spec("epanet"):
        return "Install the 'epanet' extra to have it rerun and compared here."
    with solved(text) as model:
        flows = model.flows()
    gap = max(abs(flows[link] - flow) for link, flow in expected.items()) / (
        max(map(abs, expected.values())) or 1
    )
    return (
        f"Rerun in EPANET, no flow differs from ours by more than {100 * gap + 0.005:.2f} % of the largest."
    )
