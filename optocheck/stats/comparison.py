"""Whether several curves are one: the series of a campaign, or rigs (§1.3, problem 3)."""

import math
from collections.abc import Sequence

import numpy as np

from optocheck.stats.distributions import Array, chi2_tail, coverage_factor, f_tail
from optocheck.stats.likelihood import Outcomes, maximise
from optocheck.stats.line import Line, antilog
from optocheck.stats.probit import Fit


def same_line_p(fits: Sequence[Fit]) -> float:
    """The chance of curves so unlike, if they share one line."""
    return _against_separate_lines(fits, np.ones((sum(len(fit.deviates) for fit in fits), 1)))


def parallel_p(fits: Sequence[Fit]) -> float:
    """The chance of slopes so unlike, if the lines are parallel."""
    levels_of_each = [len(fit.deviates) for fit in fits]
    own_intercepts = np.repeat(np.eye(len(fits)), levels_of_each, axis=0)
    return _against_separate_lines(fits, own_intercepts)


def _against_separate_lines(fits: Sequence[Fit], intercepts: Array) -> float:
    """The likelihood-ratio test of common slopes with these intercepts; F if any curve is heterogeneous."""
    logs = np.concatenate([fit.counts.logs for fit in fits])
    shots = np.concatenate([fit.counts.shots for fit in fits])
    ignitions = np.concatenate([fit.counts.ignitions for fit in fits])
    design = np.column_stack((intercepts, (logs - logs.mean(axis=0)) / np.ptp(logs, axis=0)))
    common = maximise(design.T.tolist(), Outcomes.of(shots, ignitions), [0.0] * design.shape[1])
    ratio = 2 * (sum(fit.log_likelihood for fit in fits) - common.log_likelihood)
    constraints = sum(len(fit.coefficients) for fit in fits) - design.shape[1]
    if (dof := _heterogeneous_dof(fits)) is None:
        return chi2_tail(ratio, constraints)
    scatter = sum(fit.goodness.chi2 or 0.0 for fit in fits) / dof
    return f_tail(ratio / constraints / scatter, constraints, dof)


def _heterogeneous_dof(fits: Sequence[Fit]) -> int | None:
    if not any(fit.goodness.heterogeneous for fit in fits):
        return None
    return sum(fit.goodness.dof for fit in fits)


def ratio_limits(
    fits: Sequence[Fit], lines: Sequence[Line], minima: Sequence[float], confidence: float
) -> tuple[float | None, float | None]:
    """Limits of the second minimum over the first, from the delta-method variances of their logarithms."""
    sds = (line.sd(math.log10(minimum)) / line.slope for line, minimum in zip(lines, minima, strict=True))
    margin = coverage_factor(confidence, _heterogeneous_dof(fits)) * math.hypot(*sds)
    log_ratio = math.log10(minima[1] / minima[0])
    return antilog(log_ratio - margin), antilog(log_ratio + margin)
