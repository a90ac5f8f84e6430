"""Days, operators and stretches of a log on which the rig did not work."""

import math

import numpy as np
import pytest
from scipy.stats import norm
from support import SHOTS, campaign, finding, write

import optocheck
from optocheck.stats.dullness import dullest_label, dullest_stretch

POWERS = np.tile([122.0, 131, 140, 151, 163], 72)
CHANCES = norm.cdf(12 * np.log10(POWERS / 130))
ROW = np.arange(360)
DAY = ROW // 30
DATES = [f"2026-03-{2 + day:02}" for day in DAY]


def fired(dead, order=ROW, **columns):
    """A simulated log of interleaved levels, in which nothing ignites in the `dead` rows."""
    ignited = ((np.random.default_rng(5).random(360) < CHANCES) & ~dead).astype(int)
    cells = {"power [mW]": POWERS, "ignited": ignited, **columns}
    rows = list(zip(*cells.values(), strict=True))
    order = order(ignited) if callable(order) else order
    write("shots.csv", "".join(",".join(map(str, row)) + "\n" for row in [cells, *(rows[at] for at in order)]))
    return optocheck.check(campaign(ignition=SHOTS))


@pytest.mark.parametrize(
    ("dead", "columns", "said"),
    [
        (DAY == 5, {"date": DATES}, "whose day is 2026-03-07"),
        (np.isin(DAY, (2, 5, 9)), {"date": DATES}, "whose day is"),
        (DAY == 5, {"series": DAY}, "whose series is 5"),
        (ROW % 6 == 2, {"operator": ["ABCDEF"[row % 6] for row in ROW]}, "whose operator is C"),
    ],
)
def test_a_label_under_which_nothing_ignites(dead, columns, said):
    result = fired(dead, **columns)
    found = finding(result, "no-dull-shots")
    assert (result.verdict, found.outcome, result.facts.dull_shots.ignitions) == ("does_not_conform", "fail", 0)
    assert said in found.message
    assert finding(fired(ROW < 0, **columns), "no-dull-shots").outcome == "pass"


def test_dead_days_in_a_log_without_dates_are_found_by_their_lines_and_can_be_excluded():
    dead = DAY == 5
    label = fired(dead).facts.dull_shots.label
    first, last = (int(word.partition(":")[2]) for word in label.split() if ":" in word)
    assert 147 <= first <= 152  # the day stands on lines 152 to 181, perhaps beside some true misses
    assert 181 <= last <= 186
    mended = fired(dead, excluded=np.where(dead, "The valve was shut.", ""))
    assert finding(mended, "no-dull-shots").outcome == "pass"


def test_a_sorted_log_is_left_to_the_rule_on_drift():
    result = fired(ROW < 0, order=lambda ignited: np.lexsort((ignited, POWERS)))
    assert [finding(result, name).outcome for name in ("no-dull-shots", "no-drift")] == ["not_applicable", "warning"]


def test_the_stretch_is_the_best_of_all_that_could_be_tried():
    frequencies, ignited = CHANCES[:60], (np.random.default_rng(1).random(60) < CHANCES[:60]) * 1.0
    ignited[20:38] = 0

    def ratio(start, end, share):
        rows = zip(frequencies[start:end], ignited[start:end], strict=True)
        return math.prod(share if result else (1 - share * h) / (1 - h) for h, result in rows)

    tried = [(start, end, share) for end in range(61) for start in range(end) for share in (0.05, 0.4)]
    best = max(tried, key=lambda one: ratio(*one))
    found = dullest_stretch(frequencies, ignited)
    assert found.rows.tolist() == list(range(*best[:2]))
    assert found.p_value == pytest.approx(2 * (ignited.sum() + 1) / ratio(*best))


def test_the_bounds_hold_on_a_steady_rig():
    random, alarms = np.random.default_rng(2), np.zeros(2)
    for _ in range(1000):
        ignited = (random.random(360) < CHANCES) * 1.0
        frequencies = np.tile(ignited.reshape(-1, 5).mean(axis=0), 72)
        found = dullest_stretch(frequencies, ignited), dullest_label(frequencies, np.ones(360), ignited, DAY)
        alarms += [one.p_value < 0.05 for one in found]
    assert alarms.max() < 50
