"""Everything in a submission is read or declared: columns, sheets, files, shot numbers and dates."""

import json
import shutil
import zipfile
from pathlib import Path

import openpyxl
import pytest
from support import (
    DEVICE,
    EXAMPLES,
    FIRST_EDITION,
    LEVELS,
    SHOTS,
    campaign,
    error_of,
    finding,
    single_shots,
    table,
    unmet,
    write,
)

import optocheck

GASES = "power [mW],shots,ignitions,gas\n" + "".join(
    f"{x},62,{m},{gas}\n"
    for gas, counts in (("hydrogen", (25, 33, 46, 51, 57)), ("propane", (6, 9, 20, 27, 38)))
    for (x, _, _), m in zip(LEVELS, counts, strict=True)
)


def log(header, cell, keep=lambda index: True):
    """The sound campaign as single shots, with one more column."""
    lines = (f"{x},{result},{cell(index, result)}\n" for index, (x, result) in enumerate(single_shots()) if keep(index))
    write("shots.csv", f"power [mW],ignited,{header}\n" + "".join(lines))
    return optocheck.check(campaign(ignition=SHOTS))


def test_two_gases_are_named_with_their_minima_and_the_way_out():
    write("shots.csv", GASES)
    split = finding(optocheck.check(campaign(ignition=SHOTS)), "no-column-splits")
    alone = {gas: optocheck.fit("shots.csv", where={"gas": gas}).facts.minimum.value for gas in ("hydrogen", "propane")}
    assert (
        split.message
        == "The column gas splits the shots: hydrogen {hydrogen:.0f} mW and propane {propane:.0f} mW.".format(**alone)
    )
    assert "where: {gas: hydrogen}" in split.remedy
    result = optocheck.check(campaign(ignition=SHOTS | {"where": {"gas": "Hydrogen"}}))
    assert (result.verdict, result.facts.exclusions, result.facts.minimum.value) == (
        "conforms",
        None,
        alone["hydrogen"],
    )


@pytest.mark.parametrize(("other", "is_excluded"), [("propane", False), ("H2", True), ("B", True), ("", True)])
def test_only_rows_of_another_substance_are_another_test(other, is_excluded):
    write("shots.csv", GASES.replace("propane", other))
    facts = optocheck.check(campaign(ignition=SHOTS | {"where": {"gas": "hydrogen"}})).facts
    assert (facts.exclusions is not None) == is_excluded


@pytest.mark.parametrize(("where", "said"), [({"gsa": "H2"}, 'did you mean "gas"'), ({"gas": "propan"}, '"propane"')])
def test_a_selection_of_nothing_is_an_error(where, said):
    write("shots.csv", GASES)
    assert said in error_of(optocheck.check, campaign(ignition=SHOTS | {"where": where}))


@pytest.mark.parametrize(
    ("cell", "outcome"),
    [
        (lambda index, result: "bang" if result else "", "pass"),
        (lambda index, result: "bang" if result else "nothing", "pass"),
        (lambda index, result: "no flame" if not result and index % 3 else "", "pass"),
        (lambda index, result: "keine Zündung" if not result and index % 2 else "ok", "pass"),
        (lambda index, result: "o.B." if not result and index % 3 else "", "pass"),
        (lambda index, result: "target replaced" if result or index % 9 == 0 else "", "pass"),
        (lambda index, result: "no ignition - shutter closed" if not result and index % 2 else "", "fail"),
        (lambda index, result: "misfire" if not result and index % 2 else "", "fail"),
    ],
)
def test_a_remark_on_the_outcome_is_no_split_but_one_on_duds_is(cell, outcome):
    assert finding(log("notes", cell), "no-column-splits").outcome == outcome


@pytest.mark.parametrize(
    "header", ["Uwagi", "Bemerkung", "Prüfer", "operator", "godzina", "Uhrzeit", "Operator name", "Time of shot"]
)
def test_an_ordinary_column_needs_no_declaration(header):
    assert unmet(log(header, lambda index, _: "AB"[index % 2]), "fail", "missing") == set()


@pytest.mark.parametrize("header", ["valid", "temperature [°C]", "No.", ""])
def test_any_other_column_does(header):
    assert unmet(log(header, lambda index, _: "AB"[index % 2]), "fail", "missing") == {"columns-declared"}


