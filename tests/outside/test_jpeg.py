"""The image example writes and reads real JPEG files. Pillow, with its own libjpeg, is the judge."""

import re
import resource
import struct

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


def segment(marker, body):
    return struct.pack(">BBH", 0xFF, marker, len(body) + 2) + body


def flat_jpeg(levels, bits=8, adobe_transform=None):
    """One flat block for each component, each in a scan of its own. Pillow cannot write such files."""
    components = range(1, len(levels) + 1)
    parts = [b"\xff\xd8"]
    if adobe_transform is not None:
        parts.append(segment(0xEE, b"Adobe\0\x64\0\0\0\0" + bytes([adobe_transform])))
    frame = struct.pack(">BHHB", bits, 8, 8, len(levels)) + b"".join(bytes([c, 0x11, 0]) for c in components)
    parts += [segment(0xDB, b"\0" + b"\x08" * 64), segment(0xC1, frame)]
    # The code of a DC value's size is that size in four bits, and the only AC code, 0, ends the block.
    parts += [segment(0xC4, bytes([0x00, 0, 0, 0, 13, *[0] * 12, *range(13)]) + bytes([0x10, 1, *[0] * 16]))]
    for component, level in zip(components, levels, strict=True):
        value = level - 2 ** (bits - 1)
        size = value.bit_length()
        code = (size << size | (value if value >= 0 else value + 2**size - 1)) << 1
        data = ((code + 1 << 19 - size) - 1).to_bytes(3, "big")[: (size + 12) // 8]
        parts.append(segment(0xDA, bytes([1, component, 0, 0, 63, 0])) + data.replace(b"\xff", b"\xff\0"))
    return b"".join(parts) + b"\xff\xd9"


def convert(data, tmp_path, *options, status=0):
    """What the codec prints, and the pixels that it writes, if any."""
    source, output = tmp_path / "input", tmp_path / "out.png"
    source.write_bytes(data)
    output.unlink(missing_ok=True)
    text = run(IMAGE_CODEC, *options, source, output, *([] if options else [0.01]), status=status)
    assert output.exists() == (status == 0)
    return text, pixels(output) if status == 0 else None


@pytest.mark.parametrize(("levels", "transform"), [((200, 30, 90, 220), 0), ((170, 150, 60, 220), 2)])
def test_cmyk_and_ycck_with_adobes_marker_have_pillows_colours(levels, transform, tmp_path):
    _, ours = convert(flat_jpeg(levels, adobe_transform=transform), tmp_path)
    assert np.abs(ours - np.asarray(Image.open(tmp_path / "input").convert("RGB"))).max() <= 2


@pytest.mark.parametrize(
    ("levels", "transform", "cause"),
    [
        ((255, 0, 0, 255), None, "CMYK without Adobe's marker"),
        ((255, 0, 0, 255), 1, "neither CMYK nor YCCK"),
        ((255, 0), None, "2 components"),
    ],
)
def test_colours_that_the_file_does_not_name_are_refused(levels, transform, cause, tmp_path):
    (tmp_path / "in.jpg").write_bytes(flat_jpeg(levels, adobe_transform=transform))
    assert cause in run(IMAGE_CODEC, tmp_path / "in.jpg", tmp_path / "out.jpg", status=1)
    assert not (tmp_path / "out.jpg").exists()


@pytest.mark.parametrize("options", [[], ["--decode"]])
@pytest.mark.parametrize("components", [1, 3, 4])
def test_a_12_bit_jpeg_is_refused(components, options, tmp_path):
    text, _ = convert(flat_jpeg([3200] * components, bits=12), tmp_path, *options, status=1)
    assert "its samples have 12 bits" in text


@pytest.mark.parametrize("index", [0, 1, 63])
@pytest.mark.parametrize("is_flat", [True, False])
def test_a_quantizer_step_of_0_gives_libjpegs_pixels(index, is_flat, tmp_path):
    (Image.new("L", (40, 24), 200) if is_flat else crop(40, 24, "L")).save(tmp_path / "in.jpg", quality=100)
    data = bytearray((tmp_path / "in.jpg").read_bytes())
    data[data.index(b"\xff\xdb") + 5 + index] = 0
    _, ours = convert(data, tmp_path, "--decode")
    assert np.abs(ours - pixels(tmp_path / "input")).max() <= (0 if is_flat else 1)


@pytest.mark.parametrize("ending", [b"", b"\xff\xd9", b"\xff", b"\xff\xda\0", b"\xff\xda\0\x08\x01"])
def test_a_jpeg_that_ends_before_its_colours_is_grey_with_a_warning(ending, tmp_path):
    data = flat_jpeg((200, 30, 90))
    text, ours = convert(data[: data.index(b"\xff\xda\0\x08\x01\x02")] + ending, tmp_path, "--decode")
    assert "warning: the JPEG ends before component 2 of 3" in text
    assert np.array_equal(ours, np.full((8, 8, 3), 200))


@pytest.mark.parametrize("mode", ["RGB", "CMYK"])
def test_a_progressive_jpeg_may_be_cut_anywhere_after_its_first_scan_begins(mode, tmp_path):
    crop(16, 16, mode).save(tmp_path / "in.jpg", progressive=True)
    data = (tmp_path / "in.jpg").read_bytes()
    for size in range(data.index(b"\xff\xda") + 16, len(data), 7):
        text, ours = convert(data[:size], tmp_path)
        assert "warning: Premature end of JPEG file" in text
        assert ours.shape == (16, 16, 3)


def test_a_harmless_warning_does_not_hide_that_a_jpeg_is_cut_short(tmp_path):
    data = PHOTOGRAPH.read_bytes().replace(b"\xff\xdb", b"stray\xff\xdb", 1)
    text, _ = convert(data[: len(data) // 2], tmp_path, "--decode")
    assert "extraneous bytes" in text
    assert "Premature end" in text


@pytest.mark.parametrize("name", ["in.bmp", "in.tga", "in.gif"])
def test_another_picture_that_is_cut_short_gets_a_warning(name, tmp_path):
    crop(61, 47, "L").save(tmp_path / name)
    data = (tmp_path / name).read_bytes()
    text, ours = convert(data, tmp_path)
    assert "warning" not in text
    assert np.array_equal(np.atleast_3d(ours)[..., 0], np.asarray(crop(61, 47, "L")))
    assert "warning: the picture is cut short" in convert(data[:-300], tmp_path)[0]


def exif_block(orientation=6, order=">", form="H", name=b"Exif\0\0"):
    entry = struct.pack(f"{order}HHI{form}", 0x0112, {"H": 3, "I": 4}[form], 1, orientation).ljust(12, b"\0")
    header = (b"MM" if order == ">" else b"II") + struct.pack(f"{order}HIH", 42, 8, 1)
    return segment(0xE1, name + header + entry + bytes(4))


COMMENT = segment(0xFE, b"a comment")
# The marker before which each goes.
EXIF_PLACES = {
    "after a comment": (0xDB, COMMENT + exif_block()),
    "after a comment that quotes another": (0xDB, segment(0xFE, exif_block(3)) + exif_block()),
    "after XMP": (0xDB, segment(0xE1, b"http://ns.adobe.com/xap/1.0/\0<x/>") + COMMENT + exif_block()),
    "after a block with no orientation": (0xDB, exif_block(0) + exif_block()),
    "after fill bytes": (0xDB, COMMENT + b"\xff\xff" + exif_block()),
    "after the quantizer": (0xC0, exif_block()),
    "after the frame": (0xC4, exif_block()),
    "before the scan": (0xDA, exif_block()),
    "after the scan": (0xD9, exif_block()),
    "as a little-endian long": (0xDB, COMMENT + exif_block(order="<", form="I")),
    "with other padding": (0xDB, exif_block(name=b"Exif\0\xff")),
}


def jpeg_with(marker, segments, tmp_path):
    crop(40, 24, "L").save(tmp_path / "plain.jpg")
    return (tmp_path / "plain.jpg").read_bytes().replace(bytes([0xFF, marker]), segments + bytes([0xFF, marker]), 1)


@pytest.mark.parametrize("options", [[], ["--decode"]])
@pytest.mark.parametrize("place", EXIF_PLACES)
def test_the_orientation_is_found_wherever_its_block_lies(place, options, tmp_path):
    text, ours = convert(jpeg_with(*EXIF_PLACES[place], tmp_path), tmp_path, *options)
    assert "warning" not in text
    assert ours.shape == (40, 24)
    assert np.abs(ours - np.rot90(pixels(tmp_path / "plain.jpg"), -1)).max() <= 1


@pytest.mark.parametrize("block", [exif_block(9), segment(0xE1, b"Exif\0\0damaged data")], ids=["9", "damaged"])
def test_an_orientation_that_cannot_be_read_gets_a_warning(block, tmp_path):
    text, ours = convert(jpeg_with(0xDB, block, tmp_path), tmp_path)
    assert "warning: the EXIF orientation cannot be read" in text
    assert ours.shape == (24, 40)


def test_a_rotated_png_comes_out_upright(tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    crop(40, 24, "L").save(tmp_path / "in.png", exif=exif)
    _, ours = convert((tmp_path / "in.png").read_bytes(), tmp_path)
    assert np.array_equal(ours, np.rot90(np.asarray(crop(40, 24, "L")), -1))
