"""Tells a table's rows of data from its gaps, notes and footer."""

import re
from typing import NamedTuple

from hydroreport.spec.tables.grids import Grid, is_numeric, starts_with_number
from hydroreport.spec.tables.layout import Layout
from hydroreport.spec.tables.numbers import CellError

_SUMMARY = re.compile(r"\s*(?:total|sum|somme|mean|average|moyenne)\b", re.IGNORECASE)


class Rows(NamedTuple):
    cells: list[list[str]]
    lines: list[int]
    # For each note among the data, how many rows of data come before it.
    notes: list[int]


def _misaligned(row: list[str], grid: Grid, layout: Layout, usual: int) -> bool:
    if grid.separator == " " and layout.first_row > layout.header_row:
        return any(map(is_numeric, row[:2]))
    beyond = layout.width if grid.separator == "," else max(layout.width, usual)
    return bool(grid.separator) and any(map(is_numeric, row[beyond:]))


def _is_footer(row: list[str], numeric: list[int]) -> bool:
    cells = [row[column] for column in numeric if column < len(row)]
    return not any(map(starts_with_number, cells)) or bool(_SUMMARY.match(row[0]))


def data_rows(grid: Grid, layout: Layout, numeric: list[int], model: int | None) -> Rows:
    """`numeric` are the columns of numbers that are read. A CellError holds the line of a faulty row."""
    width, end = max(*numeric, model or 0) + 1, len(grid.rows)
    while end > layout.first_row + 1 and _is_footer(grid.rows[end - 1], numeric):
        end -= 1
    found, heading = Rows([], [], []), ""
    for line, row in enumerate(grid.rows[layout.first_row : end], layout.first_row + 1):
        if len(row) < 2 or not (row[0] and row[1]) or row[0][0] == "#":
            filled = [(column, cell) for column, cell in enumerate(row[:width]) if cell.strip()]
            if not filled or (row[0].startswith("#") and not (model == 0 and row[0][1:2].isdigit())):
                continue
            column, cell = filled[0]
            # A lone cell of figures is a row that lost its separators, and must not pass for a note.
            figures = starts_with_number(cell) and not re.search(r"[^\W\d]{3}", cell)
            if len(filled) == 1 and (not figures or (column == model and not re.search("[;,\t]", cell))):
                heading = cell if column == model else heading
                found.notes.append(len(found.cells))
                continue
            if len(row) == 1 and not is_numeric(cell.replace(",", ";", cell.count(",") - 1)):
                raise CellError(line, "this row is not split into cells; use the separator of the other rows")
        if len(row) != layout.width and _misaligned(row, grid, layout, len(grid.rows[layout.first_row])):
            raise CellError(
                line,
                "this row's cells do not line up with the header; give each column one cell, "
                "and put no decimal comma between commas",
            )
        if len(row) < width:
            row = row + [""] * (width - len(row))
        if heading and model is not None:
            row[model], heading = row[model].strip() or heading, ""
        found.cells.append(row)
        found.lines.append(line)
    return found
