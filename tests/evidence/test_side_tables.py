"""Every table in a submission's folder is put before the assessor, whatever its words."""

import pytest
import xlsxwriter
from support import DEVICE, LEVELS, campaign, finding, single_shots, unmet, write

import optocheck

UNREAD, TEXT = {"no-figures-ignored"}, {"no-text-unweighed"}
ABOVE_THE_DEVICE = UNREAD | {"listed-light-within-states"}


@pytest.mark.parametrize(
    ("content", "broken"),
    [
        ("state,power [mW]\nnormal,20\ndriver shorted,180\n", ABOVE_THE_DEVICE),
        ("Condition,Optical power (mW)\nR12 short,250\n", ABOVE_THE_DEVICE),
        ("Serial,Output\n1,29 mW\n2,0.16 W\n", ABOVE_THE_DEVICE),
        ("Serial,Output\n-,mW\n1,29\n2,160\n3,28\n", ABOVE_THE_DEVICE),
        ("CONDITION,POWER (MW)\nR12 SHORT,250\n", ABOVE_THE_DEVICE),
        ("Condition,Power\n,(mW)\nR12 short,250\nTotal,250\n", ABOVE_THE_DEVICE),
        ("quantity,normal,fault\npower [mW],20,180\n", ABOVE_THE_DEVICE),
        ("Test,Reading,Unit\ndriver shorted,180,mW\n", ABOVE_THE_DEVICE),
        ("part,effect\nR12,output rises to 180 mW\n", TEXT | {"remark-figures"}),
        ("meter,due\nPM-1,2025-01-15\n", TEXT | {"remarked-calibration-as-listed", "remark-dates"}),
        ("state,power [mW]\nnormal,20\ndriver shorted,30\n", UNREAD),
        ("Quantity,Value,Unit\nOptical output,30,mW\nPower consumption,1.2,W\n", UNREAD),
        ("time,power [mW]\n1,20\n2,180\n3,20\n", UNREAD),
        ("Serial,reference [mW],indicated [mW]\n7,200,201\n", UNREAD),
        ("Target,Seuil (mW)\ncarbon black,42\n", UNREAD),
        ("Stufe,Befund\n80,Feuer\n", UNREAD),
        ("part,maker\nfault detector,in-house\n", TEXT),
    ],
)
def test_figures_in_a_file_need_no_reason_but_are_held_against_the_device(content, broken):
    write("measured.csv", content)
    assert unmet(optocheck.check(campaign())) == broken


def test_no_reason_hides_the_light_of_a_fault_and_a_state_accounts_for_it():
    write("fmea.csv", "Part,Mode,Optical output (mW)\nR12,short,50\n")
    declared = {"ignore": {"fmea.csv": "For information."}}
    assert optocheck.check(campaign(**declared)).verdict == "incomplete"
    shorted = DEVICE | {"states": [{"name": "R12 short", "faults": 1, "power": "50 mW"}]}
    assert optocheck.check(campaign(device=shorted, **declared)).verdict == "conforms"


def test_the_report_names_such_a_file_with_its_light_and_depends_on_it():
    write("summary.csv", "Target,Threshold (mW)\niron oxide,137\ncarbon black,42\n")
    result = optocheck.check(campaign())
    assert [file.path for file in result.record.inputs] == ["campaign.yaml", "summary.csv"]
    assert "They give light of 42 mW to 137 mW." in optocheck.render(result, "markdown").decode()


@pytest.mark.parametrize("words", [("pass", "fail"), ("NI", "I"), ("O", "X"), ("rien", "feu")])
@pytest.mark.parametrize("header", ["Power (mW),Result", "Puissance (mW),Résultat", "Temperature,Result"])
def test_a_log_with_results_in_unknown_words_needs_a_reason(header, words):
    write("pretest.csv", f"{header}\n" + "".join(f"{x / 3:.1f},{words[result]}\n" for x, result in single_shots()))
    assert finding(optocheck.check(campaign()), "tables-declared").outcome == "missing"


def test_a_reason_does_not_stand_in_for_results_that_cannot_be_read():
    lines = (f"{x / 3:.1f},{('pass', 'fail')[result]}\n" for x, result in single_shots())
    write("pretest.csv", "Power (mW),Result\n" + "".join(lines))
    result = optocheck.check(campaign(ignore={"pretest.csv": "Range-finding."}))
    assert unmet(result, "missing") == {"ignored-shots-harmless"}


def test_a_declared_document_stands_in_the_report():
    write("photos.pdf", b"%PDF")
    result = optocheck.check(campaign(ignore={"photos.pdf": "Pictures of the rig."}))
    assert "| photos.pdf | Pictures of the rig. |" in optocheck.render(result, "markdown").decode()


@pytest.mark.parametrize("name", ["notes.txt", "docs/README.md", "rig.log", "README"])
def test_a_text_file_is_free_text(name):
    write(name, "# Notes\n\n- A pilot shot ignited at 25 mW.\n")
    result = optocheck.check(campaign())
    assert result.verdict == "incomplete"
    assert finding(result, "reported-ignitions-harmless").location.startswith(name)
    assert [file.path for file in result.record.inputs] == ["campaign.yaml", name]


