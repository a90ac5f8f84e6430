"""The shapes that a curve can have: what one level adds to the log-likelihood under each."""

from collections.abc import Callable
from math import copysign, erfc, exp, expm1, log, log1p, pi, sqrt

from optocheck.stats.special import erfcx, log_ndtr

Link = Callable[[float, float, float], tuple[float, float, float]]
"""From a level's linear predictor, ignitions and clear shots to its log-likelihood, and that's first and negative
second derivative by the predictor."""

_ROOT_HALF, _ROOT_TAU, _ROOT_TWO_OVER_PI = sqrt(0.5), sqrt(2 * pi), sqrt(2 / pi)
_FAR_TAIL = 20.0
"""Up to this deviate, the probability of the rarer outcome is far from underflow."""
_LARGEST_EXPONENT = 300.0


def probit(deviate: float, ignitions: float, clear: float) -> tuple[float, float, float]:
    """p = Φ(deviate)."""
    # A clear shot is an ignition at the mirrored deviate, so only the smaller probability is ever computed.
    if deviate >= 0.0:
        side, size = 1.0, deviate
        usual, rare = ignitions, clear
    else:
        side, size = -1.0, -deviate
        usual, rare = clear, ignitions
    tail, density = 0.5 * erfc(size * _ROOT_HALF), exp(-0.5 * size * size) / _ROOT_TAU
    if size < _FAR_TAIL:
        log_tail, rare_hazard = log(tail), density / tail
        rare_curvature = rare_hazard * (rare_hazard - size)
    else:
        log_tail, rare_hazard = float(log_ndtr(-size)), _ROOT_TWO_OVER_PI / float(erfcx(size * _ROOT_HALF))
        rare_curvature = min(abs(rare_hazard * (rare_hazard - size)), 1.0)  # only rounding could pass 0 or 1
    hazard = density / (1.0 - tail)
    return (
        usual * log1p(-tail) + rare * log_tail,
        side * (usual * hazard - rare * rare_hazard),
        usual * hazard * (hazard + size) + rare * rare_curvature,
    )


def logistic(predictor: float, ignitions: float, clear: float) -> tuple[float, float, float]:
    """p = 1 / (1 + exp(−predictor))."""
    log_q = -predictor - log1p(exp(-predictor)) if predictor > 0.0 else -log1p(exp(predictor))
    shots, p = ignitions + clear, exp(predictor + log_q)
    return ignitions * predictor + shots * log_q, ignitions - shots * p, shots * p * exp(log_q)


def weibull(predictor: float, ignitions: float, clear: float) -> tuple[float, float, float]:
    """p = 1 − exp(−t), with t = exp(predictor): the complementary log–log link."""
    t = exp(predictor if abs(predictor) < _LARGEST_EXPONENT else copysign(_LARGEST_EXPONENT, predictor))
    p = -expm1(-t)
    hazard = t * exp(-t) / p
    score = ignitions * hazard
    return ignitions * log(p) - clear * t, score - clear * t, abs(score * (hazard + t - 1.0)) + clear * t
