"""Workbooks: choosing the sheet that holds the table, and its header."""

from collections.abc import Sequence
from itertools import islice

from optocheck.errors import Place, Problem, listed, quoted, refusal, suggestion
from optocheck.frozen import frozen
from optocheck.reading.files import Source
from optocheck.reading.tables.header_row import Likeness, is_blank, likeness, skipped_above
from optocheck.reading.tables.labelled_figures import labelled_figures
from optocheck.reading.tables.model import HEADER_WITHIN, Grid, Hidden, Merge, Row, TableOptions
from optocheck.reading.tables.other_columns import cell_text
from optocheck.reading.tables.sheet import Sheet, as_workbook
from optocheck.reading.tables.xlsx_package import Package

_MOST_SHEETS = 200


@frozen
class _Candidate:
    """A row of a sheet's `head`, by its position, that may be the header."""

    sheet: Sheet
    head: Sequence[Row]
    start: int
    likeness: Likeness


class Workbook:
    """An open workbook, from which any sheet can be read."""

    def __init__(self, source: Source) -> None:
        self.name = source.name
        with as_workbook(source.name):
            package = Package(source)
            self.sheets = [Sheet(source.name, package, part) for part in package.sheets]
            if not self.sheets:
                raise ValueError

    @property
    def titles(self) -> list[str]:
        return [sheet.title for sheet in self.sheets]

    def is_empty(self, title: str) -> bool:
        """Whether the sheet of this title has only blank cells."""
        return all(is_blank(cells) for _, cells in self.sheets[self.titles.index(title)].rows())

    def grid(self, options: TableOptions) -> Grid:
        """The sheet that the options name, or else the only one that holds a table."""
        chosen, unread = _choose_sheet(self.name, self.sheets, options)
        line, cells = chosen.head[chosen.start]
        header = [" ".join(str(cell).replace("_x000D_", " ").replace("_x000A_", " ").split()) for cell in cells]
        skipped = skipped_above(self.name, chosen.head[: chosen.start], header, options)
        notices: list[Problem] = []
        if unread:
            sheets = listed(map(quoted, unread[:20]))
            skipped.append(f"other sheets with content: {sheets}")
            message = f"these sheets have content, but no table, and were not read: {sheets}"
            notices.append(Problem(Place(self.name), message))
        sheet, hidden = chosen.sheet, Hidden(chosen.sheet.part.hidden, names=chosen.sheet.package.defined_names)
        # A header that is merged downwards is not data in its further rows.
        tall = [merge for merge in sheet.merges if merge.top <= line < merge.bottom]
        rows = (_without_merged_cells(tall, row) if tall else row for row in sheet.rows(hidden) if row[0] > line)
        head = chosen.head[: chosen.start]
        above = [(row, " ".join(filter(None, map(cell_text, own)))) for row, own in head]
        return Grid(
            self.name, f"workbook, sheet {quoted(sheet.title)}", line, header, rows, skipped, notices,
            sheet=sheet.title, sheets=len(self.sheets), hidden=hidden, merges=sheet.merges,
            remarks=[*above, *labelled_figures(head), *sheet.comments(), *sheet.floating_texts()], above=head,
        )  # fmt: skip


def _choose_sheet(name: str, sheets: Sequence[Sheet], options: TableOptions) -> tuple[_Candidate, list[str]]:
    """The sheet with the table, and the titles of the others that are not empty."""
    if options.sheet is not None:
        titles = [sheet.title for sheet in sheets]
        sheets = [sheet for sheet in sheets if sheet.title.strip().casefold() == options.sheet.strip().casefold()]
        if not sheets:
            raise refusal(name, f"there is no sheet {quoted(options.sheet)}; {suggestion(options.sheet, titles)}")
    cure = options.spelling("sheet", "NAME")
    if len(sheets) > _MOST_SHEETS:
        raise refusal(name, f"the workbook has more than {_MOST_SHEETS} sheets to look through; choose one with {cure}")
    candidates = [found for sheet in sheets if (found := _best_header(sheet, options))]
    if not candidates:
        raise refusal(name, "the sheet is empty; it needs a header, such as power [mW], shots, ignitions")
    # A table whose first row is faulty still counts, or the choice of sheet would hide that fault.
    tables = [c.sheet.title for c in candidates if c.likeness.complete and len(c.head) > c.start + 1]
    if len(tables) > 1:
        raise refusal(name, f"the sheets {listed(map(quoted, tables))} each hold a table; choose one with {cure}")
    chosen = max(candidates, key=lambda candidate: (candidate.sheet.title in tables, candidate.likeness))
    return chosen, [other.sheet.title for other in candidates if other is not chosen]


def _best_header(sheet: Sheet, options: TableOptions) -> _Candidate | None:
    head = list(islice((row for row in sheet.rows() if not is_blank(row[1])), HEADER_WITHIN))
    found = [
        _Candidate(sheet, head, start, likeness(cells, [below for _, below in head[start + 1 : start + 3]], options))
        for start, (_, cells) in enumerate(head)
    ]
    certain = next((candidate for candidate in found if candidate.likeness.certain), None)
    return certain or max(found, key=lambda candidate: candidate.likeness, default=None)


def _without_merged_cells(merges: Sequence[Merge], row: Row) -> Row:
    line, cells = row
    covered = {merge.left for merge in merges if line <= merge.bottom}
    return line, ["" if index in covered else cell for index, cell in enumerate(cells)]
