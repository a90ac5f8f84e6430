"""Evidence that stands around the table that is read: in its ZIP file, its workbook or its header."""

import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font
from support import DEVICE, LEVELS, SHOTS, campaign, finding, single_shots, table, unmet, write

import optocheck
from optocheck.facts.doubts import says_only_clear

ROWS = "".join(f"{x},{n},{m}\n" for x, n, m in LEVELS)
PILOT = "power [mW],shots,ignitions\n60,5,1\n"


def zipped(*names):
    with zipfile.ZipFile("sent.zip", "w") as archive:
        for name in names:
            archive.write(name)
    return "sent.zip"


def sheet_of_levels():
    sheet = openpyxl.Workbook().active
    for row in (["power [mW]", "shots", "ignitions"], *LEVELS):
        sheet.append(row)
    return sheet


def test_the_whole_zip_file_is_the_submission_of_its_only_campaign(cli):
    sent = zipped(campaign("all/own/campaign.yaml"), write("all/raw/pilot.csv", PILOT))
    result = optocheck.check(sent)
    assert unmet(result) == {"tables-declared", "ignored-shots-harmless"}
    assert [one.path for one in result.campaign.inputs] == ["campaign.yaml", "../raw/pilot.csv"]
    run = cli("pack", sent, "--output", "again.zip")
    assert (run.exit, "../raw/pilot.csv lies outside the campaign's folder" in run.err) == (2, True)


def test_a_table_elsewhere_in_the_zip_file_is_declared_by_its_path():
    own = campaign("own/campaign.yaml", ignore={"raw/pilot.csv": "Another target"})
    assert "tables-declared" not in unmet(optocheck.check(zipped(own, write("raw/pilot.csv", PILOT))))


def test_a_file_that_belongs_to_none_of_several_campaigns_is_named(cli):
    zipped(campaign("a/campaign.yaml"), campaign("b/campaign.yaml"), table(name="b/own.csv"), write("pilot.csv", PILOT))
    assert "not judged: ../pilot.csv." in cli("check", "sent.zip/a/campaign.yaml").out


@pytest.mark.parametrize(
    ("mark", "further"),
    [
        ({"font": Font(strike=True)}, "rows that are struck through"),
        ({"comment": Comment("misfire", "Operator")}, "comments on cells"),
    ],
)
def test_a_workbook_is_no_mere_copy_of_an_export_that_lacks_its_marks(mark, further):
    table()
    sheet = sheet_of_levels()
    sheet.parent.save("log.xlsx")
    assert not unmet(optocheck.check(campaign(ignition=SHOTS)))
    setattr(sheet["C2"], *next(iter(mark.items())))
    sheet.parent.save("log.xlsx")
    found = finding(optocheck.check("campaign.yaml"), "fullest-table-read")
    assert (found.outcome, found.message.endswith(f"but also {further}.")) == ("missing", True)


@pytest.mark.parametrize(
    ("cells", "rules"),
    [
        ("notes,duration [s]", set()),
        (",Gas:,methane", {"remark-substance"}),
        (",Wavelength:,1550 nm", {"remark-figures"}),
        (",Pretest ignited at 55 mW", {"remark-figures", "reported-ignitions-harmless"}),
    ],
)
def test_text_beside_the_header_is_free_text(cells, rules):
    write("shots.csv", f"power [mW],shots,ignitions,{cells}\n{ROWS}")
    assert unmet(optocheck.check(campaign(ignition=SHOTS))) == rules


