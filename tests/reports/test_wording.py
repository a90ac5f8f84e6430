"""The sentences of the first screen, each held to its exact words."""

import math

import openpyxl
import pytest
from reference import Curve
from shown import UP, chance, outwards, places
from support import (
    DEVICE,
    FIRST_EDITION,
    LEVELS,
    METER,
    SOUND,
    campaign,
    finding,
    judged,
    rows,
    rule,
    rule_set,
    table,
    waivers,
    write,
)

import optocheck
from optocheck.report.campaign import headline_tiles, short_report
from optocheck.report.document import Banner, Paragraph, Tile

SHOTS = {"data": "shots.csv"}
LIGHT = {"name": "Link", "mode": "continuous"}
ALL_ENTRIES = {"emission_from": "all_entries"}
SUPERSEDED = "This edition is superseded. The current one, optical-ignition@2004.1,"


def blocks(assessment, kind):
    return [block for block in short_report(assessment, False).sections[0].blocks if isinstance(block, kind)]


def lenient(**head):
    return rule_set(rule(require="true"), **head)


def tiles(settings=None, **changes):
    return headline_tiles(judged(SOUND | changes, lenient(settings=settings or {})))


def notes(path, **head):
    """The paragraph under the tiles; the one before it is the scope."""
    _, paragraph = blocks(optocheck.check(path, lenient(**head)), Paragraph)
    return paragraph.text


@pytest.mark.parametrize(
    ("status", "cautions"), [("draft", "a draft and not a bundled set"), ("published", "not a bundled set")]
)
def test_the_banner_cautions_against_a_draft_and_a_set_of_ones_own(status, cautions):
    note = f"Judged by in-house@1 ({cautions}). Every binding rule that applies is met."
    assert blocks(judged(SOUND, lenient(status=status)), Banner) == [Banner("conforms", "Conforms", note)]


def test_the_banner_counts_the_findings_that_are_waived():
    rules = rule_set(rule(for_each="level", value="level.ignitions", at_least="24"))
    (banner,) = blocks(optocheck.check(campaign(), rules, waivers=waivers({"rule": "own"})), Banner)
    assert banner == Banner(
        "conforms_with_waivers",
        "Conforms with waivers",
        "Judged by in-house@1 (a draft and not a bundled set). "
        "Every binding rule that applies is met, or waived by the assessor. Waived: 2 findings.",
    )


@pytest.mark.parametrize(
    ("wavelength", "found"), [("1064 nm", "conforms"), ("450 nm", "does not conform (device-matches-test)")]
)
def test_a_superseded_edition_cautions_with_the_current_ones_verdict(wavelength, found):
    result = judged(SOUND | {"device": DEVICE | {"wavelength": wavelength}}, FIRST_EDITION)
    assert blocks(result, Paragraph)[0] == Paragraph(f"{SUPERSEDED} finds: {found}.", "caution")


def test_a_superseded_edition_says_when_the_current_one_cannot_read_the_submission(monkeypatch):
    monkeypatch.setattr("optocheck.campaign.submission.MOST_FILES", 0)  # only the current edition lists the folder
    text = f"{SUPERSEDED} cannot read this submission; --rules optical-ignition@2004.1 says why."
    assert blocks(optocheck.check(campaign(), FIRST_EDITION), Paragraph)[0] == Paragraph(text, "caution")


def test_the_scope_says_what_is_not_stated():
    (scope,) = blocks(judged(SOUND | {"atmosphere": None, "source": None}, lenient()), Paragraph)
    assert scope.text == (
        "No device is judged: the verdict clears no equipment. "
        "Tested in: a substance that is not stated. Light: not stated. Target: iron oxide. Traceable to: PTB."
    )


def test_without_a_curve_the_tiles_say_why_and_give_no_probability():
    assert tiles(ignition=rows([(100, 62, 0), (120, 62, 0)])) == [
        Tile("Minimum igniting power", "none", "there is no curve (no shot ignited)"),
        Tile("Device", "30 mW", ""),
    ]


def test_a_minimum_without_limits_gives_no_safe_value_from_them():
    flat = rows([(100, 10, 4), (200, 10, 5), (400, 10, 6)])
    assert tiles({"safe_from": "lower_limit"}, ignition=flat, instruments=None, device=None) == [
        Tile("Minimum igniting power", "200 mW", "95 % limits none"),
        Tile("Safe value", "none", "the minimum has no lower limit, since the slope may be zero"),
    ]


