"""What a table with the same counts as the one that is read shows beyond it."""

from optocheck.facts.uncounted import restates_results
from optocheck.reading.tables.model import Table


def beyond(copy: Table, read: Table) -> list[str]:
    """Its further columns, and its further rows or their order, in words."""
    known = {frozenset(column.cells()) for column in read.other_columns}
    found = [
        f"the column {column.name}"
        for column in copy.other_columns
        if any(column.values) and frozenset(column.cells()) not in known and not restates_results(copy, column)
    ]
    if copy.series and set(copy.series) != set(read.series or ()):
        found.append("series")
    if any(copy.excluded or ()) and set(copy.excluded or ()) != set(read.excluded or ()):
        found.append("exclusions")
    if len(copy.lines) > len(read.lines):
        found.append("single shots" if copy.per_shot else "the repeats of levels")
    elif copy.per_shot and read.per_shot and copy.ignitions != read.ignitions:
        found.append("another order of the shots")
    return found
