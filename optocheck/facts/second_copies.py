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
    if len(_struck_rows(copy)) > len(_struck_rows(read)):
        found.append("rows that are struck through")
    if _comments(copy) - _comments(read):
        found.append("comments on cells")
    if len(copy.lines) > len(read.lines):
        found.append("single shots" if copy.per_shot else "the repeats of levels")
    elif copy.per_shot and read.per_shot and copy.ignitions != read.ignitions:
        found.append("another order of the shots")
    return found


def _struck_rows(table: Table) -> list[int]:
    struck = set(table.struck)
    return [line for row, line in enumerate(table.lines) if line in struck and not table.is_excluded(row)]


def _comments(table: Table) -> set[str]:
    return {text for line, text in table.remarks if line > table.reading.header_line}
