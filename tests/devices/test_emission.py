"""A device with no shots. The expected figures are worked here from OSCA's two limits."""

import json
import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import DEVICE, EXAMPLES, SOUND, campaign, error_of, finding, judged, rule, rule_set, unmet, write

import optocheck

LIGHT = {"name": "Link", "mode": "continuous", "wavelength": "850 nm"}
SLOW = {"mode": "pulse_train", "pulse_duration": "1 ms", "repetition_rate": "10 Hz"}
FAST = {"mode": "pulse_train", "repetition_rate": "1 kHz"}


def entries(**device):
    return {"format": 1, "id": "D", "rules": "osca", "device": LIGHT | device}


def check(**device):
    return judged(entries(**device), "osca")


def most_power(diameter_mm, peak_over_mean):
    return max(35, 5 * math.pi * diameter_mm**2 / 4 / peak_over_mean)


@given(
    power=st.floats(1, 2000), diameter=st.floats(0.01, 30), profile=st.sampled_from(["flat", "gaussian", None]),
    uncertainty=st.sampled_from([None, 5, 20]),
)  # fmt: skip
def test_the_verdict_and_margin_are_those_of_the_two_limits(power, diameter, profile, uncertainty):
    result = check(
        power=f"{power:.6f} mW", beam_diameter=f"{diameter:.6f} mm", beam_profile=profile,
        uncertainty=uncertainty and f"{uncertainty} %",
    )  # fmt: skip
    judged_power = round(power, 6) * (1.2 if uncertainty == 20 else 1)
    factor = most_power(round(diameter, 6), 1 if profile == "flat" else 2) / judged_power
    assert result.record.margins[0].factor == pytest.approx(factor, rel=1e-6)
    assert result.verdict == ("conforms" if factor >= 1 - 1e-9 else "does_not_conform")


@pytest.mark.parametrize(
    "device", [{"power": "96.2 mW"}, {"power": "70 mW", "uncertainty": "12 %"}, SLOW | {"peak_power": "3 W"}]
)
def test_each_way_out_of_the_remedy_passes_and_wastes_little(device):
    device = device | {"beam_diameter": "3 mm"}
    remedy = finding(check(**device), "power-or-irradiance").remedy
    power, diameter = re.search(r"power to ([\d.]+) mW, or widen its beam to ([\d.]+) mm", remedy).groups()
    amount = "power" if "power" in device else "peak_power"
    assert check(**device | {amount: f"{power} mW"}).verdict == "conforms"
    assert check(**device | {amount: f"{float(power) * 1.002} mW"}).verdict == "does_not_conform"
    assert check(**device | {"beam_diameter": f"{diameter} mm"}).verdict == "conforms"
    assert check(**device | {"beam_diameter": f"{float(diameter) / 1.002} mm"}).verdict == "does_not_conform"


@pytest.mark.parametrize(
    ("device", "state", "amount", "expected"),
    [
        ({"power": "8 mW", "irradiance": "1 mW/mm2"}, {"power": "800 mW"}, "irradiance", 100),
        ({"irradiance": "1 mW/mm2", "beam_diameter": "20 mm"}, {"beam_diameter": "2 mm"}, "irradiance", 100),
        ({"irradiance": "1 mW/mm2"}, {"power": "800 mW"}, "irradiance", None),
        (SLOW | {"power": "0.2 mW"}, {"mode": "continuous"}, "power", 20),
        (SLOW | {"power": "0.2 mW"}, {"repetition_rate": "500 Hz"}, "power", 10),
        (SLOW | {"power": "0.2 mW"}, {"power": "0.1 mW"}, "peak_power", 10),
        (SLOW | {"power": "0.2 mW", "peak_power": "1 mW"}, {"mode": "continuous"}, "power", 20),
        (FAST | {"power": "20 mW"}, {"repetition_rate": "500 Hz"}, "power", 20),
    ],
)
def test_what_a_state_leaves_out_rises_with_what_it_gives(device, state, amount, expected):
    result = check(**device, states=[{"name": "fault", "faults": 1, **state}])
    assert getattr(result.facts.states[-1], amount) == (expected and pytest.approx(expected))


