"""hydroreport schema"""

import json
import sys


def schema_text() -> str:
    from hydroreport.spec.blocks.definition import json_schema

    return json.dumps(json_schema(), indent=1, ensure_ascii=False) + "\n"


def schema() -> None:
    """Print the spec's JSON Schema, for editors."""
    sys.stdout.write(schema_text())
