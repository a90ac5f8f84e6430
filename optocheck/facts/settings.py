"""The choices that a rule set makes about the statistics. Defaults are the method's own."""

from typing import Annotated, Literal

from optocheck.about import About
from optocheck.reading.fields import PROBABILITY, Number, Text, choice, kelvins, measured, number
from optocheck.reading.sections import Section
from optocheck.units import FRACTION, Quantity, standard

Probability = Annotated[float, PROBABILITY]
Factor = Annotated[float, number(lambda factor: factor >= 1, "1 or more")]
Count = Annotated[float, number(lambda count: count >= 0, "0 or more")]

CHOICES = frozenset({"safe_from", "outliers", "emission_from"})
"""The settings whose value is a word."""
RESERVED = frozenset({
    "confidence", "alpha", "pool_below", "minimum_at", "safety_factor", "safe_from", "outliers", "reliability",
    "allsop_step", "allsop_shots", "ait_reduction",
})  # fmt: skip
"""No parameter may have these names. A later setting must not join them: a stored set may be using its name."""


class Settings(Section):
    confidence: Annotated[Probability, About("The two-sided level of every interval.")] = 0.95
    alpha: Annotated[Probability, About("The significance level of every test.")] = 0.05
    pool_below: Annotated[
        Count,
        About("The smallest expected count in an end group of χ²; 0 turns pooling off."),
    ] = 5.0
    minimum_at: Annotated[Probability, About("The probability that defines the minimum igniting value.")] = 0.5
    safety_factor: Annotated[Factor, About("K, which divides the minimum.")] = 2.0
    safe_from: Annotated[
        Literal["estimate", "lower_limit"], choice("estimate", "lower_limit"), About("Which figure K divides.")
    ] = "estimate"
    outliers: Annotated[
        Literal["report", "exclude"],
        choice("report", "exclude"),
        About("Whether the runs that Dixon's screen flags are only reported, or left out of the fit."),
    ] = "report"
    reliability: Annotated[Probability, About("R of the reliability method.")] = 0.999
    allsop_step: Annotated[Quantity, measured(FRACTION, most=0.99), About("The step of the predicted step-down.")] = (
        standard(0.05, FRACTION)
    )
    allsop_shots: Annotated[
        float,
        number(lambda shots: shots >= 1 and shots.is_integer(), "a whole number, 1 or more"),
        About("The clear shots that end the predicted step-down."),
    ] = 100.0
    ait_reduction: Annotated[
        Quantity,
        measured(FRACTION, zero=True, most=0.99),
        About("The share taken off the auto-ignition temperature in °C."),
    ] = standard(0.015, FRACTION)

    # A set that leaves one of the following out goes without what it brings.
    safe_probability: Annotated[
        Probability | None, About("The safe value lies no higher than where the curve gives this probability.")
    ] = None
    safe_probability_upper: Annotated[
        Probability | None, About("Nor higher than where the curve's upper limit gives this one.")
    ] = None
    lowest_ignition_factor: Annotated[
        Factor | None, About("Nor higher than the lowest ignition, excluded rows included, over this factor.")
    ] = None
    strict_alpha: Annotated[
        Probability | None, About("The significance level of tests that a sound laboratory must almost never fail.")
    ] = None
    full_level_shots: Annotated[Count | None, About("A level with so many shots is full.")] = None
    range_finding_shots: Annotated[Count | None, About("A level with at most so many shots is range-finding.")] = None
    steep_from: Annotated[Number | None, About("The probit at which the steep part of the curve begins.")] = None
    steep_to: Annotated[Number | None, About("The probit at which it ends.")] = None
    emission_from: Annotated[
        Literal["beam", "all_entries"],
        choice("beam", "all_entries"),
        About("Whether `emission` follows from the device's beam alone, or is that of its worst state."),
    ] = "beam"
    steady_above: Annotated[
        Annotated[Quantity, measured("frequency")] | None,
        About("A faster train counts as continuous light of its mean power."),
    ] = None
    add_uncertainty_above: Annotated[
        Annotated[Quantity, measured(FRACTION, zero=True)] | None,
        About("A larger uncertainty of the device is added to the emissions of its states."),
    ] = None
    same_entry_within: Annotated[
        Annotated[Quantity, measured(FRACTION, zero=True)] | None,
        About("A state's figure that is so near the usual one only repeats it, when states are joined."),
    ] = None
    step_rounding: Annotated[
        Annotated[Quantity, measured(None)] | None, About("Steps that are multiples of this may have been rounded.")
    ] = None
    clear_step_shots: Annotated[
        Count | None, About("A clear step of so many shots ends a step-down; clear steps after it only confirm it.")
    ] = None
    flask_steadiness: Annotated[
        Annotated[Quantity, kelvins()] | None,
        About("Trials of one set point that lie within this of each other count at their coolest ignition."),
    ] = None
    substance_names: Annotated[
        dict[str, list[Text]] | None, About("Each substance that the set knows, with its other names.")
    ] = None
    name_endings: Annotated[
        list[Text] | None, About("Endings that leave a substance's name what it is, as in Propangas.")
    ] = None
    words_beside_names: Annotated[
        list[Text] | None, About("Words and phrases that leave a substance what it is, as in hydrogen/air.")
    ] = None
