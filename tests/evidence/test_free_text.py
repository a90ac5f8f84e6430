"""What no rule can read is never taken as harmless: it is held against the campaign, or put before the assessor."""

import numpy as np
import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Font
from support import (
    DEVICE,
    LEVELS,
    METER,
    SHOTS,
    campaign,
    error_of,
    finding,
    glm,
    rule,
    rule_set,
    single_shots,
    unmet,
    write,
)

import optocheck

COUNTS = "power [mW],shots,ignitions\n" + "".join(f"{x},{n},{m}\n" for x, n, m in LEVELS)


def declared(header, cell):
    """The sound log with one more column, whose cell follows from the shot's index, power and result."""
    lines = (f"{x},{result},{cell(index, x, result)}\n" for index, (x, result) in enumerate(single_shots()))
    write("shots.csv", f"power [mW],ignited,{header}\n" + "".join(lines))
    return optocheck.check(campaign(ignition=SHOTS, ignore={header: "For the record."}))


def test_a_column_that_no_rule_understands_is_shown_with_its_rare_cells():
    result = declared("Q7", lambda index, *_: "overdue" if index == 9 else "ok")
    assert (result.verdict, unmet(result)) == ("conforms", {"declared-column-weighed"})
    assert finding(result, "declared-column-weighed").message == (
        'It holds "ok" (309 rows) and "overdue" (1 row). '
        "No entry of the campaign bears that out, so it rests on this reason alone: For the record."
    )


def noted(notes):
    """The sound log, with these notes on its first clear shots."""
    left = list(notes)
    lines = (f"{x},{result},{left.pop(0) if left and not result else ''}\n" for x, result in single_shots())
    write("shots.csv", "power [mW],ignited,notes\n" + "".join(lines))
    return optocheck.check(campaign(ignition=SHOTS))


def first_screen(result):
    return optocheck.render(result, "markdown").decode().partition("\n## ")[0].replace("\\", "")


def test_a_rare_note_is_not_pushed_off_the_first_screen_by_numbered_ones():
    result = noted([*(f"bottle {number}" for number in range(30)), "new target", "fibre cleaned", "lid was askew"])
    assert '"lid was askew"' in first_screen(result)
    assert "23 more, listed in the report" in first_screen(result)


@pytest.mark.parametrize("note", ["target missing", "laser tripped", "mixture not renewed", "burst disc ruptured"])
def test_a_clear_shot_whose_note_tells_of_a_mishap_warns(note):
    assert unmet(noted([note])) == {"no-doubted-shots"}


def test_the_first_screen_says_what_a_declared_column_holds():
    result = declared("exposure time [s]", lambda *_: 1.1)
    assert 'column exposure time [s], which holds "1.1" (310 rows)' in first_screen(result)


def test_a_sheet_that_lists_powers_must_be_declared():
    book = openpyxl.Workbook()
    for row in [("power [mW]", "shots", "ignitions"), *LEVELS]:
        book.active.append(row)
    device = book.create_sheet("Device")
    for row in [("state", "power [mW]"), ("driver shorted", 180)]:
        device.append(row)
    book.save("shots.xlsx")
    assert unmet(optocheck.check(campaign(ignition={"data": "shots.xlsx"}))) == {
        "tables-declared",
        "listed-light-within-states",
    }


def test_a_set_point_that_is_fitted_is_named_and_warns():
    write("shots.csv", COUNTS.replace("power", "setpoint"))
    result = optocheck.check(campaign(ignition=SHOTS | {"columns": {"power": "setpoint [mW]"}}))
    assert unmet(result) == {"levels-measured"}
    assert '"setpoint [mW]" as power' in first_screen(result)


def test_a_column_of_readings_is_shown_by_its_span():
    result = declared("T [%]", lambda index, *_: 40 + index % 9)
    assert finding(result, "declared-column-weighed").message.startswith("It holds 40 to 48.")


@pytest.mark.parametrize(
    ("header", "cell", "outcome"),
    [
        ("room [°C]", 22, "pass"),
        ("room [°C]", -20, "warning"),
        ("p [mbar]", 1005, "pass"),
        ("p [mbar]", 300, "warning"),
        ("humidity [%]", 45, "pass"),
        ("O2 [%]", 40, "warning"),
        ("wavelength [nm]", 1064, "pass"),
        ("meter", "PM-1", "pass"),
    ],
)
def test_a_column_that_agrees_with_an_entry_draws_no_warning(header, cell, outcome):
    assert finding(declared(header, lambda *_: cell), "declared-column-weighed").outcome == outcome


