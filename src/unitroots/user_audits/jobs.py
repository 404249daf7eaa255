"""One audit: read the typed table, recover its recipe, and judge every number and finding.

A mistake costs its row, or at worst its own audit, which then records the error.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from unitroots.audit.findings import reading, survives
from unitroots.audit.published import Table
from unitroots.defaults import LEVEL, VERDICT_DRAWS
from unitroots.errors import InputError
from unitroots.files import write_csv, write_json
from unitroots.recipes.conventions import TESTS, Method, Preparation
from unitroots.recipes.table_search import Ask, Recovery, recover
from unitroots.recipes.wording import conventions, preparation_in_words
from unitroots.user_audits.cells import (
    COLUMNS,
    NAMES,
    Number,
    comparison,
    inference,
    papers_decision,
)
from unitroots.user_audits.samples import Sample, Samples
from unitroots.user_audits.significance import Significance
from unitroots.user_audits.typed_table import TypedRow, read_typed
from unitroots.verdict.decision import Verdict, judge
from unitroots.verdict.words.terms import Subject

FORMAT, MOST_REPLICATIONS, TABLE = 1, 10_000, "table"
STAR_LEVELS = (10, 5, 1)
Entry = Mapping[str, Any]


def run(
    audit: Entry,
    series: Mapping[str, Entry],
    replications: int,
    seed: int,
    cells_file: str,
    summary_file: str,
) -> None:
    try:
        cells, summary = _audited(
            audit, Samples(series), min(replications, MOST_REPLICATIONS), seed
        )
    except (InputError, OSError) as error:
        cells, summary = [], {"error": f"{audit['table']}: {error}"}
    write_csv(cells_file, COLUMNS, (dict.fromkeys(COLUMNS) | cell for cell in cells))
    write_json(summary_file, {"format": FORMAT} | summary)


def _audited(
    audit: Entry, samples: Samples, replications: int, seed: int
) -> tuple[list[dict[str, Any]], dict[str, Any]]:
    typed = read_typed(Path(audit["table"]))
    asked: dict[Ask, tuple[TypedRow, Sample]] = {}
    for row in typed.rows:
        try:
            sample = samples.of(row)
            asked[Ask(sample.bench, row.test, row.printed, sample.left_to_do(row.stated))] = (
                row,
                sample,
            )
        except InputError as error:
            typed.mistakes[row.line] = str(error)
    mistakes = [f"line {line}: {why}" for line, why in sorted(typed.mistakes.items())]
    if not asked:
        raise InputError("; ".join(mistakes[:5]) or "it has no rows under its header")

    recoveries = recover(list(asked))
    numbers = [Number(*asked[ask], ask, each) for each in recoveries for ask in each.asks]
    numbers.sort(key=lambda number: number.row.line)
    significance = Significance([n.null for n in numbers if n.null], replications, seed)
    levels = audit.get("stars", STAR_LEVELS if any(n.row.printed.stars for n in numbers) else ())
    table, places = Table(audit["id"], TABLE, "", ""), list(_places(numbers))
    cells = [
        comparison(number, place, table) | inference(number, significance, levels)
        for number, place in zip(numbers, places, strict=True)
    ]
    findings = _findings(
        numbers, places, significance, levels, min(replications, VERDICT_DRAWS), seed
    )
    return cells, {
        "mistakes": [f"{audit['table']}: {mistake}" for mistake in mistakes],
        "notes": typed.notes,
        "star_levels": list(levels),
        "replications": replications,
        "seed": seed,
        "recipes": list(map(_recipe, recoveries)),
        "findings": list(findings),
    }


def _places(numbers: Sequence[Number]) -> Iterator[tuple[str, str, str, str]]:
    """A row for each series and a column for each test, with whatever else tells numbers apart."""

    def details(n: Number) -> dict[str, str]:
        s = n.row.stated
        return {
            "sample": n.sample.span,
            "difference": ["levels", "differences", "second differences"][s.difference or 0],
            "transform": "logs" if s.log else "no logs",
            "trend": f"trend {s.trend or 'unstated'}",
            "c": "c unstated" if s.c is None else f"c = {s.c:g}",
            "lags": f"lags {'unstated' if s.lags is None else s.lags}",
        }

    def distinct(keys: list[str], among: Sequence[Number]) -> int:
        return len(
            {(n.row.panel, n.sample.id, n.column, *(details(n)[k] for k in keys)) for n in among}
        )

    used: dict[str, list[str]] = {}
    for column in dict.fromkeys(n.column for n in numbers):
        own, used[column] = [n for n in numbers if n.column == column], []
        for key in details(own[0]):
            if distinct([*used[column], key], own) > distinct(used[column], own):
                used[column].append(key)
    seen, by_sample = Counter[tuple[str, ...]](), any("sample" in keys for keys in used.values())
    for n in numbers:
        label = n.sample.label + f", {n.sample.span}" * by_sample
        column = ", ".join([n.column, *(details(n)[k] for k in used[n.column] if k != "sample")])
        seen[n.row.panel, label, column] += 1
        again = seen[n.row.panel, label, column] > 1
        yield TABLE, n.row.panel, label + f" (line {n.row.line})" * again, column


def _recipe(recovery: Recovery) -> dict[str, Any]:
    """A convention that every row states is the paper's, and is left out of the words."""
    recipe, asks = recovery.recipe, recovery.asks
    stated = {
        key
        for key, _ in asdict(asks[0].stated).items()
        if all(getattr(a.stated, key) is not None for a in asks)
    }
    covered = {"trend"} & stated | ({"lags", "bandwidth"} if "lags" in stated else set())
    words = preparation_in_words(recipe.preparation)
    for test in dict.fromkeys(ask.test for ask in asks):
        own = conventions(test, recipe.method, None, None)
        words += [text for aspect, text in own.items() if aspect not in covered]
    return {
        "tests": list(dict.fromkeys(NAMES[TESTS[ask.test][0]] for ask in asks)),
        "found": recovery.found,
        "in_words": "; ".join(dict.fromkeys(words)),
        "package": recipe.package,
        "packages": list(recovery.packages),
        "settings": asdict(recipe.method) | asdict(recipe.preparation),
        "numbers": len(asks),
        **{key: getattr(recovery, key) for key in ("fitted", "searched", "chance")},
    }


