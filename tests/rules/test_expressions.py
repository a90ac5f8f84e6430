import pytest
from support import DEVICE, campaign, error_of, rule, rule_set

import optocheck

ABSENT = "curve.series_p > 0"


def outcome(condition, **changes):
    return optocheck.check(campaign(**changes), rule_set(rule(require=condition))).findings[0].outcome


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        (ABSENT, "missing"),
        (f"not {ABSENT}", "missing"),
        ("curve.series_p != 5", "missing"),
        (f"{ABSENT} or true", "pass"),
        (f"{ABSENT} or false", "missing"),
        (f"{ABSENT} and true", "missing"),
        (f"{ABSENT} and false", "fail"),
        (f"any([{ABSENT}, true])", "pass"),
        (f"all([{ABSENT}, true])", "missing"),
        (f"(true if {ABSENT} else true)", "missing"),
        ("max(curve.series_p, 1) > 0", "missing"),
        ("curve.series_p not in [1, 2]", "missing"),
        ("all(level.drift_p > 0 for level in levels)", "missing"),
        ("all(level.shots > 0 for level in levels if level.drift_p > 0)", "missing"),
        ("len([level for level in levels if level.drift_p > 0]) == 0", "missing"),
        ("not present(curve.series_p)", "pass"),
        ("curve.slopes[1] > 0", "missing"),
        ("1 / (curve.dof - 3) > 0", "missing"),
        ("sqrt(-1) > 0 or 10 ** 999 > 0", "missing"),
        ("dates.start == 2026-03-02 and curve.heterogeneous == no and 1 W/cm^2 == 10 mW/mm2", "pass"),
        ("0 <= curve.dof <= 2", "fail"),
        ("max([1 mW] + [level.stimulus for level in levels]) == 163 mW and len(levels + levels) == 10", "pass"),
        ("len([1] + [curve.series_p]) == 2", "missing"),
        ("0.1 + 0.2 <= 0.3 and 0.1 + 0.2 == 0.3", "pass"),
        ("0.1 + 0.2 > 0.3", "fail"),
        ("1.00001 <= 1", "fail"),
        ("device.power == 0.03 W and device.power > 0", "pass"),
        ("device.power * 2 ms == 60 µJ and 60 µJ / 2 ms == device.power", "pass"),
        ("device.power / (2 mm * 3 mm) == 5 mW/mm2", "pass"),
        ("device.power * (1 + 10 %) == 33 mW", "pass"),
        ("atmosphere.temperature - 20 °C == 1 K and atmosphere.temperature + 1 K == 22 °C", "pass"),
        ("sum(level.shots for level in levels) == 310 and levels[-1].stimulus == 163 mW", "pass"),
        ("hypot(3 %, 4 %) == 5 % and ceil(2.0000000001) == 2", "pass"),
        ('atmosphere.substance == "HYDROGEN" and dates.start < dates.end and "5 mW" != "x"', "pass"),
    ],
)
def test_three_valued_logic_and_units(condition, expected):
    assert outcome(condition) == expected


@pytest.mark.parametrize(
    "condition",
    ["all(level.shots > 0 for level in levels)", "not any(level.ignitions > 0 for level in levels)", "len(levels) < 9"],
)
def test_no_data_satisfies_no_condition(condition):
    assert outcome(condition, ignition=None) == "missing"


