"""What the rules take on the laboratory's word, and an assessor should see beside the verdict."""

from collections.abc import Iterator

from optocheck.assessment.assessing import Assessment
from optocheck.errors import quoted
from optocheck.figures import show
from optocheck.reading.tables.headers import STIMULUS_ROLES, is_plain_header

_DECIDING_ROLES = (*STIMULUS_ROLES, "shots", "ignitions", "ignited")


def taken_as_given(assessment: Assessment) -> Iterator[str]:
    """Sentences on headers of the laboratory's own wording, and on a log that starts late."""
    columns = (column for reading in assessment.record.reading for column in reading.columns)
    renamed = [
        f"{quoted(column.header)} as {column.role.replace('_', ' ')}"
        for column in columns
        if column.role in _DECIDING_ROLES and not is_plain_header(column.header, column.role)
    ]
    if renamed:
        yield f"Read by the laboratory's own headers: {show(renamed)}."
    for log in assessment.facts.logs or ():
        if log.first_number and log.first_number > 1:
            yield f"The shots of {log.label} are numbered from {log.first_number}; no earlier ones were sent."
