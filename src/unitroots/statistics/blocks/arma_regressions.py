"""The regressions behind the ARMA likelihood ratio, as one compiled loop.

For each theta, with x = z / (1 + theta L) and dx = dz / (1 + theta L), they are

    dx[t] = terms + gamma x[t-1] + sum of beta[j] dx[t-j] + e[t],

by weighted least squares, with and without gamma, for the first 0, 1, 2, ... of the lags.
"""

import numpy as np

from unitroots.statistics.blocks.arrays import Array, Integers
from unitroots.statistics.blocks.compiled import compiled, inlined

# With all the terms, or only with the first.
OLS, GLS = 0, 1
# Rows are padded with zeros to a multiple of this, so that every sum is in whole vectors.
VECTOR = 16


@compiled
def arma_regressions(
    z: Array, thetas: Array, lags: Integers, weights: Array, bases: Array
) -> tuple[Array, Array, Array, Array]:
    """For z (N, T): the SSR without and with gamma, gamma, and the sum of the betas without it.

    Each has the axes (OLS or GLS, number of lags, theta, series). Date t is multiplied by
    weights[t], and bases[i] has the weighted terms of thetas[i] as orthonormal rows.
    """
    n, terms, size = z.shape[1] - 1, bases.shape[1], len(lags) + 2
    level, change = size - 2, size - 1  # their places, after those of the lags
    results = np.empty((len(z), 4, 2, len(lags) + 1, len(thetas)))
    levels, changes = np.empty((len(thetas), n)), np.empty((len(thetas), n))
    x = np.zeros((terms + size + 3, -(-n // VECTOR) * VECTOR))  # the terms, then the variables
    raw, s = np.empty((size, len(x))), np.empty((size, size))
    for series in range(len(z)):
        _filter(z[series], thetas, levels, changes)
        for i in range(len(thetas)):
            for row in range(terms):
                for t in range(n):
                    x[row, t] = bases[i, row, t]
            for row in range(len(lags)):
                _weigh(changes, i, lags[row], weights, x, terms + row)
            _weigh(levels, i, 0, weights, x, terms + level)
            _weigh(changes, i, 0, weights, x, terms + change)
            _cross_products(x, terms, raw)
            for half in range(2):
                _take_out_terms(raw, terms, terms if half == OLS else 1, s)
                for count in range(len(lags) + 1):
                    if count:
                        _sweep(s, count - 1)
                    gamma, beta_sum = s[level, change] / s[level, level], 0.0
                    for row in range(count):
                        beta_sum += s[row, change]
                    ssr = s[change, change]
                    results[series, 0, half, count, i] = ssr
                    results[series, 1, half, count, i] = ssr - gamma * s[level, change]
                    results[series, 2, half, count, i] = gamma
                    results[series, 3, half, count, i] = beta_sum
    by_part = results.transpose(1, 2, 3, 4, 0).copy()
    return by_part[0], by_part[1], by_part[2], by_part[3]


@inlined
def _filter(z: Array, thetas: Array, levels: Array, changes: Array) -> None:
    """z[t-1] / (1 + theta L) and dz[t] / (1 + theta L), a row for each theta."""
    for i in range(len(thetas)):
        level = change = 0.0
        for t in range(len(z) - 1):
            level = levels[i, t] = z[t] - thetas[i] * level
            change = changes[i, t] = (z[t + 1] - z[t]) - thetas[i] * change


@inlined
def _weigh(values: Array, i: int, lag: int, weights: Array, x: Array, row: int) -> None:
    """x[row, t] = weights[t] values[i, t - lag]."""
    for t in range(len(weights) - lag):
        later = np.uint64(t + lag)  # unsigned, to spare the check for a negative index
        x[row, later] = weights[later] * values[i, t]


@inlined
def _cross_products(x: Array, terms: int, raw: Array) -> None:
    """Of each variable with the terms and the variables up to itself, four at a time."""
    for a in range(len(raw)):
        for b in range(0, terms + a + 1, 4):
            first = second = third = fourth = 0.0
            for t in range(x.shape[1]):
                own = x[terms + a, t]
                first += own * x[b, t]
                second += own * x[b + 1, t]
                third += own * x[b + 2, t]
                fourth += own * x[b + 3, t]
            raw[a, b], raw[a, b + 1], raw[a, b + 2], raw[a, b + 3] = first, second, third, fourth


@inlined
def _take_out_terms(raw: Array, terms: int, used: int, s: Array) -> None:
    """X'X - (Q'X)'(Q'X), where Q is the first `used` of the terms."""
    for a in range(len(s)):
        for b in range(a + 1):
            product = raw[a, terms + b]
            for k in range(used):
                product -= raw[a, k] * raw[b, k]
            s[a, b] = s[b, a] = product


@inlined
def _sweep(s: Array, pivot: int) -> None:
    """A Gauss-Jordan step, which adds the variable `pivot` to the regressors.

    For later variables a and b, s[a, b] is then the cross-product of their residuals, and
    s[j, b] the coefficient of b on regressor j.
    """
    for b in range(pivot + 1, len(s)):
        coefficient = s[pivot, b] / s[pivot, pivot]
        for a in range(len(s)):
            s[a, b] -= s[a, pivot] * coefficient
        s[pivot, b] = coefficient
