"""What the reader of workbooks would lose, written into the XML as text before it is read.

It gives errors and formulas without a value as blanks, and a footnote's superscript as a digit.
"""

import io
import re
import zipfile

from unitroots.limits import MAX_CELLS, MAX_SHEET_ROWS, MAX_WORKBOOK_CELLS
from unitroots.reading.advice import within_limit
from unitroots.reading.numbers import UNSTORED

AS_CSV = "save the sheet as CSV"
# A formula whose result is an empty text has the type "str".
WITHOUT_VALUE = re.compile(
    rb'<c (r="[A-Z]+\d+")(?![^>]*t="str")[^>]*>\s*<f\b[^>]*?(?:/>|>[^<]*</f>)'
    rb"\s*(?:<v\s*/>|<v></v>)?\s*</c>"
)
RAISED_RUN = re.compile(
    rb'(<vertAlign val="superscript" ?/>(?:(?!</r>).){0,600}?<t\b[^>]*>)([^<]+)', re.S
)
RAISED_STYLE = re.compile(
    rb'style:name="([^"]+)"[^>]*><style:text-properties[^>]*position="(?:super|[1-9])'
)
SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
FILLED = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*(?<!/)>')


def prepared(archive: zipfile.ZipFile) -> bytes | None:
    """None if nothing had to be changed. Refuses a workbook that is over a limit."""
    parts = {name: archive.read(name) for name in archive.namelist()}
    sheets = [part for name, part in parts.items() if re.search(r"worksheets/[^/]*\.xml$", name)]
    values = sum(part.count(b"</v>") + part.count(b"</is>") for part in sheets)
    within_limit(values, MAX_WORKBOOK_CELLS, "cells in a workbook", AS_CSV)
    for sheet in sheets:
        _check_extent(sheet)
    marked = {
        name: _marked(part) if name.endswith(".xml") else part for name, part in parts.items()
    }
    if marked == parts:
        return None
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as copy:
        for name, part in marked.items():
            copy.writestr(name, part)
    return content.getvalue()


def _check_extent(sheet: bytes) -> None:
    """The reader takes memory for the whole rectangle, however few of its cells are filled."""
    letters, rows = {b"A"}, 0
    for found in FILLED.finditer(sheet):
        letters.add(found[1])
        rows = max(rows, int(found[2]))
    last = max(letters, key=lambda column: (len(column), column))
    columns = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(last)))
    within_limit(rows, MAX_SHEET_ROWS, "rows in a sheet", AS_CSV)
    within_limit(rows * columns, MAX_CELLS // 5, "cells, counting the blank ones", AS_CSV)


def _marked(xml: bytes) -> bytes:
    def raised(found: re.Match[bytes]) -> bytes:
        text = found[2].decode()
        return found[1] + (text if "&" in text else text.translate(SUPERSCRIPTS)).encode()

    if b"<f" in xml:
        xml = WITHOUT_VALUE.sub(rb'<c \1 t="str"><v>' + UNSTORED.encode() + b"</v></c>", xml)
    for style in RAISED_STYLE.findall(xml):  # OpenDocument
        span = rb'(<text:span text:style-name="' + re.escape(style) + rb'">)([^<]+)'
        xml = re.sub(span, raised, xml)
    return RAISED_RUN.sub(raised, xml).replace(b' t="e"', b' t="str"')
