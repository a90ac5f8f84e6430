"""The rows of other substances that `where` leaves out: each is a test of its own."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Annotated

from optocheck.about import About
from optocheck.facts.doubts import tells_of_ignition
from optocheck.facts.other_shots import safe_by
from optocheck.facts.safe import Ignition
from optocheck.facts.settings import Settings
from optocheck.facts.substances import is_other_test, recognise
from optocheck.facts.temperatures import in_kelvin
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.stats.distributions import Array
from optocheck.units import FRACTION, Quantity, optional, standard


@frozen
class OtherTest:
    substance: Annotated[str, About("The substance, by its listed name.")]
    shots: Annotated[int, About("The shots fired in it.")]
    lowest_ignition: Annotated[Quantity | None, About("The lowest first stimulus that ignited it.", absent="none did")]
    safe: Annotated[Quantity | None, About("The most that its shots allow to be called safe.", absent="none ignited")]
    dark_ignitions: Annotated[int, About("Its shots that ignited with no light.")]
    most_clear: Annotated[
        Quantity, About("The largest share of clear shots that count, from its lowest level up to any other.", FRACTION)
    ]
    possible_ignition: Annotated[
        Ignition | None,
        About("Its lowest row that lacks a result, or tells of an ignition and shows none.", absent="there is none"),
    ]


def other_tests(
    table: Table, substance: str | None, slopes: Sequence[float], held: Array, settings: Settings
) -> list[OtherTest]:
    """One for each listed substance. `slopes` and `held` are those of the campaign's curve."""
    names = {
        why: next((one.found for one in why if is_other_test(one, substance, settings)), None)
        for why in set(table.unselected.values())
    }
    rows: dict[str, list[int]] = {}
    for row, why in sorted(table.unselected.items()):
        for name in recognise(names[why] or "", settings).names:
            rows.setdefault(name, []).append(row)
    return [_test_of(name, table.with_rows(own), slopes, held, settings) for name, own in rows.items()]


def _test_of(name: str, table: Table, slopes: Sequence[float], held: Array, settings: Settings) -> OtherTest:
    first, rows = table.stimuli[0], range(len(table.lines))
    with_light = (row for row in rows if first.values[row] or not table.is_excluded(row) or row in table.lacking)
    lowest = min((first.values[row] for row in with_light if table.ignitions[row]), default=None)
    return OtherTest(
        name,
        sum(table.shots),
        optional(lowest, first.unit),
        safe_by(in_kelvin(table), slopes, held, settings),
        sum(table.ignitions[row] for row in rows if not first.values[row] and not table.is_excluded(row)),
        standard(_most_clear(table), FRACTION),
        _possible_ignition(table),
    )


def _most_clear(table: Table) -> float:
    counted = [row for row, level in enumerate(table.stimuli[0].values) if level > 0 and not table.is_excluded(row)]
    levels = [counts for _, counts in sorted(table.with_rows(counted).counts().items())]
    so_far = accumulate(levels, lambda one, other: (one[0] + other[0], one[1] + other[1]))
    return max((1 - ignitions / shots for shots, ignitions in so_far if shots), default=0.0)


def _possible_ignition(table: Table) -> Ignition | None:
    first = table.stimuli[0]
    commented = {line for line, text in table.remarks if tells_of_ignition(text)}
    notes = [column for column in table.other_columns if column.purpose == "notes"]

    def may_have_ignited(row: int) -> bool:
        texts = [table.excluded[row] if table.excluded else "", *(one.values[one.codes[row]] for one in notes)]
        lacks_result = table.lacking.get(row, "reading") != "reading"
        return lacks_result or table.lines[row] in commented or any(map(tells_of_ignition, filter(None, texts)))

    clear = (row for row, level in enumerate(first.values) if level > 0 and not table.ignitions[row])
    row = min(filter(may_have_ignited, clear), key=first.values.__getitem__, default=None)
    return None if row is None else Ignition(table.location(row), Quantity(first.values[row], first.unit))
