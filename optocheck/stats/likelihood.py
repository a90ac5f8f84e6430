"""Maximising a binomial likelihood.

The thesis iterates a weighted regression of working probits (3.26–3.33). Newton's method reaches the
same maximum in fewer steps, and with step halving it cannot diverge, since the log-likelihood is concave.
"""

import math
from collections.abc import Sequence
from operator import add
from typing import NamedTuple

from optocheck.stats.distributions import Array
from optocheck.stats.links import Link, probit
from optocheck.stats.newton import Numbers, predictors, stepper

# The error is squared at each step, so after a step this small the next would be below 1e-10.
_LAST_STEP = 1e-7
_NO_GAIN = 1e-15
_MOST_STEPS = 200
_MOST_HALVINGS = 60


class Outcomes(NamedTuple):
    """The counts at each level."""

    ignitions: Numbers
    clear: Numbers

    @classmethod
    def of(cls, shots: Array, ignitions: Array) -> "Outcomes":
        return cls(ignitions.tolist(), (shots - ignitions).tolist())


class Maximum(NamedTuple):
    """The coefficients at which the likelihood is greatest, and its logarithm there."""

    coefficients: list[float]
    log_likelihood: float
    pull: float
    """The derivative of the log-likelihood by a shift of every predictor."""


def maximise(
    columns: Sequence[Numbers],
    outcomes: Outcomes,
    start: Numbers,
    offset: float = 0.0,
    last_step: float = _LAST_STEP,
    link: Link = probit,
) -> Maximum:
    """Find the likeliest coefficients, where a level's predictor is offset + Σ coefficient · column."""
    levels, step_from = list(zip(*outcomes, *columns, strict=True)), stepper(len(columns))
    coefficients = list(start)
    height, gain, pull, step = step_from(link, levels, coefficients, offset)
    for _ in range(_MOST_STEPS):
        if gain < _NO_GAIN or max(map(abs, step)) < last_step:
            return Maximum(list(map(add, coefficients, step)), height + gain, pull)
        for _ in range(_MOST_HALVINGS):
            moved = list(map(add, coefficients, step))
            reached = step_from(link, levels, moved, offset)
            if reached[0] >= height + 1e-13 * height:
                break
            step = [part / 2 for part in step]
        else:
            break
        coefficients, (height, gain, pull, step) = moved, reached
    # The last step is not taken.
    scores = (score for _, score, _ in map(link, predictors(columns, coefficients, offset), *outcomes))
    return Maximum(coefficients, height, sum(scores))


def saturated_log_likelihood(outcomes: Outcomes) -> float:
    """The log-likelihood of a curve that passes through every level's frequency."""
    total = 0.0
    for ignitions, clear in zip(*outcomes, strict=True):
        if ignitions and clear:
            shots = ignitions + clear
            total += ignitions * math.log(ignitions / shots) + clear * math.log(clear / shots)
    return total
