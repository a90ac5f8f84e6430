import csv
import io
import os
import pty
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pypdf
import pytest
from markdown_it import MarkdownIt
from support import (
    DEVICE,
    EXAMPLES,
    FIRST_EDITION,
    LEVELS,
    METER,
    SHORT,
    campaign,
    command,
    process,
    rows,
    waivers,
    write,
)

from optocheck.report.batch import Entry, summary_document
from optocheck.report.terminal import Screen

HOSTILE = '=1+1 <b id="x">&amp;</b> {{ 7*7 }} #read("x") [a](b) | *c* $d^$ \\ `e` ]]> \x1b[31m'
SHOWN = HOSTILE.replace("\x1b", "[U+001B]")


@pytest.fixture
def hostile():
    data = [{**row, "series": HOSTILE + str(n % 2)} for n, row in enumerate(SHORT["data"])]
    data.append({**data[0], "excluded": HOSTILE})
    path = campaign(
        id=HOSTILE,
        title=HOSTILE,
        client=HOSTILE,
        instruments=[METER | {"id": HOSTILE}],
        ignition={"data": data},
        rules=FIRST_EDITION,
    )
    return path, "--waivers", waivers({"rule": "shots-per-level", "reason": HOSTILE}, campaign=HOSTILE)


def pages(name):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(name).pages]


def test_users_text_stays_text_in_the_terminal_html_and_pdf(cli, hostile):
    run = cli("check", *hostile, "--report", "a.html", "--report", "a.pdf", "-v")
    assert (SHOWN in run.out, "\x1b" in run.out) == (True, False)
    html = Path("a.html").read_text("utf-8")
    assert ("<b id" in html, "{{ 7*7 }}" in html, html.count("</script>")) == (False, True, 1)
    assert SHOWN in pages("a.pdf")[0]


def test_users_text_stays_text_in_markdown(cli, hostile):
    tokens = MarkdownIt().enable("table").parse(cli("check", *hostile, "--format", "markdown").out)
    inline = [child for token in tokens for child in token.children or ()]
    assert {child.type for child in inline} == {"text", "strong_open", "strong_close"}
    assert SHOWN in [child.content for child in inline]


def test_csv_names_the_campaign_and_holds_no_formula(cli, hostile):
    records = list(csv.DictReader(io.StringIO(cli("check", *hostile, "--format", "csv").out)))
    assert {record["campaign"] for record in records} == {"'" + SHOWN}
    assert not any(cell.startswith("=") for record in records for cell in record.values())
    assert any("Waived by Lead assessor" in record["message"] for record in records)


def test_junit_is_red_whenever_the_verdict_is_not_green(cli, hostile):
    campaign("b.yaml", id="B", rules="instruments")
    suites = ElementTree.fromstring(cli("check", *hostile, "b.yaml", "lost.yaml", "--format", "junit").out)
    assert [(suite.get("name"), suite.get("errors")) for suite in suites] == [
        ("B", "1"),
        (SHOWN, "0"),
        ("lost.yaml", "1"),
    ]


def test_the_terminal_leads_with_the_verdict_and_counts_the_passes(cli):
    text = cli("check", campaign(ignition=SHORT, rules=FIRST_EDITION)).out
    assert text.splitlines()[2].startswith("DOES NOT CONFORM  Judged by optical-ignition@2004")
    assert ("fire 4 more" in text, "curve-rises" in text) == (True, False)
    assert "curve-rises" in cli("check", "campaign.yaml", "--verbose").out


def test_the_safe_value_is_rounded_down_wherever_it_is_shown(cli):
    path = campaign(
        ignition=rows([(111.9984, 62, 15), (139.998, 62, 31), (174.9975, 62, 47)]),
        device=DEVICE | {"power": "70 mW"},
        rules=FIRST_EDITION,
    )
    text = cli("check", path, "--format", "markdown").out
    assert "Safe value: **69.9 mW**" in text
    assert "emission to 69.99 mW or less" in text


@pytest.mark.parametrize(("environment", "coloured"), [({}, True), ({"NO_COLOR": "1"}, False)])
def test_colour_on_a_terminal_honours_no_color(environment, coloured):
    ours, theirs = pty.openpty()
    clean = {key: value for key, value in os.environ.items() if key != "NO_COLOR"}
    subprocess.run(command("check", campaign()), stdout=theirs, env=clean | {"TERM": "xterm"} | environment, check=True)
    assert (b"\x1b[" in os.read(ours, 9999)) == coloured


@pytest.mark.parametrize("width", [80, 100, None])
def test_a_table_fits_its_terminal_and_breaks_no_word(width):
    attention = "fail: shots-per-level, device-within-safe-value; missing: instrument-traceable"
    text = Screen(width=width).render(
        summary_document([Entry("inbox/second-rig/campaign.yaml", "does_not_conform", attention, "EX-2026-002")])
    )
    assert max(map(len, text.splitlines())) <= width if width else attention in text
    assert set(attention.split()) | {"inbox/second-rig/campaign.yaml"} <= set(text.split())


