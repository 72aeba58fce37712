"""python -m docs.site FOLDER builds the site into FOLDER/html. The package `simdct` must be importable."""

import shutil
import sys
from pathlib import Path

from sphinx.cmd.build import build_main

from docs.site import headers, pages

ROOT = Path(__file__).parents[2]


def main(folder: Path) -> int:
    source, html = folder / "source", folder / "html"
    for old in (source, html):
        shutil.rmtree(old, ignore_errors=True)
    try:
        pages.gather(ROOT, source)
        headers.read(ROOT / "runtime/include/simdct", source / "xml")
    except ValueError as error:
        print(error, file=sys.stderr)
        return 1
    options = ["-q", "--fail-on-warning", "-c", str(ROOT / "docs/site"), "-d", str(source / "doctrees")]
    return build_main([*options, "-D", f"breathe_projects.simdct={source / 'xml'}", str(source), str(html)])


sys.exit(main(Path(sys.argv[1]).resolve()))
