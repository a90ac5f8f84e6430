"""What goes into reading a table, and what comes out."""

import hashlib
from array import array
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field, replace
from typing import Annotated, Final, Literal, NamedTuple, TypeVar

from optocheck.about import About
from optocheck.errors import Place, Problem
from optocheck.frozen import frozen, mutable
from optocheck.reading.files import MEGABYTE
from optocheck.units import Unit

T = TypeVar("T")

MOST_BYTES = 100 * MEGABYTE
MOST_ROWS = 1_000_000
MOST_COLUMNS = 1_000
MOST_LINES = 3 * MOST_ROWS
"""Empty rows included: a spreadsheet may save a million of them."""
HEADER_WITHIN = 200
"""The header is looked for in this many non-empty rows."""

Purpose = Literal["notes", "operator", "time", "number", "date", "substance"]
Cell = str | float
Row = tuple[int, Sequence[Cell]]


@frozen
class TableOptions:
    """What the user says about how to read a table, in the campaign or on the command line."""

    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    stimuli: Sequence[str] = ()
    sheet: str | None = None
    decimal: str | None = None
    on_command_line: bool = False
    where: Mapping[str, str] = field(default_factory=dict)
    ignited_if: str | None = None
    setpoints: Sequence[float] = ()

    def spelling(self, option: str, value: str, role: str = "") -> str:
        """How this user would give an option: as a flag, or in the campaign."""
        if self.on_command_line:
            return f"--{option} {role}={value}" if role else f"--{option.replace('_', '-')} {value}"
        if role:
            return f"{option}s: {{{role}: {value}}} in the campaign"
        written = f"[{value}]" if option in ("stimuli", "setpoints") else value
        return f"{option}: {written} in the campaign"


class Merge(NamedTuple):
    """A merged range: its first and last line, and its first and last column from 0."""

    top: int
    bottom: int
    left: int
    right: int


@mutable
class Hidden:
    """What a sheet does not show; it is filled in as the rows are read."""

    sheet: bool = False
    columns: set[int] = field(default_factory=set)
    rows: list[int] = field(default_factory=list)
    struck: list[int] = field(default_factory=list)
    """The lines with a cell that is struck through."""
    drawn: dict[int, int] = field(default_factory=dict)
    """For each column with a formula for random numbers, the first line that has one."""
    formulas: dict[int, tuple[int, str]] = field(default_factory=dict)
    """For each column with formulas, the line and the text of the first."""
    names: Mapping[str, str] = field(default_factory=dict)
    """What the workbook's own names stand for in them."""


@mutable
class Grid:
    """A header and the rows below it, whatever kind of file they came from."""

    name: str
    layout: str
    header_line: int
    header: Sequence[str]
    rows: Iterator[Row]
    skipped: list[str] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    delimiter: str | None = None
    sheet: str | None = None
    sheets: int = 1
    """How many its workbook has."""
    commented: Sequence[int] = ()
    """The lines above the header that are rows of data, commented out."""
    remarks: Sequence[tuple[int, str]] = ()
    """The text above the header, and the comments on cells, each with its line."""
    hidden: Hidden = field(default_factory=Hidden)
    merges: Sequence[Merge] = ()
    above: Sequence[Row] = ()
    """The rows above the header."""

    @property
    def is_yaml(self) -> bool:
        """Whether the rows are written in the campaign file."""
        return self.delimiter is None and self.sheet is None

    def problem(self, line: int, column: int | None, message: str) -> Problem:
        """A problem with a whole line, or with its cell in a column counted from 0."""
        if column is None:
            text = f"sheet {self.sheet}: {message}" if self.sheet else message
            return Problem(Place(self.name, line), text, "header" if line == self.header_line else "row")
        where = f'column "{self.header[column][:60]}"'
        if self.sheet:
            where = f"cell {column_letters(column)}{line} of sheet {self.sheet}, {where}"
        part: Final = "header" if line == self.header_line else "cell"
        return Problem(Place(self.name, line, column + 1), f"{where}: {message}", part, cause=message)


def column_letters(index: int) -> str:
    """A column's name in a spreadsheet: A for 0, and AA for 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


@frozen
class ColumnReading:
    role: Annotated[str, About("What the column was taken for.")]
    header: Annotated[str, About("Its header, as written.")]
    unit: Annotated[str | None, About("The unit or units that its numbers were read in.")]


@frozen
class Reading:
    """How a table was understood, for an assessor to check."""

    path: Annotated[str, About("The file, from the campaign's folder.")]
    layout: Annotated[str, About("Its encoding and separator, or its sheet.")]
    header_line: Annotated[int, About("The line of the header.")]
    rows: Annotated[int, About("The number of data rows.")]
    columns: Annotated[list[ColumnReading], About("The columns that were used.")]
    ignored: Annotated[list[str], About("The headers of the other columns.")]
    skipped: Annotated[list[str], About("The lines that are not data, and why.")]
    hidden: Annotated[list[str], About("The sheet, columns and rows that were read although they are hidden.")]


@frozen
class StimulusColumn:
    """One stimulus, with its value on each row."""

    name: str
    unit: Unit
    values: list[float]


@frozen
class OtherColumn:
    """A column that has no role in the fit. Each distinct cell is stored once."""

    name: str
    """Its header, or `column D` if it has none."""
    purpose: Purpose | None
    values: Sequence[str]
    codes: Sequence[int]
    """For each row, the position of its cell in `values`."""
    selects: bool = False
    """Whether `where` names it."""

    def cells(self) -> list[str]:
        """The text of each row's cell."""
        return [self.values[code] for code in self.codes]


