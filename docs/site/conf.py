"""Sphinx's settings. The site loads nothing from a network."""

from typing import Any

from docutils import nodes
from docutils.utils.math.latex2mathml import tex2mathml
from sphinx.application import Sphinx
from sphinx.util import logging

import simdct

project = "simdct"
release = simdct.__version__
extensions = ["myst_parser", "breathe", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
highlight_language = "text"
smartquotes = False
default_role = "literal"
toc_object_entries_show_parents = "hide"
maximum_signature_line_length = 90

myst_heading_anchors = 3
myst_fence_as_directive = ["math"]
breathe_default_project = "simdct"
breathe_domain_by_extension = {"h": "c", "hpp": "cpp"}
breathe_default_members = ("members",)
breathe_show_include = False
autodoc_mock_imports = ["torch"]
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
autodoc_inherit_docstrings = False
autodoc_default_options = {"members": True, "undoc-members": True}
autodoc_typehints = "none"  # NumPy's aliases would each fill several lines

html_theme = "furo"
html_title = f"simdct {release}"
html_static_path = ["style.css"]
html_css_files = ["style.css"]
html_show_copyright = html_show_sourcelink = html_copy_source = False
html_show_search_summary = False  # a page that was opened as a file cannot fetch the others
html_math_renderer = "mathml"


def _formula(translator: Any, node: nodes.Element) -> None:
    """Browsers render MathML by themselves."""
    translator.body.append(f'<div class="math-wrapper">{tex2mathml(node.astext(), as_block=True)}</div>')
    raise nodes.SkipNode


def _require_description(app: Sphinx, what: str, name: str, value: Any, options: Any, lines: list[str]) -> None:
    if not "".join(lines).strip():
        logging.getLogger(__name__).warning("This public name has no description: %s", name)


def setup(app: Sphinx) -> None:
    app.add_html_math_renderer("mathml", (_formula, None), (_formula, None))
    app.connect("autodoc-process-docstring", _require_description)
