"""Unmodified libvorbis and libopus code real speech through simdct, and the adapters' counts prove that they did."""

import os
import re
import subprocess

import numpy as np
import pytest
import soundfile
from tools import BUILD, RECORDINGS

EXAMPLES = BUILD / "examples"
SPEECH = np.concatenate([soundfile.read(path, dtype="float32")[0] for path in sorted(RECORDINGS.glob("Front_*.wav"))])
STEREO = np.stack([SPEECH, SPEECH[::-1]], axis=1)


def pipe(command, data, **environment):
    """The output, and how often each of the adapter's calls ran."""
    environment = {**os.environ, "SIMDCT_CODEC_LOG": "1", **environment}
    result = subprocess.run(list(map(str, command)), input=data, capture_output=True, env=environment, check=True)
    counts = re.findall(r"simdct: (.*), (\d+) times", result.stderr.decode())
    return result.stdout, {call: int(count) for call, count in counts}


def snr(decoded, delay=0):
    samples = np.frombuffer(decoded, np.float32).reshape(-1, 2)[delay : len(STEREO)]
    return 10 * np.log10(np.sum(STEREO**2) / np.sum((samples - STEREO[: len(samples)]) ** 2))


def both_ways(codec, setting, delay=0):
    """Each decoder's samples for simdct's stream, and the calls of simdct's encoder and decoder."""
    plain, adapted = EXAMPLES / f"{codec}_tool", EXAMPLES / f"{codec}_tool_simdct"
    stream, encoding = pipe([adapted, "encode", setting], STEREO.tobytes())
    their_stream, none = pipe([plain, "encode", setting], STEREO.tobytes())
    ours, decoding = pipe([adapted, "decode"], stream)
    theirs, _ = pipe([plain, "decode"], stream)
    assert none == {}
    assert len(stream) == pytest.approx(len(their_stream), rel=0.01)
    assert 10 < snr(theirs, delay) == pytest.approx(snr(pipe([plain, "decode"], their_stream)[0], delay), abs=0.2)
    return np.frombuffer(ours, np.float32), np.frombuffer(theirs, np.float32), encoding, decoding


@pytest.mark.parametrize("quality", [0, 5, 10])
def test_vorbis_linked_with_the_adapter(quality):
    ours, theirs, encoding, decoding = both_ways("vorbis", quality)
    assert len(ours) == STEREO.size
    assert np.abs(np.rint(ours * 32768) - np.rint(theirs * 32768)).max() <= 1
    assert decoding.keys() == {"inverse of 128", "inverse of 1024"}
    assert 128 * decoding["inverse of 128"] + 1024 * decoding["inverse of 1024"] >= STEREO.size
    assert all(encoding[f"forward of {n}"] == decoding[f"inverse of {n}"] for n in (128, 1024))


def test_debians_own_vorbis_tools_with_the_adapter_preloaded():
    preloaded = {"LD_PRELOAD": str(EXAMPLES / "libsimdct_vorbis.so")}
    stream, encoding = pipe(["oggenc", "--quiet", "-"], (RECORDINGS / "Front_Center.wav").read_bytes(), **preloaded)
    decode = ["oggdec", "--quiet", "--raw", "-o", "-", "-"]
    (ours, decoding), (theirs, _) = pipe(decode, stream, **preloaded), pipe(decode, stream)
    assert len(ours) == len(theirs) > 100_000
    assert np.abs(np.frombuffer(ours, np.int16).astype(int) - np.frombuffer(theirs, np.int16)).max() <= 1
    if not decoding and "Ubuntu" in subprocess.getoutput("cat /etc/os-release"):
        pytest.skip("this libvorbis binds its own functions, so they cannot be preloaded")
    assert encoding["forward of 1024"] == decoding["inverse of 1024"] > 30


@pytest.mark.parametrize("frame", [120, 240, 480, 960])
def test_opus_at_every_frame_size(frame):
    ours, theirs, encoding, decoding = both_ways("opus", frame, delay=120)
    assert np.abs(ours - theirs).max() <= 1e-5
    short_blocks = decoding.get("interleaved inverse of 120", 0)
    assert frame * decoding[f"inverse of {frame}"] + 120 * short_blocks == len(ours) >= STEREO.size
    assert encoding[f"forward of {frame}"] >= decoding[f"inverse of {frame}"]
    assert frame == 120 or encoding["interleaved forward of 120"] >= short_blocks > 0
