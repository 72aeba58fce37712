"""The site that ci/docs built works in a browser with no network, and its build refuses what it should."""

import os
import re
import shutil
import sys

import pytest
from playwright.sync_api import sync_playwright
from tools import BUILD, ROOT, run

import simdct
from docs.site import headers, pages

SITE = BUILD.parent / "site/html"
PAGES = [SITE / "index.html", *sorted(SITE.glob("docs/*.html")), *sorted(SITE.glob("reference/*.html"))]


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture(params=[1280, 390], ids=["desktop", "phone"])
def tab(browser, request):
    page, faults = browser.new_page(viewport={"width": request.param, "height": 800}, offline=True), []
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("requestfailed", lambda failed: faults.append(failed.url))
    page.on("request", lambda sent: None if sent.url.startswith(("file:", "data:")) else faults.append(sent.url))
    yield page
    page.close()
    assert faults == []


def test_every_page_fits_and_is_in_the_navigation(tab):
    assert len(PAGES) == len(list(ROOT.glob("docs/*.md"))) + 5
    for path in PAGES:
        tab.goto(path.as_uri())
        assert tab.locator("article h1").is_visible(), path
        assert tab.evaluate("document.documentElement.scrollWidth <= innerWidth"), path
        assert tab.evaluate("[...document.images].every(image => image.naturalWidth > 0)"), path
        assert tab.locator(".sidebar-tree a").count() == len(PAGES) - 1


def test_a_formula_is_rendered(tab):
    tab.goto((SITE / "docs/definitions.html").as_uri())
    above, below = (tab.locator("math mfrac").first.locator(":scope > *").nth(i).bounding_box() for i in (0, 1))
    assert above["y"] + above["height"] <= below["y"]


@pytest.mark.parametrize("name", ["simdct_mdct_bank_inverse_f32", "allows_in_place", "irdft"])
def test_a_search_leads_to_the_function(name, tab):
    tab.goto(PAGES[0].as_uri())
    if not tab.locator(".sidebar-search").first.evaluate("box => box.getBoundingClientRect().left >= 0"):
        tab.locator(".mobile-header .nav-overlay-icon").click()
    tab.fill(".sidebar-search", name)
    tab.press(".sidebar-search", "Enter")
    tab.locator("ul.search a").first.click()
    tab.wait_for_url("**/reference/*")
    assert name in tab.locator("section:target, dt:target").inner_text()


def test_the_reference_has_every_name():
    c_names = re.findall(r"\b(?:simdct|SIMDCT)_\w+", (ROOT / "runtime/include/simdct/simdct.h").read_text())
    for page, names in ("c", set(c_names) - {"SIMDCT_API", "SIMDCT_SIMDCT_H_"}), ("python", simdct.__all__):
        defined = re.findall(r'sig-name descname">(?:<span[^>]*>)*(\w+)', (SITE / f"reference/{page}.html").read_text())
        assert set(names) - set(defined) == set()


@pytest.mark.parametrize("page", ["c", "cpp"])
def test_the_formulas_of_a_header_keep_their_lines(page):
    blocks = re.findall(r"(?s)<pre>(.*?)</pre>", (SITE / f"reference/{page}.html").read_text())
    assert sum("\ninverse  " in block or "\noverlap[j] = " in block for block in blocks) == 3


def test_a_name_in_a_header_needs_a_description(tmp_path):
    (tmp_path / "new.hpp").write_text(
        "/// Known.\nenum class E { bare };\nstruct S {\n  int field;\n};\nvoid call();\n"
    )
    with pytest.raises(ValueError, match=r"no description: S, bare, call, field$"):
        headers.read(tmp_path, tmp_path / "xml")


def test_a_link_needs_its_file(tmp_path):
    (tmp_path / "docs/site/reference").mkdir(parents=True)
    (tmp_path / "README.md").write_text("[here](docs/page.md)")
    (tmp_path / "docs/page.md").write_text("[gone](../examples/gone.c)")
    with pytest.raises(ValueError, match=r"page.md has a dead link to ../examples/gone.c"):
        pages.gather(tmp_path, tmp_path / "source")


def test_a_link_needs_its_heading_and_a_python_name_its_description(tmp_path):
    (tmp_path / "bare.py").write_text('"""Known."""\ndef call(): ...\n')
    (tmp_path / "index.md").write_text("# Title\n\n[gone](index.md#gone)\n\n```{eval-rst}\n.. automodule:: bare\n```\n")
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(tmp_path), str(BUILD / "bindings/python")])}
    command = [sys.executable, "-m", "sphinx", "-qW", "-c", ROOT / "docs/site", tmp_path, tmp_path / "html"]
    said = run(*command, env=environment, status=1)
    assert "no description: bare.call" in said
    assert "gone" in said
