"""The numbers that Hayashi reports for an ADF test, under the names of the audit's rows."""

from typing import SupportsFloat

from unitroots.statistics.blocks.adf_variables import full_regression
from unitroots.statistics.blocks.arrays import Array
from unitroots.statistics.blocks.lag_choice import LagRule, default_max_lags
from unitroots.statistics.unit_root.dickey_fuller import adf_regression, choose_lags


def lag_search(y: Array, trend: str) -> dict[str, SupportsFloat]:
    """The three rules of section 9.4, on a common sample."""
    most = default_max_lags(len(y))
    return {
        "length": len(y),
        "maximum lag": most,
        "common sample": len(y) - most - 1,
        "lag by t": choose_lags(y, trend, LagRule("t")),
        "lag by AIC": choose_lags(y, trend, LagRule("aic")),
        "lag by BIC": choose_lags(y, trend, LagRule("bic")),
    }


def regression(y: Array, trend: str, lags: int | LagRule) -> dict[str, SupportsFloat]:
    """The augmented autoregression in levels, on its longest sample."""
    fit = adf_regression(y, trend, lags)
    full = full_regression(y, trend, int(fit.lags))
    return {
        "constant": full.coefficients[0],
        "s.e. of constant": full.standard_errors[0],
        "rho": fit.rho,
        "s.e. of rho": fit.gamma_se,
        "lagged change": fit.beta_sum,
        "R^2": full.r_squared(y[-full.nobs :]),
        "SER": full.standard_error,
        "SSR": fit.ssr,
        "observations": fit.nobs,
        "ADF alpha": fit.alpha,
        "ADF t": fit.t,
    }
