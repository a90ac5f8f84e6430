"""Cells to values: stimuli, counts, results and labels."""

import re
from collections.abc import Iterable

from optocheck.errors import BadValueError, quoted
from optocheck.patterns import lazy_pattern
from optocheck.reading.numbers import Written, both_readings, split_number, tidy, within_bounds
from optocheck.reading.phrases import folded
from optocheck.reading.tables.model import Cell, Grid
from optocheck.reading.tables.number_formats import Formatted
from optocheck.reading.values import NO, YES, parse_unit
from optocheck.units import ABSOLUTE_ZERO, AS_WRITTEN, Unit, find_unit

MOST_SHOTS = 10**9
SHARE = lazy_pattern(r"(\d{1,4}) ?(?:/|of|out of|von|z|na) ?(\d{1,4})")
"""Ignitions out of shots, as in 3/20 or 3 of 20."""
UNCALCULATED = "\0uncalculated"
"""Stands in a workbook's cell whose formula has no stored result."""

NEVER_CALCULATED = "the formula was never calculated; open the workbook in a spreadsheet program and save it again"

_ERROR_VALUES = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#SPILL!", "#CALC!")
IGNITION_WORDS = (
    "ignition", "ignited", "fire", "fired", "go", "explosion", "flame",
    "zapłon", "zapalenie", "wybuch", "Zündung", "Zuendung", "gezündet", "Entzündung",
)  # fmt: skip
_NEGATED = ("no {}", "no{}", "not {}", "non {}", "keine {}", "nicht {}", "nicht{}")
_NO_IGNITION = ("brak", "brak zapłonu", "bez zapłonu", "brak zapalenia", "brak wybuchu", "bez wybuchu")
_OUTCOMES = {
    **dict.fromkeys(map(folded, (*YES, "t", "j", *IGNITION_WORDS)), 1),
    **dict.fromkeys(map(folded, (*NO, "f", *_NO_IGNITION)), 0),
    **{folded(form.format(word)): 0 for form in _NEGATED for word in IGNITION_WORDS},
}
_DATE = re.compile(
    r"\d{1,4}([-./])\d\d?\1\d{2,4}(?!\d)|\d\d?[-. ]+[^\W\d]{3}([-. ]+\d+)?$|[^\W\d]{3}[-. ]\d\d$|\d\d?:\d\d"
)
_NO_FIGURE = {"", "?", "na", "n/a", "n.a.", "nan", "null", "none", "brak", "b/d", "k.a.", "void", "misfire", "aborted"}
_SIGNS = {"+": 1, "-": 0, "–": 0, "1.0": 1, "1,0": 1, "0.0": 0, "0,0": 0, "1.00": 1, "1,00": 1, "0.00": 0, "0,00": 0}
_NOT_EXCLUDED = {folded(word) for word in (*NO, "", "0.0", "0,0", "–", "none", "brak", "keine", "n/a", "ok")}


def plain_text(cell: Cell) -> str:
    """A cell as tidy text, whatever its number format."""
    return tidy(cell) if isinstance(cell, str) else f"{cell:.12g}"


def filled_text(cell: Cell) -> str:
    """A cell's text. A blank, an error value or a formula without a result is refused."""
    text = plain_text(cell)
    if text == UNCALCULATED:
        raise BadValueError(NEVER_CALCULATED)
    if text in _ERROR_VALUES:
        raise BadValueError(f"the cell holds the error {text}; mend its formula, or type the value")
    if not text:
        raise BadValueError("the cell is empty; fill it in, or give the reason in a column headed excluded")
    return text


def lacks_figure(cell: Cell) -> bool:
    """Whether a cell says that there is no reading: it is blank, a dash, NA or the like."""
    return isinstance(cell, str) and (tidy(cell).strip("-–—").casefold() in _NO_FIGURE or cell in _ERROR_VALUES)


def may_mean_no_shot(cell: Cell) -> bool:
    """Whether a known sign for a clear shot is also one for a shot that was not made."""
    return plain_text(cell).casefold() in ("-", "–", "not fired")


def outcome_of(text: str) -> int | None:
    """1 for a word or sign of ignition, 0 for one of none, and None for any other text."""
    text = tidy(text[:40])
    if text in _SIGNS or text[:1] in "-_":
        return _SIGNS.get(text)
    return _OUTCOMES.get(folded(text))


def read_label(cell: Cell) -> str:
    """A filled cell's text, with single spaces."""
    return " ".join(filled_text(cell).split())


def read_setpoint(cell: Cell) -> str:
    """A set point's label, such that 122, 122.0 and 122,0 label one level."""
    text = read_label(cell)
    written = split_number(text)
    return f"{written.value:.12g} {written.unit}".strip() if written else text.casefold()


def read_exclusion(cell: Cell) -> str:
    """The reason for excluding a row, or nothing if the row counts."""
    return "" if folded(plain_text(cell)) in _NOT_EXCLUDED else read_label(cell)


