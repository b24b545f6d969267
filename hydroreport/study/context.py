"""What every study of one spec shares."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from hydroreport.model.corners import Corners, make_corners
from hydroreport.model.network import Network, Zone
from hydroreport.model.pumps import Pumps
from hydroreport.model.solver import State, solve
from hydroreport.physics.arrays import Array
from hydroreport.results.base import Check, Location, Status
from hydroreport.spec.blocks.definition import Definition
from hydroreport.spec.loader import Spec
from hydroreport.spec.tree import KeyPath
from hydroreport.wording.formats import SI_UNITS
from hydroreport.wording.voice import Text, Voice

# A case's description names at most this many reservoirs.
NAMED_LEVELS = 4


class Sides(NamedTuple):
    suction: Zone
    discharge: Zone


@dataclass(frozen=True)
class Study:
    spec: Spec
    voice: Voice

    @property
    def definition(self) -> Definition:
        return self.spec.definition

    @cached_property
    def network(self) -> Network:
        return Network(self.spec)

    @cached_property
    def pumps(self) -> Pumps:
        return Pumps(self.spec)

    @cached_property
    def zones(self) -> list[Sides]:
        """For each station."""
        network = self.network
        ends = zip(network.inlets.tolist(), network.outlets.tolist(), strict=True)
        return [Sides(network.zone(inlet), network.zone(outlet)) for inlet, outlet in ends]

    @cached_property
    def pumped_lines(self) -> set[int]:
        return {line for sides in self.zones for _, lines in sides for line in lines}

    @cached_property
    def suction_lines(self) -> set[int]:
        """Where the suction side is a network in its own right, only the lines into the station count."""
        network, lines = self.network, set[int]()
        for inlet, ((nodes, own), _) in zip(network.inlets, self.zones, strict=True):
            shared = nodes.intersection(network.outlets.tolist()) or network.demand[list(nodes)].any()
            lines |= {link for link, _, _ in network.touching[inlet]} if shared else own
        return lines

    @cached_property
    def corners(self) -> Corners:
        drawn = [node for (nodes, _), _ in self.zones for node in nodes]
        return make_corners(self.spec, np.isin(self.network.surfaces, drawn))

    @cached_property
    def required_flows(self) -> Array:
        return np.array([station.flow for station in self.definition.stations.values()])

    @cached_property
    def duty(self) -> State:
        """Every corner, with each station at its required flow."""
        state = solve(self.network, self.corners, self.required_flows)
        if state.starved.any():
            valves = np.flatnonzero(
                self.network.one_way & (state.shut | (state.flows < 0))[state.starved.argmax()]
            )
            raise self.spec.refuse(
                ("lines", self.network.lines[valves[0]]),
                "the demands and the stations' flows would have to pass its check "
                "valve backwards, so a demand has "
                "no supply; raise the station's flow, or remove the valve",
            )
        return state

    @cached_property
    def stopped(self) -> State:
        """Every corner, with no station running."""
        return solve(self.network, self.corners, 0 * self.required_flows)

    @cached_property
    def ranged(self) -> list[int]:
        """The reservoirs whose level is a range."""
        return [
            index
            for index, one in enumerate(self.definition.reservoirs.values())
            if one.level.min < one.level.max
        ]

    def say(self, key: str, /, **values: Any) -> Text:
        return self.voice.say(key, **values)

    def describe(self, corners: Corners, row: int, *more: Text | None, levels: bool = True) -> Text | None:
        """A corner in words, or None where the spec has no range."""
        names, high = self.network.reservoirs, corners.high[row]
        parts: list[Text | None] = []
        if levels and len(self.ranged) <= NAMED_LEVELS:
            parts += [
                self.say("case.high" if high[one] else "case.low", name=names[one]) for one in self.ranged
            ]
        elif levels:
            most = 2 * high[self.ranged].sum() > len(self.ranged)
            parts += [
                self.say("case.low" if most else "case.high", name=names[one])
                for one in self.ranged
                if high[one] != most
            ]
            parts.append(self.say("case.others_high" if most else "case.others_low"))
        if not self.corners.aged.all():
            parts.append(self.say("case.aged" if corners.aged[row] else "case.new"))
        if len(self.spec.liquids) > 1:
            parts.append(
                self.say("case.temperature", temperature=self.spec.liquids[corners.hot[row]].temperature)
            )
        said = [part for part in (*parts, *more) if part]
        return self.say("case.all", parts=said) if said else None

    def check(
        self, identifier: str, subject: str, status: Status, path: KeyPath, message: Text, **fields: Any
    ) -> Check:
        return Check(
            id=identifier,
            subject=subject,
            status=status,
            message=message,
            location=Location(**self.spec.tree.locate(path)._asdict()),
            unit=SI_UNITS.get(fields.get("quantity", ""), ""),
            **fields,
        )
