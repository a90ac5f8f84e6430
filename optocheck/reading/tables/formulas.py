"""Formulas that make up a table's figures, rather than gather what was observed."""

import re
from collections.abc import Mapping

from optocheck.patterns import lazy_pattern
from optocheck.reading.phrases import folded
from optocheck.reading.tables.model import Grid, column_letters
from optocheck.reading.tables.roles import Columns

_ELSEWHERE = -1
"""Stands for a column of another sheet or table."""
_REFERENCE = lazy_pattern(r"(?<![\w.])\$?([A-Z]{1,3})(?:\$?\d+(?![\w(])|(?=:\$?[A-Z]{1,3}\b))")
"""The column of a cell, or a whole one; LOG10( is none."""
_IN_THIS_ROW = lazy_pattern(r"(?i)[\w.]*\[(?:\[#This Row\], ?|@)\[?((?:'.|[^\[\]'])+)\]?\]")
"""A column of a formatted table, by its header."""
_TEXT = lazy_pattern(r'"[^"]*"')
_NAME = lazy_pattern(r"(?<![\w.!$\[])[^\W\d][\w.]*+(?![(\[!])")


def made_up_lines(grid: Grid, columns: Columns) -> list[int]:
    """The first lines at which a column that is read is drawn at random, or a result follows from the levels alone."""
    if not (hidden := grid.hidden).formulas:
        return []
    lines = {hidden.drawn[one.index] for one in columns.used if one.index in hidden.drawn}
    results = (columns.others.get("ignited") or columns.others["ignitions"]).index
    levels = {one.index for one in (*columns.stimuli, columns.others.get("setpoint")) if one}
    shots = {columns.others["shots"].index} if "shots" in columns.others else set()
    sources = _followed(grid, results, levels | shots) - shots if results in hidden.formulas else set()
    if (sources and sources <= levels) or any(hidden.drawn.get(one, 0) > grid.header_line for one in sources - levels):
        lines.add(hidden.formulas[results][0])
    return sorted(line for line in lines if line > grid.header_line)


def _followed(grid: Grid, start: int, given: set[int]) -> set[int]:
    """The columns that a formula reads, through any others that only calculate."""
    found, seen, pending = set[int](), {start}, [start]
    for column in pending:
        if column in given or column in grid.hidden.drawn or column not in grid.hidden.formulas:
            found.add(column)
        else:
            pending += (new := _columns_in(grid.hidden.formulas[column][1], grid) - seen)
            seen |= new
    return found


def _columns_in(formula: str, grid: Grid) -> set[int]:
    by_letters = {column_letters(index): index for index in range(len(grid.header))}
    by_header = {folded(header): index for index, header in enumerate(grid.header)}
    headers = [folded(re.sub("'(.)", r"\1", name)) for name in _IN_THIS_ROW.findall(formula)]
    rest = _with_names_resolved(_TEXT.sub("", _IN_THIS_ROW.sub("", formula)), grid.hidden.names)
    sheet = re.escape(grid.sheet or "")
    rest = re.sub(rf"(?<![\w.\]])(?:'{sheet}'|{sheet})!", "", rest)
    if "!" in rest or "[" in rest:
        return {_ELSEWHERE}
    found = [*map(by_header.get, headers), *map(by_letters.get, _REFERENCE.findall(rest))]
    return {_ELSEWHERE if index is None else index for index in found}


def _with_names_resolved(formula: str, names: Mapping[str, str]) -> str:
    return _NAME.sub(lambda name: names.get(name[0].casefold(), name[0]), formula) if names else formula
