from pathlib import Path

import pytest
from support import DEVICE, ROOT, SHORT, campaign, error_of, finding, rule, rule_set, write

import optocheck
from optocheck.ruleset.catalogue import bundled_sets

THESIS = ["optical-ignition@2004"]
INVENTED = ROOT / "examples" / "editor" / "invented-limits.yaml"


@pytest.mark.parametrize(
    "name", [*bundled_sets(), INVENTED.with_name("strict-lab.yaml"), INVENTED], ids=lambda name: Path(name).name
)
def test_every_set_passes_its_examples_and_they_pin_its_parameters(cli, name):
    run = cli("rules", "test", name, "--mutate")
    assert (run.exit, run.err) == (0, ""), run.out


@pytest.mark.parametrize("name", bundled_sets())
def test_a_bundled_rule_has_a_reason_and_a_remedy(name):
    loaded = optocheck.load_rules(name)
    assert loaded.name == name
    assert all(one.entry.why and (one.entry.remedy or one.entry.if_missing) for one in loaded.rules)


def test_a_remedy_computes_what_it_can():
    found = finding(optocheck.check(campaign(ignition=SHORT)), "shots-per-level")
    assert (found.remedy, found.value, found.limit) == ("120 mW has 58 shots: fire 4 more.", 58, 62)


def test_a_set_overrides_replaces_and_removes_what_it_inherits():
    rule_set(name="parent.yaml", extends=THESIS, parameters={"min_shots": 58}, settings={"safety_factor": 4})
    path = rule_set(rule(id="homogeneous", require="true"), extends=["parent.yaml"], remove=["rig-sensitivity"])
    result = optocheck.check(campaign(ignition=SHORT), path)
    assert (result.verdict, result.facts.safe.factor, finding(result, "homogeneous").title) == (
        "conforms",
        4,
        "Own rule",
    )
    assert "rig-sensitivity" not in [found.rule for found in result.findings]


@pytest.mark.parametrize("parents", [["worded.yaml"], [*THESIS, "worded.yaml"], ["worded.yaml", *THESIS]])
def test_a_set_gives_new_words_to_the_pass_of_an_inherited_rule(parents):
    rule_set(name="worded.yaml", extends=THESIS, evidence={"enough-levels": "{value} levels were fired."})
    found = finding(optocheck.check(campaign(), rule_set(extends=parents)), "enough-levels")
    assert (found.outcome, found.message) == ("pass", "5 levels were fired.")


def test_new_words_change_the_hash_and_go_with_their_rule():
    plain = optocheck.load_rules(rule_set(name="worded.yaml", extends=THESIS))
    worded = optocheck.load_rules(rule_set(name="worded.yaml", extends=THESIS, evidence={"homogeneous": "It is."}))
    assert plain.sha256 != worded.sha256
    replaced = rule_set(rule(id="homogeneous", value="2", at_most="3"), extends=["worded.yaml"])
    assert finding(optocheck.check(campaign(), replaced), "homogeneous").message.startswith("Found 2")


def test_a_fault_in_new_words_is_placed_in_their_own_file():
    error = error_of(optocheck.load_rules, rule_set(extends=THESIS, evidence={"homogeneous": "{chi}"}))
    assert error.startswith("rules.yaml:")
    assert 'unknown name "chi"' in error


@pytest.mark.parametrize(
    ("entries", "said"),
    [
        ({"parameters": {"min_shot": 1}}, 'did you mean "min_shots"'),
        ({"parameters": {"max_uncertainty": 5}}, "the inherited parameter is a percentage"),
        ({"parameters": {"safety_factor": 3}}, "move it under settings"),
        ({"parameters": {"levels": 3}}, 'no rule uses "levels"'),
        ({"settings": {"safety_factor": 0.5}}, "1 or more"),
        ({"settings": {"flask_steadiness": "2 mW"}}, "such as 2 K"),
        ({"remove": ["shots-per-lvl"]}, 'did you mean "shots-per-level"'),
        ({"evidence": {"shots-per-lvl": "Enough."}}, 'did you mean "shots-per-level"'),
        ({"evidence": {"own": "It is."}, "rules": [rule(require="true")]}, "give its evidence there"),
        ({"extends": ["rules.yaml"]}, "in a circle"),
        ({"extends": ["../other.yaml"]}, "outside the rule set's folder"),
        ({"extends": [*THESIS, "allsop@2004"]}, 'differ on "claimed-minimum"'),
        ({"extends": []}, "has no rules"),
        ({"tables": {"t": {"up to 2 ms": 1, "from 2 ms": 2}}}, "overlaps"),
        ({"tables": {"t": {"T1 or T2": 1, "t2": 2}}}, "twice"),
        ({"extra": {"zone": "txet"}}, 'did you mean "text"'),
        ({"rules": [rule(value="curve.dof", between=[3, 1])]}, "runs downwards"),
        ({"rules": [rule(require="true", remedy="Fire {shots} more")]}, 'unknown name "shots"'),
    ],
)
def test_a_faulty_set_does_not_load(entries, said):
    assert said in error_of(optocheck.load_rules, rule_set(**{"extends": THESIS} | entries))


