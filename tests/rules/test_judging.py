"""How a rule is judged, and what its finding then says. Every expected figure is worked by hand."""

import pytest
from support import DEVICE, SOUND, campaign, error_of, finding, judged, rows, rule, rule_set, waivers

import optocheck
from optocheck.assessment.findings import has_shortfall

GUARDED = {"decision": "guard_band"}
MET, BROKEN, UNKNOWN = "len(levels) > 1", "len(levels) > 9", "source.pulse_duration > 0"


def own(head=None, changes=None, **entries):
    """The finding of one rule, in a set with this `head`, on the sound campaign with these `changes`."""
    return finding(judged(SOUND | (changes or {}), rule_set(rule(**entries), **head or {})), "own")


def emitting(power):
    return {"device": DEVICE | {"power": power}}


def numbered(conditions, obligation="shall"):
    return [
        rule(id=f"{obligation}-{index}", obligation=obligation, require=one) for index, one in enumerate(conditions)
    ]


@pytest.mark.parametrize(
    ("shall", "should", "verdict", "shortfall"),
    [
        ([MET], [MET], "conforms", False),
        ([MET], [BROKEN], "conforms", True),
        ([MET], [UNKNOWN], "conforms", True),
        ([MET, UNKNOWN], [], "incomplete", False),
        ([], [MET], "incomplete", False),
        ([MET, UNKNOWN, BROKEN], [], "does_not_conform", False),
    ],
)
def test_a_shall_decides_the_verdict_and_a_should_only_falls_short(shall, should, verdict, shortfall):
    result = judged(SOUND, rule_set(*numbered(shall), *numbered(should, "should")))
    assert (result.verdict, has_shortfall(result.findings)) == (verdict, shortfall)


@pytest.mark.parametrize(("shall", "verdict"), [([BROKEN, MET], "conforms_with_waivers"), ([BROKEN], "incomplete")])
def test_a_waiver_gives_conformity_only_beside_a_rule_that_passed(shall, verdict):
    result = optocheck.check(campaign(), rule_set(*numbered(shall)), waivers=waivers({"rule": "shall-0"}))
    assert result.verdict == verdict


def test_kinds_that_meet_only_in_a_campaign_are_refused_at_the_rule():
    path = rule_set(rule(value="minimum.value", at_most="1 mJ"))
    line = path.read_text("utf-8").splitlines().index("- id: own") + 1
    error = error_of(judged, SOUND, path)
    assert error.startswith(f"rules.yaml:{line}:")
    assert 'rule own, on the campaign "SIM-1": power cannot be compared with energy;' in error


@pytest.mark.parametrize(
    ("value", "limit", "uncertainty", "outcome", "wanted", "band"),
    [
        ("device.power", {"at_most": "31 mW"}, "2 mW", "fail", "at most 29 mW", "2 mW"),
        ("device.power", {"at_most": "31 mW"}, "-2 mW", "fail", "at most 29 mW", "2 mW"),
        ("device.power", {"at_most": "31 mW"}, "device.uncertainty", "pass", "at most 30.1 mW", "0.9 mW"),
        # 4.115 % of 30 mW is 1.2345 mW.
        ("device.power", {"at_least": "29 mW"}, "4.115 %", "fail", "at least 30.24 mW", "1.23 mW"),
        # Beside a percentage it is in points: 3 % of 40 % would leave 40.8 %, and a pass.
        ("atmosphere.humidity", {"at_most": "42 %"}, "3 %", "fail", "at most 39 %", "3 %"),
        ("atmosphere.humidity", {"at_most": "0.42"}, "3 %", "fail", "at most 39 %", "3 %"),
        ("len(levels)", {"at_least": "4"}, "2", "fail", "at least 6", "2"),
    ],
)
def test_a_guard_band_moves_a_limit_inward_by_the_uncertainty(value, limit, uncertainty, outcome, wanted, band):
    found = own(GUARDED, value=value, uncertainty=uncertainty, **limit)
    assert found.outcome == outcome
    assert found.message.endswith(f"; it must be {wanted}, after a guard band of {band}.")


