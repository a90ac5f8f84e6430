"""The curve along one stimulus, and what is read off it: the minimum, its limits, probabilities (§3.4.6)."""

import math

from optocheck.frozen import frozen
from optocheck.stats.distributions import normal_cdf

_WIDEST_DECADES = 100


def antilog(logarithm: float | None) -> float | None:
    """10 to this power; None for a value so remote that it only says that the curve is flat."""
    return 10.0**logarithm if logarithm is not None and abs(logarithm) < _WIDEST_DECADES else None


@frozen
class Line:
    """deviate = height + slope · (log₁₀ x − centre)"""

    centre: float
    height: float
    slope: float
    height_variance: float
    covariance: float
    slope_variance: float
    kappa: float

    @property
    def g(self) -> float | None:
        """Fieller's g: from 1 up, the slope may be zero. None if the line is flat."""
        return self.kappa**2 * self.slope_variance / self.slope**2 if self.slope else None

    def deviate(self, log_x: float) -> float:
        """The line's height at the logarithm of a stimulus."""
        return self.height + self.slope * (log_x - self.centre)

    def sd(self, log_x: float) -> float:
        """The standard deviation of that height."""
        u = log_x - self.centre
        return math.sqrt(max(self.height_variance + 2 * u * self.covariance + u * u * self.slope_variance, 0.0))

    def band(self, stimulus: float) -> tuple[float, float, float]:
        """The probability of ignition: its lower limit, its estimate and its upper limit (3.126)."""
        log_x = math.log10(stimulus)
        deviate, margin = self.deviate(log_x), self.kappa * self.sd(log_x)
        return normal_cdf(deviate - margin), normal_cdf(deviate), normal_cdf(deviate + margin)

    def log_at(self, deviate: float) -> float | None:
        """The logarithm of the stimulus at which the line reaches a deviate; None if it is flat."""
        return self.centre + (deviate - self.height) / self.slope if self.slope else None

    def fieller(self, deviate: float) -> tuple[float, float] | None:
        """The logarithms at which the band crosses a deviate; None if the slope may be zero."""
        if self.g is None or self.g >= 1:
            return None
        k2, gap = self.kappa**2, self.height - deviate
        a = self.slope**2 - k2 * self.slope_variance
        b = gap * self.slope - k2 * self.covariance
        c = gap**2 - k2 * self.height_variance
        root = math.sqrt(max(b * b - a * c, 0.0))
        return self.centre + (-b - root) / a, self.centre + (-b + root) / a
