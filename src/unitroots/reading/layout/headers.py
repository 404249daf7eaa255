"""Which of the rows above a table names its columns."""

from unitroots.reading.cells import is_number, is_value, plain_name, text_of
from unitroots.reading.grids import Row
from unitroots.reading.layout.row_kinds import Profile, is_comment
from unitroots.reading.vocabulary import DATE_NAMES, DESCRIBING_ROW, NAMING_ROW


def naming_row(above: list[Row], profile: Profile, width: int, delimiter: str | None) -> Row | None:
    """Rows of units, codes and dates may stand under the names, and titles above them."""
    wide = [row for row in above if len(row.cells) >= width - (width > 2)]
    wide = [r for r in wide if len(r.filled) > width / 2 or not all(map(is_number, r.filled))]
    if not wide and width == 2 and delimiter in (" ", "\t", None):
        wide = above[-1:]
    if not wide:  # a header that is too short is refused later; a title is no header
        short = [row for row in above[-1:] if len(row.filled) > 1 and _label(row) in DATE_NAMES]
        return short[0] if short else None
    if width == 1:
        return wide[-1]
    values = [i for i in profile.numeric if i < width and i != profile.key] or [profile.key]
    lines = {row.line for row in above}

    def merit(row: Row) -> tuple[float, ...]:
        """In order of weight. Of rows that are otherwise equal, the lowest wins."""
        texts = [text_of(row[i]) for i in values]
        names = [text for text in texts if text and not is_value(text)]
        naming = _label(row) in NAMING_ROW or plain_name(row[profile.key]) in NAMING_ROW
        describing = bool(DESCRIBING_ROW.match(_label(row))) and not profile.textual
        complete = len(names if not naming else [t for t in texts if t]) >= max(len(values) / 2, 1)
        nearby = wide[-1].line - row.line < 40
        comment = is_comment(row) and row is not wide[-1]
        filled = sum(cell != "" for i, cell in enumerate(row.cells[:width]) if i != profile.key)
        prose = len(row.cells) > max(width, len(wide[-1].cells)) + 1
        attached = lines.issuperset(range(row.line, min(wide[-1].line, row.line + 40)))
        return (
            nearby and not comment and not prose,
            complete and naming,
            complete and not describing,
            complete,
            attached,
            len(set(names)) == len(values),
            filled,
            row[profile.key] != "",
            row.line,
        )

    best = max(reversed(wide), key=merit)
    unnamed_rows = len(best.cells) == width - 1
    return best if unnamed_rows or any(best[i] != "" for i in range(1, width)) else None


def _label(row: Row) -> str:
    return plain_name(row[0]).rstrip(":")


def column_names(
    header: Row | None, width: int, delimiter: str | None, profile: Profile
) -> list[str]:
    """Columns without a header are named by their positions."""
    positions = [str(number) for number in range(1, width + 1)]
    names = [text_of(cell) for cell in header.cells] if header else []
    comment = bool(names) and (names[0].startswith("#") or names[0] == "%")
    if delimiter == " " and comment:
        names = [name.rstrip(",") for name in names if name not in ("#", "%")]
    if not names:
        return positions
    if delimiter in (" ", "\t") and len(names) == width - 1 and not comment:
        dates_first = plain_name(names[0]) in DATE_NAMES and profile.dated and not profile.key
        if not dates_first or 1 not in profile.numeric or width == 2:
            return ["", *names]  # R writes no name above its row names
    # Names with spaces in them cannot be told apart, and must not land on the wrong columns.
    if delimiter == " " and len(names) != width:
        return positions
    return names + [""] * (width - len(names)) * (delimiter is None)
