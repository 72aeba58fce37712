"""The examples and the demo, run as a user would."""

import array
import os
import random
import re
import struct
import subprocess
import wave
from pathlib import Path

import pytest
from tools import BUILD, ROOT, run

DEMO = BUILD / "examples/simdct_demo"
IMAGE_CODEC = BUILD / "examples/image_codec"
RECORDING = Path("/usr/share/sounds/alsa/Front_Center.wav")


def figure(label, text):
    return float(re.search(rf"{label}\D*([\d.]+)", text)[1])


def write_noise(path, frames, channels=1, rate=44100):
    with wave.open(str(path), "wb") as file:
        file.setparams((channels, 2, rate, 0, "NONE", ""))
        file.writeframes(random.Random(frames).randbytes(2 * frames * channels))
    return path


def read_wav(path):
    with wave.open(str(path)) as file:
        return file.getparams()[:4], array.array("h", file.readframes(file.getnframes()))


def assert_close_copy(original, copy):
    (parameters, samples), (copy_parameters, copy_samples) = read_wav(original), read_wav(copy)
    assert copy_parameters == parameters
    noise = sum((a - b) ** 2 for a, b in zip(samples, copy_samples, strict=True))
    assert noise <= sum(a * a for a in samples) / 300


def test_the_gaussian_is_its_own_transform():
    errors = [float(line.split()[-1]) for line in run(BUILD / "examples/fourier_integral").splitlines()]
    assert len(errors) == 3
    assert max(errors) < 1e-13


def test_the_hybrid_filter_bank_follows_the_standard():
    lines = run(BUILD / "examples/mp3_hybrid").splitlines()
    assert lines[-1].startswith("SCALAR")
    assert all(0 < float(line.split()[-1]) < 3e-6 for line in lines)


def test_the_image_codec_trades_quality_for_its_step(tmp_path):
    photograph = ROOT / "tests/data/grace_hopper.jpg"
    coarse = figure("PSNR", run(IMAGE_CODEC, photograph, tmp_path / "coarse.png"))
    fine = figure("PSNR", run(IMAGE_CODEC, tmp_path / "coarse.png", tmp_path / "fine.png", 5))
    assert 32 < coarse < 40 < fine
    assert struct.unpack(">II", (tmp_path / "fine.png").read_bytes()[16:24]) == (512, 600)


def test_the_image_codec_takes_any_size_and_refuses_bad_files(tmp_path):
    odd = tmp_path / "odd.ppm"
    odd.write_bytes(b"P6 13 3 255\n" + random.Random(1).randbytes(13 * 3 * 3))
    assert figure("PSNR", run(IMAGE_CODEC, odd, tmp_path / "odd.png", 4)) > 42
    before = odd.read_bytes()
    assert "exists" in run(IMAGE_CODEC, odd, odd, status=1)
    assert odd.read_bytes() == before
    assert "cannot read" in run(IMAGE_CODEC, __file__, tmp_path / "none.png", status=1)
    assert "STEP" in run(IMAGE_CODEC, odd, tmp_path / "none.png", "nan", status=1)


def test_the_demo_codes_a_real_recording(tmp_path):
    text = run(ROOT / "ci/demo", RECORDING, cwd=tmp_path)
    assert figure("SNR, not quantized", text) > 125
    assert 25 < figure("SNR, quantized", text) < 60
    assert all(words in text for words in ("SIMD target", "dct4 of 1024", "times real time", "FFTW"))
    assert_close_copy(RECORDING, tmp_path / "Front_Center.simdct.wav")


def test_the_demo_makes_its_own_signal_and_keeps_earlier_output(tmp_path):
    (tmp_path / "sweep.simdct.wav").write_text("mine")
    assert figure("SNR, not quantized", run(DEMO, cwd=tmp_path)) > 125
    assert (tmp_path / "sweep.simdct.wav").read_text() == "mine"
    assert read_wav(tmp_path / "sweep.simdct-2.wav")[0] == (1, 2, 48000, 96000)


@pytest.mark.parametrize(
    ("frames", "channels", "rate"), [(0, 2, 44100), (1, 1, 8000), (1025, 2, 96000), (9000, 6, 22050)]
)
def test_the_demo_keeps_length_channels_and_rate(frames, channels, rate, tmp_path):
    source = write_noise(tmp_path / "in.wav", frames, channels, rate)
    assert "nan" not in run(DEMO, source, tmp_path / "out.wav").replace(str(tmp_path), "")
    assert_close_copy(source, tmp_path / "out.wav")


def test_the_demo_never_writes_over_its_input(tmp_path):
    source = write_noise(tmp_path / "in.wav", 100)
    before = source.read_bytes()
    (tmp_path / "link.wav").symlink_to(source)
    for output in (source, tmp_path / "link.wav"):
        assert "File exists" in run(DEMO, source, output, status=1)
    assert source.read_bytes() == before


def test_the_demo_explains_an_unreadable_file(tmp_path):
    assert "cannot read" in run(ROOT / "ci/demo", tmp_path / "absent.wav", cwd=tmp_path, status=1)
    assert "as audio" in run(DEMO, __file__, cwd=tmp_path, status=1)
    assert not list(tmp_path.iterdir())


def test_the_demos_memory_does_not_grow_with_the_file(tmp_path):
    def peak_kilobytes(frames):
        source = write_noise(tmp_path / f"{frames}.wav", frames)
        with subprocess.Popen([DEMO, source], cwd=tmp_path, stdout=subprocess.DEVNULL) as process:
            peak = 0
            while process.poll() is None:
                found = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())
                peak = int(found[1]) if found else peak
        assert process.returncode == os.EX_OK
        return peak

    assert peak_kilobytes(10_000_000) < peak_kilobytes(10_000) + 4000
