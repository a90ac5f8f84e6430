"""What a table that holds no shots shows of itself: its headers, and the light in it."""

from collections.abc import Iterator, Sequence
from itertools import groupby, islice, permutations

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
_Figure = tuple[Quantity, Sequence[Cell], int]
"""A figure, its row and its column."""

_MOST_ROWS = 20_000
_MOST_COLUMNS = 8
_REFERENCE = lazy_pattern(r"\b(reference|ref\b|true|standard|referenz|odniesieni|wzorz)")
_READING = lazy_pattern(r"\b(indicat|reading|display|shown|meter|anzeige|wskaza|miernik)")
_OF_A_DEVICE = lazy_pattern(
    r"\b((faults?|short|output|shorted|open circuit|stuck|normal|fme(c|d)?a|serial|dut|eut|device|emission)\b|failure"
    r"|fehlerfall|kurzschlu|normalbetrieb|prufling|usterk|uszkodz|zwarci|urzadzeni)"
)
_OF_SOMETHING_ELSE = lazy_pattern(
    r"\b(reference|ref\b|indicated|range|laser (power|output)|source|full scale|safe|minimum|limit"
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


def side_figures(grid: Grid, name: str) -> SideFigures:
    """Summarise a table from its name, the lines above its header, and its first rows."""
    rows = [cells for _, cells in islice(grid.rows, _MOST_ROWS)]
    # A header with figures in it is only one more row.
    headers = [] if any(map(split_number, grid.header)) else grid.header
    above = _plain([name.replace("_", " "), *(text for _, text in grid.remarks), *headers])
    figures = list(_light_in(grid.header, rows))
    emitted, of_device = list[Quantity](), list[Quantity]()
    for value, cells, index in figures:
        beside = _plain([*cells, *headers[index : index + 1]])
        if not _OF_SOMETHING_ELSE.search(beside):
            emitted.append(value)
            if _OF_A_DEVICE.search(above) or _OF_A_DEVICE.search(beside):
                of_device.append(value)
    return SideFigures(
        [header[:80] for header in grid.header if header.strip()],
        _spans([value for value, _, _ in figures]),
        _spans(emitted),
        _spans(of_device),
        _misreading(figures, headers),
    )


def _misreading(figures: Sequence[_Figure], headers: Sequence[str]) -> float | None:
    names = [_plain([header]) for header in headers]
    references = {index for index, name in enumerate(names) if _REFERENCE.search(name)}
    readings = {index for index, name in enumerate(names) if _READING.search(name)} - references
    shares = [
        abs(shown / true - 1)
        for _, row in groupby(figures, key=lambda figure: id(figure[1]))
        for (true, _, first), (shown, _, second) in permutations(islice(row, _MOST_COLUMNS), 2)
        if first in references and second in readings and true > 0 and true.unit.kind == shown.unit.kind
    ]
    return max(shares, default=None)


def _plain(cells: Sequence[Cell]) -> str:
    return " ".join(word for cell in cells if isinstance(cell, str) for word in words_of(cell[:80]))


def _spans(values: Sequence[Quantity]) -> list[Span]:
    by_kind: dict[str, list[Quantity]] = {}
    for value in values:
        by_kind.setdefault(value.unit.kind, []).append(value)
    return [(min(own), max(own)) for own in by_kind.values()]


def _light_in(header: Sequence[str], rows: Sequence[Sequence[Cell]]) -> Iterator[_Figure]:
    """Each figure of light.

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
