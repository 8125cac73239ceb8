"""Rules for integrating a smooth function."""

from functools import cache

import numpy as np

from service.waves.constants import FloatArray


@cache
def unit_rule(count: int) -> tuple[FloatArray, FloatArray]:
    """Gauss-Legendre nodes and weights on 0 to 1."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2
