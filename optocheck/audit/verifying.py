"""Verifying an issued report: its record, the page that shows it, and its signatures."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from itertools import islice
from pathlib import Path
from typing import Any

from optocheck.assessment.assessing import Assessment, conclude, examine, with_current_verdict
from optocheck.assessment.waivers import WaiverFile, Waivers
from optocheck.audit.differences import Difference, differences
from optocheck.audit.embedded_record import read_report
from optocheck.audit.page_check import Reach, check_page
from optocheck.audit.signatures import Signature, signatures_of
from optocheck.campaign.loading import Campaign, read_campaign
from optocheck.errors import InputError, quoted, refusal
from optocheck.frozen import frozen
from optocheck.reading.sections import build
from optocheck.reading.tree import Tree
from optocheck.ruleset.catalogue import bundled_sets
from optocheck.ruleset.library import Library
from optocheck.ruleset.loading import RuleSet, earlier_readings
from optocheck.units import Quantity, standard_symbol
from optocheck.version import __version__

_MOST_DIFFERENCES = 500
_HEADLINES = ("verdict", "rule_set", "facts.minimum", "facts.safe")
_NOT_RECOMPUTED = {"optocheck", "issued", "inputs"}


@frozen
class Verification:
    verified: bool
    """Whether nothing that was checked differs; `page` says how much that was."""
    page: Reach
    why_partly: str | None
    campaign: str
    issued: date | None
    verdict: str
    """As it is recomputed; so are the next three."""
    minimum: Quantity | None
    safe: Quantity | None
    emission: Quantity | None
    unit: str | None
    recorded_verdict: str
    rule_set: str
    chosen_by: str
    written_by: str
    checked_by: str
    changed_inputs: list[str]
    rule_set_changed: bool
    differences: list[Difference]
    page_differences: list[Difference]
    letterhead: str
    signatures: list[Signature]
    trusted: bool | None
    """Whether a trusted signer vouches for it; None if no authority was named."""
    waivers: list[dict[str, Any]]


@frozen
class _Redone:
    stored: dict[str, Any]
    fresh: Assessment
    differences: list[Difference]
    changed_inputs: list[str]

    @property
    def agrees(self) -> bool:
        return not self.differences and not self.changed_inputs


def verify(
    path: Path, campaign: Path, rules: str | None, library: Library, trust: Sequence[Path] = ()
) -> tuple[Verification, Assessment]:
    """Redo a report's check, and hold its record, page and signatures against the result."""
    report = read_report(path)
    redone = _redo(path, report.record, campaign, rules, library)
    for reading in () if redone.agrees else report.other_readings():
        with suppress(InputError):
            if (other := _redo(path, reading, campaign, rules, library)).agrees:
                redone = other
                break
    stored, fresh, named = redone.stored, redone.fresh, redone.stored["rule_set"]
    page, signatures = check_page(report, fresh), signatures_of(report, trust)
    trusted = any(one.trusted for one in signatures) if trust else None
    signed_well = trusted is not False and not any(one.status in ("broken", "changed_after") for one in signatures)
    facts, margins = fresh.facts, [one for one in fresh.record.margins if one.value]
    tightest = min(margins, key=lambda one: one.factor or 0.0).value if margins else None
    minimum, safe, emission = (one.value if one else None for one in (facts.minimum, facts.safe, facts.emission))
    verification = Verification(
        verified=redone.agrees and not page.differences and signed_well,
        page=page.reach,
        why_partly=page.why_partly,
        campaign=fresh.campaign.id,
        issued=fresh.record.issued,
        verdict=fresh.verdict,
        minimum=minimum,
        safe=safe,
        emission=emission or tightest,
        unit=standard_symbol(minimum or emission or tightest),
        recorded_verdict=str(stored.get("verdict")),
        rule_set=f"{named['id']}@{named['version']}",
        chosen_by=named["chosen_by"],
        written_by=stored["optocheck"],
        checked_by=__version__,
        changed_inputs=redone.changed_inputs,
        rule_set_changed=named["sha256"] != fresh.rule_set.sha256,
        differences=redone.differences,
        page_differences=page.differences,
        letterhead=page.letterhead,
        signatures=signatures,
        trusted=trusted,
        waivers=stored["waivers"],
    )
    return verification, fresh


def _redo(report: Path, stored: dict[str, Any], campaign_path: Path, rules: str | None, library: Library) -> _Redone:
    named = stored["rule_set"]
    # The campaign file may have been renamed since; its content is what counts.
    campaign = read_campaign(campaign_path, recorded_as=stored["inputs"][0]["path"])
    rule_set = _rule_set(report, named, rules, library)
    examination = examine(campaign, rule_set, named["chosen_by"])
    waivers, faults = _waivers(report, stored, examination.campaign, rule_set)
    own_choice = (campaign.entries.rules or rule_set.id).partition("@")[0]
    if named["chosen_by"] != "assessor" and own_choice != rule_set.id:
        faults.append(Difference("rule_set.id", str(named["id"]), own_choice))
    issued = None
    try:
        issued = None if stored.get("issued") is None else date.fromisoformat(str(stored["issued"]))
    except ValueError:
        faults.append(Difference("issued", str(stored["issued"])[:120], "a date"))
    assessment = with_current_verdict(conclude(examination, waivers), waivers)
    assessment = replace(assessment, record=replace(assessment.record, issued=issued))
    fresh = assessment.to_dict()
    recorded, recomputed = ({k: v for k, v in side.items() if k not in _NOT_RECOMPUTED} for side in (stored, fresh))
    faults += islice(differences(recorded, recomputed, "", stored["optocheck"] == __version__), _MOST_DIFFERENCES)
    faults.sort(key=lambda found: not found.name.startswith(_HEADLINES))
    before, now = ({file["path"]: file["sha256"] for file in side["inputs"]} for side in (stored, fresh))
    return _Redone(stored, assessment, faults, [path for path in before | now if before.get(path) != now.get(path)])


def _rule_set(report: Path, named: dict[str, Any], rules: str | None, library: Library) -> RuleSet:
    name = f"{named['id']}@{named['version']}"
    if rules is None and name not in library.own and (name not in bundled_sets() or named.get("bundled") is False):
        raise refusal(
            str(report),
            f"the record's rule set, {quoted(name)}, is not a bundled one; "
            "give its file with --rules, or its folder with --rules-dir",
        )
    rule_set = library.load(rules or name)
    if rule_set.sha256 == named["sha256"]:
        return rule_set
    return next(
        (earlier for earlier in earlier_readings(rule_set, library.own) if earlier.sha256 == named["sha256"]), rule_set
    )


def _waivers(
    report: Path, stored: dict[str, Any], campaign: Campaign, rule_set: RuleSet
) -> tuple[Waivers | None, list[Difference]]:
    """The embedded waivers, as they would apply to this campaign. Any that cannot will show as a difference."""
    known = [rule.id for rule in rule_set.rules]
    usable = [waiver for waiver in stored["waivers"] if waiver.get("rule") in known]
    if not usable:
        return None, []
    tree = Tree(
        str(report),
        {
            "format": "1",
            "campaign": campaign.id,
            "fingerprint": campaign.fingerprint if usable[0].get("bound") else None,
            "waivers": [
                {key: waiver.get(key) for key in ("rule", "subject", "reason", "by", "date")} for waiver in usable
            ],
        },
    )
    try:
        return Waivers(build(WaiverFile, tree), tree), []
    except InputError as error:
        return None, [Difference("waivers", problem.message, "a whole waiver") for problem in error.problems]
