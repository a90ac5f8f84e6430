"""What the rule language has for editions: shared terms, settings that name a parameter, and lists of corrections."""

import json
from itertools import combinations

import pytest
from support import FIRST_EDITION, campaign, error_of, finding, rule, rule_set

import optocheck
from optocheck.ruleset.catalogue import bundled_sets


def test_rules_list_leads_with_the_current_editions(cli):
    current, _, superseded = cli("rules", "list").out.partition("Superseded\n")
    assert current.splitlines()[3].startswith("optical-ignition@2004.1 ")
    assert f"{FIRST_EDITION} " in superseded
    assert f"{FIRST_EDITION} " not in current
    sets = json.loads(cli("rules", "list", "--format", "json").out)["sets"]
    assert {one["version"]: one["superseded_by"] for one in sets}["2026-draft"] == "optical-ignition@2027-draft"


@pytest.mark.parametrize("name", [name for name in bundled_sets() if optocheck.load_rules(name).superseded_by])
def test_a_new_edition_keeps_every_rule_and_explains_each_that_it_replaces(cli, name):
    successor = optocheck.load_rules(name).superseded_by
    changes = json.loads(cli("rules", "diff", name, successor, "--format", "json").out)["changes"]
    replaced = [one for one in changes if one["what"] == "rule" and one["change"] != "added"]
    replaced = [one for one in replaced if one["new"] != "wording: evidence"]
    assert replaced
    assert [one["name"] for one in replaced if not one["note"]] == []
    assert replaced[0]["note"] in cli("rules", "diff", name, successor).out


def test_a_parameter_reaches_the_setting_that_names_it(cli):
    own = rule_set(extends=["optical-ignition"], parameters={"min_shots": 63})
    assert finding(optocheck.check(campaign(), own), "enough-levels").value == 0
    changes = json.loads(cli("rules", "diff", "optical-ignition", own, "--format", "json").out)["changes"]
    assert [(one["name"], one["change"]) for one in changes] == [("min_shots", "tightened")]


@pytest.mark.parametrize(
    ("entries", "said"),
    [
        ({"settings": {"full_level_shots": "min_shot"}}, 'did you mean "min_shots"'),
        ({"settings": {"full_level_shots": "small_beam"}}, "as the setting full_level_shots"),
        ({"parameters": {"range_finding_shots": 5}}, "move it under settings"),
        ({"where": {"spare": "len(levels)"}}, 'no rule uses "spare"'),
        ({"where": {"kind": "stimuli[0].knd"}}, 'did you mean "kind"'),
    ],
)
def test_faults_of_settings_and_shared_terms_are_named(entries, said):
    assert said in error_of(optocheck.load_rules, rule_set(extends=["optical-ignition"], **entries))


def test_a_shared_term_serves_several_rules_and_a_rule_can_word_what_it_lacks():
    own = rule_set(
        rule(id="few", value="count", at_most="4"),
        rule(
            id="named", require='count > 0 and mentions(title, ["pilot run"])', missing_message="{count} and no title"
        ),
        where={"count": "len(levels)"},
    )
    result = optocheck.check(campaign(), own)
    assert [(one.outcome, one.value) for one in result.findings] == [("fail", 5), ("missing", None)]
    assert result.findings[1].message == "5 and no title"
    for title, outcome in (("A Pilot-Run, B", "pass"), ("Autopilot run", "fail")):
        assert optocheck.check(campaign(title=title), own).findings[1].outcome == outcome


def test_lint_says_when_a_parent_is_superseded(cli):
    assert "extend optical-ignition@2004.1 instead" in cli("rules", "lint", rule_set(extends=[FIRST_EDITION])).err


def test_the_step_down_is_held_to_the_same_published_ignitions_as_the_curve():
    curve, step_down = (optocheck.load_rules(name).layer.section("tables") for name in ("optical-ignition", "allsop"))
    assert step_down["lowest_published"].value == curve["lowest_published"].value


@pytest.mark.parametrize(
    "parents",
    list(combinations(["optical-ignition@2004", "allsop@2004", "osca@1995", "autoignition-parabola@2005"], 2)),
)
def test_the_current_editions_differ_on_no_more_names_than_the_first(parents):
    """A stored set that extends two of them without a version has settled only those."""

    def faults(names):
        try:
            optocheck.load_rules(rule_set(extends=list(names)))
        except optocheck.InputError as error:
            return {problem.message for problem in error.problems}
        return set()

    assert faults(name.partition("@")[0] for name in parents) <= faults(parents)
