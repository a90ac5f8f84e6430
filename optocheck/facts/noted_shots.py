"""The safe value under the worse reading of a column's notes: that the clear shots which carry one were duds.

This needs no word for a dud, so it holds in any wording and any language.
"""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.facts.doubts import says_only_clear
from optocheck.facts.splits import Splitter
from optocheck.frozen import frozen
from optocheck.reading.phrases import folded
from optocheck.reading.tables.model import OtherColumn, Table
from optocheck.units import Quantity

_NUMBER = re.compile(r"\d+")


@frozen
class NotedShots:
    location: Annotated[str, About("The first row with the commonest of their notes.")]
    text: Annotated[str, About("That note.")]
    shots: Annotated[int, About("How many shots they are.")]
    safe: Annotated[Quantity | None, About("The safe value without them.", absent="the other shots give none")]


def weighed(splitter: Splitter, column: OtherColumn, rows: Sequence[int]) -> NotedShots | None:
    """What becomes of the safe value without those of these rows that are fitted, and have no ignition."""
    table = splitter.fitter.table
    clear = sorted({row for row in rows if not table.ignitions[row]}.intersection(splitter.rows.tolist()))
    if not clear:
        return None
    ((commonest, _),) = Counter(column.codes[row] for row in clear).most_common(1)
    first = next(row for row in clear if column.codes[row] == commonest)
    safe = splitter.fitter.safe(splitter.fit_without(clear))
    shots = sum(table.shots[row] for row in clear)
    return NotedShots(table.location(first), column.values[commonest], shots, safe.value if safe else None)


def noted_clear_rows(table: Table, column: OtherColumn) -> list[int]:
    """The clear rows, lowest first, with a note that at most one ignition has.

    It must say more than that they were clear. If every clear shot has the same one, it only describes the result.
    """
    levels = table.stimuli[0].values
    counted = [row for row, level in enumerate(levels) if level and not table.is_excluded(row)]
    wordings = [_NUMBER.sub("0", folded(cell)) for cell in column.values]
    ignitions = Counter[str]()
    for row in counted:
        ignitions[wordings[column.codes[row]]] += table.ignitions[row]
    # One ignition does not vouch for a note: it may be the shot that did the damage.
    on_ignitions = {wording for wording, count in ignitions.items() if count > 1 or 0 < count == ignitions.total()}
    own = [bool(wording) and wording not in on_ignitions for wording in wordings]
    of_clear = {column.codes[row] for row in counted if table.ignitions[row] < table.shots[row]}
    if all(own[code] for code in of_clear) and len({wordings[code] for code in of_clear}) <= 1:
        return []
    open_to_doubt = [is_own and not says_only_clear(cell) for is_own, cell in zip(own, column.values, strict=True)]
    return sorted(
        (row for row in counted if open_to_doubt[column.codes[row]] and not table.ignitions[row]),
        key=levels.__getitem__,
    )
