"""The columns that a spec asks for, in SI, from its own lists or from a file."""

import re
from dataclasses import dataclass, replace
from itertools import zip_longest
from pathlib import Path

import numpy as np

from hydroreport.errors import InputError, suggest
from hydroreport.physics.arrays import Array
from hydroreport.spec.blocks.tables import Table, TableFile
from hydroreport.spec.sources import Sources, is_in_project, resolve
from hydroreport.spec.tables import grids
from hydroreport.spec.tables.headers import QUANTITIES, recognises
from hydroreport.spec.tables.layout import (
    SEARCHED_COLUMNS,
    AmbiguousColumnError,
    Layout,
    Position,
    Request,
    find_layout,
)
from hydroreport.spec.tables.numbers import CellError, decimal_marks, is_blank, read_numbers
from hydroreport.spec.tables.rows import data_rows
from hydroreport.spec.tree import KeyPath, Node, Place
from hydroreport.units import Unit, find_unit, fold, parse_unit

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ufffe\uffff]")


@dataclass(frozen=True)
class Column:
    """One value a row, NaN where blank, with the abscissa that goes with it."""

    x: Array
    y: Array
    unit: Unit
    x_unit: Unit


@dataclass(frozen=True)
class Columns:
    columns: dict[str, Column]
    lines: Array
    place: Place
    path: KeyPath
    file: Path | None = None
    turned: bool = False

    def error(self, message: str, index: int | None = None, quantity: str | None = None) -> InputError:
        """An error on one row of the file, or on the spec's own list."""
        where = (*self.path, quantity) if quantity else self.path
        if index is not None and self.file and not self.turned:
            return InputError([Place(str(self.file), int(self.lines[index])).problem(where, message)])
        return InputError([self.place.problem(where, message)])

    def error_on_line(self, line: int, message: str) -> InputError:
        return InputError([Place(str(self.file), line).problem(self.path, message)])


def _unit(spelling: str | None, quantity: str) -> Unit | None:
    kind = QUANTITIES[quantity].kind
    if kind in ("text", "number"):
        return Unit(1.0)
    default = {"efficiency": "%", "speed": "rpm"}.get(quantity)
    return find_unit(spelling or default or "?", kind)


def _from_lists(block: Table, tree: Node, path: KeyPath) -> Columns:
    def read(name: str) -> tuple[Array, Unit]:
        unit = parse_unit(block.unit(name) or "%", QUANTITIES[name].kind)
        return np.array(getattr(block, name), dtype=float) * unit.factor, unit

    abscissa, *others = block.given(*block.quantities)
    x, x_unit = read(abscissa)
    columns = {name: Column(x, *read(name), x_unit) for name in others}
    return Columns(columns, np.arange(x.size), tree.locate(path), path)


def _choose(found: list[grids.Grid], block: TableFile, request: Request) -> tuple[grids.Grid, Layout]:
    if block.sheet:
        names = [grid.sheet for grid in found]
        found = [grid for grid in found if fold(grid.sheet) == fold(block.sheet)]
        if not found:
            near = suggest(block.sheet, names)
            raise ValueError(f"has no sheet '{block.sheet}'; {near if near.endswith('?') else 'check sheet'}")
    tables = [(grid, layout) for grid in found if (layout := find_layout(grid, request))]
    if not tables:  # makers often print one quantity a row
        small = (
            grid for grid in found if len(grid.rows) <= 30 and max(map(len, grid.rows), default=0) <= 1000
        )
        turned = [
            grid._replace(rows=[list(row) for row in zip_longest(*grid.rows, fillvalue="")], turned=True)
            for grid in small
        ]
        tables = [(grid, layout) for grid in turned if (layout := find_layout(grid, request))]
    if len(tables) > 1:
        raise ValueError("has such a table on several sheets; choose one with sheet")
    if not tables:
        wanted = [
            f"{name} ('{request.columns[name]}')" if name in request.columns else name
            for name in dict.fromkeys((*request.required, *request.columns))
        ]
        positions = ", ".join(f"{name}: {index}" for index, name in enumerate(request.required, 1))
        raise ValueError(
            f"has no header row that names {' and '.join(wanted)} with numbers under it; name the headers, "
            f"or give their positions, like columns: {{{positions}}}"
        )
    return tables[0]


