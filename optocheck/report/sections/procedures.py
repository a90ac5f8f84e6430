"""What the report shows of each procedure: its headline figures, and its sections."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from optocheck.campaign.procedures import for_every_procedure
from optocheck.errors import plural
from optocheck.facts.analysis import Analysis
from optocheck.figures import show
from optocheck.report.document import Block, Figures, Label, Pairs, Paragraph, Prose, Section, Tile, table
from optocheck.report.phrasing import Rounding, percent, show_or_dash, stated
from optocheck.report.pictures import picture_of
from optocheck.report.sections.curve import curve_section
from optocheck.report.sections.shots import controls_paragraph
from optocheck.report.sections.summary import curve_tiles


def step_down_tiles(analysis: Analysis) -> Iterator[Tile]:
    """The step-down's minimum, as a headline figure."""
    if step_down := analysis.facts.step_down:
        note = f"after {plural(len(step_down.steps), 'step')}; this is not a safe value"
        yield Tile("Step-down minimum", show(step_down.minimum) if step_down.minimum else "none", note)


def autoignition_tiles(analysis: Analysis) -> Iterator[Tile]:
    """The auto-ignition temperature as a headline figure, or why there is none."""
    test, label = analysis.facts.autoignition, "Auto-ignition temperature"
    if not test or not test.trials:
        return
    if test.vertex is None:
        yield Tile(label, "none", test.problem or "")
        return
    rounding = Rounding(test.vertex, test.lower, test.upper)
    limits = f"{percent(analysis.settings.confidence)} limits {rounding.limits(test.student_lower, test.student_upper)}"
    yield Tile(
        label, show(test.reported), f"vertex {rounding.value(test.vertex)}; {limits}, without the thermometer's error"
    )


def step_down_section(analysis: Analysis) -> Iterator[Section]:
    """The plot and the table of the steps."""
    if step_down := analysis.facts.step_down:
        caption = "Each step, with its ignitions and shots. The minimum is the mean of the last two."
        rows = (
            [str(s.number), s.label, show_or_dash(s.drop, 3), str(s.shots), str(s.ignitions)] for s in step_down.steps
        )
        columns = [Prose("Step"), *map(Figures, ("Stimulus", "Below the one before", "Shots", "Ignitions"))]
        listing = table(columns, rows, len(step_down.steps))
        further = [f"{plural(step.shots, 'shot')} at {step.label}" for step in step_down.further_steps]
        after = [Paragraph(f"Fired after the last step, with no ignition: {show(further)}.")] if further else []
        if checks := [f"{one.ignitions} of {one.shots} at {show(one.stimulus, 6)}" for one in step_down.checks_above]:
            after.append(Paragraph(f"Ignited in later checks above the first step: {show(checks)}."))
        after += [controls_paragraph(step_down.controls)] if step_down.controls else []
        yield Section("Step-down", [picture_of("staircase", step_down, caption, 3.0), listing, *after])


def autoignition_section(analysis: Analysis) -> Iterator[Section]:
    """The parabola with its figures, and the doses tried at each temperature."""
    test, settings = analysis.facts.autoignition, analysis.settings
    if not test or not test.trials:
        return
    rows = [("Parabola", f"none: {test.problem}")]
    if test.vertex is not None:
        rounding, level = Rounding(test.vertex, test.lower, test.upper), percent(settings.confidence)
        vertex = f"{rounding.value(test.vertex)} at {show(test.volume)}"
        student = rounding.limits(test.student_lower, test.student_upper)
        rows = [
            ("Vertex", f"{vertex}; standard uncertainty {show(test.vertex_u, 2)}"),
            (f"{level} limits", f"{student}, by Student's t (degrees of freedom: {test.dof})"),
            ("With the normal quantile", f"{rounding.limits(test.lower, test.upper)}; too narrow for so few points"),
            ("Ordinary quadratic", f"vertex {rounding.value(test.vertex_ordinary)}"),
            ("Reported", f"{show(test.reported)}: the vertex less {show(settings.ait_reduction)}, rounded up"),
        ]
    rows += [
        ("Heating rate", stated(test.heating_rate)),
        ("Flask", stated(test.flask_volume)),
        ("Waiting time", stated(test.waiting_time)),
    ]
    by_temperature = [
        (temperature, list(trials)) for temperature, trials in groupby(test.trials, lambda trial: trial.temperature)
    ]
    doses = (
        [
            show(temperature, 6),
            ", ".join(f"{trial.volume:g}" for trial in trials[:200] if trial.ignitions) or "none",
            ", ".join(f"{trial.volume:g}" for trial in trials[:200] if trial.ignitions < trial.shots) or "none",
        ]
        for temperature, trials in reversed(by_temperature)
    )
    blocks: list[Block] = [
        picture_of("parabola", test, "The trials, and the parabola through the smallest and largest igniting doses."),
        Pairs(rows),
        table(
            [Label("Temperature"), Prose("Doses that ignited (µl)"), Prose("Doses that did not (µl)")],
            doses,
            len(by_temperature),
        ),
    ]
    yield Section("Auto-ignition temperature", blocks)


class Shown(NamedTuple):
    """What shows one procedure. Each function gives nothing for a campaign without it."""

    tiles: Callable[[Analysis], Iterator[Tile]]
    sections: Callable[[Analysis], Iterator[Section]]


SHOWN = for_every_procedure(
    {
        "ignition": Shown(curve_tiles, curve_section),
        "step_down": Shown(step_down_tiles, step_down_section),
        "autoignition": Shown(autoignition_tiles, autoignition_section),
    }
)
