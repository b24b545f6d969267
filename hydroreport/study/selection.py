"""Ranks the candidates and chooses a set of pumps."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from hydroreport.model.control import adjusted
from hydroreport.model.operating import Operation, operate
from hydroreport.model.plant import Lineup, Plant
from hydroreport.physics.arrays import Array
from hydroreport.results.base import SEVERITY
from hydroreport.results.stations import HeadCurve, Selection
from hydroreport.study.candidates import candidate
from hydroreport.study.checks.limits import severities
from hydroreport.study.checks.pumps import pump_limits, route_limits
from hydroreport.study.context import Study
from hydroreport.study.energy import consumption, motor_ratings

SHORTLIST = 8
# Up to this many candidates, every one is listed.
LISTED = 16
# Sets are evaluated in groups of about this many cases, which bounds the memory.
GROUP = 8000
COVERAGE_POINTS = 600
_SCORE = np.dtype(
    [
        ("row", int),
        ("running", int),
        ("failed", int),
        ("shortfall", float),
        ("warned", int),
        ("reason", "U24"),
        ("energy", float),
        ("cost", float),
    ]
)


def candidate_rows(plant: Plant) -> Array:
    data, named = plant.pumps.data, plant.block.candidates
    return np.array(
        list(dict.fromkeys(row for name in named for row in data.rows(name)))
        if named
        else range(len(data.names)),
        dtype=int,
    )


def like_pumps(plant: Plant, rows: Array, running: int) -> Lineup:
    return adjusted(plant, Lineup(np.atleast_1d(rows)[None], (running,), plant.block.control))


def installed_pumps(plant: Plant, names: list[str]) -> Lineup:
    counts = Counter(plant.pumps.data.rows(name)[0] for name in names)
    return adjusted(
        plant, Lineup(np.array(list(counts))[:, None], tuple(counts.values()), plant.block.control)
    )


def _lineups(plant: Plant, entries: Array, corners: int) -> Iterator[Lineup]:
    for running in np.unique(entries["running"]).tolist():
        rows = entries["row"][entries["running"] == running]
        has_curve = plant.pumps.head.known[rows]
        groups = np.array_split(rows[has_curve], 1 + has_curve.sum() * corners * running // GROUP)
        yield from (
            like_pumps(plant, group, running) for group in (*groups, *rows[~has_curve, None]) if group.size
        )


def _score(study: Study, operation: Operation, screening: bool) -> Array:
    lineup, cases = operation.lineup, operation.cases
    scores = np.zeros(lineup.rows.shape[1], dtype=_SCORE)
    scores["row"], scores["running"] = lineup.rows[0], lineup.running
    found = severities(pump_limits(study, operation))
    for identifier, ranks in reversed(found.items()):
        failed = np.broadcast_to(ranks == SEVERITY["fail"], scores.shape)
        scores["failed"] += failed
        scores["reason"][failed] = identifier
    short = np.where(cases.full, 1 - operation.flow * operation.starts / cases.target, 0).max(axis=1)
    scores["shortfall"] = np.round(np.maximum(short, 0), 4)
    if not screening:
        # Missing data never counts as a pass.
        for ranks in (
            *found.values(),
            *(severities(limits)["velocity"] for limits in route_limits(study, operation)),
        ):
            scores["warned"] += (ranks == SEVERITY["warn"]) | (ranks == SEVERITY["unknown"])
        used = consumption(study, operation, motor_ratings(study, operation))
        scores["energy"], scores["cost"] = used.shaft_energy_per_volume, used.life_cycle_cost
    return scores


def evaluate(study: Study, plant: Plant, entries: Array, screening: bool = False) -> Array:
    """Screening looks at the design corner alone."""
    rows = np.array([plant.design]) if screening else np.arange(plant.corner_count)
    lineups = _lineups(plant, entries, rows.size)
    return np.concatenate(
        [_score(study, operate(plant, lineup, plant.cases(lineup, rows)), screening) for lineup in lineups]
    )


def ranked(scores: Array, by_cost: bool) -> Array:
    """Fewest failed checks, the smallest shortfall of flow, fewest warnings, then cost or energy."""
    energy, cost = (np.nan_to_num(scores[key], nan=np.inf) for key in ("energy", "cost"))
    keys = (
        scores["row"],
        scores["running"],
        energy,
        cost if by_cost else energy,
        scores["warned"],
        scores["shortfall"],
        scores["failed"],
    )
    return np.asarray(scores[np.lexsort(keys)])


def _best_of_each_pump(scores: Array) -> Array:
    return np.asarray(scores[np.sort(np.unique(scores["row"], return_index=True)[1])])


def _screened(
    study: Study, plant: Plant, entries: Array, by_cost: bool, listed: Array
) -> tuple[Array, Array]:
    """Exact scores of all that could reach the shortlist, and the screening scores of the rest.

    A check that fails in the design corner fails overall, so screening gives a bound that no pump can beat.
    """
    waiting = evaluate(study, plant, entries, screening=True)
    waiting = waiting[np.lexsort((waiting["shortfall"], waiting["failed"]))]
    scores = waiting[:0]
    due = np.isin(waiting["row"], listed) | (np.arange(waiting.size) < 8 * SHORTLIST)
    while due.any():
        scores = ranked(np.concatenate([scores, evaluate(study, plant, waiting[due])]), by_cost)
        waiting, last = waiting[~due], _best_of_each_pump(scores)[:SHORTLIST][-1]
        tied = (waiting["failed"] == last["failed"]) & (waiting["shortfall"] <= last["shortfall"])
        due = (waiting["failed"] < last["failed"]) | tied
    return scores, waiting


def all_entries(plant: Plant) -> Array:
    rows, counts = candidate_rows(plant), np.arange(plant.block.running.min, plant.block.running.max + 1)
    entries = np.zeros(rows.size * counts.size, dtype=_SCORE)
    entries["row"], entries["running"] = np.tile(rows, counts.size), np.repeat(counts, rows.size)
    return entries


def _coverage(plant: Plant, rows: Array) -> HeadCurve | None:
    pumps = plant.pumps
    rows = rows[(rows >= len(pumps.blocks)) & (pumps.best_head[rows] > 0)]
    rows = rows[:: 1 + rows.size // COVERAGE_POINTS]
    return HeadCurve(flow_m3_s=pumps.best_flow[rows], head_m=pumps.best_head[rows]) if rows.size else None


def fixed_selection(study: Study, plant: Plant, lineup: Lineup) -> Selection:
    entry = candidate(study, plant, lineup)
    return Selection(
        pump=entry.pump,
        running=lineup.running,
        fixed=True,
        ranked_by="energy",
        considered=1,
        rejected={},
        candidates=[entry],
        coverage=None,
    )


def select(study: Study, plant: Plant) -> tuple[Lineup, Selection] | None:
    """None where there is no pump to choose from."""
    if plant.block.installed:
        lineup = installed_pumps(plant, plant.block.installed)
        return lineup, fixed_selection(study, plant, lineup)
    entries = all_entries(plant)
    if not entries.size:
        return None
    rows = np.unique(entries["row"])
    by_cost = bool(study.definition.economics) and not np.isnan(plant.pumps.price[rows]).any()
    if entries.size <= LISTED:
        shown = scores = ranked(evaluate(study, plant, entries), by_cost) if entries.size > 1 else entries
    else:
        listed = rows[rows < len(plant.pumps.blocks)][:LISTED]
        exact, rest = _screened(study, plant, entries, by_cost, listed)
        best = _best_of_each_pump(exact)
        shown = best[(np.arange(best.size) < SHORTLIST) | np.isin(best["row"], listed)]
        scores = np.concatenate([exact, rest])
    lineups = [like_pumps(plant, entry["row"], int(entry["running"])) for entry in shown]
    candidates = [candidate(study, plant, lineup) for lineup in lineups]
    for position, entry in enumerate(candidates[1:], 1):
        if not any(check.status == "fail" for check in entry.checks):
            reason = (
                "warnings"
                if shown[position]["warned"] > shown[0]["warned"]
                else "cost"
                if by_cost
                else "energy"
            )
            candidates[position] = entry.model_copy(
                update={"reasons": [study.say(f"reason.{reason}"), *entry.reasons]}
            )
    reasons = Counter(reason or "outranked" for reason in _best_of_each_pump(scores)["reason"][1:].tolist())
    selection = Selection(
        pump=candidates[0].pump,
        running=lineups[0].running,
        fixed=False,
        ranked_by="cost" if by_cost else "energy",
        considered=rows.size,
        rejected=dict(reasons.most_common()),
        candidates=candidates,
        coverage=_coverage(plant, rows),
    )
    return lineups[0], selection
