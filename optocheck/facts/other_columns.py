"""The columns that were submitted but are not fitted, and the reasons given for them."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import Annotated

from optocheck.about import About
from optocheck.facts.column_values import (
    ConditionName,
    cells_that_count,
    condition_in,
    contents_of,
    exposure_in,
    is_time_waited,
    meters_in,
    names_pulses,
    quantities_in,
    shortfall_of,
    substances_in,
    unknown_in_header,
    unread_figure,
)
from optocheck.facts.days import Days, has_dates
from optocheck.facts.doubts import Doubt, doubt_of, doubts_in
from optocheck.facts.grouping import coded
from optocheck.facts.logs import numbers_in
from optocheck.facts.noted_shots import NotedShots, noted_clear_rows, weighed
from optocheck.facts.other_tables import UNDECLARED, Reasons, reason_for
from optocheck.facts.safe import Ignition
from optocheck.facts.settings import Settings
from optocheck.facts.splits import Split, Splitter
from optocheck.facts.substances import recognise
from optocheck.facts.trends import column_trend_p
from optocheck.facts.uncounted import further_ignition, restates_results
from optocheck.facts.unfilled_rows import first_unrecorded
from optocheck.frozen import frozen
from optocheck.patterns import lazy_pattern
from optocheck.reading.numbers import split_number
from optocheck.reading.phrases import folded
from optocheck.reading.tables.headers import answers_to, read_heading
from optocheck.reading.tables.model import OtherColumn, Purpose, Table
from optocheck.units import FRACTION, Quantity

_MOST_NAMES = 20
_PLAIN_SERIES = lazy_pattern(
    r"(?>series|run|day|main|range finding|pilot|low|tail|clear|final|verification|confirmation|seria|serie|tag"
    r"|[a-z](?![a-z])|[\d\W])*+"
)


@frozen
class ColumnFacts:
    label: Annotated[str, About("The column's header; a finding's subject.")]
    location: Annotated[str, About("Its table's header.")]
    purpose: Annotated[Purpose | None, About("What its header says that it is for.", absent="its header is not known")]
    ordinary: Annotated[bool, About("Whether it is accounted for as it is: notes, operator, time, numbers or dates.")]
    reason: Annotated[str | None, About("The laboratory's reason for ignoring it.", absent=UNDECLARED)]
    selected: Annotated[
        str | None,
        About(
            "The value that `where` selects, in a column that would otherwise need a reason.", absent="there is none"
        ),
    ]
    substances: Annotated[list[str], About("Those that the rows which count name, or the header of a concentration.")]
    meters: Annotated[list[str], About("In a column of instruments, the same.")]
    kind: Annotated[str | None, About("The kind of quantity that it holds.", absent="it holds none with a unit")]
    shortfall: Annotated[
        Quantity | None, About("How far it lies below the first stimulus.", FRACTION, "it holds another quantity")
    ]
    condition: Annotated[
        ConditionName | None, About("The condition of the test that it also gives.", absent="it gives none")
    ]
    span: Annotated[
        tuple[Quantity, Quantity] | None, About("Its lowest and highest value of that.", absent="it gives no condition")
    ]
    qualifiers: Annotated[list[str], About("The words of its header that may make it something else than that.")]
    unread_figure: Annotated[
        str | None, About("The first cell of a clear shot that gives it as no one quantity.", absent="there is none")
    ]
    unrecorded: Annotated[
        str | None,
        About("The first of many clear shots that lack the condition which all others give.", absent="there are none"),
    ]
    pulsed: Annotated[bool, About("Whether its modes, duty cycles or chopping rates say that shots were pulses.")]
    further_ignition: Annotated[
        str | None, About("The first row at which it shows an ignition that is not fitted.", absent="it shows none")
    ]
    restates_results: Annotated[
        bool, About("Whether it holds only the delays of the ignitions, or each row's clear shots or frequency.")
    ]
    split: Annotated[
        Split | None, About("Its value that picks out the shots which ignite most easily.", absent="it has none")
    ]
    trend_p: Annotated[
        float | None,
        About("The chance that ignitions follow its figures so closely.", absent="it needs a curve and figures"),
    ]
    contents: Annotated[str | None, About("What it holds, in few words.", absent="it is an ordinary column")]
    numeric: Annotated[bool, About("Whether any of its cells starts with a number.")]
    unknown_words: Annotated[list[str], About("In a column of substances, the words that no list has.")]
    extent: Annotated[
        tuple[Quantity, Quantity] | None,
        About("Its lowest and highest quantity, in the rows that count.", absent="not all of its cells are quantities"),
    ]
    doubt: Annotated[
        Doubt | None,
        About("The first row that counts although its cell tells of a dud or an ignition.", absent="none does"),
    ]
    told_ignition: Annotated[
        Ignition | None,
        About("The lowest clear row whose cell tells of an ignition.", absent="none does"),
    ]
    doubted: Annotated[
        NotedShots | None,
        About("The curve's clear shots whose cell tells of a dud or an ignition.", absent="none does"),
    ]
    noted: Annotated[
        NotedShots | None,
        About(
            "The curve's clear shots with a note that at most one ignition has, in any wording.",
            absent="there are none",
        ),
    ]
    lowest_noted: Annotated[
        Doubt | None, About("Under any procedure, the lowest clear row with such a note.", absent="there is none")
    ]


def column_facts(
    table: Table, ignore: Reasons, settings: Settings, splitter: Splitter | None, days: Days | None
) -> list[ColumnFacts]:
    """The facts of each column that has no role. Only the ignition data have a `splitter`."""
    columns = [(column, numbers_in(column)) for column in (*table.other_columns, *_comments_as_notes(table))]
    # Beside counts, a number names a run, and one run may differ from the rest.
    labellings = sum(not (numbers and table.per_shot) for _, numbers in columns)
    found, series = [], _clear_series_as_notes(table)
    for column, numbers in (*columns, *([(series, None)] if series else ())):
        split = None
        if splitter and column is not series and not (numbers and table.per_shot):
            split = splitter.split(*_labels(column, days), labellings, "date" if has_dates(column) else column.purpose)
        is_plain = bool(numbers) or column.purpose not in (None, "number", "substance")
        ordinary = is_plain or column.selects
        reason = reason_for(ignore, partial(answers_to, column.name))
        cells = cells_that_count(table, column) if column.purpose in (None, "substance") else []
        values = quantities_in(column.name, cells)
        names_substances = column.purpose or (
            len(cells) <= _MOST_NAMES and all(recognise(cell, settings).recognised for cell in cells)
        )
        if names_gases := column.purpose == "substance":
            values = [share for cell in cells if (share := recognise(cell, settings).share) is not None]
        header = "concentration" if column.purpose else column.name
        condition, span = condition_in(header, values, settings) or (None, None)
        extent = (min(values), max(values)) if values and len(values) == len(cells) else None
        is_time = column.purpose == "time" and not has_dates(column)
        if condition == "exposure_time" or is_time or is_time_waited(table, column.name, values):
            span = exposure_in(table, column)
            condition = "exposure_time" if span else None
            extent = _extent_of_times(table, column) if span else extent
        if is_time and not condition and _follows_results(table, column):
            ordinary = False
        substances = substances_in(cells, settings) if names_substances else []
        if condition in ("concentration", "dust_concentration") and not column.purpose:
            substances = recognise(read_heading(column.name).name, settings).names
        unknown = (word for cell in cells if column.purpose for word in recognise(cell, settings).unknown_words)
        has_words = not numbers and column.purpose not in ("date", "time")
        doubted_rows, told_ignition = doubts_in(table, column) if has_words else ([], None)
        noted_rows = noted_clear_rows(table, column) if column.purpose == "notes" else []
        trend_p = None
        if splitter and column.purpose in (None, "number"):
            trend_p = column_trend_p(splitter, column, numbers.counters if numbers else None)
        found.append(
            ColumnFacts(
                label=column.name,
                location=table.header_location,
                purpose=column.purpose,
                ordinary=ordinary,
                reason=reason,
                selected=next(iter(cells_that_count(table, column)), None) if column.selects and not is_plain else None,
                substances=substances[:_MOST_NAMES],
                meters=meters_in(column.name, cells)[:_MOST_NAMES],
                kind=values[0].unit.kind if values else None,
                shortfall=shortfall_of(table, column, values),
                condition=condition,
                span=span,
                qualifiers=unknown_in_header(column.name, settings) if condition and not column.purpose else [],
                unread_figure=unread_figure(table, column, condition) if condition and not names_gases else None,
                unrecorded=first_unrecorded(table, column) if condition or substances else None,
                pulsed=names_pulses(column.name, cells, values),
                further_ignition=further_ignition(table, column),
                restates_results=not ordinary and restates_results(table, column),
                split=split,
                trend_p=trend_p,
                contents=None if ordinary else contents_of(column),
                numeric=any(map(split_number, column.values)),
                unknown_words=list(dict.fromkeys(unknown))[:_MOST_NAMES],
                extent=extent,
                doubt=doubt_of(table, column, doubted_rows),
                told_ignition=told_ignition,
                doubted=weighed(splitter, column, doubted_rows) if splitter and doubted_rows else None,
                noted=weighed(splitter, column, noted_rows) if splitter and noted_rows else None,
                lowest_noted=doubt_of(table, column, noted_rows),
            )
        )
    return found


def _comments_as_notes(table: Table) -> list[OtherColumn]:
    """The comments on the cells of a workbook's rows, as one more column of notes, if there are any."""
    comments: dict[int, list[str]] = {}
    for line, text in table.remarks:
        if line > table.reading.header_line:
            comments.setdefault(line, []).append(text)
    if not comments:
        return []
    values, codes = coded("; ".join(comments.get(line, ())) for line in table.lines)
    return [OtherColumn("comments on cells", "notes", values, codes)]