@pytest.mark.parametrize("hidden", [True, False])
@pytest.mark.parametrize(
    ("of_ignition", "of_clear_shot"),
    [
        (lambda noise: 600 + 40 * noise, lambda noise: 101 + noise),
        (lambda noise: np.exp(noise), lambda noise: abs(noise) / 100),
        (lambda noise: 600 + 40 * noise, lambda noise: ""),
        (lambda noise: 3 + noise / 2, lambda noise: 60),
        (lambda noise: "kyllä", lambda noise: "ei"),
    ],
)
def test_a_detector_shows_uncounted_ignitions_under_any_header(of_ignition, of_clear_shot, hidden):
    noise = np.random.default_rng(1).normal(size=310)
    uncounted = next(index for index, (_, result) in enumerate(single_shots()) if index > 50 and not result)

    def cell(index, _, result):
        if hidden and index == uncounted:
            return of_ignition(0)
        return (of_ignition if result else of_clear_shot)(noise[index])

    found = finding(declared("ch 2", cell), "no-results-ignored")
    assert found.outcome == ("fail" if hidden else "pass")
    assert (f"shots.csv:{uncounted + 2}." in found.message) == hidden


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize(
    "cell",
    [
        lambda x, result, noise: x / 50 + noise / 100,
        lambda x, result, noise: 20 + noise,
        lambda x, result, noise: 900 + 2 * x + 60 * result + 50 * noise,
        lambda x, result, noise: "A" if noise < 1.5 else "B",
    ],
)
def test_a_column_that_only_follows_the_level_or_leans_with_the_result_is_no_detector(cell, seed):
    noise = np.random.default_rng(seed).normal(size=310)
    result = declared("ch 2", lambda index, x, ignited: cell(x, ignited, noise[index]))
    assert finding(result, "no-results-ignored").outcome == "pass"


@pytest.mark.parametrize(("ignitions", "outcome"), [(0, "pass"), (1, "fail")])
@pytest.mark.parametrize("header", ["dark control ignitions", "ignitions without light"])
def test_no_control_in_the_dark_may_ignite(header, ignitions, outcome):
    write("shots.csv", COUNTS.replace("\n", f",{ignitions}\n").replace(f"s,{ignitions}\n", f"s,{header}\n"))
    result = optocheck.check(campaign(ignition=SHOTS, ignore={header: "Controls."}))
    assert finding(result, "no-results-ignored").outcome == outcome


@pytest.mark.parametrize(
    ("note", "warned"),
    [
        ("small flame seen", {"no-doubted-shots"}),
        ("Verpuffung nach 3 s", {"no-doubted-shots"}),
        ("shutter stuck", {"no-doubted-shots"}),
        ("no gas", {"no-doubted-shots"}),
        ("chamber not filled", {"no-doubted-shots"}),
        ("N2 purge still running", {"no-doubted-shots"}),
        ("spark check negative", {"no-doubted-shots"}),
        ("mixture not flammable", {"no-doubted-shots"}),
        ("fresh gas for each shot; shutter closed between shots", set()),
        ("chamber still full of nitrogen", {"no-doubted-shots"}),
        ("Blende zu", {"no-doubted-shots"}),
        ("lid open", {"no-doubted-shots"}),
        ("lid opened afterwards for the purge", set()),
        ("check spark: no ignition", {"no-doubted-shots"}),
        ("late one not counted", {"no-doubted-shots"}),
        ("chamber refilled with methane", {"remark-substance"}),
        ("gated to 20 ms", {"remark-figures"}),
        ("no flame; no leak", set()),
        ("brak zapłonu co 10 strzałów", set()),
        ("shutter ok", set()),
        ("mixture ignited by spark afterwards", set()),
        ("new target after ignition", set()),
        ("target replaced after 60 s", set()),
    ],
)
def test_a_note_on_one_clear_shot(note, warned):
    first_clear = [result for _, result in single_shots()].index(0)
    assert unmet(declared("notes", lambda index, *_: note if index == first_clear else "")) == warned


@pytest.mark.parametrize(
    ("above", "warned"),
    [
        ("Gas:,propane,", {"remark-substance"}),
        ("# Laser: 1550 nm", {"remark-figures"}),
        ("Longueur d'onde [nm]: 1550", {"remark-figures"}),
        ("H2 at 5 vol%", {"remark-figures"}),
        ("H2 99.9 % pure; 13 % in air; 1064 nm; 21 °C; 2 m of fibre; 2 l chamber; class 1M; 2026-03-02", set()),
    ],
)
def test_text_above_the_header_is_held_against_the_campaign(above, warned):
    write("shots.csv", f"{above}\n{COUNTS}")
    assert unmet(optocheck.check(campaign(ignition=SHOTS))) == warned


def test_a_name_is_held_against_the_device():
    found = finding(optocheck.check(campaign(device=DEVICE | {"name": "Link, 2 W"})), "remark-figures")
    assert found.message == 'It says "Link, 2 W", but nothing in the campaign accounts for 2 W.'


def test_a_workbooks_title_and_comments_are_shown_and_weighed(cli):
    book = openpyxl.Workbook()
    for row in (["Rig", 2], ["power [mW]", "shots", "ignitions"], *LEVELS):
        book.active.append(row)
    book.active["C4"].comment = Comment("These were in\nmethane.", "Operator")
    book.save("shots.xlsx")
    path = campaign(ignition={"data": "shots.xlsx"})
    warned = [(one.rule, one.location) for one in optocheck.check(path).findings if one.outcome == "warning"]
    assert warned == [("remark-substance", "shots.xlsx:4")]
    assert 'Free text, for you to weigh: "Rig 2" and "These were in methane".' in cli("check", path).out
    report = cli("check", path, "--format", "markdown").out.partition("## Free text")[2]
    assert "These were in methane." in report


def test_an_extra_entry_warns_unless_the_set_declares_it():
    path = campaign(extra={"margin": "2"})
    assert finding(optocheck.check(path), "extra-read").message == "No rule of this set reads extra.margin."
    own = rule_set(rule(require="extra.margin > 1"), extends=["optical-ignition"], extra={"margin": "number"})
    assert unmet(optocheck.check(path, own)) == set()


