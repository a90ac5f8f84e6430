"""From a grid to a table: its layout, its columns and how they were understood."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice, pairwise, repeat

from optocheck.errors import MOST_PROBLEMS, BadValueError, InputError, quoted
from optocheck.figures import show
from optocheck.reading.tables import cells
from optocheck.reading.tables.column_reader import ColumnReader
from optocheck.reading.tables.formulas import made_up_lines
from optocheck.reading.tables.gathering import gather
from optocheck.reading.tables.headers import read_heading
from optocheck.reading.tables.model import (
    ColumnReading,
    Grid,
    OtherColumn,
    Reading,
    StimulusColumn,
    Table,
    TableOptions,
)
from optocheck.reading.tables.other_columns import cell_text, purpose_of
from optocheck.reading.tables.outcomes import meanings_of, read_outcome
from optocheck.reading.tables.roles import COUNT, NO_COLUMN, Column, assign_roles
from optocheck.reading.tables.selecting import selecting_columns, unselected_rows
from optocheck.reading.tables.sheet_layout import doubled_by_merges, note_hidden
from optocheck.reading.tables.small_tables import ignitions_in_words, rows_of_figures
from optocheck.reading.tables.tallies import doubt_about_counts, is_count_header, numbers_rows, possible_counts, tallied
from optocheck.reading.tables.totals import faults_of_totals, take_totals_row
from optocheck.reading.tables.upper_headers import upper_headers
from optocheck.steps import Steps, stepwise
from optocheck.units import AS_WRITTEN, NUMBER, STANDARD, Unit, find_unit, kind_in_words, kind_of


@stepwise
def parse_grid(grid: Grid, options: TableOptions, path: str) -> Steps[Table]:
    """Read a grid as a table of shots, or raise its problems. `path` is how the record names the file."""
    parser = _Parser(grid, options)
    yield
    return (yield from parser.table(path))


def _kinds_for(unit: Unit) -> tuple[str, ...]:
    """The kinds in which a column's set points may be written."""
    if unit.kind != AS_WRITTEN:
        return (unit.kind,)
    known = find_unit(unit.symbol)
    return (NUMBER, known.kind) if known and known == STANDARD[known.kind] else (NUMBER,)


