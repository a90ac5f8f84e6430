import datetime

import openpyxl
import pytest
from support import LEVELS, error_of, levels_read, table, write

import optocheck

COUNTS = "power [mW],shots,ignitions\n"
SEMICOLONS = "power [mW];shots;ignitions\n"


@pytest.mark.parametrize(
    ("text", "stimuli"),
    [
        ("sep=;\nLeistung (W);Versuche;Zündungen\n0,122;9;1\n1,050;9;2", [122, 1050]),
        (SEMICOLONS + "1 050,5;9;1\n1.120,5;9;2", [1050.5, 1120.5]),
        (SEMICOLONS + "0.95;9;1\n1.050;9;2", [0.95, 1.05]),
        (COUNTS + "950,9,1\n1.050,9,2", [1.05, 950]),
        (COUNTS + '"0,95",9,1\n"1,050",9,2', [0.95, 1.05]),
        (COUNTS + "0.122 W,9,1\n122,9,2", [122]),
        ("power [dBm],n,m\n-10,9,1\n0,9,2", [0.1, 1]),
        ("fluence_J_cm2,n,m\n1,9,1", [10]),
        ("dose [W],n,m\n0.1,9,1", [0.1]),
        ('"power\n[W]",n,m\n0.1,9,1', [100]),
        ("# power [mW] shots ignitions\n122 9 1", [122]),
        ("#,power [mW],ignited,duration [s]\n1,122,1,3.5\n2,131,0,", [122, 131]),
        ("power [mW]  ignited  notes\n122         yes      soot on lens\n131         no", [122, 131]),
        ("temperature [°C],ignited\n400,1", [400]),
        (SEMICOLONS.strip() + ";;\n122;9;1;;a remark", [122]),
    ],
)
def test_stimuli_are_read_as_meant(text, stimuli):
    assert [level[0] for level in levels_read(write("t.csv", text))] == stimuli


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        (SEMICOLONS + "950;9;1\n1.050;9;2", 3, "could be 1.05 or 1050"),
        (SEMICOLONS + "950;9;1\n1,050;9;2", 3, "could be 1.05 or 1050"),
        (COUNTS + '"1,200",9,1', 2, "could be 1.2 or 1200"),
        (COUNTS + "122,9,1\n131,9,10", 3, "10 ignitions in 9 shots"),
        (COUNTS + "122,0,0", 2, "not a possible count"),
        (COUNTS + "122,9.5,1", 2, "not a count"),
        (COUNTS + "10²,9,1", 2, "not a number with a unit"),
        (COUNTS + "1e99,9,1", 2, "too large"),
        (COUNTS + "122,9,1\n# 131,9,5\n140,9,6", 3, "move comments above the header"),
        (COUNTS + "122,9,1\n" + COUNTS + "140,9,6", 3, "not a number"),
        (COUNTS + "122,9,1\n131,9,2\nTotal,19,3", 4, "not the sum"),
        (COUNTS + "122,9,1\nTotal,9,1\n131,9,2", 3, "not a number"),
        ("110,9,1\n" + COUNTS + "122,9,1", 1, "looks like data"),
        (COUNTS + "122,5,9,1", 2, "more cells than the header"),
        ("power [mW],ignited,notes\n122,1,\n140,1,0,", 3, "more cells than the header"),
        ('power [mW],ignited,notes\n122,1,"\n131,0,"\n140,1,', 2, "swallow"),
        ('power [mW],ignited,notes\n122,1,"soot\n131,0,\n140,1,', 2, "swallow"),
        ("power [mW],ignited\n,-\n122,+", 2, "empty"),
        ("power [mW],ignited,notes\n122,1,\n,,jammed", 3, "no stimulus and no result"),
        (COUNTS + "122,9,1\nTotal,9,1\n\nSigned: the technician", 5, "move notes"),
        ("P [mW],shots,ignitions [%]\n122,62,24", 1, "not a count"),
        ("N,P [mW],ignitions\n1,122,0\n2,131,1\n3,122,1\n4,131,0", 1, "number the rows"),
        ("power [mW],ignited\n122,-1", 2, "not a shot's result"),
        ("power [MW],n,m\n1,9,1", 1, "milli or mega"),
        ("power [mW],n,m\nW,,\n1,9,1", 1, "as mW and as W"),
        ("power,n,m\n1 W,9,1\n2,9,1", 3, "has no unit"),
        ("powr [mW],n,m\n1,9,1", 1, "gives the light at the target, head it power"),
        ("p [mW],n,m\n1,9,1", 1, "the stimulus"),
        ("Laser,temperature [°C],n,m\n1,21,9,1", 1, "no column is clearly the stimulus"),
        ("N,power [mW],ignited\n1,122,1", 1, "a row per shot or a row per level"),
    ],
)
def test_what_could_be_misread_is_refused_at_its_line(text, line, said):
    first = error_of(optocheck.fit, write("t.csv", text)).splitlines()[0]
    assert first.startswith(f"t.csv:{line}: ")
    assert said in first


