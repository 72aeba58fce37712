"""The demo on WAV and its kin, with headers that are wrong about their samples."""

import os
import struct
import subprocess

import numpy as np
import pytest
import soundfile
from demo_runs import DEMO, ID3V1, RATE, WORD, assert_all_is_read, assert_close, decoded, encoded, id3v2, run_demo

STEREO = np.stack([WORD, WORD[::-1]], axis=1)
TITLE = b"LIST\x12\0\0\0INFOINAM\6\0\0\0title\0"
# The bytes from which the size of the samples is found, how far after them it lies, and its form.
SIZE_FIELDS = {
    "WAV": (b"data", 4, "<I"),
    "WAVEX": (b"data", 4, "<I"),
    "RF64": (b"ds64", 16, "<Q"),
    "W64": (b"data", 16, "<Q"),
    "AIFF": (b"SSND", 4, ">I"),
    "CAF": (b"data", 4, ">q"),
    "AU": (b".snd", 8, ">I"),
}


def with_size(data, container, size):
    mark, distance, form = SIZE_FIELDS[container]
    changed = bytearray(data)
    struct.pack_into(form, changed, data.index(mark) + distance, size)
    if container in ("WAV", "WAVEX", "AIFF"):
        struct.pack_into(form, changed, 4, min(size + 36, 0xFFFFFFFF))
    return bytes(changed)


@pytest.mark.parametrize(
    ("container", "subtype", "size", "is_piped"),
    [
        ("WAV", "PCM_16", 0, False),
        ("WAV", "PCM_16", 0, True),
        ("WAV", "PCM_16", 0xFFFFFFFF, False),  # FFmpeg
        ("WAV", "FLOAT", 0x7FFFF000, True),  # SoX
        ("WAV", "PCM_U8", 0x80000000, False),  # arecord
        ("WAV", "IMA_ADPCM", 0, False),
        ("WAVEX", "PCM_24", 0x7FFFFFFF, False),  # LAME
        ("RF64", "PCM_16", 0, True),
        ("W64", "PCM_24", 2**63 - 1, True),
        ("AIFF", "PCM_16", 0, True),
        ("AIFF", "FLOAT", 0x7F000008, False),
        ("CAF", "PCM_16", -1, True),
        ("AU", "ULAW", 0, False),
        ("AU", "PCM_16", 0xFFFFFFFF, True),
    ],
)
def test_a_size_that_the_writer_made_up_means_all_that_follows(container, subtype, size, is_piped, tmp_path):
    data = encoded(STEREO, container, subtype)
    assert_all_is_read(with_size(data, container, size), decoded(data), tmp_path, is_piped=is_piped)


@pytest.mark.parametrize("ending", [TITLE, ID3V1], ids=["chunk", "tag"])
def test_a_title_after_samples_of_unknown_size_is_no_audio(ending, tmp_path):
    assert_all_is_read(with_size(encoded(WORD, "WAV"), "WAV", 0xFFFFFFFF) + ending, WORD, tmp_path)


def test_the_true_header_may_follow_the_samples(tmp_path):
    data = encoded(WORD[1:], "CAF", "PCM_16")
    assert_all_is_read(with_size(data, "CAF", 4) + data[: -2 * len(WORD[1:])], WORD[1:], tmp_path)


def test_an_empty_wav_with_a_title_stays_empty(tmp_path):
    assert_all_is_read(encoded(WORD[:0], "WAV") + TITLE, WORD[:0], tmp_path)


def test_samples_beyond_a_size_that_is_out_of_date_get_a_warning(tmp_path):
    errors, copy = run_demo(with_size(encoded(WORD, "WAV"), "WAV", 8000), tmp_path)
    assert f"has {2 * len(WORD) - 8000} bytes that are damaged, or that no header accounts for" in errors
    assert_close(copy, WORD[:4000])


