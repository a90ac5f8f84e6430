"""Whether shots ignite more or less easily along their order, or along the figures of a column."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from optocheck.facts.splits import Splitter
from optocheck.reading.numbers import split_number
from optocheck.reading.tables.model import OtherColumn
from optocheck.stats.agreement import trend_p


def order_trend_p(shots: Splitter) -> float | None:
    """Along the whole log, whatever the levels."""
    return _trend_p(shots, range(len(shots.fitter.table.lines)))


def series_trend_p(shots: Splitter, series: Sequence[str]) -> float | None:
    """Along each row's place in its own series, as when each series wears out a fresh target."""
    places, seen = [], Counter[str]()
    for name in series:
        seen[name] += 1
        places.append(seen[name])
    return _trend_p(shots, places)


def column_trend_p(shots: Splitter, column: OtherColumn, counters: Sequence[int | None] | None) -> float | None:
    """Along a column's figures, or its `counters` if it numbers the shots."""
    if counters is not None:
        return _trend_p(shots, counters)
    figures = [written.value if (written := split_number(cell)) else None for cell in column.values]
    return _trend_p(shots, [figures[code] for code in column.codes]) if any(figures) else None


def _trend_p(shots: Splitter, figures: Sequence[float | None]) -> float | None:
    """By their ranks, so that one wild figure weighs no more than any other. A row without one is in the middle."""
    values = np.array(figures, float)[shots.rows]
    known = np.sort(values[~np.isnan(values)])
    ranks = np.searchsorted(known, values, "left") + np.searchsorted(known, values, "right") - len(known)
    centred = np.where(np.isnan(values), 0.0, ranks)
    return trend_p(shots.fit, shots.levels, centred, shots.shots, shots.ignitions)
