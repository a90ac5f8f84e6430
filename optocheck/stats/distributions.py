"""The few distribution functions that we need, from `scipy.special`: `scipy.stats` is slow to import."""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from optocheck.stats import special

Array = NDArray[np.float64]
Indexes = NDArray[np.intp]

_LOG_ROOT_TAU = 0.5 * math.log(math.tau)
PROBIT_SHIFT = 5.0
"""A probit is a normal deviate plus five."""


def normal_cdf(deviate: float) -> float:
    """Φ: the probability that a standard normal value lies below a deviate."""
    return 0.5 * math.erfc(-deviate / math.sqrt(2))


def normal_density(deviates: Array) -> Array:
    """φ: the standard normal density at each deviate."""
    return np.exp(-0.5 * deviates * deviates - _LOG_ROOT_TAU)


@lru_cache(maxsize=256)
def normal_quantile(probability: float) -> float:
    """Φ⁻¹: the deviate below which this probability lies."""
    return float(special.ndtri(probability))


@lru_cache(maxsize=256)
def coverage_factor(confidence: float, dof: int | None = None) -> float:
    """The two-sided quantile: Student's t, or the normal one without degrees of freedom."""
    probability = 0.5 + confidence / 2
    return normal_quantile(probability) if dof is None else float(special.stdtrit(dof, probability))


@lru_cache(maxsize=256)
def chi2_critical(dof: int, alpha: float) -> float:
    """The χ² that chance exceeds with probability `alpha`."""
    return float(special.chdtri(dof, alpha))


def chi2_tail(value: float, dof: int) -> float:
    """The chance of a χ² this large or larger. A negative value counts as zero."""
    return float(special.chdtrc(dof, max(value, 0.0)))


def chi2_lower_tail(value: float, dof: int) -> float:
    """The chance of a χ² this small or smaller. A negative value counts as zero."""
    return float(special.chdtr(dof, max(value, 0.0)))


def binomial_tail(ignitions: int, shots: int, probability: float) -> float:
    """The chance of so many ignitions or more."""
    return float(special.bdtrc(ignitions - 1, shots, probability))


def f_tail(value: float, dof_above: int, dof_below: int) -> float:
    """The chance of an F ratio this large or larger. A negative value counts as zero."""
    return float(special.fdtrc(dof_above, dof_below, max(value, 0.0)))
