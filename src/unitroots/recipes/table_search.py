"""One recipe for a whole table: many cells together are strong evidence where one is not.

There are millions of recipes, so a few rows screen them in stages, and all rows judge the best.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from unitroots.recipes import table_space as space
from unitroots.recipes.conventions import REGRESSIONS, TESTS, Method, Preparation, Stated
from unitroots.recipes.printed import Printed
from unitroots.recipes.search import reach
from unitroots.recipes.space import preparations
from unitroots.recipes.table_space import TableRecipe, method_for
from unitroots.recipes.workbench import Workbench
from unitroots.statistics.blocks.arrays import Array

SCREENING_ROWS, BEST_DATA, FINALISTS = 8, 3, 60
# A cell that fits is worth this much cost, so that an odd convention must earn its place.
WORTH = 3.0
# A recipe is recovered if it fits this share, and chance would do as well this seldom.
LEAST_SHARE, MOST_CHANCE = 0.5, 0.01
PREPARATIONS = preparations(Stated())


@dataclass(frozen=True, eq=False)
class Ask:
    """One printed number, and the series that it is said to come from."""

    bench: Workbench
    test: str
    printed: Printed
    stated: Stated

    def outcome(self, recipe: TableRecipe) -> tuple[float, int]:
        method = method_for(recipe.method, self.stated)
        return self.bench.outcome(self.test, method, self.stated.applied_to(recipe.preparation))

    def fits(self, value: Array | float) -> Array:
        """Within a unit of the last digit, which is the audit's tolerance."""
        return 1.0 * (np.abs(value - self.printed.value) <= self.printed.unit * (1 + 1e-9))


@dataclass(frozen=True)
class Recovery:
    """If no recipe is `found`, `recipe` is our default and `fitted` is what the best one fits.

    `chance` is how many recipes as plausible would fit as many invented numbers, on average.
    `packages` are all that can give the recipe's numbers, the likeliest first.
    """

    asks: Sequence[Ask]
    recipe: TableRecipe
    found: bool
    fitted: int
    searched: int
    chance: float
    packages: tuple[str, ...] = ()


def workbench(y: Array) -> Workbench:
    return Workbench(y, list(PREPARATIONS))


def recover(asks: Sequence[Ask]) -> list[Recovery]:
    """ADF and DF-GLS share a recipe unless they do better apart. Kernel tests have their own."""
    families: dict[str, list[Ask]] = {}
    for ask in asks:
        families.setdefault(TESTS[ask.test][0], []).append(ask)
    parts = [families.pop(name) for name in REGRESSIONS if name in families]
    regressions = [_recovery([ask for part in parts for ask in part])] if parts else []
    if len(parts) > 1 and _explained(regressions) < 0.8 * len(regressions[0].asks):
        regressions = max(regressions, list(map(_recovery, parts)), key=_explained)
    return regressions + list(map(_recovery, families.values()))


def _explained(recoveries: list[Recovery]) -> int:
    return sum(each.fitted for each in recoveries if each.found)


def _recovery(asks: Sequence[Ask]) -> Recovery:
    rows, tests = _screening_rows(asks), {ask.test for ask in asks}
    offered, scalings = space.packages(tests), list(space.scalings())
    plain = {p: cost for p, cost in PREPARATIONS.items() if not p.drop_first + p.drop_last}
    if not tests & {"adf_alpha", "dfgls_alpha"}:
        scalings = scalings[:1]
    screened = [
        (fits, TableRecipe(method, p, cost + plain[p], packages[0]))
        for method, (cost, packages) in offered.items()
        for p, fits in zip(
            plain, np.sum([_fitted(row, method, plain) for row in rows], axis=0), strict=True
        )
    ]
    ordinary_costs = np.array([recipe.cost for _, recipe in screened])
    exotic, searched = _exotic(rows, asks)
    screened = sorted([*screened, *exotic], key=lambda pair: pair[1].cost - WORTH * pair[0])
    finalists = [recipe.changed(part) for _, recipe in screened[:FINALISTS] for part in scalings]
    default = space.our_default(asks[0].test)
    counts = {
        r: int(sum(ask.fits(ask.outcome(r)[0]) for ask in asks)) for r in [default, *finalists]
    }
    best = min(counts, key=lambda recipe: recipe.cost - WORTH * counts[recipe])

    searched = (searched + len(ordinary_costs)) * len(scalings)
    is_ordinary = best.package or best == default
    as_plausible = int(np.sum(ordinary_costs <= best.cost)) if is_ordinary else searched
    chance = max(as_plausible, 1) * _by_chance(asks, counts[best])
    found = chance <= MOST_CHANCE and counts[best] >= LEAST_SHARE * len(asks)
    if not found:
        return Recovery(asks, default, False, counts[best], searched, chance)
    values = [ask.outcome(best)[0] for ask in asks]
    alike = (
        package
        for method, (_, packages) in offered.items()
        if best.preparation in plain and _gives(values, asks, TableRecipe(method, best.preparation))
        for package in packages
    )
    return Recovery(asks, best, True, counts[best], searched, chance, tuple(dict.fromkeys(alike)))


