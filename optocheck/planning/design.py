"""Shots and levels for a new campaign."""

import math
from collections.abc import Iterable, Iterator

from optocheck.frozen import frozen
from optocheck.ruleset.loading import RuleSet
from optocheck.ruleset.rule import Bound
from optocheck.stats.distributions import PROBIT_SHIFT
from optocheck.stats.proportions import required_shots, required_shots_wilson
from optocheck.units import Quantity

DEFAULT_LEVELS = 5
SEARCH_STEP = 1.25
"""The ratio between levels while the curve is still to be found."""
RELATIVE_WIDTH = 0.5
"""The thesis asks for an interval half as wide as the probability (3.117)."""
_SHARE_OF_WINDOW = 0.75
"""The outer levels keep this far inside the window, since the fitted curve will not be the guessed one."""


@frozen
class Firing:
    """Shots to fire at one level, and why."""

    stimulus: Quantity
    shots: int
    reason: str


@frozen
class Precision:
    """The shots that a level needs for an interval of this width about this probability."""

    probability: float
    width: float
    required_shots: int
    required_shots_wilson: int


def precision_for(probability: float, width: float | None, confidence: float) -> Precision:
    """The shots for an interval of this full width; by default, half the probability."""
    width = width or RELATIVE_WIDTH * probability
    shots = (count(probability, width, confidence) for count in (required_shots, required_shots_wilson))
    return Precision(probability, width, *shots)


def _bounds_on(rule_set: RuleSet, fact: str) -> Iterator[Bound]:
    """The set's fixed limits on a fact of every level, whatever its rules and parameters are called."""
    for rule in rule_set.rules:
        if rule.value and rule.value.term.path == fact:
            yield from (bound for bound in rule.bounds if bound.limit.term.constant is not None)


def least_count(bound: Bound, limit: float) -> int:
    """The smallest whole number that meets a lower bound."""
    return math.ceil(limit) if "=" in bound.symbol else math.floor(limit) + 1


def shots_demanded(rule_set: RuleSet) -> int | None:
    """The fewest shots that the set's rules allow at a level; None if they set no fixed limit."""
    lower = [bound for bound in _bounds_on(rule_set, "level.shots") if not bound.is_upper]
    return max((least_count(bound, bound.limit.term.constant) for bound in lower), default=None)


def shots_per_level(rule_set: RuleSet) -> int:
    """The shots for a full level: those that the set demands, or else those of the default precision."""
    return shots_demanded(rule_set) or precision_for(0.5, None, rule_set.settings.confidence).required_shots


def window(rule_set: RuleSet) -> tuple[float, float]:
    """The deviates that the set wants levels between; one standard deviation either way if it does not say."""
    settings, bounds = rule_set.settings, list(_bounds_on(rule_set, "level.probit"))
    lowest = [bound.limit.term.constant for bound in bounds if not bound.is_upper] + [settings.steep_from]
    highest = [bound.limit.term.constant for bound in bounds if bound.is_upper] + [settings.steep_to]
    return (
        max((probit - PROBIT_SHIFT for probit in lowest if probit is not None), default=-1.0),
        min((probit - PROBIT_SHIFT for probit in highest if probit is not None), default=1.0),
    )


def searching_shots(rule_set: RuleSet) -> int:
    """The shots for a level that only looks for the curve: few, if the set lets range-finding stay in the log."""
    return int(rule_set.settings.range_finding_shots or 0) or shots_per_level(rule_set)


def ladder(start: Quantity, ratio: float, steps: Iterable[int]) -> list[Quantity]:
    """The levels that lie so many steps of `ratio` from `start`, rounded so that they can be set."""
    return [settable(start * ratio**step, start, ratio) for step in steps]


def settable(value: float, like: Quantity, step: float) -> Quantity:
    """Round a level to as few digits as keep it apart from one that is `step` (a ratio) away."""
    spacing = max(abs(step - 1), 1e-9)
    needed = 1 + math.ceil(-math.log10(spacing / 3))
    digits = min(9, max(3, needed))
    rounded = float(f"{like.unit.from_standard(value):.{digits}g}")
    return Quantity(like.unit.to_standard(rounded), like.unit)


def spread_levels(x50: Quantity, slope: float, count: int, rule_set: RuleSet) -> list[Quantity]:
    """Levels that are evenly spaced in probit across the set's window."""
    low, high = window(rule_set)
    step = _SHARE_OF_WINDOW * (high - low) / (count - 1)
    deviates = [(low + high) / 2 + step * (index - (count - 1) / 2) for index in range(count)]
    return [settable(x50 * 10 ** (deviate / slope), x50, 10 ** (step / slope)) for deviate in deviates]
