"""A paragraph on the method, with its references, for an author to paste into a paper."""

from collections.abc import Iterator

from unitroots import __version__
from unitroots.verdict.decision import LEVEL_WITHOUT_SPIKES, Verdict
from unitroots.verdict.words.cautions import spike_dates
from unitroots.verdict.words.terms import Subject, p_is, root_texts

# By the way in which the paragraph cites them.
REFERENCES = {
    "Besag and Clifford 1991": (
        "Besag, J. and Clifford, P. (1991). Sequential Monte Carlo p-values. "
        "Biometrika 78, 301-304."
    ),
    "Cavaliere and Taylor 2008": (
        "Cavaliere, G. and Taylor, A. M. R. (2008). Bootstrap unit root tests for time series "
        "with nonstationary volatility. Econometric Theory 24, 43-71."
    ),
    "Chen and Liu 1993": (
        "Chen, C. and Liu, L.-M. (1993). Joint estimation of model parameters and outlier effects "
        "in time series. Journal of the American Statistical Association 88, 284-297."
    ),
    "Elliott, Rothenberg and Stock 1996": (
        "Elliott, G., Rothenberg, T. J. and Stock, J. H. (1996). Efficient tests for an "
        "autoregressive unit root. Econometrica 64, 813-836."
    ),
    "Hansen 1999": (
        "Hansen, B. E. (1999). The grid bootstrap and the autoregressive model. "
        "Review of Economics and Statistics 81, 594-607."
    ),
    "Harvey, Leybourne and Taylor 2009": (
        "Harvey, D. I., Leybourne, S. J. and Taylor, A. M. R. (2009). Unit root testing in "
        "practice: dealing with uncertainty over the trend and initial condition. "
        "Econometric Theory 25, 587-636."
    ),
    "Hylleberg et al. 1990": (
        "Hylleberg, S., Engle, R. F., Granger, C. W. J. and Yoo, B. S. (1990). Seasonal "
        "integration and cointegration. Journal of Econometrics 44, 215-238."
    ),
    "Jansson and Nielsen 2012": (
        "Jansson, M. and Nielsen, M. \u00d8. (2012). Nearly efficient likelihood ratio tests of "
        "the unit root hypothesis. Econometrica 80."
    ),
    "Stock 1991": (
        "Stock, J. H. (1991). Confidence intervals for the largest autoregressive root in U.S. "
        "macroeconomic time series. Journal of Monetary Economics 28, 435-459."
    ),
}


def methods(v: Verdict, subject: Subject) -> str:
    parts = (_data(v, subject), _seasons(v), _test(v), _interval(v))
    return " ".join(sentence for part in parts for sentence in part)


def _data(v: Verdict, subject: Subject) -> Iterator[str]:
    series = subject.series
    span = f", {series.dates[0]} to {series.dates[-1]}" * (series.frequency != "undated")
    facts = ", ".join([*subject.treatment, f"{len(series.values):,} observations{span}"])
    yield (
        f"We tested {series.name or 'the series'} ({facts}) for a unit root against stationarity "
        f"around {subject.around(v.test.trend)}, with unitroots {__version__}."
    )
    if fading := [spike for spike in v.spikes if spike.fades]:
        yield (
            f"Temporary changes (Chen and Liu 1993) at {spike_dates(fading, subject)} were first "
            "fitted and subtracted."
        )
    if brief := [spike for spike in v.spikes if not spike.fades]:
        dates = spike_dates(brief, subject)
        yield f"Outliers at {dates} were first replaced by linear interpolation."


def _seasons(v: Verdict) -> Iterator[str]:
    if hegy := v.seasonal_roots.get("seasonal"):
        pvalue = p_is(hegy.pvalue)
        yield f"The HEGY test of all seasonal unit roots (Hylleberg et al. 1990) gives {pvalue}."
    if v.averaged_over > 1:
        yield f"We therefore tested the moving mean of {v.averaged_over} observations."


def _test(v: Verdict) -> Iterator[str]:
    result = v.test.result
    yield (
        "The package's robust test is a likelihood ratio in an ARMA(p, 1) model whose order is "
        "chosen by an information criterion (compare Jansson and Nielsen 2012), with a "
        f"moving-average coefficient of at least {min(v.test.models.thetas):.2f}."
    )
    if v.test.trend.degree >= 0:
        yield (
            "It is computed after OLS and after GLS detrending (Elliott, Rothenberg and Stock "
            "1996), and the two are joined in a union of rejections "
            "(Harvey, Leybourne and Taylor 2009)."
        )
    early = ", stopped once no more could change the decision (Besag and Clifford 1991)"
    yield (
        "The p-value is from a wild bootstrap (Cavaliere and Taylor 2008) of "
        f"{result.replications:,} draws with seed {result.seed}"
        f"{early * (result.replications < v.replications)}."
    )
    yield (
        f"The statistic is {result.statistic:.2f} ({p_is(result.pvalue)}), so a unit root is "
        f"{'' if v.test.rejects else 'not '}rejected in favour of stationarity at 5%."
    )
    if v.hinges_on_spikes:
        yield (
            f"With the outliers left in it is not ({p_is(v.pvalue)}). We accept a rejection that "
            f"depends on their removal only at {LEVEL_WITHOUT_SPIKES:.0%}, and so do not reject."
        )
    if v.explosive:
        yield f"It is rejected in favour of an explosive root ({p_is(v.test.upper_pvalue)})."


def _interval(v: Verdict) -> Iterator[str]:
    root, lower, upper = root_texts(v.root, *v.root_interval)
    extended = ", extended to the unit root that the robust test does not reject"
    yield (
        f"The median-unbiased largest root of an autoregression of order {v.persistence.lags + 1} "
        f"is {root}, with a 90% interval of {lower} to {upper} from inverting a test (Stock 1991) "
        f"by the grid bootstrap (Hansen 1999){extended * v.interval_is_extended}."
    )


def references(paragraph: str) -> list[str]:
    return [entry for cited, entry in REFERENCES.items() if cited in paragraph]
