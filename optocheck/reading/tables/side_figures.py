"""What a table that holds no shots shows of itself: its headers, and the light in it."""

from collections.abc import Iterator, Sequence
from itertools import islice

from optocheck.errors import BadValueError
from optocheck.frozen import frozen
from optocheck.patterns import lazy_pattern
from optocheck.reading.numbers import split_number
from optocheck.reading.phrases import words_of
from optocheck.reading.tables.header_row import is_unit_row, unit_in_row
from optocheck.reading.tables.headers import read_heading
from optocheck.reading.tables.model import Cell, Grid
from optocheck.reading.tables.other_columns import cell_text
from optocheck.reading.values import quantity_in
from optocheck.units import OPTICAL_KINDS, Quantity, find_unit

Span = tuple[Quantity, Quantity]

_MOST_ROWS = 20_000
_OF_A_DEVICE = lazy_pattern(
    r"\b((faults?|short|output|shorted|open circuit|stuck|normal|fme(c|d)?a|serial|dut|eut|device|emission)\b|failure"
    r"|fehlerfall|kurzschlu|normalbetrieb|prufling|usterk|uszkodz|zwarci|urzadzeni)"
)
_OF_SOMETHING_ELSE = lazy_pattern(
    r"\b(reference|indicated|range|laser (power|output)|source|full scale|safe|minimum|limit"
    r"|consum|electrical|supply power|input power|dissipat|referenz|odniesieni|aufnahme|elektrische|pobor)"
)


@frozen
class SideFigures:
    headers: Sequence[str] = ()
    light: Sequence[Span] = ()
    """The lowest and the highest figure of each kind of light."""
    device_light: Sequence[Span] = ()
    """The same, of those that stand beside words for a device, its states or its faults."""


def side_figures(grid: Grid, name: str) -> SideFigures:
    """Summarise a table from its name, the lines above its header, and its first rows."""
    rows = [cells for _, cells in islice(grid.rows, _MOST_ROWS)]
    # A header with figures in it is only one more row.
    headers = [] if any(map(split_number, grid.header)) else grid.header
    above = _plain([name.replace("_", " "), *(text for _, text in grid.remarks), *headers])
    light, device_light = list[Quantity](), list[Quantity]()
    for value, cells, index in _light_in(grid.header, rows):
        light.append(value)
        beside = _plain([*cells, *headers[index : index + 1]])
        if (_OF_A_DEVICE.search(above) or _OF_A_DEVICE.search(beside)) and not _OF_SOMETHING_ELSE.search(beside):
            device_light.append(value)
    return SideFigures([header[:80] for header in grid.header if header.strip()], _spans(light), _spans(device_light))


def _plain(cells: Sequence[Cell]) -> str:
    return " ".join(word for cell in cells if isinstance(cell, str) for word in words_of(cell[:80]))


def _spans(values: Sequence[Quantity]) -> list[Span]:
    by_kind: dict[str, list[Quantity]] = {}
    for value in values:
        by_kind.setdefault(value.unit.kind, []).append(value)
    return [(min(own), max(own)) for own in by_kind.values()]


def _light_in(header: Sequence[str], rows: Sequence[Sequence[Cell]]) -> Iterator[tuple[Quantity, Sequence[Cell], int]]:
    """Each figure of light, with its row and its column.

    Its unit may stand in its cell or the next, above it, or at the start of its row.
    """
    units = [read_heading(cell).unit or cell.strip() for cell in header]
    if rows and is_unit_row(rows[0]):
        units = [unit_in_row(cell) for cell in rows[0]]
    for cells in (header, *rows):
        of_row = read_heading(cell_text(cells[0])).unit if cells else ""
        for index, cell in enumerate(cells):
            if written := split_number(cell_text(cell)):
                of_column = units[index] if index < len(units) else ""
                beside = cell_text(cells[index + 1]) if index + 1 < len(cells) else ""
                symbols = [written.unit] if written.unit else [of_column, beside, of_row]
                unit = next(filter(None, map(find_unit, symbols)), None)
                if unit and unit.kind in OPTICAL_KINDS:
                    try:
                        yield quantity_in(written.value, unit), cells, index
                    except BadValueError:
                        continue
