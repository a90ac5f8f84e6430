"""Likelihood-ratio limits of the minimum."""

import math

from optocheck.stats.distributions import Array
from optocheck.stats.likelihood import maximise
from optocheck.stats.probit import Fit

_FARTHEST = 1e4
"""In half-ranges of the tested levels: a limit beyond it is no limit."""
# Newton's error is squared at each step, so these leave the limit right to about nine digits.
_LAST_MOVE, _LAST_INNER_STEP = 3e-5, 1e-3


def profile_limits(fit: Fit, held: Array, deviate: float) -> tuple[float | None, float | None]:
    """Logarithms at which twice the drop in log-likelihood is q·κ², among curves that rise."""
    line = fit.line(held)
    estimate = line.log_at(deviate)
    if estimate is None or line.slope <= 0:
        return None, None
    centre, scale = fit.centre.item(0), fit.scale.item(0)
    margin = line.kappa * line.sd(estimate) / line.slope
    guesses = line.fieller(deviate) or (estimate - margin, estimate + margin)
    profile = _Profile(fit, held, deviate, (estimate - centre) / scale)
    lower, upper = (profile.limit((guess - estimate) / scale) for guess in guesses)
    return (
        None if lower is None else centre + scale * lower,
        None if upper is None else centre + scale * upper,
    )


class _Profile:
    """The best likelihood among the curves that reach one deviate at a given position."""

    def __init__(self, fit: Fit, held: Array, deviate: float, estimate: float) -> None:
        self.fit, self.deviate, self.estimate = fit, deviate, estimate
        self.target = math.sqrt(fit.goodness.factor) * fit.kappa
        further = zip(fit.columns[2:], fit.scaled(held), strict=True)
        self.further = [[x - at for x in column] for column, at in further]
        self.slopes = fit.coefficients.tolist()[1:]

    def root_drop(self, position: float) -> tuple[float, float]:
        """√(2·drop) for the best curve through the deviate at `position`, and its derivative."""
        fit = self.fit
        # Dividing by the distance keeps the coefficient near 1 however far out the position is.
        reach = max(1.0, abs(position))
        first = [(x - position) / reach for x in fit.columns[1]]
        best = maximise([first, *self.further], fit.outcomes, self.slopes, self.deviate, _LAST_INNER_STEP)
        self.slopes = best.coefficients
        slope = best.coefficients[0] / reach
        if slope < 0:  # the best curve that does not fall is flat
            first, slope = [0.0] * len(first), 0.0
            best = maximise([first, *self.further], fit.outcomes, self.slopes, self.deviate)
        root = math.sqrt(max(2 * (fit.log_likelihood - best.log_likelihood), 1e-300))
        return root, slope * best.pull / root

    def limit(self, first_move: float) -> float | None:
        """Newton's method outwards from the estimate, inside a bracket that only shrinks."""
        side, distance = math.copysign(1.0, first_move), min(abs(first_move), _FARTHEST)
        inside, outside = 0.0, math.inf
        self.slopes = self.fit.coefficients.tolist()[1:]
        for _ in range(100):
            root, derivative = self.root_drop(self.estimate + side * distance)
            if root < self.target:
                inside = distance
            else:
                outside = distance
            if inside >= _FARTHEST:
                return None
            move = (self.target - root) / (side * derivative) if side * derivative > 0 else math.inf
            if abs(move) < _LAST_MOVE * distance:
                return self.estimate + side * (distance + move)
            distance += move
            if not inside < distance < min(outside, 10 * inside or math.inf):
                distance = 10 * inside if outside == math.inf else (inside + outside) / 2
        return self.estimate + side * outside if outside < math.inf else None
