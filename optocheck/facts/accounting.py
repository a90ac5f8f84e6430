"""What was submitted but is not fitted: other columns, sheets and tables, and the reasons given for them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import PurePosixPath
from typing import Annotated

import numpy as np

from optocheck.about import About
from optocheck.campaign.loading import Campaign, OtherTable
from optocheck.facts.column_values import (
    ConditionName,
    cells_that_count,
    condition_in,
    contents_of,
    exposure_in,
    meters_in,
    names_pulses,
    quantities_in,
    shortfall_of,
    substances_in,
)
from optocheck.facts.doubts import Doubt, doubt_of, doubts_in
from optocheck.facts.grouping import coded
from optocheck.facts.logs import Days, has_dates, numbers_in
from optocheck.facts.noted_shots import NotedShots, noted_clear_shots, weighed
from optocheck.facts.safe import Ignition, half_ignited_at, lowest_ignition
from optocheck.facts.settings import Settings
from optocheck.facts.splits import Split, Splitter
from optocheck.facts.substances import recognise
from optocheck.facts.temperatures import in_celsius, in_kelvin
from optocheck.facts.trends import column_trend_p
from optocheck.facts.uncounted import further_ignition, restates_results
from optocheck.frozen import frozen
from optocheck.reading.numbers import split_number
from optocheck.reading.phrases import folded
from optocheck.reading.tables.headers import answers_to
from optocheck.reading.tables.model import OtherColumn, Purpose, Table
from optocheck.reading.tables.survey import Content
from optocheck.stats.distributions import Array
from optocheck.units import FRACTION, Quantity

Reasons = Mapping[str, str | None]

_UNDECLARED = "it is not declared under ignore, with a reason"
_MOST_NAMES = 20


@frozen
class ColumnFacts:
    label: Annotated[str, About("The column's header; a finding's subject.")]
    location: Annotated[str, About("Its table's header.")]
    purpose: Annotated[Purpose | None, About("What its header says that it is for.", absent="its header is not known")]
    ordinary: Annotated[bool, About("Whether it is accounted for as it is: notes, operator, time, numbers or dates.")]
    reason: Annotated[str | None, About("The laboratory's reason for ignoring it.", absent=_UNDECLARED)]
    substances: Annotated[list[str], About("In a column of substances, those that the rows which count name.")]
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
        About("The curve's clear shots with a note that no ignition has, in any wording.", absent="there are none"),
    ]


@frozen
class TableFacts:
    label: Annotated[str, About("The file, with the sheet if it has one; a finding's subject.")]
    location: Annotated[str, About("The file.")]
    name: Annotated[str, About("What to call it under `ignore`.")]
    content: Annotated[Content, About("Whether it holds shots, other figures, or what cannot be told.")]
    copy: Annotated[bool, About("Whether its counts are those of a table that is read.")]
    reason: Annotated[str | None, About("The laboratory's reason for ignoring it.", absent=_UNDECLARED)]
    problem: Annotated[str | None, About("Why it cannot be read.", absent="there is no such problem")]
    kind: Annotated[
        str | None, About("The kind of its first stimulus.", absent="it cannot be read as a table of shots")
    ]
    ignitions: Annotated[int | None, About("Its ignitions.", absent="it cannot be read as a table of shots")]
    lowest_ignition: Annotated[
        Ignition | None,
        About("Its lowest ignition, as the curve's first stimulus.", absent="it has none in the curve's quantity"),
    ]
    half_ignited_at: Annotated[
        Quantity | None,
        About("The most that its minimum can be.", absent="at no level did half ignite"),
    ]


def column_facts(
    table: Table, ignore: Reasons, settings: Settings, splitter: Splitter | None, days: Days | None
) -> list[ColumnFacts]:
    """The facts of each column that has no role. Only the ignition data have a `splitter`."""
    columns = [(column, numbers_in(column)) for column in (*table.other_columns, *_comments_as_notes(table))]
    # Beside counts, a number names a run, and one run may differ from the rest.
    labellings = sum(not (numbers and table.per_shot) for _, numbers in columns)
    found = []
    for column, numbers in columns:
        split = None
        if splitter and not (numbers and table.per_shot):
            split = splitter.split(*_labels(column, days), labellings, "date" if has_dates(column) else column.purpose)
        ordinary = bool(numbers) or column.selects or column.purpose not in (None, "number", "substance")
        reason = _reason(ignore, partial(answers_to, column.name))
        cells = cells_that_count(table, column) if column.purpose in (None, "substance") else []
        values = quantities_in(column.name, cells)
        names_substances = column.purpose or (
            len(cells) <= _MOST_NAMES and all(recognise(cell, settings).recognised for cell in cells)
        )
        if column.purpose == "substance":
            values = [share for cell in cells if (share := recognise(cell, settings).share) is not None]
        header = "concentration" if column.purpose else column.name
        condition, span = condition_in(header, values, settings) or (None, None)
        extent = (min(values), max(values)) if values and len(values) == len(cells) else None
        if condition == "exposure_time" or (column.purpose == "time" and not has_dates(column)):
            span = exposure_in(table, column)
            condition = "exposure_time" if span else None
            extent = _extent_of_times(table, column) if span else extent
        unknown = (word for cell in cells if column.purpose for word in recognise(cell, settings).unknown_words)
        has_words = not numbers and column.purpose not in ("date", "time")
        doubted_rows, told_ignition = doubts_in(table, column) if has_words else ([], None)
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
                substances=substances_in(cells, settings)[:_MOST_NAMES] if names_substances else [],
                meters=meters_in(column.name, cells)[:_MOST_NAMES],
                kind=values[0].unit.kind if values else None,
                shortfall=shortfall_of(table, column, values),
                condition=condition,
                span=span,
                pulsed=names_pulses(column.name, cells, values),
                further_ignition=further_ignition(table, column) if column.purpose is None else None,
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
                noted=noted_clear_shots(splitter, column) if splitter and column.purpose == "notes" else None,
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


def _extent_of_times(table: Table, column: OtherColumn) -> tuple[Quantity, Quantity] | None:
    times = quantities_in(column.name, cells_that_count(table, column))
    return (min(times), max(times)) if times else None


def _labels(column: OtherColumn, days: Days | None) -> tuple[Sequence[str], Sequence[int]]:
    """A column's values and codes. Stamps of date and time count by their day."""
    if not days or not has_dates(column):
        return column.values, column.codes
    distinct, codes = coded(days)
    return [str(day or "") for day in distinct], codes


