"""The facts of each level."""

from collections.abc import Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.facts.grouping import Group
from optocheck.facts.settings import Settings
from optocheck.figures import AS_TYPED, show
from optocheck.frozen import mutable
from optocheck.reading.tables.model import Table
from optocheck.stats import proportions, runs
from optocheck.stats.distributions import PROBIT_SHIFT, normal_cdf, normal_quantile
from optocheck.stats.dixon import MOST_RUNS, dixon_outliers
from optocheck.stats.probit import Fit
from optocheck.units import FRACTION, Quantity, standard

NO_CURVE = "there is no curve"
_PARTIAL = "it needs a level with both ignitions and non-ignitions"
_ORDER = "it needs one row per shot, and both ignitions and non-ignitions"
_SHOTS_DRAWN = 400


@mutable
class Level:
    label: Annotated[str, About("The level's stimuli in words; a finding's subject.")]
    location: Annotated[str, About("Its first row.")]
    stimulus: Annotated[Quantity, About("The first stimulus.")]
    stimuli: Annotated[list[Quantity], About("Every stimulus, in the order of `curve.stimuli`.")]
    shots: Annotated[int, About("Shots fired, n.")]
    ignitions: Annotated[int, About("Shots that ignited, m.")]
    frequency: Annotated[float, About("h = m/n.")]
    wilson_lower: Annotated[float, About("The lower Wilson limit of the frequency.")]
    wilson_upper: Annotated[float, About("The upper Wilson limit.")]
    spread: Annotated[
        Quantity | None,
        About("The largest relative distance of a shot from the level's mean.", FRACTION, "it needs a setpoint column"),
    ]
    empirical_probit: Annotated[float | None, About("The probit of the frequency.", absent=_PARTIAL)] = None
    truncation_negligible: Annotated[
        bool | None, About("Whether the cut to [0, 1] can be ignored.", absent=_PARTIAL)
    ] = None
    truncated_mean: Annotated[float | None, About("The mean of the frequency's cut distribution.", absent=_PARTIAL)] = (
        None
    )
    truncated_sd: Annotated[float | None, About("Its standard deviation.", absent=_PARTIAL)] = None
    fitted: Annotated[float | None, About("The curve's probability of ignition.", absent=NO_CURVE)] = None
    probit: Annotated[float | None, About("The curve's probit.", absent=NO_CURVE)] = None
    weight: Annotated[float | None, About("The level's weight in the regression.", absent=NO_CURVE)] = None
    expected: Annotated[float | None, About("The ignitions that the curve expects.", absent=NO_CURVE)] = None
    chi2_term: Annotated[float | None, About("The level's term of the plain χ².", absent=NO_CURVE)] = None
    combined_sd: Annotated[float | None, About("The curve's and the binomial scatter together.", absent=NO_CURVE)] = (
        None
    )
    chebyshev_half_width: Annotated[float | None, About("The distribution-free half-width.", absent=NO_CURVE)] = None
    sequence: Annotated[
        str | None,
        About(f"The first {_SHOTS_DRAWN} results in firing order, as 0 and 1.", absent="it needs one row per shot"),
    ] = None
    dixon_outliers: Annotated[
        list[int] | None,
        About(
            "The runs that Dixon's screen flags.",
            absent=f"it needs one row per shot, and at most {MOST_RUNS} ignitions",
        ),
    ] = None
    longest_run_p: Annotated[float | None, About("The chance of so long a streak without ignition.", absent=_ORDER)] = (
        None
    )
    drift_p: Annotated[float | None, About("The chance of ignitions so early or so late.", absent=_ORDER)] = None
    full: Annotated[bool, About("Whether it has `full_level_shots`; always, without that setting.")] = True
    range_finding: Annotated[bool, About("Whether it has `range_finding_shots` or fewer, and is not full.")] = False
    steep: Annotated[
        bool | None, About("Whether its probit lies between `steep_from` and `steep_to`.", absent=NO_CURVE)
    ] = None
    decisive: Annotated[
        bool,
        About("Whether the result rests on it: it is no range-finding, and no tail where every shot went as expected."),
    ] = True


def observed_level(table: Table, group: Group, settings: Settings) -> Level:
    """The facts of a level that follow from its own shots, without a curve."""
    stimuli = [Quantity(value, column.unit) for value, column in zip(group.stimuli, table.stimuli, strict=True)]
    shots, ignitions = group.shots, group.ignitions
    frequency = ignitions / shots
    level = Level(
        ", ".join([show(value, AS_TYPED if group.spread is None else 5) for value in stimuli]),
        table.location(group.rows[0]),
        stimuli[0],
        stimuli,
        shots,
        ignitions,
        frequency,
        *proportions.wilson_limits(ignitions, shots, settings.confidence),
        None if group.spread is None else standard(group.spread, FRACTION),
    )
    level.full = shots >= (settings.full_level_shots or 0)
    level.range_finding = not level.full and shots <= (settings.range_finding_shots or 0)
    level.decisive = not level.range_finding
    if partial := 0 < ignitions < shots:
        level.empirical_probit = PROBIT_SHIFT + normal_quantile(frequency)
        level.truncation_negligible = proportions.truncation_negligible(frequency, shots, settings.alpha)
        sd = proportions.binomial_sd(frequency, shots)
        level.truncated_mean, level.truncated_sd = proportions.truncated_moments(frequency, sd)
    if table.per_shot:
        results = [table.ignitions[row] for row in group.rows]
        positions = runs.ignition_positions(results)
        level.sequence = "".join(map(str, results[:_SHOTS_DRAWN]))
        level.dixon_outliers = dixon_outliers(runs.run_lengths(positions), settings.alpha)
        if partial:
            level.longest_run_p = runs.longest_run_p(positions, shots)
            level.drift_p = runs.drift_p(positions, shots)
    return level


def add_fitted(levels: Sequence[Level], fit: Fit, settings: Settings) -> None:
    """Set what the curve says of each level, and with it which are steep and decisive."""
    columns = (fit.counts.shots, fit.deviates, fit.deviate_variances(), fit.weights, fit.goodness.terms)
    for level, shots, deviate, variance, weight, term in zip(levels, *(c.tolist() for c in columns), strict=True):
        level.fitted, level.probit = normal_cdf(deviate), PROBIT_SHIFT + deviate
        level.weight, level.expected, level.chi2_term = weight, shots * level.fitted, term
        level.combined_sd = proportions.combined_sd(deviate, variance, level.shots)
        level.chebyshev_half_width = proportions.chebyshev_half_width(level.combined_sd, settings.confidence)
        level.steep = _is_steep(level.probit, settings)
        level.decisive = level.decisive and (level.steep or not _is_foregone(level, level.expected, settings))


def _is_steep(probit: float, settings: Settings) -> bool:
    lowest, highest = settings.steep_from, settings.steep_to
    return (lowest is None or probit >= lowest) and (highest is None or probit <= highest)


def _is_foregone(level: Level, expected: float, settings: Settings) -> bool:
    """Whether all shots had one outcome, and the curve expected too few of the other for χ² to count."""
    return level.ignitions in (0, level.shots) and abs(level.ignitions - expected) < settings.pool_below
