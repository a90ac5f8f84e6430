"""One campaign, from its loaded files to its verdict."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from optocheck.assessment.claims import claims_of
from optocheck.assessment.findings import Finding, Verdict, by_rule, verdict_of, worst
from optocheck.assessment.judging import Unapplied, judge
from optocheck.assessment.margins import probes
from optocheck.assessment.record import RECORD_FORMAT, CampaignName, ChosenBy, HasRecord, Record, RuleSetName
from optocheck.assessment.scope import scope_of
from optocheck.assessment.waivers import Waivers, apply_waivers
from optocheck.campaign.device import Device
from optocheck.campaign.loading import Campaign
from optocheck.campaign.procedures import PROCEDURES
from optocheck.campaign.submission import with_other_tables
from optocheck.errors import BadValueError, InputError, Problem
from optocheck.facts.analysis import Analysis, analyse
from optocheck.frozen import frozen
from optocheck.ruleset.catalogue import DEFAULT_SET, looks_like_file
from optocheck.ruleset.library import Library
from optocheck.ruleset.loading import RuleSet, load_rule_set
from optocheck.steps import Steps, stepwise
from optocheck.version import __version__


@frozen
class Assessment(HasRecord):
    """The result of `check`: the record, with what it was made from."""

    record: Record
    campaign: Campaign
    rule_set: RuleSet
    analysis: Analysis
    notices: Sequence[Problem]

    @property
    def verdict(self) -> Verdict:
        return self.record.verdict

    @property
    def findings(self) -> list[Finding]:
        return self.record.findings


def own_rule_set(campaign: Campaign, library: Library) -> RuleSet:
    """The set that the campaign names. A submitter chooses by name, and can never bring a file."""
    name = campaign.entries.rules or DEFAULT_SET
    try:
        if looks_like_file(name):
            raise BadValueError(
                "a campaign can only name a bundled rule set or one of --rules-dir; "
                "remove this line, and give the file with --rules"
            )
        return library.load_named(name)
    except BadValueError as error:
        raise InputError([campaign.tree.problem(("rules",), str(error))]) from None


@frozen
class Examination:
    """A campaign with its figures computed, ready to be judged."""

    campaign: Campaign
    rule_set: RuleSet
    chosen_by: ChosenBy
    analysis: Analysis


@stepwise
def examine(
    campaign: Campaign,
    rule_set: RuleSet | None = None,
    chosen_by: ChosenBy | None = None,
    library: Library | None = None,
) -> Steps[Examination]:
    """Without `rule_set` the campaign's own choice holds. `chosen_by` is for redoing an earlier assessment."""
    chosen_by = chosen_by or ("assessor" if rule_set else "campaign" if campaign.entries.rules else "default")
    rule_set = rule_set or own_rule_set(campaign, library or Library())
    if message := rule_set.why_no_verdict:
        raise InputError([campaign.tree.problem(("rules",) if chosen_by == "campaign" else (), message)])
    return (yield from _examined.steps(campaign, rule_set, chosen_by))


@stepwise
def _examined(campaign: Campaign, rule_set: RuleSet, chosen_by: ChosenBy) -> Steps[Examination]:
    if "other_tables" in rule_set.reads:
        campaign = with_other_tables(campaign)
    yield
    analysis = yield from analyse.steps(campaign, rule_set.settings, rule_set.extra)
    return Examination(campaign, rule_set, chosen_by, analysis)


def assess(
    campaign: Campaign, rule_set: RuleSet | None = None, waivers: Waivers | None = None, library: Library | None = None
) -> Assessment:
    """Judge a campaign and, if the set is superseded, add what the current edition finds."""
    return with_current_verdict(conclude(examine(campaign, rule_set, library=library), waivers), waivers)


def assess_alone(campaign: Campaign, rule_set: RuleSet) -> Assessment:
    """Judge a campaign by this set and no other, even if it is only a part."""
    return conclude(_examined(campaign, rule_set, "assessor"), None)


