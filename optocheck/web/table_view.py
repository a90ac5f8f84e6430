"""A campaign's table as it was read: each column's role and unit, and any faulty cell where it stands."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field
from pathlib import Path
from typing import Any

from optocheck.campaign.model import TableSection
from optocheck.campaign.procedures import SECTION_MODELS
from optocheck.errors import BadValueError, InputError, Problem
from optocheck.frozen import frozen, mutable
from optocheck.reading.files import inside, read_source
from optocheck.reading.sections import build
from optocheck.reading.tables.header_row import is_blank, role_of
from optocheck.reading.tables.headers import FIRST_STIMULI, FURTHER_STIMULI, STIMULUS_ROLES, answers_to, read_heading
from optocheck.reading.tables.model import MOST_BYTES, Grid, Table, TableOptions
from optocheck.reading.tables.other_columns import cell_text, purpose_of
from optocheck.reading.tables.parsing import parse_grid
from optocheck.reading.tables.reader import grid_of, sheet_titles
from optocheck.reading.tree import Key, Tree
from optocheck.web.campaign_form import field_of
from optocheck.web.fields import Field, sentence
from optocheck.web.yaml_editing import REMOVED, Changes, value_at

ROLES = {
    "": "Not read", "power": "Power", "energy": "Energy", "irradiance": "Irradiance",
    "radiant_exposure": "Radiant exposure", "stimulus": "Another stimulus", "shots": "Number of shots",
    "ignitions": "Number of ignitions", "ignited": "Result of a shot", "count": "Count of that result",
    "excluded": "Reason to exclude", "series": "Series", "setpoint": "Set point", "area": "Area",
    "duration": "Duration", "temperature": "Temperature", "volume": "Volume",
}  # fmt: skip
_FIRST_ROWS, _AROUND, _MOST_COLUMNS = 8, 2, 40


@frozen
class ColumnView:
    header: str
    role: str
    unit: Field | None
    error: str


@frozen
class RowView:
    line: int
    cells: list[tuple[str, str]]
    """Each with its error, if it has one."""
    error: str
    after_gap: bool


@mutable
class TableView:
    section: str
    file: str = ""
    summary: str = ""
    errors: list[str] = field(default_factory=list)
    columns: list[ColumnView] = field(default_factory=list)
    rows: list[RowView] = field(default_factory=list)
    total: int = 0
    options: list[Field] = field(default_factory=list)
    unread: list[Field] = field(default_factory=list)
    """The reasons for columns that are not read, and the values that select rows."""

    @property
    def fields(self) -> list[Field]:
        return [*(column.unit for column in self.columns if column.unit), *self.options, *self.unread]


def table_view(tree: Tree, folder: Path, section: str, wanted_line: int | None = None) -> TableView:
    """Read a table as far as it can be read. Shows its first rows, the faulty ones and those at `wanted_line`."""
    model, name = SECTION_MODELS[section], value_at(tree.root, (section, "data"))
    if not isinstance(name, str):
        return TableView(
            section, summary="The rows stand in the campaign's file." if name else "There is no table yet."
        )
    view = TableView(section, name)
    view.options = [
        field_of(model, (section, one), tree.root)
        for one in ("ignited_if", "setpoints", "decimal")
        if one in model.model_fields
    ]
    try:
        source = read_source(inside(folder, name), MOST_BYTES)
        if len(titles := sheet_titles(source)) > 1:
            sheet = field_of(model, (section, "sheet"), tree.root)
            sheet.shape, sheet.choices = "choice", titles
            view.options.insert(0, sheet)
        options = _options(model, tree, section)
        table, problems = _parsed(grid_of(source, options), options, name)
        _lay_out(view, grid_of(source, options), options, table, problems, tree.root, wanted_line)
    except BadValueError as error:
        view.errors.append(sentence(str(error)))
    except InputError as error:
        view.errors += [sentence(problem.message) for problem in error.problems]
    return view


def _options(model: type[TableSection], tree: Tree, section: str) -> TableOptions:
    """The section's options; a faulty one has its own error, and does not hide the table."""
    entries = dict(tree.root[section])
    try:
        return build(model, Tree(tree.name, entries)).options()
    except InputError as error:
        faulty = {problem.key[0] for problem in error.problems if problem.key}
        return build(model, Tree(tree.name, {key: one for key, one in entries.items() if key not in faulty})).options()


def _parsed(grid: Grid, options: TableOptions, name: str) -> tuple[Table | None, Sequence[Problem]]:
    try:
        return parse_grid(grid, options, name), ()
    except InputError as error:
        return None, error.problems