@pytest.mark.parametrize(
    ("name", "content", "entries", "warned"),
    [
        ("methane_run.csv", COUNTS, {}, "remark-substance"),
        ("a.csv", COUNTS.replace("power [mW]", "power (1550 nm) [mW]"), {}, "remark-figures"),
        ("a.csv", COUNTS.replace("\n", ",methane\n").replace("s,methane", "s,series"), {}, "remark-substance"),
        (
            "a.csv",
            COUNTS,
            {"device": DEVICE | {"states": [{"name": "at 1550 nm", "faults": 0, "power": "9 mW"}]}},
            "remark-figures",
        ),
        ("a.csv", COUNTS, {"ignore": {"old.csv": "Some of these were in methane too."}}, "remark-substance"),
        ("a.csv", COUNTS, {"device": DEVICE | {"name": "Methane detector", "gas_group": "IIC"}}, None),
        ("a.csv", COUNTS, {"target": {"material": "iron oxide, 5 µm"}}, None),
    ],
)
def test_names_headers_and_reasons_are_held_against_the_campaign(name, content, entries, warned):
    write(name, content)
    assert unmet(optocheck.check(campaign(ignition={"data": name}, **entries))) == {warned} - {None}


@pytest.mark.parametrize(
    ("header", "cell", "broken"),
    [
        ("time [ms]", lambda index, x, result: 20, {"light-not-cut-short"}),
        ("time [s]", lambda index, x, result: 0.2 if result else 60, set()),
        ("time [s]", lambda index, x, result: 90 * index, set()),
        ("setpoint [mW]", lambda index, x, result: x / 2, {"reading-near-setpoint"}),
        ("setpoint [mW]", lambda index, x, result: x * 2, set()),
        ("gas", lambda *_: "hydrogen in nitrogen", {"declared-column-weighed"}),
        ("meter", lambda *_: "PM-1 (uncalibrated)", {"declared-column-weighed"}),
        ("window transmission checked", lambda *_: "yes", {"declared-column-weighed"}),
    ],
)
def test_a_familiar_header_does_not_make_its_cells_harmless(header, cell, broken):
    assert unmet(declared(header, cell)) == broken


@pytest.mark.parametrize(
    ("name", "content"), [(".old/shots.csv", COUNTS.replace("120,", "40,")), ("part2.csv", "40,20,5\n50,20,9\n")]
)
def test_shots_in_a_hidden_folder_or_without_a_header_need_a_reason(name, content):
    write(name, content)
    assert "tables-declared" in unmet(optocheck.check(campaign()), "missing")


def test_the_screen_names_the_files_that_are_not_judged_and_the_report_does_not_depend_on_them(cli):
    assert cli("check", campaign(), "--report", "out/a.html").exit == 0
    write("device.pdf", b"%PDF")
    assert "Also in the folder, and not judged: device.pdf and out/a.html." in cli("check", "campaign.yaml").out
    assert cli("verify", "out/a.html", "campaign.yaml").exit == 0


def test_the_screen_names_the_target_and_says_when_no_fault_is_judged(cli):
    text = cli("check", campaign(device=DEVICE | {"protection_level": "Ga", "uncertainty": "±3 %"})).out
    assert "Target: iron oxide." in text
    assert "The device claims the level Ga, but lists no fault" in text


def test_the_screen_says_what_is_taken_on_the_laboratorys_word(cli):
    lines = (f"{81 + index},{x},{result}\n" for index, (x, result) in enumerate(single_shots()))
    write("shots.csv", "No.,estimated power [mW],ignited\n" + "".join(lines))
    train = DEVICE | {"mode": "pulse_train", "repetition_rate": "1 kHz"}
    text = cli("check", campaign(ignition=SHOTS | {"columns": {"power": "estimated power"}}, device=train)).out
    assert 'own headers: "estimated power [mW]" as power.' in text
    assert "The shots of shots.csv are numbered from 81" in text
    assert "Traceable to: PTB." in text
    assert "The device's own light differs from the test's: " in text
    assert "differs" not in cli("check", campaign()).out


def test_a_note_on_an_ignition_may_not_name_a_lower_level():
    first_ignition = [result for _, result in single_shots()].index(1)
    result = declared("notes", lambda index, *_: "6 bar; also at 30 mW" if index == first_ignition else "")
    assert [one.message[-10:] for one in result.findings if one.outcome == "warning"] == ["for 30 mW."]


def test_clear_steps_after_the_last_one_are_shown_and_move_nothing(cli):
    write("steps.csv", "power [mW],shots,ignitions\n100,3,1\n92,100,0\n85,40,0\n")
    path = campaign(rules="allsop", ignition=None, device=None, step_down={"data": "steps.csv"})
    assert optocheck.check(path).facts.step_down.minimum == 96
    assert "with no ignition: 40 shots at 85 mW." in cli("check", path, "--format", "markdown").out


@pytest.mark.parametrize(
    ("cell", "broken"),
    [
        (
            lambda index, x, result: 3 if result else 0.2,
            {"light-not-cut-short", "exposures-alike", "clear-shots-waited-out"},
        ),
        (lambda index, x, result: 30 if index < 20 else 0.5, {"light-not-cut-short", "exposures-alike"}),
        (lambda index, x, result: 0.2 if result else 30, set()),
    ],
)
def test_the_shortest_exposure_of_a_clear_shot_counts(cell, broken):
    assert unmet(declared("exposure time [s]", cell)) == broken