@pytest.mark.parametrize("name", ["limit", "minimum", "series"])
def test_a_parameter_hides_a_fact_in_its_own_file_only(name):
    path = rule_set(rule(value="device.power", at_most=name), extends=THESIS, parameters={name: "20 mW"})
    result = optocheck.check(campaign(), path)
    assert [found.rule for found in result.findings if found.outcome in ("fail", "missing")] == ["own"]


def test_lint_lists_every_fault_at_once(cli):
    faulty = [
        rule(id="a", value="curve.dof"),
        rule(id="b", require="curv.dof > 0", when="1 +"),
        rule(id="c", require="true", oblig=1),
    ]
    run = cli("rules", "lint", rule_set(*faulty, status="final", remove=["x"], parameters={"cap": "5 mX"}))
    assert run.exit == 1
    assert [line.startswith("rules.yaml:") for line in run.out.splitlines()] == [True] * 7 + [False]
    assert cli("rules", "lint", "nowhere.yaml").exit == 2


def test_bundled_is_decided_by_content_not_by_name():
    text = bundled_sets()["osca@1995"].read_text("utf-8")
    assert optocheck.load_rules(write("copy.yaml", "# A copy.\r\n" + text.replace("\n", "\r\n"))).bundled
    assert not optocheck.load_rules(write("copy.yaml", text.replace("35 mW", "350 mW"))).bundled


def test_a_bare_id_is_never_a_draft():
    assert optocheck.load_rules("optical-ignition").version == "2004.1"


@pytest.mark.parametrize("name", ["devices", "atmospheres", "records"])
def test_a_part_gives_no_verdict(cli, name):
    named = error_of(optocheck.check, campaign(rules=name))
    assert f"{name}@2004.1 is only a part of other sets" in named
    assert named.startswith("campaign.yaml:")
    assert cli("check", campaign(), "--rules", name).exit == 2
    assert not optocheck.load_rules(rule_set(extends=[name])).is_part


def test_a_submitter_cannot_escape_a_rule_by_choosing_the_set():
    path = campaign(rules="instruments@2004", claims={"minimum": "1 W"})
    own, chosen = optocheck.check(path), optocheck.check(path, "instruments@2004")
    assert (own.verdict, chosen.verdict) == ("incomplete", "conforms")
    assert own.record.unjudged == chosen.record.unjudged == ["device", "ignition", "claims"]
    assert optocheck.check(campaign(claims={"autoignition": "500 °C"})).record.unjudged == ["claims.autoignition"]
    assert "--rules" in error_of(optocheck.check, campaign(rules="easy.yaml"))


def test_a_declared_extra_entry_is_checked_at_its_line():
    path = campaign(device=DEVICE, extra={"protection_level": "middling"})
    assert "campaign.yaml:" in error_of(optocheck.check, path, INVENTED)
    misspelt = campaign(extra={"protection_levl": "high"})
    assert 'did you mean "protection_level"' in error_of(optocheck.check, misspelt, INVENTED)


def test_lint_notices_a_guard_band_that_guards_nothing(cli):
    run = cli("rules", "lint", rule_set(extends=["osca"], decision="guard_band"))
    assert (run.exit, "no limit gets a guard band" in run.err) == (0, True)


def cases(*entries):
    write("rules.cases.yaml", {"format": 1, "cases": [{"name": "case", **entry} for entry in entries]})
    return rule_set(rule(value="device.power", at_most="cap"), parameters={"cap": "35 mW"})


def case(power, outcome):
    return {"change": {"device.power": power}, "expect": {"own": outcome}}


@pytest.mark.parametrize(
    ("entries", "said"),
    [
        ([case("1 mW", "pass")], "no failing example"),
        ([case("1 W", "fail")], "no passing example"),
        ([case("1 mW", "fail"), case("1 mW", "pass")], "expects own: fail, but got pass"),
        (
            [case("35 mW", "pass"), case("1 W", "fail")],
            "parameters.cap: no example pins this: all still hold at 35.7 mW",
        ),
    ],
)
def test_rules_test_fails_on_wrong_or_loose_examples(cli, entries, said):
    run = cli("rules", "test", cases(*entries), "--mutate")
    assert run.exit == 1
    assert said in run.out


def test_a_set_without_examples_does_not_pass_its_test(cli):
    assert cli("rules", "test", rule_set(extends=THESIS)).exit == 1
