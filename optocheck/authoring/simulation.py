"""How a sound laboratory fares under a rule set, by chance alone."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

import numpy as np

from optocheck.assessment.assessing import assess_alone
from optocheck.assessment.findings import WORST_FIRST, Verdict, by_rule, worst
from optocheck.campaign.loading import Campaign, Input, campaign_from
from optocheck.figures import AS_TYPED, show
from optocheck.frozen import frozen
from optocheck.reading.tree import Tree
from optocheck.ruleset.loading import RuleSet
from optocheck.stats.distributions import normal_cdf, normal_quantile
from optocheck.units import Quantity


@frozen
class Laboratory:
    """A simulated laboratory: its true curve, and what it fires."""

    x50: Quantity
    slope: float
    levels: Sequence[Quantity]
    shots: int

    def probability(self, level: float) -> float:
        """The true probability of ignition at a level."""
        return normal_cdf(self.slope * math.log10(level / self.x50))

    def minimum_at(self, probability: float) -> float:
        """The level that truly ignites with this probability."""
        return self.x50 * math.pow(10, normal_quantile(probability) / self.slope)


@frozen
class Simulation:
    """The shares of simulated campaigns that had each outcome, and whose limits held the true minimum."""

    rule_set: str
    runs: int
    seed: int
    levels: Sequence[Quantity]
    shots: int
    true_minimum: Quantity
    coverage: float
    coverage_error: float
    profile_coverage: float
    profile_coverage_error: float
    with_limits: float
    with_profile_limits: float
    """The shares that have both limits at all."""
    verdicts: dict[str, float]
    rules: dict[str, dict[str, float]]
    errors: dict[str, dict[str, float]]
    """The Monte Carlo standard error of each share in `rules`."""


def standard_error(share: float, runs: int) -> float:
    """The Monte Carlo standard error of a share of so many runs."""
    return math.sqrt(share * (1 - share) / runs)


def paperwork(laboratory: Laboratory) -> Campaign:
    """A simulated campaign whose records are in order, in a gas with no published ignition to compare."""
    kind = laboratory.x50.unit.kind
    levels = [show(level, AS_TYPED) for level in laboratory.levels]
    entries: dict[str, Any] = {
        "format": "1",
        "id": "SIMULATED",
        "dates": {"start": "2000-06-01", "end": "2000-06-30"},
        "atmosphere": {
            "substance": "ethane",
            "concentration": "6 %",
            "temperature": "20 °C",
            "pressure": "100 kPa",
            "humidity": "40 %",
        },
        "target": {"material": "simulated target"},
        "source": {
            "mode": "continuous" if kind in ("power", "irradiance") else "pulse",
            "wavelength": "1064 nm",
            "beam_diameter": "50 µm" if kind in ("power", "energy") else "10 mm",
        },
        "instruments": [
            {
                "id": "meter",
                "measures": kind,
                "range": [levels[0], levels[-1]],
                "wavelengths": ["200 nm", "20 µm"],
                "uncertainty": "1 %",
                "calibration": {
                    "certificate": "SIMULATED-1",
                    "date": "2000-01-01",
                    "due": "2000-12-31",
                    "traceable_to": "simulated",
                },
            }
        ],
        "ignition": {"data": [{kind: level, "sequence": "0" * laboratory.shots} for level in levels]},
    }
    return campaign_from(Tree("simulation", entries), Path(), Input("simulation", ""))


def simulated_campaigns(laboratory: Laboratory, runs: int, seed: int) -> Iterator[Campaign]:
    """Campaigns that differ only in their results, which are drawn from the true curve."""
    campaign = paperwork(laboratory)
    table = campaign.tables["ignition"]
    chances = np.array([laboratory.probability(level) for level in table.stimuli[0].values])
    random = np.random.default_rng(seed)
    for _ in range(runs):
        ignitions = (random.random(len(chances)) < chances).astype(int).tolist()
        yield replace(campaign, tables={"ignition": replace(table, ignitions=ignitions)})


def tally(campaigns: Iterable[Campaign], laboratory: Laboratory, rule_set: RuleSet, seed: int) -> Simulation:
    """Judge each campaign, and count the outcomes.

    A campaign without limits counts as not holding the true minimum.
    """
    truth = laboratory.minimum_at(rule_set.settings.minimum_at)
    outcomes: Counter[tuple[str, str]] = Counter()
    verdicts: Counter[str] = Counter()
    fieller = profile = bounded = profile_bounded = 0
    for campaign in campaigns:
        assessment = assess_alone(campaign, rule_set)
        verdicts[assessment.verdict] += 1
        outcomes.update((rule, worst(findings)) for rule, findings in by_rule(assessment.findings).items())
        if minimum := assessment.facts.minimum:
            fieller += (minimum.lower or math.inf) <= truth <= (minimum.upper or 0)
            profile += (minimum.profile_lower or math.inf) <= truth <= (minimum.profile_upper or 0)
            bounded += bool(minimum.lower and minimum.upper)
            profile_bounded += bool(minimum.profile_lower and minimum.profile_upper)
    runs = verdicts.total()
    rules = {
        rule.id: {str(outcome): outcomes[rule.id, outcome] / runs for outcome in WORST_FIRST} for rule in rule_set.rules
    }
    return Simulation(
        rule_set=rule_set.name,
        runs=runs,
        seed=seed,
        levels=laboratory.levels,
        shots=laboratory.shots,
        true_minimum=Quantity(truth, laboratory.x50.unit),
        coverage=fieller / runs,
        coverage_error=standard_error(fieller / runs, runs),
        profile_coverage=profile / runs,
        profile_coverage_error=standard_error(profile / runs, runs),
        with_limits=bounded / runs,
        with_profile_limits=profile_bounded / runs,
        verdicts={verdict: verdicts[verdict] / runs for verdict in get_args(Verdict)},
        rules=rules,
        errors={
            rule: {name: standard_error(share, runs) for name, share in shares.items()}
            for rule, shares in rules.items()
        },
    )
