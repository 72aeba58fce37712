"""Every program in the manual compiles without warnings, and prints the text block that follows it."""

import os
import re
import sys

import pytest
from tools import BUILD, ROOT, code_blocks, pkg_config_flags, run

PAGES = [ROOT / "README.md", ROOT / "bindings/python/README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMPILERS = {"cpp": ["c++", "-std=c++17"], "c": ["cc", "-std=c99"]}


def programs():
    for page in PAGES:
        blocks = code_blocks(page)
        emits = [code.split() for language, code in blocks if language == "sh" and code.startswith("ci/emit ")]
        for index, (language, code) in enumerate(blocks):
            if language in (*COMPILERS, "python"):
                assert blocks[index + 1][0] == "text", f"a program in {page.name} shows no output"
                yield pytest.param(language, code, blocks[index + 1][1], emits, id=f"{page.stem}-{index}")


@pytest.mark.parametrize(("language", "code", "printed", "emits"), list(programs()))
def test_program(language, code, printed, emits, request, tmp_path):
    """A page that emits files builds its programs on those, and not on the library."""
    source = tmp_path / f"main.{language}"
    source.write_text(code)
    if language == "python":
        assert run(sys.executable, source, env={**os.environ, "PYTHONPATH": str(BUILD / "bindings/python")}) == printed
        return
    for script, *arguments in emits:
        run(ROOT / script, *arguments, cwd=tmp_path)
    emitted = [path for path in tmp_path.glob("*.c") if path != source]
    run(
        *COMPILERS[language],
        "-Wall",
        "-Wextra",
        "-Wpedantic",
        "-Werror",
        source,
        "-o",
        tmp_path / "main",
        *([*emitted, "-lm"] if emits else pkg_config_flags(request.getfixturevalue("prefix"))),
    )
    assert run(tmp_path / "main") == printed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", re.sub(r"(?s)```.*?```", "", page.read_text()))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_to_sections_lead_to_headings(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#([^)]+)\)", page.read_text()):
        headings = re.findall(r"^#+ (.*)", (page.parent / name if name else page).read_text(), flags=re.MULTILINE)
        assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
