"""The calibration curve: a probit line in the logarithms of one to three stimuli (§3.3, §3.4)."""

from dataclasses import dataclass
from operator import mul

import numpy as np
from scipy.special import ndtr, ndtri

from optocheck.stats.distributions import PROBIT_SHIFT, Array, coverage_factor, normal_density
from optocheck.stats.existence import CurveProblem, curve_problem
from optocheck.stats.goodness import Goodness, goodness_of_fit
from optocheck.stats.likelihood import Outcomes, maximise
from optocheck.stats.line import Line

_FLAT = 1e-9
"""In probits over half of the tested range."""
_CROWDED = 0.9999
"""The squared correlation of height and slope."""


@dataclass(frozen=True, slots=True)
class Counts:
    """The levels that a curve is fitted to."""

    logs: Array
    """log₁₀ of the stimuli: a row for each level, a column for each stimulus."""
    shots: Array
    ignitions: Array


@dataclass(frozen=True, slots=True)
class Fit:
    """A fitted curve, held in centred and scaled logarithms, where the arithmetic is well conditioned."""

    counts: Counts
    centre: Array
    scale: Array
    design: Array
    coefficients: Array
    covariance: Array
    log_likelihood: float
    deviates: Array
    weights: Array
    """w of (3.26), at the final estimate."""
    goodness: Goodness
    kappa: float
    outcomes: Outcomes
    columns: list[list[float]]
    """Those of the design, as `maximise` takes them."""

    def in_probits(self) -> tuple[Array, Array]:
        """b₀, b₁ … of y = b₀ + Σ bⱼ·log₁₀ xⱼ, and their covariance."""
        transform = np.eye(len(self.coefficients))
        transform[0, 1:] = -self.centre
        transform[:, 1:] /= self.scale
        coefficients = transform @ self.coefficients
        coefficients[0] += PROBIT_SHIFT
        return coefficients, transform @ self.covariance @ transform.T

    def deviate_variances(self) -> Array:
        """The variance of the fitted deviate at each level."""
        variances: Array = ((self.design @ self.covariance) * self.design).sum(axis=1)
        return np.maximum(variances, 0.0)

    def scaled(self, held: Array) -> list[float]:
        """The logarithms of further stimuli, as the design has them."""
        return ((held - self.centre[1:]) / self.scale[1:]).tolist() if len(held) else []

    def line(self, held: Array) -> Line:
        """The curve along the first stimulus, with the others held at these logarithms."""
        point = np.array((1.0, 0.0, *self.scaled(held)))
        spread, scale = self.covariance.dot(point), self.scale.item(0)
        return Line(
            centre=self.centre.item(0),
            height=float(point.dot(self.coefficients)),
            slope=self.coefficients.item(1) / scale,
            height_variance=float(point.dot(spread)),
            covariance=spread.item(1) / scale,
            slope_variance=self.covariance.item(1, 1) / scale**2,
            kappa=self.kappa,
        )


def fit_curve(counts: Counts, confidence: float, alpha: float, pool_below: float) -> Fit | CurveProblem:
    """Fit the curve by maximum likelihood and test the fit, or say why the counts have no curve."""
    logs, shots, ignitions = counts.logs, counts.shots, counts.ignitions
    if problem := curve_problem(logs, shots, ignitions):
        return problem
    centre = logs.sum(axis=0) / len(logs)
    scale = np.abs(logs - centre).max(axis=0)
    design = _design(logs, centre, scale)
    columns, outcomes = design.T.tolist(), Outcomes.of(shots, ignitions)
    best = maximise(columns, outcomes, _first_guess(columns, outcomes))
    coefficients = np.array(best.coefficients)
    weights, first = _weights(design @ coefficients, shots), design[:, 1]
    if (weights @ first) ** 2 > _CROWDED * weights.sum() * (weights @ (first * first)):
        # All the weight is on a few close levels. Centred elsewhere, their covariance would cancel away.
        slopes, old_centre = coefficients[1:] / scale, centre
        centre, scale = weights @ logs / weights.sum(), scale / np.maximum(np.abs(coefficients[1:]), 1.0)
        start = np.concatenate(((coefficients[0] + slopes @ (centre - old_centre),), slopes * scale))
        design = _design(logs, centre, scale)
        columns = design.T.tolist()
        best = maximise(columns, outcomes, start.tolist())
        coefficients = np.array(best.coefficients)
        weights = _weights(design @ coefficients, shots)
    if abs(coefficients[1]) < _FLAT:  # rounding must not give a flat curve a sign
        coefficients[1] = 0.0
    deviates = design @ coefficients
    p, q = ndtr(deviates), ndtr(-deviates)
    try:
        inverse = np.linalg.inv((design.T * weights) @ design)
    except np.linalg.LinAlgError:
        return "separation"  # to within rounding
    goodness = goodness_of_fit(ignitions, shots * p, shots * q, design.shape[1], alpha, pool_below)
    kappa = coverage_factor(confidence, goodness.dof if goodness.heterogeneous else None)
    covariance = goodness.factor * inverse  # (3.118)
    return Fit(
        counts, centre, scale, design, coefficients, covariance, best.log_likelihood, deviates, weights, goodness,
        kappa, outcomes, columns,
    )  # fmt: skip


def _design(logs: Array, centre: Array, scale: Array) -> Array:
    design = np.ones((len(logs), logs.shape[1] + 1))
    design[:, 1:] = (logs - centre) / scale
    return design


def _weights(deviates: Array, shots: Array) -> Array:
    """Each level's weight in the regression (3.26, 3.27)."""
    weights: Array = shots * normal_density(deviates) ** 2 / np.maximum(ndtr(deviates) * ndtr(-deviates), 1e-300)
    return weights


def _first_guess(columns: list[list[float]], outcomes: Outcomes) -> list[float]:
    """Each coefficient alone against the empirical deviates, as in (3.23); half a shot keeps 0 % and 100 % finite."""
    empirical = ndtri(
        [(ignited + 0.5) / (ignited + clear + 1.0) for ignited, clear in zip(*outcomes, strict=True)]
    ).tolist()
    return [sum(map(mul, empirical, column)) / sum(map(mul, column, column)) for column in columns]
