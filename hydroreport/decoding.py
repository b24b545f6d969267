"""Bytes as text, in whichever encoding an editor or a spreadsheet saved them."""

import codecs
import re

SAMPLE = 1_000_000
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WESTERN = re.compile("[\x00-\x7f\u00a0-\u00ffœŒŸšŠžŽ€‘’“”–—…•‰™]*")
_USUAL = re.compile("[éèêàâçôîûùÉ°³²µñäöüßãõáíóú€œ«»]|(?<=[a-z])’(?=[a-zéè])")


def _legacy(content: bytes) -> str:
    """The Western code page that gives the most usual letters. Other scripts cannot be told apart safely."""
    texts = [content.decode(page, errors="replace") for page in ("cp1252", "cp850", "mac_roman")]
    text = max(texts, key=lambda one: len(_USUAL.findall(one[:SAMPLE])))
    is_broken_utf8 = len(re.findall(rb"[\xc2\xc3][\xa0-\xbf]", content[:SAMPLE])) > 1
    if is_broken_utf8 or not _WESTERN.fullmatch(text) or re.search("[\u00a1-\u00ff]{4}", text):
        raise UnicodeError
    return text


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
