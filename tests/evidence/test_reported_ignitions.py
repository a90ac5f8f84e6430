"""An ignition that only a remark tells of counts, and one that it denies does not."""

import openpyxl
import pytest
from openpyxl.comments import Comment
from support import (
    DEVICE,
    LEVELS,
    SHOTS,
    campaign,
    single_shots,
    unmet,
    write,
)

import optocheck

COUNTS = "power [mW],shots,ignitions\n" + "".join(f"{x},{n},{m}\n" for x, n, m in LEVELS)


@pytest.mark.parametrize(
    ("remark", "verdict"),
    [
        ("ignition at 50 mW not observed", "conforms"),
        ("Ignition at 50 mW: none", "conforms"),
        ("Zündung bei 50 mW nicht beobachtet", "conforms"),
        ("Ignition threshold expected above 60 mW", "conforms"),
        ("First ignition at 120 mW ± 3 mW, none at 50 mW (the device has 45 mW)", "conforms"),
        ("Ignition threshold search in steps of 10 mW", "conforms"),
        ("Risk of ignition at 45 mW", "conforms"),
        ("Ignition at 45 mW is not expected", "conforms"),
        ("Ignition at 45 mW: 0 of 100", "conforms"),
        ("Purpose: exclude ignition at 45 mW", "conforms"),
        ("ignition at 50 mW", "incomplete"),
        ("Ignition at 45 mW: 10 of 100", "incomplete"),
        ("Ignition at 45 mW: none, at 48 mW: yes", "incomplete"),
        ("Ignition criterion: flame. Ignited at 45 mW", "incomplete"),
        ("Ignitions at 40 mW and 90 mW during alignment", "incomplete"),
        ("Ignited at 140 mW, and later 40 mW (laser rated 2 W)", "incomplete"),
        ("At 40 mW there was an ignition", "incomplete"),
        ("40 mW: ignition", "incomplete"),
        ("Ignition at 40 mW was not expected", "incomplete"),
        ("Bei 40 mW kam es zur Zündung", "incomplete"),
        ("Przy 40 mW nastąpił zapłon", "incomplete"),
        ("Ignition was observed at 45 mW", "incomplete"),
        ("ignition threshold with soot: 42 mW", "incomplete"),
        ("lowest igniting power in earlier trials was 48 mW", "incomplete"),
        ("3 ignitions during alignment, 40 mW", "incomplete"),
        ("ignition at 50 mW not observed again", "incomplete"),
        ("ignition at 50 mW none afterwards", "incomplete"),
        ("Pilot run: 3 of 10 went off at 40 mW", "incomplete"),
        ("Pilot run: 0 of 10 went off at 40 mW", "conforms"),
        ("Ignition also seen at 40 mW", "incomplete"),
        ("Ignition has once been observed at 40 mW", "incomplete"),
        ("ignited no. 12 at 50 mW", "incomplete"),
    ],
)
def test_a_reported_ignition_is_told_from_a_denied_one(remark, verdict):
    write("shots.csv", f"# {remark}\n{COUNTS}")
    assert optocheck.check(campaign(ignition=SHOTS)).verdict == verdict


@pytest.mark.parametrize(
    ("remark", "warned"),
    [
        ("{power} gave us a bang once", {"remark-figures"}),
        ("Ignition trials for Link 7, rated {power}", set()),
        ("ignition test for a device of {power}", set()),
        ("Ignition criterion: pressure rise > 50 mbar", set()),
    ],
)
def test_the_devices_power_does_not_account_for_a_figure_beside_an_ignition(remark, warned):
    write("shots.csv", f"# {remark.format(**DEVICE)}\n{COUNTS}")
    assert unmet(optocheck.check(campaign(ignition=SHOTS, device=DEVICE))) == warned


@pytest.mark.parametrize(
    ("reason", "broken"),
    [
        ("ignited at 40 mW while ramping up", {"reported-ignitions-harmless", "remark-figures"}),
        ("real power was 40 mW", {"remark-figures"}),
        ("methane in the line for 3 s", set()),
    ],
)
def test_the_reason_for_excluding_an_ignition_may_not_name_a_lower_level(reason, broken):
    lines = "".join(f"{x},{result},\n" for x, result in single_shots())
    write("shots.csv", f"power [mW],ignited,excluded\n{lines}140,1,{reason}\n")
    assert unmet(optocheck.check(campaign(ignition=SHOTS))) == broken


@pytest.mark.parametrize(
    ("comment", "broken"),
    [
        ("actually ignited", {"noted-ignitions-harmless", "no-doubted-shots"}),
        ("new target", set()),
        (f"really {DEVICE['power']}", {"remark-figures"}),
    ],
)
def test_a_comment_on_a_cell_counts_as_a_note_on_its_row(comment, broken):
    book = openpyxl.Workbook()
    for row in [("power [mW]", "shots", "ignitions"), (40, 1, 0), *LEVELS]:
        book.active.append(row)
    book.active["C2"].comment = Comment(comment, "Operator")
    book.save("shots.xlsx")
    assert unmet(optocheck.check(campaign(ignition={"data": "shots.xlsx"}))) == broken


@pytest.mark.parametrize(("on_other_clear_shots", "fails"), [("", True), (60, False)])
def test_a_long_delay_is_a_late_ignition_unless_every_clear_shot_has_one(on_other_clear_shots, fails):
    shots = single_shots()
    late = [result for _, result in shots].index(0)
    delays = [5 if result else 55 if row == late else on_other_clear_shots for row, (_, result) in enumerate(shots)]
    lines = "".join(f"{x},{result},{delay}\n" for (x, result), delay in zip(shots, delays, strict=True))
    write("shots.csv", f"power [mW],ignited,ignition delay [s]\n{lines}")
    result = optocheck.check(campaign(ignition=SHOTS, ignore={"ignition delay": "Logged."}))
    assert ("no-results-ignored" in unmet(result)) == fails


@pytest.mark.parametrize("cells", ["shutter fault,hydrogen", ",propane"])
@pytest.mark.parametrize(
    ("note", "verdict", "rules"),
    [
        ("invalid at 5 % and 30 °C", "conforms", set()),
        ("ignited at 40 mW during alignment", "incomplete", {"reported-ignitions-harmless", "remark-figures"}),
        ("meter damaged", "conforms", {"remarked-meter-sound"}),
    ],
)
def test_the_note_on_a_row_that_is_left_out_is_weighed_and_printed(cells, note, verdict, rules):
    rows = "".join(f"{x},{n},{m},,hydrogen,\n" for x, n, m in LEVELS)
    write("shots.csv", f"power [mW],shots,ignitions,excluded,gas,notes\n{rows}140,1,1,{cells},{note}\n")
    result = optocheck.check(campaign(ignition=SHOTS | {"where": {"gas": "hydrogen"}}))
    assert (result.verdict, unmet(result)) == (verdict, rules)
    assert note in optocheck.render(result, "markdown").decode()
