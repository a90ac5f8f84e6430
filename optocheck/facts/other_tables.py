"""The sheets and tables that were submitted but are not fitted, and the reasons given for them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import PurePosixPath
from typing import Annotated

import numpy as np

from optocheck.about import About
from optocheck.campaign.loading import Campaign, OtherTable
from optocheck.facts.other_shots import safe_by
from optocheck.facts.safe import Ignition, half_ignited_at, lowest_ignition
from optocheck.facts.second_copies import beyond
from optocheck.facts.settings import Settings
from optocheck.facts.temperatures import in_celsius, in_kelvin
from optocheck.figures import show
from optocheck.frozen import frozen
from optocheck.reading.phrases import folded
from optocheck.reading.tables.model import Table
from optocheck.reading.tables.side_figures import SideFigures
from optocheck.reading.tables.survey import Content
from optocheck.stats.distributions import Array
from optocheck.units import FRACTION, STANDARD, Quantity, optional

Reasons = Mapping[str, str | None]

UNDECLARED = "it is not declared under ignore, with a reason"
_MOST_HEADERS = 8


@frozen
class LightSpan:
    label: Annotated[str, About("The span in words.")]
    kind: Annotated[str, About("Its kind of quantity.")]
    highest: Annotated[Quantity, About("Its highest figure.")]


@frozen
class TableFacts:
    label: Annotated[str, About("The file, with the sheet if it has one; a finding's subject.")]
    location: Annotated[str, About("The file.")]
    name: Annotated[str, About("What to call it under `ignore`.")]
    content: Annotated[Content, About("Whether it holds shots, other figures, or what cannot be told.")]
    copy: Annotated[bool, About("Whether its counts are those of a table that is read.")]
    further: Annotated[list[str], About("What such a copy shows beyond that table.")]
    fuller: Annotated[bool, About("Whether it shows more than that table, and is no summary of it.")]
    reason: Annotated[str | None, About("The laboratory's reason for ignoring it.", absent=UNDECLARED)]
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
    safe: Annotated[
        Quantity | None,
        About("The most that its shots allow to be called safe.", absent="none ignited, in the curve's quantities"),
    ]
    apart: Annotated[bool, About("Whether it stands in a file of which nothing is read.")]
    headers: Annotated[list[str], About("Its first headers, unless its shots could be read.")]
    light: Annotated[list[LightSpan], About("The figures of light in it, unless its shots could be read.")]
    emitted_light: Annotated[list[LightSpan], About("Those that are not named as a limit, a reference or the like.")]
    device_light: Annotated[list[LightSpan], About("Of these, those beside words for a device, a state or a fault.")]
    misreading: Annotated[
        Quantity | None,
        About("The most by which a meter in it is off.", FRACTION, "it compares no meter with a reference"),
    ]


def reason_for(ignore: Reasons, is_meant: Callable[[str], bool]) -> str | None:
    """The first reason under `ignore` that is given for a name which is meant."""
    return next((reason for name, reason in ignore.items() if reason and is_meant(name)), None)


def other_table_facts(
    campaign: Campaign, judged: Table | None, slopes: Sequence[float], held: Array, settings: Settings
) -> list[TableFacts]:
    """The facts of each table that the campaign does not name.

    `judged` is the campaign's first table; `slopes` and `held` are those of its curve, if it has one.
    """
    read = [(table, table.counts()) for table in campaign.tables.values()] if campaign.other_tables else []
    found = []
    for other in campaign.other_tables:
        sighting, as_read = other.sighting, other.sighting.table
        table, figures = in_kelvin(as_read) if as_read else None, sighting.figures or SideFigures()
        alike = table and judged and [c.unit.kind for c in table.stimuli] == [judged.stimuli[0].unit.kind]
        original = next((one for one, counts in read if as_read and as_read.counts() == counts), None)
        further = beyond(as_read, original) if as_read and original else []
        found.append(
            TableFacts(
                label=f"{other.path}, sheet {sighting.sheet}" if sighting.sheet else other.path,
                location=other.path,
                name=_names_of(other)[0],
                content=sighting.content,
                copy=original is not None,
                further=further,
                fuller=bool(further and as_read and original and len(as_read.lines) >= len(original.lines)),
                reason=reason_for(campaign.entries.ignore, partial(_is_name_of, other)),
                problem=sighting.problem,
                kind=table.stimuli[0].unit.kind if table else None,
                ignitions=sum(table.ignitions) if table else None,
                lowest_ignition=_lowest_on_curve(table, judged or table, slopes, held) if table else None,
                half_ignited_at=half_ignited_at(table, slopes, settings) if table and alike else None,
                safe=safe_by(table, slopes, held, settings) if table and _same_kinds(table, judged) else None,
                apart=other.apart,
                headers=list(figures.headers[:_MOST_HEADERS]),
                light=[_light_span(*ends) for ends in figures.light],
                emitted_light=[_light_span(*ends) for ends in figures.emitted_light],
                misreading=optional(figures.misreading, STANDARD[FRACTION]),
                device_light=[_light_span(*ends) for ends in figures.device_light],
            )
        )
    return in_celsius(found)


def _same_kinds(table: Table, judged: Table | None) -> bool:
    return judged is not None and [one.unit.kind for one in table.stimuli] == [one.unit.kind for one in judged.stimuli]


def _light_span(lowest: Quantity, highest: Quantity) -> LightSpan:
    label = show(highest) if lowest == highest else f"{show(lowest)} to {show(highest)}"
    return LightSpan(label, highest.unit.kind, highest)


def _names_of(other: OtherTable) -> list[str]:
    """The names by which `ignore` can mean a table, the plainest first."""
    files = [other.path, other.path.replace("../", ""), PurePosixPath(other.path).name]
    sheet = other.sighting.sheet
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
