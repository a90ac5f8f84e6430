"""A result that a workbook calculates is evidence only if it comes from something observed."""

import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName
from support import LEVELS, campaign, finding

import optocheck

NAMES = {"Level": "Sheet!$A$2:$A$6", "Seen": "Log!$B:$B"}


def with_formulas(result, helper):
    """The first count of ignitions, and the first note, are calculated."""
    book = openpyxl.Workbook()
    book.active.append(["power [mW]", "shots", "ignitions", "notes"])
    for level in LEVELS:
        book.active.append([*level, 7])
    for name, meaning in NAMES.items():
        book.defined_names[name] = DefinedName(name, attr_text=meaning)
    book.save("plain.xlsx")
    with zipfile.ZipFile("plain.xlsx") as plain, zipfile.ZipFile("log.xlsx", "w") as changed:
        for name in plain.namelist():
            part = plain.read(name).decode()
            for cell, formula in (("C2", result), ("D2", helper)):
                part = re.sub(f'(<c r="{cell}"[^>]*>)', rf"\1<f>{formula}</f>", part) if formula else part
            changed.writestr(name, part)
    Path("plain.xlsx").unlink()
    return optocheck.check(campaign(ignition={"data": "log.xlsx"}))


@pytest.mark.parametrize(
    ("result", "helper"),
    [
        ("7+7", None),
        ("B2-48", None),
        ("SUMIF(Log!A:A,A2,Log!B:B)", None),
        ("SUMIF(Log[power],Levels[[#This Row],[power '[mW']]],Log[seen])", None),
        ("SUMIF(Level,A2,Seen)", None),
        ("SUMIF(RawSheet!A:A,A2,RawSheet!B:B)", None),
        ("D2*2", None),
        ("D2*2", "SUMIF(Log!A:A,A2,Log!B:B)"),
    ],
)
def test_a_result_may_be_gathered_from_elsewhere(result, helper):
    assert with_formulas(result, helper).verdict == "conforms"


@pytest.mark.parametrize(
    ("result", "helper"),
    [
        ("RANDBETWEEN(9,20)", None),
        ("ROUND(B2*LOG10($A2)/9,0)", None),
        ("ROUND(A:A/9,0)", None),
        ("ROUND(Levels[[#This Row],[power '[mW']]]/9,0)", None),
        ("ROUND(Level/9,0)", None),
        ("ROUND(B2*D2,0)", "RAND()"),
        ("ROUND(B2*D2,0)", "NORMSDIST(LOG10(A2/140))"),
    ],
)
def test_a_result_that_a_formula_makes_up_is_no_evidence(result, helper):
    checked = with_formulas(result, helper)
    assert checked.verdict == "does_not_conform"
    assert finding(checked, "no-rows-commented-out").message.endswith("or the result: 2.")
