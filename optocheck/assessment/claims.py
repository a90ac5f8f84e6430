"""The laboratory's claims, each beside the recomputed figure."""

from collections.abc import Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.assessment.findings import Finding, Outcome, worst
from optocheck.campaign.model import Claims
from optocheck.facts.model import Facts
from optocheck.frozen import frozen
from optocheck.ruleset.loading import RuleSet
from optocheck.units import Quantity


@frozen
class Claim:
    name: Annotated[str, About("Its key under `claims`.")]
    claimed: Annotated[Quantity, About("What the laboratory reports.")]
    recomputed: Annotated[Quantity | None, About("What the data give.")]
    outcome: Annotated[Outcome | None, About("The worst of the rules that read it; null if none does.")]


def claims_of(claims: Claims | None, facts: Facts, rule_set: RuleSet, findings: Sequence[Finding]) -> list[Claim]:
    """Each claim that the campaign makes."""
    if claims is None:
        return []
    by_curve = facts.minimum if "step_down.minimum" not in rule_set.reads else None
    by_steps = facts.step_down.minimum if facts.step_down else None
    recomputed = {
        "minimum": by_curve.value if by_curve else by_steps,
        "safe_value": facts.safe.value if facts.safe else None,
        "autoignition": facts.autoignition.reported if facts.autoignition else None,
    }
    found = []
    for name, claimed in claims:
        if claimed is not None:
            judges = {rule.id for rule in rule_set.rules if f"claims.{name}" in rule.reads}
            outcome = worst(finding for finding in findings if finding.rule in judges) if judges else None
            found.append(Claim(name, claimed, recomputed[name], outcome))
    return found