def _reason(ignore: Reasons, is_meant: Callable[[str], bool]) -> str | None:
    return next((reason for name, reason in ignore.items() if reason and is_meant(name)), None)


def other_table_facts(
    campaign: Campaign, judged: Table | None, slopes: Sequence[float], held: Array, settings: Settings
) -> list[TableFacts]:
    """The facts of each table that the campaign does not name.

    `judged` is the campaign's first table; `slopes` and `held` are those of its curve, if it has one.
    """
    read = [table.counts() for table in campaign.tables.values()] if campaign.other_tables else []
    found = []
    for other in campaign.other_tables:
        sighting, as_read = other.sighting, other.sighting.table
        table = in_kelvin(as_read) if as_read else None
        alike = table and judged and [c.unit.kind for c in table.stimuli] == [judged.stimuli[0].unit.kind]
        found.append(
            TableFacts(
                label=f"{other.path}, sheet {sighting.sheet}" if sighting.sheet else other.path,
                location=other.path,
                name=_names_of(other)[0],
                content=sighting.content,
                copy=as_read is not None and as_read.counts() in read,
                reason=_reason(campaign.entries.ignore, partial(_is_name_of, other)),
                problem=sighting.problem,
                kind=table.stimuli[0].unit.kind if table else None,
                ignitions=sum(table.ignitions) if table else None,
                lowest_ignition=_lowest_on_curve(table, judged or table, slopes, held) if table else None,
                half_ignited_at=half_ignited_at(table, slopes, settings) if table and alike else None,
            )
        )
    return in_celsius(found)


def _names_of(other: OtherTable) -> list[str]:
    """The names by which `ignore` can mean a table, the plainest first."""
    files, sheet = [other.path, PurePosixPath(other.path).name], other.sighting.sheet
    return [sheet, *(f"{file}/{sheet}" for file in files), *files] if sheet else files


def _is_name_of(other: OtherTable, written: str) -> bool:
    return folded(written.replace("\\", "/").removeprefix("./")) in map(folded, _names_of(other))


def _lowest_on_curve(table: Table, judged: Table, slopes: Sequence[float], held: Array) -> Ignition | None:
    kinds, own = ([column.unit.kind for column in one.stimuli] for one in (judged, table))
    if own[0] != kinds[0]:
        return None
    first = table.stimuli[0]
    for row, ignitions in enumerate(table.ignitions):
        if ignitions and not first.values[row]:
            return Ignition(table.location(row), Quantity(0.0, first.unit))
    if own == kinds and len(slopes) == len(own):
        return lowest_ignition(table, slopes, held)
    return lowest_ignition(replace(table, stimuli=[first]), slopes, np.array([]))