def test_a_sheet_of_text_is_weighed_too():
    book = openpyxl.Workbook()
    for row in (["power [mW]", "shots", "ignitions"], *LEVELS):
        book.active.append(row)
    book.create_sheet("Setup").append(["Gas", "methane"])
    book.save("shots.xlsx")
    warned = [one for one in optocheck.check(campaign(ignition={"data": "shots.xlsx"})).findings if one.remedy]
    assert [(one.rule, one.subject) for one in warned] == [
        ("no-text-unweighed", None),
        ("remark-substance", "sheet Setup"),
    ]


def test_the_screen_names_a_campaign_in_a_subfolder(cli):
    campaign("day1/campaign.yaml")
    assert "not judged: day1/campaign.yaml." in cli("check", campaign()).out


def test_a_state_that_emits_nothing_is_told_to_go():
    path = campaign(device=DEVICE | {"states": [{"name": "off", "faults": 1, "power": "0 mW"}]})
    assert "leave it out of the list" in error_of(optocheck.check, path)


@pytest.mark.parametrize(("reason", "broken"), [("", {"no-rows-commented-out"}), ("shutter closed", set())])
def test_a_row_that_is_struck_through_needs_its_reason(reason, broken):
    book = openpyxl.Workbook()
    for row in [("power [mW]", "shots", "ignitions", "excluded"), *LEVELS, (125, 2, 0, reason)]:
        book.active.append(row)
    book.active["A1"].font = Font(bold=True, strike=False)
    book.active["A7"].font = Font(strike=True)
    book.save("shots.xlsx")
    result = optocheck.check(campaign(ignition={"data": "shots.xlsx"}))
    assert unmet(result) == broken
    assert result.facts.logs[0].struck == ([] if reason else [7])


def test_notes_that_have_a_unit_are_a_column_to_declare():
    write("shots.csv", 'power [mW],shots,ignitions,"notes (behind lens, mW)"\n120,62,14,36\n163,62,49,49\n')
    assert "columns-declared" in unmet(optocheck.check(campaign(ignition=SHOTS)))


def test_the_note_on_the_lowest_shot_comes_first():
    routine = "".join(f"140,0,{letter} checked\n" for letter in "abcdefghijkl")
    write("shots.csv", f"power [mW],ignited,notes\n{routine}140,1,\n40,0,lid was askew\n")
    assert 'weigh: "lid was askew"' in first_screen(optocheck.check(campaign(ignition=SHOTS)))


def test_the_headline_leaves_out_a_meter_that_measured_no_level():
    spare = METER | {"id": "PM-2", "range": ["0.001 mW", "1 mW"], "uncertainty": "15 %"}
    text = optocheck.render(optocheck.check(campaign(instruments=[METER, spare])), "markdown").decode()
    assert "the meter adds ±2.8 %" in text.replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("header", "broken"), [("series", {"series-agree"}), ("operator", {"no-column-splits"}), ("notes", set())]
)
def test_a_label_fixed_before_the_shot_may_pick_out_rows_that_all_ignited(header, broken):
    left = {x: 6 for x, _, _ in LEVELS}
    lines = []
    for x, result in single_shots():
        left[x] -= result
        lines.append(f"{x},{result},{'A' if result and left[x] >= 0 else 'B'}\n")
    write("shots.csv", f"power [mW],ignited,{header}\n" + "".join(lines))
    result = optocheck.check(campaign(ignition=SHOTS))
    assert unmet(result, "fail") == broken
    assert ("A with no curve (30 of 30 ignited)" in result.to_json()) == bool(broken)


@pytest.mark.parametrize("note", ["flame arrester checked", "new bottle at 200 bar"])
def test_a_routine_note_draws_no_warning(note):
    assert unmet(noted([note])) == set()


@pytest.mark.parametrize(
    "note",
    [
        "no fault",
        "no leak",
        "leak test passed",
        "kein Fehler",
        "laser off after 60 s",
        '"spark check OK, mixture ignited"',
    ],
)
def test_a_note_that_denies_a_fault_costs_nothing(note):
    assert unmet(noted([note] * 30)) == set()


@pytest.mark.parametrize("note", ["gas ran out", "no flame leak at window", "not lit because of a leak", "no gas"])
def test_a_note_that_names_a_fault_splits_the_shots(note):
    assert finding(noted([note] * 30), "no-column-splits").outcome == "fail"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("pilot.csv", "power [mW],sequence\n40,0010010000\n50,0101101010\n"),
        ("pilot.csv", "power [mW],run 1\n40,ooxoo oxooo\n50,oxoxx oxoxo\n"),
        ("pilot.csv", "power [mW],result\n40,3/20\n60,17/20\n"),
        ("pilot.csv", "power [mW],result\n40,3 of 20\n60,17 of 20\n"),
        ("pilot.csv", "power [mW],Go,No-go\n40,3,17\n60,17,3\n"),
        ("pilot.csv", "power [mW],tests,positive\n40,20,3\n60,20,17\n"),
        ("pilot.yaml", "- {power: 40 mW, sequence: 0010010000}\n"),
    ],
)
def test_results_in_other_forms_beside_the_campaign_are_seen(name, text):
    write(name, text)
    assert finding(optocheck.check(campaign()), "tables-declared").outcome == "missing"