def _findings(
    numbers: Sequence[Number],
    places: Sequence[tuple[str, str, str, str]],
    significance: Significance,
    levels: Sequence[float],
    draws: int,
    seed: int,
) -> Iterator[dict[str, Any]]:
    """Each test's decision beside the robust verdict, on the same data and with the same trend.

    Without a recipe we know neither, and pass no judgement.
    """
    verdicts: dict[tuple[Sample, Preparation, str], Verdict | None] = {}
    for number, (_, panel, row, column) in zip(numbers, places, strict=True):
        if not (null := number.null) or not number.recovery.found:
            continue
        key = number.sample, number.preparation, number.method.trend
        if key not in verdicts:
            verdicts[key] = _robust(number.sample, number.preparation, number.method, draws, seed)
        v, tested = verdicts[key], "stationary" if null.stationary else "unit root"
        rejected = papers_decision(number, significance, levels)
        pvalue, replications = (
            significance.pvalue(null, number.value),
            len(significance.draws[null]),
        )
        finding = {
            "line": number.row.line,
            "panel": panel,
            "row": row,
            "column": column,
            "author": reading(tested, rejected),
            "own_recipe": reading(tested, pvalue <= LEVEL),
            "subject": f"{number.sample.id}, {number.preparation.difference}",
            "robust": v and v.verdict,
            "robust_pvalue": v and v.pvalue,
            "root": v and [v.root, *v.root_interval],
        }
        yield finding | survives(tested, rejected, v.verdict if v else None, pvalue, replications)


def _robust(
    sample: Sample, p: Preparation, method: Method, draws: int, seed: int
) -> Verdict | None:
    y, seasons = p.applied(sample.y), Subject(sample.series).seasons[p.difference + p.drop_first :]
    try:
        return judge(y, method.trend, draws, seed, seasons=seasons[: len(y)])
    except InputError:
        return None
