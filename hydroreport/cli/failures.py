"""Errors as a message and an exit status."""

import os
from typing import NamedTuple

from hydroreport.errors import HydroreportError, InputError, Problem, UsageError


class Failure(NamedTuple):
    status: int
    message: str
    problems: tuple[Problem, ...] = ()

    @classmethod
    def of(cls, error: Exception, subject: object = "hydroreport") -> "Failure":
        if isinstance(error, InputError):
            return cls(2, str(error), error.problems)
        if isinstance(error, HydroreportError | OSError):
            return cls(2 if isinstance(error, UsageError) else 3, f"{subject}: {error}")
        if os.environ.get("HYDROREPORT_DEBUG"):
            raise error
        fault = f"{type(error).__name__}: {error}".splitlines()[0][:200]
        return cls(
            3,
            f"{subject}: internal error ({fault}); please report it with the spec, and with the "
            "trace that HYDROREPORT_DEBUG=1 prints",
        )
