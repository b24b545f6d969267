"""The schedule of equipment, advice on what the layout lacks, and a guide to starting and stopping."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from hydroreport.model.plant import Plant
from hydroreport.results.stations import Station
from hydroreport.results.studies import Equipment, Guide, ScheduleItem
from hydroreport.spec.pipes import Fitting, Pipe
from hydroreport.study.design import Design
from hydroreport.wording.voice import Text


@dataclass(frozen=True)
class _Layout:
    name: str
    station: Station
    suction: list[Fitting]
    discharge: list[Fitting]

    def has(self, side: str, *kinds: str) -> bool:
        return any(fitting.type in kinds or fitting.role in kinds for fitting in getattr(self, side))

    @property
    def lifts(self) -> bool:
        return self.station.layout in ("suction_lift", "siphon")

    @property
    def displaces(self) -> bool:
        return any(pump.displacement for pump in self.station.pumps)

    @property
    def starts_open(self) -> bool:
        """An axial or mixed-flow pump takes its greatest power at zero flow."""
        return self.displaces or any(pump.impeller_class in ("mixed", "axial") for pump in self.station.pumps)


def _layout(design: Design, plant: Plant) -> _Layout:
    station, spec = design.stations[plant.name], design.study.spec

    def fittings(side: str) -> list[Fitting]:
        shared = (
            pipe for leg in getattr(station.duty, side) if leg.line for pipe in spec.line_pipes(leg.line)
        )
        return [
            fitting
            for pipe in (*shared, *spec.pipes["stations", plant.name, "branch", side])
            for fitting in pipe.fittings
        ]

    return _Layout(plant.name, station, fittings("suction"), fittings("discharge"))


def _lacks(layout: _Layout) -> Iterator[str]:
    station = layout.station
    throttled = any(
        fitting.type in ("globe_valve", "needle_valve", "orifice")
        or (fitting.role == "valve" and (fitting.shape.angle or (fitting.shape.opening or 1) < 1))
        for fitting in layout.suction
    )
    own_check = any(fitting.role == "check" for pipe in station.discharge_branch for fitting in pipe.fittings)
    faults = {
        "check_valve": not layout.has("discharge", "check"),
        "own_check_valve": station.running + station.standby > 1
        and station.arrangement == "parallel"
        and not own_check,
        "discharge_valve": not layout.has("discharge", "valve"),
        "foot_valve": layout.lifts
        and not layout.displaces
        and not layout.has("suction", "check")
        and not station.priming,
        "suction_valve": station.layout == "flooded" and not layout.has("suction", "valve"),
        "throttled_suction": throttled,
        "siphon": station.layout == "siphon" and not layout.has("discharge", "air_valve"),
        "entrance": not layout.has("suction", "entrance", "foot_valve", "strainer"),
        "exit": not station.feeds_demands_only
        and station.duty.source.name != station.duty.delivery.name
        and not layout.has("discharge", "exit"),
        "standby": not station.standby,
    }
    return (key for key, lacking in faults.items() if lacking)


def _guide(design: Design, layout: _Layout) -> Guide:
    station, closed = layout.station, not layout.starts_open
    point = station.operation if station.operation and station.operation.on_curve else station.duty
    assert point.gauges
    values = {
        "flow": point.flow_m3_s,
        "suction": point.gauges.suction_pa,
        "discharge": point.gauges.discharge_pa,
        "level": (station.wet_well and station.wet_well.start_level_m)
        or design.reservoirs[station.duty.source.name].min_level_m,
    }

    def said(steps: Mapping[str, object]) -> list[Text]:
        return [design.study.say(f"guide.{key}", **values) for key, applies in steps.items() if applies]

    fill = (
        "vent"
        if not layout.lifts or layout.displaces
        else "fill"
        if layout.has("suction", "check")
        else "evacuate"
    )
    start = {
        "level": True,
        fill: True,
        "close": closed,
        "open": not closed,
        "relief": layout.displaces,
        "start": True,
        "open_slowly": closed,
    }
    start |= {"ramp": station.control == "speed", "next": station.running > 1, "read": True}
    stop = {
        "slow": station.control == "speed",
        "shut": closed,
        "stop_open": not closed,
        "stop": closed,
        "rotate": station.standby,
        "drain": True,
    }
    faults = {
        "no_flow_lift": layout.lifts,
        "no_flow": not layout.lifts,
        "low_flow": True,
        "noise": True,
        "overload_flow": closed,
        "overload_head": not closed,
        "slam": True,
        "heat": closed,
    }
    return Guide(
        start=said(start),
        stop=said(stop),
        faults=list(
            zip(said(faults), said({f"{key}.remedy": on for key, on in faults.items()}), strict=True)
        ),
    )


def _items(design: Design, place: str, pipes: tuple[Pipe, ...], times: int = 1) -> Iterator[ScheduleItem]:
    say = design.study.say
    for pipe in pipes:
        common = {"place": place, "diameter_m": pipe.duct.diameter, "rating_pa": pipe.rating}
        item = (
            say("schedule.pipe_of", material=say(f"material.{pipe.material}"))
            if pipe.material and not pipe.size
            else say("schedule.pipe")
        )
        yield ScheduleItem(
            item=item,
            size=pipe.size.name if pipe.size else None,
            length_m=times * pipe.block.length,
            **common,
        )
        counts: Counter[tuple[str | None, str | None, float | None]] = Counter()
        for fitting in pipe.fittings:
            if fitting.type not in ("exit", "entrance") and (fitting.type or fitting.block.name):
                counts[
                    fitting.type, fitting.block.name, fitting.shape.angle if fitting.role == "bend" else None
                ] += times * fitting.block.count
        for (kind, name, angle), count in counts.items():
            item = say(
                "schedule.turning" if angle else "schedule.named",
                name=name or say(f"fitting.{kind}"),
                angle=angle,
            )
            yield ScheduleItem(item=item, count=count, **common)


def _schedule(design: Design) -> Iterator[ScheduleItem]:
    say, spec = design.study.say, design.study.spec
    for name, station in design.stations.items():
        units = station.running + station.standby
        for order, (pump, motor) in enumerate(zip(station.pumps, station.motors, strict=True)):
            count = pump.count + station.standby * (order == 0)
            yield ScheduleItem(place=name, item=say("schedule.pump", name=pump.name), count=count)
            if motor.rating_w:
                yield ScheduleItem(
                    place=name,
                    item=say(
                        "schedule.drive" if station.control == "speed" else "schedule.motor",
                        rating=motor.rating_w,
                    ),
                    count=count,
                )
        if station.priming and station.priming.needed and station.priming.vacuum_flow_m3_s:
            item = say("schedule.vacuum_pump", flow=station.priming.vacuum_flow_m3_s)
            yield ScheduleItem(place=name, item=item, count=1)
        gauges = station.operation.gauges if station.operation else station.duty.gauges
        for side in ("suction", "discharge"):
            reading = getattr(gauges, f"{side}_pa")
            yield ScheduleItem(place=name, item=say(f"schedule.{side}_gauge", pressure=reading), count=units)
            yield from _items(design, name, spec.pipes["stations", name, "branch", side], units)
    for name, line in design.lines.items():
        yield from _items(design, name, spec.line_pipes(name))
        for kind, count in Counter(
            point.kind for point in (line.profile.points if line.profile else [])
        ).items():
            yield ScheduleItem(place=name, item=say(f"point.{kind}"), count=count)
        if line.surge and line.surge.air_vessel:
            yield ScheduleItem(
                place=name,
                item=say("schedule.air_vessel", volume=line.surge.air_vessel.vessel_volume_m3),
                count=1,
            )


def equipment(design: Design) -> Equipment | None:
    if not design.study.definition.report.equipment:
        return None
    layouts = [_layout(design, plant) for plant in design.plants]
    return Equipment(
        schedule=list(_schedule(design)),
        advice=[
            design.study.say(f"lacks.{key}", name=layout.name) for layout in layouts for key in _lacks(layout)
        ],
        guides={layout.name: _guide(design, layout) for layout in layouts},
    )