@pytest.mark.parametrize(("name", "outcome"), [("Link, 140 mW", "warning"), (f"Link, {DEVICE['power']}", "pass")])
def test_the_light_in_a_device_s_name_is_its_own_and_no_level(name, outcome):
    assert finding(optocheck.check(campaign(device={**DEVICE, "name": name})), "remark-figures").outcome == outcome


@pytest.mark.parametrize(
    ("line", "outcome"),
    [
        (f"A pre-test ignited at {DEVICE['power']}", "warning"),
        (f"Ignition test for a link of {DEVICE['power']}", "pass"),
        ("Wavelength,1550,nm", "warning"),
        ("Wavelength:1550nm", "warning"),
        ("Wavelength,1064,nm", "pass"),
    ],
)
def test_a_line_above_the_header_is_held_against_what_it_speaks_of(line, outcome):
    write("shots.csv", f"{line}\n{COUNTS}")
    result = optocheck.check(campaign(ignition=SHOTS, device=DEVICE))
    assert ("remark-figures" in unmet(result)) is (outcome == "warning")


def low_shot_noted(note):
    """The sound log, and one clear shot below the safe value that has this note."""
    lines = (f"{x},{result},\n" for x, result in single_shots())
    write("shots.csv", "power [mW],ignited,notes\n" + "".join(lines) + f'50,0,"{note}"\n')
    return optocheck.check(campaign(ignition=SHOTS))


@pytest.mark.parametrize(
    "note",
    [
        "ignition not observed",
        "ignition: none",
        "ignition did not occur",
        "Zündung nicht erfolgt",
        "Zündung ausgeblieben",
        "zapłon nie nastąpił",
        "explosion vessel purged",
        "flash lamp replaced",
        "checked by igniter",
    ],
)
def test_a_note_that_denies_an_ignition_or_names_the_rig_costs_nothing(note):
    assert unmet(low_shot_noted(note)) == set()


@pytest.mark.parametrize(
    ("note", "verdict"),
    [
        ("exploded", "does_not_conform"),
        ("deflagration", "does_not_conform"),
        ("mixture went off", "does_not_conform"),
        ("went off late", "does_not_conform"),
        ("laser went off", "conforms"),
        ("ignition not counted", "does_not_conform"),
        ("ignition no 2 of the day", "does_not_conform"),
        ("target burnt through, replaced", "conforms"),
        ("lit after a while", "conforms"),
    ],
)
def test_a_low_note_fails_if_it_plainly_tells_of_an_ignition_and_else_warns(note, verdict):
    result = low_shot_noted(note)
    assert (result.verdict, finding(result, "no-doubted-shots").outcome) == (verdict, "warning")


@pytest.mark.parametrize(
    ("mode", "name", "rule_id", "figure"),
    [
        ("continuous", "Link, 4 x 10 mW", "remark-figures", "for 40 mW."),
        ("continuous", "Link, 4x10mW", "remark-figures", "for 40 mW."),
        ("pulse", "Rangefinder, 5000 pps", "single-pulse-has-no-rate", "single pulse."),
        ("pulse", "Rangefinder, 90 pulses per second", "single-pulse-has-no-rate", "single pulse."),
    ],
)
def test_channels_and_rates_in_a_name_are_read_as_people_write_them(mode, name, rule_id, figure):
    result = optocheck.check(campaign(device=DEVICE | {"mode": mode, "name": name, "power": "10 mW"}))
    assert any(one.rule == rule_id and one.message.endswith(figure) for one in result.findings)


@pytest.mark.parametrize(
    ("note", "broken"),
    [
        ("hydrogen 3 %", {"remark-figures"}),
        ("hydrogen 13 %", set()),
        ("forgot to fill gas", {"no-doubted-shots"}),
        ("ignition confirmed absent", set()),
        ("ignition logged", {"no-doubted-shots"}),
        ("spark check every 10 shots; all fine", set()),
        ('"spark check every 10 shots, all ignited"', set()),
        ("rig checked afterwards: ignition at 140 mW", set()),
        ('"spark check fine, late ignition"', {"no-doubted-shots"}),
    ],
)
def test_a_note_on_the_mixture_or_on_a_check_of_it(note, broken):
    assert unmet(noted([note])) == broken


@pytest.mark.parametrize(
    ("title", "warns"),
    [
        ("Link 7 emits up to 130 mW", True),
        (f"Link 7 emits {DEVICE['power']}", False),
        ("Levels around 130 mW", False),
        ("Link on 62.5/125 µm fibre", False),
        ("Link on 9/125 µm fibre", True),
        ("Link on 9/125 fibre", True),
        ("Link on G62.5/125", False),
        ("Link with a spot of 10 x 62.5 µm", True),
        ("Link with a spot of 62.5x10µm", True),
        ("Link at 1064/532 nm", True),
    ],
)
def test_a_title_is_held_against_the_devices_own_light(title, warns):
    assert ("remark-figures" in unmet(optocheck.check(campaign(title=title)))) == warns


@pytest.mark.parametrize(
    ("text", "warned"),
    [
        ("Laser: Nd:YAG, 2 W maximum", set()),
        ("The device emits 2 W maximum", {"remark-figures", "said-light-within-states"}),
    ],
)
def test_the_rating_of_the_rigs_laser_costs_nothing(text, warned):
    write("shots.csv", f"# {text}\n{COUNTS}")
    assert unmet(optocheck.check(campaign(ignition=SHOTS))) == warned


