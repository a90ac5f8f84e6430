"""Gathering the free text of a submission."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from typing import Any, Literal, NamedTuple

from optocheck.campaign.loading import Campaign
from optocheck.campaign.model import CampaignFile
from optocheck.facts.stray_notes import Stray, stray_among
from optocheck.figures import show
from optocheck.reading.tables.model import OtherColumn, Table
from optocheck.reading.tree import Key

Origin = Literal["name", "table", "note", "extra"]

TITLE, TARGET, DEVICE, STATE = "the title", "the target", "the device's name", "a state's name"
EXCLUSION, COMMENT = "the reason for an exclusion", "a comment or a text box"
SCATTER = "the reason for the scatter"
LEFT_OUT = "a note on a row that is left out"
SMALL_TABLE = "a table above the header, put in words"


class Text(NamedTuple):
    """One piece of free text, with where it stands."""

    label: str
    location: str
    origin: Origin
    text: str
    on_ignitions: bool = False
    clear_shots: int = 0
    stray: Stray | None = None
    unit: str | None = None
    """That of the levels in the table which it stands above."""
    apart: bool = False
    """Whether `where` leaves its row out, which may then be of another substance."""


def free_texts(campaign: Campaign, tables: Mapping[str, Table], read_extra: Container[str]) -> Iterator[Text]:
    """Every piece. `read_extra` holds the entries of `extra` that the rule set declares."""
    for label, key, text in _names(campaign.entries):
        if text:
            yield Text(label, campaign.location(*key), "name", text)
    for name, value in campaign.entries.extra.items():
        if name not in read_extra and (text := _flat(value)):
            yield Text(f"extra.{name}", campaign.location("extra", name), "extra", text)
    if (device := campaign.entries.device) and "ignition" not in tables:
        for name, value in device.at.items():
            yield Text(f"device.at.{name}", campaign.location("device", "at", name), "extra", f"{name}: {show(value)}")
    for section, table in tables.items():
        yield from _texts_of_table(table, section == "ignition")
        yield from _notes_left_out(campaign.tables[section])
    for row in campaign.sheet_texts:
        yield Text(f"sheet {row.sheet}" if row.sheet else row.path, f"{row.path}:{row.line}", "table", row.text)


def side_texts(campaign: Campaign) -> list[str]:
    """The files and sheets beside the campaign's own that hold text alone."""
    tables = {(other.path, other.sighting.sheet) for other in campaign.other_tables}
    places = dict.fromkeys((row.path, row.sheet) for row in campaign.sheet_texts)
    return [f"{path}, sheet {sheet}" if sheet else path for path, sheet in places if (path, sheet) not in tables]


def _names(entries: CampaignFile) -> Iterator[tuple[str, Key, str | None]]:
    """The campaign's entries that are free text."""
    yield TITLE, ("title",), entries.title
    if entries.target:
        yield TARGET, ("target", "material"), entries.target.material
    if entries.ignition:
        yield SCATTER, ("ignition", "heterogeneity_reason"), entries.ignition.heterogeneity_reason
    if entries.device:
        yield DEVICE, ("device", "name"), entries.device.name
        for index, state in enumerate(entries.device.states or ()):
            yield STATE, ("device", "states", index), state.name
    for name, reason in entries.ignore.items():
        yield f"the reason for ignoring {name}", ("ignore", name), reason


def _texts_of_table(table: Table, is_curve: bool) -> Iterator[Text]:
    """Only a curve's series, if it has several, are tested and shown, so the names of any others are free text."""
    reading, header = table.reading, table.header_location
    yield Text("the file's name", reading.path, "name", reading.path.rpartition(".")[0].replace("_", " "))
    if table.sheet:
        yield Text("the sheet's name", reading.path, "name", table.sheet.replace("_", " "))
    yield Text("the header", header, "name", ", ".join(column.header for column in reading.columns).replace("_", " "))
    series: dict[str, int] = {}
    for row, name in enumerate(table.series or ()):
        if not table.is_excluded(row):
            series.setdefault(name, row)
    for name, row in series.items():
        yield Text("a series' name", table.location(row), "name" if is_curve and len(series) > 1 else "table", name)
    reasons = {why: row for row, why in enumerate(table.excluded or ()) if why and table.ignitions[row]}
    for why, row in reasons.items():
        yield Text(EXCLUSION, table.location(row), "name", why, on_ignitions=True)
    for line, text in table.remarks:
        place = "text above the header" if line < reading.header_line else COMMENT
        yield Text(place, f"{reading.path}:{line}", "table", text, unit=reading.columns[0].unit)
    for line, text in table.ignitions_above:
        yield Text(SMALL_TABLE, f"{reading.path}:{line}", "table", text, unit=reading.columns[0].unit)
    if table.beside_header:
        yield Text("text beside the header", header, "table", table.beside_header)
    for column in table.other_columns:
        if column.purpose == "notes":
            yield from _notes(table, column)


def _notes(table: Table, column: OtherColumn) -> Iterator[Text]:
    """The distinct notes of the rows that count, from the lowest level up. A whole number, as of a step, is none."""
    rows: defaultdict[int, list[int]] = defaultdict(list)
    for row, code in enumerate(column.codes):
        if not table.is_excluded(row):
            rows[code].append(row)
    for code, own in sorted(rows.items(), key=lambda pair: table.stimuli[0].values[pair[1][0]]):
        if any(map(str.isalnum, text := column.values[code])) and not text.isdecimal():
            shots, ignitions = (sum(map(counts.__getitem__, own)) for counts in (table.shots, table.ignitions))
            stray = stray_among(table, own, shots, ignitions) if 0 < ignitions < shots else None
            clear = 0 if ignitions else shots
            yield Text(f"column {column.name}", table.location(own[0]), "note", text, ignitions == shots, clear, stray)


def _notes_left_out(submitted: Table) -> Iterator[Text]:
    """The notes that only excluded or unselected rows have. They may tell of more than their own shot."""
    if not submitted.excluded and not submitted.unselected:
        return
    for column in submitted.other_columns:
        if column.purpose == "notes":
            first_rows, counted = dict[int, int](), set[int]()
            for row, code in enumerate(column.codes):
                if submitted.is_excluded(row) or row in submitted.unselected:
                    first_rows.setdefault(code, row)
                else:
                    counted.add(code)
            for code, row in first_rows.items():
                if code not in counted and any(map(str.isalpha, text := column.values[code])):
                    is_apart = row in submitted.unselected
                    yield Text(LEFT_OUT, submitted.location(row), "note", text, on_ignitions=True, apart=is_apart)


def _flat(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key}: {_flat(item)}" for key, item in value.items())
    return ", ".join(map(_flat, value)) if isinstance(value, list) else value or ""
