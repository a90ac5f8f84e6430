"""A clear shot that carries the note which its own log gives to ignitions, in whatever words."""

from collections.abc import Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.units import FRACTION, Quantity, standard


@frozen
class Stray:
    location: Annotated[str, About("The lowest row that has the note and no ignition.")]
    stimulus: Annotated[Quantity, About("Its first stimulus.")]
    below: Annotated[Quantity, About("How far that lies below every ignition with the note.", FRACTION)]
    ignitions: Annotated[int, About("The ignitions that have the note.")]
    clear_share: Annotated[Quantity, About("The share of the shots with the note that did not ignite.", FRACTION)]


def stray_among(table: Table, rows: Sequence[int], shots: int, ignitions: int) -> Stray | None:
    """Of the rows that share a note, the lowest, if it is clear and others ignited. The counts are their sums."""
    first = table.stimuli[0]
    igniting = [first.values[row] for row in rows if table.ignitions[row]]
    lit = [row for row in rows if first.values[row] > 0 and table.shots[row]]
    if not igniting or not lit:
        return None
    lowest = min(lit, key=first.values.__getitem__)
    value, lowest_igniting = first.values[lowest], min(igniting)
    if value >= lowest_igniting:
        return None
    return Stray(
        table.location(lowest),
        Quantity(value, first.unit),
        standard(1 - value / lowest_igniting, FRACTION),
        ignitions,
        standard(1 - ignitions / shots, FRACTION),
    )
