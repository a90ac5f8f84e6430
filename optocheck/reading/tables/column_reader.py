"""Reading whole columns: every cell becomes a value, or is named in an error."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import islice
from typing import TypeVar

from optocheck.errors import MOST_PROBLEMS, BadValueError, Problem, plural, quoted
from optocheck.reading.numbers import split_number
from optocheck.reading.tables import cells
from optocheck.reading.tables.gathering import Gathered
from optocheck.reading.tables.header_row import unit_in_row
from optocheck.reading.tables.headers import read_heading
from optocheck.reading.tables.model import (
    Cell,
    Grid,
    OverriddenUnit,
    StimulusColumn,
    TableOptions,
)
from optocheck.reading.tables.number_formats import Formatted
from optocheck.reading.tables.other_columns import cell_text
from optocheck.reading.tables.other_units import other_unit_above, other_unit_in
from optocheck.reading.tables.roles import Column, Columns
from optocheck.reading.values import parse_unit
from optocheck.units import AS_WRITTEN, STANDARD, Unit, find_unit

_MARKS = {"point": ".", "comma": ","}

T = TypeVar("T")


class ColumnReader:
    """Turns gathered cells into values, a column at a time, and collects the problems."""

    def __init__(
        self, grid: Grid, options: TableOptions, columns: Columns, found: Gathered, lines: Sequence[int]
    ) -> None:
        self.grid, self.options, self.columns, self.found, self.lines = grid, options, columns, found, lines
        self.problems = found.problems
        self.units_read: dict[int, str] = {}
        self.overridden: list[OverriddenUnit] = []
        self.lacking: dict[int, str] = {}
        self.excluded: list[str] | None = None
        self.excluded = self.labels("excluded", cells.read_exclusion)

    def read(
        self, column: Column, parse: Callable[[Cell], T], on_fault: T, lacks: str = "", once: bool = False
    ) -> list[T]:
        """Read a column, parsing each distinct cell once.

        An excluded row may be without the cell, and then `lacks` that. With `once`, a faulty word is one error.
        """
        values: dict[Cell, T] = {}
        faults: dict[Cell, str] = {}
        for cell in self.found.distinct[column.index]:
            try:
                values[cell] = parse(cell)
            except BadValueError as error:
                faults[cell] = str(error)
                if len(faults) > 3 * MOST_PROBLEMS:
                    break
        all_cells = self.found.cells[column.index]
        rows = [row for row, cell in enumerate(all_cells) if cell in faults] if faults else []
        if lacks and self.excluded:
            excused = {row for row in rows if self.excluded[row] and cells.lacks_figure(all_cells[row])}
            if lacks != "label":
                self.lacking |= dict.fromkeys(excused - self.lacking.keys(), lacks)
            rows = [row for row in rows if row not in excused]
        self.problems += islice(self.faults_at(rows, column, faults, once), MOST_PROBLEMS + 1)
        return [values.get(cell, on_fault) for cell in all_cells]

    def faults_at(
        self, rows: Sequence[int], column: Column, faults: Mapping[Cell, str], once: bool
    ) -> Iterator[Problem]:
        """The problems of these faulty rows. A fault that counts once is named at its first row."""
        all_cells = self.found.cells[column.index]
        keys: list[object] = []
        for row in rows:
            cell = all_cells[row]
            if isinstance(cell, Formatted):
                keys.append(cell.code)  # a number format is a fault of its whole column
            else:
                keys.append(cell if once and cell else row)
        repeats = Counter(keys)
        for row, key in zip(rows, keys, strict=True):
            if count := repeats.pop(key, 0):
                more = f" (also on {plural(count - 1, 'more row')})" if count > 1 else ""
                yield self.grid.problem(self.lines[row], column.index, faults[all_cells[row]] + more)

    def numbers(self, column: Column) -> cells.Numbers:
        """A reader of this column's numbers, which knows its decimal mark."""
        cure = self.options.spelling("decimal", "point or comma")
        mark = _MARKS.get(self.options.decimal or "")
        return cells.Numbers(self.found.distinct[column.index], self.grid, mark, cure)

    def counts(self, column: Column, least: int, on_fault: int) -> list[int]:
        """Read a column of whole numbers, from `least` up."""
        if "%" in self.grid.header[column.index]:
            self.complain(column, "a percentage is not a count; give the number of shots and of ignitions")
        read_count = partial(cells.read_count, numbers=self.numbers(column), least=least)
        return self.read(column, read_count, on_fault, lacks="result")

    def complain(self, column: Column, message: str) -> None:
        """Note a problem at a column's header."""
        self.problems.append(self.grid.problem(self.grid.header_line, column.index, message))

    def labels(self, role: str, parse: Callable[[Cell], str]) -> list[str] | None:
        """Read the column of labels that has this role; None if there is none."""
        column = self.columns.others.get(role)
        return self.read(column, parse, "", lacks="label") if column else None

    def stimulus(self, column: Column) -> StimulusColumn:
        """Read a stimulus column with its unit. It has no values if that unit is lacking or faulty."""
        kind, distinct = column.role, self.found.distinct[column.index]
        example = STANDARD[kind].symbol if kind != AS_WRITTEN else ""
        option = self.options.spelling("unit", example, kind)
        cure = f"put it in the header, as in {kind} [{example}], or give {option}"
        line = self.grid.header_line
        try:
            unit = self.column_unit(column)
            in_cells = (written.unit for cell in distinct if (written := split_number(cell_text(cell))))
            if unit is None and kind != AS_WRITTEN and self.lines and not any(in_cells):
                raise BadValueError(f"no unit is given; {cure}")
        except BadValueError as error:
            self.problems.append(self.grid.problem(int(error.key[0]) if error.key else line, column.index, str(error)))
            return StimulusColumn(column.name, Unit("", kind), [])
        reader = cells.StimulusCells(kind, unit, self.numbers(column), cure)
        values = self.read(column, reader.read, 0.0, lacks="reading")
        if guess := reader.numbers.guess:
            message = f"numbers such as {quoted(guess)} were read as decimals; if not, give {reader.numbers.cure}"
            self.grid.notices.append(self.grid.problem(line, column.index, message))
        self.units_read[column.index] = ", ".join(reader.symbols)
        unit = STANDARD.get(kind) or reader.unit or Unit("", kind)
        # Figures in dBm have become milliwatts.
        return StimulusColumn(column.name, Unit("mW", kind) if unit.is_decibel else unit, values)

    def column_unit(self, column: Column) -> Unit | None:
        """The one unit that the options, the header and the row under it agree on."""
        given = self.options.units.get(column.name) or self.options.units.get(column.role, "")
        header_line = self.grid.header_line
        sources = [(header_line, given), (header_line, read_heading(self.grid.header[column.index]).unit)]
        if self.found.unit_row:
            line, row = self.found.unit_row
            sources.append((line, unit_in_row(row[column.index])))
        if column.role == AS_WRITTEN:
            symbols = ("dBm" if symbol.casefold() == "dbm" else symbol for _, symbol in sources if symbol)
            return next((Unit(symbol, AS_WRITTEN) for symbol in symbols), None)
        units: list[Unit] = []
        for line, symbol in sources:
            try:
                if symbol:
                    units.append(parse_unit(symbol, column.role))
            except BadValueError as error:
                if not units:  # a unit given on purpose settles one in the file that cannot be read
                    raise BadValueError(str(error), line) from None
        if other := next((unit for unit in units if unit != units[0]), None):
            raise BadValueError(f"the unit is given as {units[0].symbol} and as {other.symbol}; keep the right one")
        if given:
            self.note_override(column, units[0], sources[2][1] if self.found.unit_row else "")
        return units[0] if units else None

    def note_override(self, column: Column, given: Unit, under_header: str) -> None:
        """Note a unit in the file that the one given takes the place of."""
        header = self.grid.header[column.index]
        has_own = under_header or find_unit(read_heading(header).unit)
        above = () if has_own else (text for line, text in self.grid.remarks if line < self.grid.header_line)
        if written := other_unit_in(header, under_header, given) or other_unit_above(above, given):
            self.overridden.append(OverriddenUnit(header, written, given.symbol))
            message = f"the file says {quoted(written)}, but its figures are taken as {given.symbol}, unconverted"
            self.grid.notices.append(self.grid.problem(self.grid.header_line, column.index, message))
