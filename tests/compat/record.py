"""Adds this tree as a release. ci/compat --record runs it."""

import re
import sys

import interface
from releases import FOLDER, PREFIX, programs_in, released_programs
from tools import ROOT

# The last digits of a result may change, and ci/compat has no PyTorch.
LEFT_OUT = r"%\.17g|import torch"


def new_programs(root):
    known = [program for _, program in released_programs()]
    return "\n".join(
        f"== {page.relative_to(root)}, program {number}\n```{language}\n{code}```\n```text\n{printed}```\n"
        for page in [root / "README.md", *sorted((root / "docs").glob("*.md"))]
        for number, (language, code, printed) in enumerate(programs_in(page), 1)
        if (language, code, printed) not in known and not re.search(LEFT_OUT, code)
    )


def main():
    header = (PREFIX / "include/simdct/version.h").read_text()
    folder = FOLDER / ".".join(re.findall(r"define SIMDCT_VERSION_(?:MAJOR|MINOR|PATCH) (\d+)", header))
    if folder.exists():
        sys.exit(f"{folder} exists, and a release never changes. Raise the version in version.h first.")
    files = {
        "headers.txt": "\n".join(sorted(set(interface.of_headers(PREFIX / "include")))) + "\n",
        "libraries.txt": "\n".join(sorted(set(interface.of_libraries(PREFIX / "lib")))) + "\n",
        "programs.txt": new_programs(ROOT),
    }
    folder.mkdir()
    for name, text in files.items():
        (folder / name).write_text(text)
    print(f"Recorded {folder}")


if __name__ == "__main__":
    main()
