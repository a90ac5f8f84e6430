"""Shots in another gas, or in an ignored table, bound what is safe as the campaign's own do."""

import numpy as np
import pytest
from scipy.stats import binomtest, norm
from support import DEVICE, LEVELS, SHOTS, campaign, finding, glm, table, unmet, write

import optocheck

FLAT = [(110, 62, 20), (140, 62, 29), (180, 62, 38), (230, 62, 46)]


def line_of(levels):
    x, shots, ignitions = np.array(levels).T
    return glm(np.column_stack((np.ones(len(x)), np.log10(x))), shots, ignitions).params


def beside_acetylene(levels, power):
    gases = (("hydrogen", LEVELS), ("acetylene", levels))
    lines = (f"{x},{n},{m},{gas}\n" for gas, own in gases for x, n, m in own)
    write("shots.csv", "power [mW],shots,ignitions,gas\n" + "".join(lines))
    device = DEVICE | {"gas_group": "IIC", "power": f"{power} mW"}
    return optocheck.check(campaign(ignition=SHOTS | {"where": {"gas": "hydrogen"}}, device=device))


def test_another_gas_with_a_flat_curve_bounds_the_device_by_that_curve():
    intercept, slope = line_of(FLAT)
    rare = 10 ** ((norm.ppf(0.001) - intercept) / slope)
    result = beside_acetylene(FLAT, 45)
    assert result.facts.other_tests[0].safe == pytest.approx(rare)
    assert "other-tests-harmless" in unmet(result, "fail")
    assert (
        f"By those, no more than {int(rare * 100) / 100:.2f} mW is safe."
        in optocheck.render(result, "markdown").decode()
    )
    assert beside_acetylene(FLAT, int(rare)).verdict == "conforms"


def test_so_does_an_ignored_table():
    table(FLAT, "pilot.csv")
    result = optocheck.check(campaign(device=DEVICE | {"power": "45 mW"}, ignore={"pilot.csv": "Another target."}))
    assert unmet(result, "fail") == {"ignored-shots-harmless"}


def test_one_level_below_half_is_carried_along_the_campaigns_slope():
    least = binomtest(24, 62).proportion_ci(method="wilson").low
    expected = 70 * 10 ** (-norm.ppf(least) / line_of(LEVELS)[1]) / 2
    assert beside_acetylene([(70, 62, 24)], 45).facts.other_tests[0].safe == pytest.approx(expected)


def test_the_other_gas_is_carried_to_the_area_that_the_curve_is_read_at():
    own = [(x * scale, area, n, m) for area, scale in ((1, 1), (4, 2)) for x, n, m in LEVELS]
    lines = "".join(f"{x},{area},{n},{m},hydrogen\n" for x, area, n, m in own) + "120,4,1,1,acetylene\n"
    write("shots.csv", "power [mW],area [mm2],shots,ignitions,gas\n" + lines)
    section = SHOTS | {"where": {"gas": "hydrogen"}, "stimuli": ["power", "area"], "at": {"area": "1 mm2"}}
    assert optocheck.check(campaign(ignition=section)).facts.other_tests[0].safe == pytest.approx(120 / 2 / 1.5)


def test_excluded_misses_are_held_against_the_curve_of_the_others():
    lines = "".join(f"{x},{n},{m},\n" for x, n, m in LEVELS) + "200,6,2,rig check\n"
    write("shots.csv", "power [mW],shots,ignitions,excluded\n" + lines)
    (misses,) = optocheck.check(campaign(ignition=SHOTS)).facts.excluded_misses
    chance = norm.cdf(line_of(LEVELS) @ [1, np.log10(200)])
    assert misses.p_value == pytest.approx(binomtest(2, 6, chance, alternative="less").pvalue, rel=1e-4)


def test_a_column_that_selects_rows_is_held_against_the_campaign():
    write(
        "shots.csv", "power [mW],shots,ignitions,pressure [kPa]\n" + "".join(f"{x},{n},{m},50\n" for x, n, m in LEVELS)
    )
    result = optocheck.check(campaign(ignition={"data": "shots.csv", "where": {"pressure": "50"}}))
    found = finding(result, "declared-column-weighed")
    assert (found.outcome, found.subject) == ("warning", "pressure [kPa]")
    assert found.message == "The selected rows hold 50. No entry of the campaign bears that out."


def test_a_level_with_few_shots_bounds_the_minimum_too():
    least = binomtest(10, 10).proportion_ci(method="wilson").low
    expected = 70 * 10 ** (-norm.ppf(least) / line_of(LEVELS)[1]) / 2
    result = beside_acetylene([(70, 10, 10), (80, 10, 10)], 45)
    assert (result.facts.other_tests[0].safe, result.verdict) == (pytest.approx(expected), "does_not_conform")


def test_shots_that_each_have_their_own_reading_are_added_up():
    least = binomtest(55, 55).proportion_ci(method="wilson").low
    expected = 100.54 * 10 ** (-norm.ppf(least) / line_of(LEVELS)[1]) / 2
    result = beside_acetylene([(100 + shot / 100, 1, 1) for shot in range(55)], 45)
    assert (result.facts.other_tests[0].safe, result.verdict) == (pytest.approx(expected), "does_not_conform")


def test_a_dull_mixture_that_ignites_once_does_not_cancel_a_lively_one():
    lively = [(x, 10, 10) for x, _, _ in LEVELS]
    dull = [(x, 12, int(x == LEVELS[-1][0])) for x, _, _ in LEVELS]
    mixtures = ((13, LEVELS), (21, lively), (6, dull))
    lines = (f"{x},{n},{m},{share}\n" for share, own in mixtures for x, n, m in own)
    write("shots.csv", "power [mW],shots,ignitions,concentration [%]\n" + "".join(lines))
    result = optocheck.check(campaign(ignition=SHOTS | {"where": {"concentration": "13"}}))
    intercept, slope = line_of([*LEVELS, *lively])
    assert result.facts.exclusions.without_duds.minimum == pytest.approx(10 ** (-intercept / slope))
    assert "excluded-ignitions-harmless" in unmet(result, "fail")


@pytest.mark.parametrize(("lowest", "verdict"), [((90, 62, 62), "incomplete"), ((70, 10, 0), "conforms")])
def test_a_livelier_gas_that_always_ignited_clears_no_device(lowest, verdict):
    assert beside_acetylene([lowest, (110, 62, 62), (120, 62, 62)], 20).verdict == verdict


@pytest.mark.parametrize(
    ("cells", "outcome"),
    [("0,,", "pass"), ("0,shutter stuck,", "pass"), (",no record,", "missing"), ("0,ignited late,", "missing")],
)
def test_a_shot_in_another_gas_may_not_hide_its_ignition(cells, outcome):
    lines = "".join(f"hydrogen,{x},{n},{m},,\n" for x, n, m in LEVELS)
    write("shots.csv", f"gas,power [mW],shots,ignitions,excluded,notes\n{lines}acetylene,40,1,{cells}\n")
    section, device = SHOTS | {"where": {"gas": "hydrogen"}}, DEVICE | {"gas_group": "IIC"}
    found = finding(optocheck.check(campaign(ignition=section, device=device)), "other-results-known")
    assert (found.outcome, "shots.csv:7" in found.message) == (outcome, outcome == "missing")


def test_a_faulty_meter_as_the_reason_for_the_scatter_warns():
    table()
    section = SHOTS | {"heterogeneity_reason": "The power meter was faulty."}
    assert unmet(optocheck.check(campaign(ignition=section))) == {"remarked-meter-sound"}
