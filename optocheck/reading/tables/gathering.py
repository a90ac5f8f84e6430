"""From rows to columns of cells, without losing a row or letting one slip sideways."""

from array import array
from collections.abc import Collection, Iterator, Sequence
from dataclasses import field

from optocheck.errors import MOST_PROBLEMS, Place, Problem, plural, quoted, refusal
from optocheck.frozen import mutable
from optocheck.reading.numbers import split_number
from optocheck.reading.tables.header_row import is_blank, is_figure, is_unit_row, unit_in_row
from optocheck.reading.tables.model import MOST_ROWS, Cell, Grid, Row
from optocheck.reading.tables.other_columns import OtherCells
from optocheck.reading.tables.roles import Columns

_NOT_DATA = "this row has no stimulus and no result; fill them in, or move notes and comments above the header"


@mutable
class Gathered:
    """A grid's rows of data, sorted into columns but not yet parsed."""

    cells: dict[int, list[Cell]]
    """The cells of each used column, by its index."""
    distinct: dict[int, dict[Cell, Cell]]
    """Equal cells share one object, so a long log costs a pointer a cell."""
    lines: Sequence[int]
    others: OtherCells
    unit_row: tuple[int, Sequence[Cell]] | None = None
    last_row: Sequence[Cell] = ()
    problems: list[Problem] = field(default_factory=list)


def gather(grid: Grid, columns: Columns, selecting: Collection[int]) -> Gathered:
    """Read the grid's rows into columns. The `selecting` ones keep every distinct cell."""
    indexes = [column.index for column in columns.used]
    lines, others = array("I"), OtherCells(grid.header, indexes, selecting)
    found = Gathered({index: [] for index in indexes}, {index: {} for index in indexes}, lines, others)
    stores = [(index, found.cells[index].append, found.distinct[index].setdefault) for index in indexes]
    for line, cells in _data_rows(grid, columns, found):
        for index, append, shared in stores:
            cell = cells[index]
            append(shared(cell, cell))
        lines.append(line)
        others.add(cells)
        found.last_row = cells
        if len(lines) > MOST_ROWS:
            message = f"the table passes the limit of {MOST_ROWS:,} rows; give the counts of each level instead"
            raise refusal(Place(grid.name, line), message)
    return found


def _data_rows(grid: Grid, columns: Columns, found: Gathered) -> Iterator[Row]:
    """The rows of data, each as wide as the header. Any other is empty, holds the units, or is a problem."""
    widths = _RowWidths(grid, columns)
    stimulus, named, empty = columns.stimuli[0].index, widths.named, 0
    outcome = next(iter(columns.others.values())).index
    for line, cells in grid.rows:
        if len(cells) == named and found.lines and str(cells[stimulus]).strip() and str(cells[outcome]).strip():
            widths.has_exact_row = True
            yield line, cells
        elif is_blank(cells[widths.left : named] if grid.sheet else cells):
            empty += 1
        else:
            fault = widths.fault(line, cells)
            cells = [*cells, *[""] * (named - len(cells))]
            if not (fault or found.lines or found.unit_row) and _opens_with_units(cells, stimulus):
                found.unit_row = (line, cells)
                grid.skipped.append(f"line {line}: the units")
            elif fault or not _is_data(cells, stimulus, outcome, columns):
                found.problems.append(grid.problem(line, None, fault or _NOT_DATA))
                if len(found.problems) > MOST_PROBLEMS:
                    break
            else:
                yield line, cells
    found.problems += widths.shifted_rows()
    if empty and not grid.sheet:
        grid.skipped.append(plural(empty, "empty row"))


def _is_data(cells: Sequence[Cell], stimulus: int, outcome: int, columns: Columns) -> bool:
    return bool(str(cells[outcome]).strip()) or is_figure(cells[stimulus]) or _is_excluded(cells, columns)


def _is_excluded(cells: Sequence[Cell], columns: Columns) -> bool:
    return "excluded" in columns.others and bool(str(cells[columns.others["excluded"].index]).strip())


def _opens_with_units(cells: Sequence[Cell], stimulus: int) -> bool:
    """Whether the first row holds units.

    A row with a blank stimulus and one dash is a shot that lacks its stimulus.
    """
    text = str(cells[stimulus]).strip()
    dashes = sum(str(cell).strip() == "-" for cell in cells)
    return not split_number(text) and is_unit_row(cells) and bool(text or any(map(unit_in_row, cells)) or dashes > 1)


class _RowWidths:
    """Spots rows with a cell too many, which is what a decimal comma does to a comma-separated file."""

    CURE = "write decimals with a point, put text that holds the separator in quotes, and give every column a header"

    def __init__(self, grid: Grid, columns: Columns) -> None:
        self.grid = grid
        headed = [index for index, cell in enumerate(grid.header) if cell]
        self.left, self.named = headed[0], headed[-1] + 1
        required = {column.index for column in columns.used if column.role != "excluded"}
        self.ends_in_notes = self.named - 1 not in required
        self.has_exact_row = False
        self.suspects: list[int] = []

    def fault(self, line: int, cells: Sequence[Cell]) -> str | None:
        """What is wrong with a row's width, if anything. A doubtful row is kept for `shifted_rows`."""
        width, delimiter = len(self.grid.header), self.grid.delimiter
        if self.grid.sheet:
            return None
        for index in range(self.named, len(cells)):
            if str(cells[index]).strip() and (index >= width or (delimiter == "," and is_figure(cells[index]))):
                return f"the row has more cells than the header: {quoted(cells[index])} is under none; {self.CURE}"
        if len(cells) <= width:
            self.has_exact_row = True
        elif delimiter == "," and self.ends_in_notes and is_figure(cells[self.named - 1]):
            self.suspects.append(line)
        return None

    def shifted_rows(self) -> list[Problem]:
        """The problems of rows that have slipped into their notes.

        A blank note hides the spare cell; it shows only against the rows that do not have it.
        """
        lines = self.suspects[:MOST_PROBLEMS] if self.has_exact_row else []
        return [self.grid.problem(line, None, f"the row has more cells than the header; {self.CURE}") for line in lines]
