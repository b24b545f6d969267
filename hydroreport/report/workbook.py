"""The results as a workbook: losses, curves and checks as real numbers, in the reader's units."""

import io
import re
from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Any

import xlsxwriter

from hydroreport.report import style
from hydroreport.report.names import fitting_name, size_name
from hydroreport.report.views import PipeRow, View
from hydroreport.results.top import Results
from hydroreport.wording.voice import Voice

Rows = Iterable[Iterable[Any]]


def _pipe(voice: Voice, row: PipeRow) -> tuple[str, int]:
    return voice.say(f"branch.{row.branch}", name=row.owner) if row.branch else row.owner, row.position or 1


def _sheets(voice: Voice, results: Results) -> Iterator[tuple[str, str, Rows]]:
    """Each sheet's name, its columns as `title:kind`, and its rows in SI."""
    view, stations, lines = View(results, 0), results.stations.items(), results.lines.items()
    yield (
        "stations",
        "station required:flow static_head:head hmt:head pump operating:flow head:head efficiency:percent shaft_power:power npsh_margin:head highest_axis:head motor:rating",
        (
            (
                name,
                one.duty.flow_m3_s,
                one.duty.static_head_m,
                one.duty.head_m,
                one.selection and one.selection.pump,
            )
            + tuple(
                getattr(one.operation, key, None)
                for key in ("flow_m3_s", "head_m", "efficiency", "shaft_power_w")
            )
            + (one.setting.npsh_margin_m, one.setting.max_elevation_m, one.motor and one.motor.rating_w)
            for name, one in stations
        ),
    )
    yield (
        "pipes",
        "line pipe:count make length:length bore:bore roughness:roughness flow:flow velocity:velocity reynolds:count regime factor:plain friction:loss fittings:loss",
        (
            (
                *_pipe(voice, row),
                row.data.size and size_name(voice, row.data.size),
                row.data.length_m,
                row.data.diameter_m,
                row.state.roughness_m,
                row.flow,
                row.state.velocity_m_s,
                row.state.reynolds,
                voice.say(f"regime.{row.state.regime}"),
                row.state.friction_factor,
                row.state.friction_loss_m,
                row.state.fitting_loss_m,
            )
            for row in view.pipes
        ),
    )
    yield (
        "fittings",
        "line pipe:count fitting count:count k:plain source velocity:velocity loss:loss",
        (
            (
                *_pipe(voice, row),
                fitting_name(voice, data),
                data.count,
                state.k,
                voice.say(f"source.{data.source}"),
                state.velocity_m_s,
                state.loss_m,
            )
            for row, data, state in view.fittings
        ),
    )
    yield (
        "lines",
        "line from to flow:flow loss:loss operating:flow operating_loss:loss",
        (
            (
                name,
                one.start,
                one.end,
                one.duty.flow_m3_s,
                one.duty.loss_m,
                one.operation and one.operation.flow_m3_s,
                one.operation and one.operation.loss_m,
            )
            for name, one in lines
        ),
    )
    yield (
        "junctions",
        "junction elevation:head demand:flow total_head:head pressure:pressure operating_head:head operating_pressure:pressure",
        (
            (
                name,
                one.elevation_m,
                one.demand_m3_s,
                one.duty.head_m,
                one.duty.pressure_pa,
                one.operation and one.operation.head_m,
                one.operation and one.operation.pressure_pa,
            )
            for name, one in results.junctions.items()
        ),
    )
    yield (
        "system",
        "station flow:flow head:head least_head:head most_head:head",
        (
            (name, *point)
            for name, one in stations
            for point in zip(
                one.system.flow_m3_s,
                one.system.head_m,
                one.system.min_head_m,
                one.system.max_head_m,
                strict=True,
            )
        ),
    )
    yield (
        "curves",
        "station pump flow:flow head:head efficiency:percent shaft_power:power npsh_required:head",
        (
            (name, pump.name, *point)
            for name, one in stations
            for pump in one.pumps
            if pump.curve
            for point in zip(*dict(pump.curve).values(), strict=True)
        ),
    )
    yield (
        "profiles",
        "line distance:length elevation:head head:head least_head:head most_head:head",
        (
            (name, *point)
            for name, line in lines
            if (one := line.profile)
            for point in zip(
                one.distance_m, one.elevation_m, one.head_m, one.min_head_m, one.max_head_m, strict=True
            )
        ),
    )
    yield (
        "checks",
        "check subject scenario status value:plain limit:plain unit worst_case finding advice",
        (
            (check.id, check.subject, check.scenario, voice.say(f"status.{check.status}"))
            + tuple(
                None if value is None else voice.formats[check.quantity].convert(value)
                for value in (check.value, check.limit)
            )
            + (voice.unit(check.quantity), check.worst_case, check.message, check.waiver or check.advice)
            for check in results.every_check()
        ),
    )


def workbook_bytes(results: Results, voice: Voice) -> bytes:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        book.set_properties(
            {"title": results.project.name or results.origin.file, "created": datetime(2000, 1, 1)}
        )
        heading = book.add_format(
            {"bold": True, "font_color": "white", "bg_color": style.ACCENT, "text_wrap": True}
        )
        for key, written, listed in _sheets(voice, results):
            if not (rows := list(listed)):
                continue
            sheet = book.add_worksheet(voice.say(f"workbook.{key}"))
            kinds = [word.partition(":")[2] for word in written.split()]
            for column, (title, kind) in enumerate(
                zip(re.sub(r":\w+", "", written).split(), kinds, strict=True)
            ):
                unit = f" ({voice.unit(kind)})" if kind and voice.unit(kind) else ""
                sheet.write_string(0, column, voice.say(f"column.{title}") + unit, heading)
                sheet.set_column(
                    column, column, 14 if kind else 60 if title in ("finding", "advice", "worst_case") else 22
                )
            sheet.freeze_panes(1, 1)
            for line, row in enumerate(rows, 1):
                for column, (value, kind) in enumerate(zip(row, kinds, strict=True)):
                    # Text is always written as text, so that a name like =1+1 never becomes a formula.
                    if isinstance(value, str):
                        sheet.write_string(line, column, voice.retell(value))
                    elif value is not None:
                        sheet.write_number(line, column, voice.formats[kind].convert(value))
    return stream.getvalue()
