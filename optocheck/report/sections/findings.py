"""Every rule's findings, and the laboratory's claims beside the recomputed figures."""

from collections.abc import Iterator, Sequence

from optocheck.assessment.assessing import Assessment
from optocheck.assessment.finding_text import found_and_wanted
from optocheck.assessment.findings import WORST_FIRST, Finding, by_rule
from optocheck.errors import listed
from optocheck.report.document import Block, Cell, Figures, Label, Paragraph, Prose, Section, Table, table
from optocheck.report.phrasing import OUTCOMES, outcome_counts, show_or_dash, stated
from optocheck.report.sections.to_do import in_summary, share_a_limit

_MOST_SUBJECTS = 12
_CLAIMS = {"minimum": "Minimum", "safe_value": "Safe value", "autoignition": "Auto-ignition temperature"}


def _kept_apart(subjects: Sequence[str]) -> str:
    """A level of several stimuli has commas of its own."""
    return "; ".join(subjects) if any(", " in subject for subject in subjects) else listed(subjects)


def _together(findings: Sequence[Finding]) -> str:
    """Word the findings of one rule and outcome in a line, with what they have in common said once."""
    first = findings[0]
    if len(findings) > _MOST_SUBJECTS:
        return f"{in_summary(findings)} For example, {first.subject}: {first.message}"
    if len({finding.message for finding in findings}) == 1:
        subjects = _kept_apart([finding.subject for finding in findings if finding.subject])
        return f"{subjects}: {first.message}" if subjects else first.message
    if share_a_limit(findings) and not first.own_words:
        found = _kept_apart([f"{found_and_wanted(finding)[0]} at {finding.subject}" for finding in findings])
        return f"Found {found}; {found_and_wanted(first)[1]}."
    return " ".join(f"{finding.subject}: {finding.message}" for finding in findings)


def findings_table(findings: Sequence[Finding]) -> Table:
    rows = []
    for outcome in WORST_FIRST[:-1]:
        for alike in by_rule(finding for finding in findings if finding.outcome == outcome).values():
            first = alike[0]
            clause = Cell(first.clause, f"{first.obligation}, {first.basis}")
            rows.append(
                [Cell(OUTCOMES[outcome], tone=outcome), Cell(first.title, first.rule), clause, Cell(_together(alike))]
            )
    return table([Label("Outcome"), Prose("Rule"), Label("Clause"), Prose("Finding")], rows)


def not_applicable(findings: Sequence[Finding]) -> Iterator[Block]:
    idle = [rule for rule, own in by_rule(findings).items() if all(f.outcome == "not_applicable" for f in own)]
    if idle:
        yield Paragraph(f"Not applicable to this campaign: {listed(idle)}.", "note")


def findings_section(assessment: Assessment) -> Iterator[Section]:
    findings = assessment.findings
    key = (
        f"Of the findings, {outcome_counts(findings)}. A “shall” binds and a “should” advises. "
        "“Stated” is what the source says, "
        "and “interpreted” is the rule set's reading of it."
    )
    listing = findings_table(findings)
    yield Section("Findings", [Paragraph(key, "note"), *([listing] if listing.rows else []), *not_applicable(findings)])


def claims_table(assessment: Assessment) -> Iterator[Table]:
    """Each claim beside the recomputed figure."""
    rows = [
        [
            _CLAIMS[claim.name],
            stated(claim.claimed),
            show_or_dash(claim.recomputed, 5),
            Cell(OUTCOMES[claim.outcome], tone=claim.outcome) if claim.outcome else "Not judged",
        ]
        for claim in assessment.record.claims
    ]
    if rows:
        yield table(
            [Prose("The laboratory's claim"), Figures("Claimed"), Figures("Recomputed"), Label("Outcome")], rows
        )
