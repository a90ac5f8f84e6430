"""The step-down and the auto-ignition test."""

import math

import numpy as np
from scipy import optimize, stats
from shown import NONE, digits, outwards, places, report, supported
from support import campaign, rows

CLAIMS = ["The laboratory's claim", "Claimed", "Recomputed", "Outcome"]

STEPS = [(141, 3, 1), (131, 5, 2), (122, 6, 1), (113, 21, 1), (106, 100, 0)]
MINIMUM = (113 + 106) / 2


def stepped():
    return [campaign(rules="allsop", ignition=None, device=None, step_down=rows(STEPS), claims={"minimum": "113 mW"})]


def test_the_step_down_minimum_is_not_called_safe(cli):
    shown = report(cli, stepped).summary
    shown.says("Step-down minimum", f"{MINIMUM} mW", "after 5 steps; this is not a safe value")
    shown.has_table(CLAIMS, [["Minimum", "113 mW", f"{MINIMUM} mW", "Fail"]])


def test_each_step_has_its_drop_and_counts(cli):
    stimuli = np.array(STEPS)[:, 0]
    drops = [NONE, *(f"{digits(drop, 3)} %" for drop in 100 * (1 - stimuli[1:] / stimuli[:-1]))]
    expected = [[index + 1, f"{x} mW", drops[index], n, m] for index, (x, n, m) in enumerate(STEPS)]
    report(cli, stepped).full.has_table(["Step", "Stimulus", "Below the one before", "Shots", "Ignitions"], expected)


def stepped_with_rows_aside():
    section = rows([*STEPS[:-1], (106, 2, 0), (0, 7, 0), STEPS[-1], (200, 3, 2)])
    section["data"][4]["excluded"] = "shutter stuck"
    return [campaign(rules="allsop", ignition=None, device=None, step_down=section)]


def test_the_controls_and_the_excluded_rows_of_a_step_down_are_shown(cli):
    shown = report(cli, stepped_with_rows_aside)
    shown.summary.says("The laboratory excluded 1 row.")
    shown.full.says(
        "checks above the first step: 2 of 3 at 200 mW.", "Controls, without light: 0 ignitions in 7 shots."
    )
    shown.full.says("106 mW", "2", "0", "shutter stuck", "These rows are no part of any step.")


def test_the_staircase_is_labelled_with_its_counts_and_minimum(cli):
    shown = report(cli, stepped).pictures
    shown.says(*(f"{m}/{n}" for _, n, m in STEPS))
    shown.says("Ignited", "Did not ignite", f"Minimum {MINIMUM} mW")


# For each temperature in °C, the doses in µl that ignited and those that did not.
TRIALS = {
    262: ([60, 150, 290], [40, 310]),
    256: ([80, 150, 245], [60, 270]),
    252: ([125, 215], [100, 240]),
    248.5: ([], [160, 170]),
}
TEMPERATURES = np.repeat([262, 256, 252], 2)
DOSES = np.array([60, 290, 80, 245, 125, 215])


def heated():
    data = [
        {"temperature": f"{temperature} °C", "volume": f"{dose} µl", "ignited": ignited}
        for temperature, doses in TRIALS.items()
        for ignited, own in zip((1, 0), doses, strict=True)
        for dose in own
    ]
    test = {"data": data, "heating_rate": "4 K/min", "flask_volume": "200 ml", "waiting_time": "5 min"}
    changes = {"ignition": None, "device": None, "autoignition": test, "claims": {"autoignition": "255 °C"}}
    return [campaign(rules="autoignition-parabola", **changes)]


class Parabola:
    def __init__(self):
        def doses(temperatures, vertex, volume, a):
            return volume + np.tile([-1, 1], 3) * np.sqrt(np.abs(temperatures - vertex) / a)

        best, covariance = optimize.curve_fit(doses, TEMPERATURES, DOSES, [250, 170, 1e-3], xtol=1e-14, ftol=1e-14)
        self.vertex, self.volume, self.u = *best[:2], math.sqrt(covariance[0, 0])
        normal, student = (law.interval(0.95) for law in (stats.norm(), stats.t(len(DOSES) - 3)))
        normal, student = (self.vertex + self.u * np.array(ends) for ends in (normal, student))
        self.decimals = supported(self.vertex, *normal)
        self.normal, self.student = (outwards(*ends, self.decimals, "°C") for ends in (normal, student))
        self.shown, self.reported = f"{places(self.vertex, self.decimals)} °C", f"{math.ceil(self.vertex * 0.985)} °C"


def test_the_auto_ignition_tile_leads_with_the_reported_temperature(cli):
    shown, parabola = report(cli, heated).summary, Parabola()
    limits = f"95 % limits {parabola.student}, without the thermometer's error"
    shown.says("Auto-ignition temperature", parabola.reported, f"vertex {parabola.shown}; {limits}")
    shown.has_table(CLAIMS, [["Auto-ignition temperature", "255 °C", parabola.reported, "Fail"]])


def test_the_parabolas_figures(cli):
    shown, parabola = report(cli, heated), Parabola()
    a, b, c = np.polyfit(DOSES, TEMPERATURES, 2)
    shown.full.says(
        f"Vertex {parabola.shown} at {digits(parabola.volume)} µl; standard uncertainty {digits(parabola.u, 2)} K",
        f"95 % limits {parabola.student}, by Student's t (degrees of freedom: 3)",
        f"With the normal quantile {parabola.normal}; too narrow for so few points",
        f"Ordinary quadratic vertex {places(c - b * b / (4 * a), parabola.decimals)} °C",
        f"Reported {parabola.reported}: the vertex less 1.5 %, rounded up",
        "Heating rate 4 K/min Flask 200 ml Waiting time 5 min",
    )
    shown.pictures.says("Limits of the vertex (t)", f"Vertex {digits(parabola.vertex)} °C")


def test_each_temperature_has_its_doses(cli):
    expected = [[f"{t} °C", *(", ".join(map(str, own)) or "none" for own in doses)] for t, doses in TRIALS.items()]
    report(cli, heated).full.has_table(["Temperature", "Doses that ignited (µl)", "Doses that did not (µl)"], expected)
