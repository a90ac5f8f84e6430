"""A column's role is never a guess, and a unit means what it says."""

import math
import unicodedata

import numpy as np
import pytest
from support import (
    FIRST_EDITION,
    LEVELS,
    METER,
    campaign,
    error_of,
    finding,
    glm,
    levels_read,
    single_shots,
    table,
    unmet,
    write,
)

import optocheck

SHOTS = [(x, int(shot < m)) for x, n, m in LEVELS for shot in range(n)]
DATA = {"data": "shots.csv"}


def csv(header, rows, name="shots.csv"):
    return write(name, header + "\n" + "".join(",".join(map(str, row)) + "\n" for row in rows))


def tally(header):
    return csv(f"power [mW],result,{header}", [row for x, n, m in LEVELS for row in ((x, "yes", m), (x, "no", n - m))])


def words(yes, no):
    return csv("power [mW],result", [(x, yes if result else no) for x, result in SHOTS])


@pytest.mark.parametrize("header", ["count", "Anzahl", "liczba"])
def test_a_result_beside_its_count_conforms_like_the_clean_table(header):
    assert levels_read(tally(header)) == LEVELS
    assert unmet(optocheck.check(campaign(ignition=DATA))) == set()


@pytest.mark.parametrize("header", ["n", "Stück"])
def test_a_column_that_may_be_that_count_is_asked_about(header):
    assert f'columns: {{count: "{header}"}}' in error_of(optocheck.fit, tally(header))
    assert levels_read("shots.csv", columns={"count": header}) == LEVELS


def test_a_counter_is_no_count():
    assert (
        levels_read(csv("power [mW],result,count", [(*shot, number) for number, shot in enumerate(SHOTS, 1)])) == LEVELS
    )
    path = csv("power [mW],result,counts", [(*shot, 900 + number * 7 % 31) for number, shot in enumerate(SHOTS)])
    assert "count: none" in error_of(optocheck.fit, path)
    assert levels_read(path, columns={"count": "none"}) == LEVELS


@pytest.mark.parametrize("n", [lambda i: i + 1 + (i > 9), lambda i: i % 62 + 1, lambda i: 10 * i + 10, lambda i: 200])
def test_results_beside_a_rising_or_constant_n_are_asked_about(n):
    path = csv("N,power [mW],ignitions", [(n(index), *shot) for index, shot in enumerate(SHOTS)])
    assert 'columns: {ignited: "ignitions"}' in error_of(optocheck.fit, path)
    assert levels_read(path, columns={"ignited": "ignitions"}) == LEVELS


def test_a_step_down_with_single_ignitions_is_not():
    steps = [(100, 100, 0), (110, 41, 1), (120, 9, 1), (130, 2, 1)]
    assert levels_read(table(steps[::-1])) == steps


@pytest.mark.parametrize(
    "pair", ["fire/no fire", "Fire/NO-FIRE", "zapłon/brak", "wybuch/brak wybuchu", "gezündet/nicht gezündet", "T/F"]
)
def test_known_pairs_of_words(pair):
    assert levels_read(words(*pair.split("/"))) == LEVELS


@pytest.mark.parametrize("pair", ["F/N", "F/NF", "X/O", "Failure/RunOut", "bang/no"])
def test_any_other_pair_is_one_error_until_its_word_is_named(pair):
    yes, no = pair.split("/")
    (error,) = error_of(optocheck.fit, words(yes, no)).splitlines()
    assert "ignited_if" in error
    assert levels_read("shots.csv", ignited_if=yes.lower()) == LEVELS
    assert optocheck.check(campaign(ignition=DATA | {"ignited_if": yes})).verdict == "conforms"


@pytest.mark.parametrize(("pair", "named", "said"), [("X/O", "Y", 'no result is "Y"'), ("X/yes", "X", '"yes" is not')])
def test_a_named_word_turns_no_ignition_into_none(pair, named, said):
    assert said in error_of(optocheck.fit, words(*pair.split("/")), ignited_if=named)


@pytest.mark.parametrize(
    ("header", "row", "said", "never"),
    [
        ("laser,shots,ignitions,P", lambda x, n, m: (x, n, m, m / n), 'if "laser" does', "[mW]"),
        ("power [mW],shots,initial,bangs", lambda x, n, m: (x, n, n, m), 'if "bangs" does', 'if "initial"'),
        ("power [mW],shots,no ignitions,hits", lambda x, n, m: (x, n, n - m, m), 'if "hits" does', 'if "no'),
        ("a,b,c,d,e,f,g,h,shots,ignitions", lambda x, n, m: (*"aaaaaaa", x, n, m), '"g", "h", "shots"', 'if "a"'),
    ],
)
def test_a_hint_goes_by_values_and_lists_every_column(header, row, said, never):
    error = error_of(optocheck.fit, csv(header, [row(*level) for level in LEVELS]))
    assert said in error
    assert never not in error