@pytest.mark.parametrize(
    ("number", "keep", "message"),
    [
        (lambda index: index + 1001, lambda index: True, None),
        (lambda index: f"S-{index % 62 + 1:03}", lambda index: True, None),
        (lambda index: f"{index + 1}/2026", lambda index: True, None),
        (lambda index: f"{'AB'[index // 155]}-{index % 155 + 1}", lambda index: True, None),
        (lambda index: 310 - index, lambda index: True, None),
        (lambda index: index + 1, lambda index: index != 99, "At shots.csv:101 the number is 101, where 100 is due."),
        (lambda index: index + 1, lambda index: index != 61, "At shots.csv:63 the number is 63, where 62 is due."),
        (lambda index: index % 155 + 1, lambda index: True, "where"),
    ],
)
def test_shot_numbers_run_on_or_restart(number, keep, message):
    found = finding(log("Lp.", lambda index, _: number(index), keep), "shot-numbers")
    assert found.outcome == ("fail" if message else "pass")
    assert message is None or message in found.message


@pytest.mark.parametrize(
    ("day", "outcome"),
    [
        ("03/04/2026", "pass"),
        ("04/03/2026", "pass"),
        ("04.03.26", "pass"),
        ("2026-03-04 09:15:00", "pass"),
        ("04-Mar-26", "pass"),
        ("4. März 2026", "pass"),
        ("4 marca 2026 r.", "pass"),
        ("Mi 04.03.2026", "pass"),
        ("4 III 2026", "pass"),
        ("4 IV 2026", "fail"),
        ("4 Foo 2026", "missing"),
        ("03.04.2026", "fail"),
        ("05/04/2026", "fail"),
        ("20270304", "fail"),
        ('"March 4, 2026"', "pass"),
        ('"Thursday, Mar 04, 2027"', "fail"),
        ("Wed Mar  4 08:00:00 2026", "pass"),
        ("08:00 04.03.2026", "pass"),
        ("20260304_080000", "pass"),
        ("2027_03_04_08_00_00", "fail"),
        ("1772611200", "pass"),  # 2026-03-04 08:00 UTC, by GNU date
        ("1804060800", "fail"),
        ("46083", "pass"),  # 2026-03-02, by openpyxl
        ("46082", "fail"),
        ("04.03.", "pass"),
        ("04-Mar", "pass"),
        ("Mar 4", "pass"),
        ("15.12.", "fail"),
        ("March 2027", "missing"),
        ("day 3", "not_applicable"),
    ],
)
def test_shot_dates_lie_within_the_campaigns(day, outcome):
    assert finding(log("Prüfdatum", lambda index, _: "" if index else day), "shot-dates").outcome == outcome


@pytest.mark.parametrize(
    ("header", "cell", "broken"),
    [
        ("exposure time [ms]", 50, {"light-not-cut-short"}),
        ("Belichtungszeit [ms]", 50, {"light-not-cut-short"}),
        ("czas naświetlania [ms]", 50, {"light-not-cut-short"}),
        ("exposure time [s]", 60, set()),
        ("camera exposure [ms]", 2, set()),
        ("fibre length [m]", 2, set()),
        ("wave length [nm]", 1550, {"table-conditions"}),
        ("sampling rate [kHz]", 10, set()),
        ("mains frequency [Hz]", 50, set()),
        ("concentration [% LEL]", 50, {"table-mixture-flammable"}),
        ("concentration [% LEL]", 325, set()),
        ("room sensor [% LEL]", 2, set()),
        ("power at fibre end [mW]", 60, {"light-at-target"}),
        ("laser on [ms]", 50, {"light-not-cut-short"}),
        ("duty cycle [%]", 10, {"light-not-cut-short"}),
        ("duty cycle [%]", 100, set()),
        ("chopper [Hz]", 10, {"light-not-cut-short"}),
        ("Laser", "1550 nm", {"table-conditions"}),
        ("pump wavelength [nm]", 808, set()),
        ("spark ignition check", "yes", set()),
        ("gas", "natural gas", {"table-substance"}),
        ("gas", "LPG", {"table-substance"}),
        ("gas", "air", {"table-substance"}),
        ("gas", "bottle B", set()),
        ("measured power [mW]", 60, {"no-lower-reading-ignored"}),
        ("measured monitor power [mW]", 1.4, set()),
        ("meter", "PM-9", {"instrument-listed"}),
        ("meter", "PM-1", set()),
        ("H2 [%]", 13, set()),
        ("CH4 [%]", 13, {"table-substance"}),
        ("propane concentration [%]", 13, {"table-substance"}),
        ("beam radius [µm]", 31.25, set()),
        ("beam radius [µm]", 62.5, {"table-conditions"}),
        ("exposure time [s]", 0, {"light-not-cut-short"}),
    ],
)
def test_a_declared_column_counts_only_if_it_is_about_the_test(header, cell, broken):
    log(header, lambda *_: cell)
    result = optocheck.check(campaign(ignition=SHOTS, ignore={header: "For information."}))
    assert unmet(result, "fail", "missing") == broken