def test_a_stimulus_of_no_known_kind_is_called_a_value():
    write("shots.csv", "dose,shots,ignitions\n" + "".join(f"{x},{n},{m}\n" for x, n, m in LEVELS))
    result = optocheck.check(campaign(ignition=SHOTS | {"stimuli": ["dose"]}), lenient())
    assert headline_tiles(result)[0].label == "Minimum igniting value"


@pytest.mark.parametrize("probability", [0.1, 0.9], ids=["the upper is nearer", "the lower is nearer"])
def test_the_nearer_limit_sets_the_decimals_of_the_minimum(probability):
    curve = Curve(LEVELS)
    lower, minimum, upper = (curve.stimulus_at(probability, side) for side in (1, 0, -1))
    # Scaled so that one limit lies less than 10 mW away, which asks for a decimal, and the other more.
    scale = 10 / math.sqrt((minimum - lower) * (upper - minimum))
    scaled = rows([(x * scale, n, m) for x, n, m in LEVELS])
    limits = outwards(lower * scale, upper * scale, 1, "mW")
    assert tiles({"minimum_at": probability}, ignition=scaled)[0] == Tile(
        "Minimum igniting power",
        f"{places(minimum * scale, 1)} mW",
        f"95 % limits {limits}; the meter adds ±2.8 %; at p = {probability}",
    )


@pytest.mark.parametrize(("safe_from", "bound"), [("estimate", "minimum / 3"), ("lower_limit", "lower limit / 3")])
def test_the_safe_value_names_the_figure_that_is_divided(safe_from, bound):
    assert tiles({"safe_from": safe_from, "safety_factor": 3})[1].note.startswith(f"{bound}; probability of ignition")


@pytest.mark.parametrize(("power", "is_tested"), [(119, False), (120, True), (163, True), (164, False)])
def test_a_probability_is_called_extrapolated_only_beyond_the_outermost_levels(power, is_tested):
    curve = Curve(LEVELS)
    note = f"probability of ignition {chance(curve.probability(power))}, "
    note += f"upper limit {chance(curve.probability(power, 1), UP)}"
    note += "" if is_tested else ", extrapolated beyond the tested range"
    assert tiles(device=DEVICE | {"power": f"{power} mW"})[2] == Tile("Device", f"{power} mW", note)


# A flat beam of 2 mm has an area of π mm², so 10 mW/mm² in it is 31.4159 mW.
DENSE = {"irradiance": "10 mW/mm2", "beam_diameter": "2 mm", "beam_profile": "flat"}
FROM_DENSITY = "power = irradiance × beam area = 10 mW/mm² × 3.142 mm²"
PULSED = {"mode": "pulse_train", "pulse_duration": "1 ms", "repetition_rate": "10 Hz"}


@pytest.mark.parametrize(
    ("device", "value", "origin"),
    [
        ({"power": "12.34567 mW"}, "12.3457 mW", ""),
        ({"peak_power": "12.34567 mW"}, "12.3457 mW", ""),
        (DENSE, "31.4159 mW", f"{FROM_DENSITY}; "),
        (DENSE | {"power": "12.34567 mW"}, "31.4159 mW", f"{FROM_DENSITY}, against 12.3457 mW stated; "),
        (PULSED | {"peak_power": "90 mW"}, "90 mW", "its peak power; "),
        (
            PULSED | {"peak_power": "9 mW", "states": [{"name": "shorted", "faults": 1, "peak_power": "90 mW"}]},
            "90 mW",
            "in the state shorted; its peak power; ",
        ),
    ],
    ids=["stated", "stated as a peak", "derived", "derived and higher", "a peak", "a state's peak"],
)
def test_the_device_says_where_its_emission_comes_from_unless_it_is_as_stated(device, value, origin):
    tile = tiles(ALL_ENTRIES, device=LIGHT | device)[2]
    assert (tile.label, tile.value, tile.note.partition("probability of ignition")[0]) == ("Device", value, origin)


