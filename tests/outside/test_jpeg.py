"""The image example writes and reads real JPEG files. Pillow, with its own libjpeg, is the judge."""

import re
import resource

import numpy as np
import pytest
from PIL import Image, ImageOps
from tools import BUILD, ROOT, run

IMAGE_CODEC = BUILD / "examples/image_codec"
PHOTOGRAPH = ROOT / "tests/data/grace_hopper.jpg"


def pixels(path):
    return np.asarray(Image.open(path)).astype(float)


def psnr(a, b):
    return 10 * np.log10(255**2 / max(np.mean((a - b) ** 2), 1e-9))


def crop(width, height, mode="RGB"):
    return Image.open(PHOTOGRAPH).convert(mode).crop((151, 103, 151 + width, 103 + height))


@pytest.mark.parametrize("quality", [50, 95])
@pytest.mark.parametrize("mode", ["L", "RGB"])
@pytest.mark.parametrize("size", [(1, 1), (7, 17), (33, 8), (301, 299)])
def test_a_written_jpeg_is_as_good_and_as_small_as_libjpegs(size, mode, quality, tmp_path):
    image = crop(*size, mode)
    image.save(tmp_path / "in.png")
    image.save(tmp_path / "theirs.jpg", quality=quality, optimize=True, subsampling=2 if quality < 90 else 0)
    text = run(IMAGE_CODEC, tmp_path / "in.png", tmp_path / "ours.jpg", quality)
    with Image.open(tmp_path / "ours.jpg") as ours:
        assert (ours.format, ours.size, ours.mode) == ("JPEG", size, mode)
    original, ours, theirs = (pixels(tmp_path / name) for name in ("in.png", "ours.jpg", "theirs.jpg"))
    # The one coefficient of a single pixel can be a tie, which libjpeg rounds away from zero and we to even.
    assert psnr(ours, original) > (40 if size == (1, 1) else psnr(theirs, original) - 0.5)
    assert (tmp_path / "ours.jpg").stat().st_size < 1.02 * (tmp_path / "theirs.jpg").stat().st_size + 10
    if min(size) > 100:
        assert float(re.search(r"PSNR ([\d.]+)", text)[1]) == pytest.approx(psnr(ours, original), abs=0.2)


@pytest.mark.parametrize(
    ("mode", "options", "largest"),
    [
        ("L", {}, 1),
        ("L", {"progressive": True}, 1),
        # One step in each of Y, Cb and Cr, and libjpeg rounds once more after it interpolates.
        ("RGB", {"subsampling": 0}, 3),
        ("RGB", {"subsampling": 1}, 4),
        ("RGB", {"subsampling": 2, "progressive": True}, 4),
    ],
)
def test_decoding_gives_libjpegs_pixels(mode, options, largest, tmp_path):
    crop(203, 157, mode).save(tmp_path / "in.jpg", quality=80, **options)
    run(IMAGE_CODEC, "--decode", tmp_path / "in.jpg", tmp_path / "out.png")
    assert np.abs(pixels(tmp_path / "out.png") - pixels(tmp_path / "in.jpg")).max() <= largest


@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_rotated_photograph_comes_out_upright(orientation, tmp_path):
    exif = Image.Exif()
    exif[0x0112] = orientation
    crop(40, 24, "L").save(tmp_path / "in.jpg", exif=exif)
    upright = np.asarray(ImageOps.exif_transpose(Image.open(tmp_path / "in.jpg")))
    run(IMAGE_CODEC, "--decode", tmp_path / "in.jpg", tmp_path / "out.png")
    run(IMAGE_CODEC, tmp_path / "in.jpg", tmp_path / "out.jpg", 100)
    assert np.abs(pixels(tmp_path / "out.png") - upright).max() <= 1
    assert psnr(pixels(tmp_path / "out.jpg"), upright) > 50


@pytest.mark.parametrize(("magic", "mode", "white"), [("P5", "L", 65535), ("P6", "RGB", 1023), ("P5", "L", 100)])
def test_a_pgm_or_ppm_of_any_depth_is_the_right_picture(magic, mode, white, tmp_path):
    original = np.asarray(crop(30, 20, mode))
    samples = np.rint(original / 255 * white).astype(">u2" if white > 255 else "u1").tobytes()
    header = f"{magic}\n# a comment\n30 20\n{white}\n".encode()
    (tmp_path / "in.pnm").write_bytes(header + samples)
    run(IMAGE_CODEC, tmp_path / "in.pnm", tmp_path / "out.png", 0.01)
    assert np.abs(pixels(tmp_path / "out.png") - original).max() <= 1
    (tmp_path / "short.pnm").write_bytes(header + samples[:-1])
    assert "cut short" in run(IMAGE_CODEC, tmp_path / "short.pnm", tmp_path / "none.png", status=1)


def test_alpha_is_kept_and_not_counted(tmp_path):
    image = crop(64, 48)
    image.save(tmp_path / "opaque.png")
    image.putalpha(Image.fromarray(np.random.default_rng(1).integers(0, 256, (48, 64), dtype=np.uint8)))
    image.save(tmp_path / "clear.png")
    assert run(IMAGE_CODEC, tmp_path / "clear.png", tmp_path / "a.png") == run(
        IMAGE_CODEC, tmp_path / "opaque.png", tmp_path / "b.png"
    )
    assert np.array_equal(pixels(tmp_path / "a.png")[..., 3], pixels(tmp_path / "clear.png")[..., 3])
    assert "no alpha" in run(IMAGE_CODEC, tmp_path / "clear.png", tmp_path / "a.jpg")


def test_bad_files_are_explained_and_leave_nothing(tmp_path):
    crop(16, 16, "CMYK").save(tmp_path / "cmyk.jpg")
    (tmp_path / "stump.jpg").write_bytes(PHOTOGRAPH.read_bytes()[:100])
    out = tmp_path / "out"
    out.mkdir()
    assert "CMYK" in run(IMAGE_CODEC, "--decode", tmp_path / "cmyk.jpg", out / "a.png", status=1)
    assert "stump.jpg" in run(IMAGE_CODEC, "--decode", tmp_path / "stump.jpg", out / "a.png", status=1)
    assert "Not a JPEG" in run(IMAGE_CODEC, "--decode", __file__, out / "a.png", status=1)
    assert "QUALITY" in run(IMAGE_CODEC, PHOTOGRAPH, out / "a.jpg", 0, status=1)

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    assert "cannot write" in run(IMAGE_CODEC, PHOTOGRAPH, out / "a.jpg", status=1, preexec_fn=limit)
    assert list(out.iterdir()) == []
    assert "16x16" in run(IMAGE_CODEC, tmp_path / "cmyk.jpg", out / "a.jpg")
