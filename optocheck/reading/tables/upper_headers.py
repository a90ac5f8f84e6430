"""The upper row of a header that has two, as where Peak stands over power [mW]."""

from optocheck.reading.numbers import split_number
from optocheck.reading.tables.model import MOST_COLUMNS, Grid
from optocheck.reading.tables.other_columns import cell_text


def upper_headers(grid: Grid, column: int) -> list[str]:
    """The words over a column, if it has any. A cell also heads the empty ones to its right; a title heads none."""
    if not grid.above or grid.above[-1][0] != grid.header_line - 1:
        return []
    texts = [cell_text(cell) for cell in grid.above[-1][1][:MOST_COLUMNS]]
    if not any(texts[1:]) or any(map(split_number, texts)):
        return []
    return [text for text in texts[: column + 1] if text][-1:]
