"""The report as PDF/A-3, with its inputs and results attached."""

import contextlib
import hashlib
import io
import logging
import os
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from datetime import datetime
from pathlib import Path
from types import ModuleType
from typing import Any

from hydroreport.errors import ToolError
from hydroreport.report.document import Document
from hydroreport.report.style import font_files
from hydroreport.results.top import Results

NO_PANGO = """writing a PDF needs the Pango library, which was not found. Install it:
  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora:         sudo dnf install pango
  macOS:          brew install pango
  Windows:        install MSYS2, then in its shell: pacman -S mingw-w64-x86_64-pango
Checking, and --format html or xlsx, work without it."""


class MissingGlyphWarning(UserWarning):
    """No font on this machine has a character of the report."""


def load_weasyprint() -> ModuleType:
    try:
        # WeasyPrint prints its own advice, on standard output, when a library is missing.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError:
        raise ToolError(NO_PANGO) from None
    return weasyprint  # type: ignore[no-any-return]


@contextlib.contextmanager
def _reproducible_and_strict() -> Iterator[None]:
    """Font subsets carry the time unless it is fixed, and WeasyPrint reports a broken image only in its log."""
    records: list[logging.LogRecord] = []
    handler = logging.Handler(logging.WARNING)
    handler.emit = records.append  # type: ignore[assignment, method-assign]
    logger, before = logging.getLogger("weasyprint"), os.environ.get("SOURCE_DATE_EPOCH")
    logger.addHandler(handler)
    os.environ["SOURCE_DATE_EPOCH"] = "946684800"
    try:
        yield
    finally:
        logger.removeHandler(handler)
        del os.environ["SOURCE_DATE_EPOCH"]
        os.environ.update({"SOURCE_DATE_EPOCH": before} if before is not None else {})
    if errors := [record.getMessage() for record in records if record.levelno >= logging.ERROR]:
        raise ToolError(f"the PDF could not be drawn whole: {errors[0][:300]}")
    if missing := sorted(
        {
            code
            for record in records
            if ".notdef" in record.getMessage()
            for code in re.findall(r"U\+\w+", record.getMessage())
        }
    ):
        message = f"no font on this machine has {', '.join(missing[:5])}, which print as boxes; install one, such as Noto"
        warnings.warn(message, MissingGlyphWarning, stacklevel=2)


def _sources(results: Results) -> dict[str, bytes]:
    """The files by name. Readers save attachments in one folder, so a tree of them also comes as a zip."""
    contents = {Path(os.path.normpath(path)): content for path, content in results.origin.contents.items()}
    spec = next(iter(contents))
    files = {path.name: content for path, content in reversed(contents.items())}
    if any(path.parent != spec.parent for path in contents):
        stream = io.BytesIO()
        with (
            contextlib.suppress(ValueError),
            zipfile.ZipFile(stream, "w") as archive,
        ):  # files on two drives have no common folder
            root = os.path.commonpath([path.parent for path in contents])
            for path, content in contents.items():
                archive.writestr(zipfile.ZipInfo(path.relative_to(root).as_posix()), content)
        files["sources.zip"] = stream.getvalue()
    return files


def _attachments(weasyprint: ModuleType, results: Results) -> list[Any]:
    day = results.project.date
    moment = datetime(day.year, day.month, day.day) if day else datetime(2000, 1, 1)
    dumped = results.model_dump_json(context={"folder": results.origin.path.parent}).encode()
    files = [(name, content, "Source") for name, content in sorted(_sources(results).items())]
    return [
        weasyprint.Attachment(
            file_obj=io.BytesIO(content),
            name=name,
            created=moment,
            modified=moment,
            relationship=relationship,
            url_fetcher=lambda url: None,
        )
        for name, content, relationship in (*files, ("results.json", dumped, "Data"))
    ]


def pdf_bytes(results: Results, document: Document, picture: Callable[[str], str]) -> bytes:
    """`picture` gives the SVG at a figure's address."""
    weasyprint, fonts = load_weasyprint(), font_files()
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class OwnFilesOnly(URLFetcher):  # type: ignore[misc]
        """The report's figures and fonts, and inline data: never a file or the network."""

        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in document.images:
                return URLFetcherResponse(url, picture(url), {"Content-Type": "image/svg+xml"})
            if url.startswith("font:"):
                return URLFetcherResponse(url, fonts[url.removeprefix("font:")].read_bytes())
            return super().fetch(url, headers)

    with _reproducible_and_strict():
        page = weasyprint.HTML(string=document.html, url_fetcher=OwnFilesOnly(allowed_protocols=["data"]))
        identifier = hashlib.sha256(document.html.encode()).hexdigest()[:32].encode()
        content: bytes = page.write_pdf(
            pdf_variant="pdf/a-3b", pdf_identifier=identifier, attachments=_attachments(weasyprint, results)
        )
    return content
