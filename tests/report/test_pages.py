from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest

from tests.support import AWKWARD, needs
from unitroots.files import read_csv


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=needs("chromium"))
        yield chromium
        chromium.close()


@pytest.fixture
def visit(browser, whole):
    """Opens a page, offline, and fails the test on any error in the console."""
    page, errors = browser.new_page(offline=True), []
    page.on("console", lambda message: errors.append(message.text))
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.on("requestfailed", lambda request: errors.append(request.url))

    def open_page(name):
        page.goto((whole / "reports" / name).as_uri())
        return page

    yield open_page
    page.close()
    assert not errors


def test_the_switch(visit):
    page = visit("html/xiao_phillips_2.html")
    cell = page.locator(".cell").first
    assert cell.inner_text().split() == ["9.986", "0.9861", "!"]
    for view, shown in (
        ("Printed", "9.986"),
        ("Recomputed", "0.9861"),
        ("Difference", "\u22128.9999"),
    ):
        page.get_by_label(view, exact=True).check()
        assert cell.inner_text().split() == [shown, "!"]


def test_keyboard_and_mouse(visit):
    page = visit("html/xiao_phillips_2.html")
    page.get_by_label("Printed over recomputed").focus()
    for key in ("ArrowRight", "Tab"):
        page.keyboard.press(key)
    assert page.get_by_label("Printed", exact=True).is_checked()
    assert "Tables 3 and 4 give 0.99" in page.inner_text("#detail")
    for key in ("ArrowDown", *["ArrowRight"] * 3):
        page.keyboard.press(key)
    assert page.inner_text("#detail").startswith("GNP per capita, AR coefficient: match")
    visit("html/guo_3.2.1.html").locator(".cell").nth(5).click()
    assert "tolerance 0." in page.inner_text("#detail")
    assert "standard error 0." in page.inner_text("#detail")


def test_the_filters_and_their_links(visit, whole):
    page, cells = visit("html/mismatches.html"), whole.cells().values()
    rows = page.locator("#mismatches li:visible")
    assert rows.count() == sum(cell["verdict"] != "match" for cell in cells)
    page.select_option("[name=source]", "xiao_phillips")
    page.select_option("[name=verdict]", "unexplained")
    assert rows.count() == sum(
        (c["source"], c["verdict"]) == ("xiao_phillips", "unexplained") for c in cells
    )
    page.check("[name=changes]")
    page.fill("[name=text]", "real gnp")
    assert page.inner_text("output").startswith("2 of")
    rows.first.locator("a").click()
    page.wait_for_selector("#detail.active")
    assert "The decision at 5% changes" in page.inner_text("#detail")


def test_every_page_loads_and_fits_a_phone(visit, whole):
    visit("index.html").set_viewport_size({"width": 360, "height": 640})
    for path in (whole / "reports").rglob("*.html"):
        page = visit(path.relative_to(whole / "reports"))
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path.name
        assert page.evaluate("[...document.images].every(image => image.naturalWidth)"), path.name


def test_labels_stay_text(visit, whole):
    assert visit("html/series_awkward.html").inner_text("h1") == AWKWARD
    assert {AWKWARD, "=1+1", "<i>Broken</i>"} <= set(
        visit("html/series.html").locator("tbody a").all_inner_texts()
    )
    figure = ElementTree.parse(whole / "reports/figures/series/awkward/plot.svg")
    assert AWKWARD in figure.getroot().itertext()
    assert {AWKWARD, "'=1+1"} <= {
        row["label"] for row in read_csv(whole / "reports/csv/series.csv")
    }


class Links(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.targets, self.anchors = [], {""}
        self.feed(path.read_text())

    def handle_starttag(self, tag, attributes):
        self.targets += [
            value for name, value in attributes if name in ("href", "src") and value != "data:,"
        ]
        self.anchors |= {value for name, value in attributes if name == "id"}


def test_no_link_is_dead_or_leaves_the_folder(whole):
    pages = {path.resolve(): Links(path) for path in (whole / "reports").rglob("*.html")}
    for path, links in pages.items():
        for link in links.targets:
            name, _, anchor = link.partition("#")
            target = (path.parent / name).resolve() if name else path
            assert target.is_file(), (path.name, link)
            assert target.is_relative_to((whole / "reports").resolve())
            assert not anchor or anchor in pages[target].anchors, (path.name, link)


def test_the_front_page_opens_with_the_conclusions(visit, whole):
    claims, page = read_csv(whole / "results/audit/claims.csv"), visit("index.html")
    verdicts = [claim["verdict"] for claim in claims]
    page.set_viewport_size({"width": 1280, "height": 720})
    assert f"{verdicts.count('holds')} of {len(claims)} conclusions hold" in page.inner_text(
        ".lead"
    )
    notice = page.locator("#overview + p")
    assert "model-written" in notice.inner_text()
    assert notice.bounding_box()["y"] + notice.bounding_box()["height"] < 720
    assert "PCRGNP" not in page.inner_text("main")
    assert page.locator(".claims .fails").count() == verdicts.count("fails")
    assert visit("html/guo.html").locator(".claims li").count() == sum(
        claim["source"] == "guo" for claim in claims
    )


def test_a_cell_shows_its_own_stars_and_its_weakness(visit):
    cell = visit("html/guo_6.4.1.html").locator('[data-place^="(B) WAGE"]').nth(6)
    assert cell.inner_text().split() == ["2.03", "2.030*", "!"]
    page = visit("html/zivot_2.html")
    page.locator(".cell.weak").first.click()
    assert "weak match" in page.inner_text("#detail")
    assert "prints the same quantity elsewhere" in page.inner_text("#detail")


def test_the_front_page_counts_the_audit(visit, whole):
    verdicts = [cell["verdict"] for cell in whole.cells().values()]
    strong = sum(cell["strength"] == "strong" for cell in whole.cells().values())
    counts = visit("index.html").inner_text("#counts")
    assert f"Of {len(verdicts):,} printed numbers" in counts
    assert f"{verdicts.count('match'):,} (" in counts
    assert f"{strong:,} strongly and {verdicts.count('match') - strong:,} weakly" in counts
    assert f"{verdicts.count('unexplained')} are unexplained" in counts
    provenance = visit("html/provenance.html").inner_text("main")
    assert whole.json("results/data/yen.json")["sha256"] in provenance
    assert "unitroots.replication.papers.guo.cauchy" in provenance