@pytest.mark.parametrize("container", ["RF64", "W64", "AIFF", "CAF", "AU"])
def test_any_container_that_is_cut_short_gets_a_warning(container, tmp_path):
    errors, copy = run_demo(encoded(STEREO, container, "PCM_16")[:-8000], tmp_path, is_piped=True)
    assert f"is cut short: its header promises {4 * len(WORD)} bytes" in errors
    assert_close(copy, STEREO[: len(copy)])
    assert len(copy) >= len(WORD) - 2000


def test_joined_files_are_all_read_at_the_greatest_depth(tmp_path):
    streamed = with_size(encoded(WORD, "WAV"), "WAV", 0xFFFFFFFF)
    parts = [
        encoded(WORD, "WAV", "PCM_16", endian="BIG"),
        encoded(WORD, "WAV", "PCM_24"),
        encoded(WORD, "AIFF", "PCM_16", endian="LITTLE"),
        encoded(WORD, "AU", "DOUBLE", endian="LITTLE"),
        encoded(WORD, "CAF", "ALAC_16"),
        streamed,
        streamed,
    ]
    assert_all_is_read(id3v2(bytes(99)) + b"".join(parts), np.tile(WORD, len(parts)), tmp_path)
    assert soundfile.info(tmp_path / "out.wav").subtype == "FLOAT"


def wav_of_cells(cells, bits, cell_bytes=4):
    form = struct.pack("<HHIIHH", 1, 2, RATE, 2 * cell_bytes * RATE, 2 * cell_bytes, bits)
    body = b"WAVEfmt \x10\0\0\0" + form + b"data" + struct.pack("<I", cells.nbytes) + cells.tobytes()
    return b"RIFF" + struct.pack("<I", len(body)) + body


@pytest.mark.parametrize(
    ("bits", "place"), [(24, "low"), (24, "low under zeros"), (24, "high"), (20, "low"), (16, "high")]
)
def test_samples_in_wider_cells_have_the_right_level(bits, place, tmp_path):
    samples = np.rint(0.9 * STEREO * 2 ** (bits - 1)).astype("<i4")
    cells = {"low": samples, "low under zeros": samples & 2**bits - 1, "high": samples << 32 - bits}[place]
    assert_all_is_read(wav_of_cells(cells, bits), 0.9 * STEREO, tmp_path, is_piped=place == "high")
    assert soundfile.info(tmp_path / "out.wav").subtype == ("PCM_16" if bits == 16 else "PCM_24")


@pytest.mark.parametrize(
    ("cells", "cell_bytes"),
    [
        ((STEREO * 2**23).astype("<i4"), 4),  # 16 bits, with an idle byte on either side
        (STEREO.astype("<f4"), 4),
        ((STEREO * 2**23).astype("<i8"), 8),
    ],
    ids=["either end", "floats", "8 bytes"],
)
def test_cells_that_do_not_show_where_their_samples_lie_are_refused(cells, cell_bytes, tmp_path):
    errors, _ = run_demo(wav_of_cells(cells, 24, cell_bytes), tmp_path, status=1)
    assert f"is ambiguous: its header puts samples of 24 bits into frames of {2 * cell_bytes} bytes" in errors


def test_a_frame_size_that_is_a_mere_slip_is_ignored(tmp_path):
    data = bytearray(encoded(WORD, "WAV"))
    data[32] = 4
    assert_all_is_read(data, WORD, tmp_path)


def test_a_pipe_with_no_room_for_its_copy_is_explained(tmp_path):
    environment = {**os.environ, "TMPDIR": str(tmp_path / "absent")}
    errors, _ = run_demo(encoded(WORD, "WAV"), tmp_path, is_piped=True, status=1, env=environment)
    assert f"cannot copy - to a temporary file in {tmp_path / 'absent'}" in errors


def test_a_pipe_that_holds_no_audio_is_refused_before_its_end(tmp_path):
    with subprocess.Popen([DEMO, "-"], cwd=tmp_path, stdin=subprocess.PIPE, stderr=subprocess.PIPE, bufsize=0) as demo:
        with pytest.raises(BrokenPipeError):
            demo.stdin.writelines([b"text" * 2**14] * 100)
        assert b"as audio" in demo.stderr.read()
    assert list(tmp_path.iterdir()) == []