def test_a_relative_uncertainty_of_a_temperature_is_taken_of_its_kelvins():
    found = own(GUARDED, value="atmosphere.temperature", at_most="23 °C", uncertainty="1 %")
    assert (found.outcome, found.guard_band, found.limit) == ("fail", pytest.approx(2.9415), pytest.approx(20.0585))
    assert found.message.endswith("after a guard band of 2.94 K.")


@pytest.mark.parametrize(
    ("value", "limit", "wanted"),
    [
        ("atmosphere.humidity", {"at_most": "0.20006"}, "at most 20 %"),
        ("len(levels)", {"at_most": "2.0006"}, "at most 2"),
        ("len(levels)", {"at_least": "7.0001"}, "at least 7.001"),
    ],
)
def test_a_limit_with_no_unit_is_shown_rounded_inward_too(value, limit, wanted):
    assert own(value=value, **limit).message.endswith(f"it must be {wanted}.")


@pytest.mark.parametrize(
    ("entries", "limit"),
    [
        ({"value": "device.power", "above": "0", "uncertainty": "2 mW"}, "2 mW"),
        ({"value": "atmosphere.humidity", "below": "0.5", "uncertainty": "3 %"}, "0.47"),
    ],
)
def test_of_bare_limits_only_a_zero_takes_the_values_unit_when_it_is_moved(entries, limit):
    assert own(GUARDED, evidence="{limit}", **entries).message == limit


def test_a_guard_band_of_another_kind_is_refused():
    error = error_of(own, GUARDED, value="minimum.value", at_most="200 mW", uncertainty="1 mJ")
    assert "power cannot be added to energy" in error


@pytest.mark.parametrize(("head", "outcome", "limit"), [(GUARDED, "missing", None), ({}, "pass", 31)])
def test_an_absent_uncertainty_matters_only_under_a_guard_band(head, outcome, limit):
    changes = {"device": DEVICE | {"uncertainty": None}}
    found = own(head, changes, value="device.power", at_most="31 mW", uncertainty="device.uncertainty")
    assert (found.outcome, found.value, found.limit, found.guard_band) == (outcome, 30, limit, None)


@pytest.mark.parametrize(
    ("entries", "value", "limit", "unit"),
    [
        ({"value": "source.pulse_duration", "at_most": "2 ms"}, None, 0.002, "s"),
        ({"value": "source.pulse_duration", "between": ["2 ms", "3 s"]}, None, [0.002, 3], "s"),
        ({"value": "device.power", "at_most": "device.peak_power"}, 30, None, "mW"),
    ],
)
def test_a_comparison_with_an_absent_side_keeps_the_side_that_is_known(entries, value, limit, unit):
    found = own(**entries)
    assert (found.outcome, found.value, found.limit, found.unit) == ("missing", value, limit, unit)


@pytest.mark.parametrize(("when", "limit"), [(MET, "2 ms"), (UNKNOWN, "not known")])
def test_a_missing_message_knows_the_limit_only_if_the_rule_is_known_to_apply(when, limit):
    found = own(when=when, value="source.pulse_duration", at_most="2 ms", missing_message="The limit is {limit}.")
    assert found.message == f"The limit is {limit}."


def test_a_gap_gives_the_reason_that_holds_for_this_campaign():
    found = own(changes={"ignition": rows([(100, 62, 0), (120, 62, 0)])}, require="minimum.value > 0")
    assert [(gap.name, gap.why) for gap in found.gaps] == [("minimum", "there is no curve (no shot ignited)")]
    assert found.message.startswith("No value for ")
    assert found.message.endswith(": there is no curve (no shot ignited).")
    assert found.remedy is None


