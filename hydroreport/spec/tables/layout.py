"""Finds a table's header row, and which column holds which quantity."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from hydroreport.spec.tables.grids import Grid, is_numeric, starts_with_number
from hydroreport.spec.tables.headers import QUANTITIES, header_unit, named_impeller, recognises
from hydroreport.units import fold

SEARCHED_ROWS = 100
SEARCHED_COLUMNS = 500
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")


class Request(NamedTuple):
    """The quantities sought. The first is the one that the others are plotted against."""

    quantities: tuple[str, ...]
    required: tuple[str, ...]
    columns: dict[str, str]
    # Among several traces of one quantity, take the one whose header holds this number.
    hint: str = ""
    most_rows: int = 100_000


class Position(NamedTuple):
    column: int
    unit: str | None


@dataclass(frozen=True)
class Layout:
    header_row: int
    first_row: int
    width: int
    # For each quantity but the first: where it is, and where its own abscissa is.
    positions: dict[str, tuple[Position, Position]]


class AmbiguousColumnError(ValueError):
    def __init__(self, row: int, quantity: str, doubt: str) -> None:
        super().__init__(f"{doubt}; choose with columns: {{{quantity}: …}}, by header or by position")
        self.row = row


def _has_numbers(row: list[str]) -> bool:
    return sum(map(starts_with_number, row)) >= 2


def _matches(quantity: str, request: Request, header: list[str], below: list[str]) -> list[int]:
    if wanted := request.columns.get(quantity):
        names = [(fold(cell), fold(re.sub(r"[\[(].*", "", cell))) for cell in header]
        for form in (0, 1):
            if named := [
                column for column, name in enumerate(names) if name[form] and name[form] == fold(wanted)
            ]:
                return named
        return (
            [int(wanted) - 1]
            if re.fullmatch("[1-9][0-9]{0,2}", wanted) and int(wanted) <= len(header)
            else []
        )
    found = [
        column for column, cell in enumerate(header) if cell and recognises(quantity, cell, below[column])
    ]
    hinted = [column for column in found if request.hint in re.findall(r"[0-9]+", header[column])]
    if quantity == "model" and len(found) > 1:  # beside another name, Type is the kind of pump
        found = [column for column in found if fold(header[column]) != "type"]
    return hinted or found


def _positions(
    request: Request, row: int, header: list[str], below: list[str]
) -> dict[str, tuple[Position, Position]]:
    def position(quantity: str, column: int) -> Position:
        kind = QUANTITIES[quantity].kind
        if kind in ("text", "number") or pairs:
            return Position(column, None)
        return Position(column, header_unit(header[column], kind) or below[column].strip("[]() ") or None)

    # A digitiser writes each trace as a named pair of columns, X then Y.
    pairs = [cell.strip().upper() for cell in below[:2]] == ["X", "Y"]
    abscissa, *others = request.quantities
    abscissae = _matches(abscissa, request, header, below)
    found = {quantity: _matches(quantity, request, header, below) for quantity in others}
    chosen = {found[quantity][0] for quantity in others if quantity in request.columns and found[quantity]}
    if not (abscissae or pairs) or not all(
        found[name] for name in (*request.required, *request.columns) if name in found
    ):
        return {}
    positions = {}
    for quantity, columns in found.items():
        columns = (
            columns if quantity in request.columns else [column for column in columns if column not in chosen]
        )
        if len(columns) > 1:
            listed = ", ".join(str(column + 1) for column in columns)
            raise AmbiguousColumnError(row, quantity, f"columns {listed} could each be the {quantity}")
        if columns and request.hint and quantity not in request.columns:
            impeller = named_impeller(header[columns[0]])
            if impeller and abs(impeller - float(request.hint)) > 1:
                doubt = (
                    f"the {quantity} in column {columns[0] + 1} is for another "
                    f"impeller than {request.hint} mm"
                )
                raise AmbiguousColumnError(row, quantity, doubt)
        if columns and pairs:
            positions[quantity] = position(quantity, columns[0] + 1), position(abscissa, columns[0])
        elif columns:
            own = max((column for column in abscissae if column < columns[0]), default=abscissae[0])
            positions[quantity] = position(quantity, columns[0]), position(abscissa, own)
    return positions


def find_layout(grid: Grid, request: Request) -> Layout | None:
    """The header is a row of names with numbers under it, perhaps after a row of units."""
    filled = [
        (index, [cell[:200].translate(_WIDE_BRACKETS) for cell in row[:SEARCHED_COLUMNS]])
        for index, row in enumerate(grid.rows[:SEARCHED_ROWS])
        if any(map(str.strip, row))
    ]
    doubtful = None
    for order, (index, header) in enumerate(filled):
        following = filled[order + 1 : order + 3]
        if sum(map(is_numeric, header)) >= 2 or not any(_has_numbers(row) for _, row in following):
            continue
        below_index, below = following[0]
        if _has_numbers(below) or any(map(is_numeric, below)):  # data, even if mistyped, and no row of units
            below_index, below = index, []
        width = max(len(header), len(below))
        header, below = (row + [""] * (width - len(row)) for row in (header, below))
        if positions := _positions(request, index, header, below):
            named = max(column for column in range(width) if header[column].strip() or below[column].strip())
            layout = Layout(index, below_index + 1, named + 1, positions)
            # A title block may name a duty point in the same words, with one row of numbers at most.
            abscissa = next(iter(positions.values()))[1].column
            first = [row[abscissa : abscissa + 1] for line, row in filled if line > below_index][:2]
            if not any(cell[:1].isalpha() for cells in first for cell in cells) and all(first):
                return layout
            doubtful = doubtful or layout
    if doubtful:
        return doubtful
    if request.columns and all(wanted.isdecimal() for wanted in request.columns.values()):
        for index, row in filled:
            if _has_numbers(row) and (
                positions := _positions(request, index, [""] * len(row), [""] * len(row))
            ):
                return Layout(index, index, SEARCHED_COLUMNS, positions)
    return None
