"""From delimited text to a grid."""

from unitroots.limits import MAX_ROWS
from unitroots.reading.advice import within_limit
from unitroots.reading.formats.delimiters import delimiter_of, line_end, split
from unitroots.reading.formats.fixed_width import aligned
from unitroots.reading.grids import Grid, grid_of

# Below this size, importing Arrow takes longer than it saves.
LARGE = 3 * 2**20
SAMPLE_BYTES, SAMPLE_LINES = 2**18, 12


def text_grid(content: bytes) -> Grid:
    """`content` is UTF-8 with plain line ends."""
    within_limit(content.count(b"\n"), MAX_ROWS, "rows")
    sample = _first_lines(content)
    if sample[0].lower().startswith("sep=") and len(sample[0]) == 5:
        delimiter, content = sample[0][4], content[len(sample[0].encode()) :]
    else:
        delimiter = delimiter_of(sample)
    if len(content) > LARGE:
        from unitroots.reading.formats.large_text import large_grid

        return large_grid(content, delimiter)
    lines = content.decode().split("\n")
    rows = split(lines, delimiter)
    return grid_of(aligned(rows, lines) if delimiter == " " else rows, delimiter)


def _first_lines(content: bytes) -> list[str]:
    lines: list[str] = []
    start = 0
    while start <= len(content) and (start < SAMPLE_BYTES or len(lines) < SAMPLE_LINES):
        stop = line_end(content, start)
        lines.append(content[start:stop].decode())
        start = stop + 1
    return lines
