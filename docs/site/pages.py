"""Gathers the site's sources: the README, all that its links reach in the repository, and the reference."""

import os
import re
import shutil
from pathlib import Path

_LINK_OR_CODE = re.compile(r"(?ms)^```.*?^```|(?<=\]\()(?!https?:|#)([^)#]+)")
_LANGUAGES = {".c": "c", ".h": "cpp", ".cc": "cpp", ".py": "python", ".js": "js", ".cmake": "cmake", ".yml": "yaml"}
# In the repository these links lead to the sources from which the site makes its reference.
_REFERENCE = {
    "runtime/include/simdct": "reference/cpp.md",
    "runtime/include/simdct/simdct.h": "reference/c.md",
    "bindings/python/simdct": "reference/python.md",
    "bindings/python/simdct/torch": "reference/torch.md",
}


def gather(root: Path, source: Path) -> None:
    """A file or a folder of the repository becomes a page that shows it. A link to nothing raises ValueError."""
    shutil.copytree(root / "docs/site/reference", source / "reference")
    waiting, seen = [root / "README.md"], {root / "README.md"}

    def place(path: Path) -> Path:
        name = path.relative_to(root).as_posix()
        if path.suffix in (".md", ".png"):
            return source / ("index.md" if name == "README.md" else name)
        return source / _REFERENCE.get(name, f"{name}.md")

    def moved(page: Path, target: str) -> str:
        path = ((page if page.is_dir() else page.parent) / target).resolve()
        if not path.exists():
            raise ValueError(f"{page.relative_to(root)} has a dead link to {target}")
        if path not in seen and path.relative_to(root).as_posix() not in _REFERENCE:
            seen.add(path)
            waiting.append(path)
        return os.path.relpath(place(path), place(page).parent)

    for page in waiting:
        place(page).parent.mkdir(parents=True, exist_ok=True)
        if page.suffix == ".png":
            shutil.copy(page, place(page))
            continue
        text = _LINK_OR_CODE.sub(lambda match: moved(page, match[1]) if match[1] else match[0], _text(root, page))  # noqa: B023
        if page == root / "README.md":
            text += _navigation(text)
        elif page.parent != root / "docs":
            text = f"---\norphan: true\nnosearch: true\n---\n{text}"
        place(page).write_text(text)


def _text(root: Path, path: Path) -> str:
    if path.suffix == ".md":
        return path.read_text()
    title = f"# {path.relative_to(root).as_posix()}\n\n"
    if path.is_dir():
        return title + "".join(f"- [{each.name}]({each.name})\n" for each in sorted(path.iterdir()))
    return f"{title}```{_LANGUAGES.get(path.suffix, 'text')}\n{path.read_text()}```\n"


def _navigation(readme: str) -> str:
    """Each table under the README's heading "Manual" becomes a part of the side bar."""
    tables = re.findall(r"(?m)^\| (.*?) \|.*\n\|-.*\n((?:\| \[.*\n)+)", readme.partition("\n## Manual\n")[2])
    return "".join(
        f"\n```{{toctree}}\n:hidden:\n:caption: {caption}\n\n"
        + "".join(f"{title} <{page}>\n" for title, page in re.findall(r"(?m)^\| \[(.*?)\]\((.*?)\.md\)", rows))
        + "```\n"
        for caption, rows in tables
    )
