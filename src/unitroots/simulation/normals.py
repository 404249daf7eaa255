"""Standard normal numbers, which are a large part of every simulation's time."""

import math

import numpy as np

from unitroots.statistics.blocks.arrays import Array
from unitroots.statistics.blocks.compiled import compiled


def normals(generator: np.random.Generator, *shape: int) -> Array:
    """The numbers of `generator.standard_normal(shape)`, in less than half of NumPy's time."""
    return _normals(generator, int(math.prod(shape))).reshape(shape)


@compiled
def _normals(generator: np.random.Generator, count: int) -> Array:
    drawn = np.empty(count)
    for i in range(count):
        drawn[i] = generator.standard_normal()
    return drawn
