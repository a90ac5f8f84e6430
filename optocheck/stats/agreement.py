"""Whether parts of one campaign's shots agree: the repeats of a level, and rows picked by a label."""

from collections.abc import Sequence

import numpy as np

from optocheck.stats.distributions import Array, Indexes, chi2_tail
from optocheck.stats.likelihood import Outcomes, maximise, saturated_log_likelihood
from optocheck.stats.probit import Fit
from optocheck.stats.special import ndtr


def scatter_of_repeats(repeats: Sequence[tuple[int, int]]) -> float:
    """χ² of (shots, ignitions) pairs about their common frequency, which must lie between 0 and 1.

    Pearson's sum overstates the scatter where an outcome is rare, and the likelihood ratio where rows are
    short, so the smaller of the two counts.
    """
    shots, ignitions = np.array(repeats, float).T
    frequency = ignitions.sum() / shots.sum()
    pearson = float(((ignitions - shots * frequency) ** 2 / shots).sum() / (frequency * (1 - frequency)))
    common = saturated_log_likelihood(Outcomes.of(shots.sum(keepdims=True), ignitions.sum(keepdims=True)))
    return min(pearson, 2 * (saturated_log_likelihood(Outcomes.of(shots, ignitions)) - common))


def _scores_and_weights(fit: Fit, level: Indexes, shots: Array, ignitions: Array) -> tuple[Array, Array]:
    """For each row, the derivative of its log-likelihood by its probit, and the variance of that."""
    probabilities, each_shot = ndtr(fit.deviates), fit.weights / fit.counts.shots
    variances = np.maximum(probabilities * ndtr(-fit.deviates), 1e-300)
    scores = (ignitions - shots * probabilities[level]) * np.sqrt(each_shot / variances)[level]
    return scores, shots * each_shot[level]


def trend_p(fit: Fit, level: Indexes, along: Array, shots: Array, ignitions: Array) -> float | None:
    """The score test for a further term of the curve that is linear in `along`; None if the curve already has it.

    The arrays have an entry for each row. Heterogeneity widens the test as it does the limits.
    """
    scores, weights = _scores_and_weights(fit, level, shots, ignitions)
    moments = (weights * along) @ fit.design[level]
    whole = float(weights @ along**2)
    variance = whole * fit.goodness.factor - float(moments @ fit.covariance @ moments)
    return chi2_tail(float(scores @ along) ** 2 / variance, 1) if variance > 1e-6 * whole else None


def shift_scores(fit: Fit, level: Indexes, label: Indexes, shots: Array, ignitions: Array) -> Array:
    """For each label, the score statistic z for a shift of its rows' probits; above 0 if they ignite more.

    The arrays have an entry for each row: its level in the fit, its label, and its counts.
    """
    by_row, weights = _scores_and_weights(fit, level, shots, ignitions)
    scores = np.bincount(label, by_row)
    moments = np.column_stack([np.bincount(label, weights * column[level]) for column in fit.design.T])
    explained = ((moments @ fit.covariance) * moments).sum(axis=1) / fit.goodness.factor
    result: Array = scores / np.sqrt(np.maximum(moments[:, 0] - explained, 1e-9))
    return result


def shift_p(fit: Fit, shots: Array, ignitions: Array) -> float:
    """The likelihood-ratio test that these counts, a part of each level's, lie on a parallel line of their own."""
    marks = np.repeat((1.0, 0.0), len(shots))
    design = np.column_stack((np.concatenate((fit.design, fit.design)), marks))
    outcomes = Outcomes.of(
        np.concatenate((shots, fit.counts.shots - shots)), np.concatenate((ignitions, fit.counts.ignitions - ignitions))
    )
    shifted = maximise(design.T.tolist(), outcomes, [*fit.coefficients.tolist(), 0.0])
    return chi2_tail(2 * (shifted.log_likelihood - fit.log_likelihood), 1)
