"""A batch at a glance: its summary table."""

import hashlib
import re
from collections import Counter
from collections.abc import Sequence

from optocheck.assessment.assessing import Assessment
from optocheck.batch.twins import Twins
from optocheck.errors import plural, quoted
from optocheck.figures import DOWN
from optocheck.frozen import frozen
from optocheck.report.document import Cell, Document, Figures, Label, Paragraph, Prose, Section, table
from optocheck.report.phrasing import NONE, VERDICTS, Rounding

VERDICTS_WORST_FIRST = ("error", "does_not_conform", "incomplete", "conforms_with_waivers", "conforms")
_MOST_TWINS = 20


@frozen
class Entry:
    path: str
    verdict: str
    attention: str
    """The rules that need it, or the error."""
    id: str = ""
    title: str = ""
    rule_set: str = ""
    safe: str = NONE
    safe_number: float | None = None
    reports: Sequence[str] = ()


def entry_for(path: str, assessment: Assessment, reports: Sequence[str], by_title: bool = False) -> Entry:
    """A campaign's row in a list. The rules that need attention are named by their ids, or `by_title`."""
    minimum, safe = assessment.facts.minimum, assessment.facts.safe
    rules: dict[str, dict[str, None]] = {"fail": {}, "missing": {}, "warning": {}, "waived": {}}
    for finding in assessment.findings:
        if finding.outcome in rules:
            rules[finding.outcome][f"“{finding.title}”" if by_title else finding.rule] = None
    rules["unjudged"] = dict.fromkeys(assessment.record.unjudged)
    attention = "; ".join(f"{outcome}: {_some(list(names))}" for outcome, names in rules.items() if names)
    named = assessment.record.rule_set
    if named.superseded_by:
        current = VERDICTS[named.current_verdict or "error"].lower()
        attention = "; ".join(filter(None, (attention, f"under {named.superseded_by}: {current}")))
    shown = Rounding(minimum.value, minimum.lower, minimum.upper).value(safe.value, DOWN) if minimum and safe else NONE
    campaign, rule_set = assessment.campaign, assessment.rule_set
    marks = {" (draft)": rule_set.status == "draft", " (not bundled)": not rule_set.bundled}
    name = rule_set.name + "".join(mark for mark, applies in marks.items() if applies)
    return Entry(
        path,
        assessment.verdict,
        attention,
        campaign.id,
        campaign.title or "",
        name,
        shown,
        float(safe.value) if safe else None,
        reports,
    )


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:4]) + (f" and {len(names) - 4} more" if len(names) > 4 else "")


def file_name_for(campaign_id: str) -> str:
    """A name that hints at the id, and that cannot leave a folder."""
    return re.sub(r"[^A-Za-z0-9]+", "-", campaign_id)[:40].strip("-") or "campaign"


def report_name(campaign_id: str, path: str) -> str:
    """The name of a campaign's report in a batch. The path's hash keeps equal ids apart."""
    hint = file_name_for(campaign_id)
    return f"{hint}-{hashlib.sha256(path.encode(errors='replace')).hexdigest()[:12]}"


def verdict_counts(counts: Counter[str]) -> str:
    parts = [f"{VERDICTS[verdict].lower()} {counts[verdict]:,}" for verdict in VERDICTS_WORST_FIRST if counts[verdict]]
    return f"{plural(counts.total(), 'campaign')}: {', '.join(parts)}."


def twin_remarks(twins: Sequence[Twins]) -> list[str]:
    """A sentence for each of the first groups of campaigns that share an id or their shots."""
    remarks = []
    for one in twins[:_MOST_TWINS]:
        members = _some([f"{path} ({table})" if table else path for path, table in one.members])
        shared = "the same shots" if one.id is None else f"the same id, {quoted(one.id)}"
        remarks.append(f"These campaigns have {shared}: {members}.")
    if len(twins) > _MOST_TWINS:
        remarks.append(f"So do {len(twins) - _MOST_TWINS:,} more groups of campaigns.")
    return remarks


def summary_document(entries: Sequence[Entry], remarks: Sequence[str] = ()) -> Document:
    sets = list(dict.fromkeys(entry.rule_set for entry in entries if entry.rule_set))
    several = len(sets) > 1
    rows = (
        [
            Cell(VERDICTS[e.verdict], tone=e.verdict),
            e.id or NONE,
            e.path,
            *([e.rule_set] if several else []),
            e.safe,
            e.attention,
        ]
        for e in entries
    )
    by_set = [Label("Rule set")] if several else []
    columns = [
        Label("Verdict"),
        Label("Campaign"),
        Prose("File"),
        *by_set,
        Figures("Safe value"),
        Prose("Needs attention"),
    ]
    listing = table(columns, rows)
    counts = verdict_counts(Counter(entry.verdict for entry in entries)) + (
        f" Judged by {sets[0]}." if len(sets) == 1 else ""
    )
    return Document(
        "Summary",
        sections=[Section("", [listing, *(Paragraph(text, "caution") for text in remarks), Paragraph(counts)])],
    )
