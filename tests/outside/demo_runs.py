"""Makes audio files in memory, and runs the demo on them."""

import io
import subprocess

import numpy as np
import soundfile
from tools import BUILD, RECORDINGS

DEMO = BUILD / "examples/simdct_demo"
SPEECH, RATE = soundfile.read(RECORDINGS / "Front_Center.wav")
WORD = SPEECH[4000:16_001]
ID3V1 = b"TAG" + b"A title".ljust(125, b"\0")


def encoded(samples, container, subtype=None, rate=RATE, endian=None):
    file = io.BytesIO()
    soundfile.write(file, samples, rate, subtype, endian, container)
    return file.getvalue()


def decoded(*files):
    return np.concatenate([soundfile.read(io.BytesIO(file))[0] for file in files])


def id3v2(body):
    return b"ID3\3\0\0" + bytes(len(body) >> shift & 0x7F for shift in (21, 14, 7, 0)) + body


def run_demo(data, tmp_path, *, is_piped=False, status=0, name="input", **options):
    """What the demo prints on stderr, and the samples that it writes, if any."""
    source, output = tmp_path / name, tmp_path / "out.wav"
    source.write_bytes(data)
    output.unlink(missing_ok=True)
    command = [DEMO, "-" if is_piped else source, output]
    result = subprocess.run(command, input=data if is_piped else b"", capture_output=True, check=False, **options)
    assert result.returncode == status, result.stderr
    assert output.exists() == (status == 0)
    return result.stderr.decode(), soundfile.read(output)[0] if status == 0 else None


def assert_close(copy, expected):
    assert copy.shape == expected.shape
    assert np.sum((copy - expected) ** 2) <= np.sum(expected**2) / 300


def assert_all_is_read(data, expected, tmp_path, **options):
    errors, copy = run_demo(data, tmp_path, **options)
    assert errors == ""
    assert_close(copy, expected)
