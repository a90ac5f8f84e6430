"""Whether a column that is not fitted picks out shots that ignite more easily than the rest."""

import re
from collections.abc import Sequence
from typing import Annotated, Literal

import numpy as np
from numpy.typing import NDArray

from optocheck.about import About
from optocheck.facts.doubts import describes_no_ignition
from optocheck.facts.grouping import Group
from optocheck.facts.refits import Fitter
from optocheck.figures import show
from optocheck.frozen import frozen
from optocheck.reading.phrases import folded
from optocheck.reading.tables.model import Purpose
from optocheck.reading.tables.selecting import BLANK
from optocheck.stats.agreement import shift_p, shift_scores
from optocheck.stats.distributions import Array, Indexes
from optocheck.stats.existence import CurveProblem
from optocheck.stats.probit import Fit
from optocheck.units import Quantity

_FIXED_BEFOREHAND = ("series", "operator", "date", "substance")
_MOST_TRIED = 12
_MOST_NAMED = 4
_MANY_VALUES = 60
_WORTH_A_TEST = 1.0
"""A score below this is too far from any significance to be worth a fit."""


@frozen
class Subset:
    label: Annotated[str, About("The value with its minimum, in words.")]
    value: Annotated[str, About("What the rows hold in the column.")]
    minimum: Annotated[Quantity | None, About("The minimum from those rows alone.", absent="they give no rising curve")]


@frozen
class Split:
    p_value: Annotated[float, About("The chance of so large a shift, times the number of tests made.")]
    subsets: Annotated[list[Subset], About("The value that ignites most easily, then the commonest others.")]


@frozen
class _Rows:
    """The fitted rows, as arrays."""

    levels: Indexes
    labels: Indexes
    shots: Array
    ignitions: Array

    def __getitem__(self, chosen: NDArray[np.bool_]) -> "_Rows":
        return _Rows(self.levels[chosen], self.labels[chosen], self.shots[chosen], self.ignitions[chosen])

    def totals(self, by: Indexes, size: int) -> tuple[Array, Array]:
        """The shots and the ignitions for each of `size` levels or labels."""
        shots, ignitions = (np.bincount(by, counts, size).astype(float) for counts in (self.shots, self.ignitions))
        return shots, ignitions


class Splitter:
    """Tests labellings of one table's rows against its curve."""

    def __init__(self, fitter: Fitter, groups: Sequence[Group], fit: Fit) -> None:
        self.fitter, self.groups, self.fit = fitter, groups, fit
        self.rows = np.concatenate([group.rows for group in groups])
        self.levels = np.repeat(np.arange(len(groups)), [len(group.rows) for group in groups])
        table = fitter.table
        self.shots, self.ignitions = (np.array(counts, float)[self.rows] for counts in (table.shots, table.ignitions))

    def split(
        self, names: Sequence[str], codes: Sequence[int], labellings: int, purpose: Purpose | Literal["series"] | None
    ) -> Split | None:
        """The most significant value whose rows have a curve of their own with a lower minimum, if any.

        The significance is shared among the `labellings` tested, and within this one among its values.
        A label that was fixed before the shot cannot describe its outcome, so its rows may even all have ignited.
        """
        labels = _merged_spellings(names)[np.array(codes)[self.rows]]
        rows = self._without_remarks(_Rows(self.levels, labels, self.shots, self.ignitions), names, purpose == "notes")
        fit = self.fit if len(rows.labels) == len(labels) else self._fit_of(rows)
        if not isinstance(fit, Fit) or (overall := self.fitter.minimum(fit)) is None:
            return None
        shots, ignitions = rows.totals(rows.labels, len(names))
        beforehand = purpose in _FIXED_BEFOREHAND
        mixed = (ignitions > 0) & ((ignitions < shots) | beforehand) & (shots < shots.sum())
        in_fit = np.unique(rows.levels, return_inverse=True)[1]
        scores = shift_scores(fit, in_fit, rows.labels, rows.shots, rows.ignitions)
        candidates = [int(label) for label in np.argsort(-scores, kind="stable") if mixed[label]]
        for label in candidates[:_MOST_TRIED]:
            if scores[label] < _WORTH_A_TEST:
                break
            own, chosen = self._subset(rows, label, names), rows.labels == label
            comparable = beforehand and bool(np.isin(rows.levels[chosen], rows.levels[~chosen]).all())
            if comparable if own.minimum is None else own.minimum < overall:
                p_value = shift_p(fit, *rows[chosen].totals(in_fit[chosen], len(fit.deviates)))
                others = [int(other) for other in np.argsort(-shots, kind="stable") if other != label and shots[other]]
                subsets = [own, *(self._subset(rows, other, names) for other in others[: _MOST_NAMED - 1])]
                return Split(min(1.0, p_value * labellings * int(mixed.sum())), subsets)
        return None

    def fit_without(self, rows: Sequence[int]) -> Fit | CurveProblem:
        """The curve without these rows of the table."""
        every = _Rows(self.levels, self.levels, self.shots, self.ignitions)
        return self._fit_of(every[~np.isin(self.rows, rows)])

    def _without_remarks(self, rows: _Rows, names: Sequence[str], are_notes: bool) -> _Rows:
        """Drop the shots whose label only says that they did not ignite: the rest would look easy to ignite."""
        shots, ignitions = rows.totals(rows.labels, len(names))
        clear = np.flatnonzero((ignitions == 0) & (shots > 0)).tolist() if self.fitter.table.per_shot else ()
        remarks = [label for label in clear if describes_no_ignition(folded(names[label]), are_notes)]
        return rows[~np.isin(rows.labels, remarks)] if remarks else rows

    def _fit_of(self, rows: _Rows) -> Fit | CurveProblem:
        return self.fitter.fit(self._groups(*rows.totals(rows.levels, len(self.groups))))

    def _groups(self, shots: Array, ignitions: Array) -> list[Group]:
        counts = zip(self.groups, shots.tolist(), ignitions.tolist(), strict=True)
        return [Group(group.stimuli, int(fired), int(ignited)) for group, fired, ignited in counts if fired]

    def _subset(self, rows: _Rows, label: int, names: Sequence[str]) -> Subset:
        own = rows[rows.labels == label]
        minimum, value = self.fitter.minimum(self._fit_of(own)), names[label] or BLANK
        counts = f"with no curve ({own.ignitions.sum():.0f} of {own.shots.sum():.0f} ignited)"
        return Subset(f"{value} {show(minimum, 3) if minimum else counts}", value, minimum)


def _merged_spellings(values: Sequence[str]) -> Indexes:
    """For each value, the index of the first that is the same.

    Spellings that differ only in letter case or accents are one value; of many, so are target 1 and target 2.
    """
    keys = [folded(value) for value in values]
    if len(keys) > _MANY_VALUES:
        keys = [re.sub(r"\d+$", "", key) if re.match(r"\D{3}", key) else key for key in keys]
    first: dict[str, int] = {}
    merged = [first.setdefault(key, index) for index, key in enumerate(keys)]
    return np.array(merged, np.intp)
