"""The regressions behind the ARMA likelihood ratio, as one compiled loop.

For each theta, with x = z / (1 + theta L) and dx = dz / (1 + theta L), they are

    dx[t] = terms + gamma x[t-1] + sum of beta[j] dx[t-j] + e[t],

by weighted least squares, with and without gamma, for the first 0, 1, 2, ... of the lags.
The variables are ordered as the lags, the level x[t-1] and the change dx[t].
"""

import numpy as np

from unitroots.statistics.blocks.arrays import Array, Integers
from unitroots.statistics.blocks.compiled import compiled, inlined

# With all the terms, or only with the first.
OLS, GLS = 0, 1
# So many series are filtered side by side, since each step of a filter waits for the last. So
# many dates are summed at a time, which then stay in the processor's nearest cache.
SIDE_BY_SIDE, DATES = 4, 512
# Where two or three variables start in the one row of numbers that holds them all.
Starts = tuple[int, ...]


def padded(terms: Array) -> Array:
    """Rows (..., k, n), with zeros to fill the loop's blocks of three rows and four dates."""
    rows, n = terms.shape[-2:]
    filled = np.zeros((*terms.shape[:-2], rows + -rows % 3, n + -n % 4))
    filled[..., :rows, :n] = terms
    return filled


@compiled
def arma_regressions(z: Array, thetas: Array, lags: Integers, w: Array, terms: Array) -> Array:
    """For z (N, T): the SSR without and with gamma, gamma, and the sum of the betas without it.

    Each has the axes (OLS or GLS, number of lags, theta, series). The sums of squares have the
    weights w, which are `padded`. terms[i] is Q' W^(1/2), `padded`, where Q is an orthonormal
    basis of W^(1/2) times the filtered terms of thetas[i].
    """
    count, (k, n), size = len(z), terms.shape[1:], len(lags) + 2
    # A series has one row: its filtered levels, zeros for the lags to reach into, and its changes.
    changes = n
    for lag in lags:
        changes = max(changes, n + lag)
    filtered, starts = np.zeros((SIDE_BY_SIDE, changes + n)), np.zeros(size + 1, np.int64)
    for a in range(len(lags)):
        starts[a] = changes - lags[a]
    starts[size - 1] = changes
    on_terms, products = np.zeros((size + 1, k, count)), np.zeros((size + 1, size + 1, count))
    results, s = np.zeros((4, 2, size - 1, len(thetas), count)), np.zeros((size, size, count))
    for i in range(len(thetas)):
        q = terms[i].reshape(-1)
        on_terms.fill(0)
        products.fill(0)
        for series in range(count):
            if series % SIDE_BY_SIDE == 0:
                _filter(z, series, thetas[i], filtered, changes)
            x = filtered[series % SIDE_BY_SIDE]
            for first in range(0, n, DATES):
                dates = first, min(first + DATES, n)
                for a in range(0, size - 2, 3):
                    three = starts[a], starts[a + 1], starts[a + 2]
                    _add_rows(x, starts, a, three, q, w, dates, on_terms, products, series)
                if size % 3:
                    a = size - size % 3
                    two = starts[a], starts[a + 1]
                    _add_rows(x, starts, a, two, q, w, dates, on_terms, products, series)
        for half in range(2):
            _take_out_terms(products, on_terms, k if half == OLS else 1, s)
            for used in range(size - 1):
                if used:
                    _sweep(s, used - 1)
                _read_off(s, used, results, half, i)
    return results


@inlined
def _filter(z: Array, first: int, theta: float, x: Array, changes: int) -> None:
    """z[t-1] / (1 + theta L) and dz[t] / (1 + theta L), for the four series from `first`."""
    last = len(z) - 1
    a, b, c, d = first, min(first + 1, last), min(first + 2, last), min(first + 3, last)
    of_a = of_b = of_c = of_d = (0.0, 0.0)
    for t in range(z.shape[1] - 1):
        at = np.uint64(changes + t)  # unsigned, to spare the check for a negative index
        x[0, t], x[0, at] = of_a = _filtered(z[a, t], z[a, t + 1], theta, of_a)
        x[1, t], x[1, at] = of_b = _filtered(z[b, t], z[b, t + 1], theta, of_b)
        x[2, t], x[2, at] = of_c = _filtered(z[c, t], z[c, t + 1], theta, of_c)
        x[3, t], x[3, at] = of_d = _filtered(z[d, t], z[d, t + 1], theta, of_d)


@inlined
def _filtered(
    lagged: float, now: float, theta: float, earlier: tuple[float, float]
) -> tuple[float, float]:
    level, change = earlier
    return lagged - theta * level, (now - lagged) - theta * change


