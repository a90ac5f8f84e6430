"""Dixon's screen of the runs between ignitions (3.141–3.148).

Printed tables stop at 30 values and hold errors, so the probability is integrated.
"""

import math
from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np

from optocheck.stats.distributions import Array, normal_density
from optocheck.stats.special import ndtr

MOST_RUNS = 100
# r₁₀, r₁₁ and r₂₀ as (values flagged, values ignored at the far end, fewest runs).
_RATIOS = ((1, 0, 3), (1, 1, 4), (2, 0, 4))


@cache
def _grid() -> tuple[Array, Array, Array, Array, Array]:
    """Points (top value b, range d), their weights, Φ(b) and Φ(b − d): trapezoids in b, Gauss–Legendre in d."""
    from numpy.polynomial.legendre import leggauss

    step = 0.2
    nodes, node_weights = leggauss(64)
    top, width = np.meshgrid(np.arange(-5.0, 7.5, step), 5.5 * (nodes + 1), indexing="ij")
    weights = step * 5.5 * node_weights * normal_density(top) * normal_density(top - width)
    matters = weights > 1e-17
    top, width = top[matters], width[matters]
    return top, width, weights[matters], ndtr(top), ndtr(top - width)


@lru_cache(maxsize=1 << 14)
def dixon_tail(ratio: float, values: int, flagged: int, ignored: int) -> float:
    """P(R ≥ ratio) for Dixon's r_ji, with j `flagged` and i `ignored`, among normal values."""
    top, width, weights, below_top, below_bottom = _grid()
    between = values - ignored - 2
    below_cut = ndtr(top - ratio * width)
    inner = sum(
        math.comb(between, above) * (below_top - below_cut) ** above * (below_cut - below_bottom) ** (between - above)
        for above in range(flagged)
    )
    orderings = math.perm(values, ignored + 2) / math.factorial(ignored)
    return orderings * float((weights * below_bottom**ignored * inner).sum())


def dixon_outliers(runs: Sequence[int], alpha: float) -> list[int] | None:
    """The outlying runs, rising, by the first ratio that flags any; None if there are too many to screen."""
    if len(runs) > MOST_RUNS:
        return None
    rising = sorted(runs)
    for flagged, ignored, fewest in _RATIOS:
        if len(rising) < fewest:
            break
        outliers: list[int] = []
        for end in (rising, rising[::-1]):
            gap, width = abs(end[flagged] - end[0]), abs(end[-1 - ignored] - end[0])
            if gap and dixon_tail(gap / width, len(rising), flagged, ignored) <= alpha:
                outliers += end[:flagged]
        if outliers:
            return sorted(outliers)
    return []