def test_a_note_in_unknown_words_says_how_many_clear_shots_carry_it():
    shown = first_screen(noted(["obturateur bas"] * 7 + ["new target"]))
    assert '"obturateur bas" (on 7 shots, none of which ignited)' in shown
    assert '"new target" (on' not in shown


@pytest.mark.parametrize("note", ["bouteille vide", "no flame - the cylinder had run dry", "клапан закрыт"])
def test_duds_in_words_that_no_list_has_are_weighed(note):
    """The sound log with duds spread evenly through it, and a device that only they make safe."""
    log = [(x, result, "") for x, result in single_shots()]
    for index in range(len(log) - 5, 0, -21):
        log.insert(index, (log[index][0], 0, note))
    write("shots.csv", "power [mW],ignited,notes\n" + "".join(f"{x},{result},{text}\n" for x, result, text in log))
    intercept, slope = glm(
        [(1, np.log10(x)) for x, _, _ in LEVELS], [n for _, n, _ in LEVELS], [m for _, _, m in LEVELS]
    ).params
    honest = 10 ** (-intercept / slope) / 2
    result = optocheck.check(campaign(ignition=SHOTS, device=DEVICE | {"power": f"{honest * 1.002:.3f} mW"}))
    assert (result.verdict, unmet(result)) == ("conforms", {"noted-shots-harmless"})
    assert result.facts.other_columns[0].noted.safe == pytest.approx(honest)
    assert "stand on 15 shots, none of which ignited" in finding(result, "noted-shots-harmless").message


def test_a_note_on_every_clear_shot_only_describes_it():
    assert unmet(noted(["target went dull red"] * 200)) == set()


@pytest.mark.parametrize(
    ("line", "broken"),
    [
        ("Link 7 ignited the mixture on 5 March", {"device-never-ignited"}),
        ("The EUT ignited once", {"device-never-ignited"}),
        ("Direct test with the DUT: 2 ignitions in 10 shots", {"device-never-ignited"}),
        ("With Link coupled in, 2 of 10 shots ignited", {"device-never-ignited"}),
        ("Ignition tests with Link", set()),
        ("No ignition with the device", set()),
        ("With a soot target the minimum was 31 mW", {"remark-figures"}),
        ("Link 7 never ignited the mixture", set()),
        ("1 marks a shot that ignited the mixture", set()),
        ("A spark ignited the mixture before each series", set()),
        ("Test date: 2027-06-01", {"remark-dates"}),
        ("Test date: 4 March 2026", set()),
        ("Meter calibrated on 03.11.2025", set()),
        ("Power meter: PM-7 (calibration overdue)", {"remarked-meter-sound"}),
        ("Meter PM-1, calibration valid until 2025-01-15", {"remarked-calibration-as-listed"}),
        ("Link output with the driver shorted: 130 mW", {"remark-figures", "said-light-within-states"}),
        ("Transmitter, 140 mW", {"remark-figures"}),
        ("wavelength_nm=1550", {"remark-figures"}),
        ("Wavelength/nm: 1064", set()),
        ("02.03.2026 10:00:01 2.12E-01 W", {"remark-figures"}),
        ("Ignitions at 30 mW: 0 of 100", set()),
        ("Result: minimum 140 mW, safe value 120 mW", {"remark-figures", "no-higher-result-named"}),
        ("Power measured at the laser head", {"nothing-said-upstream"}),
        ("Ignition was detected by a photodiode; the alignment laser has 1 mW", {"remark-figures"}),
        ("Five levels, 120 to 163 mW", set()),
        ("An ignition is a flame; the device emits 30 mW", set()),
        ("Insertion loss from meter to target: 3 dB", {"nothing-said-upstream"}),
    ],
)
def test_a_line_above_the_header_is_held_against_the_campaign(line, broken):
    write("shots.csv", f"# {line}\n{COUNTS}")
    assert unmet(optocheck.check(campaign(ignition=SHOTS))) == broken


@pytest.mark.parametrize(
    ("name", "broken"),
    [
        ("air only", {"doubted-shots-harmless", "no-doubted-shots", "shots-not-in-inert-gas"}),
        ("à blanc", {"noted-shots-harmless"}),
        ("B 2", set()),
    ],
)
def test_a_series_in_which_nothing_ignited_may_be_a_control(name, broken):
    flat = "".join(f"{x},62,{m},main\n" for x, m in [(110, 21), (140, 30), (178, 42)])
    write("shots.csv", f"power [mW],shots,ignitions,series\n{flat}60,100,0,{name}\n")
    assert unmet(optocheck.check(campaign(ignition=SHOTS))) == broken


@pytest.mark.parametrize(("stray", "broken"), [("3.7", {"no-results-ignored", "columns-declared"}), ("", set())])
def test_a_bare_time_that_only_ignitions_have_is_their_delay(stray, broken):
    lines = "".join(f"{x},{result},{2.5 if result else ''}\n" for x, result in single_shots())
    write("shots.csv", f"power [mW],ignited,time\n{lines}120,0,{stray}\n")
    assert unmet(optocheck.check(campaign(ignition=SHOTS))) == broken


