"""What one cell can be: a name, a number, a date or a mark for a missing value."""

import re
import unicodedata

from unitroots.reading.dating.dates import looks_like_date
from unitroots.reading.numbers import is_missing, readings

Cell = str | float

# A spreadsheet's error, or a number with a flag such as 12.5p: it stands where a number belongs.
BROKEN_NUMBER = re.compile(
    r"#N/?[AV]|#[A-Z/0]+[!?]|#{3,20}"
    r"|[-+]?\d[\d.,]* ?([A-Za-z*#†]{1,2}|[(\[][A-Za-z]{1,2}[)\]]|[⁰¹²³⁴-⁹]+[)⁾]?)"
)


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def one_line(cell: Cell) -> str:
    return " ".join(text_of(cell).split())


def without_point(text: str) -> str:
    """A program that knows only floats writes the year 2010 as 2010.0."""
    return text[:-2] if text.endswith((".0", ",0")) and text[:-2].isdecimal() else text


def is_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(readings(cell))


def stands_for_number(cell: Cell) -> bool:
    return is_number(cell) or bool(BROKEN_NUMBER.fullmatch(text_of(cell)))


def is_value(cell: Cell) -> bool:
    return is_number(cell) or is_missing(text_of(cell)) or looks_like_date(text_of(cell))


def plain_name(cell: Cell) -> str:
    """Case, spacing and the way accents are composed make no difference."""
    text = unicodedata.normalize("NFKC", text_of(cell)).replace("_", " ")
    return " ".join(text.casefold().split()).lstrip("# ")


def code_name(cell: Cell) -> str:
    """SDMX files may follow a code with its label, as in `DE: Germany`."""
    return plain_name(text_of(cell).partition(":")[0])


def matches(name: str, cells: list[Cell]) -> list[int]:
    """The positions of the cells that are `name`, by the strictest comparison that finds any."""
    for form, wanted in (
        (one_line, one_line(name)),
        (plain_name, plain_name(name)),
        (code_name, plain_name(name)),
    ):
        if found := [i for i, cell in enumerate(cells) if form(cell) == wanted]:
            return found
    return []
