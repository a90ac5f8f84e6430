"""The assessor's waivers: justified deviations, kept apart from the campaign."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

from optocheck.about import About
from optocheck.assessment.findings import Finding
from optocheck.campaign.loading import Campaign
from optocheck.errors import BadValueError, InputError, Problem, quoted, suggestion
from optocheck.frozen import frozen
from optocheck.reading.fields import ANY_SCALAR, Date, Format, Parsed, Text, parse_evidence
from optocheck.reading.sections import Section, build
from optocheck.reading.tree import Tree
from optocheck.reading.values import parse_quantity
from optocheck.reading.yaml_reader import read_tree, read_yaml_source
from optocheck.ruleset.expressions import kinds
from optocheck.ruleset.loading import RuleSet


def _real_text(text: str) -> str:
    if (real := parse_evidence(text)) is None:
        raise BadValueError(f"{quoted(text)} is a placeholder; write what is meant")
    return real


RealText = Annotated[str, Parsed(_real_text, ANY_SCALAR)]


class Waiver(Section):
    rule: Annotated[Text, About("The id of the rule that is waived.")]
    subject: Annotated[Text | None, About("The one level, instrument or step; all of them if not given.")] = None
    reason: Annotated[RealText, About("Why the deviation is acceptable.")]
    by: Annotated[RealText, About("Who accepts it.")]
    date: Annotated[Date, About("When.")]


class WaiverFile(Section):
    """An assessor's waivers for one campaign."""

    format: Format
    campaign: Annotated[Text, About("The campaign's id.")]
    fingerprint: Annotated[Text | None, About("Binds the waivers to the exact inputs with this fingerprint.")] = None
    waivers: Annotated[list[Waiver], About("The waivers.")]


@frozen
class Waivers:
    entries: WaiverFile
    tree: Tree

    def unbound(self) -> "Waivers":
        return Waivers(self.entries.model_copy(update={"fingerprint": None}), self.tree)


@frozen
class AppliedWaiver:
    rule: Annotated[str, About("The rule that is waived.")]
    subject: Annotated[str | None, About("Its subject, if it has one.")]
    reason: Annotated[str, About("Why the deviation is acceptable.")]
    by: Annotated[str, About("Who accepts it.")]
    date: Annotated[str, About("When.")]
    bound: Annotated[bool, About("Whether it is bound to the inputs' fingerprint.")]
    covers: Annotated[int, About("How many findings it covers.")]


def read_waivers(path: Path) -> Waivers:
    tree = read_tree(read_yaml_source(path))
    return Waivers(build(WaiverFile, tree), tree)


def apply_waivers(
    waivers: Waivers, findings: Sequence[Finding], campaign: Campaign, rule_set: RuleSet
) -> tuple[list[AppliedWaiver], list[Problem]]:
    """Marks the findings that are covered. Returns the waivers for the record, and notices."""
    if problems := _faults_of_waivers(waivers, campaign, rule_set):
        raise InputError(problems)
    applied, notices = [], list(waivers.tree.notices)
    for index, waiver in enumerate(waivers.entries.waivers):
        open_findings = [f for f in findings if f.rule == waiver.rule and f.outcome in ("fail", "missing")]
        covered = [f for f in open_findings if waiver.subject is None or _same_subject(waiver.subject, f.subject)]
        for finding in covered:
            finding.outcome, finding.waiver = "waived", index
        if not covered:
            subjects = [finding.subject for finding in open_findings if finding.subject]
            cure = f"for its subject, {suggestion(str(waiver.subject), subjects)}" if subjects else "it can be removed"
            notices.append(
                waivers.tree.problem(("waivers", index), f"the waiver of {waiver.rule} covers nothing; {cure}")
            )
        bound = waivers.entries.fingerprint is not None
        applied.append(
            AppliedWaiver(waiver.rule, waiver.subject, waiver.reason, waiver.by, str(waiver.date), bound, len(covered))
        )
    return applied, notices


def _faults_of_waivers(waivers: Waivers, campaign: Campaign, rule_set: RuleSet) -> list[Problem]:
    entries, tree, problems = waivers.entries, waivers.tree, []
    if entries.campaign != campaign.id:
        message = (
            f"these waivers are for {quoted(entries.campaign)}, not {quoted(campaign.id)}; use that campaign's own"
        )
        problems.append(tree.problem(("campaign",), message))
    elif entries.fingerprint and entries.fingerprint.lower() != campaign.fingerprint:
        message = f"the waivers are bound to other inputs; review them against these, then write {campaign.fingerprint}"
        problems.append(tree.problem(("fingerprint",), message))
    known = [rule.id for rule in rule_set.rules]
    for index, waiver in enumerate(entries.waivers):
        if waiver.rule not in known:
            message = f"{rule_set.name} has no rule {quoted(waiver.rule)}; {suggestion(waiver.rule, known)}"
            problems.append(tree.problem(("waivers", index, "rule"), message))
    return problems


def _same_subject(written: str, subject: str | None) -> bool:
    if subject is None or written == subject:
        return subject is not None
    try:
        first, second = parse_quantity(written), parse_quantity(subject)
    except BadValueError:
        return False
    return first.unit.kind == second.unit.kind and kinds.equal(first, second)
