"""A limit over many cases, and the check record that its worst case gives."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import numpy as np

from hydroreport.physics.arrays import Array, Values
from hydroreport.results.base import SEVERITY, Check, Status
from hydroreport.spec.tree import KeyPath
from hydroreport.study.context import Study
from hydroreport.wording.voice import Text

Pick = Callable[[Values], Any]
ABSENT = -1
_PASSED = np.array([SEVERITY["pass"]])
_STATUSES = {rank: status for status, rank in SEVERITY.items()}


@dataclass(frozen=True)
class Limit:
    """Values broadcast to (member, set, case). NaN is unknown. Limits that share an id give one check.

    Its sentences are `check.KEY`, `check.KEY.advice` and `check.ID.unknown`, where ID starts the key.
    """

    key: str
    quantity: str
    value: Values
    bound: Literal["min", "max"]
    limit: Values
    path: KeyPath
    breach: Status = "warn"
    applies: Values = True
    # Where this is true, staying within the limit proves nothing.
    doubtful: Values = False
    # Further values for its sentences, each read in the worst case.
    also: dict[str, Values] = field(default_factory=dict)
    # Those that are costly, or that choose another `advice`, given a way to read an array in the worst case.
    details: Callable[[Pick], dict[str, Any]] | None = None
    # Shown only when it is breached.
    quiet: bool = False
    # False for a value that is the same in every case, and so has no worst one.
    cases: bool = True

    @property
    def id(self) -> str:
        return self.key.partition(".")[0]

    @cached_property
    def slack(self) -> Array:
        slack = (self.value - self.limit) * (1 if self.bound == "min" else -1) + 1e-6 * abs(self.limit)
        if self.doubtful is not False:
            slack = np.where(self.doubtful & (slack >= 0), np.nan, slack)
        slack = np.where(self.applies, slack, np.inf)
        return slack.reshape((1,) * (3 - slack.ndim) + slack.shape)

    @cached_property
    def severity(self) -> Array:
        """For each set."""
        # A large network has thousands of limits, nearly all met, on one set.
        if self.slack.shape[1] == 1 and 0 <= self.slack.min() < np.inf:
            return _PASSED
        least = np.fmin.reduce(self.slack, axis=(0, 2))
        known = np.where(
            np.isnan(self.slack).any(axis=(0, 2)), SEVERITY["unknown"], ABSENT * (least == np.inf)
        )
        return np.where(least < 0, SEVERITY[self.breach], known)

    @cached_property
    def worst(self) -> tuple[int, int]:
        """The member and the case, for a single set."""
        slack = self.slack[:, 0]
        return divmod(int(np.where(np.isnan(slack), 0.0, slack).argmin()), int(slack.shape[1]))

    def pick(self, values: Values) -> Any:
        if isinstance(values, float):
            return float(values)
        array, (member, case) = np.asarray(values), self.worst
        if array.size == 1:
            return array.item()
        array = array.reshape((1,) * (3 - array.ndim) + array.shape)
        return array.item(min(member, array.shape[0] - 1), 0, min(case, array.shape[2] - 1))


def severities(limits: Iterable[Limit]) -> dict[str, Array]:
    found: dict[str, Array] = {}
    for limit in limits:
        found[limit.id] = np.maximum(found.get(limit.id, ABSENT), limit.severity)
    return found


def _urgency(limit: Limit) -> tuple[int, float]:
    """The first listed of the worst breaches, or else the limit that is nearest."""
    rank = int(limit.severity[0])
    if rank != SEVERITY["pass"]:
        return rank, 0.0
    return (
        (ABSENT, 0.0) if limit.quiet else (rank, -limit.slack.min() / (abs(limit.pick(limit.limit)) + 1e-9))
    )


def to_checks(
    study: Study,
    subject: str,
    limits: Iterable[Limit],
    describe: Callable[[int], Text | None],
    passing: bool = True,
    members: Sequence[str] = (),
) -> list[Check]:
    """The checks of a single set; without `passing`, only those that do not pass.

    Where the set's `members` are unlike, a breach names every pump that it concerns, the worst first.
    """
    by_id: dict[str, list[Limit]] = {}
    for limit in limits:
        by_id.setdefault(limit.id, []).append(limit)
    checks = []
    for identifier, group in by_id.items():
        limit = max(group, key=_urgency) if len(group) > 1 else group[0]
        rank = int(limit.severity[0])
        if rank == ABSENT or (rank == SEVERITY["pass"] and (limit.quiet or not passing)):
            continue
        status = _STATUSES[rank]
        value, bound = limit.pick(limit.value), limit.pick(limit.limit)
        values = {"value": value, "limit": bound, "gap": abs(value - bound)}
        values |= {name: limit.pick(array) for name, array in limit.also.items()}
        values |= limit.details(limit.pick) if limit.details else {}
        key = f"check.{identifier}.unknown" if status == "unknown" else f"check.{limit.key}"
        advice = values.pop("advice", "advice") if status != "unknown" else "advice"
        unproven = status == "unknown" and limit.pick(limit.doubtful)
        message = study.say(key, **values)
        if len(members) > 1 and len(limit.slack) > 1 and status == limit.breach:
            least = np.fmin.reduce(limit.slack[:, 0], axis=1)
            names = [members[member] for member in least.argsort() if least[member] < 0]
            message = study.say("check.of_pumps", message=message, names=names)
        checks.append(
            study.check(
                identifier,
                subject,
                status,
                limit.path,
                message,
                advice=None if status == "pass" else study.say(f"{key}.{advice}", **values),
                value=value,
                limit=None if unproven else bound,
                bound=limit.bound,
                quantity=limit.quantity,
                worst_case=describe(limit.worst[1]) if limit.cases else None,
            )
        )
    return checks