def _lay_out(
    view: TableView,
    grid: Grid,
    options: TableOptions,
    table: Table | None,
    problems: Sequence[Problem],
    root: Any,
    wanted_line: int | None,
) -> None:
    faults = {
        (one.place.line, one.place.column): sentence(one.cause or one.message)
        for one in problems
        if one.place.column or one.code == "row"
    }
    view.errors += [sentence(one.message) for one in problems if not one.place.column and one.code != "row"]
    view.summary = f"{grid.layout[:1].upper()}{grid.layout[1:]}; the header is on line {grid.header_line}."
    read = {column.header: column for column in table.reading.columns if column.role in ROLES} if table else {}
    for number, header in enumerate(grid.header[:_MOST_COLUMNS], 1):
        role = (read[header].role if header in read else "") if table else _likely_role(header, options)
        unit = None
        if role in STIMULUS_ROLES and all(column.role != role for column in view.columns):
            key = (view.section, "units", role)
            as_read = read[header].unit if header in read else read_heading(header).unit
            unit = Field(key, f"Unit of {header}", value_at(root, key), example=as_read or "")
        error = faults.get((grid.header_line, number), "")
        if (
            table
            and role in FURTHER_STIMULI
            and any(one.name == role and len(set(one.values)) == 1 for one in table.stimuli)
        ):
            error = "It has one value only, so it cannot be fitted. Choose “Not read”, and give the value in the form."
        view.columns.append(ColumnView(header, role, unit, error))
        if header and not role:
            view.unread += _unread_fields(header, view.section, root)
    view.unread = list({one.key: one for one in view.unread}.values())
    marked, previous = {line for line, _ in faults if line != grid.header_line} | {wanted_line}, grid.header_line
    for line, cells in (row for row in grid.rows if not is_blank(row[1])):
        view.total += 1
        if view.total <= _FIRST_ROWS or any(line + step in marked for step in range(-_AROUND, _AROUND + 1)):
            texts = [*map(cell_text, cells[:_MOST_COLUMNS]), *[""] * (len(view.columns) - len(cells))]
            shown = [
                (text.replace("\0", "")[:80], faults.get((line, number), "")) for number, text in enumerate(texts, 1)
            ]
            view.rows.append(
                RowView(line, shown, faults.get((line, None), ""), view.total > _FIRST_ROWS and line > previous + 1)
            )
            previous = line


def _likely_role(header: str, options: TableOptions) -> str:
    named = next((role for role, name in options.columns.items() if answers_to(header, name)), None)
    guessed = role_of(header, TableOptions())
    is_unfitted = guessed in FURTHER_STIMULI and guessed not in options.stimuli
    return named or ("" if is_unfitted or guessed in options.columns else guessed or "")


def entry_for_name(root: Any, parent: Key, header: str) -> Key:
    """The key under which the file speaks of a column; it may leave out the unit."""
    entries = value_at(root, parent)
    names = entries if isinstance(entries, dict) else ()
    return (*parent, next((name for name in names if answers_to(header, name)), header))


def _unread_fields(header: str, section: str, root: Any) -> Iterator[Field]:
    purpose = purpose_of(header)
    if purpose in (None, "substance"):
        key = entry_for_name(root, ("ignore",), header)
        yield Field(
            key,
            f"Why “{header}” is not read",
            value_at(root, key),
            "Every column needs a role or a reason. Messages call it ignore.",
        )
    key = entry_for_name(root, (section, "where"), header)
    if section == "ignition" and (purpose in (None, "substance") or value_at(root, key)):
        yield Field(
            key,
            f"Only the rows where “{header}” is",
            value_at(root, key),
            "Leave it blank for all rows. Messages call it where.",
        )


def role_changes(view: TableView, sent: Mapping[str, Sequence[str]], confirmed: bool) -> Changes:
    """The entries that say which column is which, if the user changed a role or confirmed them all."""
    chosen = sent.get(f"roles-{view.section}", ())
    if len(chosen) != len(view.columns) or not set(chosen) <= ROLES.keys():
        return {}
    pairs = list(zip(view.columns, chosen, strict=True))
    changed = [(column, role) for column, role in pairs if role != column.role]
    if not changed and not confirmed:
        return {}
    # A role that was just given wins over the column that had it, and over its rivals.
    taken = {role for _, role in changed}
    rivals = set(FIRST_STIMULI) if taken & set(FIRST_STIMULI) else set()
    rivals |= (
        {"shots", "ignitions"}
        if taken & {"ignited", "count"}
        else {"ignited", "count"}
        if taken & {"shots", "ignitions"}
        else set()
    )
    kept = [(column, role) for column, role in pairs if role == column.role and role not in rivals]
    columns = {role: column.header for column, role in (*kept, *changed) if role and column.header}
    if "ignited" in columns:
        columns.setdefault("count", "none")
    changes: dict[Key, Any] = {(view.section, "columns"): columns}
    if view.section != "autoignition":
        stimuli = [role for role in STIMULUS_ROLES if role in columns]
        changes[view.section, "stimuli"] = stimuli if set(stimuli) & set(FURTHER_STIMULI) else REMOVED
    return changes