@pytest.mark.parametrize(
    ("device", "state", "entry", "value"),
    [
        (FAST | {"power": "20 mW", "beam_diameter": "0.2 mm"}, {"mode": "continuous"}, "pulse_duration", "10 µs"),
        (FAST | {"power": "20 mW", "beam_diameter": "1 mm"}, {"repetition_rate": "10 kHz"}, "pulse_duration", "10 µs"),
        (FAST | {"power": "20 mW", "beam_diameter": "1 mm"}, {"pulse_duration": "0.5 ms"}, "pulse_duration", "10 µs"),
        (FAST | {"irradiance": "3 mW/mm2", "pulse_duration": "1 µs"}, {"mode": "continuous"}, "beam_diameter", "1 mm"),
        ({"irradiance": "3 mW/mm2"}, {"beam_diameter": "0.2 mm"}, "power", "200 mW"),
    ],
)
def test_leaving_out_what_a_fault_acts_on_does_not_pass_it(device, state, entry, value):
    device = device | {"states": [{"name": "fault", "faults": 1, **state}]}
    assert check(**device, **{entry: value}).verdict == "does_not_conform"
    result = check(**device)
    assert (result.verdict, result.facts.states[-1].lacking) == ("incomplete", [entry])
    assert any(f"Under device, give {entry};" in (found.remedy or "") for found in result.findings)


def test_the_devices_own_emission_is_a_state_unless_one_repeats_it():
    weak = {"name": "standby", "faults": 0, "power": "1 mW"}
    assert check(power="90 mW", beam_diameter="1 mm", states=[weak]).verdict == "does_not_conform"
    states = check(power="9 mW", states=[weak, {"name": "on", "faults": 0}]).facts.states
    assert [state.label for state in states] == ["standby", "on"]


@pytest.mark.parametrize(
    ("states", "said"),
    [
        ([{"name": "a", "faults": 0}, {"name": "A", "faults": 1}], "two states are called"),
        ([{"name": "a"}], '"faults" is required'),
        ([{"name": "a", "faults": 0.5}], "a whole number"),
        ([{"name": "a", "faults": 0, "repetition_rate": "1 Hz"}], "add mode: pulse_train"),
    ],
)
def test_a_faulty_state_is_an_error(states, said):
    assert said in error_of(optocheck.check, write("campaign.yaml", entries(states=states)))


def test_a_curve_judges_the_worst_state_and_names_it(cli):
    path = campaign(device=DEVICE | {"states": [{"name": "driver shorted", "faults": 1, "power": "90 mW"}]})
    result = optocheck.check(path)
    assert [(one.rule, one.subject) for one in result.findings if one.outcome == "fail"] == [
        ("device-within-safe-value", "driver shorted")
    ]
    assert re.search(r"Device +90 mW +\(in the state driver shorted", cli("check", path).out)


@pytest.mark.parametrize("edition", ["osca@1995", "optical-ignition@2004"])
def test_a_first_edition_cannot_pass_states_that_it_does_not_read(edition):
    device = DEVICE | {"states": [{"name": "fault", "faults": 1, "power": "9 W"}]}
    base = SOUND if "optical" in edition else entries()
    result = optocheck.check(write("campaign.yaml", base | {"rules": edition, "device": device}))
    assert (result.verdict, result.record.unjudged) == ("incomplete", ["device.states"])


def test_a_near_miss_shows_in_a_rules_own_message():
    own = rule(require="device.power <= 35 mW", message="It has {device.power} at {device.wavelength}.")
    device = entries(power="35.004 mW", wavelength="850.123 nm")
    assert finding(judged(device, rule_set(own)), "own").message == "It has 35.004 mW at 850.1 nm."


def test_a_tiny_source_warns():
    assert unmet(check(power="1 mW", beam_diameter="9 µm", uncertainty="2 %")) == {"source-not-tiny"}


def test_a_stored_set_may_extend_both_routes():
    assert optocheck.load_rules(rule_set(extends=["optical-ignition", "osca"])).id == "in-house"


def test_the_report_leads_with_the_margin_and_has_no_shots(cli):
    cli("check", EXAMPLES / "device-only", "--report=report.md", "--report=report.html")
    text, page = (open(f"report.{kind}", encoding="utf-8").read() for kind in ("md", "html"))  # noqa: PTH123, SIM115
    limit = most_power(8, 2)
    spare = math.floor(1000 * (1 - 95 / limit)) / 10
    assert re.search(r"^- .*", text, re.MULTILINE)[0] == (
        f"- Margin to the limit: **{spare} % below** (in the worst of 3 states: driver shorted)"
    )
    assert f"| driver shorted | 1 | continuous | 8 mm (gaussian) | 95 mW | {math.floor(10 * limit) / 10} mW |" in text
    assert f"| {2 * 95 / (math.pi * 16):.6g} mW/mm² | 2 × power / beam area = 2 × 95 mW / 50.27 mm² |" in text
    assert [word for word in ("Levels", "Calibration curve", "Atmosphere", "Target") if word in text] == []
    chart = page[page.index("<svg") : page.index("</svg>")]
    assert [word for word in ("Limit", "carbon disulphide", "lens lost", "Power (mW)") if word not in chart] == []


