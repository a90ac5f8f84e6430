import json
import math
from pathlib import Path

import pytest
from scipy import stats
from statsmodels.stats.proportion import proportion_confint, samplesize_confint_proportion
from support import DEVICE, LEVELS, campaign, rows, rule_set

import optocheck
from optocheck.ruleset.catalogue import bundled_parts, bundled_sets

ABOUT_SHOTS = {"shots-per-level", "enough-levels", "curve-estimable", "curve-rises", "minimum-bracketed"}


def plan(cli, *arguments):
    return json.loads(cli("plan", *arguments, "--format", "json").out)


@pytest.mark.parametrize(("probability", "width"), [(0.5, 0.25), (0.1, 0.05), (0.001, 0.001)])
def test_required_shots_agree_with_statsmodels(cli, probability, width):
    result = plan(cli, "--probability", probability, "--width", width)
    assert result["required_shots"] == math.ceil(samplesize_confint_proportion(probability, width / 2))
    enough, too_few = (
        proportion_confint(probability * n, n, method="wilson")
        for n in (result["required_shots_wilson"] - less for less in (0, 1))
    )
    assert enough[1] - enough[0] <= width < too_few[1] - too_few[0]


@pytest.mark.parametrize("slope", [3, 12, 400])
def test_levels_are_distinct_and_follow_the_sets_window_and_count(cli, slope):
    rules = rule_set(extends=["optical-ignition"], parameters={"min_shots": 90, "lowest_probit": 4.5})
    levels = plan(cli, "--minimum", "0.14 W", "--slope", slope, "--levels", 7, "--rules", rules)["levels"]
    assert (len({level["stimulus"] for level in levels}), {level["shots"] for level in levels}) == (7, {90})
    assert all(-0.5 < slope * math.log10(level["stimulus"] / 140) < 1 for level in levels)


@pytest.mark.parametrize(
    ("stimuli", "shots"),
    [
        ([120, 130, 140, 151], 40),
        ([100, 110, 120], 62),
        ([160, 175, 190], 70),
        ([60, 70, 300, 350], 62),
        ([60, 140, 300], 30),
        ([40], 9),
        ([500], 62),
        ([140], 62),
        ([139, 141], 62),
    ],
    ids=[
        "short",
        "low",
        "high",
        "separated",
        "quasi-separated",
        "no ignitions",
        "all ignitions",
        "one level",
        "narrow",
    ],
)
def test_following_the_advice_clears_the_findings(cli, stimuli, shots):
    def fire(stimulus, count):
        return stimulus, count, round(count * stats.norm.cdf(12 * math.log10(stimulus / 140)))

    def open_rules():
        findings = optocheck.check(campaign(ignition=rows(fired))).findings
        return {found.rule for found in findings if found.outcome in ("fail", "missing")} & ABOUT_SHOTS

    fired = [fire(stimulus, shots) for stimulus in stimuli]
    assert open_rules()
    for _ in range(4):
        fired += [
            fire(level["stimulus"], level["shots"]) for level in plan(cli, campaign(ignition=rows(fired)))["levels"]
        ]
    assert not open_rules()


def test_an_unsure_guess_begins_with_range_finding(cli):
    levels = plan(cli, "--minimum", "140 mW", "--unsure")["levels"]
    assert {level["shots"] for level in levels} == {5}
    assert [level["stimulus"] for level in levels] == pytest.approx([140 * 1.25**n for n in range(-3, 4)], rel=0.005)


def test_shots_are_proposed_where_only_the_band_keeps_the_device_out(cli):
    narrow = rows([(130, 62, 24), (140, 62, 32), (151, 62, 38)])
    path = campaign(ignition=narrow)
    assert optocheck.check(path).verdict == "does_not_conform"
    assert ["band" in level["reason"] for level in plan(cli, path)["levels"]] == [True, True]
    assert plan(cli, campaign(ignition=narrow, device=DEVICE | {"power": "99 mW"}))["levels"] == []


def test_a_complete_campaign_needs_nothing_more(cli):
    assert plan(cli, campaign(ignition=rows(LEVELS)))["levels"] == []


@pytest.mark.parametrize(
    "arguments",
    [
        ("--minimum", "140 mW"),
        ("--minimum", "140", "--slope", 12),
        ("--minimum", "1 W", "--slope", 0),
        ("--probability", 1),
        ("--rules", "allsop"),
        ("--width", "nan"),
    ],
)
def test_impossible_requests_are_refused(cli, arguments):
    assert cli("plan", *arguments).exit == 2


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize("name", [name for name in bundled_sets() if name not in bundled_parts()])
def test_a_new_campaign_is_incomplete_and_nothing_in_it_passes(cli, name, kind):
    assert cli("init", "new: one", "--rules", name, "--table", kind).exit == 0
    result = optocheck.check("new: one/campaign.yaml")
    assert (result.verdict, result.record.unjudged, result.campaign.id) == ("incomplete", [], "new: one")
    assert not {"pass", "fail"} & {found.outcome for found in result.findings}
    assert "→" in cli("check", "new: one").out


def test_init_starts_no_campaign_under_a_part(cli):
    run = cli("init", "new", "--rules", "devices")
    assert (run.exit, Path("new").exists()) == (2, False)
    assert "only a part of other sets" in run.err


def test_init_overwrites_nothing(cli):
    Path("shots.csv").write_text("mine")
    assert cli("init", ".").exit == 2
    assert [(file.name, file.read_text()) for file in Path().iterdir()] == [("shots.csv", "mine")]
