import pytest
import yaml

from tests.support import ROOT, Project
from unitroots.errors import InputError
from unitroots.pipeline.config import FULL, check_syntax, load


def settings(text):
    return load(yaml.safe_load(text), ROOT)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sed: 1", "sed: unknown key; did you mean `seed`?"),
        ("seed: one", "seed: 'one' is not a whole number"),
        ("seed: true", "seed: True is not"),
        ("replications: lots", "replications: 'lots' is not full, quick"),
        ("replications: [1]", "replications: [1] is not full, quick"),
        ("replications: {rate: 500}", "replications.rate: unknown key"),
        ("replications: {rates: 1000000000}", "replications.rates: 1000000000 is greater than"),
        ("pdf_figures: 1", "pdf_figures: 1 is not true or false"),
        ("sources: [hamilton]", "sources[0]: 'hamilton' is not one of"),
        ("series: {id: a}", "series: "),
        (
            "series: [{id: a, file: f, trnd: c}]",
            "series[0].trnd: unknown key; did you mean `trend`?",
        ),
        ("series: [{id: ../a, file: f}]", "series[0].id: '../a' is not a name"),
        ('series: [{id: "a\\n", file: f}]', "series[0].id: "),
        ("series: [{file: f}]", "series[0]: 'id' is required"),
        ("series: [{id: a}]", "series[0]: give either `file` or `dataset`"),
        ("series: [{id: a, file: f}, {id: A, file: f}]", "series[1].id: 'A' is used twice"),
        ("series: [{id: a, file: f, lags: 2.5}]", "series[0].lags: 2.5 is not aic, bic"),
        ("series: [{id: a, file: f, tests: [hegi]}]", "series[0].tests[0]: 'hegi'"),
        ("series: [{id: a, file: f, tests: [perron]}]", "needs `break_date`"),
        ("series: [{id: a, file: f, where: {geo: NO}}]", "unless they are in quotes"),
        ("series: [{id: a, file: f, columns: every}]", "series[0].columns: 'every'"),
        ("supplied: {gold: {file: f}}", "supplied.gold: unknown key"),
    ],
)
def test_a_fault_is_one_line_that_names_the_key(text, message):
    with pytest.raises(InputError) as caught:
        settings(text)
    assert message in str(caught.value)
    assert "\n" not in str(caught.value)


def test_pdf_figures_is_off_unless_true_or_the_word_true():
    assert not settings("{}").pdf_figures
    values = ("true", "'true'", "false", "'false'")
    assert [settings(f"pdf_figures: {v}").pdf_figures for v in values] == [True, True, False, False]


def test_defaults_and_shorthands():
    assert settings("{}").replications == FULL
    assert settings("replications: {rates: 500}").replications == FULL | {"rates": 500}
    entry = "{id: np, file: f, columns: [cpi, Real GNP], start: 1947:1, end: 1980-01-31}"
    series = settings(f"series: [{entry}]").series
    assert list(series) == ["np_cpi", "np_Real_GNP"]
    assert (series["np_cpi"]["start"], series["np_cpi"]["end"]) == ("1947:1", "1980-01-31")


def test_a_fault_stops_the_run_before_any_job(tmp_path):
    project = Project.new(tmp_path / "p", sede=1)
    assert project.run(succeeds=False).strip() == "config: sede: unknown key; did you mean `seed`?"
    assert not (project / "results").exists()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("seed: 0\nsources: ]", "line 2: "),
        ("series: []\nseed: 0\nseries: []", "line 3: `series` is given twice"),
        ("series:\n- id: a\n  id: b", "line 3: `id` is given twice"),
        ("", "expected keys"),
    ],
)
def test_bad_yaml_is_placed(tmp_path, text, message):
    (tmp_path / "c.yaml").write_text(text)
    with pytest.raises(InputError, match=message):
        check_syntax(tmp_path / "c.yaml")