@pytest.mark.parametrize(
    ("clear", "outcome"),
    [
        (lambda index: "", "pass"),
        (lambda index: "-" if index % 2 else 0, "pass"),
        (lambda index: 60 if index % 2 else "", "pass"),
        (lambda index: 3, "pass"),
        (lambda index: "" if index % 20 else 2.5, "fail"),
    ],
)
def test_a_clear_shot_has_no_ignition_delay(clear, outcome):
    result = log("ignition delay [s]", lambda index, ignited: 3 if ignited else clear(index))
    assert finding(result, "no-results-ignored").outcome == outcome


@pytest.mark.parametrize(
    ("header", "cell", "outcome"),
    [("concentration [g/m3]", 5, "fail"), ("dust [g/m3]", 500, "pass"), ("particle size [µm]", 800, "fail")],
)
def test_the_dust_in_the_table_is_the_campaigns(header, cell, outcome):
    log(header, lambda *_: cell)
    dust = {"substance": "starch", "concentration": "500 g/m3", "particle_diameter": "30 µm"}
    assert finding(optocheck.check(campaign(ignition=SHOTS, atmosphere=dust)), "table-conditions").outcome == outcome


@pytest.mark.parametrize("header", ["Shot ID", "Run"])
def test_shot_ids_are_shot_numbers(header):
    assert "shot-numbers" in unmet(log(header, lambda index, _: f"S-{index + 1:03}", lambda index: index != 99))