def test_a_broken_condition_outweighs_an_unknown_one_before_it():
    assert own(require=[UNKNOWN, BROKEN]).outcome == "fail"


@pytest.mark.parametrize(
    ("limit", "outcome", "shown"),
    [
        ({"at_most": "20.006 mW"}, "fail", "20 mW"),
        ({"at_least": "40.004 mW"}, "fail", "40.01 mW"),
        ({"below": "20.006 mW"}, "fail", "20.01 mW"),
        ({"above": "40.004 mW"}, "fail", "40 mW"),
        ({"at_most": "40.006 mW"}, "pass", "40.01 mW"),
        ({"at_least": "20.004 mW"}, "pass", "20 mW"),
    ],
)
def test_a_limit_is_rounded_inward_only_where_it_is_to_be_aimed_at(limit, outcome, shown):
    found = own(value="device.power", **limit)
    assert found.outcome == outcome
    assert found.message.endswith(f" {shown}.")
    assert own(value="device.power", message="{limit}", evidence="{limit}", **limit).message == shown


def test_a_remedy_is_the_advice_whose_condition_is_known_to_hold():
    advice = [
        "Stop.",
        *({"when": when, "say": say} for when, say in ((BROKEN, "No."), (UNKNOWN, "Nor."), (MET, "Go."))),
    ]
    assert own(require=BROKEN, remedy=advice).remedy == "Stop. Go."


@pytest.mark.parametrize(
    ("power", "shown"),
    [("100.207", "100.2"), ("100.1876", "100.19"), ("100.01234", "100.012"), ("100.001234", "100.0012")],
)
def test_a_near_miss_shows_two_digits_of_its_distance_from_the_limit(power, shown):
    changes, entries = emitting(f"{power} mW"), {"value": "device.power", "at_most": "100 mW"}
    assert own({}, changes, **entries).message == f"Found {shown} mW; it must be at most 100 mW."
    assert own({}, changes, message="It has {value}.", **entries).message == f"It has {shown} mW."


@pytest.mark.parametrize(
    "entries",
    [
        {"require": "device.power <= 35 mW"},
        {"require": "device.power <= 35 mW or device.power <= 34.99 mW"},
        {"require": "device.power <= 35 mW or device.wavelength > 1064.1 nm"},
        {"require": "dim", "where": {"dim": "device.power <= 35 mW"}},
        {"require": "minimum.value - 1 mJ > 0 if source.mode == 'pulse' else device.power <= 35 mW"},
        {"require": "all(level.shots > 9 for level in levels) and device.power <= 35 mW"},
    ],
    ids=["alone", "the nearer limit", "beside another", "named", "after unlike kinds", "after a loop"],
)
def test_a_near_miss_shows_wherever_in_a_condition_it_stands(entries):
    assert "power (device.power): 35.0012 mW" in own({}, emitting("35.00123 mW"), **entries).message


def test_a_comparison_that_the_rule_does_not_read_adds_no_digits():
    rules = rule_set(
        rule(require="device.power < 9 mW"), rule(id="b", require="dim"), where={"dim": "device.power <= 35 mW"}
    )
    found = finding(judged(SOUND | emitting("35.00123 mW"), rules), "own")
    assert found.message.endswith("(device.power): 35 mW.")


def test_a_condition_that_reads_nothing_has_no_evidence_to_show():
    assert own(require="true").message == "Nothing in the campaign speaks against it."
    assert own(require="1 > 2").message == "This does not hold: 1 > 2."


def test_evidence_that_starts_with_a_greek_letter_keeps_its_case():
    assert own({"parameters": {"χ_most": 9}}, require="χ_most > 1").message == "χ most: 9."


def test_evidence_goes_on_past_a_branch_whose_kinds_do_not_fit_this_campaign():
    for_pulses = "[level.stimulus - 1 mJ for level in levels][0] > 0"
    found = own(require=f"{for_pulses} if source.mode == 'pulse' else device.power < 35 mW")
    assert (found.outcome, found.evidence["device.power"]) == ("pass", 30)