def test_measured_shots_go_to_the_set_points_that_are_suggested(cli):
    noise = np.random.default_rng(1).normal(1, 0.008, len(SHOTS))
    csv("power [mW],ignited", [(f"{x * factor:.2f}", result) for (x, result), factor in zip(SHOTS, noise, strict=True)])
    points = [f"{x} mW" for x, _, _ in LEVELS]
    assert f"setpoints: [{', '.join(points)}]" in cli("check", campaign(ignition=DATA)).out
    assert f'--setpoints "{", ".join(points)}"' in cli("fit", "shots.csv").out
    assert "Nearly every" not in cli("fit", "shots.csv", "--setpoints", ",".join(points)).out
    levels = optocheck.check(campaign(ignition=DATA | {"setpoints": points})).facts.levels
    assert [(round(level.stimulus), level.shots, level.ignitions) for level in levels] == LEVELS
    assert "is not power" in error_of(optocheck.check, campaign(ignition=DATA | {"setpoints": ["3 mJ"]}))


@pytest.mark.parametrize(
    ("row", "verdict"),
    [("NA,1,0", "conforms"), (",,", "conforms"), ("130,1,", "conforms"), ("-,1,1", "does_not_conform")],
)
def test_an_excluded_row_may_lack_its_reading(cli, row, verdict):
    csv(
        "No.,power [mW],shots,ignitions,excluded",
        [(1, row, "meter off"), *((i, *level, "") for i, level in enumerate(LEVELS, 2))],
    )
    path = campaign(ignition=DATA)
    assert optocheck.check(path).verdict == verdict
    assert optocheck.check(path, FIRST_EDITION).verdict == "conforms"
    assert "meter off" in cli("check", path).out


@pytest.mark.parametrize(("separator", "quote"), [(" ", '"'), (",", '"'), ("\t", ""), (" ", "")])
def test_row_names_of_r_are_skipped(separator, quote):
    rows = [[f"{quote}{name}{quote}", *map(str, level)] for name, level in zip((1, 2, 4, 5, 9), LEVELS, strict=True)]
    header = [f"{quote}{name}{quote}" for name in ("power_mW", "shots", "ignitions")]
    assert levels_read(write("r.txt", "\n".join(map(separator.join, [header, *rows])))) == LEVELS


def test_row_names_of_r_before_single_shots():
    lines = [f'"{number}" {x} {result}' for number, (x, result) in enumerate(single_shots(), 1)]
    assert levels_read(write("r.txt", "\n".join(['"power_mW" "ignited"', *lines]))) == LEVELS


@pytest.mark.parametrize(("dropped", "broken"), [((), set()), ((7, 8), {"shot-numbers"})])
def test_a_gap_in_the_row_names_of_r_shows_dropped_shots(dropped, broken):
    shots = enumerate(single_shots(), 1)
    lines = [f'"{number + len(dropped) * (number >= 7)}" {x} {result}' for number, (x, result) in shots]
    write("r.txt", "\n".join(['"power_mW" "ignited"', *lines]))
    assert unmet(optocheck.check(campaign(ignition={"data": "r.txt"})), "fail", "missing") == broken


def test_a_dose_in_dbm_is_shown_in_milliwatts(cli):
    path = csv("dose [dBm],shots,ignitions", [(f"{10 * math.log10(x):.8f}", n, m) for x, n, m in LEVELS])
    first_lines = [cli("fit", file).out.splitlines()[2:4] for file in (path, table(name="clean.csv"))]
    assert (
        " ".join(first_lines[0]).split() == " ".join(first_lines[1]).replace("igniting power", "igniting value").split()
    )


@pytest.mark.parametrize("header", ["temperature [°C]", "dose [°C]"])
def test_a_curve_in_temperature_is_fitted_in_kelvin(cli, header):
    rows = [(degrees, n, m) for degrees, (_, n, m) in zip((-10, 0, 10, 20, 30), LEVELS, strict=True)]
    degrees, shots, ignitions = np.array(rows).T
    intercept, slope = glm(np.column_stack((np.ones(5), np.log10(degrees + 273.15))), shots, ignitions).params
    x50 = 10 ** (-intercept / slope) - 273.15
    facts = optocheck.fit(csv(f"{header},shots,ignitions", rows)).facts
    assert (facts.controls, [level.stimulus for level in facts.levels]) == (None, degrees.tolist())
    assert facts.curve.x50 == pytest.approx(x50)
    assert f"{x50:.1f} °C" in cli("fit", "shots.csv", "--plot=curve.svg").out
    meter = METER | {"measures": "temperature", "range": ["-20 °C", "50 °C"], "uncertainty": "1 K"}
    result = optocheck.check(campaign(ignition=DATA, instruments=[meter], device=None))
    assert finding(result, "instrument-range").outcome == "pass"
    assert result.facts.instruments[0].worst.expanded == pytest.approx(1 / 263.15)
    assert cli("check", "campaign.yaml", "--report=report.html").exit in (0, 1, 3)


