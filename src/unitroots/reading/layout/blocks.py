"""Which runs of data rows belong to the same table."""

from dataclasses import dataclass, field
from itertools import pairwise, takewhile

import numpy as np

from unitroots.reading.columns import Ints, combined
from unitroots.reading.dating.dates import parse_period
from unitroots.reading.grids import Grid, Row
from unitroots.reading.layout.row_kinds import Profile, is_comment
from unitroots.reading.layout.runs import SHORTEST_RUN, rows_between


@dataclass
class Block:
    """Runs of data rows with notes between them; `above` is the header and what precedes it."""

    above: list[Row]
    runs: list[Ints]
    between: list[Row] = field(default_factory=list)


def blocks_of(grid: Grid, runs: list[Ints], profile: Profile) -> list[Block]:
    blocks = [Block(rows_between(grid, -1, runs[0][0]), [runs[0]])]
    identity = _identities(grid, profile) if len(runs) > 1 else np.zeros(0, int)
    seen: set[int] = set()
    for previous, run in pairwise(runs):
        between = rows_between(grid, previous[-1], run[0])
        seen |= set(np.unique(identity[previous]).tolist()) - {-1}
        again = len(seen & set(np.unique(identity[run]).tolist()))
        restarts = again > 1 or (again == 1 and identity[run[0]] != identity[previous[-1]])
        if _starts_table(grid, blocks[-1], run, between, profile, restarts):
            # Summaries stand directly under their table.
            summaries = list(takewhile(profile.is_summary, between))
            blocks[-1].between += summaries
            blocks.append(Block(between[len(summaries) :], [run]))
            seen = set()
        elif profile.dated and not any(map(profile.is_stray, between)):
            blocks[-1].runs.append(run)
            blocks[-1].between += between
        else:
            rows = np.arange(previous[-1] + 1, run[-1] + 1)
            blocks[-1].runs.append(rows[grid.filled[rows] & ~grid.comments[rows]])
    return blocks


def _identities(grid: Grid, profile: Profile) -> Ints:
    """Equal for rows with the same date and labels; -1 for a month without its year."""
    labels = [i for i in profile.textual if not grid.columns[i].blank()[grid.filled].mean() > 0.5]
    columns = [grid.columns[i] for i in {*range(profile.key + 1), *labels}]
    identity = combined([column.codes for column in columns])
    if not profile.seasonal:
        return identity
    with_year = np.logical_or.reduce([column.matching("[12][0-9]{3}") for column in columns])
    return np.where(with_year, identity, -1)


def _starts_table(
    grid: Grid, block: Block, run: Ints, between: list[Row], profile: Profile, restarts: bool
) -> bool:
    """A header that is only repeated, as on each page of a printout, starts no table."""
    headers = [row for row in between if profile.is_header(row) and not is_comment(row)]
    known = [row.filled for row in block.above]
    renamed = any(row.filled not in known for row in headers)
    if not profile.dated:
        apart = not grid.filled[block.runs[-1][-1] + 1 : run[0]].all()
        return apart and profile.width > 1 and bool(headers) and (renamed or len(between) > 1)
    if all(map(profile.is_summary, between)):
        return False
    keys = grid.columns[profile.key].texts(np.array([block.runs[-1][-1], run[0]]))
    lengths = {period[1] for key in keys if (period := parse_period(key))}
    return restarts or (renamed and len(run) >= SHORTEST_RUN) or bool(headers and len(lengths) > 1)
