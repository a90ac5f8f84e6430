import re
import shutil
from pathlib import Path

import numpy as np
import pypdf
import pytest
from playwright.sync_api import expect
from serving import (
    ENTRIES,
    drop,
    enter,
    fetched,
    follow,
    polish_workbook,
    press,
    verdict,
    wait_until_saved,
)
from support import EXAMPLES, LEVELS, campaign, glm, process, table, write

import optocheck

OPENED = "campaign?c=lab/campaign.yaml"


def test_from_a_polish_workbook_to_the_pdf_and_the_zip_file(tab):
    shutil.copytree(EXAMPLES / "conforming", "work/earlier")
    workbook, page = polish_workbook(), tab()
    drop(page, workbook)
    roles = page.locator(".sheet select").evaluate_all("all => all.map(one => one.selectedOptions[0].text)")
    assert roles == ["Not read", "Power", "Result of a shot", "Not read"]
    assert page.get_by_label("Unit of Moc [mW]").get_attribute("placeholder") == "mW"
    power, shots, ignitions = np.transpose(LEVELS)
    intercept, slope = glm(np.column_stack((np.ones(5), np.log10(power))), shots, ignitions).params
    assert f"{10 ** (-intercept / slope):.1f} mW" in page.locator(".tile").first.inner_text()
    assert verdict(page) == "Incomplete"
    assert page.locator("#outcome img").evaluate("picture => picture.naturalWidth") > 0

    press(page, "These columns are right")
    page.get_by_role("link", name="Why “Obudowa” is not read").click()
    page.keyboard.type("Ta sama obudowa we wszystkich próbach")
    enter(page, ENTRIES)
    assert (
        page.locator(".action", has_text="Fill in these fields")
        .locator("p")
        .nth(1)
        .inner_text()
        .startswith("Instrument 1")
    )
    press(page, "Copy it")
    assert page.locator("#f-instruments-0-calibration-certificate").input_value() == "C-2291"
    assert verdict(page) == "Conforms"

    folder = Path("work/próby wodór")
    assert (folder / workbook.name).read_bytes() == workbook.read_bytes()
    assert "Conforms" in pypdf.PdfReader(pdf := fetched(page, "Download the PDF")).pages[0].extract_text()
    assert process("verify", pdf, fetched(page, "Download the ZIP to submit")).returncode == 0
    assert fetched(page, "Record").read_bytes() == process("check", folder, "--format", "json").stdout


def test_the_verdict_and_the_curve_follow_a_change_and_a_finding_leads_to_its_field(tab):
    campaign("work/lab/campaign.yaml")
    page = tab(OPENED)
    curve = page.locator("#outcome img").get_attribute("src")
    enter(page, {"device-power": "90 mW"})
    assert verdict(page) == "Does not conform"
    assert page.locator("#outcome img").get_attribute("src") != curve
    page.locator(".action", has_text="no more than the safe value").get_by_role("link").click()
    expect(page.locator("#f-device-power")).to_be_focused()


def test_a_finding_leads_to_its_row_and_the_next_shots_are_shown(tab):
    campaign("work/lab/campaign.yaml", ignition={"data": "shots.csv"})
    table([(120, 58, 14), *LEVELS[1:]], "work/lab/shots.csv")
    page = tab(OPENED)
    assert page.locator("#outcome tbody tr").first.locator("td").all_inner_texts()[:2] == ["120 mW", "4"]
    follow(page, page.get_by_role("link", name="line 2"))
    expect(page.locator("#row-2")).to_be_focused()
    assert page.locator("#row-2 td").all_inner_texts() == ["120", "58", "14"]


def test_a_faulty_cell_is_marked_and_a_table_is_replaced_only_after_asking(tab):
    broken, page = polish_workbook("shots.xlsx", B57="12O").read_bytes(), tab()
    drop(page, Path("shots.xlsx"))
    assert verdict(page) == "No verdict yet"
    page.get_by_role("link", name="Go there").click()
    expect(page.locator("#row-57")).to_be_focused()
    assert page.locator("#row-57 td").nth(1).locator(".fault").inner_text().startswith('"12O" is not a number')

    mended = polish_workbook("shots.xlsx")
    drop(page, mended)
    follow(page, page.get_by_role("link", name="Cancel"))
    assert Path("work/shots/shots.xlsx").read_bytes() == broken
    drop(page, mended)
    press(page, "Replace it")
    assert verdict(page) == "Incomplete"
    assert Path("work/shots/shots.xlsx").read_bytes() == mended.read_bytes()
    assert Path("work/.optocheck/replaced/shots.xlsx").read_bytes() == broken


def test_a_file_that_is_no_workbook_is_named_with_its_cure(tab):
    page = tab()
    drop(page, write("cut short.xlsx", polish_workbook().read_bytes()[:900]))
    assert verdict(page) == "No verdict yet"
    assert "save" in page.locator("#table .fault").first.inner_text().lower()


def test_a_columns_role_and_unit_can_be_given(tab):
    page = tab()
    drop(
        page,
        write(
            "log.csv", "Laser,Bang\n" + "".join(f"{x / 1000},{int(i < m)}\n" for x, n, m in LEVELS for i in range(n))
        ),
    )
    assert verdict(page) == "No verdict yet"
    for header, role in (("Laser", "Power"), ("Bang", "Result of a shot")):
        page.get_by_label(f"What “{header}” is").select_option(label=role)
        wait_until_saved(page)
    enter(page, {"ignition-units-power": "W"})
    levels = optocheck.check("work/log/campaign.yaml").facts.levels
    assert [(round(level.stimulus), level.shots, level.ignitions) for level in levels] == LEVELS


