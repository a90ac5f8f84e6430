"""The page's to-do list: the blank fields in one place, then whatever else was found, each with its link."""

from optocheck.assessment.assessing import Assessment
from optocheck.assessment.findings import Finding
from optocheck.frozen import frozen
from optocheck.reading.tree import Key
from optocheck.report.document import Action
from optocheck.report.sections import to_do
from optocheck.web.campaign_page import CampaignPage
from optocheck.web.fields import Field
from optocheck.web.links import entries_lacking

_MOST_POINTS = 6


@frozen
class ToDoView:
    failures: list[Action]
    blanks: list[tuple[str, list[Field]]]
    """The fields that rules wait for, under the title of their group."""
    others: list[Action]


def to_do_view(page: CampaignPage, assessment: Assessment) -> ToDoView:
    """A finding that waits for blank fields is listed as those fields, so that a new form is no wall of text."""
    blank = {one.key for groups in page.headings.values() for group in groups for one in group.fields if not one.value}
    awaited, rest = set[Key](), list[Finding]()
    for finding in assessment.findings:
        lacking = entries_lacking(finding, assessment) if finding.outcome == "missing" else []
        if blank.intersection(lacking):
            awaited |= blank.intersection(lacking)
        else:
            rest.append(finding)
    by_group = [
        (group.title or heading, [one for one in group.fields if one.key in awaited])
        for heading, groups in page.headings.items()
        for group in groups
    ]
    actions = list(to_do.actions(assessment, _MOST_POINTS, rest))
    return ToDoView(
        [action for action in actions if action.tone == "fail"],
        [(title, fields) for title, fields in by_group if fields],
        [action for action in actions if action.tone != "fail"],
    )
