"""The one place where users' files are read and bounded."""

import os
import re
import stat
from pathlib import Path

MEGABYTE = 1024 * 1024


class Sources:
    """Reads a spec's files and keeps their bytes, for the report's hash and attachments."""

    def __init__(self) -> None:
        self.files: dict[Path, bytes] = {}

    def fetch(self, path: Path, most: int) -> bytes:
        # A device or a pipe could block, or never end.
        if not stat.S_ISREG(path.stat().st_mode):
            raise ValueError("is not an ordinary file; name a file")
        if path.stat().st_size >= most:
            raise _too_large(most - 1)
        with path.open("rb") as stream:
            return stream.read(most)

    def read(self, path: Path, limit: int) -> bytes:
        if path not in self.files:
            try:
                self.files[path] = self.fetch(path, limit + 1)
            except OSError as error:
                raise ValueError(f"cannot be read ({error.strerror}); check its path") from None
        if len(self.files[path]) > limit:
            raise _too_large(limit)
        return self.files[path]


def _too_large(limit: int) -> ValueError:
    return ValueError(f"is larger than the limit of {limit // MEGABYTE} MB; split it or name another file")


def resolve(reference: str, holder: str, suffixes: tuple[str, ...]) -> Path:
    """The file that `reference` names, from the folder of the file that holds it."""
    written = reference.replace("\\", "/")
    if written.startswith("//") or re.match(r"\w{2,}://", written):
        raise ValueError("is a network address, and nothing is fetched; copy the file beside the spec")
    if "\0" in written or Path(written).suffix.lower() not in suffixes:
        raise ValueError(f"is not a kind of file read here; name a {', '.join(suffixes)} file")
    return Path(os.path.normpath(Path(holder).parent / written))


def is_in_project(file: Path, holder: str) -> bool:
    """The project is the git repository of the file that holds the reference, or else that file's folder."""
    folder = Path(holder).resolve().parent
    root = next((one for one in (folder, *folder.parents) if (one / ".git").exists()), folder)
    return file.resolve().is_relative_to(root)
