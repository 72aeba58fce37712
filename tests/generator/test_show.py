"""One codelet can be read on its own, and every header says what it holds."""

import pytest

from generator.__main__ import main
from generator.listing import codelet_files


def test_a_listing_has_the_counts_and_the_live_values(capsys):
    assert main(["--show", "Dct2<2>"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert "cos(pi (j + 1/2) k / n)" in lines[0]
    assert lines[1] == "2 operations: 2 additions, 0 multiplications, 0 fused multiply-adds."
    assert lines[2] == "At most 3 live values, and 0 reloads with 16 registers."
    assert [int(line.split()[0]) for line in lines[5:]] == [1, 2, 3, 2, 1, 0]
    assert lines[7].endswith("t2 = Add(x0, x1)")


def test_a_listing_for_arm_counts_its_registers_and_copies(capsys):
    assert main(["--show", "Dct2<8>", "--machine", "arm64"]) == 0
    text = capsys.readouterr().out
    assert "0 reloads with 32 registers" in text
    assert "addends must be copied" in text


@pytest.mark.parametrize(("name", "hint"), [("Dct2<1000>", "Dct2<8>"), ("Nothing", "Leaf<n>")])
def test_an_unknown_codelet_is_answered_with_the_known_ones(name, hint, capsys):
    with pytest.raises(SystemExit):
        main(["--show", name])
    assert hint in capsys.readouterr().err


def test_every_family_says_what_it_computes():
    for codelets in codelet_files().values():
        assert all("X[" in codelet.summary or "transpose" in codelet.summary for codelet in codelets)