def test_options_settle_what_the_file_leaves_open():
    assert levels_read(write("t.csv", SEMICOLONS + "950;9;1\n1.050;9;2"), decimal="comma")[1][0] == 1050
    assert levels_read("t.csv", decimal="point")[0][0] == 1.05
    assert levels_read(
        write("t.csv", "N,POWER [MW],OK\n7,122,1"), columns={"ignited": "ok"}, units={"power": "mW"}
    ) == [(122, 1, 1)]


def test_one_run_lists_the_first_twenty_errors():
    lines = error_of(optocheck.fit, table([(100, 9, f"x{row}") for row in range(50)])).splitlines()
    assert [line.split(":")[1] for line in lines[:20]] == [str(row) for row in range(2, 22)]
    assert (len(lines), "more errors" in lines[20]) == (21, True)


def test_set_points_controls_and_exclusions():
    text = "setpoint,power [mW],n,m,excluded\nA,98,10,2,\nA,104,20,5,no\n0,0,7,0,\nB,120,9,8,\nA,50,3,3,valve\n"
    facts = optocheck.fit(write("t.csv", text)).facts
    assert [(level.stimulus, level.shots, level.ignitions) for level in facts.levels] == [(102, 30, 7), (120, 9, 8)]
    assert facts.levels[0].spread == pytest.approx(4 / 102)
    assert (facts.controls.shots, [(row.location, row.reason) for row in facts.exclusions.rows]) == (
        7,
        [("t.csv:6", "valve")],
    )


def test_fit_shows_how_the_table_was_read(cli):
    text = "Próba\nLp;Moc [W];Naświetlenia;Zapłony\n1;0,1;9;2\n2;0,2;9;7\n;Razem;18;9"
    run = cli(
        "fit",
        write("t.csv", text.encode("cp1250")),
    )
    for said in (
        '"Moc [W]" is power in W',
        "Windows-1250",
        "semicolons",
        '"Lp"',
        "line 1: above the header",
        "line 5: the totals",
    ):
        assert said in run.out
    assert "t.csv:5: notice" in run.err


def test_a_stray_byte_in_utf8_is_not_read_as_a_code_page():
    assert "t.csv:3:" in error_of(optocheck.fit, write("t.csv", "power [µW],n,m\n1,9,1\n2,9,3".encode() + b"\xff"))


def workbook(change=None, levels=LEVELS):
    book = openpyxl.Workbook()
    book.active.title = "Log"
    for row in [("power [mW]", "shots", "ignitions"), *levels]:
        book.active.append(row)
    if change:
        change(book)
    book.save("t.xlsx")
    return "t.xlsx"


@pytest.mark.parametrize(
    ("value", "said"),
    [
        ("#N/A", "the error #N/A"),
        ("=A2*2", "never calculated"),
        (datetime.date(2026, 3, 1), "not a number"),
        ("1.050", "could be"),
        (True, "not a number"),
    ],
)
def test_a_workbook_error_names_its_cell(value, said):
    message = error_of(optocheck.fit, workbook(lambda book: book.active.cell(4, 1, value)))
    assert "cell A4 of sheet Log" in message
    assert said in message


def test_a_row_of_uncalculated_formulas_is_not_taken_for_empty():
    assert "cell A7" in error_of(optocheck.fit, workbook(levels=[*LEVELS, ("=1", "=2", "=1")]))


def test_hidden_rows_are_read_with_a_notice(cli):
    path = workbook(lambda book: setattr(book.active.row_dimensions[3], "hidden", True))
    assert levels_read(path) == LEVELS
    assert "t.xlsx:3: notice: hidden rows" in cli("fit", path).err


def test_a_sheet_that_is_not_read_is_named(cli):
    run = cli("fit", workbook(lambda book: book.create_sheet("April").append([40, 9, 9])))
    assert ('not read: "April"' in run.err, 'other sheets with content: "April"' in run.out) == (True, True)


@pytest.mark.parametrize(
    ("text", "said"),
    [("P [mW]\tn\tm\n1.121\t9\t1", "read as decimals"), ("E [mJ],area [mm2],n,m\n1,2,9,1", "--stimuli energy,area")],
)
def test_a_likely_slip_gets_a_notice(cli, text, said):
    assert said in cli("fit", write("t.csv", text)).err


def test_any_form_of_the_word_marks_exclusions():
    text = "P [mW];wynik;Powód wykluczenia\n5;T;brak\n5;N;\n5;T;zawór"
    assert levels_read(write("t.csv", text)) == [(5, 2, 1)]


def test_booleans_are_results():
    assert levels_read(
        workbook(lambda book: book.active.cell(1, 2, "ignited"), [(5, True), (5, False)]),
        columns={"ignited": "ignited"},
    ) == [(5, 2, 1)]


def test_two_tables_need_a_choice_of_sheet():
    path = workbook(lambda book: book.copy_worksheet(book.active))
    assert '"Log" and "Log Copy"' in error_of(optocheck.fit, path)
    assert levels_read(path, sheet="log copy") == LEVELS
    assert 'did you mean "Log"' in error_of(optocheck.fit, path, sheet="Logs")


@pytest.mark.parametrize(("name", "content"), [("t.xls", b"\xd0\xcf\x11\xe0" + bytes(99)), ("t.ods", b"PK\x03\x04")])
def test_other_workbooks_are_told_how_to_be_saved(name, content):
    assert "save it as .xlsx" in error_of(optocheck.fit, write(name, content))
