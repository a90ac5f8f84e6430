"""Reading a table file of any accepted kind."""

from pathlib import Path

from optocheck.errors import refusal
from optocheck.reading.files import Source, read_source
from optocheck.reading.tables.model import MOST_BYTES, Grid, Table, TableOptions
from optocheck.reading.tables.parsing import parse_grid
from optocheck.reading.tables.text import read_text_grid
from optocheck.steps import Steps, stepwise, unpaused_if

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(source: Source) -> bool:
    """Whether a file is a workbook, by its first bytes or its suffix."""
    return source.data.startswith(_ZIP) or source.path.suffix.lower() in (".xlsx", ".xlsm", ".ods")


@stepwise
def read_table(path: Path, options: TableOptions, recorded_as: str) -> Steps[tuple[Table, str]]:
    """The table, and the SHA-256 of the bytes that it was read from."""
    source = read_source(path, MOST_BYTES)
    table = yield from unpaused_if(source.is_large or is_workbook(source), _table_in(source, options, recorded_as))
    return table, source.sha256


def _table_in(source: Source, options: TableOptions, recorded_as: str) -> Steps[Table]:
    yield
    grid = grid_of(source, options)
    yield
    return (yield from parse_grid.steps(grid, options, recorded_as))


def sheet_titles(source: Source) -> list[str]:
    """The sheets of a workbook; none for any other file."""
    if not is_workbook(source) or source.data.startswith(_OLE):
        return []
    from optocheck.reading.tables.workbook import Workbook

    return Workbook(source).titles


def grid_of(source: Source, options: TableOptions) -> Grid:
    """The header and the rows of a table's file."""
    if source.data.startswith(_OLE):
        raise refusal(
            source.name,
            "this is an old (.xls) or password-protected workbook; "
            "open it in a spreadsheet program, and save it as .xlsx or CSV without a password",
        )
    if is_workbook(source):
        from optocheck.reading.tables.workbook import Workbook

        grid = Workbook(source).grid(options)
    elif options.sheet is not None:
        raise refusal(source.name, "a sheet is named, but this is a text file; remove the sheet's name")
    else:
        grid = read_text_grid(source, options)
    return grid
