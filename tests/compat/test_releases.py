"""This tree keeps the promises of every release."""

import interface
import pytest
from releases import FOLDER, PREFIX, output_of, released_programs

INTERFACES = sorted(path.parent.name for path in FOLDER.glob("*/headers.txt"))
PROGRAMS = dict(released_programs())


def test_the_releases_are_found():
    assert "0.2.0" in INTERFACES
    assert {"0.1.0", "0.2.0"} <= {title.split()[0] for title in PROGRAMS}


@pytest.mark.parametrize("release", INTERFACES)
def test_the_headers_declare_what_they_did(release):
    released = (FOLDER / release / "headers.txt").read_text().splitlines()
    changes = interface.changes(released, interface.of_headers(PREFIX / "include", interface.by_name(released)))
    assert not changes, "\n".join(changes)


@pytest.mark.parametrize("release", INTERFACES)
def test_the_libraries_keep_their_sonames_and_symbols(release):
    released = (FOLDER / release / "libraries.txt").read_text().splitlines()
    changes = interface.changes(released, interface.of_libraries(PREFIX / "lib"))
    assert not changes, "\n".join(changes)


@pytest.mark.parametrize("title", PROGRAMS)
def test_a_released_program_prints_what_it_did(title, tmp_path):
    language, code, printed = PROGRAMS[title]
    assert output_of(language, code, tmp_path) == printed
