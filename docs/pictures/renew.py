"""Takes the manual's pictures, from the tutorial's folder and from this clone's own build."""

import argparse
import shutil
import subprocess
from pathlib import Path

from playwright.sync_api import sync_playwright

HERE = Path(__file__).parent


def main(study: Path) -> None:
    pages = {
        "series": (study / "reports/html/series_gdp.html", 985),
        "report": (HERE.parents[1] / "reports/index.html", 640),
    }
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for name, (file, height) in pages.items():
            page = browser.new_page(viewport={"width": 1000, "height": height})
            page.goto(file.resolve().as_uri())
            page.screenshot(path=HERE / f"{name}.png")
    table = ["-r", "130", "-x", "215", "-y", "215", "-W", "680", "-H", "315"]
    command = ["pdftoppm", "-png", "-singlefile", *table, study / "paper.pdf", HERE / "table"]
    subprocess.run(list(map(str, command)), check=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("study", type=Path, help="the folder, after all steps of the tutorial")
    main(parser.parse_args().study)
