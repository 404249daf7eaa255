"""ADF regressions with 0, 1, ..., p lags on a common sample, from one factorisation.

Order the variables as y[t-1], dy[t-1], ..., dy[t-p], dy[t], take the deterministic terms
out, and factor their cross-products as L L'. The regression with k lags uses the first k + 1
variables, so its results are running sums along L. Replications are on the last axis here:
every step is then one long vector operation.
"""

from dataclasses import dataclass

import numpy as np

from unitroots.statistics.blocks.arrays import Array, dot
from unitroots.statistics.blocks.compiled import compiled, contiguous, inlined

# A pivot this small, relative to the variable's sum of squares, is rounding error.
SINGULAR = 1e-13


@dataclass(frozen=True)
class NestedRegressions:
    """Row k of every result belongs to the regression with k lags."""

    factor: Array
    nobs: int
    deterministic_terms: int

    @property
    def lags(self) -> Array:
        return np.arange(len(self.factor) - 1.0)[:, None]

    @property
    def degrees_of_freedom(self) -> Array:
        return self.nobs - self.deterministic_terms - 1 - self.lags

    @property
    def gains(self) -> Array:
        """Coefficients of dy[t] on the regressors, made orthonormal one after another."""
        return self.factor[-1, :-1]

    @property
    def level_sum_of_squares(self) -> Array:
        """Sum of the squares of y[t-1], deterministic terms taken out."""
        return self.factor[0, 0] ** 2

    def ssr(self) -> Array:
        """Sum of squared residuals: what the longest regression leaves, plus what lags gain."""
        return np.cumsum(self.factor[-1, :0:-1] ** 2, axis=0)[::-1]

    def combination(self, level: float, lagged: float) -> tuple[Array, Array]:
        """w'b and w'(X'X)^-1 w, for w = `level` on y[t-1] and `lagged` on each lagged change."""
        return _combination(self.factor, float(level), float(lagged))


def nested_regressions(y: Array, basis: Array, max_lags: int) -> NestedRegressions:
    """Factor the regressions for series `y` (N, T), given orthonormal terms on their sample."""
    y, terms = contiguous(y), contiguous(basis.T)
    return NestedRegressions(cholesky(_cross_products(y, terms, int(max_lags))), *basis.shape)


def with_other_level(y: Array, level: Array, max_lags: int) -> NestedRegressions:
    """The same with no deterministic terms, and `level`[t-1] in the place of y[t-1]."""
    y, p = contiguous(y), int(max_lags)
    changes, x = np.diff(y), level[:, p:-1]
    nobs = x.shape[-1]
    products = _cross_products(y, np.empty((0, nobs)), p)
    products[0, 0], products[-1, 0] = dot(x, x), dot(x, changes[:, p:])
    for j in range(1, p + 1):
        products[j, 0] = dot(x, changes[:, p - j : -j])
    return NestedRegressions(cholesky(products), nobs, 0)


@compiled
def _cross_products(y: Array, terms: Array, p: int) -> Array:
    """Lower triangle of X'X - (Q'X)'(Q'X), where the rows of `terms` are Q's columns."""
    count, length = y.shape
    level, change = 0, p + 1  # their places; dy[t-j] has place j
    products, on_terms = np.zeros((p + 2, p + 2, count)), np.empty((len(terms), p + 2, count))
    first, last, dy = np.empty((p + 1, count)), np.empty((p + 1, count)), np.empty(length - 1)
    for i in range(count):
        for t in range(length - 1):
            dy[t] = y[i, t + 1] - y[i, t]
        x = y[i, p:-1]
        products[level, level, i] = _dot(x, x)
        for k in range(len(terms) + 1):
            other = terms[k] if k < len(terms) else dy[p:]
            sums = on_terms[k] if k < len(terms) else products[change]
            sums[level, i] = _dot(x, other)
            for lag in range(0, p - 2, 4):
                four = _four_dots(dy, p - lag, other)
                sums[lag or change, i], sums[lag + 1, i], sums[lag + 2, i], sums[lag + 3, i] = four
            for lag in range((p + 1) // 4 * 4, p + 1):
                sums[lag or change, i] = _dot(dy[p - lag :], other)
        for j in range(1, p + 1):
            first[j, i], last[j, i] = dy[p - j], dy[length - 1 - j]

    # One more lag on both factors moves a sum back one date: it gains its `first` term and loses
    # its `last`. So only the sums with dy[t] ran over the whole sample.
    for a in range(1, p + 1):
        for b in range(1, a + 1):
            later = (
                products[a - 1, b - 1] if b > 1 else products[change, a - 1 if a > 1 else change]
            )
            for i in range(count):
                products[a, b, i] = later[i] + first[a, i] * first[b, i] - last[a, i] * last[b, i]
        # Likewise for the level, by y[t-1] = y[t-2] + dy[t-1].
        later = products[a - 1 if a > 1 else change, level]
        for i in range(count):
            moved = y[i, p - 1] * first[a, i] - y[i, length - 2] * last[a, i]
            products[a, level, i] = later[i] + products[a, 1, i] + moved
    for a in range(p + 2):
        for b in range(a + 1):
            for k in range(len(terms)):
                _subtract_product(products[a, b], on_terms[k, a], on_terms[k, b])
    return products


@compiled
def cholesky(products: Array) -> Array:
    """Factor in place. A singular regression gives NaN, so that it cannot pass for a result."""
    size, count = products.shape[1:]
    floor, scale = np.empty(count), np.empty(count)
    for j in range(size):
        for i in range(count):
            floor[i] = SINGULAR * abs(products[j, j, i])
        for a in range(j, size):
            for k in range(j):
                _subtract_product(products[a, j], products[a, k], products[j, k])
        for i in range(count):
            pivot = products[j, j, i]
            scale[i] = 1 / np.sqrt(pivot) if pivot > floor[i] else np.nan
        for a in range(j, size):
            for i in range(count):
                products[a, j, i] *= scale[i]
    return products


@compiled
def _combination(factor: Array, level: float, lagged: float) -> tuple[Array, Array]:
    """With s = L^-1 w, the running sums of s times the gains, and of s squared."""
    size, count = len(factor) - 1, factor.shape[2]
    s, estimate, variance = (
        np.empty((size, count)),
        np.empty((size, count)),
        np.empty((size, count)),
    )
    for j in range(size):
        for i in range(count):
            s[j, i] = lagged if j else level
        for k in range(j):
            _subtract_product(s[j], factor[j, k], s[k])
        for i in range(count):
            s[j, i] /= factor[j, j, i]
            estimate[j, i] = (estimate[j - 1, i] if j else 0) + s[j, i] * factor[size, j, i]
            variance[j, i] = (variance[j - 1, i] if j else 0) + s[j, i] * s[j, i]
    return estimate, variance


@inlined
def _dot(a: Array, b: Array) -> float:
    total = 0.0
    for t in range(len(b)):
        total += a[t] * b[t]
    return total


@inlined
def _four_dots(a: Array, start: int, b: Array) -> tuple[float, float, float, float]:
    """Of b with a[start:] and with its first three lags, reading b only once."""
    first = second = third = fourth = 0.0
    for t in range(len(b)):
        first += a[np.uint64(start + t)] * b[t]
        second += a[np.uint64(start + t - 1)] * b[t]
        third += a[np.uint64(start + t - 2)] * b[t]
        fourth += a[np.uint64(start + t - 3)] * b[t]
    return first, second, third, fourth


@inlined
def _subtract_product(x: Array, a: Array, b: Array) -> None:
    for i in range(len(x)):
        x[i] -= a[i] * b[i]
