"""Findings, and the verdict that they add up to."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import Annotated, Any, Literal, get_args

from optocheck.about import About
from optocheck.frozen import mutable
from optocheck.ruleset.expressions.absent import Gap
from optocheck.ruleset.rule import Relation

Outcome = Literal["fail", "missing", "warning", "waived", "pass", "not_applicable"]
Verdict = Literal["conforms", "conforms_with_waivers", "does_not_conform", "incomplete"]
Code = Literal["figure", "condition", "gap", "exempt", "no_subject"]
WORST_FIRST: tuple[Outcome, ...] = get_args(Outcome)


@mutable
class Finding:
    """What one rule found for one subject. `message` and `remedy` word the other fields."""

    rule: Annotated[str, About("The rule's id.")]
    title: Annotated[str, About("The rule's title.")]
    clause: Annotated[str, About("Its clause in the source.")]
    obligation: Annotated[Literal["shall", "should"], About("Whether the rule is a shall or a should.")]
    basis: Annotated[Literal["stated", "interpreted"], About("Whether the source states it.")]
    subject: Annotated[str | None, About("The level, instrument, step or stimulus that it is about.")]
    location: Annotated[str, About("Where the evidence stands, or should: file and line, from the campaign's folder.")]
    outcome: Annotated[Outcome, About("What was found.")] = "not_applicable"
    message: Annotated[str, About("That, in words.")] = ""
    remedy: Annotated[str | None, About("What to do about it.")] = None
    value: Annotated[float | date | None, About("The figure that was judged.")] = None
    limit: Annotated[
        float | date | list[float] | list[date] | None, About("The limit or limits applied, after any guard band.")
    ] = None
    unit: Annotated[str | None, About("Their standard unit; none for plain numbers and fractions.")] = None
    guard_band: Annotated[float | None, About("How far the limit was moved inward.")] = None
    waiver: Annotated[int | None, About("The position in `waivers`, from 0, of the one that covers it.")] = None
    code: Annotated[
        Code,
        About("What decided it: a figure, a condition, a gap in the evidence, the rule's `when`, or nothing to judge."),
    ] = "exempt"
    relation: Annotated[Relation | None, About("How the figure must stand to its limit.")] = None
    gaps: Annotated[tuple[Gap, ...] | None, About("The values that are absent, each with its reason.")] = None
    evidence: Annotated[dict[str, Any] | None, About("The values that a condition read, by their names.")] = None
    own_words: Annotated[bool, About("Whether the rule set words the message itself.")] = False


def worst(findings: Iterable[Finding]) -> Outcome:
    return min((finding.outcome for finding in findings), key=WORST_FIRST.index)


def by_rule(findings: Iterable[Finding]) -> dict[str, list[Finding]]:
    grouped: dict[str, list[Finding]] = {}
    for finding in findings:
        grouped.setdefault(finding.rule, []).append(finding)
    return grouped


def verdict_of(findings: Sequence[Finding], evades: bool) -> Verdict:
    """`evades`: the submitter's choice of rule set leaves part of the campaign unjudged."""
    binding = {finding.outcome for finding in findings if finding.obligation == "shall"}
    if "fail" in binding:
        return "does_not_conform"
    if "missing" in binding or "pass" not in binding or evades:
        return "incomplete"
    return "conforms_with_waivers" if "waived" in [finding.outcome for finding in findings] else "conforms"


def has_shortfall(findings: Iterable[Finding]) -> bool:
    """Whether a `should` is broken or unproven."""
    return any(f.obligation == "should" and f.outcome in ("warning", "missing") for f in findings)