def test_an_ascii_console_gets_symbols_spelt_out_and_json_stays_utf8():
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    path = campaign(title="62.5 µm")
    text = process("check", path, "-v", env=environment).stdout.decode("ascii")
    assert ("62.5 um" in text, "chi2" in text) == (True, True)
    assert "62.5 µm".encode() in process("check", path, "--format", "json", env=environment).stdout


def test_the_pdf_is_archival_and_carries_what_a_test_report_must(cli):
    names = "Zażółć gęślą; Příliš žluťoučký; Εργαστήριο; Лабораторія; 实"
    cli(
        "check",
        campaign(laboratory=names),
        "--rules",
        "optical-ignition@2026-draft",
        "--issued",
        "2026-04-01",
        "--report",
        "a.pdf",
    )
    assert re.search(rb"pdfaid:part\W+3", Path("a.pdf").read_bytes())
    assert list(pypdf.PdfReader("a.pdf").attachments) == ["optocheck-record.json"]
    found = pages("a.pdf")
    for number, page in enumerate(found, 1):
        assert all(words in page for words in (f"Page {number} of {len(found)}", "DRAFT", "SIM-1 / "))
    for words in (
        names.replace("实", "[U+5B9E]"),
        "Client not stated",
        "Item Name Link",
        "Method",
        "2026-03-02 to 2026-03-20",
        "Humidity 40 %",
        "Guard band",
        "Deviations",
        "Issued 2026-04-01",
        "not a certificate under IEC 60079-28",
        "Signature",
        "End of report",
    ):
        assert words in " ".join(found)


ALWAYS = ["What to do", "Particulars", "Findings", "Inputs", "Authorisation"]
EMISSION = "Emission"
CURVE = ["Calibration curve", "Levels", "Instruments", "Regression worksheet", "Appendix: further methods"]


@pytest.mark.parametrize(
    ("example", "sections"),
    [
        ("device-only", [EMISSION]),
        ("autoignition", ["Auto-ignition temperature", "Instruments"]),
        ("step-down", ["Step-down", "Instruments"]),
        ("pulses", CURVE),
        ("failing", [*CURVE, EMISSION, "Excluded rows"]),
        ("budget", [*CURVE, EMISSION, "Stability of the rig"]),
    ],
)
def test_html_and_pdf_show_just_the_sections_that_the_campaign_has(cli, example, sections):
    cli("check", EXAMPLES / example, "--report", "a.html", "--report", "a.pdf")
    titles = re.findall("<h2>(.*?)</h2>", Path("a.html").read_text("utf-8"))
    has_table = example != "device-only"  # each table says above its header that it is simulated
    assert sorted(titles) == sorted(ALWAYS + sections + (["Free text"] if has_table else []))
    assert all(title in " ".join(pages("a.pdf")) for title in titles)


@pytest.mark.parametrize(
    "levels",
    [
        [(100, 9, 0)],
        [(100, 9, 0), (120, 9, 9)],
        [(100, 9, 4), (120, 9, 4)],
        [(100, 999, 100), (120, 999, 101)],
        [(0, 9, 0)],
        LEVELS[:2],
    ],
)
def test_degenerate_campaigns_still_get_their_reports(cli, levels):
    run = cli("check", campaign(ignition=rows(levels)), "--report", "a.html", "--report", "a.pdf")
    assert run.exit == 1
    assert not re.search(r"\b(nan|inf|None)\b", " ".join(pages("a.pdf")))


def test_a_letterhead_reaches_every_report(cli):
    cli(
        "check",
        campaign(),
        "--template-dir",
        EXAMPLES / "assessor/letterhead",
        *(f"--report=a.{kind}" for kind in ("html", "md", "pdf")),
    )
    for text in (Path("a.html").read_text("utf-8"), Path("a.md").read_text("utf-8"), pages("a.pdf")[0]):
        assert "Our reference: SIM-1 / " in text


@pytest.mark.parametrize(
    "template", ["{{ document.__class__.__mro__ }}", "{% if %}", "{{ nothing }}", '{% include "../campaign.yaml" %}']
)
def test_a_template_stays_in_the_sandbox_and_its_faults_are_located(cli, template):
    write("own/letterhead.html.j2", "<p>\n" + template)
    run = cli("check", campaign(), "--template-dir", "own", "--report", "a.html")
    assert (run.exit, "letterhead.html.j2:2: " in run.err, Path("a.html").exists()) == (2, True, False)


@pytest.mark.parametrize("sentences", range(12, 20, 2))
def test_the_three_curves_stay_on_one_page(cli, sentences):
    cli("check", campaign(title="A long title that moves the page's end. " * sentences), "--report", "a.pdf")
    page = next(page for page in pages("a.pdf") if "Logistic" in page)
    assert ("Probit" in page, "Weibull" in page) == (True, True)
