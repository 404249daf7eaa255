"""From the bytes of a text file to UTF-8 with plain line ends."""

import codecs
import re

from unitroots.errors import InputError
from unitroots.reading.dating.seasons import is_date_or_season
from unitroots.reading.languages import translation

# Digits are the same in all of these, so the choice matters only for names and for dates in words.
CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1257", "cp932", "gbk", "cp949",
              "cp950", "mac_roman", "cp850")  # fmt: skip
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
STEP = 2**22


def as_utf8(content: bytes, names: list[str], encoding: str | None) -> tuple[bytes, list[str]]:
    """With a note on a code page, which the `names` that the user expects in the file may tell."""
    encoding, notes = encoding or _marked(content), []
    try:
        content = _recoded(content, encoding or "utf-8", "strict")
    except UnicodeError as error:
        if encoding:
            raise InputError(
                f"the text is not in the encoding {encoding} ({error}); set `encoding` to another"
            ) from None
        page = _code_page(content, names)
        content, notes = _recoded(content, page, "replace"), [f"The encoding is taken as {page}."]
    except LookupError:
        raise InputError(
            f"`encoding` {encoding!r} is not known; give a name such as utf-8 or cp1252"
        ) from None
    for old, new in ((b"\r\r\n", b"\n"), (b"\r\n", b"\n"), (b"\r", b"\n"), (codecs.BOM_UTF8, b"")):
        content = content.replace(old, new)
    start = content[:4096].rstrip(b"\x1a")
    if len(re.findall(rb"[\x01-\x08\x0e-\x1f]", start)) > len(start) / 50:
        raise InputError(
            "its format is not recognised; save it as CSV from the program that made it"
        )
    return content.replace(b"\x00", b"").rstrip(b"\x1a"), notes


def _marked(content: bytes) -> str | None:
    start = content[:400]
    marked = next((name for mark, name in MARKS if start.startswith(mark)), None)
    if marked is None and start.count(0) > len(start) / 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return marked


def _recoded(content: bytes, encoding: str, errors: str) -> bytes:
    """In steps, because one wide character would make the whole text four times as large."""
    b" ".decode(encoding, "replace")  # refuses codecs that are not for text
    if encoding == "utf-8" and content.isascii():
        return content
    steps = (content[start : start + STEP] for start in range(0, len(content), STEP))
    return b"".join(text.encode() for text in codecs.iterdecode(steps, encoding, errors))


def _code_page(content: bytes, names: list[str]) -> str:
    """The one under which the names are found, or else the most dates."""
    wanted = [name.casefold() for name in names if not name.isascii()][:20]

    def merit(page: str) -> tuple[int, int]:
        text = content[: STEP if wanted else 2**16].decode(page, "replace")
        cells = [c.strip('" ') for c in re.split(r"[,;\t\r\n]", text[: 2**16]) if not c.isascii()]
        found = translation(cells[:100], is_date_or_season)
        dates = sum(map(is_date_or_season, map(found[0], cells[:100]) if found else cells[:100]))
        return sum(name in text.casefold() for name in wanted), dates

    return max((_guessed(content[: 2**16]), *CODE_PAGES), key=merit)


def _guessed(start: bytes) -> str:
    """charset-normalizer tells other scripts apart, but takes a few Western accents for them."""
    in_words = sum(map(len, re.findall(rb"[\x80-\xff]{3,}", start)))
    if in_words <= len(re.findall(rb"[\x80-\xff]", start)) / 3:
        return CODE_PAGES[0]
    from charset_normalizer import from_bytes

    worded = b"\n".join(line for line in start.splitlines()[:-1] if not line.isascii())
    best = from_bytes(worded, cp_isolation=list(CODE_PAGES[:10])).best()
    return best.encoding if best else CODE_PAGES[0]