@pytest.mark.parametrize(("count", "is_kept"), [(24, True), (25, False)])
def test_a_long_list_is_left_out_of_the_evidence(count, is_kept):
    levels = rows([(100 + index, 62, 19 + index) for index in range(count)])
    found = own({}, {"ignition": levels}, for_each="stimulus", require="len(stimulus.decisive) > 1")
    assert found.evidence == ({"stimulus.decisive": list(range(100, 100 + count))} if is_kept else {})


def test_a_claim_has_the_worst_outcome_of_the_rules_that_read_it():
    rules = rule_set(
        rule(id="a", require="claims.minimum > 1 mW"),
        rule(id="b", require="claims.minimum > 1 W", obligation="should"),
        rule(id="c", require=BROKEN),
    )
    claims = judged(SOUND | {"claims": {"minimum": "140 mW", "safe_value": "60 mW"}}, rules).record.claims
    assert [(claim.name, claim.outcome) for claim in claims] == [("minimum", "warning"), ("safe_value", None)]


@pytest.mark.parametrize(("read", "minimum"), [("step_down.minimum", 94.5), ("minimum.value", 200)])
def test_a_claimed_minimum_is_recomputed_by_the_procedure_that_the_rules_read(read, minimum):
    # The curve is symmetric about 200 mW, and the steps end between 98 mW and 91 mW.
    both = {
        "ignition": rows([(100, 60, 10), (200, 60, 30), (400, 60, 50)]),
        "step_down": rows([(105, 21, 1), (98, 47, 1), (91, 100, 0)]),
        "claims": {"minimum": "90 mW"},
    }
    (claim,) = judged(SOUND | both, rule_set(rule(value="claims.minimum", at_most=read))).record.claims
    assert claim.recomputed == pytest.approx(minimum)


def test_a_figure_that_only_just_passes_shows_the_digits_that_decide():
    found = own(changes=emitting("35.00012 mW"), value="device.power", at_most="35.00034 mW")
    assert found.message == "Found 35.00012 mW; it must be at most 35.00034 mW."


def test_a_rule_that_does_not_apply_to_a_level_names_it_and_its_row():
    path = rule_set(rule(for_each="level", when="level.stimulus > 125 mW", require="level.shots > 0"))
    result = optocheck.check(campaign(), path)
    first, level = result.findings[0], result.facts.levels[0]
    assert (first.outcome, first.subject, first.location) == ("not_applicable", "120 mW", level.location)


def test_a_finding_stands_at_the_first_section_that_its_rule_reads():
    path = campaign()
    lines = path.read_text("utf-8").splitlines()
    found = optocheck.check(path, rule_set(rule(require="device.power > 0 and source.wavelength > 0"))).findings
    assert found[0].location == f"campaign.yaml:{lines.index('device:') + 1}"


@pytest.mark.parametrize("limits", [["device.peak_power", "1 W"], ["1 mW", "device.peak_power"]])
def test_either_end_of_a_range_may_be_unknown(limits):
    found = own(value="device.power", between=limits)
    assert (found.outcome, found.value, found.limit) == ("missing", 30, None)


def test_an_item_that_a_rule_does_not_apply_to_is_exempt():
    found = own(for_each="level", when="level.shots > 62", require=MET)
    assert (found.outcome, found.code, found.subject) == ("not_applicable", "exempt", "120 mW")


def test_the_evidence_has_only_what_is_known():
    assert own(require="device.power > 0 mW or device.peak_power > 0 mW").evidence == {"device.power": 30}


def test_a_margin_ends_where_a_rule_lacks_its_evidence():
    entries = {"format": 1, "id": "D", "device": DEVICE}
    result = judged(entries, rule_set(rule(require="device.power <= 60 mW or device.peak_power > 0 mW")))
    assert result.record.margins[0].factor == pytest.approx(2)
