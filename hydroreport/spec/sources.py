"""The one place where users' files are read, bounded and decoded."""

import codecs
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


_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WESTERN = re.compile("[\x00-\x7f\u00a0-\u00ffœŒŸ€‘’“”–—…•‰™]*")
_USUAL = re.compile("[éèêàâçôîûùÉ°³²µñäöüßãõáíóú€œ«»]|(?<=[a-z])’(?=[a-zéè])")


def _legacy(content: bytes) -> str:
    """A Western code page where the text looks Western, since detection is unsure on a few accents."""
    if len(re.findall(rb"[\xc2\xc3][\xa0-\xbf]", content[:MEGABYTE])) > 1:
        raise UnicodeError  # UTF-8 with a stray byte
    texts = [content.decode(page, errors="replace") for page in ("cp1252", "cp850", "mac_roman")]
    text = max(texts, key=lambda one: len(_USUAL.findall(one[:MEGABYTE])))
    if _WESTERN.fullmatch(text) and not re.search("[\u00c0-\u00ff]{4}", text):
        return text
    from charset_normalizer import from_bytes

    pages = ["cp1252", "cp850", "mac_roman", "cp1250", "cp1251", "cp1253", "cp1256", "cp932", "gb18030"]
    if best := from_bytes(content[:MEGABYTE], cp_isolation=pages).best():
        return content.decode(best.encoding)
    raise UnicodeError


def decode(content: bytes) -> str:
    """Text with Unix line ends."""
    encoding = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    head = content[:400]
    if not encoding and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        try:
            text = content.decode(encoding or "utf-8")
        except UnicodeDecodeError:
            if encoding:
                raise
            text = _legacy(content)
    except UnicodeError:
        raise ValueError("is in an encoding that cannot be recognised; save it as UTF-8") from None
    if "\0" in text:
        raise ValueError("is not text; save it as UTF-8 text")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
