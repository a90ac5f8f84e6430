"""Rows that were pasted are found, and rows that only chance made alike are not."""

import numpy as np
import pytest
from scipy.stats import binom
from support import LEVELS, SHOTS, campaign, finding, unmet, write

import optocheck
from optocheck.stats.copies import Trial, repeated_counts, repeated_stretch

POWERS = [power for power, _, _ in LEVELS]
CHANCES = [ignitions / shots for _, shots, ignitions in LEVELS]


def checked(header, rows):
    write("shots.csv", header + "\n" + "".join(",".join(map(str, row)) + "\n" for row in rows))
    return optocheck.check(campaign(ignition=SHOTS))


def fired_in_turns(random, rounds):
    return [(x, int(random.random() < p)) for _ in range(rounds) for x, p in zip(POWERS, CHANCES, strict=True)]


def test_a_few_counts_that_are_pasted_to_full_levels_fail():
    once = list(zip(POWERS, [9] * 5, [2, 3, 4, 6, 7], strict=True))
    result = checked("power [mW],shots,ignitions", once * 7)
    assert result.facts.pasted.p_value == pytest.approx(np.prod([binom.pmf(m, n, m / n) ** 6 for _, n, m in once]))
    assert result.verdict == "does_not_conform"
    assert finding(result, "no-rows-pasted").message.startswith("From shots.csv:7 on, 30 rows repeat earlier ones")


@pytest.mark.parametrize(("second_day", "warns"), [("2026-03-02", True), ("2026-03-03", False)])
def test_counts_that_stand_twice_warn_unless_their_day_differs(second_day, warns):
    once = list(zip(POWERS, [31] * 5, [7, 11, 16, 20, 24], strict=True))
    rows = [(*row, day) for day in ("2026-03-02", second_day) for row in once]
    assert ("rows-not-alike" in unmet(checked("power [mW],shots,ignitions,date", rows))) is warns


def test_a_log_that_is_topped_up_with_its_own_start_fails_whatever_its_numbers():
    fired = fired_in_turns(np.random.default_rng(1), 35)
    rows = [(number, *shot) for number, shot in enumerate(fired + fired[:135], 1)]
    result = checked("shot,power [mW],ignited", rows)
    assert (result.facts.pasted.location, result.facts.pasted.rows) == ("shots.csv:177", 135)
    assert finding(result, "no-rows-pasted").outcome == "fail"


def test_counts_that_were_written_out_as_sorted_shots_are_not_taken_for_pasted():
    day = [(x, int(shot < m)) for x, n, m in LEVELS for shot in range(n)]
    other_day = [(x, int(shot <= m)) for x, n, m in LEVELS for shot in range(n)]
    assert checked("power [mW],ignited", day + other_day).facts.pasted.p_value > 0.001


@pytest.mark.parametrize(("search", "shots", "rounds"), [(repeated_counts, 9, 7), (repeated_stretch, 1, 62)])
def test_sound_rows_raise_no_more_alarms_than_their_chance_says(search, shots, rounds):
    random, chances = np.random.default_rng(2), []
    for _ in range(200):
        counts = random.binomial(shots, CHANCES, (rounds, 5))
        frequencies = counts.mean(axis=0) / shots
        rows = [Trial(level, level, frequencies[level], shots, m) for row in counts for level, m in enumerate(row)]
        chances.append(search(rows)[0])
    assert np.mean(np.array(chances) < 0.05) <= 0.05


def logged(results):
    """Rounds through the sound campaign's levels; each row of `results` is one."""
    lines = (f"{x},{int(result)}\n" for row in results for (x, _, _), result in zip(LEVELS, row, strict=True))
    write("shots.csv", "power [mW],ignited\n" + "".join(lines))
    return optocheck.check(campaign(ignition=SHOTS))


CHANCES = np.array([m / n for _, n, m in LEVELS])


def test_ramps_that_are_entered_at_every_level_fail():
    thresholds = np.random.default_rng(5).random((62, 1))
    assert "levels-independent" in unmet(logged(thresholds < CHANCES), "fail")


def test_the_overlap_of_levels_is_statsmodels_stratified_test():
    from statsmodels.stats.contingency_tables import StratifiedTable

    random = np.random.default_rng(5)
    results = np.where(random.random((62, 5)) < 0.5, random.random((62, 1)), random.random((62, 5))) < CHANCES
    tables = [np.histogram2d(results[:, at] * 1, results[:, at + 1] * 1, bins=2)[0] for at in range(4)]
    two_sided = StratifiedTable(tables).test_null_odds(correction=True).pvalue
    assert logged(results).facts.overlap_p == pytest.approx(two_sided / 2)


def test_levels_that_are_sorted_by_result_have_no_rounds():
    assert logged(np.linspace(0, 1, 62)[:, None] < CHANCES).facts.overlap_p is None
