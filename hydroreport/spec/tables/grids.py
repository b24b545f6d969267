"""A file's cells, as rows of text."""

import csv
import io
import json
import re
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import NamedTuple

from hydroreport.decoding import decode
from hydroreport.spec.sources import MEGABYTE

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
MAX_BYTES = 64 * MEGABYTE
MAX_UNPACKED = 64 * MEGABYTE
MAX_CELLS = 12_000_000
_START = re.compile(r"\s*[-+−]?[.,]?[0-9]")
_NUMERIC = re.compile(_START.pattern + r"(?:[0-9.,'+]|\s(?=[0-9]{3}(?![0-9])))*(?:[eE][-+]?[0-9]+)?\s*%?\s*")
_TWO_NUMBERS = re.compile(r"[0-9]+(?:\s\s+[0-9]+|\s[0-9]{1,2})")
_WORD = re.compile(r"\S+(?:\s+[\[(][^\])]*[\])])?")


class Grid(NamedTuple):
    sheet: str
    rows: list[list[str]]
    # How the cells were separated; empty in a workbook, whose numbers have a decimal point.
    separator: str = ""
    # Whether its rows are the file's columns.
    turned: bool = False


def is_numeric(cell: str) -> bool:
    return len(cell) < 60 and bool(_NUMERIC.fullmatch(cell))


def starts_with_number(cell: str) -> bool:
    return bool(_START.match(cell))


def _split(lines: list[str], separator: str) -> list[list[str]]:
    if separator == " ":
        return [_WORD.findall(line[:2000]) for line in lines]
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    rows = []
    for row in reader:
        if len(row) > 1 and "\n" in row[-1] and reader.line_num == len(lines):
            raise csv.Error
        rows.append(row)
        # Keeps a row's index equal to its line after a cell of several lines.
        while len(rows) < reader.line_num:
            rows.append([])
    return rows


def _separator(lines: list[str]) -> str:
    def numeric_rows(separator: str) -> int:
        cells = (line[:2000].replace('"', "").split(separator.strip(" ") or None) for line in lines[:300])
        return sum(
            sum(map(is_numeric, row)) >= 2 and not any(map(_TWO_NUMBERS.fullmatch, row)) for row in cells
        )

    # A comma or a space may be part of a number, so the other signs come first.
    scores = {separator: numeric_rows(separator) for separator in "\t;|, "}
    best = max(scores.values())
    if not best:
        return next((sign for sign in "\t;|," if any(sign in line for line in lines[:300])), " ")
    return next(separator for separator, score in scores.items() if score >= best / 2)


def _without_comments(lines: list[str]) -> list[str]:
    """A comment just above the first numbers stays, without its sign: many programs write the header so."""
    kept = ["" if line.lstrip('" ').startswith(("# ", "//")) else line for line in lines]
    first = next((index for index, line in enumerate(kept) if line.strip()), 0)
    if first and starts_with_number(kept[first]):
        kept[first - 1] = lines[first - 1].lstrip("#/ ")
    return kept


def _text_grid(content: bytes, most_rows: int) -> Grid:
    too_many = ValueError(f"has more than the limit of {most_rows} rows or {MAX_CELLS} cells; thin it out")
    if max(content.count(b"\n"), content.count(b"\r")) > most_rows:
        raise too_many
    if max(map(content.count, b"\t;|, ")) > MAX_CELLS:
        raise too_many
    text = decode(content)
    if not text.strip():
        raise ValueError("is empty; save the table in it")
    if re.match(r"\s*<[!?a-zA-Z]", text):
        raise ValueError("is a web page or XML, not a table; open it in a spreadsheet and save it as CSV")
    lines = _without_comments(text.split("\n"))
    stated = re.fullmatch(r'"?sep=([^"\\])"?\s*', lines[0])
    separator = stated[1] if stated else _separator(lines)
    try:
        return Grid("", _split(lines, separator), separator)
    except csv.Error:
        raise ValueError(
            "is not a readable table; close every quotation mark, or save it again as CSV"
        ) from None


def _workbook_grids(content: bytes) -> list[Grid]:
    unreadable = ValueError(
        "is not a readable workbook, or passes the limit of 1000000 cells; "
        "remove its password and its unused rows and columns, or save the sheet as CSV"
    )
    if content.startswith(b"PK"):
        try:
            unpacked = sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(content)).infolist())
        except (zipfile.BadZipFile, NotImplementedError, ValueError):
            raise unreadable from None
        if unpacked > MAX_UNPACKED:
            raise ValueError(
                f"unpacks to more than the limit of {MAX_UNPACKED // MEGABYTE} MB; save the sheet as CSV"
            )
    command = [sys.executable, "-P", str(Path(__file__).with_name("workbook_process.py"))]
    try:
        output = subprocess.run(command, input=content, capture_output=True, check=True, timeout=20).stdout
    except subprocess.SubprocessError:
        raise unreadable from None
    return [Grid(name, rows) for name, rows in json.loads(output).items()]


def read_grids(content: bytes, most_rows: int) -> list[Grid]:
    """The content decides, since makers export text under a workbook's name."""
    is_workbook = content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))
    return _workbook_grids(content) if is_workbook else [_text_grid(content, most_rows)]
