"""An EPANET model's state at time zero, as a spec."""

import math
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

import yaml

from hydroreport.decoding import decode
from hydroreport.errors import InputError
from hydroreport.interop.epanet.pump_curves import pump_block
from hydroreport.interop.epanet.toolkit import REFERENCE_VISCOSITY, Model, solved
from hydroreport.spec.sources import MEGABYTE, Sources
from hydroreport.spec.topology import reachable
from hydroreport.spec.tree import Place
from hydroreport.units import GRAVITY

MAX_BYTES = 32 * MEGABYTE
# EPANET joins a pump straight to its nodes, and a spec by a line. This one loses nothing to speak of.
_STUB = {"length": "0.01 m", "friction_factor": 0.01}


def _with(value: float, unit: str) -> str:
    return f"{value:.7g} {unit}"


class _Reader:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.lost: dict[str, list[str]] = defaultdict(list)
        self.names = {node: model.getnodeid(node) for node in model.indices("NODECOUNT")}
        self.fixed = {node for node in self.names if model.getnodetype(node) != model.JUNCTION}
        self.formula = int(model.getoption(model.HEADLOSSFORM))
        self.links = {
            link: tuple(model.getlinknodes(link))
            for link in model.indices("LINKCOUNT")
            if self._is_open(link)
        }
        self.pumps: dict[tuple[int, ...], list[int]] = defaultdict(list)
        for link in [link for link in self.links if model.getlinktype(link) == model.PUMP]:
            self.pumps[self.links.pop(link)].append(link)
        self.neighbours: dict[Any, list[Any]] = defaultdict(list)
        for start, end in self.links.values():
            self.neighbours[start].append(end)
            self.neighbours[end].append(start)
        self.spec: dict[str, dict[str, Any]] = {
            key: {} for key in ("reservoirs", "junctions", "stations", "lines", "pumps")
        }

    def _is_open(self, link: int) -> bool:
        model, kind = self.model, self.model.getlinktype(link)
        idle = kind not in (model.PIPE, model.CVPIPE, model.TCV) and abs(model.link(link, "FLOW")) < 1e-4
        if kind != model.CVPIPE and (idle or not model.link(link, "STATUS")):
            self.lost["links that are shut or idle at time zero are left out"].append(model.getlinkid(link))
            return False
        return True

    def demand(self, node: int) -> float:
        return 0.0 if node in self.fixed else round(self.model.node(node, "DEMAND"), 7)

    def unique(self, kinds: tuple[str, ...], name: str) -> str:
        while any(name in self.spec[kind] for kind in kinds) or (
            "stations" in kinds and name in self.names.values()
        ):
            name += "'"
        return name

    def nodes(self, kept: set[Any]) -> None:
        model = self.model
        for node in sorted(kept):
            name = self.names[node]
            if node in self.fixed:
                self.spec["reservoirs"][name] = {"level": _with(model.node(node, "HEAD"), "m")}
                if model.getnodetype(node) == model.TANK:
                    self.lost["tanks are held at their initial level, without their range or volume"].append(
                        name
                    )
                continue
            self.spec["junctions"][name] = {"elevation": _with(model.node(node, "ELEVATION"), "m")}
            if self.demand(node):
                self.spec["junctions"][name]["demand"] = _with(self.demand(node), "L/s")
            if model.node(node, "EMITTER"):
                self.lost["emitters are fixed demands"].append(name)

    def pipe(self, link: int) -> dict[str, Any]:
        model, kind, bore = self.model, self.model.getlinktype(link), self.model.link(link, "DIAMETER")
        k = model.link(link, "MINORLOSS")
        pipe: dict[str, Any] = {
            "length": _with(model.link(link, "LENGTH"), "m"),
            "diameter": _with(bore, "mm"),
        }
        if kind in (model.PIPE, model.CVPIPE):
            roughness = model.link(link, "ROUGHNESS")
            # Manning's law is Darcy's with a constant factor: λ = 8 g n² / Rh^(1/3).
            friction: dict[int, dict[str, Any]] = {
                model.HW: {"hazen_williams": round(roughness, 4)},
                model.DW: {"roughness": _with(roughness, "mm")},
                model.CM: {"friction_factor": round(8 * GRAVITY * roughness**2 / (bore / 4e3) ** (1 / 3), 7)},
            }
            pipe |= friction[self.formula]
        else:
            velocity = model.link(link, "VELOCITY")
            k = (
                2 * GRAVITY * abs(model.link(link, "HEADLOSS")) / velocity**2
                if velocity > 1e-6
                else model.link(link, "SETTING")
            )
            self.lost["valves are fixed loss coefficients, and no longer regulate"].append(
                model.getlinkid(link)
            )
            pipe |= _STUB
        if kind == model.CVPIPE or k > 0:
            valve = {"type": "check_valve"} if kind == model.CVPIPE else {}
            pipe["fittings"] = [{**valve, "k": float(f"{k:.6g}")}]
        return pipe

    def station(self, ends: tuple[int, ...], links: list[int], sides: dict[int, tuple[str, str]]) -> None:
        """`sides` gains the junctions that become this station's own inlet or outlet."""
        model, (start, end) = self.model, ends
        name = self.unique(("stations",), "pump " + " + ".join(model.getlinkid(link) for link in links))
        flow = sum(model.link(link, "FLOW") for link in links)
        # Just under EPANET's flow, so that rounding cannot fail the check; demands alone fix theirs.
        stored = reachable([end], self.neighbours) & self.fixed
        self.spec["stations"][name] = {
            "flow": _with(float(f"{0.99 * flow:.3g}") if stored else flow, "L/s"),
            "elevation": _with(model.node(end if start in self.fixed else start, "ELEVATION"), "m"),
            "installed": [model.getlinkid(link) for link in links],
            "efficiency": _with(model.getoption(model.GLOBALEFFIC), "%"),
        }
        self.spec["pumps"] |= {model.getlinkid(link): pump_block(model, link) for link in links}
        shared = Counter(node for pair in self.pumps for node in pair)
        for node, side, own, other in ((start, "suction", "to", "from"), (end, "discharge", "from", "to")):
            joined = self.neighbours[node]
            one_way = any(
                model.getlinktype(link) == model.CVPIPE for link, pair in self.links.items() if node in pair
            )
            if (
                node not in self.fixed
                and not self.demand(node)
                and shared[node] == 1
                and joined
                and not one_way
                and not any(near in shared for near in joined)
            ):
                sides[node] = name, own
            else:
                bore = _with(float(f"{1e3 * math.sqrt(4e-3 * flow / math.pi):.2g}"), "mm")
                line = {own: name, other: self.names[node], "pipes": [_STUB | {"diameter": bore}]}
                self.spec["lines"][f"{name} {side}"] = {key: line[key] for key in ("from", "to", "pipes")}

    def read(self) -> None:
        model, sides = self.model, dict[int, tuple[str, str]]()
        pumped = {node for pair in self.pumps for node in pair}
        kept = {
            node
            for node in reachable(self.fixed | pumped, self.neighbours)
            if self.neighbours[node] or node in pumped
        }
        self.lost["nodes that no open link supplies are left out"] += [
            name for node, name in self.names.items() if node not in kept
        ]
        for ends, links in self.pumps.items():
            self.station(ends, links, sides)
        self.nodes(kept - sides.keys())
        for link, (start, end) in self.links.items():
            if start in kept:
                # A line reaches a station's inlet by its end, and leaves the outlet by its start.
                if sides.get(start, "  ")[1] == "to" or sides.get(end, "  ")[1] == "from":
                    start, end = end, start
                    self.lost["lines are turned to run with their pump"].append(model.getlinkid(link))
                names = [sides[node][0] if node in sides else self.names[node] for node in (start, end)]
                self.spec["lines"][self.unique(("lines",), model.getlinkid(link))] = {
                    "from": names[0],
                    "to": names[1],
                    "pipes": [self.pipe(link)],
                }

    def notes(self) -> list[str]:
        model = self.model
        notes = [f"{what}: {', '.join(names)}" for what, names in self.lost.items() if names]
        for count, what in (
            ("PATCOUNT", "time patterns"),
            ("CONTROLCOUNT", "controls"),
            ("RULECOUNT", "rules"),
        ):
            if model.indices(count):
                notes.append(
                    f"{what} ({len(model.indices(count))}) are not carried over; their effect at time zero is"
                )
        if model.getqualtype()[0]:
            notes.append("the water quality analysis is not carried over")
        if model.getdemandmodel()[0]:
            notes.append("pressure-driven demands are fixed at what is delivered at time zero")
        if self.pumps:
            notes.append("head curves are carried on to zero flow and zero head, as EPANET does")
            notes.append("each station's required flow is set just under EPANET's; write the real one")
            notes.append(
                "energy prices are not carried over, and EPANET has no NPSHr, so cavitation is unknown"
            )
        return [
            *notes,
            "coordinates are not carried over, and the vapour pressure is assumed "
            "to be that of water at 20 degC",
        ]


