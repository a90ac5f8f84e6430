"""Which column plays which role."""

from collections.abc import Sequence
from functools import cached_property
from itertools import chain, islice

from optocheck.errors import InputError, Problem, listed, quoted, suggestion
from optocheck.frozen import frozen
from optocheck.reading.tables.header_row import is_blank
from optocheck.reading.tables.headers import (
    FIRST_STIMULI,
    FURTHER_STIMULI,
    LABEL_ROLES,
    OUTCOME_ROLES,
    ROLES,
    STIMULUS_ROLES,
    answers_to,
    read_heading,
)
from optocheck.reading.tables.hints import Sample, role_by_name
from optocheck.reading.tables.model import Grid, TableOptions
from optocheck.units import AS_WRITTEN, OPTICAL_KINDS, find_unit

MOST_STIMULI = 3
COUNT, NO_COLUMN = "count", "none"
"""The role of a count beside a result, and what to name for it if there is none."""
_ROWS_SAMPLED = 400
_MOST_LISTED = 60


@frozen
class Column:
    """A column that has a role, by its index from 0."""

    index: int
    role: str
    name: str


@frozen
class Columns:
    """The stimuli in order, and the other columns by their role."""

    stimuli: list[Column]
    others: dict[str, Column]
    count: int | None = None
    """The column that the user named as the count of each result."""

    @property
    def used(self) -> list[Column]:
        return [*self.stimuli, *self.others.values()]


def assign_roles(grid: Grid, options: TableOptions) -> Columns:
    """Give the columns their roles, by the user's options and then by their headers. Raises on any doubt."""
    chooser = _RoleChooser(grid, options)
    columns = Columns([chooser.by_unit(column) for column in chooser.stimuli()], chooser.others(), chooser.count)
    indexes = [column.index for column in columns.used] + ([] if columns.count is None else [columns.count])
    for index in {index for index in indexes if indexes.count(index) > 1}:
        chooser.complain(f"the column {quoted(grid.header[index])} is given two roles; name another for one of them")
    for key in options.units:
        if key not in ROLES and not any(key == column.name for column in columns.stimuli):
            chooser.complain(f"a unit is given for {quoted(key)}, which is no role; {suggestion(key, STIMULUS_ROLES)}")
    if chooser.problems:
        raise InputError(chooser.problems)
    return columns