class Numbers:
    """Reads one column's numbers, and refuses those that could be read two ways."""

    def __init__(self, cells: Iterable[Cell], grid: Grid, stated_mark: str | None, cure: str) -> None:
        self.grid, self.stated_mark, self.cure = grid, stated_mark, cure
        self.cells = cells
        self.surveyed: tuple[set[str], bool] | None = None
        self.guess: str | None = None
        """A cell read as a decimal, though neither the other cells nor the separator vouch for that."""

    def read(self, cell: Cell, whole: bool = False) -> Written:
        """A cell's number and unit. `whole` says that it is a count."""
        if isinstance(cell, Formatted):
            return _as_formatted(cell, whole)
        if not isinstance(cell, str):
            return Written(within_bounds(cell, cell))
        text = filled_text(cell)
        written = split_number(text)
        if _DATE.match(text) and not (written and (not written.unit or find_unit(written.unit))):
            what = "a time" if ":" in text[:3] else "a date"
            raise BadValueError(
                f"{quoted(text)} is {what}, not a number; format the column as numbers, and type it again"
            )
        if written is None:
            comment = ", and move comments above the header" if text.startswith("#") else ""
            raise BadValueError(f"{quoted(text)} is not a number; write the measured value{comment}")
        within_bounds(written.value, text)
        if written.as_thousands is None:
            return written
        if self.is_decimal(written.mark):
            if self.surveyed and not self.surveyed[0] and self.grid.delimiter not in (",", ";"):
                self.guess = text
            return written
        if self.stated_mark or (whole and not written.value.is_integer()):  # a count of "1,062" reads one way only
            return Written(written.as_thousands, written.unit)
        raise BadValueError(
            f"{both_readings(text, written)}; save numbers without thousands marks, "
            f"or name the decimal mark with {self.cure}"
        )

    def is_decimal(self, mark: str | None) -> bool:
        """Whether a mark is decimal: by the user's word, else the other cells, else the file's separator."""
        if self.stated_mark:
            return mark == self.stated_mark
        if mark == "." and self.grid.is_yaml:
            return True
        self.surveyed = self.surveyed or self.survey()
        marks, has_hundreds = self.surveyed
        if marks:
            return marks == {mark}
        if mark == "." and self.grid.delimiter == ",":
            return True
        # 1.050 beside 950 may well be the next level up.
        return mark == ("," if self.grid.delimiter == ";" else ".") and not has_hundreds

    def survey(self) -> tuple[set[str], bool]:
        """The marks that other cells show to be decimal, and whether any cell is a whole number of hundreds."""
        marks, has_hundreds = set(), False
        for cell in self.cells:
            if (written := split_number(plain_text(cell))) and written.as_thousands is None:
                if written.mark and isinstance(cell, str):
                    marks.add(written.mark)
                has_hundreds = has_hundreds or written.value >= 100
        return marks, has_hundreds


def _as_formatted(cell: Formatted, whole: bool) -> Written:
    """Read a formatted number. A format may give the number its unit, but never another size."""
    if cell.scale != 1:
        shown = f"shows {float(cell):.12g} as {cell.as_shown()}" if cell.scale else f"hides {float(cell):.12g}"
        raise BadValueError(
            f"the number format {quoted(cell.code)} {shown}; type the number that is meant, in a plain format"
        )
    return Written(within_bounds(float(cell), cell), "" if whole and not find_unit(cell.label) else cell.label)


def read_count(cell: Cell, numbers: Numbers, least: int) -> int:
    """A cell as a whole number, from `least` up."""
    if type(cell) is str and len(cell) < 10 and cell.isascii() and cell.isdecimal() and int(cell) >= least:
        return int(cell)
    written = numbers.read(cell, whole=True)
    if written.unit or not written.value.is_integer():
        raise BadValueError(f"{quoted(plain_text(cell))} is not a count; write a whole number")
    if not least <= written.value <= MOST_SHOTS:
        raise BadValueError(
            f"{quoted(plain_text(cell))} is not a possible count; write a number from {least} to {MOST_SHOTS:,}"
        )
    return int(written.value)


class StimulusCells:
    """Reads a stimulus column into its standard unit, or as written if it is of no kind that we know."""

    def __init__(self, kind: str, unit: Unit | None, numbers: Numbers, cure: str) -> None:
        self.kind, self.unit, self.numbers, self.cure = kind, unit, numbers, cure
        self.symbols: dict[str, None] = {}

    def read(self, cell: Cell) -> float:
        """A cell's stimulus. One below zero, or a temperature not above absolute zero, is refused."""
        written = self.numbers.read(cell)
        unit = self.unit_of(written, cell)
        self.symbols[unit.symbol] = None
        value = within_bounds(unit.to_standard(written.value), cell)
        if self.kind == "temperature":
            if value <= ABSOLUTE_ZERO:
                raise BadValueError(f"{quoted(plain_text(cell))} is not above absolute zero; check the unit")
        elif value < 0:
            raise BadValueError(
                f"{quoted(plain_text(cell))} is negative; write the stimulus as measured, or 0 for a control"
            )
        return value

    def check_format(self, cell: Formatted) -> None:
        """Refuse a number format that shows an unknown unit, or another than the column's."""
        shown = find_unit(cell.label)
        if self.unit and cell.label != self.unit.symbol and (shown is None or shown != find_unit(self.unit.symbol)):
            raise BadValueError(
                f"the number format shows {quoted(cell.label)}, but the column's unit is "
                f"{self.unit.symbol or 'none'}; correct one of the two"
            )
        if shown is None and self.kind != AS_WRITTEN:
            raise BadValueError(f"the number format shows {quoted(cell.label)}, which is no known unit; {self.cure}")

    def unit_of(self, written: Written, cell: Cell) -> Unit:
        """The unit of one cell: its own, or else the column's."""
        if isinstance(cell, Formatted):
            self.check_format(cell)
        if self.kind == AS_WRITTEN:
            if self.unit is None:
                self.unit = Unit(written.unit if find_unit(written.unit) else "", AS_WRITTEN)
            if written.unit not in ("", self.unit.symbol):
                raise BadValueError(
                    f"{quoted(plain_text(cell))} is not a number in the column's one unit; write a plain number"
                )
            return self.unit
        if written.unit:
            try:
                return parse_unit(written.unit, self.kind)
            except BadValueError as error:
                raise BadValueError(f"{quoted(plain_text(cell))} is not a number with a unit: {error}") from None
        if self.unit is None:
            raise BadValueError(f"{quoted(plain_text(cell))} has no unit; {self.cure}")
        return self.unit
