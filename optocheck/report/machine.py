"""Formats for other programs: CSV and JUnit."""

import csv
import io
from collections import Counter
from collections.abc import Iterable, Sequence

from optocheck.assessment.assessing import Assessment
from optocheck.assessment.findings import Finding
from optocheck.errors import listed
from optocheck.report.escaping import printable, spreadsheet_cell
from optocheck.report.streams import Checked

_FINDING_COLUMNS = (
    "rule",
    "subject",
    "outcome",
    "obligation",
    "clause",
    "value",
    "limit",
    "unit",
    "message",
    "remedy",
    "location",
)
COLUMNS = ("campaign", "path", "verdict", "rule_set", *_FINDING_COLUMNS)
_Case = tuple[str, str | None, str]
"""A JUnit test's name, its element (failure, error or skipped; none if it passed) and its text."""


def finding_rows(checked: Checked) -> list[list[object]]:
    """A row of `COLUMNS` for each finding."""
    assessment = checked.assessment
    lead = [assessment.campaign.id, checked.path, assessment.verdict, assessment.rule_set.name]
    return [[*lead, *(_cell(assessment, one, name) for name in _FINDING_COLUMNS)] for one in assessment.findings]


def error_row(path: str, error: str) -> list[object]:
    """A campaign that could not be checked keeps its place among the rows."""
    cells = {"path": path, "verdict": "error", "outcome": "error", "message": error}
    return [cells.get(name) for name in COLUMNS]


def csv_header() -> bytes:
    return _csv([COLUMNS])


def csv_rows(checked: Checked) -> bytes:
    return _csv(finding_rows(checked))


def csv_error_row(path: str, error: str) -> bytes:
    return _csv([error_row(path, error)])


def junit_opening() -> bytes:
    return b'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="optocheck">\n'


def junit_suite(checked: Checked) -> bytes:
    """A test for the verdict, and one for each finding."""
    assessment = checked.assessment
    text = f"{assessment.verdict} under {assessment.rule_set.name}"
    if assessment.record.unjudged:
        text += f"; unjudged: {listed(assessment.record.unjudged)}"
    # Without this test, an incomplete campaign with no missing finding would show as green.
    verdict = ("verdict", {"does_not_conform": "failure", "incomplete": "error"}.get(assessment.verdict), text)
    cases = [_case(assessment, finding, checked.strict) for finding in assessment.findings]
    return _suite(assessment.campaign.id, checked.path, [verdict, *cases])


def junit_error_suite(path: str, error: str) -> bytes:
    return _suite(path, path, [("input", "error", error)])


def _message(assessment: Assessment, finding: Finding) -> str:
    if finding.waiver is None:
        return finding.message
    waiver = assessment.record.waivers[finding.waiver]
    return f"{finding.message} Waived by {waiver.by} on {waiver.date}: {waiver.reason}"


def _cell(assessment: Assessment, finding: Finding, name: str) -> object:
    value = _message(assessment, finding) if name == "message" else getattr(finding, name)
    return " to ".join(map(str, value)) if isinstance(value, list) else value


def _csv(rows: Iterable[Sequence[object]]) -> bytes:
    output = io.StringIO()
    cleaned = ([spreadsheet_cell(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    csv.writer(output, lineterminator="\n").writerows(cleaned)
    return output.getvalue().encode()


def _case(assessment: Assessment, finding: Finding, strict: bool) -> _Case:
    binding = strict or finding.obligation == "shall"
    elements = {"fail": "failure", "warning": "failure", "missing": "error"} if binding else {}
    element = None if finding.outcome == "pass" else elements.get(finding.outcome, "skipped")
    name = f"{finding.rule} [{finding.subject}]" if finding.subject else finding.rule
    return name, element, " ".join(filter(None, (f"{finding.outcome}:", _message(assessment, finding), finding.remedy)))


def _suite(name: str, path: str, cases: Sequence[_Case]) -> bytes:
    from xml.etree import ElementTree

    counts = Counter(element for _, element, _ in cases)
    totals = {
        "tests": len(cases),
        "failures": counts["failure"],
        "errors": counts["error"],
        "skipped": counts["skipped"],
    }
    suite = ElementTree.Element(
        "testsuite", {"name": printable(name), "file": printable(path), **{k: str(n) for k, n in totals.items()}}
    )
    for case_name, element, text in cases:
        case = ElementTree.SubElement(suite, "testcase", name=printable(case_name), classname=printable(name))
        if element:
            ElementTree.SubElement(case, element, message=printable(text)).text = printable(text)
    ElementTree.indent(suite, level=1)
    return f"  {ElementTree.tostring(suite, encoding='unicode')}\n".encode()
