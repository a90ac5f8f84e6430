import numpy as np
import pytest
from scipy import optimize, stats
from support import campaign, error_of, finding, rows

import optocheck


def parabola(ranges, **entries):
    data = [{"temperature": f"{t} °C", "volume": f"{v} µl", "ignited": 1} for t, *doses in ranges for v in doses]
    changes = {"ignition": None, "device": None, "autoignition": {"data": data, **entries}}
    return optocheck.check(campaign(rules="autoignition-parabola", **changes))


@pytest.mark.parametrize("seed", range(8))
def test_the_parabola_agrees_with_scipy(seed):
    random = np.random.default_rng(seed)
    t = 250.0 + 6 * np.arange(1, 3 + seed % 4)
    low, high = (np.round(200 + side * 25 * np.sqrt(t - 250) + random.normal(0, 3, len(t))) for side in (-1, 1))
    test = parabola(zip(t, low, high, strict=True)).facts.autoignition
    sides, doses = np.repeat([-1, 1], len(t)), np.concatenate((low, high))

    def model(temperatures, vertex, volume, a):
        return volume + sides * np.sqrt(np.abs(temperatures - vertex) / a)

    best, covariance = optimize.curve_fit(model, np.tile(t, 2), doses, [250, 200, 1 / 625], xtol=1e-14, ftol=1e-14)
    assert (test.vertex, test.volume, test.curvature) == pytest.approx(best, rel=1e-6)
    assert test.vertex_u == pytest.approx(np.sqrt(covariance[0, 0]), rel=1e-4)
    assert test.student_upper - test.vertex == pytest.approx(stats.t.ppf(0.975, len(doses) - 3) * test.vertex_u)
    a, b, c = np.polyfit(doses, np.tile(t, 2), 2)
    assert test.vertex_ordinary == pytest.approx(c - b * b / (4 * a))
    assert test.reported == np.ceil(best[0] * 0.985)


def test_the_doses_uncertainty_is_a_floor_under_the_scatter():
    exact = [(258, 50, 250), (252, 100, 200)]
    assert parabola(exact).facts.autoignition.vertex_u == pytest.approx(0, abs=1e-9)
    one, two = (parabola(exact, volume_uncertainty=f"{u} µl").facts.autoignition.vertex_u for u in (2, 4))
    assert two == pytest.approx(2 * one)
    assert one > 0.1


@pytest.mark.parametrize(
    ("ranges", "reason"),
    [
        ([(258, 100, 200), (252, 50, 250)], "does not widen"),
        ([(258, 100, 200), (252, 100, 200)], "does not widen"),
        ([(258, 100, 200), (252, 150)], "fewer than two"),
    ],
)
def test_no_parabola_is_a_null_with_a_reason(ranges, reason):
    result = parabola(ranges)
    assert result.facts.autoignition.vertex is None
    assert reason in finding(result, "parabola-estimable").message


def step_down(section):
    return optocheck.check(campaign(rules="allsop", ignition=None, device=None, step_down=section))


def test_the_step_down_minimum_is_the_mean_of_the_last_two_steps():
    assert step_down(rows([(100, 2, 1), (94, 60, 0), (94, 40, 0)])).facts.step_down.minimum == 97
    assert step_down(rows([(100, 2, 1), (94, 100, 1)])).facts.step_down.minimum is None


@pytest.mark.parametrize("aside", [{"power": "0 mW"}, {"excluded": "shutter stuck"}])
def test_a_control_or_a_dud_is_no_part_of_a_step_and_the_first_edition_refuses_it(aside):
    section = rows([(100, 2, 1), (94, 60, 0), (94, 5, 0), (94, 40, 0)])
    section["data"][2] |= aside
    assert [(step.stimulus, step.shots) for step in step_down(section).facts.step_down.steps] == [(100, 2), (94, 100)]
    assert "judge by the current edition" in error_of(optocheck.check, "campaign.yaml", "allsop@2004")


def test_a_step_down_needs_a_row_that_counts_and_the_figures_of_any_that_does_not():
    assert "every row is at zero or excluded" in error_of(step_down, rows([(0, 2, 0)]))
    section = rows([(100, 2, 1), (94, 1, 0), (94, 100, 0)])
    section["data"][1] |= {"excluded": "suspect", "ignitions": "n/a"}
    assert "lacks its result" in error_of(step_down, section)


@pytest.mark.parametrize(("misses", "then"), [(39, 1), (39, 10), (3, 1)])
def test_a_return_to_a_higher_step_is_held_against_it_by_fishers_test(misses, then):
    from scipy.stats import fisher_exact

    steps = [(100, 5, 5), (94, 9, 1), (88, 100, 0), (100, misses, 0), *[(100, 1, 1)] * then]
    check = step_down(rows(steps)).facts.step_down.rig_check
    assert (check.shots, check.ignitions) == (misses + 1, 1)
    assert check.p_value == pytest.approx(fisher_exact([[1, misses], [5, 0]], alternative="less").pvalue)


@pytest.mark.parametrize(("ignitions", "outcome"), [(4, "missing"), (57, "pass")])
def test_a_check_far_above_the_steps_is_held_against_their_curve(ignitions, outcome):
    import numpy as np
    from scipy.stats import binom, norm
    from support import finding, glm

    steps = [(141, 3, 1), (131, 2, 1), (122, 6, 1), (113, 9, 1), (105, 21, 1), (98, 47, 1), (91, 100, 0)]
    x, shots, ignited = np.array(steps).T
    fit, at = glm(np.column_stack((np.ones(7), np.log10(x))), shots, ignited), np.array([1, np.log10(275)])
    least = norm.cdf(fit.params @ at - norm.ppf(0.975) * np.sqrt(at @ fit.cov_params() @ at))
    result = step_down(rows([*steps, (275, 60, ignitions)]))
    assert result.facts.step_down.rig_check.p_value == pytest.approx(binom.cdf(ignitions, 60, least), rel=1e-2, abs=0)
    assert finding(result, "rig-check-as-before").outcome == outcome


@pytest.mark.parametrize("before_the_clear_step", [True, False])
def test_a_lively_end_of_a_step_is_held_against_its_start_by_fishers_test(before_the_clear_step):
    from scipy.stats import fisher_exact

    last_two = [(94, 10, 9), (88, 100, 0)]
    steps = [(100, 5, 1), (94, 20, 0), (94, 27, 1), *last_two[:: 1 if before_the_clear_step else -1]]
    result = step_down(rows(steps))
    later = result.facts.step_down.lively_end
    assert later.p_value == pytest.approx(2 * fisher_exact([[9, 1], [1, 46]], alternative="greater").pvalue)
    assert finding(result, "rig-no-livelier").message.startswith("At 94 mW, 1 of 47 shots ignited, and then from")
    assert " on 9 of 10 (p = " in finding(result, "rig-no-livelier").message


def test_a_lively_end_of_a_higher_step_counts_only_after_the_clear_step_began():
    lively, lower = (100, 10, 10), [(94, 9, 1), (88, 100, 0)]
    assert step_down(rows([(100, 30, 1), lively, *lower])).facts.step_down.lively_end is None
    assert finding(step_down(rows([(100, 30, 1), *lower, lively])), "rig-no-livelier").outcome == "missing"
