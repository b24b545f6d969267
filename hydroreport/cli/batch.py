"""Finds the specs that the arguments name, and works on them across the cores."""

import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from difflib import get_close_matches
from functools import partial
from pathlib import Path
from typing import Annotated, NamedTuple, TypeVar

import typer

from hydroreport.cli.failures import Failure
from hydroreport.errors import InputError, ToolError, UsageError

Outcome = TypeVar("Outcome")
Specs = Annotated[list[Path], typer.Argument(help="Spec files, or folders of them.", metavar="SPEC...")]
_SPEC_KEY = re.compile(rb"line|reservoir|extend|\x00")


class Found(NamedTuple):
    path: Path
    # Its path from the folder in which it was found, which a batch of reports mirrors.
    name: Path


def _is_whole_spec(path: Path) -> bool:
    """A folder also holds shared files and other programs' YAML. A spec that cannot be read counts."""
    from hydroreport.spec.documents import MAX_BYTES, read_document
    from hydroreport.spec.sources import Sources

    sources = Sources()
    try:
        if not _SPEC_KEY.search(sources.read(path, MAX_BYTES)):
            return False
        keys = list(read_document(path, sources).tree.entries)
        # A mistyped key must fail, or CI would pass a spec that it never read.
        return any(get_close_matches(key, keys, 1, 0.85) for key in ("lines", "reservoirs", "extends"))
    except (InputError, ValueError):
        return True


def find_specs(arguments: list[Path]) -> list[Found]:
    found: dict[Path, Found] = {}
    for argument in arguments:
        if not argument.is_dir():
            found.setdefault(argument, Found(argument, Path(argument.name)))
            continue
        names = sorted(
            path.relative_to(argument)
            for path in argument.rglob("*")
            if path.suffix.lower() in (".yaml", ".yml")
        )
        visible = [name for name in names if not any(part.startswith(".") for part in name.parts)]
        whole = [name for name in visible if _is_whole_spec(argument / name)]
        if not whole:
            raise UsageError(f"{argument} holds no spec; name a folder with .yaml specs in it")
        for name in visible:
            if name in whole:
                found.setdefault(argument / name, Found(argument / name, name))
            else:
                print(f"{argument / name}: skipped, as it has no lines and no reservoirs", file=sys.stderr)
    return list(found.values())


def _guarded(work: Callable[[Found], Outcome], found: Found) -> Outcome | Failure:
    try:
        return work(found)
    except Exception as error:
        return Failure.of(error, found.path)


def _with_progress(outcomes: Iterable[Outcome], total: int) -> Iterable[Outcome]:
    if not sys.stderr.isatty():
        return outcomes
    from rich.console import Console
    from rich.progress import track

    return track(outcomes, "", total, console=Console(stderr=True), transient=True)


def run_all(work: Callable[[Found], Outcome], specs: list[Found]) -> Iterator[Outcome | Failure]:
    """In the order given. A spec that fails gives a Failure, printed here, and stops no other."""
    guarded = partial(_guarded, work)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if len(specs) == 1:
        outcomes = [guarded(specs[0])]
    else:
        from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

        try:
            with ProcessPoolExecutor(min(cores, len(specs), 61)) as pool:
                outcomes = list(_with_progress(pool.map(guarded, specs), len(specs)))
        except BrokenExecutor:
            raise ToolError(
                "a worker process was killed, perhaps for lack of memory; try fewer specs at once"
            ) from None
    for outcome in outcomes:
        if isinstance(outcome, Failure):
            print(outcome.message, file=sys.stderr)
        yield outcome
