"""The logistic and the Weibull curve, fitted to the same counts as the probit.

Both log-likelihoods are concave, and each has a maximum wherever the probit has one.
"""

import math
from operator import mul
from typing import Literal

from optocheck.frozen import frozen
from optocheck.stats.distributions import Array
from optocheck.stats.likelihood import maximise, saturated_log_likelihood
from optocheck.stats.links import Link, logistic, weibull
from optocheck.stats.newton import predictors
from optocheck.stats.probit import Fit

Shape = Literal["logistic", "weibull"]
_LAST_STEP = 1e-5
"""Newton's error is squared at each step, so one this small leaves none to speak of."""
_NEAR_THE_MIDDLE = 2.0
"""While no deviate is larger, the probit's own line is a good start."""


@frozen
class OtherLine:
    """A curve along the first stimulus: its linear predictor is height + slope · (log₁₀ x − centre)."""

    shape: Shape
    centre: float
    height: float
    slope: float
    deviance: float

    @property
    def log_x50(self) -> float | None:
        half = 0.0 if self.shape == "logistic" else math.log(math.log(2))
        return self.centre + (half - self.height) / self.slope if self.slope else None

    def probability(self, stimulus: float) -> float:
        """The curve's probability of ignition at a stimulus."""
        odds = math.exp(min(self.height + self.slope * (math.log10(stimulus) - self.centre), 300))
        return odds / (1 + odds) if self.shape == "logistic" else -math.expm1(-odds)


# Each with the height and slope, against the probit's, at which the search begins.
_SHAPES: dict[Shape, tuple[Link, float, float]] = {"logistic": (logistic, 0.0, 1.62), "weibull": (weibull, -0.42, 1.13)}


def deviance_of(fit: Fit) -> float:
    """Twice the probit curve's shortfall in log-likelihood from one that passes through every level."""
    return max(2 * (saturated_log_likelihood(fit.outcomes) - fit.log_likelihood), 0.0)


def other_lines(fit: Fit, held: Array, probit_deviance: float) -> list[OtherLine]:
    """Fit both curves, with any further stimuli held at these logarithms."""
    point, (intercept, *slopes) = (1.0, 0.0, *fit.scaled(held)), fit.coefficients.tolist()
    far_out = max(map(abs, fit.deviates.tolist())) > _NEAR_THE_MIDDLE
    lines = []
    for shape, (link, height, slope) in _SHAPES.items():
        start = [height + slope * intercept, *(slope * one for one in slopes)]
        if far_out and _is_worse_than_flat(fit, link, start):
            start = [0.0] * len(start)
        best = maximise(fit.columns, fit.outcomes, start, last_step=_LAST_STEP, link=link)
        deviance = max(probit_deviance + 2 * (fit.log_likelihood - best.log_likelihood), 0.0)
        at_centre, along_first = sum(map(mul, point, best.coefficients)), best.coefficients[1] / fit.scale.item(0)
        lines.append(OtherLine(shape, fit.centre.item(0), at_centre, along_first, deviance))
    return lines


def _is_worse_than_flat(fit: Fit, link: Link, coefficients: list[float]) -> bool:
    levels = map(link, predictors(fit.columns, coefficients), *fit.outcomes)
    return sum(term for term, _, _ in levels) < -float(fit.counts.shots.sum())
