"""Shots that ignite more easily along the log, along each series, or along a column."""

import numpy as np
import pytest
import statsmodels.api as sm
from scipy.stats import norm, rankdata
from support import SHOTS, campaign, finding, unmet, write

import optocheck

POWERS = np.tile([122.0, 131, 140, 151, 163], 62)
ORDER = np.arange(310)
PLACE = ORDER % 31


def fired(shift, columns=None, **entries):
    """A simulated log of interleaved levels, whose probits are moved by `shift`."""
    ignited = (np.random.default_rng(5).random(310) < norm.cdf(12 * np.log10(POWERS / 140) + shift)).astype(int)
    cells = {"power [mW]": POWERS, "ignited": ignited, **(columns or {})}
    rows = [cells, *zip(*cells.values(), strict=True)]
    write("shots.csv", "".join(",".join(map(str, row)) + "\n" for row in rows))
    return optocheck.check(campaign(ignition=SHOTS, **entries)), ignited


def score_test(ignited, along):
    model = sm.GLM(ignited, sm.add_constant(np.log10(POWERS)), sm.families.Binomial(sm.families.links.Probit()))
    return model.fit(tol=1e-12).score_test(exog_extra=rankdata(along)[:, None], observed=False)[1].item()


@pytest.mark.parametrize(("drift", "outcome"), [(0, "pass"), (1.4, "warning")])
def test_a_drift_through_the_whole_log(drift, outcome):
    result, ignited = fired(drift * (0.5 - ORDER / 310))
    assert result.facts.order_trend_p == pytest.approx(score_test(ignited, ORDER), rel=1e-5)
    assert finding(result, "no-overall-drift").outcome == outcome


def test_wear_that_starts_again_with_each_series():
    result, ignited = fired(1.6 * (0.5 - PLACE / 31), {"series": [f"target {n}" for n in ORDER // 31]})
    assert result.facts.series_trend_p == pytest.approx(score_test(ignited, PLACE), rel=1e-5)
    assert "at one end of each series" in finding(result, "no-overall-drift").message


@pytest.mark.parametrize(("effect", "warns"), [(0, False), (1.2, True)])
def test_a_condition_that_stays_near_its_entry_but_drives_the_result(effect, warns):
    offsets = np.random.default_rng(6).uniform(-1, 1, 310).round(2)
    columns = {"concentration [%]": (13 + offsets).round(2)}
    result, ignited = fired(effect * offsets, columns, ignore={"concentration": "Measured for each fill."})
    assert result.facts.other_columns[0].trend_p == pytest.approx(score_test(ignited, offsets), rel=1e-5)
    assert ("no-trend-in-column" in unmet(result)) is warns
