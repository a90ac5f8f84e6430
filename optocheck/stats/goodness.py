"""Pearson's χ² test of the fit, with the regrouping of thin tails (§3.4.4, §3.4.5)."""

import numpy as np

from optocheck.frozen import frozen
from optocheck.stats.distributions import Array, chi2_critical, chi2_tail

_LEAST_EXPECTED = 1e-100  # keeps χ² finite where a level ignited against all odds


@frozen
class Goodness:
    """The deciding χ² test. Its figures are None where there is no degree of freedom."""

    dof: int
    sparse: bool
    terms: Array
    """Each level's term of the plain test."""
    chi2: float | None = None
    critical: float | None = None
    p_value: float | None = None
    chi2_unpooled: float | None = None
    pooled: bool = False
    heterogeneous: bool = False

    @property
    def factor(self) -> float:
        """q of (3.92)."""
        return self.chi2 / self.dof if self.heterogeneous and self.chi2 else 1.0


def goodness_of_fit(
    ignitions: Array, expected: Array, expected_failures: Array, coefficients: int, alpha: float, pool_below: float
) -> Goodness:
    """Test the ignitions against those that the curve expects.

    If the plain test rejects, the thin ends are pooled; that result stands only if it accepts.
    """
    terms, sparse = _pearson(ignitions, expected, expected_failures, pool_below)
    dof = len(terms) - coefficients
    if dof == 0:
        return Goodness(0, sparse, terms)
    plain, critical = float(terms.sum()), chi2_critical(dof, alpha)
    if plain >= critical:
        groups = _pooled(np.column_stack((ignitions, expected, expected_failures)), coefficients + 1, pool_below)
        pooled_terms, pooled_sparse = _pearson(groups[:, 0], groups[:, 1], groups[:, 2], pool_below)
        chi2, pooled_dof = float(pooled_terms.sum()), len(groups) - coefficients
        if chi2 < (pooled_critical := chi2_critical(pooled_dof, alpha)):
            p_value = chi2_tail(chi2, pooled_dof)
            return Goodness(pooled_dof, pooled_sparse, terms, chi2, pooled_critical, p_value, plain, pooled=True)
    return Goodness(dof, sparse, terms, plain, critical, chi2_tail(plain, dof), plain, heterogeneous=plain >= critical)


def _pearson(observed: Array, expected: Array, expected_failures: Array, pool_below: float) -> tuple[Array, bool]:
    """The terms of (3.88), and whether any count expected is too small for them."""
    variances = np.maximum(expected * expected_failures / (expected + expected_failures), _LEAST_EXPECTED)
    return (observed - expected) ** 2 / variances, bool(np.minimum(expected, expected_failures).min() < pool_below)


def _pooled(levels: Array, fewest_groups: int, pool_below: float) -> Array:
    """Rows of (ignitions, expected, expected failures), with the thin ends merged."""
    log_odds = np.log(levels[:, 1] + 1e-300) - np.log(levels[:, 2] + 1e-300)
    groups = levels[np.argsort(log_odds, kind="stable")]
    for column in (1, 2):
        too_thin = int(np.searchsorted(np.cumsum(groups[:, column]), pool_below))
        merged = min(too_thin, len(groups) - fewest_groups) + 1
        groups = np.vstack((groups[:merged].sum(axis=0), groups[merged:]))[::-1]
    return groups