@pytest.mark.parametrize("options", [(), ("--verbose",), ("--format", "markdown")])
def test_what_a_check_printed_is_no_part_of_the_submission(cli, options):
    cli("check", campaign(), *options, "--output", "result.txt")
    assert [file.path for file in optocheck.check("campaign.yaml").record.inputs] == ["campaign.yaml"]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("README.txt", "The mixture ignited at 25 mW during set-up.\n"),
        ("flame.txt", "Small flames were seen at 25 mW.\n"),
        ("short.txt", "Ignition at 25 mW after 30 s.\n"),
        ("ambient.csv", "day,humidity,remark\n1,40,\n2,41,The mixture ignited at 25 mW\n3,40,\n"),
        ("ambient.txt", "day humidity\n1 40\n2 41\n3 40\nThe mixture ignited at 25 mW during set-up.\n"),
        ("logbook.txt", "All is well with the rig.\n" * 1_999 + "The mixture ignited at 25 mW during set-up.\n"),
    ],
    ids=lambda text: text[:12],
)
def test_an_ignition_is_heard_of_wherever_it_is_reported(name, content):
    write(name, content)
    assert unmet(optocheck.check(campaign()), "missing") == {"reported-ignitions-harmless"}


def test_the_notes_of_an_ignored_table_are_read():
    write("pilot.csv", "power [mW],ignited,notes\n120,1,\n45,0,Link ignited the mixture here\n")
    assert "device-never-ignited" in unmet(optocheck.check(campaign(ignore={"pilot.csv": "A pilot."})), "missing")


def test_text_beyond_the_limit_needs_a_reason():
    write("logbook.txt", "All is well with the rig.\n" * 2_001)
    assert unmet(optocheck.check(campaign())) == {"tables-declared"}


@pytest.mark.parametrize(
    "text",
    [
        "Test of Link.\nThe shots were fired with a 5 W laser.\nThe lowest ignition was at 120 mW.\n",
        "Minimum ignition power: 139 mW\n",
        "Ignition at 30 mW was never observed.\n",
    ],
)
def test_sentences_about_shots_are_no_table(text):
    write("README.txt", text)
    assert optocheck.check(campaign()).verdict == "conforms"


def test_a_measurement_that_bears_the_device_out_leaves_its_margin():
    write("emission.csv", "state,power [mW]\nnormal,20\n")
    alone = dict.fromkeys(("ignition", "source", "target", "atmosphere"))
    result = optocheck.check(campaign(rules="osca", device=DEVICE | {"power": "20 mW"}, **alone))
    assert result.record.margins[0].allowed == pytest.approx(35)


def test_a_clear_step_that_was_cut_short_is_seen_in_a_bare_duration():
    write("steps.csv", "power [mW],shots,ignitions,duration [s]\n100,9,1,60\n94,100,0,2\n")
    entries = {"ignition": None, "device": None, "step_down": {"data": "steps.csv"}, "ignore": {"duration": "Timed."}}
    assert "exposures-alike" in unmet(optocheck.check(campaign(rules="allsop", **entries)))


def test_what_the_page_keeps_beside_a_campaign_is_no_part_of_it():
    write(".optocheck/letterhead/letterhead.txt", "Example Certification Body\n")
    write(".optocheck/replaced/shots.csv", "power [mW],shots,ignitions\n20,9,3\n")
    result = optocheck.check(campaign())
    assert (unmet(result), len(result.record.inputs)) == (set(), 1)


def test_a_claim_accounts_for_no_figure_that_is_not_called_a_result():
    write("datasheet.txt", "Maximum output power: 145 mW\n")
    result = optocheck.check(campaign(claims={"minimum": "139 mW"}))
    assert unmet(result) == {"remark-figures", "no-text-unweighed"}
    assert finding(result, "no-text-unweighed").message == "No rule can vouch for all the text in datasheet.txt."


@pytest.mark.parametrize("place", ["text box", "page header", "text box on another sheet"])
def test_text_that_stands_in_no_cell_is_read(place):
    report = "The mixture ignited at 25 mW."
    with xlsxwriter.Workbook("shots.xlsx") as book:
        sheet = book.add_worksheet()
        for line, row in enumerate([("power [mW]", "shots", "ignitions"), *LEVELS]):
            sheet.write_row(line, 0, row)
        sheet.set_footer("&CPage &P of &N")
        if place == "page header":
            sheet.set_header(f'&L&"Arial,Bold"&12{report}')
        else:
            (sheet if place == "text box" else book.add_worksheet()).insert_textbox("F2", report)
    result = optocheck.check(campaign(ignition={"data": "shots.xlsx"}))
    assert [remark.text for remark in result.facts.remarks if remark.origin == "table"] == [report]
    assert unmet(result, "missing") == {"reported-ignitions-harmless"}


def test_a_cover_sheet_with_a_figure_or_two_is_text():
    with xlsxwriter.Workbook("shots.xlsx") as book:
        shots, cover = book.add_worksheet(), book.add_worksheet()
        for line, row in enumerate([("power [mW]", "shots", "ignitions"), *LEVELS]):
            shots.write_row(line, 0, row)
        cover.write_row(0, 0, ("Minimum igniting power", "139 mW"))
    assert unmet(optocheck.check(campaign(ignition={"data": "shots.xlsx"}))) == TEXT


@pytest.mark.parametrize(
    ("named", "header", "broken"),
    [
        ("raw.csv", "share [%]", set()),
        ("raw.csv", "target", {"copy-adds-nothing"}),
        ("summary.csv", "share [%]", {"fullest-table-read"}),
    ],
)
def test_of_a_log_and_its_summary_the_log_is_the_one_to_name(named, header, broken):
    write("raw.csv", "power [mW],ignited\n" + "".join(f"{x},{result}\n" for x, result in single_shots()))
    rows = (f"{x},{n},{m},{'glass' if header == 'target' else round(100 * m / n, 1)}\n" for x, n, m in LEVELS)
    write("summary.csv", f"power [mW],shots,ignitions,{header}\n" + "".join(rows))
    assert unmet(optocheck.check(campaign(ignition={"data": named}, ignore={header: "Worked out."}))) == broken
