"""What a sheet's layout means for its table: hidden parts, and merges that read two ways."""

from collections.abc import Collection, Iterator

from optocheck.errors import Place, Problem, listed, quoted
from optocheck.reading.tables.model import Grid, column_letters

_MOST_ROWS_NAMED = 8


def note_hidden(grid: Grid, used: Collection[int]) -> list[str]:
    """Names what was read although it is hidden, and adds a notice for each."""
    hidden, place = grid.hidden, Place(grid.name, grid.header_line)
    found = [(place, f"the sheet {quoted(grid.sheet)}")] if hidden.sheet else []
    for index in sorted(hidden.columns & set(used)):
        found.append((place, f"column {column_letters(index)}, {quoted(grid.header[index])}"))
    notices = [Problem(place, f"{name} is hidden, and was read") for place, name in found]
    names = [name for _, name in found]
    if rows := hidden.rows:
        more = f" and {len(rows) - _MOST_ROWS_NAMED} more" if len(rows) > _MOST_ROWS_NAMED else ""
        lines = listed(map(str, rows[:_MOST_ROWS_NAMED])) + more
        notices.append(Problem(Place(grid.name, rows[0]), f"hidden rows were read like any other: {lines}"))
        names.append(f"{'rows' if rows[1:] else 'row'} {lines}")
    grid.notices += notices
    return names


def doubled_by_merges(grid: Grid, stimulus: int, outcome: int) -> Iterator[Problem]:
    """The problem with the first result that is merged downwards along with its stimulus.

    Rows that share both their stimulus and their result may be one tall row, or several shots.
    """
    tall = [merge for merge in grid.merges if grid.header_line < merge.top < merge.bottom]
    levels = [merge for merge in tall if merge.left == stimulus]
    for merge in (merge for merge in tall if merge.left == outcome):
        if any(max(merge.top, level.top) < min(merge.bottom, level.bottom) for level in levels):
            message = (
                f"this cell and its stimulus are merged down to row {merge.bottom}, "
                "which could count once or once for each row; unmerge them"
            )
            yield grid.problem(merge.top, outcome, message)
            return