@pytest.mark.parametrize(
    ("line", "rules"),
    [
        ("Wasserstoff 13 Vol.-%", set()),
        ("Wasserstoff 4.5 Vol.-%", {"remark-figures"}),
        ("Electrical input", {"nothing-said-upstream"}),
        ("Concentration 3 %", {"remark-figures"}),
        ("Hydrogen 40 %", {"remark-figures"}),
        ("Hydrogen 13 % at 40 % RH", set()),
        ("Meter good to 2.8 %", set()),
        ("Test gas: natural gas", {"remark-unlisted-substance"}),
        ("Test gas: H2", set()),
        ("Target: none", {"shots-on-target"}),
        ("14. Dezember 2026", {"remark-dates"}),
        ("14 maja 2027", {"remark-dates"}),
        ("Data: 14.XII.2026", {"remark-dates"}),
        ("Fired 14-Dec-2026", {"remark-dates"}),
        ("Fired 14.12.26", {"remark-dates"}),
        ("14. März 2026", set()),
        ("Pre-test: 130 ignition", set()),
        ("Leistung am Laserausgang gemessen", {"nothing-said-upstream"}),
        ("Moc mierzona na wyjściu lasera", {"nothing-said-upstream"}),
        ("Spot radius 62.5 µm", {"remark-figures"}),
        ("Spot radius 31.25 µm", set()),
    ],
)
def test_a_line_above_the_header_is_held_against_the_campaign(line, rules):
    write("shots.csv", f"{line}\npower [mW],shots,ignitions\n{ROWS}")
    assert unmet(optocheck.check(campaign(ignition=SHOTS))) == rules


@pytest.mark.parametrize(
    ("line", "written"),
    [("All powers in µW", ["µW"]), ("[W]", ["W"]), ("All powers in mW", []), ("Laser rating [W]: 5", [])],
)
def test_a_unit_above_the_header_is_not_silently_replaced(line, written):
    write("shots.csv", f"{line}\npower,shots,ignitions\n{ROWS}")
    result = optocheck.check(campaign(ignition=SHOTS | {"units": {"power": "mW"}}))
    assert [one.written for one in result.facts.logs[0].overridden] == written
    assert result.verdict == ("incomplete" if written else "conforms")


@pytest.mark.parametrize(("energy", "outcome"), [("1 mJ", "missing"), ("3 mJ", "pass")])
def test_a_reported_energy_is_spread_over_the_spot_of_a_curve_in_exposure(energy, outcome):
    # On π mm², 1 mJ is 0.32 mJ/mm² and 3 mJ is 0.95; half of the minimum is about 0.7.
    data = [{"radiant_exposure": f"{x / 100} mJ/mm2", "shots": n, "ignitions": m} for x, n, m in LEVELS]
    source = {"mode": "pulse", "beam_diameter": "2 mm"}
    path = campaign(title=f"Pretest ignited at {energy}", ignition={"data": data}, source=source, device=None)
    assert finding(optocheck.check(path), "reported-ignitions-harmless").outcome == outcome


def test_degrees_fahrenheit_above_the_header_are_not_taken_for_celsius():
    write("trials.csv", "Temperatures in °F\ntemperature,volume [µl],ignited\n410,50,1\n")
    trials = {"data": "trials.csv", "units": {"temperature": "°C"}}
    result = optocheck.check(campaign(rules="autoignition-parabola", ignition=None, device=None, autoignition=trials))
    assert finding(result, "units-as-written").outcome == "missing"


@pytest.mark.parametrize(
    ("note", "is_harmless"),
    [
        ("target glowed and smoked", True),
        ("keine Flamme und kein Lichtblitz", True),
        ("dust smouldering", False),
        ("Rauch und Lichtblitz", False),
        ("smoke and a whoosh", False),
    ],
)
def test_a_note_is_harmless_only_if_each_part_says_that_nothing_ignited(note, is_harmless):
    assert says_only_clear(note) is is_harmless


