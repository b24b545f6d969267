"""What the PDF carries, so that a report can be rebuilt from itself."""

import io
import os
import zipfile
from contextlib import suppress
from pathlib import Path

from hydroreport.results.top import Results


def _sources(results: Results) -> dict[str, bytes]:
    """The files by name. Readers save attachments in one folder, so a tree of them also comes as a zip."""
    contents = {Path(os.path.normpath(path)): content for path, content in results.origin.contents.items()}
    spec = next(iter(contents))
    files = {path.name: content for path, content in reversed(contents.items())}
    if any(path.parent != spec.parent for path in contents):
        stream = io.BytesIO()
        with suppress(ValueError):  # files on two drives have no common folder
            root = os.path.commonpath([path.parent for path in contents])
            with zipfile.ZipFile(stream, "w") as archive:
                for path, content in contents.items():
                    archive.writestr(zipfile.ZipInfo(path.relative_to(root).as_posix()), content)
            files["sources.zip"] = stream.getvalue()
    return files


def attachments(results: Results) -> list[tuple[str, bytes, str]]:
    dumped = results.model_dump_json(context={"folder": results.origin.path.parent}).encode()
    sources = [(name, content, "Source") for name, content in sorted(_sources(results).items())]
    return [*sources, ("results.json", dumped, "Data")]