class _RoleChooser:
    """Finds the column for each role, and collects the problems."""

    def __init__(self, grid: Grid, options: TableOptions) -> None:
        self.grid, self.options = grid, options
        self.problems: list[Problem] = []
        self.found: dict[str, list[int]] = {}
        self.count: int | None = None
        for role, header in options.columns.items():
            if role == COUNT:
                self.count = None if header.casefold() == NO_COLUMN else next(iter(self.headed(header)), None)
            elif role not in ROLES:
                self.complain(
                    f"{quoted(role)} is not a role that a column can have; {suggestion(role, (*ROLES, COUNT))}"
                )
            else:
                self.found[role] = self.headed(header)
        if self.problems:
            raise InputError(self.problems)
        taken = {index for indexes in self.found.values() for index in indexes} | {self.count}
        self.unknown: list[int] = []
        for index, cell in enumerate(grid.header):
            heading = read_heading(cell)
            guess = heading.role
            if heading.name == "P" and "power" not in options.units and self.sample.may_be_probability(index):
                guess = None
            if guess is None and cell and index not in taken:
                self.unknown.append(index)
            elif guess and index not in taken and guess not in options.columns:
                self.found.setdefault(guess, []).append(index)

    @cached_property
    def sample(self) -> Sample:
        """The first rows, which are put back for the reading itself."""
        rows = list(islice(self.grid.rows, _ROWS_SAMPLED))
        self.grid.rows = chain(rows, self.grid.rows)
        return Sample(self.grid.header, [cells for _, cells in rows if not is_blank(cells)])

    def by_unit(self, column: Column) -> Column:
        """The column as a temperature if it is in degrees, since °C cannot be fitted as it is written."""
        if column.role == AS_WRITTEN:
            symbol = self.options.units.get(column.name) or self.sample.unit(column.index)
            if (unit := find_unit(symbol)) and unit.kind == "temperature" and symbol not in ("c", "k"):
                return Column(column.index, "temperature", column.name)
        return column

    def complain(self, message: str) -> None:
        """Note a problem at the header's line."""
        self.problems.append(self.grid.problem(self.grid.header_line, None, message))

    def names(self, indexes: Sequence[int]) -> str:
        """These columns' headers, listed for a message."""
        return listed(quoted(self.grid.header[index]) for index in indexes[:_MOST_LISTED])

    def headed(self, wanted: str, known: Sequence[str] = ()) -> list[int]:
        """The columns that answer to a name; exact matches win. It is a problem if there is none."""
        header = self.grid.header
        indexes = [index for index, cell in enumerate(header) if cell == wanted]
        if not indexes:
            indexes = [index for index, cell in enumerate(header) if cell and answers_to(cell, wanted)]
        if not indexes:
            cure = suggestion(wanted, [*filter(None, header), *known])
            self.complain(f"no column is headed {quoted(wanted)}; {cure}")
        return indexes

    def only_column(self, role: str) -> Column:
        """The first column that has a role. It is a problem if there are more."""
        indexes = self.found[role]
        if len(indexes) > 1:
            cure = self.options.spelling("column", "HEADER", role)
            self.complain(f"the columns {self.names(indexes)} could each be {role}; rename one, or choose with {cure}")
        return Column(indexes[0], role, role)

    def complain_of_lack(self, what: str, roles: Sequence[str]) -> None:
        """Note that no column gives `what`, and suggest those whose values would suit."""
        header = self.grid.header
        known = {role: indexes[0] for role, indexes in self.found.items() if indexes}
        by_value = {i: self.sample.role_for(i, roles, known) for i in self.unknown[:_MOST_LISTED]}
        suited = {i: role for i, role in by_value.items() if role}
        named = {i: role for i, role in suited.items() if role_by_name(header[i], roles) or role in OPTICAL_KINDS}
        likely = named or suited
        lead = f"none of the columns {self.names([i for i, cell in enumerate(header) if cell])} gives {what}"
        if len(likely) == 1:
            ((index, role),) = likely.items()
            cure = self.options.spelling("column", quoted(header[index]), role)
            does = "gives the light at the target" if role in OPTICAL_KINDS else "does"
            self.complain(f"{lead}; if {quoted(header[index])} {does}, head it {role}, or give {cure}")
            return
        by_values = f"by their values, {self.names(list(likely))} could; " if likely else ""
        cure = self.options.spelling("column", "HEADER", roles[0])
        self.complain(f"{lead}; {by_values}head one {listed(roles, 'or')}, or name it with {cure}")

    def stimuli(self) -> list[Column]:
        """The stimuli that the user names, or else the one that the headers leave no doubt about."""
        if len(self.options.stimuli) > MOST_STIMULI:
            self.complain(f"{len(self.options.stimuli)} stimuli are named; name at most {MOST_STIMULI}")
        if self.options.stimuli:
            return [column for name in self.options.stimuli for column in self.named_stimulus(name)]
        named = [role for role in FIRST_STIMULI if role in self.options.columns]
        roles = named or [role for role in FIRST_STIMULI if role in self.found]
        further = [role for role in FURTHER_STIMULI if role in self.found]
        # A temperature or a duration is the stimulus only if the user or the lack of any other column says so.
        roles = roles or [role for role in further if role in self.options.columns or not self.unknown]
        if len(roles) > 1:
            cure = self.options.spelling("stimuli", roles[0])
            self.complain(f"{listed(roles)} could each be the stimulus; choose one with {cure}")
        elif further and not roles:
            cure = self.options.spelling("stimuli", further[0])
            other = self.options.spelling("column", "HEADER", "power")
            self.complain(f"no column is clearly the stimulus; if it is {further[0]}, give {cure}, else give {other}")
        elif not roles:
            self.complain_of_lack("the stimulus", FIRST_STIMULI)
        return [self.only_column(role) for role in roles[:1]]

    def named_stimulus(self, name: str) -> list[Column]:
        """The column that the user names as a stimulus, by its role or its header; empty if there is none."""
        role = name.casefold()
        if role in STIMULUS_ROLES and role in self.found:
            return [self.only_column(role)]
        indexes = self.headed(name, [role for role in STIMULUS_ROLES if role in self.found])
        if len(indexes) > 1:
            self.complain(f"the columns {self.names(indexes)} both answer to {quoted(name)}; give the whole header")
        for index in indexes[:1]:
            heading = read_heading(self.grid.header[index])
            given = [role for role in STIMULUS_ROLES if index in self.found.get(role, ())]
            known = given[0] if given else heading.role
            if known in STIMULUS_ROLES and known != AS_WRITTEN:
                return [Column(index, known, known)]
            return [Column(index, AS_WRITTEN, heading.name)]
        return []

    def cure_for_tally(self, roles: Sequence[str]) -> str:
        """A further cure, for a column of shots that may count each result."""
        if "ignitions" in roles:
            return ""
        cure = self.options.spelling("column", quoted(self.grid.header[self.found["shots"][0]]), COUNT)
        return f", and if that counts the shots with each result, {cure}"

    def others(self) -> dict[str, Column]:
        """The columns of outcomes and labels, by role: either a result, or shots and ignitions."""
        named = self.options.columns
        roles = [role for role in OUTCOME_ROLES if role in self.found]
        if ("ignited" in named and "ignitions" not in named) or (self.count is not None and "ignited" in roles):
            roles = ["ignited"]
        elif self.count is not None:
            cure = self.options.spelling("column", "HEADER", "ignited")
            self.complain(f"a count needs a column of results; give {cure}")
        elif "ignited" not in named and ("shots" in named or "ignitions" in named) and len(roles) == 3:
            roles = ["shots", "ignitions"]
        if "ignited" in roles and len(roles) > 1:
            result = quoted(self.grid.header[self.found["ignited"][0]])
            counts = self.found.get("ignitions", self.found["ignited"])[0]
            names = self.names([self.found[role][0] for role in roles])
            for_shots = self.options.spelling("column", result, "ignited")
            for_levels = self.options.spelling("column", quoted(self.grid.header[counts]), "ignitions")
            self.complain(
                f"the columns {names} could mean a row per shot or a row per level; "
                f"for shots give {for_shots}, for levels {for_levels}{self.cure_for_tally(roles)}"
            )
        elif roles == ["ignitions"]:
            self.complain_of_lack("the number of shots (for a row per shot, head the result ignited)", ["shots"])
        elif roles in ([], ["shots"]):
            self.complain_of_lack("the ignitions", ["ignitions"] if roles else ["ignitions", "ignited"])
        return {role: self.only_column(role) for role in (*roles, *LABEL_ROLES) if role in self.found}
