"""What holds for every screen."""

import shutil
from collections import Counter

import html5lib
import pytest
from support import DEVICE, EXAMPLES, LEVELS, METER, campaign, write

HOSTILE = '<img src=x onerror=alert(1)>"&{{7*7}}'
EXAMPLE_NAMES = sorted(path.parent.name for path in EXAMPLES.glob("*/campaign.yaml"))
SCREENS = [
    "",
    "submissions",
    "rules",
    "rules/set?name=osca@1995.1",
    "rules/draft?d=proposal.yaml",
    "nowhere",
    *(
        f"{view}?c={name}/campaign.yaml"
        for view in ("campaign", "review")
        for name in (*EXAMPLE_NAMES, "hostile", "broken")
    ),
]


def fill(folder):
    shutil.copytree(EXAMPLES, folder, dirs_exist_ok=True)
    campaign(
        f"{folder}/hostile/campaign.yaml",
        id=HOSTILE,
        title=HOSTILE + "w" * 150,
        instruments=[METER | {"id": HOSTILE}],
        device=DEVICE | {"name": HOSTILE, "power": "90 mW"},
        ignition={"data": "shots.csv"},
    )
    rows = "".join(f"{x},{n},{m},<script>alert(1)</script>\n" for x, n, m in LEVELS)
    write(f"{folder}/hostile/shots.csv", f"power [mW],shots,ignitions,<img src=x onerror=alert(1)>\n{rows}")
    write(f"{folder}/broken/campaign.yaml", "format: [<img src=x>")
    draft = {"format": 1, "id": "proposal", "version": "1", "status": "draft", "title": HOSTILE, "source": "None"}
    write(f"{folder}/drafts/proposal.yaml", draft | {"extends": "osca@1995.1"})


def test_every_screen_is_valid_html_in_which_text_stays_text(client):
    fill(".")
    for screen in SCREENS:
        response = client.get(f"/{screen}")
        assert response.status_code == (404 if screen == "nowhere" else 400 if "campaign?c=broken" in screen else 200)
        tree = html5lib.HTMLParser(strict=True, namespaceHTMLElements=False).parse(response.text)
        ids = Counter(node.get("id") for node in tree.iter() if node.get("id"))
        assert [name for name, count in ids.items() if count > 1] == [], screen
        links = [node.get("href") for node in tree.iter("a")]
        assert [link for link in links if link.startswith("#") and link[1:] not in ids] == [], screen
        assert [node.get("src") for node in tree.iter("script")] == ["/static/page.js"], screen
        assert all(node.get("src").startswith("data:image/svg") for node in tree.iter("img")), screen


@pytest.mark.parametrize("width", [768, 1280])
def test_every_screen_fits_a_tablet_and_a_laptop_and_names_its_controls(tab, served, width):
    fill("work")
    page = tab(width=width)
    unnamed = "all => all.filter(one => !one.labels.length && !one.ariaLabel).map(one => one.outerHTML)"
    for screen in SCREENS:
        page.goto(served.address + screen)
        assert page.evaluate("document.documentElement.scrollWidth") <= width, screen
        assert page.locator("input:not([type=hidden]), select, textarea").evaluate_all(unnamed) == [], screen


def test_a_part_can_be_read_but_is_not_offered_to_judge_by(client):
    fill(".")
    assert "a part for other sets to extend" in client.get("/rules").text
    assert client.get("/rules/set?name=devices@2004.1").status_code == 200
    for screen in ("submissions", "review?c=conforming/campaign.yaml", "campaign?c=conforming/campaign.yaml"):
        text = client.get(f"/{screen}").text
        assert ">osca@1995.1</option>" in text
        assert ">devices@2004.1</option>" not in text
