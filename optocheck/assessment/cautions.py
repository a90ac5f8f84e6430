"""What the current edition would object to in a table that is fitted with no rules."""

from collections.abc import Iterator
from typing import Literal

from optocheck.facts.analysis import Analysis
from optocheck.facts.repeats import Repeats
from optocheck.facts.safe import Safe
from optocheck.facts.splits import Split
from optocheck.frozen import frozen


@frozen
class Caution:
    code: Literal["column_splits", "series_disagree", "repeats_disagree", "no_safe_value", "lower_safe_value"]
    edition: str
    column: str | None = None
    split: Split | None = None
    repeats: Repeats | None = None
    safe: Safe | None = None
    """The safe value under that edition."""


def cautions_of(own: Analysis, edition: str, current: Analysis) -> Iterator[Caution]:
    """`current` holds the same table under the settings of `edition`."""
    facts, alpha = current.facts, current.settings.strict_alpha or 0.0
    for column in facts.other_columns or ():
        if column.split and column.split.p_value < alpha:
            yield Caution("column_splits", edition, column.label, column.split)
    if facts.series_split and facts.series_split.p_value < alpha:
        yield Caution("series_disagree", edition, "series", facts.series_split)
    if facts.repeats and facts.repeats.p_value < alpha:
        yield Caution("repeats_disagree", edition, repeats=facts.repeats)
    if own.facts.safe and not facts.safe:
        yield Caution("no_safe_value", edition)
    elif own.facts.safe and facts.safe and facts.safe.value < own.facts.safe.value - 1e-9 * abs(own.facts.safe.value):
        yield Caution("lower_safe_value", edition, safe=facts.safe)