@inlined
def _add_rows(
    x: Array,
    starts: Integers,
    a: int,
    own: Starts,
    q: Array,
    w: Array,
    dates: tuple[int, int],
    on_terms: Array,
    products: Array,
    series: int,
) -> None:
    """The rows of Q'X and X'WX for the two or three variables from `a`, up to the diagonal."""
    n = len(w)
    for b in range(0, on_terms.shape[1], 3):
        others = b * n, (b + 1) * n, (b + 2) * n
        _add_block(x, own, None, q, others, dates, on_terms, (a, b, series))
    for b in range(0, a, 3):
        others = starts[b], starts[b + 1], starts[b + 2]
        _add_block(x, own, w, x, others, dates, products, (a, b, series))
    _add_block(x, own, w, x, own, dates, products, (a, a, series))


@inlined
def _add_block(
    x: Array,
    xs: Starts,
    w: Array | None,
    y: Array,
    ys: Starts,
    dates: tuple[int, int],
    totals: Array,
    corner: tuple[int, int, int],
) -> None:
    """Add the sum of x[xs[i] + t] w[t] y[ys[j] + t] to the total at (i, j) from the corner.

    Nine sums in one loop read each number once. The compiler drops those that are not asked for.
    """
    i0, i1, i2 = np.uint64(xs[0]), np.uint64(xs[1]), np.uint64(xs[-1])
    j0, j1, j2 = np.uint64(ys[0]), np.uint64(ys[1]), np.uint64(ys[-1])
    s00 = s01 = s02 = s10 = s11 = s12 = s20 = s21 = s22 = 0.0
    for t in range(np.uint64(dates[0]), np.uint64(dates[1])):
        weight = 1.0 if w is None else w[t]
        x0, x1, x2 = weight * x[i0 + t], weight * x[i1 + t], weight * x[i2 + t]
        y0, y1, y2 = y[j0 + t], y[j1 + t], y[j2 + t]
        s00, s01, s02 = s00 + x0 * y0, s01 + x0 * y1, s02 + x0 * y2
        s10, s11, s12 = s10 + x1 * y0, s11 + x1 * y1, s12 + x1 * y2
        s20, s21, s22 = s20 + x2 * y0, s21 + x2 * y1, s22 + x2 * y2
    sums = (s00, s01, s02), (s10, s11, s12), (s20, s21, s22)
    a, b, series = corner
    for i in range(len(xs)):
        for j in range(len(ys)):
            totals[a + i, b + j, series] += sums[i][j]


@inlined
def _take_out_terms(products: Array, on_terms: Array, used: int, s: Array) -> None:
    """X'X - (Q'X)'(Q'X), where Q is the first `used` of the terms."""
    size, _, count = s.shape
    for a in range(size):
        for b in range(a + 1):
            for series in range(count):
                s[a, b, series] = products[a, b, series]
            for k in range(used):
                for series in range(count):
                    s[a, b, series] -= on_terms[a, k, series] * on_terms[b, k, series]
            for series in range(count if b < a else 0):
                s[b, a, series] = s[a, b, series]


@inlined
def _sweep(s: Array, pivot: int) -> None:
    """A Gauss-Jordan step, which adds the variable `pivot` to the regressors.

    For later variables a and b, s[a, b] is then the cross-product of their residuals, and
    s[j, b] the coefficient of b on regressor j.
    """
    size, _, count = s.shape
    for b in range(pivot + 1, size):
        for series in range(count):
            s[pivot, b, series] /= s[pivot, pivot, series]
        for a in range(size):
            for series in range(count if a != pivot else 0):
                s[a, b, series] -= s[a, pivot, series] * s[pivot, b, series]


@inlined
def _read_off(s: Array, lags: int, results: Array, half: int, i: int) -> None:
    """The results of the regression in which the first `lags` variables have been swept."""
    level, change = len(s) - 2, len(s) - 1
    null_ssr, free_ssr = results[0, half, lags, i], results[1, half, lags, i]
    gamma, beta_sum = results[2, half, lags, i], results[3, half, lags, i]
    for series in range(s.shape[2]):
        gamma[series] = s[level, change, series] / s[level, level, series]
    for series in range(s.shape[2]):
        null_ssr[series], beta_sum[series] = s[change, change, series], 0.0
        free_ssr[series] = null_ssr[series] - gamma[series] * s[level, change, series]
    for row in range(lags):
        for series in range(s.shape[2]):
            beta_sum[series] += s[row, change, series]
