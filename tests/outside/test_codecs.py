"""Unmodified libvorbis and libopus code real speech through simdct, and the adapters' counts prove that they did."""

import io
import os
import re
import subprocess

import numpy as np
import pytest
import soundfile
from tools import BUILD, RECORDINGS, run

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


ADAPTERS = pytest.mark.parametrize("adapter", ["simdct", "emitted"])


def both_ways(codec, adapter, setting, delay=0):
    """Each decoder's samples for simdct's stream, and the calls of simdct's encoder and decoder."""
    plain, adapted = EXAMPLES / f"{codec}_tool", EXAMPLES / f"{codec}_tool_{adapter}"
    stream, encoding = pipe([adapted, "encode", setting], STEREO.tobytes())
    their_stream, none = pipe([plain, "encode", setting], STEREO.tobytes())
    ours, decoding = pipe([adapted, "decode"], stream)
    theirs, _ = pipe([plain, "decode"], stream)
    assert none == {}
    assert len(stream) == pytest.approx(len(their_stream), rel=0.01)
    assert 10 < snr(theirs, delay) == pytest.approx(snr(pipe([plain, "decode"], their_stream)[0], delay), abs=0.2)
    return np.frombuffer(ours, np.float32), np.frombuffer(theirs, np.float32), encoding, decoding


@ADAPTERS
@pytest.mark.parametrize("quality", [0, 5, 10])
def test_vorbis_linked_with_the_adapter(adapter, quality):
    ours, theirs, encoding, decoding = both_ways("vorbis", adapter, quality)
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


@pytest.mark.parametrize("codec", ["vorbis", "opus"])
def test_a_tool_on_an_emitted_file_is_pure_c(codec):
    symbols = run("nm", EXAMPLES / f"{codec}_tool_emitted")
    assert f" emitted_{codec}_mdct_" in symbols
    assert re.findall(r" (_Z\w+|simdct_\w+|__cxa_throw)", symbols) == []
    assert "libstdc++" not in run("readelf", "--dynamic", EXAMPLES / f"{codec}_tool_emitted")


@ADAPTERS
@pytest.mark.parametrize("frame", [120, 240, 480, 960])
def test_opus_at_every_frame_size(adapter, frame):
    ours, theirs, encoding, decoding = both_ways("opus", adapter, frame, delay=120)
    assert np.abs(ours - theirs).max() <= 1e-5
    short_blocks = decoding.get("interleaved inverse of 120", 0)
    assert frame * decoding[f"inverse of {frame}"] + 120 * short_blocks == len(ours) >= STEREO.size
    assert encoding[f"forward of {frame}"] >= decoding[f"inverse of {frame}"]
    assert frame == 120 or encoding["interleaved forward of 120"] >= short_blocks > 0


def vorbis(samples, rate=48000, form="VORBIS"):
    file = io.BytesIO()
    soundfile.write(file, samples, rate, form, format="OGG")
    return file.getvalue()


def attempt(tool, data, *arguments):
    result = subprocess.run([EXAMPLES / tool, *arguments], input=data, capture_output=True, check=False)
    return result.returncode, result.stdout, result.stderr.decode()


@pytest.mark.parametrize("tool", ["vorbis_tool", "vorbis_tool_simdct"])
def test_joined_vorbis_files_are_decoded_in_turn(tool):
    # The tool's own streams all have the same serial number, and libsndfile's have random ones.
    own = pipe([EXAMPLES / tool, "encode", 3], STEREO[:30_000].tobytes())[0]
    parts = [own, own, vorbis(STEREO[:20_001]) + b"TAG" + bytes(125), vorbis(STEREO[:100])]
    alone = b"".join(pipe([EXAMPLES / tool, "decode"], part)[0] for part in parts)
    assert len(alone) == 8 * 80_101
    assert attempt(tool, b"".join(parts), "decode") == (0, alone, "")


