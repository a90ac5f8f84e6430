"""The shots: levels, series, exclusions and stability."""

import textwrap
from collections.abc import Iterator, Sequence

from optocheck.errors import plural
from optocheck.facts.analysis import Analysis
from optocheck.facts.controls import Controls
from optocheck.facts.levels import Level
from optocheck.facts.model import Facts
from optocheck.facts.refits import ExcludedRow
from optocheck.figures import show
from optocheck.report.document import Block, Cell, Figures, FixedWidth, Label, Paragraph, Prose, Section, table
from optocheck.report.phrasing import NONE, chance, decimals, percent, show_or_dash

_MOST_SEQUENCES = 40


def levels_section(analysis: Analysis) -> Iterator[Section]:
    """The counts of each level, the controls, and each series alone."""
    facts = analysis.facts
    blocks: list[Block] = []
    if facts.levels:
        spread = facts.levels[0].spread is not None
        limits = f"{percent(analysis.settings.confidence)} Wilson limits"
        columns = [Prose("Level"), *map(Figures, ("Shots", "Ignitions", "Frequency", limits, "Fitted"))]
        if spread:
            columns.append(Figures("Spread"))
        rows = (
            [
                Cell(level.label, "range-finding" if level.range_finding else ""),
                str(level.shots),
                str(level.ignitions),
                decimals(level.frequency, 3),
                f"{level.wilson_lower:.3f} to {level.wilson_upper:.3f}",
                decimals(level.fitted, 3),
                *([show_or_dash(level.spread, 2)] if spread else []),
            ]
            for level in facts.levels
        )
        blocks.append(table(columns, rows, len(facts.levels)))
    if facts.controls:
        blocks.append(controls_paragraph(facts.controls))
    if facts.series:
        own = (
            [s.name, str(sum(point.shots for point in s.points)), show_or_dash(s.slope, 3), show_or_dash(s.minimum)]
            for s in facts.series
        )
        columns = [Prose("Series"), Figures("Shots"), Figures("Own slope"), Figures("Own minimum")]
        blocks.append(table(columns, own, len(facts.series)))
    if blocks:
        yield Section("Levels", blocks)


def controls_paragraph(controls: Controls) -> Paragraph:
    """The counts of the shots with no light."""
    counts = f"{plural(controls.ignitions, 'ignition')} in {plural(controls.shots, 'shot')}"
    return Paragraph(f"Controls, without light: {counts}.")


def excluded_count(facts: Facts) -> int:
    """How many rows are excluded, with those that lack a figure."""
    of_curve = len(facts.exclusions.rows if facts.exclusions else ()) + len(facts.lacking_rows or ())
    return of_curve + len(facts.step_down.excluded if facts.step_down else ())


def exclusions_section(facts: Facts) -> Iterator[Section]:
    """The excluded rows with their reasons, and what leaving them out does to the result."""
    blocks = [*_excluded_rows_and_effect(facts), *_lacking_rows_table(facts)]
    if facts.step_down and facts.step_down.excluded:
        blocks += [_excluded_table(facts.step_down.excluded), Paragraph("These rows are no part of any step.")]
    if blocks:
        yield Section("Excluded rows", blocks)


def _lacking_rows_table(facts: Facts) -> Iterator[Block]:
    if lacking := facts.lacking_rows:
        rows = (
            [
                row.location,
                f"its {row.lacks}",
                str(row.shots),
                NONE if row.lacks == "result" else str(row.ignitions),
                row.reason,
            ]
            for row in lacking
        )
        yield table(
            [Prose("Row"), Label("Lacks"), Figures("Shots"), Figures("Ignitions"), Prose("The laboratory's reason")],
            rows,
            len(lacking),
        )


def _excluded_rows_and_effect(facts: Facts) -> Iterator[Block]:
    if not (exclusions := facts.exclusions):
        return
    effect = "Their effect cannot be computed, since there is no rising curve both with and without them."
    if exclusions.rise is not None:
        change = f"{'raises' if exclusions.rise > 0 else 'lowers'} it by {100 * abs(exclusions.rise):.2f} %"
        change = change if exclusions.rise else "does not change it"
        effect = f"With them the minimum would be {show(exclusions.minimum)}; leaving them out {change}."
    if exclusions.safe_rise:
        effect += f" The safe value would be {show(exclusions.safe)}."
    yield from (_excluded_table(exclusions.rows), Paragraph(effect))


def _excluded_table(excluded: Sequence[ExcludedRow]) -> Block:
    rows = ([row.location, show(row.stimulus, 6), str(row.shots), str(row.ignitions), row.reason] for row in excluded)
    columns = [Prose("Row"), *map(Figures, ("Stimulus", "Shots", "Ignitions")), Prose("The laboratory's reason")]
    return table(columns, rows, len(excluded))


def _in_firing_order(level: Level) -> str:
    sequence = level.sequence or ""
    marks = " ".join(textwrap.wrap(sequence.replace("0", "·").replace("1", "●"), 10))
    return marks + (f" and {level.shots - len(sequence):,} more" if level.shots > len(sequence) else "")


def stability_section(analysis: Analysis, sequences: bool = True) -> Iterator[Section]:
    """The tests of each level's firing order and, with `sequences`, the shots themselves."""
    facts = analysis.facts
    levels = [level for level in facts.levels if level.shots > 1]
    if not facts.screened or not levels:
        return
    rows = (
        [
            level.label,
            NONE if level.dixon_outliers is None else show(level.dixon_outliers),
            chance(level.longest_run_p),
            chance(level.drift_p),
        ]
        for level in levels
    )
    columns = [Prose("Level"), Figures("Runs flagged by Dixon"), Figures("Longest run, p"), Figures("Drift, p")]
    blocks: list[Block] = [table(columns, rows, len(levels))]
    used = "screened counts" if analysis.settings.outliers == "exclude" else "shots as fired"
    text = (
        f"The minimum is {show_or_dash(facts.screened.unscreened_minimum)} from every shot, "
        f"and {show_or_dash(facts.screened.minimum)} without the "
        f"flagged runs. The curve is fitted to the {used}. "
        "Dixon's screen flags runs in most campaigns of a stable rig, "
        "so a flag alone is no fault."
    )
    blocks.append(Paragraph(text))
    if sequences:
        order = ([level.label, _in_firing_order(level)] for level in levels[:_MOST_SEQUENCES])
        columns = [Label("Level"), FixedWidth("Shots in firing order (● ignition, · none)")]
        blocks.append(table(columns, order, len(levels)))
    yield Section("Stability of the rig", blocks)