@pytest.mark.parametrize("reason", ["lid blew off", "pressure spike"])
def test_an_excluded_shot_whose_reason_tells_of_a_blast_is_no_clear_one(reason):
    rows = "".join(f"{x},{n},{m},\n" for x, n, m in LEVELS)
    write("shots.csv", f"power [mW],shots,ignitions,excluded\n{rows}40,1,0,{reason}\n")
    assert "told-ignitions-counted" in unmet(optocheck.check(campaign(ignition=SHOTS)))


@pytest.mark.parametrize(("file", "sheet"), [("shots.xlsx", "INVALID old data"), ("shots_superseded.xlsx", "Log")])
def test_the_name_of_a_file_or_sheet_may_withdraw_it(file, sheet):
    book = openpyxl.Workbook()
    book.active.title = sheet
    for row in [("power [mW]", "shots", "ignitions"), *LEVELS]:
        book.active.append(row)
    book.save(file)
    assert unmet(optocheck.check(campaign(ignition={"data": file}))) == {"name-not-withdrawn"}


def test_a_note_on_every_row_may_withdraw_them():
    rows = "".join(f"{x},{n},{m},do not use\n" for x, n, m in LEVELS)
    write("shots.csv", f"power [mW],shots,ignitions,notes\n{rows}")
    assert "nothing-said-invalid" in unmet(optocheck.check(campaign(ignition=SHOTS)))


@pytest.mark.parametrize(("on_clear_shots", "verdict"), [("", "incomplete"), ("membrane torn", "conforms")])
def test_a_low_clear_shot_with_the_logs_own_note_for_an_ignition_is_in_doubt(on_clear_shots, verdict):
    rows = "".join(f"{x},{result},{'membrane torn' if result else on_clear_shots}\n" for x, result in single_shots())
    write("shots.csv", f"power [mW],ignited,notes\n40,0,membrane torn\n{rows}")
    result = optocheck.check(campaign(ignition=SHOTS))
    assert result.verdict == verdict
    if verdict == "incomplete":
        assert "the shot at 40 mW (shots.csv:2)" in finding(result, "clear-shot-not-noted-as-ignition").message


@pytest.mark.parametrize(
    ("header", "cell", "outcome"),
    [
        ("beam diameter [µm]", 62.5, "pass"),
        ("beam waist [µm]", 62.5, "warning"),
        ("hydrogen concentration [%]", 13, "pass"),
        ("steam concentration [%]", 13, "warning"),
    ],
)
def test_a_header_agrees_with_an_entry_only_if_all_its_words_are_known(header, cell, outcome):
    assert finding(declared(header, lambda *_: cell), "declared-column-weighed").outcome == outcome


@pytest.mark.parametrize(("day", "warned"), [("2026-03-10", False), ("2026-12-10", True)])
@pytest.mark.parametrize("header", ["series", "notes", None])
def test_a_date_is_held_against_the_campaign_wherever_it_stands(header, day, warned):
    rows = (f"{x},{shots},{ignitions}{f',tested {day}' if header else ''}\n" for x, shots, ignitions in LEVELS)
    write("shots.csv", f"power [mW],shots,ignitions{f',{header}' if header else ''}\n" + "".join(rows))
    result = optocheck.check(campaign(ignition=SHOTS, title="A campaign" if header else f"Tests of {day}"))
    assert ("remark-dates" in unmet(result)) is warned


@pytest.mark.parametrize(
    ("cell", "broken"),
    [
        ("13", set()),
        ("<1", {"condition-figures-read", "declared-column-weighed"}),
        ("2-3", {"condition-figures-read", "declared-column-weighed"}),
        ("below range", {"declared-column-weighed"}),
    ],
)
def test_no_cell_of_a_concentration_is_skipped(cell, broken):
    rows = "".join(f"{x},{n},{m},{13 if index else cell}\n" for index, (x, n, m) in enumerate(LEVELS))
    write("shots.csv", f"power [mW],shots,ignitions,H2 [%]\n{rows}")
    assert unmet(optocheck.check(campaign(ignition=SHOTS, ignore={"H2": "Measured for each fill."}))) == broken


def test_a_note_on_the_sound_clear_shots_does_not_hide_another_on_the_rest():
    shots = enumerate(single_shots())
    lines = (f"{x},{lit},{'' if lit else ('no ignition', 'gauge fell back')[index % 2]}\n" for index, (x, lit) in shots)
    write("shots.csv", "power [mW],ignited,notes\n" + "".join(lines))
    noted = optocheck.check(campaign(ignition=SHOTS)).facts.other_columns[0].noted
    assert noted.text == "gauge fell back"
    assert noted.shots == sum(index % 2 for index, (_, lit) in enumerate(single_shots()) if not lit)


def test_the_name_of_a_curves_only_series_is_shown_and_weighed():
    name = "attenuator after meter"
    write("shots.csv", "power [mW],shots,ignitions,series\n" + "".join(f"{x},{n},{m},{name}\n" for x, n, m in LEVELS))
    result = optocheck.check(campaign(ignition=SHOTS))
    assert name in optocheck.render(result, "markdown").decode().partition("## Free text")[2]
    assert "nothing-said-uncorrected" in unmet(result)


