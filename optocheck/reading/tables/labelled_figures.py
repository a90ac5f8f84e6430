"""The figures above a table's header that have their name and unit in the cells above them."""

from collections.abc import Iterator, Sequence

from optocheck.reading.tables.header_row import is_figure
from optocheck.reading.tables.headers import is_unit, read_heading
from optocheck.reading.tables.model import Row
from optocheck.reading.tables.other_columns import cell_text


def labelled_figures(above: Sequence[Row]) -> Iterator[tuple[int, str]]:
    """Each such figure's line, and the figure in words, as in `Device output [mW] 92`."""
    names: dict[int, str] = {}
    labels: dict[int, str] = {}
    for line, cells in above if len(above) > 1 else ():
        texts = [cell_text(cell).strip("# ") for cell in cells]
        for column, text in enumerate(texts):
            if text and is_figure(text):
                if column in labels:
                    yield line, f"{labels[column]} {text}"
            elif text and is_unit(text):
                labels[column] = f"{names.get(column, '')} [{text.strip('[]()')}]".strip()
            else:
                names[column] = text
                labels.pop(column, None)
                if is_unit(read_heading(text).unit or "?"):
                    labels[column] = text
