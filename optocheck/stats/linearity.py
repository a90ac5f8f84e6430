"""A detector's straight line and its uncertainty (Hots; JCGM 100, H.3)."""

import math
from collections.abc import Sequence

from optocheck.frozen import frozen


@frozen
class StraightLine:
    """indicated = slope · (reference − origin) + intercept"""

    slope: float
    intercept: float
    residual_sd: float
    corrections: list[float]
    origin: float
    mean_reference: float
    sum_of_squares: float

    @property
    def dof(self) -> int:
        return len(self.corrections) - 2

    @property
    def slope_u(self) -> float:
        return self.residual_sd / math.sqrt(self.sum_of_squares)

    @property
    def correlation(self) -> float:
        lever = self.mean_reference - self.origin
        return -lever / math.sqrt(self.sum_of_squares / len(self.corrections) + lever**2)

    def u(self, reference: float) -> float:
        """The standard uncertainty of the line; at the origin, that of the intercept."""
        leverage = 1 / len(self.corrections) + (reference - self.mean_reference) ** 2 / self.sum_of_squares
        return self.residual_sd * math.sqrt(leverage)

    def contribution(self, at: float, corrected: bool) -> float:
        """What the line adds to a budget, in the reference's unit.

        A correction that is not applied counts as rectangular.
        """
        unapplied = 0.0 if corrected else max(map(abs, self.corrections)) / math.sqrt(3)
        return math.hypot(self.u(at), unapplied) / abs(self.slope)


def fit_straight_line(reference: Sequence[float], indicated: Sequence[float], origin: float) -> StraightLine:
    """Fit the indications to the references by least squares.

    It needs three points, at two references or more.
    """
    mean_x, mean_y = math.fsum(reference) / len(reference), math.fsum(indicated) / len(indicated)
    points = [(x - mean_x, y - mean_y) for x, y in zip(reference, indicated, strict=True)]
    sum_of_squares = math.fsum(x * x for x, _ in points)
    slope = math.fsum(x * y for x, y in points) / sum_of_squares
    corrections = [slope * x - y for x, y in points]
    residual_sd = math.hypot(*corrections) / math.sqrt(len(points) - 2)
    intercept = mean_y + slope * (origin - mean_x)
    return StraightLine(slope, intercept, residual_sd, corrections, origin, mean_x, sum_of_squares)


def end_point_deviations(reference: Sequence[float], indicated: Sequence[float]) -> list[float]:
    """Each indication less the line through the lowest and the highest point."""
    points = list(zip(reference, indicated, strict=True))
    (x0, y0), (x1, y1) = min(points), max(points)
    return [y - y0 - (y1 - y0) * (x - x0) / (x1 - x0) for x, y in points]
