"""The columns that a spec asks for, in SI, from its own lists or from a file."""

from dataclasses import dataclass, replace
from itertools import zip_longest
from pathlib import Path

import numpy as np

from hydroreport.errors import InputError, suggest
from hydroreport.physics.arrays import Array
from hydroreport.spec.blocks.tables import Table, TableFile
from hydroreport.spec.sources import Sources, resolve
from hydroreport.spec.tables import grids
from hydroreport.spec.tables.headers import QUANTITIES
from hydroreport.spec.tables.layout import AmbiguousColumnError, Layout, Position, Request, find_layout
from hydroreport.spec.tables.numbers import CellError, decimal_marks, is_blank, read_numbers
from hydroreport.spec.tree import KeyPath, Node, Place
from hydroreport.units import Unit, find_unit, fold, parse_unit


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

    def error(self, message: str, index: int | None = None, quantity: str | None = None) -> InputError:
        """An error on one row of the file, or on the spec's own list."""
        place = self.place
        if index is not None and self.file:
            place = Place(str(self.file), int(self.lines[index]))
        return InputError([place.problem((*self.path, quantity) if quantity else self.path, message)])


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
            grid._replace(rows=[list(row) for row in zip_longest(*grid.rows, fillvalue="")]) for grid in small
        ]
        tables = [(grid, layout) for grid in turned if (layout := find_layout(grid, request))]
    if len(tables) > 1:
        raise ValueError("has such a table on several sheets; choose one with sheet")
    if not tables:
        wanted = [
            f"{name} ('{request.columns[name]}')" if name in request.columns else name
            for name in dict.fromkeys((*request.required, *request.columns))
        ]
        raise ValueError(
            f"has no header row that names {' and '.join(wanted)} with numbers under it; name the headers, "
            f"or give their positions, like columns: {{{request.required[0]}: 1, {request.required[-1]}: 2}}"
        )
    return tables[0]


class _FileReader:
    def __init__(self, grid: grids.Grid, layout: Layout, block: TableFile, table: Columns) -> None:
        self.grid, self.layout, self.block = grid, layout, block
        self.used = sorted({position.column for pair in layout.positions.values() for position in pair})
        width = self.used[-1] + 1
        rows, lines = [], []
        for line, row in enumerate(grid.rows[layout.first_row :], layout.first_row + 1):
            # A row with one cell of text is a note, and one with none is a gap.
            if len(row) < 2 or not (row[0] and row[1]) or row[0][0] == "#":
                cells = [cell for cell in row[:width] if cell.strip()]
                if len(cells) < 2 or row[0].startswith("#"):
                    continue
            rows.append(row if len(row) >= width else row + [""] * (width - len(row)))
            lines.append(line)
            if len(row) != layout.width and self._misaligned(row):
                raise replace(table, lines=np.array([line])).error(
                    "this row's cells do not line up with the header; separate cells by semicolons, "
                    "or write decimal points rather than commas",
                    0,
                )
        self.table = replace(table, lines=np.array(lines))
        self.cells = {column: [row[column] for row in rows] for column in self.used}
        text = {pair[0].column for name, pair in layout.positions.items() if QUANTITIES[name].kind == "text"}
        self.marks = {column: decimal_marks(self.cells[column]) for column in self.used if column not in text}
        self.read: dict[int, tuple[Array, Unit]] = {}

    def _misaligned(self, row: list[str]) -> bool:
        if self.grid.separator == " " and self.layout.first_row > self.layout.header_row:
            return grids.is_numeric(row[0]) or grids.is_numeric(row[1])
        return self.grid.separator == "," and any(map(grids.is_numeric, row[self.layout.width :]))

    def _decimal(self, column: int) -> tuple[str, str]:
        """The column's decimal mark if settled, and the marks whose meaning is in doubt."""
        if self.block.decimal and self.grid.separator:
            return {"comma": ",", "point": "."}[self.block.decimal], ""
        if not self.grid.separator:
            return ("," if self.marks[column] == {","} else "."), ("" if self.marks[column] == {","} else ",")
        if len(self.marks[column]) == 1:
            return next(iter(self.marks[column])), ""
        everywhere = set().union(*self.marks.values())
        if everywhere == {","}:
            return ",", "."
        return ".", ",." if "," in everywhere else ","

    def column(self, quantity: str, position: Position) -> tuple[Array, Unit]:
        if position.column in self.read:
            return self.read[position.column]
        cells, kind = self.cells[position.column], QUANTITIES[quantity].kind
        if kind == "text":
            return np.array([" ".join(cell.split())[:200] for cell in cells], dtype=object), Unit(1.0)
        try:
            numbers, in_cells = read_numbers(cells, *self._decimal(position.column), kind)
        except CellError as fault:
            message = f"the {quantity} in column {position.column + 1} {fault}"
            raise self.table.error(message, fault.index) from None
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
        grid, layout = _choose(grids.read_grids(content), block, request)
    except AmbiguousColumnError as fault:
        raise InputError([Place(str(file), fault.row + 1).problem(path, str(fault))]) from None
    except ValueError as fault:
        raise table.error(f"'{block.file}' {fault}") from None
    reader = _FileReader(grid, layout, block, table)
    for quantity, (position, abscissa) in layout.positions.items():
        x, x_unit = reader.column(request.quantities[0], abscissa)
        table.columns[quantity] = Column(x, *reader.column(quantity, position), x_unit)
    return reader.table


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