class _FileReader:
    def __init__(self, grid: grids.Grid, layout: Layout, block: TableFile, table: Columns) -> None:
        self.grid, self.block = grid, block
        used = {position.column for pair in layout.positions.values() for position in pair}
        model = layout.positions["model"][0].column if "model" in layout.positions else None
        numeric = sorted(used - {model})
        try:
            rows = data_rows(grid, layout, numeric, model)
        except CellError as fault:
            raise table.error_on_line(fault.index, str(fault)) from None
        self.table, self.notes = replace(table, lines=np.array(rows.lines)), rows.notes
        self.cells = {column: [row[column] for row in rows.cells] for column in used}
        self.marks = {column: decimal_marks(self.cells[column]) for column in numeric}
        self.read: dict[int, tuple[Array, Unit]] = {}

    def _decimal(self, column: int) -> tuple[str, str]:
        """The column's decimal mark if settled, and the marks whose meaning is in doubt."""
        separator = self.grid.separator
        if self.block.decimal:
            return {"comma": ",", "point": "."}[self.block.decimal], ""
        if self.marks[column] == {"."}:
            return ".", "" if separator == "," else ","
        everywhere = set().union(*self.marks.values())
        if {","} in (self.marks[column], everywhere):
            return ",", "."
        # Semicolons come from countries where a point may group thousands.
        return ".", ",." if "," in everywhere or (separator == ";" and not everywhere) else ","

    def fault(self, quantity: str, column: int, error: CellError) -> InputError:
        if not self.grid.turned:
            return self.table.error(f"the {quantity} in column {column + 1} {error}", error.index)
        message = f"the {quantity} in column {self.table.lines[error.index]} {error}"
        return self.table.error_on_line(column + 1, message)

    def refuse_second_curve(self, flows: Array) -> None:
        for note in self.notes[:10]:
            before, after = (part[~np.isnan(part)] for part in (flows[:note], flows[note:]))
            if before.size and after.size and before.min() < after.max() and after.min() < before.max():
                raise self.table.error("a second curve starts here, under a title; keep one in a file", note)

    def column(self, quantity: str, position: Position) -> tuple[Array, Unit]:
        if position.column in self.read:
            return self.read[position.column]
        cells, kind = self.cells[position.column], QUANTITIES[quantity].kind
        if kind == "text":
            return np.array(
                [" ".join(_CONTROL.sub(" ", cell).split())[:200] for cell in cells], dtype=object
            ), Unit(1.0)
        try:
            numbers, in_cells = read_numbers(cells, *self._decimal(position.column), kind)
        except CellError as fault:
            raise self.fault(quantity, position.column, fault) from None
        unit = _unit(self.block.unit(quantity) or in_cells or position.unit, quantity)
        if not unit and not all(map(is_blank, cells)):
            fault_text = "a unit that is not one of" if position.unit else "no unit for"
            example = {"flow": "m3/h", "power": "kW", "impeller": "mm", "torque": "N.m"}.get(quantity, "m")
            example = {"efficiency": "'%'", "vessel pressure": "barg", "speed": "rpm"}.get(kind, example)
            raise self.table.error(
                f"column {position.column + 1} of the file gives {fault_text} {quantity}; "
                f"state it, like units: {{{quantity}: {example}}}"
            )
        unit = unit or Unit(1.0)
        self.read[position.column] = numbers * unit.factor, unit
        return self.read[position.column]


def _names_itself(grid: grids.Grid, layout: Layout, request: Request) -> bool:
    """Without this, `columns` would let a stranger's spec attach any file of numbers to its report."""
    header = grid.rows[layout.header_row][:SEARCHED_COLUMNS]
    return any(
        recognises(name, cell[:200], "") for name in request.required if name != "model" for cell in header
    )


def read_file(
    block: TableFile, request: Request, file: Path, content: bytes, place: Place, path: KeyPath
) -> Columns:
    table = Columns({}, np.array([]), place, path, file)
    for name in request.columns:
        if name not in request.quantities:
            raise table.error(
                f"'{name}' is not a quantity of this table; {suggest(name, request.quantities)}",
                None,
                "columns",
            )
    try:
        grid, layout = _choose(grids.read_grids(content, request.most_rows), block, request)
    except AmbiguousColumnError as fault:
        raise table.error_on_line(fault.row + 1, str(fault)) from None
    except ValueError as fault:
        raise table.error(f"'{block.file}' {fault}") from None
    if not is_in_project(file, place.file) and not _names_itself(grid, layout, request):
        raise table.error(
            f"'{block.file}' is outside the project, and its headers do not show that it is such a table; "
            "copy it beside the spec"
        )
    reader = _FileReader(grid, layout, block, table)
    for quantity, (position, abscissa) in layout.positions.items():
        x, x_unit = reader.column(request.quantities[0], abscissa)
        table.columns[quantity] = Column(x, *reader.column(quantity, position), x_unit)
    if "npshr" in request.quantities and "model" not in request.quantities:
        reader.refuse_second_curve(table.columns["head"].x)
    return replace(reader.table, turned=grid.turned)


def open_file(block: TableFile, request: Request, tree: Node, path: KeyPath, sources: Sources) -> Columns:
    place = tree.locate((*path, "file"))
    try:
        file = resolve(block.file or "", place.file, grids.SUFFIXES)
        content = sources.read(file, grids.MAX_BYTES)
    except ValueError as fault:
        raise InputError([place.problem((*path, "file"), f"'{block.file}' {fault}")]) from None
    return read_file(block, request, file, content, place, path)


def read_table(block: Table, tree: Node, path: KeyPath, sources: Sources, hint: str = "") -> Columns:
    if block.file:
        table = open_file(
            block, Request(block.quantities, block.required, block.columns, hint), tree, path, sources
        )
    else:
        table = _from_lists(block, tree, path)
    require_abscissae(table, block.quantities[0], block.quantities[1:])
    return table


def require_abscissae(table: Columns, abscissa: str, quantities: tuple[str, ...]) -> None:
    for quantity in quantities:
        if column := table.columns.get(quantity):
            orphans = np.flatnonzero(np.isnan(column.x) & ~np.isnan(column.y))
            if orphans.size:
                raise table.error(f"a {quantity} has no {abscissa}; give it, or remove the point", orphans[0])