@frozen
class Mismatch:
    """Why a row is not selected."""

    column: str
    wanted: str
    found: str


@frozen
class OverriddenUnit:
    header: Annotated[str, About("The column's header.")]
    written: Annotated[str, About("The unit that the file gives it.")]
    given: Annotated[str, About("The unit that its figures are taken in.")]


@frozen
class Table:
    """Columns of equal length, in the file's order, with stimuli in their standard units."""

    name: str
    lines: Sequence[int]
    stimuli: Sequence[StimulusColumn]
    shots: list[int]
    ignitions: list[int]
    per_shot: bool
    reading: Reading
    series: list[str] | None = None
    setpoints: list[str] | None = None
    excluded: list[str] | None = None
    notices: Sequence[Problem] = ()
    other_columns: Sequence[OtherColumn] = ()
    unselected: Mapping[int, tuple[Mismatch, ...]] = field(default_factory=dict)
    """The rows that `where` leaves out."""
    sheet: str | None = None
    sheets: int = 1
    upper_headers: Sequence[str] = ()
    """What stands over the header of its first stimulus."""
    figures_above: Sequence[int] = ()
    """The lines above the header that make a small table of figures."""
    ignitions_above: Sequence[tuple[int, str]] = ()
    """Its ignitions by line, in our words."""
    commented: Sequence[int] = ()
    struck: Sequence[int] = ()
    drawn: Sequence[int] = ()
    """The lines at which columns that are read first have a formula that makes up their figures."""
    remarks: Sequence[tuple[int, str]] = ()
    beside_header: str = ""
    lacking: Mapping[int, str] = field(default_factory=dict)
    """The excluded rows that lack their `reading` or their `result`; a zero stands in for it."""
    overridden: Sequence[OverriddenUnit] = ()
    dashed: Sequence[int] = ()
    """The lines whose result is a dash, in a column that has another sign for a clear shot too."""
    clear_word: str | None = None
    """A result that counts as clear only because `ignited_if` names another."""

    @property
    def header_location(self) -> str:
        return f"{self.reading.path}:{self.reading.header_line}"

    def location(self, row: int) -> str:
        """The file and line of a row, as the record names them."""
        return f"{self.reading.path}:{self.lines[row]}"

    def is_excluded(self, row: int) -> bool:
        return bool(self.excluded and self.excluded[row])

    def with_rows(self, rows: Sequence[int]) -> "Table":
        """The table with only these rows."""

        def picked(column: Sequence[T]) -> list[T]:
            return [column[row] for row in rows]

        return replace(
            self,
            lines=picked(self.lines),
            stimuli=[replace(column, values=picked(column.values)) for column in self.stimuli],
            shots=picked(self.shots),
            ignitions=picked(self.ignitions),
            series=self.series and picked(self.series),
            setpoints=self.setpoints and picked(self.setpoints),
            excluded=self.excluded and picked(self.excluded),
            other_columns=[replace(column, codes=picked(column.codes)) for column in self.other_columns],
            unselected={new: self.unselected[old] for new, old in enumerate(rows) if old in self.unselected},
            lacking={new: self.lacking[old] for new, old in enumerate(rows) if old in self.lacking},
        )

    def without_lacking(self) -> "Table":
        """The table without the excluded rows whose figures are not all there."""
        if not self.lacking:
            return self
        return self.with_rows([row for row in range(len(self.lines)) if row not in self.lacking])

    def counts(self) -> dict[tuple[float, ...], tuple[int, int]]:
        """The shots and ignitions at each combination of stimuli."""
        totals: dict[tuple[float, ...], tuple[int, int]] = {}
        stimuli = zip(*(column.values for column in self.stimuli), strict=True)
        for level, shots, ignitions in zip(stimuli, self.shots, self.ignitions, strict=True):
            fired, ignited = totals.get(level, (0, 0))
            totals[level] = (fired + shots, ignited + ignitions)
        return totals

    def digest(self) -> str:
        """A hash of the shots, the same however their file is laid out."""
        content = hashlib.sha256()
        columns: list[Sequence[float]] = [stimulus.values for stimulus in self.stimuli]
        for column in (*columns, self.shots, self.ignitions):
            content.update(array("d", column))
        return content.hexdigest()