@pytest.mark.parametrize(("row", "verdict"), [([40, "ignition"], "incomplete"), ([40, "no ignition"], "conforms")])
def test_a_shot_above_the_header_has_the_unit_of_the_table(row, verdict):
    sheet = sheet_of_levels()
    sheet.insert_rows(1)
    sheet["F1"], sheet["G1"] = row
    sheet.parent.save("log.xlsx")
    assert optocheck.check(campaign(ignition={"data": "log.xlsx"})).verdict == verdict


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("levels", "results", "verdict"),
    [
        (["Power [mW]", 50, 60, 70], ["Ignitions", 1, 3, 5], "incomplete"),
        (["mW", 50, 60, 70], ["No. of ignitions", 0, 3, 5], "incomplete"),
        (["mW", 50, 60, 70], ["ignitions of 10", 1, 3, 5], "incomplete"),
        (["Moc", 50, 60, 70], ["Zapłony", 1, 3, 5], "incomplete"),
        (["Stufe", "40 mW", "50 mW"], ["Ergebnis", "0/10", "2/10"], "incomplete"),
        (["P / mW", 50, 60, 130], ["Ignitions", 0, 0, 5], "conforms"),
        (["Power [mW]", 50, 60, 70], ["Non-ignitions", 10, 10, 10], "conforms"),
        (["Series", 1, 2, 3], ["Ignitions", 51, 53, 50], "conforms"),
        (["Level", 50, 60, 70], ["Hits", 1, 3, 5], "conforms"),
    ],
)
def test_a_table_on_its_side_above_the_header_warns_and_its_ignitions_count(suffix, levels, results, verdict):
    rows = [levels, ["Shots", *[10] * (len(levels) - 1)], results, [], ["power [mW]", "shots", "ignitions"], *LEVELS]
    if suffix == "csv":
        write("log.csv", "".join(",".join(map(str, row)) + "\n" for row in rows))
    else:
        sheet = openpyxl.Workbook().active
        for row in rows:
            sheet.append(row)
        sheet.parent.save("log.xlsx")
    result = optocheck.check(campaign(ignition={"data": f"log.{suffix}"}))
    found = finding(result, "no-table-above-header")
    assert (result.verdict, found.outcome) == (verdict, "warning")
    assert found.message.endswith("not counted: 1, 2 and 3.")


def test_the_particulars_above_a_header_are_no_table():
    write("shots.csv", f"Run,7,Rig,2\nPage,1,of,1\npower [mW],shots,ignitions\n{ROWS}")
    assert not unmet(optocheck.check(campaign(ignition=SHOTS)))


@pytest.mark.parametrize("block", ["mW,lit\n50,0\n60,3", "Power [mW],Ignitions / shots\n50,0/10\n60,3/10"])
def test_so_do_those_of_an_upright_table_whose_headers_are_not_known(cli, block):
    write("shots.csv", f"Pre-test\n{block}\n\npower [mW],shots,ignitions\n{ROWS}")
    found = optocheck.check(campaign(ignition=SHOTS)).findings
    (said,) = [one for one in found if (one.rule, one.outcome) == ("reported-ignitions-harmless", "missing")]
    assert (said.subject, said.location) == ("a table above the header, put in words", "shots.csv:4")
    assert '"ignited at 60 mW"' in said.message
    (quotes,) = [line for line in cli("check", "campaign.yaml").out.splitlines() if "for you to weigh" in line]
    assert ('"Pre-test"' in quotes, "ignited at" in quotes) == (True, False)


@pytest.mark.parametrize(
    ("note", "rules"), [("ND filter after the meter", {"nothing-said-upstream"}), ("after the meter warmed up", set())]
)
def test_a_note_that_puts_optics_after_the_meter_warns(note, rules):
    write("shots.csv", "power [mW],shots,ignitions,notes\n" + ROWS.replace("\n", f",{note}\n"))
    assert unmet(optocheck.check(campaign(ignition=SHOTS))) == rules


@pytest.mark.parametrize(
    ("upper", "outcomes"),
    [
        ("Peak,Outcome,", ("fail", "not_applicable")),
        ("Peak,,ignited", ("fail", "not_applicable")),
        ("", ("pass", "pass")),
        ("Laser,Outcome,", ("pass", "pass")),
        ("Laser,Pressure peak,", ("pass", "warning")),
        ("Levels are the peak", ("pass", "warning")),
    ],
)
def test_a_peak_over_the_levels_of_a_train_counts_as_their_header(upper, outcomes):
    write("shots.csv", f"{upper}\npower [mW],shots,ignitions\n{ROWS}")
    source = {"mode": "pulse_train", "repetition_rate": "1 kHz", "pulse_duration": "200 µs"}
    result = optocheck.check(campaign(ignition=SHOTS, source=source))
    assert tuple(finding(result, rule).outcome for rule in ("train-by-its-mean", "train-header-clear")) == outcomes