def test_the_report_says_when_it_takes_a_beam_as_gaussian(cli):
    said = "taken as Gaussian"
    assert said in cli("check", write("campaign.yaml", entries(power="9 mW", beam_diameter="1 mm"))).out
    assert (
        said
        not in cli(
            "check", write("campaign.yaml", entries(power="9 mW", beam_diameter="1 mm", beam_profile="flat"))
        ).out
    )


def test_the_charts_limit_is_the_rule_sets_own():
    from optocheck.assessment.margins import probes

    result = check(power="9 mW", irradiance="400 mW/mm2", beam_diameter="1 mm")
    (probe,) = probes(result.campaign, result.analysis, result.rule_set)
    for diameter in (0.05, 4, 20):
        assert probe.allowed_at(1000 * diameter) == pytest.approx(most_power(diameter, 2), rel=0.01)


def test_the_charts_ignitions_are_those_of_the_rules(cli):
    import yaml

    from optocheck.report.device_chart import PUBLISHED

    drawn = yaml.safe_load(PUBLISHED.read_text("utf-8"))
    table = optocheck.load_rules().layer.section("tables")["lowest_published"].value
    assert drawn["gases"] | drawn["dusts"] == {name: row["power"] for name, row in table.items() if "power" in row}
    assert drawn["irradiances"] == {name: table[name]["irradiance"] for name in drawn["irradiances"]}
    assert json.loads(cli("check", EXAMPLES / "conforming", "--format=json").out)["margins"] == []


def test_a_fault_that_gives_only_an_irradiance_is_not_judged_at_the_normal_power():
    normal = {"name": "normal", "faults": 0, "irradiance": "10 W/mm2"}
    fault = {"name": "shorted", "faults": 1, "irradiance": "100 W/mm2"}
    scaled = check(power="20 mW", states=[normal, fault])
    assert (scaled.verdict, scaled.facts.states[-1].power) == ("does_not_conform", 200)
    unknown = check(power="20 mW", states=[fault])
    assert (unknown.verdict, unknown.facts.states[-1].power) == ("incomplete", None)


WIDE = {"power": "25 mW", "beam_diameter": "8 mm", "uncertainty": "3 %"}
LENS_LOST = {"name": "lens lost", "faults": 1, "beam_diameter": "200 µm"}
BOOST = {"name": "boost", "faults": 0, "power": "110 mW"}
SHORTED = {"name": "shorted", "faults": 1, "power": "110 mW"}


@pytest.mark.parametrize(
    ("states", "worst"),
    [
        ([BOOST, LENS_LOST], "lens lost, during boost"),
        ([{"name": "focus", "faults": 0, "beam_diameter": "200 µm"}, SHORTED], "shorted, during focus"),
        ([SHORTED, LENS_LOST | {"name": "both", "faults": 2}], "both, during shorted"),
        (
            [BOOST, LENS_LOST | {"power": "25 mW"}],
            "lens lost, during boost",
        ),
        ([SHORTED | {"name": "high", "faults": 0}, LENS_LOST | {"name": "near", "faults": 0}], "near, during high"),
    ],
)
def test_a_fault_is_judged_in_each_state_with_fewer_faults(states, worst):
    result = check(**WIDE, states=states)
    state = next(state for state in result.facts.states if state.label == worst)
    assert (state.power, state.beam_diameter) == (110, 200)
    assert [one.subject for one in result.findings if one.outcome == "fail"] == [worst]


@pytest.mark.parametrize(
    "states",
    [
        [BOOST, LENS_LOST | {"power": "30 mW"}],
        [{"name": "standby", "faults": 0, "power": "1 mW"}, LENS_LOST],
        [SHORTED, LENS_LOST],
    ],
)
def test_no_state_is_added_for_an_entry_that_the_fault_gives_a_lower_power_or_another_single_fault(states):
    result = check(**WIDE, states=states)
    assert (result.verdict, len(result.facts.states)) == ("conforms", 3)


