"""hydroreport init"""

from pathlib import Path
from typing import Annotated

import typer

from hydroreport.cli.schema import schema_text
from hydroreport.files import TEMPLATES, write_new

SCHEMA = "hydroreport.schema.json"


def init(file: Annotated[Path, typer.Argument(help="Where to write it.")] = Path("station.yaml")) -> None:
    """Write a commented starter spec, and the schema that editors read. Never overwrites."""
    write_new(file, (TEMPLATES / "starter.yaml").read_bytes())
    if not file.with_name(SCHEMA).exists():
        write_new(file.with_name(SCHEMA), schema_text().encode())
    print(f"Wrote {file}. Edit it, then run:\n  hydroreport check {file}\n  hydroreport build {file}")