def workbook(name, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, cells in sheets.items():
        sheet = book.create_sheet(title)
        for row in cells:
            sheet.append(row)
    book.save(name)


HEADER = ["power [mW]", "shots", "ignitions"]


def test_other_sheets_are_declared_and_searched_for_ignitions():
    workbook("shots.xlsx", main=[HEADER, *LEVELS], pilot=[HEADER, [50, 20, 1]], about=[["Rig", "2"]], empty=[])
    section = {"data": "shots.xlsx", "sheet": "main"}
    found = optocheck.check(campaign(ignition=section))
    assert [one.label for one in found.facts.other_tables] == ["shots.xlsx, sheet pilot"]
    assert unmet(found) == {"tables-declared", "ignored-shots-harmless", "no-text-unweighed"}
    declared = optocheck.check(campaign(ignition=section, ignore={"pilot": "Another target."}))
    assert unmet(declared) == {"no-shots-ignored", "ignored-shots-harmless", "no-text-unweighed"}


@pytest.mark.parametrize(
    ("name", "content", "needs_declaring"),
    [
        ("day2/more.txt", "Moc [mW];Wybuch\n100;tak\n100;nie\n", True),
        ("more.csv", "laser [mW],bang\n100,1\n100,0\n", True),
        ("run.csv", "Power [mW],No. of tests,No. ignited\n40,62,3\n", True),
        ("run.csv", "Power [mW],Outcome\n40,flame\n40,no flame\n", True),
        ("run.csv", "power [mW],40,50\nshots,62,62\nignitions,3,9\n", True),
        ("run.csv", "Laser output,Fired,Lit\n40,62,3\n", True),
        ("summary.csv", "P [mW];n;m\n" + "".join(f"{x};{n};{m}\n" for x, n, m in LEVELS[::-1]), False),
        ("broken.csv", "power [mW],shots,ignitions\n100,62,lots\n", True),
        ("old.xls", b"\xd0\xcf\x11\xe0\0\0", True),
        ("parts.csv", "part,count,price\nlens,2,30\nfibre,1,12\ncap,4,1\n", False),
        ("meter.csv", "power [mW],reading [mW]\n100,101\n200,199\n300,302\n", False),
        ("readme.txt", "The power was 100 mW; 3 shots ignited.\n", False),
        ("empty.csv", "power [mW],ignited\n", False),
        ("._shots.csv", b"\0\5\x16\7", False),
        ("photo.png", b"\x89PNG\0", False),
    ],
)
def test_a_file_needs_declaring_only_if_it_may_hold_shots(name, content, needs_declaring):
    write(name, content)
    assert optocheck.check(campaign()).verdict == ("incomplete" if needs_declaring else "conforms")


def test_an_archive_needs_declaring_if_it_packs_tables():
    for packed, verdict in (("a.jpg", "conforms"), ("a.csv", "incomplete")):
        with zipfile.ZipFile("more.zip", "w") as archive:
            archive.writestr(packed, "x")
        assert optocheck.check(campaign()).verdict == verdict


def test_a_submission_ends_where_another_campaign_begins(cli):
    table([(100, 9, 1)], "other/shots.csv")
    campaign("other/campaign.yaml")
    assert optocheck.check(campaign()).verdict == "conforms"
    assert optocheck.check(campaign("other/a.campaign.yaml")).verdict == "conforms"
    assert "Other files were not searched" in cli("check", "other/a.campaign.yaml").out
    Path("other/campaign.yaml").unlink()
    assert optocheck.check("other/a.campaign.yaml").verdict == "incomplete"


@pytest.mark.parametrize(
    ("degrees", "dose", "outcome"), [(240, 150, "pass"), (210, 150, "fail"), (210, 0, "fail"), (-5, 150, "fail")]
)
def test_an_ignored_trial_is_held_against_the_vertex_in_degrees_celsius(degrees, dose, outcome):
    shutil.copytree(EXAMPLES / "autoignition", "lab")
    write("lab/first.csv", f"temperature [°C],volume [µl],ignited\n{degrees},{dose},1\n250,150,1\n")
    harmless = finding(optocheck.check("lab/campaign.yaml"), "ignored-trials-harmless")
    assert (harmless.outcome, harmless.value) == (outcome, degrees)


def test_only_the_new_fingerprint_covers_an_ignored_table(cli):
    path = campaign(ignore={"pilot.csv": "Another target."})
    table([(130, 9, 1)], "pilot.csv")
    text = cli("check", path, "--report", "new.json", "--format", "markdown").out
    assert "| pilot.csv | Another target. |" in text
    cli("check", path, "--rules", FIRST_EDITION, "--report", "first.json")
    table([(130, 9, 2)], "pilot.csv")
    assert cli("verify", "first.json", path).exit == 0
    assert "Changed input: pilot.csv" in cli("verify", "new.json", path).out


def test_a_first_editions_verdict_stands_and_the_reader_is_told(cli):
    path = campaign(rules=FIRST_EDITION, device=DEVICE | {"wavelength": "450 nm"})
    run = cli("check", path, "--report", "a.json")
    assert run.exit == 0
    assert "The current one, optical-ignition@2004.1, finds: does not conform (device-matches-test)." in run.out
    assert "under optical-ignition@2004.1: does not conform" in cli("check", path, campaign("b.yaml")).out
    record = json.loads(Path("a.json").read_text("utf-8"))
    assert record["rule_set"]["current_verdict"] == "does_not_conform"
    record["rule_set"] |= {"superseded_by": None, "current_verdict": None}
    assert cli("verify", write("a.json", json.dumps(record)), path).exit == 0


def test_a_first_edition_cannot_pass_a_peak_that_it_does_not_read():
    result = optocheck.check(campaign(rules=FIRST_EDITION, device=DEVICE | {"peak_power": "9 W"}))
    assert (result.verdict, result.record.unjudged) == ("incomplete", ["device.peak_power"])


def test_the_verdict_states_its_scope(cli):
    scope = "Tested in: hydrogen, 13 %, 21 °C, 101 kPa. Light: continuous, 1064 nm, a beam of 62.5 µm."
    assert f"Device: Link (group IIC). {scope}" in cli("check", campaign(device=DEVICE | {"gas_group": "IIC"})).out
    assert f"No device is judged: the verdict clears no equipment. {scope}" in cli("check", campaign(device=None)).out


def test_the_report_shows_a_derivation_that_governs(cli):
    train = {"mode": "pulse_train", "repetition_rate": "1 kHz", "pulse_duration": "100 µs", "energy": "5 mJ"}
    text = cli("check", campaign(device=DEVICE | train)).out
    assert "5000 mW  (power = energy × repetition rate = 5 mJ × 1 kHz, against 30 mW stated;" in text


def test_a_batch_names_campaigns_that_share_an_id_or_their_shots(cli):
    campaign("inbox/a/campaign.yaml", id="A")
    campaign("inbox/b/campaign.yaml", id="B", ignition=SHOTS)
    write("inbox/b/shots.csv", "P [W];n;m\n" + "".join(f"{x / 1000};{n};{m}\n" for x, n, m in LEVELS))
    campaign("inbox/c/campaign.yaml", id="A", ignition=None)
    remarks = [
        "the same shots: inbox/a/campaign.yaml (campaign.yaml), inbox/b/campaign.yaml (shots.csv).",
        "inbox/a/campaign.yaml, inbox/c/campaign.yaml.",
    ]
    text = cli("check", "inbox", "--report-dir", "out").out
    for said in (text, Path("out/index.html").read_text("utf-8"), cli("check", "inbox", "--format", "csv").err):
        assert [remark for remark in remarks if remark not in said] == []


def test_a_report_cannot_be_issued_before_the_tests_ended(cli):
    run = cli("check", campaign(), "--issued", "2026-03-19", "--report", "a.json")
    assert (run.exit, Path("a.json").exists()) == (2, False)
    assert "the tests ran until 2026-03-20" in run.err
    assert cli("check", campaign(), "--issued", "2026-03-20").exit == 0


def test_fit_keeps_its_figures_and_says_what_is_wrong_with_them(cli):
    text = cli("fit", write("shots.csv", GASES)).out.partition("Minimum igniting")[0]
    assert 'select one with --where "gas=hydrogen"' in text
    assert "Repeats of a level disagree" in text
    text = cli("fit", table([(95, 62, 1), *LEVELS])).out
    assert "Under optical-ignition@2004.1 the safe value is lower, 63.33 mW" in text
    assert "(minimum / 2;" in text
    assert "Under" not in cli("fit", table()).out


def with_column(header, cell):
    write(
        "shots.csv",
        f"power [mW],shots,ignitions,{header}\n" + "".join(f"{x},{n},{m},{cell(n, m)}\n" for x, n, m in LEVELS),
    )
    return optocheck.check(campaign(ignition=SHOTS, ignore={header: "For the record."}))


@pytest.mark.parametrize(
    ("header", "cell", "broken"),
    [
        ("pulse duration [ms]", lambda n, m: 5, {"light-not-cut-short"}),
        ("mode", lambda n, m: "pulsed", {"light-not-cut-short"}),
        ("wavelength", lambda n, m: 1550, {"table-conditions"}),
        ("concentration", lambda n, m: 4.2, {"table-conditions"}),
        ("medium", lambda n, m: "CH4/air", {"table-substance"}),
        ("ignitions soot", lambda n, m: 55, {"no-results-ignored"}),
        ("power at target [mW]", lambda n, m: 30, {"light-at-target", "no-lower-reading-ignored"}),
        ("ignitions seen", lambda n, m: m, set()),
        ("no ignition", lambda n, m: n - m, set()),
        ("H2 purity [%]", lambda n, m: 99.9, set()),
        ("wavelength drift [nm]", lambda n, m: 0.2, set()),
        ("wavelength", lambda n, m: 1064, set()),
    ],
)
def test_a_declared_column_is_still_held_against_the_campaign(header, cell, broken):
    assert unmet(with_column(header, cell), "fail", "missing") == broken


@pytest.mark.parametrize(
    ("name", "content", "verdict"),
    [
        ("pilot.csv.gz", b"\x1f\x8b\x08", "incomplete"),
        ("pilot.md", "| power [mW] | shots | ignitions |\n|--|--|--|\n| 45 | 20 | 11 |\n", "incomplete"),
        ("pilot.html", "<table><tr><th>power</th><th>ignitions</th></tr></table>", "incomplete"),
        ("pilot.json", '[{"power": "45 mW", "ignited": true}]', "incomplete"),
        ("pilot.yaml", "- {power: 45 mW, shots: 20, ignitions: 11}", "incomplete"),
        ("README.md", "We counted the ignitions by eye.", "conforms"),
    ],
)
def test_shots_in_other_kinds_of_file_need_a_reason(name, content, verdict):
    write(name, content)
    assert optocheck.check(campaign()).verdict == verdict


def test_our_own_reports_are_no_further_shots(cli):
    reports = [f"--report=report.{kind}" for kind in ("html", "md", "json")]
    assert cli("check", campaign(), *reports).exit == 0
    assert cli("verify", "report.html", "campaign.yaml").exit == 0


def test_a_second_table_beside_the_first_cannot_be_declared_away():
    rows = "".join(f"{x},{n},{m},{x / 4},{m}\n" for x, n, m in LEVELS)
    write("shots.csv", "power [mW],shots,ignitions,power 2 [mW],ignitions 2\n" + rows)
    path = campaign(ignition=SHOTS, ignore={"power 2": "Another target.", "ignitions 2": "Another target."})
    assert unmet(optocheck.check(path), "fail") == {"no-results-ignored"}


@pytest.mark.parametrize("example", ["step-down", "autoignition"])
def test_a_procedure_that_judges_no_device_cannot_clear_one(example):
    file = Path(shutil.copytree(EXAMPLES / example, "sent")) / "campaign.yaml"
    file.write_text(file.read_text("utf-8") + f"device: {json.dumps(DEVICE)}\n", "utf-8")
    result = optocheck.check(file)
    assert (result.verdict, result.record.unjudged) == ("incomplete", ["device"])


def test_a_curve_that_is_spanned_but_unsure_asks_for_shots_between_its_levels():
    write("shots.csv", "power [mW],shots,ignitions\n20,9,0\n100,4,1\n101,4,3\n102,4,2\n900,9,9\n")
    remedy = finding(optocheck.check(campaign(ignition=SHOTS)), "curve-rises").remedy
    assert remedy.startswith("Fire more shots between 20 mW and 900 mW.")


@pytest.mark.parametrize(
    ("row", "passes"), [("0,1,spark check", True), ("0,1,unexplained", False), ("30,1,spark check", False)]
)
def test_a_spark_check_in_the_dark_may_be_excluded(row, passes):
    lines = "".join(f"{x},{result},\n" for x, result in single_shots())
    write("shots.csv", f"power [mW],ignited,excluded\n{lines}{row}\n")
    assert ("exclusions-harmless" not in unmet(optocheck.check(campaign(ignition=SHOTS)))) == passes


@pytest.mark.parametrize(
    ("entry", "cure"),
    [
        ({"temperature_class": "T135°C"}, "use one of T1, T2,"),
        ({"gas_group": "IIC/IIIC"}, "check a campaign for each"),
        ({"power": "5 ± 0.2 mW"}, "remove the ± part"),
        ({"uncertainty": "3 % (k=2)"}, "remove the k"),
        ({"wavelength": "400-700 nm"}, "one value is due here, not a range"),
    ],
)
def test_a_marking_or_a_range_gets_no_misleading_guess(entry, cure):
    assert cure in error_of(optocheck.check, campaign(device=DEVICE | entry))


@pytest.mark.parametrize(
    ("header", "written"),
    [
        ("I [mA]", "mA"),
        ("power [%]", "%"),
        ("energy [mJ]", "mJ"),
        ("power in microwatts", "microwatts"),
        ("P_uW_measured", "uW"),
        ("drive in amperes", "amperes"),
        ("power,shots,ignitions\nmJ", "mJ"),
        ("POWER [MW]", None),
        ("power (mean)", None),
        ("power (at the target)", None),
        ("power in milliwatts", None),
        ("Moc w miliwatach", None),
    ],
)
def test_a_unit_in_the_campaign_does_not_silently_replace_that_of_the_file(header, written, cli):
    rest = ",-,-" if "\n" in header else ",shots,ignitions"
    write("shots.csv", f"{header}{rest}\n" + "".join(f"{x},{n},{m}\n" for x, n, m in LEVELS))
    path = campaign(ignition=SHOTS | {"columns": {"power": header.split(",")[0]}, "units": {"power": "mW"}})
    found = finding(optocheck.check(path), "units-as-written")
    assert (found.outcome, f'is in "{written}"' in found.message) == (("missing", True) if written else ("pass", False))
    first = cli("check", path, "--rules", FIRST_EDITION)
    assert (first.exit, "taken as mW, unconverted" in first.err) == (0, bool(written))


@pytest.mark.parametrize(
    ("cell", "outcome"),
    [
        (lambda index: f"20270304T08{index % 60:02}00", "fail"),
        (lambda index: 1772611200 + 90 * index, "pass"),
        (lambda index: 2000 + 90 * index, "not_applicable"),
    ],
)
def test_a_column_of_times_holds_dates_if_its_cells_are_stamps(cell, outcome):
    assert finding(log("time", lambda index, _: cell(index)), "shot-dates").outcome == outcome


@pytest.mark.parametrize(
    ("of_clear_shot", "declare"), [(lambda index: "", False), (lambda index: "0:33" * (index < 3), True)]
)
def test_delays_under_the_header_time_must_be_declared_if_clear_shots_have_some(of_clear_shot, declare):
    clear = iter(range(999))
    result = log("time", lambda index, ignited: f"0:{10 + index % 40}" if ignited else of_clear_shot(next(clear)))
    assert ("columns-declared" in unmet(result)) is declare
