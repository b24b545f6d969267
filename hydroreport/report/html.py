"""The report as one HTML file that needs no other."""

import re
from collections.abc import Callable

from hydroreport.report.document import Document, data_address
from hydroreport.report.style import font_files


def html_bytes(document: Document, picture: Callable[[str], str]) -> bytes:
    """Figures go inline, where their text can use the page's font. Browsers have their own fallback fonts."""
    fonts = font_files()

    def font(found: re.Match[str]) -> str:
        address = data_address(fonts[found[1]].read_bytes(), "font/ttf")
        return 'local("DejaVu Sans")' if found[1] == "fallback" else f'url("{address}")'

    def figure(found: re.Match[str]) -> str:
        return re.sub(r'^<svg[^>]*? (viewBox="[^"]*")[^>]*>', r"<svg \1>", picture(found[1]))

    # Escaping leaves no quotation mark in users' text, so only the templates' own addresses match.
    text = re.sub(r'url\("font:(\w+)"\)', font, document.html)
    return re.sub(r'<img src="(figure:\d+)"[^>]*>', figure, text).encode()
