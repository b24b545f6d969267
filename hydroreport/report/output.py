"""Writes a report in the format that its file's suffix names."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from hydroreport.errors import UsageError
from hydroreport.files import write_atomically
from hydroreport.report.document import Document, compose
from hydroreport.results.changes import Changes
from hydroreport.results.top import Results
from hydroreport.wording.voice import LANGUAGES, Voice

FORMATS = ("pdf", "html", "xlsx")
Pictures = Callable[[Document], Callable[[str], str]]


def paint_here(document: Document) -> Callable[[str], str]:
    from hydroreport.report.charts.painter import paint

    def picture(address: str) -> str:
        image = document.images[address]
        return image if isinstance(image, str) else paint(image)

    return picture


@dataclass(frozen=True)
class Options:
    language: str | None = None
    units: str | None = None
    templates: Path | None = None
    changes: Changes | None = None
    pictures: Pictures = paint_here


def voice_of(results: Results, language: str | None = None, units: str | None = None) -> Voice:
    if language not in (None, *LANGUAGES) or units not in (None, "metric", "us"):
        raise UsageError(f"the language is one of {', '.join(LANGUAGES)}, and the units are metric or us")
    return Voice(language or results.report.language, units or results.report.units, results.report.flow_unit)


def write_report(results: Results, path: Path, options: Options) -> None:
    kind, voice = path.suffix.lower().lstrip("."), voice_of(results, options.language, options.units)
    if kind not in FORMATS:
        raise UsageError(f"{path} names no known format; end it in .pdf, .html or .xlsx")
    if options.templates and not options.templates.is_dir():
        raise UsageError(f"{options.templates} is not a folder of templates")
    if kind == "xlsx":
        from hydroreport.report.workbook import workbook_bytes

        content = workbook_bytes(results, voice)
    else:
        from hydroreport.report.html import html_bytes
        from hydroreport.report.pdf import pdf_bytes

        document = compose(results, voice, options.templates, options.changes)
        picture = options.pictures(document)
        content = pdf_bytes(results, document, picture) if kind == "pdf" else html_bytes(document, picture)
    inputs = [*results.origin.contents, *(options.templates.rglob("*") if options.templates else ())]
    write_atomically(path, content, inputs)
