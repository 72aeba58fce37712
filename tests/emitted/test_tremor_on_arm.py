"""Debian's Tremor for 32-bit ARM takes fewer instructions on a fixed-point file. ci/emitted unpacks it."""

import io
import re

import numpy as np
import pytest
import soundfile
from harness import emit, traced
from tools import RECORDINGS, ROOT, run

PACKAGES = ROOT / ".build/foreign/armhf"
CODECS = ROOT / "examples/codecs"


def test_tremor_takes_fewer_instructions(tmp_path):
    if not PACKAGES.exists():
        pytest.skip("needs Tremor for ARM; see ci/emitted")
    job = re.search(r"tremor_jobs (\S+)\)", (CODECS / "codecs.cmake").read_text())[1]
    emit(tmp_path, "--name", "emitted_tremor", "--fixed", *(job.replace("${n}", n) for n in ("128", "1024")))
    stream = io.BytesIO()
    speech, rate = soundfile.read(RECORDINGS / "Front_Center.wav", start=5000, frames=12000)
    soundfile.write(stream, speech, rate, format="OGG")
    libraries = [next(PACKAGES.rglob(name)) for name in ("libvorbisidec.a", "libogg.a")]
    results = []
    for adapter in ([], [CODECS / "tremor_adapter.c", "emitted_tremor.c"]):
        flags = ["-O2", "-static", "-I.", f"-I{PACKAGES}/usr/include"]
        run(
            "arm-linux-gnueabihf-gcc",
            *flags,
            CODECS / "tremor_tool.c",
            *adapter,
            *libraries,
            "-o",
            "tool",
            cwd=tmp_path,
        )
        samples, counts = traced(["qemu-arm"], tmp_path / "tool", stream.getvalue(), tmp_path / "log")
        (tmp_path / "log").unlink()
        transform = sum(count for function, count in counts.items() if "mdct" in function)
        results.append((np.frombuffer(samples, np.int16).astype(int), counts.total(), transform))
    (theirs, their_total, their_transform), (ours, total, transform) = results
    print(
        f"Tremor on ARM: {their_total} to {total} instructions, of which {their_transform} to {transform} in the MDCT"
    )
    assert len(ours) == len(speech)
    assert np.abs(ours - theirs).max() <= 2
    assert 0 < transform < their_transform
    assert total < their_total
