"""The figures behind the corrected editions, each against statsmodels, scipy or arithmetic by hand."""

import math

import numpy as np
import pytest
from scipy import optimize, stats
from support import LEVELS, METER, SOUND, campaign, glm, judged, rows


def reference(levels):
    x, n, m = np.array(levels, float).T
    return glm(np.column_stack((np.ones(len(x)), np.log10(x))), n, m)


def facts_of(levels, **changes):
    return judged(SOUND | {"ignition": rows(levels)} | changes).facts


def bounds_by_statsmodels(levels):
    fit = reference(levels)
    (b0, b1), covariance = fit.params, fit.cov_params()

    def upper(log):
        point = np.array([1, log])
        return b0 + b1 * log + stats.norm.ppf(0.975) * math.sqrt(point @ covariance @ point) - stats.norm.ppf(0.05)

    return {
        "factor": 10 ** (-b0 / b1) / 2,
        "probability": 10 ** ((stats.norm.ppf(0.001) - b0) / b1),
        "upper_limit": 10 ** optimize.brentq(upper, -20, -b0 / b1),
        "lowest_ignition": min(x for x, _, m in levels if m) / 1.5,
    }


@pytest.mark.parametrize(
    ("levels", "governing", "words"),
    [
        (LEVELS, "factor", "minimum / 2"),
        ([(110, 620, 140), (140, 620, 320), (180, 620, 480)], "probability", "where the curve gives 0.001"),
        ([(130, 62, 24), (140, 62, 32), (151, 62, 38)], "upper_limit", "where the curve's upper limit gives 0.05"),
        ([(95, 62, 1), *LEVELS], "lowest_ignition", "the lowest ignition, 95 mW, / 1.5"),
    ],
)
def test_the_safe_value_is_the_lowest_bound_and_the_report_says_which(cli, levels, governing, words):
    safe, expected = facts_of(levels).safe, bounds_by_statsmodels(levels)
    assert {bound.name: bound.value for bound in safe.bounds} == pytest.approx(expected)
    assert (safe.governed_by, safe.value) == (governing, pytest.approx(min(expected.values())))
    assert f"({words}; probability" in cli("check", campaign(ignition=rows(levels))).out


def test_an_ignition_is_carried_along_the_slopes():
    cells = [(1, 1, 62, 10), (1.5, 1, 62, 50), (2, 4, 62, 12), (3, 4, 62, 51), (1.3, 4, 62, 1)]
    data = [{"energy": f"{e} mJ", "area": f"{a} mm2", "shots": n, "ignitions": m} for e, a, n, m in cells]
    facts = judged(SOUND | {"ignition": {"data": data, "stimuli": ["energy", "area"], "at": {"area": "1 mm2"}}}).facts
    energy, area, n, m = np.array(cells, float).T
    _, b1, b2 = glm(np.column_stack((np.ones(5), np.log10(energy), np.log10(area))), n, m).params
    assert facts.safe.lowest_ignition.stimulus == pytest.approx(1.3 * 4 ** (b2 / b1))


def test_the_test_for_a_bend_counts_only_levels_with_both_outcomes():
    levels = [(60, 62, 0), (80, 62, 0), (110, 62, 12), (120, 62, 13), (135, 62, 24), (150, 62, 41), (165, 62, 57)]
    x, n, m = np.array(levels, float).T
    logs = np.log10(x / 130)
    line, bent = reference(levels), glm(np.column_stack((np.ones(7), logs, logs**2)), n, m)
    drop = line.deviance - bent.deviance
    expected = max(stats.f.sf(drop / (bent.deviance / 2), 1, 2), stats.chi2.sf(drop, 1))
    assert facts_of(levels).curve.bend_p == pytest.approx(expected, rel=1e-4)
    assert facts_of(levels[:5]).curve.bend_p is None


def test_the_design_is_tested_without_range_finding_and_foregone_tails():
    design = facts_of([(40, 90, 0), (135, 3, 3), *LEVELS, (400, 20, 20)]).design
    chi2 = reference(LEVELS).pearson_chi2
    assert (design.chi2, design.too_good_p) == pytest.approx((chi2, stats.chi2.cdf(chi2, 3)))
    assert (design.full_levels, design.full_steep) == (6, 5)


def test_repeats_are_held_against_each_other():
    pairs = {120: (8, 20), 140: (25, 40), 163: (45, 52)}
    repeats = facts_of([(x, 62, m) for x, counts in pairs.items() for m in counts]).repeats
    tables = [[[m, 62 - m] for m in counts] for counts in pairs.values()]
    terms = [
        min(stats.chi2_contingency(table, correction=False, lambda_=kind).statistic for kind in (1, 0))
        for table in tables
    ]
    assert (repeats.chi2, repeats.p_value) == pytest.approx((sum(terms), stats.chi2.sf(sum(terms), 3)))


