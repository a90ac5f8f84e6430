"""The shots that a log's own column of instruments gives to each."""

from collections.abc import Sequence

from optocheck.campaign.conditions import Dates
from optocheck.facts.column_values import meters_in
from optocheck.facts.days import Days
from optocheck.facts.instruments import InstrumentFacts, LoggedUse
from optocheck.facts.measuring import Measured
from optocheck.facts.temperatures import in_celsius
from optocheck.reading.phrases import mentions_any
from optocheck.reading.tables.model import Table
from optocheck.units import Quantity


def add_logged_use(
    instruments: Sequence[InstrumentFacts],
    table: Table,
    days: Days | None,
    dates: Dates | None,
    measured: Sequence[Measured],
) -> None:
    """Set what each instrument that the table names was used for."""
    for column in table.other_columns:
        names = meters_in(column.name, column.values)
        for instrument in instruments if names else ():
            stimulus = next((one for one in table.stimuli if one.unit.kind == instrument.measures), None)
            codes = {code for code, name in enumerate(column.values) if mentions_any(name, [instrument.id])}
            rows = [row for row, code in enumerate(column.codes) if code in codes]
            rows = [row for row in rows if not table.is_excluded(row)]
            decisive = [value for one in measured if one.kind == instrument.measures for value in one.days]
            if not (stimulus and rows and decisive):
                continue
            ends = (Quantity(end(stimulus.values[row] for row in rows), stimulus.unit) for end in (min, max))
            lowest, highest = in_celsius(list(ends))
            # Range-finding may lie outside a meter's range.
            lowest, highest = max(lowest, min(decisive)), min(highest, max(decisive))
            fired = [day for row in rows if days and (day := days[row])]
            if not fired and dates and len(names) == 1:
                fired = list(filter(None, (dates.start, dates.end)))
            if lowest <= highest:
                instrument.logged = LoggedUse((lowest, highest), (min(fired), max(fired)) if fired else None)
