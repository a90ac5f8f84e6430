"""A device that is judged by its emission: its margin, its states and their derivations."""

import math

from shown import DOWN, UP, digits, report
from shown_campaigns import SOUND
from support import EXAMPLES, write

MAX_POWER, MAX_IRRADIANCE = 35, 5  # of osca@1995.1, in mW and mW/mm²
STATES = ["State", "Faults", "Light", "Beam", "Emits", "Limit", "Margin"]
DERIVED = ["State", "Figure", "Value", "From"]
PEAK = "irradiance at the beam's peak"
BY_RULE = "for its light and beam as they are stated, by power-or-irradiance"


def within():
    return [EXAMPLES / "device-only"]


def over():
    states = [
        {"name": "normal", "faults": 0, "power": "100 mW", "beam_diameter": "6 mm", "beam_profile": "flat"},
        {"name": "lens lost", "faults": 1, "power": "53 mW", "beam_diameter": "1 mm"},
        {
            "name": "pulsing",
            "faults": 2,
            "mode": "pulse_train",
            "energy": "0.06 mJ",
            "pulse_duration": "2 ms",
            "repetition_rate": "10 Hz",
            "beam_diameter": "2 mm",
            "beam_profile": "flat",
        },
    ]
    device = {"name": "Scanner", "mode": "continuous", "wavelength": "850 nm", "uncertainty": "3 %", "states": states}
    return [write("campaign.yaml", {"format": 1, "id": "SIM-2", "rules": "osca@1995.1", "device": device})]


def area(diameter):
    return math.pi * diameter**2 / 4


def against_the_limit(power, diameter, peak_over_mean):
    """The limit, rounded down, and the margin, rounded against the device."""
    limit = max(MAX_POWER, MAX_IRRADIANCE * area(diameter) / peak_over_mean)
    share = 100 * abs(power / limit - 1)
    margin = f"{digits(share, 3, DOWN)} % below" if power < limit else f"{digits(share, 3, UP)} % over"
    return f"{digits(limit, 4, DOWN)} mW", margin


def gaussian_peak(power, diameter):
    origin = f"2 × power / beam area = 2 × {power} mW / {digits(area(diameter))} mm²"
    return PEAK, f"{digits(2 * power / area(diameter), 6)} mW/mm²", origin


def test_the_tiles_give_the_tightest_state(cli):
    for build, state, power, diameter in ((within, "driver shorted", 95, 8), (over, "lens lost", 53, 1)):
        limit, margin = against_the_limit(power, diameter, 2)
        report(cli, build).summary.says(
            f"Margin to the limit {margin} (in the worst of 3 states: {state})",
            f"Device {power} mW (its power)",
            f"Limit {limit} ({BY_RULE})",
        )


def test_the_banner_follows_the_margin(cli):
    report(cli, within).summary.has_banner("Conforms", "Judged by osca@1995.1.")
    report(cli, over).summary.has_banner("Does not conform", "Judged by osca@1995.1.")


def test_each_state_has_its_limit_and_margin(cli):
    report(cli, within).summary.has_table(
        STATES,
        [
            ["normal", 0, "continuous", "8 mm (gaussian)", "60 mW", *against_the_limit(60, 8, 2)],
            ["driver shorted", 1, "continuous", "8 mm (gaussian)", "95 mW", *against_the_limit(95, 8, 2)],
            ["lens lost", 1, "continuous", "200 µm (gaussian)", "25 mW", *against_the_limit(25, 0.2, 2)],
        ],
    )
    report(cli, over).summary.has_table(
        STATES,
        [
            ["normal", 0, "continuous", "6 mm (flat)", "100 mW", *against_the_limit(100, 6, 1)],
            ["lens lost", 1, "continuous", "1 mm (taken as gaussian)", "53 mW", *against_the_limit(53, 1, 2)],
            ["pulsing", 2, "train (2 ms, 10 Hz)", "2 mm (flat)", "30 mW (peak power)", *against_the_limit(30, 2, 1)],
        ],
    )


def sticking():
    stuck = {"name": "stuck on", "faults": 1, "mode": "continuous", "power": "10 mW"}
    train = {"mode": "pulse_train", "pulse_duration": "2 ms", "repetition_rate": "10 Hz", "peak_power": "10 mW"}
    return [
        write("campaign.yaml", {"format": 1, "id": "SIM-3", "rules": "osca", "device": train | {"states": [stuck]}})
    ]


def test_a_state_that_stays_on_is_shown_without_the_pulses_of_its_device(cli):
    report(cli, sticking).summary.never_says("continuous (2 ms")
    report(cli, sticking).summary.says("train (2 ms, 10 Hz)")


def test_a_state_under_an_ignition_test_has_its_emission(cli):
    SOUND.report(cli).full.has_table(STATES[:5], [["Link", 0, "continuous", "not stated", "30 mW (power)"]])


def test_an_assumed_profile_is_said_beside_the_tiles(cli):
    assumed = "No beam_profile is stated, so the beam is taken as Gaussian, with a peak of twice its mean."
    report(cli, over).summary.says(assumed)
    report(cli, within).summary.never_says(assumed)


def test_a_continuous_beams_peak_is_derived_from_its_power(cli):
    expected = []
    for name, power, diameter in (("normal", 60, 8), ("driver shorted", 95, 8), ("lens lost", 25, 0.2)):
        expected += [[name, "power", f"{power} mW", "as stated"], [name, *gaussian_peak(power, diameter)]]
    report(cli, within).full.has_table(DERIVED, expected)


def test_a_flat_beam_and_a_train_are_derived(cli):
    shown = report(cli, over).full
    flat = f"power / beam area = 100 mW / {digits(area(6))} mm²"
    shown.says("normal", PEAK, f"{digits(100 / area(6), 6)} mW/mm²", flat)
    shown.says("lens lost", *gaussian_peak(53, 1))
    shown.says("pulsing", "power", "0.6 mW", "energy × repetition rate = 0.06 mJ × 10 Hz")
    shown.says("pulsing", "peak power", "30 mW", "energy / pulse duration = 0.06 mJ / 2 ms")


def test_the_chart_says_whether_a_state_is_beyond_its_limit(cli):
    beyond = "State not shown to be within it"
    report(cli, over).pictures.says(beyond)
    report(cli, within).pictures.says("State within its limit")
    report(cli, within).pictures.never_says(beyond)
