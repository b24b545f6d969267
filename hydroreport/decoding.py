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
    """The Western code page that gives the most usual letters, since detection is unsure on a few accents."""
    if len(re.findall(rb"[\xc2\xc3][\xa0-\xbf][\x00-\x7f]", content[:SAMPLE])) > 1:
        raise UnicodeError  # UTF-8 with a stray byte
    texts = [content.decode(page, errors="replace") for page in ("cp1252", "cp850", "mac_roman")]
    text = max(texts, key=lambda one: len(_USUAL.findall(one[:SAMPLE])))
    if _WESTERN.fullmatch(text) and not re.search("[\u00a1-\u00ff]{4}", text):
        return text
    from charset_normalizer import from_bytes

    pages = ["cp1250", "cp1251", "cp1252", "cp1253", "cp1256", "cp932", "cp949", "gb18030"]
    if best := from_bytes(content[:SAMPLE], cp_isolation=pages).best():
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