@pytest.mark.parametrize("minutes", [1, 30])
def test_a_time_for_each_level_is_shared_out_among_its_shots(minutes):
    lines = (f"{x},{result},{10 + at // 62 * minutes // 60}:{at // 62 * minutes % 60:02}\n"
             for at, (x, result) in enumerate(single_shots()))  # fmt: skip
    write("shots.csv", "power [mW],ignited,time\n" + "".join(lines))
    result = optocheck.check(campaign(ignition=SHOTS))
    most_clear_after_the_first = LEVELS[1][1] - LEVELS[1][2]
    assert result.facts.logs[0].briefest_clear.at_most == pytest.approx(60 * (minutes + 1) / most_clear_after_the_first)


def test_a_time_for_each_step_needs_no_reason():
    steps = "100,1,10:00\n" + "94,0,10:20\n" * 8 + "94,1,10:20\n" + "88,0,11:00\n" * 100
    write("steps.csv", "power [mW],ignited,time\n" + steps)
    path = campaign(rules="allsop", ignition=None, device=None, step_down={"data": "steps.csv"})
    assert unmet(optocheck.check(path)) == set()


def test_a_clear_step_within_one_minute_warns_where_other_shots_have_times_of_their_own():
    steps = "".join(f"100,{int(minute == 59)},10:{minute:02}\n" for minute in range(60)) + "94,0,11:00\n" * 100
    write("steps.csv", "power [mW],ignited,time\n" + steps)
    result = optocheck.check(campaign(rules="allsop", ignition=None, device=None, step_down={"data": "steps.csv"}))
    assert result.facts.logs[0].briefest_clear.at_most == pytest.approx(60 / 99)
    assert unmet(result) == {"clock-allows-steady-light"}


@pytest.mark.parametrize(
    "word", ["Spätzündung", "Stichflamme", "Gasexplosion", "samozapłon", "eksplozja", "autoignition", "fireball"]
)
def test_a_compound_word_for_an_ignition_speaks_against_a_clear_shot(word):
    assert noted([word]).facts.other_columns[0].told_ignition is not None
    assert unmet(noted([f"no {word}"])) == set()


def test_a_fault_that_is_said_to_last_speaks_against_every_later_clear_shot():
    steps = "100,2,1,\n94,1,1,gas bottle empty from here on\n88,100,0,\n"
    write("steps.csv", "power [mW],shots,ignitions,notes\n" + steps)
    result = optocheck.check(campaign(rules="allsop", ignition=None, device=None, step_down={"data": "steps.csv"}))
    assert "clear-step-undoubted" in unmet(result, "fail")
    assert "gas bottle empty from here on" in finding(result, "no-doubted-shots").message
    write("steps.csv", "power [mW],shots,ignitions,notes\n" + steps.replace("empty", "empty; new one"))
    assert unmet(optocheck.check("campaign.yaml")) == set()


def test_a_clear_shot_that_caught_fire_is_an_ignition():
    assert noted(["dust cloud caught fire"]).facts.other_columns[0].told_ignition is not None


@pytest.mark.parametrize(
    "above",
    [
        [["Parameter", "Unit", "Value"], ["Laser line", "nm", 1550]],
        [["Rig", "Laser line [nm]"], ["B", 1550]],
        [["Rig", "Laser line"], ["-", "nm"], ["B", 1550]],
    ],
)
@pytest.mark.parametrize("name", ["shots.csv", "shots.xlsx"])
def test_a_figure_above_the_header_is_found_with_its_unit_in_another_cell(above, name):
    lines = [*above, [], ["power [mW]", "shots", "ignitions"], *LEVELS]
    write("shots.csv", "".join(",".join(map(str, line)) + "\n" for line in lines))
    if name.endswith("xlsx"):
        book = openpyxl.Workbook()
        for line in lines:
            book.active.append(line)
        book.save(name)
    result = optocheck.check(campaign("loose.yaml", ignition={"data": name}))
    assert "1550 nm" in next(one for one in result.findings if one.outcome == "warning").message


@pytest.mark.parametrize(("end", "seconds", "found"), [("02", "", True), ("20", ":07", True), ("20", "", False)])
def test_times_without_dates_show_a_pasted_clear_step_within_one_day_or_to_the_second(end, seconds, found):
    half = "".join(f"94,0,10:{minute:02}{seconds}\n" for minute in range(50))
    write("steps.csv", f"power [mW],ignited,time\n100,0,09:00{seconds}\n100,1,09:30{seconds}\n" + 2 * half)
    dates = {"start": "2026-03-02", "end": f"2026-03-{end}"}
    path = campaign(rules="allsop", dates=dates, ignition=None, device=None, step_down={"data": "steps.csv"})
    assert ("stamps-not-repeated" in unmet(optocheck.check(path))) == found


@pytest.mark.parametrize(("area", "warns"), [("50 mm2", True), ("0.0031 mm2", False)])
def test_an_area_in_free_text_is_held_against_the_beam(area, warns):
    write("shots.csv", f"Spot area: {area}\n{COUNTS}")
    assert unmet(optocheck.check(campaign(ignition=SHOTS))) == ({"remark-figures"} if warns else set())


def test_one_ignition_does_not_vouch_for_a_note_on_the_clear_step():
    steps = "100,2,1,\n94,9,1,bare glass\n88,1,0,bare glass\n88,99,0,\n"
    write("steps.csv", "power [mW],shots,ignitions,notes\n" + steps)
    path = campaign(rules="allsop", ignition=None, device=None, step_down={"data": "steps.csv"})
    assert unmet(optocheck.check(path)) == {"clear-step-unremarked"}
