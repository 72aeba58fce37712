"""Every program in the manual compiles without warnings, and prints the text block that follows it."""

import os
import re
import sys

import pytest
from tools import BUILD, ROOT, code_blocks, pkg_config_flags, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMPILERS = {"cpp": ["c++", "-std=c++17"], "c": ["cc", "-std=c99"]}


def programs():
    for page in PAGES:
        blocks = code_blocks(page)
        for index, (language, code) in enumerate(blocks):
            if language in (*COMPILERS, "python"):
                assert blocks[index + 1][0] == "text", f"a program in {page.name} shows no output"
                yield pytest.param(language, code, blocks[index + 1][1], id=f"{page.stem}-{index}")


@pytest.mark.parametrize(("language", "code", "printed"), list(programs()))
def test_program(language, code, printed, prefix, tmp_path):
    source = tmp_path / f"main.{language}"
    source.write_text(code)
    if language == "python":
        assert run(sys.executable, source, env={**os.environ, "PYTHONPATH": str(BUILD / "bindings/python")}) == printed
        return
    run(
        *COMPILERS[language],
        "-Wall",
        "-Wextra",
        "-Wpedantic",
        "-Werror",
        source,
        "-o",
        tmp_path / "main",
        *pkg_config_flags(prefix),
    )
    assert run(tmp_path / "main") == printed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", re.sub(r"(?s)```.*?```", "", page.read_text()))
    assert [target for target in targets if not (page.parent / target).exists()] == []