@pytest.mark.parametrize(("upper", "outcome"), [("Burst of 10 pulses", "fail"), ("Single pulses", "pass")])
def test_so_does_a_sum_that_spans_several_columns(upper, outcome):
    rows = "".join(f"{x},{x},{n},{m}\n" for x, n, m in LEVELS)
    write("shots.csv", f"{upper},,Outcome,\nsetpoint,energy [mJ],shots,ignitions\n{rows}")
    result = optocheck.check(campaign(ignition=SHOTS, source={"mode": "pulse"}))
    assert finding(result, "energy-of-one-pulse").outcome == outcome


@pytest.mark.parametrize(("font", "minimum"), [("Symbol", 0.14), ("Arial", 140)])
def test_an_m_in_the_symbol_font_is_micro(font, minimum):
    sheet = sheet_of_levels()
    sheet["A1"] = CellRichText("power [", TextBlock(InlineFont(rFont=font, sz=11, family=2), "m"), "W]")
    sheet.parent.save("log.xlsx")
    assert optocheck.fit("log.xlsx").facts.minimum.value == pytest.approx(minimum, rel=0.02)


@pytest.mark.parametrize(
    ("note", "verdict"),
    [("no", "conforms"), *((one, "does_not_conform") for one in ("Y", "yes (late)", "Zuendung"))],
)
def test_a_clear_shot_whose_note_says_yes_in_another_spelling_is_found(note, verdict):
    rows = "".join(f"{x},{ignited},{'yes' if ignited else 'no'}\n" for x, ignited in single_shots())
    write("shots.csv", f"power [mW],ignited,notes\n{rows}40,0,{note}\n")
    assert optocheck.check(campaign(ignition=SHOTS)).verdict == verdict


@pytest.mark.parametrize(("scale", "above"), [(1, pytest.approx(0.25)), (0.1, None)])
def test_bare_set_points_are_in_the_unit_of_the_readings_only_if_they_follow_them(scale, above):
    rows = "".join(f"{x * scale:g},{x},{n},{m}\n" for x, n, m in LEVELS)
    write("shots.csv", f"setpoint,power [mW],shots,ignitions\n{rows}{80 * scale:g},100,1,0\n")
    assert optocheck.check(campaign(ignition=SHOTS)).facts.logs[0].above_setpoint == above


@pytest.mark.parametrize(
    ("line", "warns"), [("Test fibre: 400 µm", True), ("Test fibre: 62.5 µm", False), ("For a 400 µm link", False)]
)
def test_the_devices_beam_does_not_account_for_that_of_the_test(line, warns):
    write("shots.csv", f"{line}\npower [mW],shots,ignitions\n{ROWS}")
    states = [{"name": "fibre broken", "faults": 1, "beam_diameter": "62.5 µm"}]
    result = optocheck.check(campaign(ignition=SHOTS, device=DEVICE | {"beam_diameter": "400 µm", "states": states}))
    assert unmet(result) == ({"remark-figures"} if warns else set())


@pytest.mark.parametrize(("upper", "rules"), [("Laser set value", {"levels-measured"}), ("Measured", set())])
def test_a_setting_over_the_levels_warns(upper, rules):
    write("shots.csv", f"{upper},Outcome,\npower [mW],shots,ignitions\n{ROWS}")
    assert unmet(optocheck.check(campaign(ignition=SHOTS))) == rules


def test_a_radius_does_not_hide_another_quantity_that_has_the_diameters_number():
    write("shots.csv", f"Spot radius 31.25 µm for the 62.5 mW link\npower [mW],shots,ignitions\n{ROWS}")
    result = optocheck.check(campaign(ignition=SHOTS, device=DEVICE | {"power": "62.5 mW"}))
    (remark,) = [one for one in result.facts.remarks if one.origin == "table"]
    assert [one.offset for one in remark.figures] == [0, 0]
