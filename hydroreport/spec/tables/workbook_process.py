"""Reads a workbook from standard input and prints its sheets as JSON.

It runs as its own process, because one far-off cell makes the reader allocate the whole sheet, and a
failed allocation aborts.
"""

import io
import json
import sys
from contextlib import suppress

from python_calamine import CalamineWorkbook, SheetTypeEnum

MEMORY = 220 * 1024 * 1024
MAX_CELLS = 1_000_000


def _text(cell: object) -> str:
    if not isinstance(cell, float):
        return str(cell)
    text = f"{cell:.15g}"
    # The exponent keeps 2.525 from being taken for a typed number with grouped thousands.
    return f"{text}e0" if text[-4:-3] == "." and "e" not in text else text


def main() -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # macOS does not allow it
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets, cells = {}, 0
    for entry in book.sheets_metadata:
        if entry.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(entry.name)
            rows, columns = sheet.end or (0, 0)
            cells += (rows + 1) * (columns + 1)
            if cells > MAX_CELLS:
                sys.exit(1)
            sheets[entry.name] = [list(map(_text, row)) for row in sheet.to_python(skip_empty_area=False)]
    sys.stdout.write(json.dumps(sheets))


if __name__ == "__main__":
    main()