@pytest.mark.parametrize(
    ("second", "cause"),
    [
        (lambda: vorbis(SPEECH[:9000]), "not stereo"),
        (lambda: vorbis(STEREO[:9000], 44100), "different sample rates"),
        (lambda: vorbis(STEREO[:9000], form="OPUS"), "not Vorbis"),
        (lambda: vorbis(STEREO[:9000])[:200], "within its headers"),
        (lambda: vorbis(STEREO[:9000])[10:], "damaged"),
    ],
)
def test_a_joined_file_that_does_not_fit_is_named(second, cause):
    status, _, message = attempt("vorbis_tool_simdct", vorbis(STEREO[:9000]) + second(), "decode")
    assert status == 1
    assert cause in message


def test_a_vorbis_file_with_a_lost_page_is_damaged():
    data = vorbis(STEREO)
    status, _, message = attempt("vorbis_tool_simdct", data[: len(data) // 2] + data[len(data) // 2 + 1 :], "decode")
    assert status == 1
    assert "damaged" in message


def test_a_vorbis_file_that_is_cut_short_gets_a_warning():
    data = vorbis(STEREO)
    status, samples, message = attempt("vorbis_tool_simdct", data[:-10], "decode")
    assert status == 0
    assert "warning: the input is cut short" in message
    assert len(samples) > STEREO.nbytes / 2
    assert attempt("vorbis_tool_simdct", data, "decode")[1].startswith(samples)


@pytest.mark.parametrize("ending", [b"\0", b"\0\0", b"\0\x09abc"])
def test_an_opus_stream_must_end_with_a_whole_packet(ending):
    stream, _ = pipe([EXAMPLES / "opus_tool", "encode", 960], STEREO[:9600].tobytes())
    status, samples, message = attempt("opus_tool_simdct", stream + ending, "decode")
    assert (status, len(samples), message) == (1, 8 * 9600, "corrupted stream\n")


@pytest.mark.parametrize("setting", ["best", "", "5.5", str(2**32 + 5)])
def test_a_setting_must_be_a_whole_number(setting):
    assert attempt("vorbis_tool", b"", "encode", setting) == (1, b"", "the setting must be a whole number\n")


def test_a_recording_of_a_broadcast_starts_at_a_later_page():
    data = vorbis(STEREO)
    pages = [match.start() for match in re.finditer(b"OggS", data)]
    status, samples, message = attempt("vorbis_tool_simdct", data[: pages[2]] + data[pages[4] :], "decode")
    assert (status, message) == (0, "")
    assert len(samples) > STEREO.nbytes / 2
    assert attempt("vorbis_tool_simdct", data, "decode")[1].endswith(samples)


@pytest.mark.parametrize("quality", [0, 6])
def test_stb_vorbis_on_the_overlap_of_an_emitted_file(quality):
    stream, _ = pipe([EXAMPLES / "vorbis_tool", "encode", quality], STEREO.tobytes())
    (theirs, none), (ours, calls) = (pipe([EXAMPLES / f"stb_vorbis_tool{end}"], stream) for end in ("", "_emitted"))
    assert (len(ours), none) == (STEREO.nbytes, {})
    assert np.abs(np.frombuffer(ours, np.float32) - np.frombuffer(theirs, np.float32)).max() < 1e-6
    assert calls.keys() == {"inverse of 128", "inverse of 1024"}
    assert 128 * calls["inverse of 128"] + 1024 * calls["inverse of 1024"] >= STEREO.size


@pytest.mark.parametrize("loudness", [0.01, 1, 2])
def test_tremor_on_a_fixed_point_file_is_no_further_from_libvorbis(loudness):
    stream, _ = pipe([EXAMPLES / "vorbis_tool", "encode", 5], (loudness * STEREO).tobytes())
    exact = np.clip(
        np.frombuffer(pipe([EXAMPLES / "vorbis_tool", "decode"], stream)[0], np.float32) * 32768, -32768, 32767
    )
    (theirs, none), (ours, calls) = (pipe([EXAMPLES / f"tremor_tool{end}"], stream) for end in ("", "_emitted"))
    their_error, error = (np.frombuffer(samples, np.int16) - exact for samples in (theirs, ours))
    assert np.linalg.norm(error) <= np.linalg.norm(their_error)
    assert none == {}
    assert 128 * calls["inverse of 128"] + 1024 * calls["inverse of 1024"] >= STEREO.size
