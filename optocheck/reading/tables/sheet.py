"""The rows of one sheet, as a spreadsheet program shows them."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime, time
from functools import cached_property
from itertools import islice
from typing import Any

from openpyxl.utils.datetime import from_excel
from openpyxl.worksheet._reader import COL_TAG, FORMULA_TAG, ROW_TAG, WorkSheetParser
from openpyxl.xml.functions import iterparse

from optocheck.errors import InputError, Place, refusal
from optocheck.reading.tables.cells import UNCALCULATED
from optocheck.reading.tables.header_row import is_blank
from optocheck.reading.tables.model import HEADER_WITHIN, MOST_COLUMNS, MOST_LINES, MOST_ROWS, Cell, Hidden, Merge, Row
from optocheck.reading.tables.xlsx_package import SAVE_AS, TRUE, Package, SheetPart

_RANDOM = re.compile(r"\bRAND(BETWEEN|ARRAY)?\(", re.IGNORECASE)
_PAGE_NUMBER = ("page", "page of", "seite", "seite von", "strona", "strona z")
"""What is left of the usual footer without its fields."""


@contextmanager
def as_workbook(name: str) -> Iterator[None]:
    """Turns whatever a damaged file raises into an error that says so."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # a damaged archive fails in zipfile, zlib, the XML parser or openpyxl
        raise refusal(name, f"the workbook is damaged or is not an .xlsx file; get a new copy, or {SAVE_AS}") from error


class _CellParser(WorkSheetParser):
    """Marks the formulas that have no result, which openpyxl's streaming interface hides."""

    recalculates = False
    hidden: Hidden

    def parse_cell(self, element: Any) -> dict[str, Any]:
        """Parse a cell as openpyxl does, but put `UNCALCULATED` for a formula without a result."""
        cell: dict[str, Any] = super().parse_cell(element)
        if cell["value"] is None:
            lacks_result = element.get("t") != "str"  # empty text is stored as type "str"
        else:
            # A writer that cannot calculate stores 0, and asks the reader to.
            lacks_result = self.recalculates and cell["value"] in (0, "0")
        if (formula := element.find(FORMULA_TAG)) is not None:
            if lacks_result:
                cell["value"] = UNCALCULATED
            if _RANDOM.search(formula.text or ""):
                self.hidden.drawn.setdefault(cell["column"] - 1, cell["row"])
            self.hidden.formulas.setdefault(cell["column"] - 1, (cell["row"], formula.text or ""))
        return cell


class Sheet:
    """One sheet of an open workbook."""

    def __init__(self, name: str, package: Package, part: SheetPart) -> None:
        """`name` is the workbook's."""
        self.name, self.package, self.part = name, package, part

    @property
    def title(self) -> str:
        return self.part.title

    @cached_property
    def merges(self) -> list[Merge]:
        """The merged ranges, from the top down."""
        with as_workbook(self.name):
            return sorted(self.package.merges(self.part))

    def comments(self) -> list[tuple[int, str]]:
        """The comments on its cells, each with its line."""
        with as_workbook(self.name):
            return list(self.package.comments(self.part))

    def floating_texts(self) -> list[tuple[int, str]]:
        """Its text boxes, page header and footer, as if on its first line."""
        with as_workbook(self.name):
            texts = [" ".join(text.split()) for text in self.package.floating_texts(self.part)]
        return [(1, text) for text in texts if any(map(str.isalnum, text)) and text.casefold() not in _PAGE_NUMBER]

    def rows(self, hidden: Hidden | None = None) -> Iterator[Row]:
        """Each row with its line, merges filled in. What the sheet does not show is noted in `hidden`."""
        stored = self._stored_rows(hidden or Hidden())
        return _with_merges(stored, self.merges) if self.merges else stored

    def _stored_rows(self, hidden: Hidden) -> Iterator[Row]:
        parsed, count = self._parse(hidden), 0
        while True:
            with as_workbook(self.name):  # in blocks, since entering this costs as much as a row
                block = list(islice(parsed, HEADER_WITHIN))
            count += len(block)
            if not block:
                return
            if count > MOST_LINES or not all(0 < line < MOST_LINES for line, _ in block):
                raise refusal(self.name, f"the table passes the limit of {MOST_ROWS:,} rows; give counts instead")
            yield from block

    def _parse(self, hidden: Hidden) -> Iterator[Row]:
        package = self.package
        stream = package.open(self.part.path)
        parser = _CellParser(stream, package.strings, data_only=True)
        parser.recalculates, parser.hidden = package.recalculates, hidden
        for _, element in iterparse(stream):
            if element.tag == COL_TAG and _is_hidden(element, "width"):
                hidden.columns.update(range(int(element.get("min")) - 1, min(int(element.get("max")), MOST_COLUMNS)))
            elif element.tag == ROW_TAG:
                line, parsed = parser.parse_row(element)
                parser.row_dimensions.clear()
                cells = self._cells(line, parsed)
                if _is_hidden(element, "ht") and not is_blank(cells):
                    hidden.rows.append(line)
                if package.struck_styles and any(map(self._is_struck, parsed)):
                    hidden.struck.append(line)
                element.clear()
                yield line, cells

    def _is_struck(self, cell: dict[str, Any]) -> bool:
        return cell["value"] is not None and cell["style_id"] in self.package.struck_styles

    def _cells(self, line: int, parsed: Sequence[dict[str, Any]]) -> list[Cell]:
        filled = [cell for cell in parsed if cell["value"] is not None]
        width = max((cell["column"] for cell in filled), default=0)
        if width > MOST_COLUMNS:
            message = f"the row passes the limit of {MOST_COLUMNS:,} columns; clear the cells far right"
            raise refusal(Place(self.name, line), message)
        cells: list[Cell] = [""] * width
        for cell in filled:
            cells[cell["column"] - 1] = self._as_shown(cell["value"], cell["style_id"])
        return cells

    def _as_shown(self, value: Any, style: int) -> Cell:
        package = self.package
        if type(value) in (int, float):
            if style not in package.date_styles:
                return package.formats[style].shown(float(value)) if style in package.formats else float(value)
            try:
                value = from_excel(value, package.epoch, timedelta=style in package.duration_styles)
            except (OverflowError, ValueError):
                return "#VALUE!"
        return str(value.date() if isinstance(value, datetime) and value.time() == time() else value)


def _is_hidden(element: Any, size: str) -> bool:
    return element.get("hidden") in TRUE or float(element.get(size) or 1) == 0


def _with_merges(rows: Iterator[Row], merges: Sequence[Merge]) -> Iterator[Row]:
    """A merged range gives its first cell to each of its rows, and covers whatever else is stored under it."""
    waiting, active = list(reversed(merges)), list[tuple[Merge, Cell]]()
    for line, stored in rows:
        cells = list(stored)
        while waiting and waiting[-1].top <= line:
            merge = waiting.pop()
            active.append((merge, cells[merge.left] if merge.top == line and merge.left < len(cells) else ""))
        active = [(merge, value) for merge, value in active if merge.bottom >= line][:MOST_COLUMNS]
        for merge, value in active:
            if value != "":
                cells += [""] * (merge.left + 1 - len(cells))
            for index in range(merge.left, min(merge.right + 1, len(cells))):
                cells[index] = value if index == merge.left else ""
        yield line, cells