def test_a_split_is_the_likelihood_ratio_of_a_shift():
    cells = [(x, m + more, label) for label, more in (("A", 6), ("B", -4)) for x, _, m in LEVELS]
    data = [{"power": f"{x} mW", "shots": 62, "ignitions": m, "operator": label} for x, m, label in cells]
    (column,) = judged(SOUND | {"ignition": {"data": data}}).facts.other_columns
    design = np.array([[1, math.log10(x), label == "A"] for x, _, label in cells], float)
    common, shifted = (glm(design[:, :size], [62] * 10, [m for _, m, _ in cells]) for size in (2, 3))
    assert column.split.p_value == pytest.approx(2 * stats.chi2.sf(common.deviance - shifted.deviance, 1))
    own = reference([(x, 62, m) for x, m, label in cells if label == "A"]).params
    assert column.split.subsets[0].minimum == pytest.approx(10 ** (-own[0] / own[1]))


def test_a_budget_is_judged_at_the_lowest_level_and_for_its_degrees_of_freedom():
    parts = [{"name": "gain", "standard": "1 %", "dof": 4}, {"name": "zero", "standard": "1.2 mW"}]
    meter = METER | {"uncertainty": None, "budget": {"at": "160 mW", "components": parts}}
    worst = facts_of([(20, 62, 0), *LEVELS], instruments=[meter]).instruments[0].worst
    # Both parts are 1 % at 120 mW, so Welch–Satterthwaite gives 4 × 2² degrees of freedom.
    assert (worst.at, worst.expanded) == (120, pytest.approx(stats.t.ppf(0.975, 16) * math.sqrt(2) / 100))


AREA = math.pi / 4  # of a beam of 1 mm


@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        ({"mode": "pulse", "power": "90 W", "energy": "1 mJ", "pulse_duration": "1 ms"}, {"energy": 90}),
        ({"mode": "pulse", "peak_power": "20 mW", "energy": "5 mJ", "pulse_duration": "1 ms"}, {"peak_power": 5000}),
        ({"mode": "pulse", "peak_power": "20 mW", "energy": "5 mJ"}, {"peak_power": None, "energy": None}),
        ({"mode": "pulse", "energy": "2 mJ", "repetition_rate": "50 Hz"}, {"power": 100, "mode": "pulse_train"}),
        (
            {"mode": "pulse_train", "power": "10 mW", "repetition_rate": "10 Hz", "pulse_duration": "1 ms"},
            {"power": 10, "energy": 1, "peak_power": 1000},
        ),
        (
            {"mode": "pulse_train", "peak_power": "1 W", "repetition_rate": "10 Hz", "pulse_duration": "1 ms"},
            {"power": 10, "energy": 1, "peak_power": 1000},
        ),
        ({"mode": "pulse_train", "power": "1 mW", "peak_power": "1 W", "repetition_rate": "1 kHz"}, {"power": 1000}),
        ({"mode": "continuous", "power": "10 mW", "peak_power": "30 mW"}, {"power": 30}),
        ({"mode": "continuous", "power": "10 mW", "beam_diameter": "1 mm"}, {"irradiance": 20 / AREA}),
        (
            {"mode": "continuous", "irradiance": "8 mW/mm2", "beam_diameter": "1 mm"},
            {"irradiance": 8, "power": 8 * AREA},
        ),
        ({"mode": "continuous", "power": "10 mW", "uncertainty": "5 %"}, {"power": 10}),
        ({"mode": "continuous", "power": "10 mW", "uncertainty": "20 %"}, {"power": 12}),
        ({"power": "10 mW"}, {"power": None}),
    ],
)
def test_each_emission_is_the_largest_that_the_entries_imply(entries, expected):
    (state,) = judged(SOUND | {"device": entries}).facts.states
    assert {name: getattr(state, name) for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("written", "names", "recognised"),
    [
        ("H₂", ["hydrogen"], True),
        ("13 % Hydrogen in air", ["hydrogen"], True),
        ("Wasserstoff-Luft-Gemisch", ["hydrogen"], True),
        ("WODÓR/powietrze", ["hydrogen"], True),
        ("hydrogen sulfide", ["hydrogen sulphide"], True),
        ("Schwefelwasserstoff", ["hydrogen sulphide"], True),
        ("n-pentane", ["pentane"], True),
        ("CH4 and H2", ["methane", "hydrogen"], True),
        ("Wasserstoffgemisch", ["hydrogen"], True),
        ("Wasserstoffgenerator", ["hydrogen"], False),
        ("hydrogen in argon", ["hydrogen"], False),
        ("2-methylfuran", [], False),
    ],
)
def test_substances_are_recognised_as_people_write_them(written, names, recognised):
    substance = judged(SOUND | {"atmosphere": {"substance": written}}).facts.substance
    assert (substance.names, substance.recognised) == (names, recognised)