def import_text(path: Path) -> tuple[str, list[str]]:
    """The spec's text, and what could not be carried over."""
    try:
        source = decode(Sources().read(path, MAX_BYTES))
    except ValueError as fault:
        raise InputError([Place(str(path)).problem((), f"the file {fault}")]) from None
    with solved(source, str(path)) as model:
        reader = _Reader(model)
        reader.read()
        notes = reader.notes()
        fluid = {
            "name": "water",
            "density": _with(1000 * model.getoption(model.SP_GRAVITY), "kg/m3"),
            "viscosity": _with(1e6 * REFERENCE_VISCOSITY * model.getoption(model.SP_VISCOS), "cSt"),
            "vapour_pressure": "2339 Pa",
        }
        title = " ".join(model.gettitle()[0].split()) or path.stem
        method = {"friction": "hazen_williams" if reader.formula == model.HW else "swamee_jain"}
    spec = {"format": 1, "project": {"name": title}, "method": method, "fluid": fluid} | {
        key: block for key, block in reader.spec.items() if block
    }
    header = "".join(f"# - {note}\n" for note in notes)
    body = yaml.safe_dump(spec, sort_keys=False, default_flow_style=None, allow_unicode=True, width=110)
    return f"# The state at time zero of an EPANET model. What differs from the model:\n{header}{body}", notes
