"""Tests for a bend: does a term in the square of the first stimulus fit better than the straight line?"""

from optocheck.frozen import frozen
from optocheck.stats.distributions import chi2_tail, f_tail
from optocheck.stats.likelihood import maximise, saturated_log_likelihood
from optocheck.stats.probit import Fit


@frozen
class Bend:
    curvature_p: float | None = None
    """By the F test over every level. Levels that never ignite give it degrees of freedom that they do not have."""
    bend_p: float | None = None
    """The larger of the χ² test and the F test over the levels that have both outcomes."""


def bend_of(fit: Fit) -> Bend:
    """Test a fit for a bend in both ways. A p-value is None where it has no degree of freedom."""
    first = fit.columns[1]
    dof = len(first) - len(fit.columns) - 1
    if dof < 1 or len(set(first)) < 3:
        return Bend()
    squares = [x * x for x in first]
    bent = maximise([*fit.columns, squares], fit.outcomes, [*fit.coefficients.tolist(), 0.0], last_step=1e-4)
    improvement = 2 * (bent.log_likelihood - fit.log_likelihood)
    remaining = 2 * (saturated_log_likelihood(fit.outcomes) - bent.log_likelihood)
    noise = 1e-12 * max(1.0, -fit.log_likelihood)

    def by_f(below: int) -> float:
        return f_tail(improvement / (max(remaining, noise) / below), 1, below) if improvement > noise else 1.0

    mixed_dof = dof - sum(0 in level for level in zip(*fit.outcomes, strict=True))
    bend_p = max(by_f(mixed_dof), chi2_tail(improvement, 1)) if mixed_dof >= 1 else None
    return Bend(by_f(dof), bend_p)
