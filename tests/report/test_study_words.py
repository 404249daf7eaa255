import re

import pytest

from tests.support import ROOT
from unitroots.files import read_csv
from unitroots.report.study_words import SECTIONS, process_in_words


@pytest.mark.parametrize("study", ["verdict_study", *SECTIONS])
def test_processes_keep_distinct_names_in_the_fields_words(study):
    """The page's rows are found by these names, so two that became one would hide a row."""
    names = {row["process"] for row in read_csv(ROOT / f"docs/measured/{study}.csv")}
    shown = set(map(process_in_words, names))
    assert len(shown) == len(names) > 1
    assert not re.findall(r"(?<!random )walk|spik|jump|random random", " ".join(shown))