@pytest.mark.parametrize(
    ("condition", "said"),
    [
        ("minimun.value > 0", 'did you mean "minimum"'),
        ("minimum.valeu > 0", 'did you mean "value"'),
        ("level.shots > 0", "add for_each: level"),
        ("levels.shots > 0", "loop with for"),
        ('len([1] + ["a"]) > 0', "use values of one sort"),
        ("device.power < 5 mJ", "power cannot be compared with energy"),
        ("device.power < 35", "give the number its unit"),
        ("device.power + device.energy > 0", "power cannot be added to energy"),
        ("atmosphere.temperature < 300 K", "a difference in K"),
        ('source.mode == "continous"', 'did you mean "continuous"'),
        ('source.mode in ["pulse", "train"]', "never the value"),
        ("source.mode == 1", "cannot be compared"),
        ("device.uncertainty <= 5", "would mean 500 %"),
        ("device.power < 0,8 * 35 mW", "one number or two"),
        ('device.gas_group == "IIB or IIC"', "never the value"),
        ("curve.dof", "needs a condition"),
        ("curve.dof and true", "needs a condition"),
        ("curve.dof = 3", "write =="),
        ("true AND true", "small letters"),
        ("curve is None", "present()"),
        ("true # and false", "would hide the rest"),
        ("open('x')", "unknown function"),
        ("curve.__class__ == 1", "__class__"),
        ("(lambda: true)()", "not allowed"),
        ("source.mode.upper() == 'X'", "has no"),
        ("f'{curve}' == ''", "not allowed"),
        ("(x := 1) > 0", "not allowed"),
    ],
)
def test_a_faulty_expression_is_refused_at_load_with_its_line(condition, said):
    message = error_of(optocheck.load_rules, rule_set(rule(require=condition)))
    assert message.startswith("rules.yaml:12: rule own, require: ")
    assert said in message


def test_a_kind_that_depends_on_the_campaign_is_checked_when_it_is_known():
    assert "power cannot be compared with energy" in error_of(outcome, "minimum.value < 5 mJ")
    assert outcome('stimuli[0].kind != "energy" or minimum.value < 5 mJ') == "pass"


@pytest.mark.parametrize(
    ("limit", "power", "uncertainty", "expected", "applied"),
    [
        ({"at_most": "33 mW"}, "30 mW", "10 %", "pass", 30),
        ({"at_most": "33 mW"}, "30.1 mW", "10 %", "fail", 29.99),
        ({"at_least": "27 mW"}, "29.9 mW", "10 %", "fail", 29.99),
        ({"between": ["20 mW", "40 mW"]}, "30 mW", "10 %", "pass", [23, 37]),
        ({"at_most": "99 mW"}, "30 mW", None, "missing", None),
    ],
)
def test_a_guard_band_moves_the_limit_inward(limit, power, uncertainty, expected, applied):
    own = rule(value="device.power", uncertainty="device.uncertainty", **limit)
    path = campaign(device=DEVICE | {"power": power, "uncertainty": uncertainty})
    (found,) = optocheck.check(path, rule_set(own, decision="guard_band")).findings
    assert (found.outcome, found.limit) == (expected, pytest.approx(applied))
    assert optocheck.check(path, rule_set(own)).verdict == "conforms"


def test_a_message_shows_the_digits_that_decide():
    path = campaign(device=DEVICE | {"power": "0.0350001 W"})
    (found,) = optocheck.check(path, rule_set(rule(value="device.power", at_most="35 mW"))).findings
    assert found.message == "Found 35.0001 mW; it must be at most 35 mW."


@pytest.mark.parametrize(
    ("limit", "aim"), [({"at_most": "77 mW / 3"}, "25.66 mW"), ({"at_least": "100 mW / 3"}, "33.34 mW")]
)
def test_following_a_remedy_to_the_letter_passes(limit, aim):
    rules = rule_set(rule(value="device.power", remedy="{limit}", **limit))
    assert optocheck.check(campaign(), rules).findings[0].remedy == aim
    assert optocheck.check(campaign(device=DEVICE | {"power": aim}), rules).verdict == "conforms"


@pytest.mark.parametrize(
    ("table", "key", "said"),
    [
        ({"up to 1 ms": "1 mJ", "over 1 ms": "2 mJ"}, "device.pulse_duration", "is not a band"),
        ({"IIB, IIC": "1 mJ"}, "device.gas_group", "join several with or"),
        ({"T1": "1 mJ"}, "device.gas_group", "never the value"),
        ({"IIA": "1 mJ", "IIC": 2}, "device.gas_group", "bare number"),
    ],
)
def test_a_table_that_could_switch_a_rule_off_does_not_load(table, key, said):
    own = rule(when=f"{key} in caps", value="device.energy", at_most=f"caps[{key}]")
    assert said in error_of(optocheck.load_rules, rule_set(own, tables={"caps": table}))
