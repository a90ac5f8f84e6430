"""Whether the repeats of each level agree with each other."""

from collections.abc import Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.facts.grouping import Group
from optocheck.facts.levels import Level
from optocheck.facts.settings import Settings
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.stats.agreement import scatter_of_repeats
from optocheck.stats.distributions import chi2_tail

_MOST_NAMED = 6


@frozen
class Repeats:
    chi2: Annotated[float, About("χ² within the levels.")]
    dof: Annotated[int, About("Its degrees of freedom.")]
    p_value: Annotated[float, About("The chance of repeats so unlike.")]
    worst_level: Annotated[str, About("The level whose repeats differ most.")]
    worst_counts: Annotated[list[str], About("Its first repeats, each as ignitions of shots.")]


def repeat_facts(table: Table, groups: Sequence[Group], levels: Sequence[Level], settings: Settings) -> Repeats | None:
    """Test whether the repeats of each level agree.

    None unless a level with both outcomes was fired more than once.
    """
    tested = []
    for group, level in zip(groups, levels, strict=True):
        if 0 < group.ignitions < group.shots and len(group.rows) > 1:
            repeats = _repeats(table, group.rows, settings)
            if len(repeats) > 1:
                tested.append((scatter_of_repeats(repeats), repeats, level))
    if not tested:
        return None
    chi2 = sum(term for term, _, _ in tested)
    dof = sum(len(repeats) - 1 for _, repeats, _ in tested)
    _, repeats, level = min(tested, key=lambda one: chi2_tail(one[0], len(one[1]) - 1))
    counts = [f"{ignitions} of {shots}" for shots, ignitions in repeats[:_MOST_NAMED]]
    return Repeats(chi2, dof, chi2_tail(chi2, dof), level.label, counts)


def _repeats(table: Table, rows: Sequence[int], settings: Settings) -> list[tuple[int, int]]:
    """A level's rows of counts, or its stretches in a log of single shots. The very short ones count as one."""
    if table.per_shot:
        starts = [index for index, row in enumerate(rows) if not index or _is_break(table, rows[index - 1], row)]
        stretches = [rows[start:end] for start, end in zip(starts, [*starts[1:], len(rows)], strict=True)]
        counts = [(len(stretch), sum([table.ignitions[row] for row in stretch])) for stretch in stretches]
    else:
        counts = [(table.shots[row], table.ignitions[row]) for row in rows]
    # A short stretch may end because of its outcome, as in a search up and down.
    very_short = max(settings.range_finding_shots or 1, 1) if table.per_shot else 1
    short = [pair for pair in counts if pair[0] <= very_short]
    pooled = [(sum(shots for shots, _ in short), sum(ignitions for _, ignitions in short))] if short else []
    return [pair for pair in counts if pair[0] > very_short] + pooled


def _is_break(table: Table, earlier: int, later: int) -> bool:
    """Whether a shot that counts, at another level, lies between two rows."""
    if later - earlier == 1:
        return False
    return not table.excluded or not all(table.excluded[row] for row in range(earlier + 1, later))