def test_single_faults_are_joined_once_the_list_has_a_state_of_two():
    result = check(**WIDE, states=[SHORTED, LENS_LOST, {"name": "two others", "faults": 2, "power": "30 mW"}])
    joined = [state for state in result.facts.states if (state.power, state.beam_diameter) == (110, 200)]
    assert [state.faults for state in joined] == [2]
    assert result.verdict == "does_not_conform"


@pytest.mark.parametrize(("fault", "power"), [({"mode": "continuous"}, 2000), ({"repetition_rate": "50 kHz"}, 1000)])
def test_a_fault_of_the_timing_that_repeats_the_normal_power_keeps_the_peak(fault, power):
    train = {"mode": "pulse_train", "pulse_duration": "10 µs", "repetition_rate": "1 kHz", "power": "20 mW"}
    states = [{"name": "fault", "faults": 1, "power": "20 mW", **fault}]
    result = optocheck.check(campaign(device={"wavelength": "1064 nm", **train, "states": states}))
    assert (result.facts.states[-1].power, result.verdict) == (pytest.approx(power), "does_not_conform")


NORMAL = {"name": "normal", "faults": 0, "power": "25 mW", "beam_diameter": "8 mm"}
FOCUS = NORMAL | {"name": "focus", "beam_diameter": "200 µm"}


@pytest.mark.parametrize("own", [{}, {"power": "25 mW"}, {"beam_diameter": "8 mm"}])
@pytest.mark.parametrize(
    "others",
    [
        [FOCUS, NORMAL | SHORTED],
        [NORMAL | BOOST, NORMAL | LENS_LOST],
        [NORMAL | BOOST, FOCUS],
        [NORMAL | SHORTED, NORMAL | LENS_LOST, NORMAL | {"name": "two others", "faults": 2, "power": "30 mW"}],
    ],
)
def test_states_are_joined_wherever_their_usual_figures_stand(own, others):
    for states in ([NORMAL, *others], [*others, NORMAL]):
        result = check(**own, states=states)
        joined = [one for one in result.facts.states if (one.power, one.beam_diameter) == (110, 200)]
        assert [one.joined for one in joined] == [True]
        assert [one.subject for one in result.findings if one.outcome == "fail"] == [joined[0].label]
        assert min(one.factor for one in result.record.margins) == pytest.approx(35 / 110)


def test_a_fault_is_not_joined_with_a_source_of_another_wavelength():
    pilot = FOCUS | {"name": "pilot", "wavelength": "650 nm", "power": "1 mW"}
    assert check(states=[NORMAL, pilot, NORMAL | SHORTED]).verdict == "conforms"


@pytest.mark.parametrize("own", [{}, WIDE])
def test_a_measured_state_takes_the_place_of_the_join_that_it_is_named_for(own):
    states = [NORMAL, FOCUS, NORMAL | SHORTED]
    failed = next(one for one in check(**own, states=states).findings if one.outcome == "fail")
    assert "list it under that very name" in failed.remedy
    measured = FOCUS | {"name": failed.subject, "faults": 1, "power": "30 mW"}
    assert check(**own, states=[*states, measured]).verdict == "conforms"
    without_its_beam = SHORTED | {"name": failed.subject}
    assert check(**own, states=[*states, without_its_beam]).verdict == "does_not_conform"


@pytest.mark.parametrize("repeated", [{}, {"repetition_rate": "1 kHz"}, FAST | {"pulse_duration": "100 µs"}])
def test_a_fault_that_repeats_the_usual_timing_still_strikes_in_a_faster_mode(repeated):
    states = [
        {"name": "high rate", "faults": 0, "repetition_rate": "8 kHz"},
        {"name": "lens lost", "faults": 1, "beam_diameter": "0.2 mm", **repeated},
    ]
    result = check(**FAST, pulse_duration="100 µs", peak_power="200 mW", beam_diameter="12 mm", states=states)
    (joined,) = [state for state in result.facts.states if state.joined]
    assert (joined.power, joined.beam_diameter, result.verdict) == (pytest.approx(160), 200, "does_not_conform")


@pytest.mark.parametrize(("beam", "joined"), [("7.7 mm", 1), ("8.3 mm", 1), ("9 mm", 0)])
def test_a_beam_that_was_measured_again_in_a_fault_is_the_usual_one(beam, joined):
    fault = {"name": "driver shorted", "faults": 1, "power": "95 mW", "beam_diameter": beam}
    result = check(power="25 mW", beam_diameter="8 mm", states=[NORMAL, FOCUS, fault])
    assert [(state.power, state.beam_diameter) for state in result.facts.states if state.joined] == [(95, 200)] * joined