class _Parser(ColumnReader):
    """Reads one grid, as a row for each shot or a row for each level."""

    def __init__(self, grid: Grid, options: TableOptions) -> None:
        columns = assign_roles(grid, options)
        self.where = selecting_columns(grid, options.where)
        counting = [] if columns.count is None else [columns.count]
        found = gather(grid, columns, [*self.where, *counting])
        self.totals = take_totals_row(found, columns.stimuli[0].index)
        super().__init__(grid, options, columns, found, found.lines[:-1] if self.totals else found.lines)
        self.other_columns = found.others.columns(len(self.lines))
        self.count = columns.count

    def table(self, path: str) -> Steps[Table]:
        """Read every column, and check the table as a whole."""
        stimuli = [self.stimulus(column) for column in self.columns.stimuli]
        yield
        per_shot = "ignited" in self.columns.others
        shots, ignitions = self.results() if per_shot else self.level_counts(stimuli[0])
        series, setpoints = self.labels("series", cells.read_label), self.setpoints(stimuli)
        if self.problems:
            raise InputError(self.problems)
        yield
        selecting = {index: self.texts(index, self.other_columns) for index in self.where}
        table = Table(
            name=self.grid.name,
            lines=self.lines,
            stimuli=stimuli,
            shots=shots,
            ignitions=ignitions,
            per_shot=per_shot,
            reading=Reading(path, self.grid.layout, self.grid.header_line, len(self.lines), [], [], [], []),
            series=series,
            setpoints=setpoints,
            excluded=self.excluded,
            notices=self.grid.notices,
            other_columns=list(self.other_columns.values()),
            unselected=unselected_rows(self.grid, self.where, selecting),
            sheet=self.grid.sheet,
            sheets=self.grid.sheets,
            commented=self.grid.commented,
            ignitions_above=list(ignitions_in_words(self.grid.above)),
            figures_above=rows_of_figures(self.grid.above),
            upper_headers=upper_headers(self.grid, self.columns.stimuli[0].index),
            struck=self.grid.hidden.struck,
            drawn=made_up_lines(self.grid, self.columns),
            remarks=self.grid.remarks,
            beside_header="" if self.grid.is_yaml else self.beside_the_header(),
            lacking=self.lacking,
            overridden=self.overridden,
            dashed=self.dashed_lines(ignitions) if per_shot else (),
            clear_word=self.clear_word(ignitions) if per_shot and self.options.ignited_if else None,
        )
        table = self.with_counts(table) if per_shot else table
        self.check_layout(table)
        if self.problems:
            raise InputError(self.problems)
        return replace(table, reading=self.reading(table.reading))

    def beside_the_header(self) -> str:
        """The header's cells with nothing under them, as one remark. Those of an empty column of notes say nothing."""
        taken = {*self.other_columns, *self.found.cells}
        alone = [cell for index, cell in enumerate(self.grid.header) if index not in taken and cell.strip()]
        return " ".join(cell for cell in alone if not purpose_of(cell) and not read_heading(cell).role)

    def results(self) -> tuple[list[int], list[int]]:
        """The shots and ignitions of a table that has a result on each row."""
        column = self.columns.others["ignited"]
        words = self.found.distinct[column.index]
        if self.excluded:
            rows = zip(self.found.cells[column.index], self.excluded, strict=True)
            words = {cell: cell for cell, reason in rows if not (reason and cells.lacks_figure(cell))}
        try:
            meanings, cure = meanings_of(words, self.options)
        except BadValueError as error:
            self.complain(column, str(error))
            return [], []
        ignitions = self.read(column, partial(read_outcome, meanings=meanings, cure=cure), 0, lacks="result", once=True)
        return [1] * len(ignitions), ignitions

    def dashed_lines(self, ignitions: Sequence[int]) -> list[int]:
        """Beside "no" or 0, a dash or "not fired" more likely says that there was no shot."""
        index = self.columns.others["ignited"].index
        dashes = {cell for cell in self.found.distinct[index] if cells.may_mean_no_shot(cell)}
        rows = list(zip(self.lines, self.found.cells[index], ignitions, strict=False)) if dashes else []
        has_other_sign = any(not (ignited or cell in dashes or cells.lacks_figure(cell)) for _, cell, ignited in rows)
        return [line for line, cell, ignited in rows if cell in dashes and not ignited] if has_other_sign else []

    def clear_word(self, ignitions: Sequence[int]) -> str | None:
        """The result of the clear shots, unless it is a known word for one."""
        rows = enumerate(zip(self.found.cells[self.columns.others["ignited"].index], ignitions, strict=False))
        words = (cells.plain_text(cell) for row, (cell, ignited) in rows if not ignited and row not in self.lacking)
        word = next(words, None)
        is_known = word is None or (
            cells.outcome_of(word) == 0 and (len(word) == 1 or not cells.may_mean_no_shot(word))
        )
        return None if is_known else word

    def level_counts(self, first: StimulusColumn) -> tuple[list[int], list[int]]:
        """The shots and ignitions of a table that has counts on each row."""
        others = self.columns.others
        if self.options.ignited_if is not None:
            message = "a word for ignition is named, but this column holds counts; remove the word"
            self.complain(others["ignitions"], message)
        shots = self.counts(others["shots"], least=1, on_fault=cells.MOST_SHOTS)
        shots = [1 if count == cells.MOST_SHOTS and row in self.lacking else count for row, count in enumerate(shots)]
        ignitions = self.counts(others["ignitions"], least=0, on_fault=0)
        self.check_counts(first.values, shots, ignitions)
        self.mention_unfitted()
        return shots, ignitions

    def with_counts(self, table: Table) -> Table:
        """The table by levels if a column counts its results; an error if one may."""
        if self.count is None and COUNT not in self.options.columns:
            possible, is_tally = possible_counts(table, self.other_columns)
            if len(possible) == 1 and is_tally and is_count_header(self.grid.header[possible[0]]):
                self.count = possible[0]
            elif possible:
                header = quoted(self.other_columns[possible[0]].name)
                yes = self.options.spelling("column", header, COUNT)
                no = self.options.spelling("column", NO_COLUMN, COUNT)
                cure = f"if so give {yes}, and if each row is one shot {no}"
                message = f"this may count the shots that had each result; {cure}"
                self.problems.append(self.grid.problem(self.grid.header_line, possible[0], message))
        if self.count is None:
            return table
        texts = self.texts(self.count, self.other_columns)
        self.found.cells[self.count], self.found.distinct[self.count] = list(texts), {text: text for text in texts}
        counts = self.counts(Column(self.count, COUNT, COUNT), least=0, on_fault=0)
        others = [column for index, column in self.other_columns.items() if index != self.count]
        return tallied(replace(table, other_columns=others), counts)

    def setpoints(self, stimuli: Sequence[StimulusColumn]) -> list[str] | None:
        """Each row's set point: from its column, or the nearest of those that the campaign lists."""
        listed_points, first = self.options.setpoints, stimuli[0]
        if not listed_points or self.problems:
            return self.labels("setpoint", cells.read_setpoint)
        if column := self.columns.others.get("setpoint"):
            self.complain(column, "the table has its own set points, and others are listed; keep one of the two")
        elif other := next((point for point in listed_points if kind_of(point) not in _kinds_for(first.unit)), None):
            message = f"the set point {show(other)} is not {kind_in_words(first.unit.kind)}"
            self.complain(self.columns.stimuli[0], f"{message}; list set points of this column")
        points = sorted(listed_points)
        between = [(low + high) / 2 for low, high in pairwise(points)]
        further = zip(*(column.values for column in stimuli[1:]), strict=True) if stimuli[1:] else repeat(())
        return [f"{bisect_left(between, value)} {rest}" for value, rest in zip(first.values, further, strict=False)]

    def check_layout(self, table: Table) -> None:
        """Note merged cells that read two ways, and totals that do not add up."""
        others = self.columns.others
        outcome = (others.get("ignited") or others["ignitions"]).index
        if not (table.per_shot and any(column.purpose in ("number", "time") for column in table.other_columns)):
            counted = outcome if self.count is None else self.count
            self.problems += doubled_by_merges(self.grid, self.columns.stimuli[0].index, counted)
        if self.totals and not self.problems:
            sums = {outcome: sum(table.ignitions)} if self.count is None else {self.count: sum(table.shots)}
            if "shots" in others:
                sums[others["shots"].index] = sum(table.shots)
            self.problems += faults_of_totals(self.grid, self.found.lines[-1], self.totals, sums)

    def texts(self, index: int, other_columns: Mapping[int, OtherColumn]) -> list[str]:
        """The cells of any column."""
        if index in self.found.cells:
            return [cell_text(cell) for cell in self.found.cells[index]]
        return other_columns[index].cells() if index in other_columns else [""] * len(self.lines)

    def mention_unfitted(self) -> None:
        """Beside counts, an area or a duration is more likely a stimulus than something observed."""
        used = {column.index for column in self.columns.used}
        for index, cell in enumerate(self.grid.header):
            if (role := read_heading(cell).role) in ("area", "duration") and index not in used:
                cure = self.options.spelling("stimuli", f"{self.columns.stimuli[0].name},{role}")
                message = f"not fitted; to fit it, give {cure}"
                self.grid.notices.append(self.grid.problem(self.grid.header_line, index, message))

    def reading(self, frame: Reading) -> Reading:
        """Complete the account of how the table was understood."""
        header = self.grid.header
        used = list(self.columns.used)
        if self.count is not None:
            used.append(Column(self.count, COUNT, COUNT))
        indexes = {column.index for column in used} | set(self.where)
        columns = [ColumnReading(c.role, header[c.index], self.units_read.get(c.index) or None) for c in used]
        columns += [ColumnReading(f"selected as {quoted(value)}", header[i], None) for i, value in self.where.items()]
        ignored = [cell for index, cell in enumerate(header) if cell and index not in indexes]
        hidden = note_hidden(self.grid, indexes)
        return replace(frame, columns=columns, ignored=ignored, skipped=self.grid.skipped, hidden=hidden)

    def check_counts(self, stimuli: Sequence[float], shots: Sequence[int], ignitions: Sequence[int]) -> None:
        """Note counts that may be single shots, and rows with more ignitions than shots."""
        others, named = self.columns.others, self.options.columns
        settled = "shots" in named or ("ignitions" in named and not numbers_rows(shots))
        if not settled and not self.problems and (doubt := doubt_about_counts(stimuli, shots, ignitions)):
            header = self.grid.header
            single = self.options.spelling("column", quoted(header[others["ignitions"].index]), "ignited")
            counted = self.options.spelling("column", quoted(header[others["shots"].index]), "shots")
            self.complain(others["shots"], f"{doubt}; if each row is one shot give {single}, and otherwise {counted}")
        impossible = (row for row in zip(self.lines, shots, ignitions, strict=True) if row[2] > row[1])
        for line, fired, ignited in islice(impossible, MOST_PROBLEMS + 1):
            message = f"{ignited} ignitions in {fired} shots is not possible; check both counts, and the columns' order"
            self.problems.append(self.grid.problem(line, self.columns.others["ignitions"].index, message))
