"""The demo on MP3, FLAC and Ogg streams that are piped, joined, tagged or damaged."""

import re
import struct
import subprocess

import numpy as np
import pytest
from demo_runs import ID3V1, RATE, SPEECH, WORD, assert_all_is_read, assert_close, decoded, encoded, id3v2, run_demo

NOISE = np.random.default_rng(1).uniform(-0.5, 0.5, 12_000)
MP3_DELAY, MP3_FRAME = 1105, 1152
APE_ITEM = b"\5\0\0\0\0\0\0\0Title\0title"


def ape_tag(*, has_header):
    def edge(flags):
        return b"APETAGEX" + struct.pack("<4I8x", 2000, len(APE_ITEM) + 32, 1, flags)

    return edge(0xA0000000) + APE_ITEM + edge(0x80000000) if has_header else APE_ITEM + edge(0)


def without_length(mp3):
    """An encoder that writes to a pipe cannot go back to put the length into the first frame."""
    kilobits = (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320)[mp3[2] >> 4]
    size = 144_000 * kilobits // RATE
    assert b"Xing" in mp3[:size]
    return mp3[size:]


def piped_flac(samples, rate=RATE):
    """With no length in its header."""
    options = f"--force-raw-format --endian=little --sign=signed --channels=1 --bps=16 --sample-rate={rate}"
    raw = (samples * 2**15).astype("<i2").tobytes()
    return subprocess.run(["flac", "-c", *options.split(), "-"], input=raw, capture_output=True, check=True).stdout


def frames_of(flac):
    return flac[flac.index(b"\xff\xf8", 42) :]


def assert_holds_mp3(copy, expected):
    """Without a length, an MP3 keeps the encoder's delay and padding."""
    assert 0 <= len(copy) - MP3_DELAY - len(expected) < 2 * MP3_FRAME
    assert_close(copy[MP3_DELAY : MP3_DELAY + len(expected)], expected)


@pytest.mark.parametrize(("starts_loud", "is_piped"), [(True, False), (False, False), (True, True)])
def test_an_mp3_with_no_length_is_all_read(starts_loud, is_piped, tmp_path):
    samples = np.concatenate([NOISE, np.zeros(RATE), WORD])
    mp3 = encoded(samples if starts_loud else np.concatenate([np.zeros(9000), NOISE]), "MP3")
    errors, copy = run_demo(without_length(mp3), tmp_path, is_piped=is_piped)
    assert errors == ""
    assert_holds_mp3(copy, decoded(mp3))


def test_an_mp3_inside_a_wav_is_all_read(tmp_path):
    mp3 = encoded(np.concatenate([NOISE, np.zeros(RATE), WORD]), "MP3")
    frames = without_length(mp3)
    form = struct.pack("<HHIIHHHHIHHH", 0x55, 1, RATE, 16_000, 1, 0, 12, 1, 2, 384, 1, 0)
    body = b"WAVEfmt \x1e\0\0\0" + form + b"data" + struct.pack("<I", len(frames)) + frames + b"LIST\4\0\0\0INFO"
    errors, copy = run_demo(b"RIFF" + struct.pack("<I", len(body)) + body, tmp_path)
    assert errors == ""
    assert_holds_mp3(copy, decoded(mp3))


@pytest.mark.parametrize("container", ["MP3", "FLAC"])
@pytest.mark.parametrize("has_tags", [False, True])
def test_joined_streams_are_all_read(container, has_tags, tmp_path):
    first, second = encoded(WORD, container), encoded(NOISE, container)
    # A picture may hold any bytes, even those of frames.
    before = id3v2(second) + bytes(300)
    between = ape_tag(has_header=True) + ID3V1 + id3v2(bytes(70_000))
    after = ape_tag(has_header=False) + b"LYRICSBEGININD0000200" + b"000021LYRICS200" + ID3V1
    data = before + first + between + second + after if has_tags else first + second
    assert_all_is_read(data, decoded(first, second), tmp_path, is_piped=has_tags)


@pytest.mark.parametrize(
    ("container", "channels", "rate"), [("MP3", 1, 22050), ("MP3", 2, RATE), ("FLAC", 1, 44100), ("WAV", 2, RATE)]
)
def test_a_joined_stream_that_differs_is_left_out_with_a_warning(container, channels, rate, tmp_path):
    first = encoded(WORD, container)
    errors, copy = run_demo(first + encoded(np.tile(NOISE[:, None], channels), container, rate=rate), tmp_path)
    assert re.search(f"warning: .* has {channels} channels at {rate} Hz from frame {len(WORD)} on.* left out", errors)
    assert_close(copy, decoded(first))


def test_an_mp3_with_no_length_whose_rate_changes_gets_a_warning(tmp_path):
    first = encoded(WORD, "MP3")
    errors, copy = run_demo(without_length(first) + encoded(NOISE, "MP3", rate=44100), tmp_path)
    assert re.search(r"warning: .* at 44100 Hz .* left out", errors)
    assert_holds_mp3(copy, decoded(first))


@pytest.mark.parametrize("has_length", [False, True])
def test_a_flac_whose_rate_changes_gets_a_warning(has_length, tmp_path):
    first = encoded(WORD, "FLAC") if has_length else piped_flac(WORD)
    errors, copy = run_demo(first + frames_of(piped_flac(NOISE, 44100)), tmp_path)
    assert re.search(r"warning: .* left out", errors)
    assert_close(copy, WORD)


def test_a_flac_with_no_length_is_all_read(tmp_path):
    assert_all_is_read(piped_flac(WORD) + ID3V1, WORD, tmp_path, is_piped=True)


def test_a_damaged_flac_is_refused(tmp_path):
    flac = encoded(SPEECH, "FLAC")
    errors, _ = run_demo(flac[:20_000] + bytes(50) + flac[20_050:], tmp_path, status=1)
    assert "damaged or cut short" in errors


def test_an_mp3_goes_on_after_damage_with_a_warning(tmp_path):
    mp3 = encoded(SPEECH, "MP3")
    errors, copy = run_demo(mp3[:5000] + b"damage" * 500 + mp3[5000:], tmp_path)
    assert re.fullmatch(r"warning: .* has 3000 bytes that are damaged.* left out\n", errors)
    assert len(copy) >= len(SPEECH)


def test_an_mp3_that_starts_within_a_frame_gets_a_warning(tmp_path):
    errors, copy = run_demo(without_length(encoded(SPEECH, "MP3"))[10:], tmp_path, name="radio.MP3")
    assert "bytes that are damaged" in errors
    assert len(copy) >= len(SPEECH) - MP3_FRAME


@pytest.mark.parametrize(("has_length", "cause"), [(True, "is cut short: it has"), (False, "bytes that are damaged")])
def test_an_mp3_that_is_cut_short_gets_a_warning(has_length, cause, tmp_path):
    mp3 = encoded(SPEECH, "MP3")
    errors, copy = run_demo((mp3 if has_length else without_length(mp3))[:-1001], tmp_path)
    assert cause in errors
    assert 0.7 < len(copy) / len(SPEECH) < 1


def test_an_ogg_stream_beside_another_gets_a_warning(tmp_path):
    first, second = (re.split(b"(?=OggS)", encoded(samples, "OGG"))[1:] for samples in (WORD, NOISE))
    errors, copy = run_demo(b"".join([first[0], second[0], *first[1:], *second[1:]]), tmp_path)
    assert "several Ogg streams side by side" in errors
    assert_close(copy, decoded(b"".join(first)))
