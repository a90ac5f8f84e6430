"""A plan: the precision asked for, and what to fire."""

import math
from collections.abc import Sequence

from optocheck.assessment.assessing import Assessment
from optocheck.errors import refusal
from optocheck.frozen import frozen
from optocheck.planning.design import (
    SEARCH_STEP,
    Firing,
    Precision,
    ladder,
    precision_for,
    searching_shots,
    shots_demanded,
    spread_levels,
)
from optocheck.planning.progress import further_firings
from optocheck.ruleset.loading import RuleSet
from optocheck.units import Quantity

_SEARCH_REACH = 3
"""Steps of range-finding to either side of an unsure guess: from half of it to twice it."""


@frozen
class Guess:
    """What the user expects of a curve that has no shots yet."""

    minimum: Quantity
    slope: float | None
    """None for a guess that is unsure, which range-finding must test first."""
    levels: int


@frozen
class Plan:
    rule_set: RuleSet
    precision: Precision
    shots_demanded: int | None
    firings: Sequence[Firing]
    assessment: Assessment | None


def make_plan(
    rule_set: RuleSet, probability: float, width: float | None, guess: Guess | None, assessment: Assessment | None
) -> Plan:
    """Plan what to fire next. Once a campaign has shots, they are a better guide than the guess."""
    if "ignition" not in rule_set.reads:
        problem = "only a calibration curve can be planned, and this set judges none"
        raise refusal(rule_set.name, f"{problem}; optocheck check says what it needs")
    precision = precision_for(probability, width, rule_set.settings.confidence)
    demanded = shots_demanded(rule_set)
    firings: list[Firing] = []
    if assessment and assessment.facts.levels:
        if assessment.facts.stimuli[0].kind == "temperature":
            raise refusal(
                assessment.campaign.tree.name,
                "levels cannot be planned for a curve in temperature; optocheck check says what it needs",
            )
        firings = further_firings(assessment)
    elif guess and guess.slope is None:
        if not rule_set.settings.range_finding_shots:
            message = "this set has no range-finding, so every level must be full; give --slope, or a newer edition"
            raise refusal(rule_set.name, message)
        levels = ladder(guess.minimum, SEARCH_STEP, range(-_SEARCH_REACH, _SEARCH_REACH + 1))
        firings = [Firing(level, math.ceil(searching_shots(rule_set) / 2), "range-finding") for level in levels]
    elif guess and guess.slope:
        shots = max(precision.required_shots, demanded or 0)
        levels = spread_levels(guess.minimum, guess.slope, guess.levels, rule_set)
        firings = [Firing(level, shots, "new level") for level in levels]
    return Plan(rule_set, precision, demanded, firings, assessment)
