"""The figures that free text names, as people write them."""

import pint
import pytest
from support import DEVICE, SHOTS, campaign, table, unmet, write

import optocheck
from optocheck.facts.text_figures import figures_in


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("ignited at 40, 80 and 120 mW", [40, 80, 120]),
        ("Zündung bei 40,5; 80 und 120 mW", [40.5, 80, 120]),
        ("at 40,80,120 mW", [40, 80, 120]),
        ("output 60/20 mW", [20, 60]),
        ("output 60 or 20 mW", [20, 60]),
        ("from 40 to 120 mW", [40, 120]),
        ("at 40 - 120 mW", [40, 120]),
        ("rate adjustable 10-1000 Hz", [10, 1000]),
        ("266/532/850 nm", [0.266, 0.532, 0.85]),
        ("run 2, 40, 80 and 120 mW", [40, 80, 120]),
        ("40 ± 2 mW", [40]),
        ("(40 +/- 2) mW", [40]),
        ("40 milliwatts, 2 Watt and 50 microns", [40, 50, 2000]),
        ("room at -21 °C", [-21]),
        ("180 degrees Celsius", [180]),
        ("400um_fibre", [400]),
        ("H2_1550nm_400um", [1.55, 400]),
        ("fibre_62_5um", [62.5]),
        ("run1_5_mW", [5]),
        ("Ø400µm, λ1550 nm", [1.55, 400]),
        ("a 400-µm fibre", [400]),
        # The other numbers here are no figures.
        ("rig_2_west, 3-way tap, 120 mW", [120]),
        ("Link 7, 45 mW", [45]),
        ("shot 12 - 120 mW", [120]),
        ("shots 1-20, 120 mW", [120]),
        ("14/62, 120 mW", [120]),
        ("at 10:15, 120 mW", [120]),
        ("from 2026-03-02, 120 mW", [120]),
        ("PM-1, 3 W", [3000]),
        ("62.5/125 µm", [62.5]),
        ("with 2 meters, on a 2 second look", []),
    ],
)
def test_each_figure_is_found_and_no_other_number(text, values):
    assert sorted(figures_in(text)) == pytest.approx(values)


@pytest.mark.parametrize(
    ("text", "unit", "ours"),
    [("300 Torr", "torr", "kPa"), ("300 mmHg", "mmHg", "kPa"), ("7 psia", "psi", "kPa"), ("-60 °F", "degF", "degC")],
)
def test_a_unit_that_no_entry_takes_is_converted_as_by_pint(text, unit, ours):
    expected = pint.Quantity(float(text.split()[0]), unit).to(ours).magnitude
    assert figures_in(text) == pytest.approx([expected], rel=1e-6)


@pytest.mark.parametrize(
    "text",
    [
        "ignitions from {} to 130 mW",
        "ignited at {}, 125 and 130 mW",
        "ignited between {} and 130 mW",
        "ignited at {} milliwatts",
        "ignited at {} ± 2 mW",
        "lowest ignition (mW): {}",
        "chamber went off at {} mW",
    ],
)
@pytest.mark.parametrize(("level", "verdict"), [(40, "incomplete"), (120, "conforms")])
def test_a_reported_ignition_counts_however_its_level_is_written(text, level, verdict):
    write("shots.csv", f"# Pilot run: {text.format(level)}\n{table().read_text()}")
    assert optocheck.check(campaign(ignition=SHOTS)).verdict == verdict


def test_the_first_figure_of_a_range_in_a_name_is_held_against_the_device():
    assert unmet(optocheck.check(campaign(device=DEVICE | {"name": "Link, tunable 700-1064 nm"}))) == {"remark-figures"}
