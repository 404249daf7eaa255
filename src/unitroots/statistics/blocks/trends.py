"""Deterministic terms: polynomial or Chebyshev, with or without seasons and breaks."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

import numpy as np

from unitroots.statistics.blocks.arrays import Array

TrendName = Literal["n", "c", "ct", "ctt"]
BreakKind = Literal["level", "slope", "both"]
DEGREES: dict[str, int] = {"n": -1, "c": 0, "ct": 1, "ctt": 2}


@dataclass(frozen=True)
class Trend:
    """A maintained trend f(t/T), t = 1, ..., T (Guo 1993, section 2.3).

    Parameters
    ----------
    degree
        Highest order of the terms: -1 for none, 0 for a constant, 1 for a line.
    family
        Powers of t/T, their orthonormal version (2.3.7), or Bierens' Chebyshev cosines.
    break_after
        Number of observations before the break, if there is one.
    break_in
        What changes at the break.
    seasons
        The season of each observation, if each season has a mean of its own.
    cosines
        The number of Chebyshev cosines that are added to the terms of `family`.
    second_break_after
        Number of observations before a later break of the same kind, if there is one.
    fourier
        The cycles in the sample of a sine and a cosine that are added; 0 for none.
    """

    degree: int
    family: Literal["polynomial", "orthonormal", "chebyshev"] = "polynomial"
    break_after: int | None = None
    break_in: BreakKind = "both"
    seasons: tuple[int, ...] = ()
    cosines: int = 0
    second_break_after: int | None = None
    fourier: int = 0

    def terms(self, nobs: int) -> Array:
        """The regressors, one a column."""
        t = np.arange(1.0, nobs + 1)[:, None]
        order = np.arange(self.degree + 1)
        if self.family == "chebyshev":
            smooth = np.where(order, np.sqrt(2), 1) * np.cos(order * np.pi * (t - 0.5) / nobs)
        elif self.family == "orthonormal":
            smooth = orthonormal((2 * t / nobs - 1) ** order)
        else:
            smooth = (t / nobs) ** order
        columns = [smooth]
        if self.cosines:
            columns.append(Trend(self.cosines, "chebyshev").terms(nobs)[:, 1:])
        if self.fourier:
            angle = 2 * np.pi * self.fourier * t / nobs
            columns += [np.sin(angle), np.cos(angle)]
        for after in self.breaks:
            if self.break_in != "slope":
                columns.append(1.0 * (t > after))
            if self.break_in != "level":
                columns.append(np.maximum(t - after, 0) / nobs)
        if self.seasons:  # as contrasts, which leave the constant to the polynomial
            dummies = 1.0 * (np.array(self.seasons)[:, None] == np.unique(self.seasons))
            columns.append(dummies[:, 1:] - dummies[:, :1])
        return np.hstack(columns)

    @property
    def breaks(self) -> tuple[int, ...]:
        """The observations before each break."""
        return tuple(n for n in (self.break_after, self.second_break_after) if n is not None)

    @property
    def level_shifts(self) -> tuple[int, ...]:
        """The positions, from zero, of the first observations at a new level."""
        return self.breaks if self.shifts_level else ()

    @property
    def shifts_level(self) -> bool:
        return self.break_after is not None and self.break_in != "slope"

    @property
    def shifts_slope(self) -> bool:
        return self.break_after is not None and self.break_in != "level"

    def differenced(self) -> "Trend":
        """The polynomial trend that the changes of the series have."""
        return Trend(max(self.degree - 1, -1))

    def broken(
        self, after: int, kind: BreakKind | None = None, second: int | None = None
    ) -> "Trend":
        """The same trend with a break; by default in its level and, if it has one, its slope."""
        kind = kind or default_break(self.degree)
        return replace(self, break_after=after, break_in=kind, second_break_after=second)


def default_break(degree: int) -> BreakKind:
    return "both" if degree > 0 else "level"


def every_season(period: int, nobs: int) -> tuple[int, ...]:
    """The seasons of a series without holes."""
    return tuple(t % period for t in range(nobs))


def observations_before(fraction: float, nobs: int) -> int:
    """The new regime starts at the first date with t/T >= fraction."""
    return int(np.count_nonzero(np.arange(1, nobs + 1) / nobs < fraction))


TrendLike = Trend | str


def as_trend(trend: TrendLike) -> Trend:
    """Accept the names n, c, ct and ctt of statsmodels and arch."""
    if isinstance(trend, Trend):
        return trend
    if trend not in DEGREES:
        raise ValueError(f"trend must be one of {', '.join(DEGREES)}, not {trend!r}")
    return Trend(DEGREES[trend])


def orthonormal(columns: Array) -> Array:
    """Gram-Schmidt: each new column keeps the sign of the column it comes from."""
    q, r = np.linalg.qr(columns)
    return q * np.sign(np.diag(r))


@lru_cache(maxsize=512)
def trend_basis(trend: Trend, nobs: int, start: int = 0) -> Array:
    """Orthonormal columns that span the trend from position `start` on."""
    basis = np.asfortranarray(orthonormal(trend.terms(nobs)[start:]))
    basis.flags.writeable = False
    return basis


@lru_cache(maxsize=32)
def extended_basis(trend: Trend, nobs: int, added: int) -> Array:
    """The trend's basis, then its next `added` orders, each orthogonal to all before it."""
    chebyshev = trend.family == "chebyshev" or trend.cosines
    order = (trend.cosines or trend.degree) + added
    smooth = Trend(order, "chebyshev" if chebyshev else "orthonormal")
    higher = smooth.terms(nobs)[:, -added:]
    return orthonormal(np.hstack([trend_basis(trend, nobs), higher]))