def _gives(values: list[float], asks: Sequence[Ask], recipe: TableRecipe) -> bool:
    pairs = zip(values, asks, strict=True)
    return all(math.isclose(value, ask.outcome(recipe)[0], rel_tol=1e-7) for value, ask in pairs)


def _screening_rows(asks: Sequence[Ask]) -> list[list[Ask]]:
    """The numbers of one regression go together. The rows are spread over the table."""
    rows: dict[tuple[Workbench, str, Stated], list[Ask]] = {}
    for ask in asks:
        rows.setdefault((ask.bench, TESTS[ask.test][0], ask.stated), []).append(ask)
    every = list(rows.values())
    order = np.random.default_rng(0).permutation(len(every))
    return [every[i] for i in order[:SCREENING_ROWS]]


def _fitted(row: list[Ask], method: Method, wanted: Iterable[Preparation]) -> Array:
    """How many of the row's numbers fit, for each preparation, with the best scaling for each."""
    bench, stated = row[0].bench, row[0].stated
    method, chosen = method_for(method, stated), bench.selection(tuple(wanted), stated)
    total = np.zeros(chosen.count)
    for ask in row:
        scaled = ask.test in ("adf_alpha", "dfgls_alpha")
        methods = [replace(method, **part) for part, _ in space.scalings()] if scaled else [method]
        total += np.max([ask.fits(chosen.values(ask.test, each)) for each in methods], axis=0)
    return total


def _exotic(
    rows: list[list[Ask]], asks: Sequence[Ask]
) -> tuple[list[tuple[float, TableRecipe]], int]:
    """Recipes that no package offers, with their fits; and how many the stages stand for.

    A lag rule ends in some number of lags. So the data and the detrending are found first, with
    each row free to take its own lags, and the rule that gives those is sought afterwards.
    """
    families, blank = {TESTS[ask.test][0] for ask in asks}, Method("ct", 0)
    if families <= set(REGRESSIONS):
        first = list(
            space.detrendings(
                families, all(ask.stated.c is not None for ask in asks if "dfgls" in ask.test)
            )
        )
        second = list(space.lag_choices(families))
    else:
        first = [({"trend": trend}, 0.0) for trend in space.TRENDS]
        second = list(space.kernels())
    stages = []
    for settings, cost in first:
        methods = [replace(blank, lags=k, **settings) for k in space.FIXED_LAGS[:9]]
        fits = sum(np.max([_fitted(row, m, PREPARATIONS) for m in methods], axis=0) for row in rows)
        for (p, own), count in zip(PREPARATIONS.items(), np.ravel(fits), strict=True):
            stages.append((own + cost - WORTH * count, TableRecipe(methods[0], p, own + cost)))
    best = [recipe for _, recipe in sorted(stages, key=lambda stage: stage[0])[:BEST_DATA]]
    recipes = [recipe.changed(part) for recipe in best for part in second]
    counts = (sum(_fitted(row, r.method, [r.preparation])[0] for row in rows) for r in recipes)
    return list(zip(counts, recipes, strict=True)), len(stages) * len(second)


def _by_chance(asks: Sequence[Ask], fitted: int) -> float:
    """That one recipe fits so many numbers, were each any of those nearby. Repeats count once."""
    from scipy.special import bdtrc

    distinct = list({(a.bench, a.test, a.stated, a.printed.value): a for a in asks}.values())
    share = float(np.mean([2 / (2 * reach(ask.test, ask.printed) + 1) for ask in distinct]))
    return float(bdtrc(fitted - (len(asks) - len(distinct)) - 1, len(distinct), share))
