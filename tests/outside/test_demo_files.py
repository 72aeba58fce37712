"""The demo on the files that people have."""

import io
import re
import resource
import signal
import subprocess
import time

import numpy as np
import pytest
import soundfile
from demo_runs import DEMO, RATE, SPEECH
from tools import RECORDINGS, run


@pytest.mark.parametrize(("subtype", "peak"), [("FLOAT", 2), ("PCM_24", 1e-4), ("PCM_32", 1), ("PCM_16", 3e-3)])
def test_the_output_has_the_inputs_range_and_depth_and_the_printed_snr(subtype, peak, tmp_path):
    soundfile.write(tmp_path / "in.wav", SPEECH / np.abs(SPEECH).max() * peak, RATE, subtype)
    printed = re.search(r"SNR, quantized:\s*([\d.]+)", run(DEMO, tmp_path / "in.wav", tmp_path / "out.wav"))
    original, copy = (soundfile.read(tmp_path / name)[0] for name in ("in.wav", "out.wav"))
    snr = 10 * np.log10(np.sum(original**2) / np.sum((copy - original) ** 2))
    assert soundfile.info(tmp_path / "out.wav").subtype == subtype
    assert snr > 25
    assert float(printed[1]) == pytest.approx(snr, abs=0.06)


def test_a_flac_with_a_tag_at_its_end_is_decoded(tmp_path):
    run("flac", "--silent", "-o", tmp_path / "in.flac", RECORDINGS / "Front_Center.wav")
    with (tmp_path / "in.flac").open("ab") as file:
        file.write(b"TAG" + b"A title".ljust(125, b"\0"))
    assert "warning" not in run(DEMO, tmp_path / "in.flac", tmp_path / "out.wav")
    assert soundfile.info(tmp_path / "out.wav").frames == len(SPEECH)


@pytest.mark.parametrize("channels", [3, 6, 8])
def test_the_channels_of_an_ogg_keep_their_places(channels, tmp_path):
    pitches = 40 + 20 * np.arange(channels)
    soundfile.write(tmp_path / "in.wav", np.sin(2 * np.pi * np.outer(np.arange(RATE) / RATE, pitches)) / 3, RATE)
    run("oggenc", "--quiet", "-o", tmp_path / "in.ogg", tmp_path / "in.wav")
    run(DEMO, tmp_path / "in.ogg", tmp_path / "out.wav")
    assert list(np.abs(np.fft.rfft(soundfile.read(tmp_path / "out.wav")[0], axis=0)).argmax(axis=0)) == list(pitches)
    mask = int.from_bytes((tmp_path / "out.wav").read_bytes()[40:44], "little")
    assert mask == {3: 0x7, 6: 0x3F, 8: 0x63F}[channels]


@pytest.mark.parametrize(("name", "cause"), [("in.wav", "header promises"), ("in.ogg", "ends an Ogg stream")])
@pytest.mark.parametrize("share", [0.7, 0.999])
def test_a_file_that_is_cut_short_gets_a_warning(name, cause, share, tmp_path):
    source = tmp_path / name
    soundfile.write(source, np.tile(SPEECH, 4), RATE)
    assert "warning" not in run(DEMO, source, cwd=tmp_path)
    whole = source.read_bytes()
    source.write_bytes(whole[: int(share * len(whole))])
    assert re.search(f"warning: .* is cut short: .*{cause}", run(DEMO, source, cwd=tmp_path))


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_nothing(ending, tmp_path):
    def take_signals():
        signal.signal(ending, signal.SIG_DFL)

    output = tmp_path / "out.wav"
    with subprocess.Popen([DEMO, "/dev/stdin", output], stdin=subprocess.PIPE, preexec_fn=take_signals) as process:
        process.stdin.write((RECORDINGS / "Front_Center.wav").read_bytes()[:50_000])
        process.stdin.flush()
        while not output.exists():
            assert process.poll() is None
            time.sleep(0.01)
        process.send_signal(ending)
        assert process.wait() == -ending
    assert not output.exists()


def test_a_failed_write_leaves_nothing(tmp_path):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    assert "cannot write" in run(DEMO, cwd=tmp_path, status=1, preexec_fn=limit)
    assert list(tmp_path.iterdir()) == []


def ogg(samples, tmp_path, rate=RATE, codec="VORBIS"):
    soundfile.write(tmp_path / "part.ogg", samples, rate, codec)
    return (tmp_path / "part.ogg").read_bytes()


def test_joined_ogg_files_are_all_read(tmp_path):
    first = ogg(SPEECH, tmp_path)
    parts = [first, first, ogg(SPEECH[:30_001], tmp_path, codec="OPUS"), ogg(SPEECH[::-1], tmp_path)]
    (tmp_path / "in.ogg").write_bytes(b"".join(parts))
    assert "warning" not in run(DEMO, tmp_path / "in.ogg", tmp_path / "out.wav")
    expected = np.concatenate([soundfile.read(io.BytesIO(part))[0] for part in parts])
    copy = soundfile.read(tmp_path / "out.wav")[0]
    assert len(copy) == len(expected)
    assert 10 * np.log10(np.sum(expected**2) / np.sum((copy - expected) ** 2)) > 25


@pytest.mark.parametrize("cut", [0, 1])
def test_a_joined_ogg_file_that_is_cut_short_gets_a_warning(cut, tmp_path):
    parts = [ogg(np.tile(SPEECH, 4), tmp_path) for _ in range(2)]
    parts[cut] = parts[cut][: len(parts[cut]) * 7 // 10]
    (tmp_path / "in.ogg").write_bytes(b"".join(parts))
    assert "is cut short" in run(DEMO, tmp_path / "in.ogg", tmp_path / "out.wav")
    assert 6 < soundfile.info(tmp_path / "out.wav").frames / len(SPEECH) < 8


@pytest.mark.parametrize(("channels", "rate"), [(2, RATE), (1, 44100)])
def test_joined_ogg_files_that_differ_are_refused(channels, rate, tmp_path):
    other = ogg(np.tile(SPEECH[:, None], channels), tmp_path, rate)
    (tmp_path / "in.ogg").write_bytes(ogg(SPEECH, tmp_path) + other)
    assert f"has {channels} channels at {rate} Hz" in run(DEMO, tmp_path / "in.ogg", tmp_path / "out.wav", status=1)
    assert not (tmp_path / "out.wav").exists()


@pytest.mark.parametrize("name", ["/dev/stdin", "-"])
def test_a_pipe_may_hold_one_ogg_file_but_not_two(name, tmp_path):
    data = ogg(SPEECH, tmp_path)
    one, two = (
        subprocess.run([DEMO, name, tmp_path / f"{count}.wav"], input=count * data, capture_output=True, check=False)
        for count in (1, 2)
    )
    assert (one.returncode, two.returncode) == (0, 1)
    assert soundfile.info(tmp_path / "1.wav").frames == len(SPEECH)
    assert b"not from a pipe" in two.stderr
    assert not (tmp_path / "2.wav").exists()
