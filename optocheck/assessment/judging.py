"""Applying rules to a campaign's facts."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any, cast

from optocheck.assessment.finding_text import limits_of, message_of, remedy_for_gaps, to_aim_at
from optocheck.assessment.findings import Code, Finding
from optocheck.assessment.near_misses import near_misses
from optocheck.campaign.loading import Campaign
from optocheck.errors import BadValueError, InputError, quoted, refusal
from optocheck.facts.analysis import Analysis
from optocheck.frozen import mutable
from optocheck.ruleset.expressions import kinds
from optocheck.ruleset.expressions.absent import Absent, gathered
from optocheck.ruleset.expressions.memory import OF_CAMPAIGN, OF_FINDING
from optocheck.ruleset.expressions.message_template import MessageTemplate
from optocheck.ruleset.expressions.types import Scope
from optocheck.ruleset.loading import RuleSet
from optocheck.ruleset.rule import Remedy, Rule
from optocheck.ruleset.vocabulary import scope_of
from optocheck.steps import Steps, directly, stepwise
from optocheck.units import FRACTION, KELVIN_STEP, Quantity, absolute, kind_of, standard_symbol

_LONGEST_EVIDENCE = 24
_MOST_SHARED = 5_000


class Unapplied(dict[tuple[Rule, Code, str | None, str], Finding]):
    """The findings of rules that do not apply, by rule, code, subject and location.

    Most findings are such, and nothing ever changes one, so campaigns that are judged together share them.
    """

    def __init__(self) -> None:
        self.encoded: dict[int, object] = {}
        """What is printed for each, by its `id`, which is its own for as long as it is held here."""

    def forget_if_many(self) -> None:
        """Keep a long batch's memory bounded. Call it only while no campaign is being judged or printed."""
        if len(self) > _MOST_SHARED:
            self.clear()
            self.encoded.clear()

    def __missing__(self, key: tuple[Rule, Code, str | None, str]) -> Finding:
        rule, code, subject, location = key
        finding = self[key] = Finding(*rule.heading, subject, location, code=code)
        finding.message = message_of(finding, rule)
        return finding


class _Locations(dict[tuple[str, ...], str]):
    """Where a campaign's entries stand, by their keys."""

    def __init__(self, campaign: Campaign) -> None:
        self.campaign = campaign

    def __missing__(self, key: tuple[str, ...]) -> str:
        self[key] = self.campaign.location(*key)
        return self[key]


@stepwise
def judge(
    campaign: Campaign, analysis: Analysis, rule_set: RuleSet, unapplied: Unapplied | None = None
) -> Steps[list[Finding]]:
    """Apply every rule; each gives at least one finding."""
    own, findings = Judge.of(campaign, analysis, rule_set, unapplied), list[Finding]()
    yield from directly(own.apply(rule_set.rules, findings))
    return findings