def test_a_faulty_entry_keeps_what_was_typed(tab):
    campaign("work/lab/campaign.yaml")
    page = tab(OPENED)
    enter(page, {"atmosphere-pressure": "101 kPaa", "atmosphere-humidity": "45 %"})
    for _ in range(2):
        expect(page.locator("#f-atmosphere-pressure")).to_have_value("101 kPaa")
        expect(page.locator("#f-atmosphere-pressure")).to_have_accessible_description(re.compile("not a known unit"))
        assert verdict(page) == "No verdict yet"
        page.reload()
    enter(page, {"atmosphere-pressure": "101 kPa"})
    assert (verdict(page), page.locator("#f-atmosphere-pressure-error").inner_text()) == ("Conforms", "")


def test_the_second_of_two_tabs_does_not_overwrite_the_first(tab):
    file = campaign("work/lab/campaign.yaml")
    first, second = tab(OPENED), tab(OPENED)
    enter(first, {"title": "From the first tab"})
    saved = file.read_bytes()
    second.fill("#f-client", "From the second tab")
    second.keyboard.press("Tab")
    expect(second.locator("#status")).to_contain_text("Not saved: the file has changed")
    assert verdict(second) == "Not saved"
    press(second, "Add an instrument")
    expect(second.locator("#f-client")).to_have_value("From the second tab")
    press(second, "Add an instrument")
    assert file.read_bytes() == saved


def test_killing_the_server_loses_nothing_that_was_shown_as_saved(tab, served):
    campaign("work/lab/campaign.yaml")
    page = tab(OPENED)
    enter(page, {"title": "Kept"})
    served.process.kill()
    served.process.wait()
    page.fill("#f-client", "Too late")
    page.keyboard.press("Tab")
    expect(page.locator("#status")).to_contain_text("Not saved")
    assert optocheck.load_campaign("work/lab/campaign.yaml").title == "Kept"


def test_a_device_and_its_states_by_keyboard_alone(tab):
    page = tab()

    def go_to(locator):
        for _ in range(150):
            if locator.evaluate("one => one === document.activeElement"):
                return
            page.keyboard.press("Tab")
        pytest.fail(f"Tab never reaches {locator}")

    def push(locator):
        go_to(locator)
        with page.expect_navigation():
            page.keyboard.press("Enter")

    go_to(page.get_by_placeholder("Barrier"))
    page.keyboard.type("Barrier 2")
    push(page.get_by_role("button", name="Describe the device"))
    for name, text in {"mode": "c", "wavelength": "850 nm", "power": "20 mW", "uncertainty": "3 %"}.items():
        go_to(page.locator(f"#f-device-{name}"))
        page.keyboard.type(text)
    push(page.get_by_role("button", name="Add an operating state"))
    assert verdict(page) == "Conforms"
    push(page.get_by_role("button", name="Add an operating state"))
    go_to(page.locator("#f-device-states-1-power"))
    page.keyboard.type("36 mW\n")
    wait_until_saved(page)
    assert verdict(page) != "Conforms"
    go_to(page.get_by_role("link", name="Download the PDF"))
    with page.expect_download() as started:
        page.keyboard.press("Enter")
    assert "36 mW" in pypdf.PdfReader(started.value.path()).pages[0].extract_text().replace("\xa0", " ")


def test_a_plan_gives_the_commands_shots_and_a_workbook_to_log_them(tab):
    page = tab()
    page.get_by_placeholder("Hydrogen, March").fill("March")
    page.get_by_label("Half the shots may ignite at").fill("140 mW")
    press(page, "Plan the shots")
    printed = process("plan", "--minimum", "140 mW", "--unsure").stdout.decode().replace("\xa0", " ")
    levels = page.locator("#outcome tbody td:first-child").all_inner_texts()
    assert len(levels) >= 5
    assert [level for level in levels if level not in printed] == []
    assert fetched(page, "Download an empty workbook").suffix == ".xlsx"
    drop(page, polish_workbook())
    assert page.locator(".tile").first.inner_text().startswith("Minimum igniting power")


def test_the_form_works_without_its_script(tab):
    campaign("work/lab/campaign.yaml")
    page = tab(OPENED, java_script_enabled=False)
    page.fill("#f-device-power", "90 mW")
    press(page, "Save")
    assert verdict(page) == "Does not conform"


def test_changes_made_during_a_slow_save_go_in_one_further_save(tab):
    campaign("work/lab/campaign.yaml")
    page, held, posts = tab(OPENED), [], []
    page.on("request", lambda request: posts.append(request) if request.method == "POST" else None)
    page.route("**/*", lambda route: route.continue_() if held else held.append(route))
    for key, text in (("title", "First"), ("client", "Second"), ("title", "Third"), ("client", "Fourth")):
        page.fill(f"#f-{key}", text)
        page.keyboard.press("Tab")
    held[0].continue_()
    expect(page.locator("#status")).to_contain_text("Saved.", timeout=30_000)
    assert len(posts) == 2
    assert "Fourth" in Path("work/lab/campaign.yaml").read_text("utf-8")
    assert optocheck.load_campaign("work/lab/campaign.yaml").title == "Third"
