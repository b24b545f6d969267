"""The drive and the motor."""

from collections.abc import Iterator

from hydroreport.physics.motors import needed_rating
from hydroreport.study.checks.limits import Limit
from hydroreport.study.checks.trial import Trial


def speed(trial: Trial) -> Iterator[Limit]:
    operation = trial.operation
    if operation.lineup.control == "speed":
        also = {"power": operation.speed**3 - 1}
        yield trial.at_most(
            "speed", "percent", operation.speed, 1.0, at="control", applies=operation.in_service, also=also
        )


def motor(trial: Trial) -> Iterator[Limit]:
    operation = trial.operation
    if rating := operation.plant.block.motor:
        needed = needed_rating(operation.pump_power, operation.speed)
        common = {"at": "motor", "applies": trial.runs, "also": {"needed": needed}}
        # Under its rated speed a motor keeps its torque, and so loses power.
        available = rating * operation.speed.clip(max=1)
        yield trial.at_most(
            "motor", "power", operation.pump_power, available, fails=True, quiet=True, **common
        )
        yield trial.at_most("motor.margin", "power", needed, rating, **common)
