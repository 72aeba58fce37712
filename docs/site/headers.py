"""Has Doxygen read the public headers, and finds the names that lack a description."""

import subprocess
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

_SETTINGS = """
INPUT = "{headers}"
EXCLUDE_PATTERNS = */export.h
XML_OUTPUT = "{xml}"
GENERATE_XML = YES
GENERATE_HTML = NO
GENERATE_LATEX = NO
EXTRACT_ALL = YES
MACRO_EXPANSION = YES
EXPAND_ONLY_PREDEF = YES
SEARCH_INCLUDES = NO
PREDEFINED = SIMDCT_API= SIMDCT_PRIVATE= SIMDCT_BORROWED=
QUIET = YES
WARN_AS_ERROR = YES
"""


def read(headers: Path, xml: Path) -> None:
    xml.mkdir(parents=True)
    result = subprocess.run(["doxygen", "-"], input=_SETTINGS.format(headers=headers, xml=xml), text=True, check=False)
    if result.returncode:
        raise ValueError(f"Doxygen cannot read {headers}")
    if bare := sorted(set(_undescribed(xml))):
        raise ValueError(f"These public names have no description: {', '.join(bare)}")


def _undescribed(xml: Path) -> Iterator[str]:
    for path in xml.glob("*.xml"):
        for element in ElementTree.parse(path).iter():
            is_type = element.tag == "compounddef" and element.get("kind") in ("class", "struct")
            if not (is_type or element.tag in ("memberdef", "enumvalue")) or element.get("prot") != "public":
                continue
            is_deleted = element.findtext("argsstring", "").endswith("=delete")
            texts = (part for part in element if part.tag in ("briefdescription", "detaileddescription"))
            if not is_deleted and not any("".join(part.itertext()).strip() for part in texts):
                yield element.findtext("name") or element.findtext("compoundname", "")