def test_a_device_on_no_curve_shows_its_first_emission_and_notes_the_others():
    device = LIGHT | {"power": "30 mW", "irradiance": "2 mW/mm2"}
    assert tiles(ignition=None, device=device) == [Tile("Device", "30 mW", "2 mW/mm²")]
    assert tiles(ignition=None, device=LIGHT) == []


def test_what_was_read_although_it_is_hidden_is_named():
    book = openpyxl.Workbook()
    for row in (["power [mW]", "shots", "ignitions"], *LEVELS):
        book.active.append(row)
    book.active.column_dimensions["B"].hidden = book.active.row_dimensions[3].hidden = True
    book.save("shots.xlsx")
    said = notes(campaign(ignition={"data": "shots.xlsx"}))
    assert said == 'Hidden in the workbook, and read: column B, "shots"; row 3.'


def test_readings_that_scatter_about_set_points_get_the_line_to_add():
    # 21 readings lie evenly about each of 100 mW and 200 mW.
    lines = [f"{point + step / 10},{int(step % 3 < point / 100)}\n" for point in (100, 200) for step in range(-10, 11)]
    write("shots.csv", "power [mW],ignited\n" + "".join(lines))
    said = notes(campaign(ignition=SHOTS))
    assert said == "Nearly every shot is a level of its own. Under ignition, add setpoints: [100 mW, 200 mW]."


def test_what_the_laboratory_declares_as_not_read_is_named():
    write("shots.csv", "power [mW],shots,ignitions,valve\n" + "".join(f"{x},{n},{m},A\n" for x, n, m in LEVELS))
    said = notes(campaign(ignition=SHOTS, ignore={"valve": "It never changed."}))
    assert said == 'Not read, for the laboratory\'s stated reasons: column valve, which holds "A" (5 rows).'


def test_shots_in_other_substances_are_counted_with_their_lowest_ignition():
    lines = [*(f"{x},{n},{m},hydrogen\n" for x, n, m in LEVELS), "300,9,0,propane\n400,8,2,propane\n300,1,0,methane\n"]
    write("shots.csv", "power [mW],shots,ignitions,gas\n" + "".join(lines))
    known = {"substance_names": {"hydrogen": ["H2"], "propane": ["C3H8"], "methane": ["CH4"]}}
    settings = known | {"lowest_ignition_factor": 4}
    assert notes(campaign(ignition=SHOTS | {"where": {"gas": "hydrogen"}}), settings=settings) == (
        "The table also has 17 shots in propane, which ignited from 400 mW. By those, no more than 100 mW is safe. "
        "The table also has 1 shot in methane, which never ignited."
    )


def test_a_campaign_without_a_folder_of_its_own_says_that_no_other_file_was_searched():
    table()
    result = optocheck.check(campaign("loose.yaml", ignition=SHOTS))
    assert blocks(result, Paragraph)[-1].text == (
        "Other files were not searched for shots, since the campaign is no campaign.yaml in its own folder."
    )


@pytest.mark.parametrize(("written", "shown"), [("pulv.", "pulv."), ("grade X", "grade X."), (".5 mm", ".5 mm.")])
def test_the_scope_ends_each_entry_with_one_full_stop(cli, written, shown):
    calibration = METER["calibration"] | {"traceable_to": written}
    path = campaign(target={"material": written}, instruments=[METER | {"calibration": calibration}])
    assert f"Target: {shown} Traceable to: {shown} Minimum" in " ".join(cli("check", path).out.split())


def test_the_scope_says_when_an_autoignition_test_gives_no_waiting_time():
    trials = {"data": [{"temperature": "250 °C", "volume": "100 µl", "ignited": "yes"}]}
    result = judged({"format": 1, "id": "A", "autoignition": trials}, "autoignition-parabola")
    said = "Waiting time: not stated, so slow ignitions are not covered."
    assert said in optocheck.render(result, "markdown").decode()


def test_a_meter_whose_range_has_no_level_is_not_said_to_have_measured_one():
    low = METER | {"id": "PM-low", "range": ["1 µW", "50 mW"]}
    result = optocheck.check(campaign(instruments=[low, METER]))
    assert finding(result, "instrument-range").message.endswith("lie within the range of PM-1.")
    assert "PM-low" not in finding(result, "stimulus-measured").message