@mutable
class Judge:
    """Applies rules to one campaign, whose names stand in `scope`."""

    campaign: Campaign
    analysis: Analysis
    scope: Scope
    guarded: bool
    locations: _Locations
    unapplied: Unapplied

    @classmethod
    def of(
        cls, campaign: Campaign, analysis: Analysis, rule_set: RuleSet, unapplied: Unapplied | None = None
    ) -> "Judge":
        scope = scope_of(campaign, analysis, rule_set.extra)
        scope[OF_CAMPAIGN] = {}
        shared = Unapplied() if unapplied is None else unapplied
        return cls(campaign, analysis, scope, rule_set.decision == "guard_band", _Locations(campaign), shared)

    def suppose(self, **values: object) -> None:
        """From now on, judge as if these names had these values."""
        self.scope |= {**values, OF_CAMPAIGN: {}}

    def apply(self, rules: Iterable[Rule], findings: list[Finding]) -> Iterator[None]:
        """Add one finding for each rule, or one for each item that it loops over. Each rule is a step.

        Most rules do not apply to a campaign, so that is found out here, without a further call.
        """
        scope, locations, unapplied, add = self.scope, self.locations, self.unapplied, findings.append
        try:
            for rule in rules:
                yield
                applies = rule.applies
                if rule.items is None:
                    scope[OF_FINDING], location = {}, locations[rule.home]
                    if (holds := applies(scope) if applies else True) is False:
                        add(unapplied[rule, "exempt", None, location])
                    else:
                        add(self.decide(rule, holds, None, location))
                elif type(items := rule.items.term.run(scope)) is Absent or not items:
                    add(unapplied[rule, "no_subject", None, locations[rule.home]])
                else:
                    for item in items:
                        scope[OF_FINDING], scope[rule.item_name] = {}, item
                        if (holds := applies(scope) if applies else True) is False:
                            add(unapplied[rule, "exempt", item.label, item.location])
                        else:
                            add(self.decide(rule, holds, item.label, item.location))
        except BadValueError as error:
            raise refusal(rule.place, f"rule {rule.id}, on the campaign {quoted(self.campaign.id)}: {error}") from None

    def is_broken(self, rule: Rule) -> bool:
        """Whether a binding rule fails, lacks its evidence, or cannot be applied."""
        findings = list[Finding]()
        try:
            list(self.apply([rule], findings))
        except InputError:
            return True
        return any(finding.outcome in ("fail", "missing") for finding in findings)

    def decide(self, rule: Rule, holds: bool | Absent, subject: str | None, location: str) -> Finding:
        """The finding of a rule whose `when` holds, or is not known."""
        finding, scope = Finding(*rule.heading, subject, location), self.scope
        scope["subject"] = subject or self.campaign.entries.id
        scope["limit"] = holds  # if `when` is unknown, so is the limit; else `compare` sets it
        broken = ""
        if holds is True and rule.value:
            holds = self.compare(rule, finding)
        elif holds is True:
            holds, broken = self.require(rule, finding)
        if holds is True:
            finding.outcome, evidence = "pass", rule.evidence()
            finding.own_words = evidence is not None
            finding.message = evidence.say(scope) if evidence else message_of(finding, rule)
        elif holds is False:
            finding.outcome = "fail" if finding.obligation == "shall" else "warning"
            digits = near_misses(rule, scope, [(finding.value, limit) for limit in limits_of(finding)])
            self.word(finding, rule, rule.texts().message, broken, digits)
            finding.remedy = self.advise(rule.texts().remedy)
        else:
            self.note_gaps(rule, finding, holds)
        return finding

    def note_gaps(self, rule: Rule, finding: Finding, unknown: Absent) -> None:
        reasons = self.analysis.facts.reasons
        gaps = tuple(replace(gap, why=reasons.get(gap.name, gap.why)) if gap.why else gap for gap in unknown.gaps)
        finding.outcome, finding.code, finding.gaps, finding.evidence = "missing", "gap", gaps, None
        self.word(finding, rule, rule.texts().missing_message)
        finding.remedy = self.advise(rule.texts().if_missing) or remedy_for_gaps(gaps)
        if finding.subject is None and (entry := next((gap.name for gap in gaps if gap.why is None), None)):
            finding.location = self.locations[tuple(entry.split("."))]

    def word(
        self,
        finding: Finding,
        rule: Rule,
        own: MessageTemplate | None,
        broken: str = "",
        digits: Mapping[float, int] | None = None,
    ) -> None:
        """Set the message, last of all: the rule's own if it has one."""
        finding.own_words = own is not None
        finding.message = own.say(self.scope, digits) if own else message_of(finding, rule, broken, digits)

    def advise(self, remedy: Remedy) -> str | None:
        said = [text.say(self.scope) for when, text in remedy if when is None or when.term.run(self.scope) is True]
        return " ".join(said) or None

    def require(self, rule: Rule, finding: Finding) -> tuple[bool | Absent, str]:
        """Whether the conditions hold, and the text of the first that does not."""
        finding.code, finding.evidence = "condition", self.evidence(rule)
        unknown = None
        for condition in rule.conditions:
            holds = condition.term.run(self.scope)
            if holds is False:
                return False, condition.syntax.text
            if holds is not True:
                unknown = gathered(unknown, holds)
        return True if unknown is None else unknown, ""

    def evidence(self, rule: Rule) -> dict[str, Any]:
        values, scope = {}, self.scope
        for term in rule.shown():
            try:
                value = term.run(scope)
            except BadValueError:
                continue  # a branch that this campaign does not take may mix kinds
            if type(value) is not Absent and not (type(value) is list and len(value) > _LONGEST_EVIDENCE):
                values[term.path or ""] = value
        return values

    def compare(self, rule: Rule, finding: Finding) -> bool | Absent:
        """Whether the figure is within its limits, once they are moved by any guard band."""
        assert rule.value is not None
        scope, bounds = self.scope, rule.bounds
        value, limits = rule.value.term.run(scope), [bounds[0].limit.term.run(scope)]
        if len(bounds) == 2:
            limits.append(bounds[1].limit.term.run(scope))
        band = rule.uncertainty.term.run(scope) if self.guarded and rule.uncertainty else None
        scope["limit"] = limits[0]
        finding.code, finding.relation = "figure", "between" if len(bounds) == 2 else bounds[0].relation
        if type(value) is not Absent:
            finding.value, finding.unit = value, standard_symbol(value)
        if Absent in (type(value), type(limits[0]), type(limits[-1]), type(band)):
            if gathered(*limits, band) is None:
                finding.limit, finding.unit = limits if len(limits) > 1 else limits[0], standard_symbol(limits[0])
            return cast(Absent, gathered(value, *limits, band))
        if band is not None:
            finding.guard_band = band = _guard_band(band, value)
            limits = [_moved(one, -band if b.is_upper else band, value) for b, one in zip(bounds, limits, strict=True)]
        holds = bounds[0].holds(value, limits[0]) and (len(limits) == 1 or bounds[1].holds(value, limits[1]))
        finding.limit = limits if len(limits) > 1 else limits[0]
        scope["limit"] = (
            to_aim_at(limits[0], bounds[0].is_upper) if not holds and "=" in bounds[0].symbol else limits[0]
        )
        return holds


def _guard_band(uncertainty: float, value: float) -> float:
    """An uncertainty in % is relative to a value that is not itself a percentage."""
    if kind_of(uncertainty) == FRACTION and kind_of(value) not in kinds.DIMENSIONLESS:
        band = abs(uncertainty * absolute(value))
        return Quantity(band, KELVIN_STEP) if kind_of(value) == "temperature" else kinds.in_unit_of(value, band)
    kinds.calculate(value, "+", uncertainty)  # refuses another kind
    return kinds.in_unit_of(uncertainty, abs(uncertainty))


def _moved(limit: float, by: float, value: float) -> float:
    if isinstance(limit, Quantity):
        return type(limit)(limit + by, limit.unit)
    return kinds.in_unit_of(value, limit + by) if limit == 0 else limit + by
