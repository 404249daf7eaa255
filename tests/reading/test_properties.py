"""Seeded random files: the shape does not matter, and damage gives an error, never a crash."""

import random

import pandas as pd
import pytest

from tests.reading.files import many
from tests.reading.layouts import LAYOUTS
from unitroots.errors import InputError
from unitroots.reading.contents import contents
from unitroots.reading.series import Selection


def random_frame(draw):
    frequency, length = draw.choice("YQM"), draw.randint(12, 40)
    dates = pd.period_range(f"{draw.randint(1900, 2010)}-07", periods=length, freq=frequency)
    level = draw.choice([0, 100, 2000, 1e6])
    columns = {
        name: [round(level + draw.gauss(0, 9), 2) for _ in dates]
        for name in draw.sample(["AA", "NA", "Côte d'Or", "b, c", "x y", "M2"], draw.randint(2, 4))
    }
    return pd.DataFrame(columns, dates.astype(str)).rename_axis(index="date", columns="geo")


@pytest.mark.parametrize("seed", range(25))
def test_the_shape_and_the_order_of_a_table_do_not_matter(file, seed):
    draw = random.Random(seed)
    frame = random_frame(draw)
    style = draw.choice([{}, {"sep": "\t"}, {"sep": ";", "decimal": ","}, {"quoting": 1}])
    title = draw.choice(["", "Table 2\n\n", "# Made in 2020\n"])
    long = frame.stack().rename("value").sample(frac=1, random_state=seed)
    expected = {name: (frame[name].tolist(), frame.index.tolist()) for name in frame}
    for table, options in (
        (frame[:: draw.choice([1, -1])], "--all-columns"),
        (frame[:: draw.choice([1, -1])].T, "--by geo"),
        (long.swaplevel() if seed % 2 else long, "--by geo"),
    ):
        found = many(file(title + table.to_csv(**style)), options)
        assert {f.name: f.error or (f.series.values, f.series.dates) for f in found} == expected


def damaged(content, draw):
    lines = content.splitlines()
    for _ in range(draw.randint(1, 4)):
        at, line = draw.randrange(len(lines)), draw.choice(lines)
        cut = draw.randint(0, len(line))
        junk = draw.choice([b'"', b",", b"\t", b" ", b"-", b"9999", b"\xff", b"#", b"Q5", b"\n"])
        lines[at : at + draw.choice([0, 1, 1, 30])] = [
            draw.choice([line[:cut], line[cut:], line[:cut] + junk + line[cut:]])
        ]
    return b"\n".join(lines)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_damage_gives_series_or_errors_of_one_line(file, layout):
    content = LAYOUTS[layout][0]
    path = file(
        damaged(content if isinstance(content, bytes) else content.encode(), random.Random(layout))
    )
    try:
        listed = contents(path, Selection(), 5)[0]
    except InputError as error:
        assert str(error).startswith(f"{path}: ") and "\n" not in str(error)
    else:
        assert all(each.series or each.remark for each in listed)
        assert not any("\n" in each.remark for each in listed)