def with_current_verdict(assessment: Assessment, waivers: Waivers | None) -> Assessment:
    """Add what the current edition of a superseded set finds. The verdict itself stands."""
    named = assessment.record.rule_set
    if named.superseded_by is None:
        return assessment
    current = load_rule_set(named.superseded_by)
    try:
        # The waivers have been held against the inputs already, and that edition may read more files.
        result = conclude(
            examine(assessment.campaign, current, named.chosen_by), waivers.unbound() if waivers else None
        )
    except InputError:
        return assessment
    binding = (finding for finding in result.findings if finding.obligation == "shall")
    objections = [rule for rule, findings in by_rule(binding).items() if worst(findings) in ("fail", "missing")]
    named = replace(named, current_verdict=result.verdict, current_objections=objections)
    return replace(assessment, record=replace(assessment.record, rule_set=named))


@stepwise
def conclude(
    examination: Examination, waivers: Waivers | None, issued: date | None = None, unapplied: Unapplied | None = None
) -> Steps[Assessment]:
    campaign, rule_set, analysis = examination.campaign, examination.rule_set, examination.analysis
    chosen_by = examination.chosen_by
    _check_issued(issued, campaign, analysis)
    findings = yield from judge.steps(campaign, analysis, rule_set, unapplied)
    yield
    applied, notices = apply_waivers(waivers, findings, campaign, rule_set) if waivers else ([], [])
    unjudged = _unjudged(campaign, rule_set)
    record = Record(
        format=RECORD_FORMAT,
        verdict=verdict_of(findings, evades=bool(unjudged) and chosen_by != "assessor"),
        scope=scope_of(campaign.entries, judges_device="device" in rule_set.reads),
        unjudged=unjudged,
        waivers=applied,
        optocheck=__version__,
        issued=issued,
        fingerprint=campaign.fingerprint,
        campaign=CampaignName(campaign.id, campaign.title),
        rule_set=RuleSetName(
            rule_set.id,
            rule_set.version,
            rule_set.status,
            rule_set.sha256,
            rule_set.decision,
            rule_set.bundled,
            chosen_by,
            rule_set.superseded_by,
        ),
        inputs=campaign.inputs,
        reading=[table.reading for table in campaign.tables.values()],
        findings=findings,
        claims=claims_of(campaign.entries.claims, analysis.facts, rule_set, findings),
        margins=[probe.margin() for probe in probes(campaign, analysis, rule_set)],
        facts=analysis.facts,
    )
    return Assessment(record, campaign, rule_set, analysis, [*campaign.notices, *notices])


def _check_issued(issued: date | None, campaign: Campaign, analysis: Analysis) -> None:
    dates = campaign.entries.dates
    days = [*((dates.start, dates.end) if dates else ()), *(log.last_day for log in analysis.facts.logs or ())]
    if issued and issued < (last := max(filter(None, days), default=issued)):
        message = f"the tests ran until {last}, so a report cannot be issued on {issued}; check --issued and the dates"
        raise InputError([campaign.tree.problem(("dates", "end"), message)])


def _unjudged(campaign: Campaign, rule_set: RuleSet) -> list[str]:
    entries, read = campaign.entries, rule_set.reads
    unread = [name for name in ("device", *PROCEDURES) if getattr(entries, name) and name not in read]
    unread += _unjudged_emissions(entries.device, rule_set) if entries.device and "device" in read else []
    claims = [f"claims.{name}" for name, claim in entries.claims or () if claim is not None]
    if claims and "claims" not in read:
        return [*unread, "claims"]
    return unread + [claim for claim in claims if claim not in read]


def _unjudged_emissions(device: Device, rule_set: RuleSet) -> list[str]:
    """The entries that can only raise an emission, where the set reads the device without them."""
    read = rule_set.reads
    if "states" in read or ("emission" in read and rule_set.settings.emission_from == "all_entries"):
        return []
    given = {
        "peak_power": device.peak_power,
        "beam_profile": device.beam_profile == "gaussian",
        "states": device.states,
    }
    return [f"device.{entry}" for entry, value in given.items() if value and f"device.{entry}" not in read]
