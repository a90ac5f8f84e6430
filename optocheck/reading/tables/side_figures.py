"""What a table that holds no shots shows of itself: its headers, and the light in it."""

import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby, islice, permutations, takewhile
from typing import NamedTuple

from optocheck.errors import BadValueError
from optocheck.frozen import frozen
from optocheck.patterns import lazy_pattern
from optocheck.reading.numbers import split_number
from optocheck.reading.phrases import words_of
from optocheck.reading.tables.header_row import unit_in_row
from optocheck.reading.tables.headers import read_heading
from optocheck.reading.tables.model import Grid
from optocheck.reading.tables.other_columns import cell_text
from optocheck.reading.values import quantity_in
from optocheck.units import OPTICAL_KINDS, Quantity, Unit, find_unit

Span = tuple[Quantity, Quantity]

_MOST_ROWS = 20_000
_MOST_COLUMNS = 8
_REFERENCE = lazy_pattern(r"\b(reference|ref\b|true|standard|referenz|odniesieni|wzorz)")
_READING = lazy_pattern(r"\b(indicat|reading|display|shown|meter|anzeige|wskaza|miernik)")
_OF_A_DEVICE = lazy_pattern(
    r"\b((faults?|short|output|shorted|open circuit|stuck|normal|fme(c|d)?a|serial|dut|eut|device|emission)\b|failure"
    r"|fehlerfall|kurzschlu|normalbetrieb|prufling|usterk|uszkodz|zwarci|urzadzeni)"
)
_OF_SOMETHING_ELSE = lazy_pattern(
    r"\b(reference|ref\b|indicated|range|laser (power|output|diode)|source|full scale|safe|minimum|limit"
    r"|consum|electrical|supply power|input power|dissipat|p[io]\b|referenz|odniesieni|aufnahme|elektrische|pobor)"
)


@frozen
class SideFigures:
    headers: Sequence[str] = ()
    light: Sequence[Span] = ()
    """The lowest and the highest figure of each kind of light."""
    emitted_light: Sequence[Span] = ()
    """The same without those that are named as something else, such as a limit or a reference."""
    device_light: Sequence[Span] = ()
    """Of the rest, those that stand beside words for a device, its states or its faults."""
    misreading: float | None = None
    """If it compares a meter with a reference, the largest share by which that is off."""


class _Figure(NamedTuple):
    value: Quantity
    row: int
    row_words: str
    column_words: str


def side_figures(grid: Grid, name: str) -> SideFigures:
    """Summarise a table from its name and its first rows.

    The grid's header was chosen as for shots, and so means nothing here: any row without a number heads those below.
    """
    found = (*(cells for _, cells in grid.above), grid.header, *(cells for _, cells in islice(grid.rows, _MOST_ROWS)))
    rows = [[unicodedata.normalize("NFKC", cell_text(cell)) for cell in cells] for cells in found]
    heading_rows = list(takewhile(lambda cells: not any(map(split_number, cells)), rows))
    overall = _plain([name.replace("_", " "), *(cell for cells in heading_rows for cell in cells)])
    figures = list(_light_in(rows))
    emitted = [one for one in figures if not _OF_SOMETHING_ELSE.search(f"{one.row_words} {one.column_words}")]
    of_device = [one for one in emitted if _OF_A_DEVICE.search(f"{overall} {one.row_words} {one.column_words}")]
    headers = max(heading_rows or rows[:1], key=lambda cells: sum(map(bool, cells)))
    return SideFigures(
        [header[:80] for header in headers if header],
        _spans(figures),
        _spans(emitted),
        _spans(of_device),
        _misreading(figures),
    )


def _misreading(figures: Sequence[_Figure]) -> float | None:
    shares = [
        abs(shown.value / true.value - 1)
        for _, row in groupby(figures, key=lambda figure: figure.row)
        for true, shown in permutations(islice(row, _MOST_COLUMNS), 2)
        if _REFERENCE.search(true.column_words) and true.value > 0 and true.value.unit.kind == shown.value.unit.kind
        if _READING.search(shown.column_words) and not _REFERENCE.search(shown.column_words)
    ]
    return max(shares, default=None)


def _plain(cells: Sequence[str]) -> str:
    return " ".join(word for cell in cells for word in words_of(cell[:80]))


def _spans(figures: Sequence[_Figure]) -> list[Span]:
    by_kind: dict[str, list[Quantity]] = {}
    for figure in figures:
        by_kind.setdefault(figure.value.unit.kind, []).append(figure.value)
    return [(min(own), max(own)) for own in by_kind.values()]


def _light_in(rows: Sequence[Sequence[str]]) -> Iterator[_Figure]:
    """Each figure of light. Its unit may stand in its cell or the next, above it, or at the start of its row."""
    units: dict[int, Unit] = {}
    words: dict[int, str] = {}
    for row, cells in enumerate(rows):
        numbers = [split_number(cell) for cell in cells]
        if not any(numbers):
            for index, cell in enumerate(cells):
                words[index] = f"{words.get(index, '')} {_plain([cell])}"[-200:]
                if unit := _unit_in(cell):
                    units[index] = unit
        for index, written in enumerate(numbers):
            if written is None:
                continue
            beside = _unit_in(cells[index + 1], alone=True) if index + 1 < len(cells) else None
            unit = _unit_in(written.unit) if written.unit else units.get(index) or beside or _unit_in(cells[0])
            if unit and unit.kind in OPTICAL_KINDS:
                with suppress(BadValueError):
                    yield _Figure(quantity_in(written.value, unit), row, _plain(cells), words.get(index, ""))


def _unit_in(cell: str, alone: bool = False) -> Unit | None:
    """The unit that a cell is, or ends in. MW is taken as mW in capitals, the least that it can mean."""
    symbol = "" if alone else read_heading(cell).unit
    return find_unit((symbol or unit_in_row(cell)).replace("MW", "mW").replace("MJ", "mJ"))
