"""Whether some of the shots ignite far more rarely than the others of their levels.

Each row scores the log of a likelihood ratio: that it ignites with a fraction of its level's frequency, against with
all of it. On a steady rig, the chance that a sum of scores ever reaches s is at most exp(−s) (Ville's inequality).
"""

import math

import numpy as np

from optocheck.frozen import frozen
from optocheck.stats.distributions import Array, Indexes

_FRACTIONS = (0.05, 0.4)
"""A rig that is all but dead, and one that misses most ignitions."""


@frozen
class Dull:
    rows: Indexes
    p_value: float
    """A bound on the chance of so dull a part, over all the parts that were searched."""


def dullest_stretch(frequencies: Array, ignited: Array) -> Dull:
    """Of single shots in firing order. `frequencies` holds that of each shot's level."""
    scores = _scores(frequencies, np.ones(len(ignited)), ignited)
    sums = np.column_stack((np.zeros(len(scores)), scores.cumsum(axis=1)))
    gains = sums - np.minimum.accumulate(sums, axis=1)
    fraction, end = np.unravel_index(gains.argmax(), gains.shape)
    start = end - sums[fraction, end::-1].argmin()
    # The dullest stretch starts the log, or follows an ignition.
    return Dull(np.arange(start, end), _bound(gains[fraction, end], ignited.sum() + 1))


def dullest_label(frequencies: Array, shots: Array, ignitions: Array, labels: Indexes) -> Dull:
    """Of rows with labels that were fixed before their shots."""
    sums = np.array([np.bincount(labels, scores) for scores in _scores(frequencies, shots, ignitions)]).max(axis=0)
    return Dull(np.flatnonzero(labels == sums.argmax()), _bound(sums.max(), int(np.count_nonzero(np.bincount(labels)))))


def is_sorted_by_result(levels: Indexes, frequencies: Array, ignited: Array) -> bool:
    """Whether a level's results change under a quarter as often as they do in firing order."""
    order = np.argsort(levels, kind="stable")
    changes = np.count_nonzero((np.diff(ignited[order]) != 0) & (np.diff(levels[order]) == 0))
    return bool(4 * changes < (2 * frequencies * (1 - frequencies)).sum())


def _scores(frequencies: Array, shots: Array, ignitions: Array) -> Array:
    fractions = np.array(_FRACTIONS)[:, None]
    usual_misses = np.where(frequencies < 1, 1 - frequencies, 1.0)  # a level with no miss has none to weigh
    per_miss = np.log((1 - fractions * frequencies) / usual_misses)
    scores: Array = ignitions * np.log(fractions) + (shots - ignitions) * per_miss
    return scores


def _bound(score: float, parts: float) -> float:
    return min(1.0, len(_FRACTIONS) * float(parts) * math.exp(-max(score, 0.0)))
