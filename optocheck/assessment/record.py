"""The record, format 1: all that was found, with no clock time and no absolute path."""

import json
from datetime import date
from typing import Annotated, Any, Literal

from pydantic_core import to_json

from optocheck.about import About
from optocheck.assessment.cautions import Caution
from optocheck.assessment.claims import Claim
from optocheck.assessment.findings import Finding, Verdict
from optocheck.assessment.margins import Margin
from optocheck.assessment.scope import Scope
from optocheck.assessment.waivers import AppliedWaiver
from optocheck.campaign.loading import Input
from optocheck.facts.model import Facts
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Reading
from optocheck.ruleset.model import Decision, Status

RECORD_FORMAT: Literal[1] = 1
HTML_ID, PDF_NAME = "optocheck-record", "optocheck-record.json"
"""Where a report holds its record."""
ChosenBy = Literal["assessor", "campaign", "default"]


@frozen
class CampaignName:
    id: Annotated[str, About("The campaign's identifier.")]
    title: Annotated[str | None, About("Its title.")]


@frozen
class RuleSetName:
    id: Annotated[str, About("The set's name.")]
    version: Annotated[str, About("Its version.")]
    status: Annotated[Status, About("draft or published.")]
    sha256: Annotated[str, About("The SHA-256 of its content, with inheritance resolved.")]
    decision: Annotated[Decision, About("simple or guard_band.")]
    bundled: Annotated[bool, About("Whether its content is that of a set shipped with optocheck.")]
    chosen_by: Annotated[ChosenBy, About("assessor if --rules chose it; else campaign or default.")]
    superseded_by: Annotated[str | None, About("The current edition, if this set is an earlier one.")] = None
    current_verdict: Annotated[Verdict | None, About("That edition's verdict; null if it cannot give one.")] = None
    current_objections: Annotated[list[str] | None, About("Its binding rules that fail or lack evidence.")] = None


@frozen
class Record:
    """The result of checking one campaign against one rule set."""

    format: Annotated[Literal[1], About("The version of this format.")]
    verdict: Annotated[Verdict, About("The statement of conformity.")]
    scope: Annotated[Scope, About("What it is about.")]
    unjudged: Annotated[list[str], About("The device, claims and data that no rule of the set reads.")]
    waivers: Annotated[list[AppliedWaiver], About("The assessor's waivers.")]
    optocheck: Annotated[str, About("The version that wrote the record.")]
    issued: Annotated[date | None, About("The date of issue, if one was given.")]
    fingerprint: Annotated[str, About("A SHA-256 over the inputs' hashes, each followed by a line feed.")]
    campaign: Annotated[CampaignName, About("The campaign.")]
    rule_set: Annotated[RuleSetName, About("The rule set.")]
    inputs: Annotated[list[Input], About("The files read: the campaign, its tables, then any other tables.")]
    reading: Annotated[list[Reading], About("How each table was understood.")]
    findings: Annotated[list[Finding], About("At least one for each rule.")]
    claims: Annotated[list[Claim], About("The laboratory's claims, beside the recomputed figures.")]
    margins: Annotated[list[Margin], About("For a device that is judged without shots, that of each state.")]
    facts: Annotated[Facts, About("The figures, in standard units.")]


@frozen
class FitRecord:
    format: Literal[1]
    optocheck: str
    inputs: list[Input]
    reading: list[Reading]
    settings: dict[str, Any]
    cautions: list[Caution]
    facts: Facts


def as_json(value: Any, indent: int | None = 2) -> bytes:
    """UTF-8, ending its last line."""
    return unended_json(value, indent) + b"\n"


def unended_json(value: Any, indent: int | None) -> bytes:
    """The same without the line end, which would cost a copy of a long record."""
    return to_json(value, indent=indent, inf_nan_mode="null")


class HasRecord:
    """What the public results share."""

    __slots__ = ()
    record: Any

    @property
    def facts(self) -> Facts:
        facts: Facts = self.record.facts
        return facts

    def to_json(self) -> str:
        return as_json(self.record).decode()

    def to_dict(self) -> dict[str, Any]:
        record: dict[str, Any] = json.loads(as_json(self.record))
        return record
