"""A column of cells as numbers."""

import re
from contextlib import suppress

import numpy as np

from hydroreport.physics.arrays import Array
from hydroreport.units import find_unit, split_quantity

_BLANKS = {"", "-", "--", "–", "—", "/", "na", "n/a", "#n/a", "nan", "null", "none", "nd", "n.d."}
_AMBIGUOUS = {
    mark: re.compile(rf"(?m)^[ +-]*[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}(?![0-9.,eE])") for mark in ",."
}
_EITHER_WAY = re.compile(r"(?m)^[ +-]*[1-9][0-9]{0,2}(?:[,.][0-9]{3})+(?![0-9.,eE])")
_DECIMAL = re.compile(r"([,.])[0-9]+(?![0-9.,])")


class CellError(ValueError):
    def __init__(self, index: int, message: str) -> None:
        super().__init__(message)
        self.index = index


def is_blank(cell: str) -> bool:
    return cell.strip().lower() in _BLANKS


def decimal_marks(cells: list[str]) -> set[str]:
    """The marks that some cell uses beyond doubt as its decimal mark."""
    sample = cells[:: 1 + len(cells) // 2000]
    return set(_DECIMAL.findall(_EITHER_WAY.sub("", "\n".join(sample))))


def read_numbers(cells: list[str], decimal: str, doubtful: str, kind: str) -> tuple[Array, str | None]:
    """The numbers, NaN for blanks, and the unit if the cells carry one.

    `decimal` is the decimal mark if it is settled, and `doubtful` the marks that could be grouping thousands.
    """
    text = "\n".join(cells)
    for mark in doubtful:
        if mark in text and (found := _AMBIGUOUS[mark].search(text)):
            raise CellError(
                text.count("\n", 0, found.start()),
                "is ambiguous: its mark could be decimal or group thousands; add "
                "decimal: comma or decimal: point",
            )
    other = "." if decimal == "," else ","
    if other not in text and not re.search(r"[^0-9.,\n-]", text):  # the usual case, at numpy's speed
        with suppress(ValueError):
            plain = text.replace(",", ".").split("\n")
            numbers = np.array([cell or "nan" for cell in plain], dtype=float)
            if numbers.size == len(cells) and not (np.abs(numbers) > 1e15).any():
                return numbers, None
    numbers, units, bare = np.full(len(cells), np.nan), {}, []
    for index, cell in enumerate(cells):
        if is_blank(cell):
            continue
        if kind == "level":  # a chainage such as 1+200 is in thousands and units
            cell = re.sub(
                r"^\s*([0-9]+)\+([0-9]{3})(?![0-9])", lambda parts: str(int(parts[1] + parts[2])), cell
            )
        try:
            numbers[index], unit = split_quantity(
                cell.strip().lstrip("$€£") if kind == "number" else cell, decimal
            )
        except ValueError:
            raise CellError(index, "is not a number; correct it, or leave it blank") from None
        if kind == "number" and re.fullmatch(r"[$€£]|[A-Z]{3}", unit):
            continue
        if unit:
            units[find_unit(unit, kind) if kind != "number" else None] = unit
        elif numbers[index]:
            bare.append(index)
        if None in units or len(units) > 1:
            raise CellError(index, "is not a number in the column's unit; correct it, or leave it blank")
    if units and bare:
        raise CellError(bare[0], "has no unit where others have one; give the unit in every cell, or in none")
    return numbers, next(iter(units.values()), None)