def _clear_series_as_notes(table: Table) -> OtherColumn | None:
    """The names of the series in which nothing ignited, as a column of notes: they may be controls."""
    names = table.series or ()
    ignited = {name for name, ignitions in zip(names, table.ignitions, strict=False) if ignitions}
    telling = {name for name in set(names) - ignited if not _PLAIN_SERIES.fullmatch(folded(name))}
    values, codes = coded(name if name in telling else "" for name in names)
    return OtherColumn("series without an ignition", "notes", values, codes) if telling else None


def _follows_results(table: Table, column: OtherColumn) -> bool:
    """Whether a column of times is no clock: some clear shots have one, and most share a cell that no ignition has."""
    if not table.per_shot:
        return False
    clear, ignited = (
        Counter(code for code, result in zip(column.codes, table.ignitions, strict=True) if result == wanted)
        for wanted in (0, 1)
    )
    if not ignited or not any(any(map(str.isdigit, column.values[code])) for code in clear):
        return False
    ((usual, count),) = clear.most_common(1)
    levels: Sequence[object] = table.setpoints or table.stimuli[0].values
    with_usual = {level for level, code in zip(levels, column.codes, strict=True) if code == usual}
    stamps_clear_step = ":" in column.values[usual] and len(with_usual) == 1
    return 2 * count > clear.total() and not ignited[usual] and not stamps_clear_step


def _extent_of_times(table: Table, column: OtherColumn) -> tuple[Quantity, Quantity] | None:
    times = quantities_in(column.name, cells_that_count(table, column))
    return (min(times), max(times)) if times else None


def _labels(column: OtherColumn, days: Days | None) -> tuple[Sequence[str], Sequence[int]]:
    """A column's values and codes. Stamps of date and time count by their day."""
    if not days or not has_dates(column):
        return column.values, column.codes
    distinct, codes = coded(days)
    return [str(day or "") for day in distinct], codes