def test_a_device_at_zero_degrees_is_read_on_the_kelvin_curve():
    rows = [(round(x * (1 - t / 200)), t, n, m) for t in (-20, 0, 20) for x, n, m in LEVELS]
    csv("power [mW],temperature [°C],shots,ignitions", rows)
    at = {"temperature": "0 °C"}
    device = {"mode": "continuous", "power": "9 mW", "at": at}
    result = optocheck.check(campaign(ignition=DATA | {"stimuli": ["power", "temperature"], "at": at}, device=device))
    assert result.facts.stimuli[1].at == 0
    assert result.facts.states[0].minimum == pytest.approx(result.facts.minimum.value)
    assert result.facts.minimum.value == pytest.approx(140, rel=0.02)


@pytest.mark.parametrize(
    ("header", "factor"),
    [
        ("irradiance [GW/cm²]", 1e10),
        ("fluence [J cm-2]", 10),
        ("irradiance [W·cm⁻²]", 10),
        ("power [megawatt]", 1e9),
        ("irradiance [mW mm^-2]", 1),
    ],
)
def test_units_as_papers_write_them(header, factor):
    assert levels_read(csv(f"{header},shots,ignitions", LEVELS)) == [(x * factor, n, m) for x, n, m in LEVELS]


def meter(**entries):
    instrument = {key: value for key, value in METER.items() if key != "uncertainty"} | entries
    return optocheck.check(campaign(instruments=[instrument])).facts.instruments[0]


def test_an_uncertainty_in_decibels():
    assert meter(uncertainty="0.15 dB").expanded == pytest.approx(10**0.015 - 1)


@pytest.mark.parametrize("sensitivity", ["0.3", "0.3 mW/K", "0.2 %/K", "0.0003 W/K"])
def test_a_part_in_another_unit_enters_by_its_sensitivity(sensitivity):
    part = {"name": "room", "standard": "2 K", "sensitivity": sensitivity}
    assert meter(budget={"at": "150 mW", "components": [part]}).standard == pytest.approx(0.6 / 150)
    del part["sensitivity"]
    assert "give it a sensitivity" in error_of(meter, budget={"at": "150 mW", "components": [part]})


def test_a_thermometers_share_is_of_kelvin():
    budget = {"at": "0 °C", "components": [{"name": "sensor", "standard": "0.5 K"}]}
    facts = meter(measures="temperature", range=None, budget=budget)
    assert (facts.standard, facts.expanded_absolute) == pytest.approx((0.5 / 273.15, 1))


@pytest.mark.parametrize(
    ("readings", "opens"), [("150.4,149.1", True), ("150.4,149", True), ("150,149", False), ("150,149.1", False)]
)
def test_a_comma_between_numbers_is_refused_only_if_it_reads_two_ways(cli, readings, opens):
    budget = f"{{at: 150 mW, components: [{{name: r, unit: mW, readings: [{readings}]}}]}}"
    path = write("campaign.yaml", f"format: 1\nid: A\ninstruments:\n- {{id: m, measures: power, budget: {budget}}}\n")
    assert (cli("check", path).exit != 2) == opens


def test_a_folder_from_a_mac_has_the_same_record(cli):
    records = []
    for form in ("NFC", "NFD"):
        table(name=unicodedata.normalize(form, f"{form}/próby/zapłoń.csv"))
        records.append(
            optocheck.check(campaign(f"{form}/campaign.yaml", ignition={"data": "próby/zapłoń.csv"})).to_json()
        )
    assert records[0] == records[1]
    for litter in ("._campaign.yaml", "__MACOSX/campaign.yaml", "._shots.csv"):
        write(f"NFD/{litter}", b"\0\5\26\7")
    assert cli("check", "NFD", "--format=json").out == records[0]


def test_counts_of_both_results_with_no_total_are_told_to_add_one():
    table = write("counts.csv", "Moc [mW];Zapłon;Brak zapłonu\n120;14;48\n140;30;32\n160;49;13\n")
    assert "add one with the number of shots" in error_of(levels_read, table)


@pytest.mark.parametrize(
    ("name", "unit", "entry"),
    [("area", "mm2", "beam_diameter"), ("duration", "ms", "pulse_duration"), ("energy", "mJ", "energy")],
)
def test_a_value_of_the_device_under_at_is_refused_where_another_entry_gives_it(name, unit, entry):
    write("shots.csv", f"power [mW],{name} [{unit}],shots,ignitions\n100,1,9,2\n120,1,9,5\n100,2,9,1\n120,2,9,3\n")
    ignition = {"data": "shots.csv", "stimuli": ["power", name]}
    path = campaign(ignition=ignition, device={"power": "9 mW", "at": {name: f"0.01 {unit}"}})
    line = path.read_text().splitlines().index(f"    {name}: 0.01 {unit}") + 1
    assert error_of(optocheck.check, path).startswith(f"campaign.yaml:{line}")
    assert f"the device's {name} is taken from its entry {entry}; give it there" in error_of(optocheck.check, path)


def test_a_sensitivity_with_units_belongs_to_a_part_and_not_to_its_group():
    group = {"name": "heat", "sensitivity": "0.2 %/K", "components": [{"name": "room", "standard": "2 K"}]}
    assert "give each of its parts this sensitivity" in error_of(meter, budget={"at": "1 W", "components": [group]})
