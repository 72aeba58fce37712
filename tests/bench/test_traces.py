"""A trace has the instructions that ran between two marks, as often as they ran, and no others."""

from bench.model.traces import parse_bochs, parse_qemu


def ran(address, symbol=""):
    return f"Trace 0: 0x7f00 [00000000/{address:016x}/00000001/00000000] {symbol}\n"


def test_qemu_repeats_a_block_that_was_listed_once_and_reverses_the_words_of_arm():
    mark = ran(0x10, "simdct_trace_mark")
    listing = ["IN: kernel\n", "0x00000100:  4e21d400  fadd v0.4s, v0.4s, v1.4s\n", "0x00000104:  d65f03c0  ret\n"]
    log = [*listing, ran(0x100), mark, ran(0x100), ran(0x100), mark, ran(0x100), mark, mark]
    assert parse_qemu(log) == [bytes.fromhex("00d4214ec0035fd6") * 2, b""]


def test_qemu_joins_the_lines_of_a_long_x86_instruction():
    listing = ["IN: \n", "0x00000200:  c4 e2 7d 18 05 01 02 03  vbroadcastss\n", "0x00000208:  04\n"]
    mark = ran(0x10, "simdct_trace_mark")
    assert parse_qemu([mark, *listing, ran(0x200), mark]) == [bytes.fromhex("c4e27d180501020304")]


def test_bochs_leaves_out_the_kernel_and_ends_a_trace_at_its_mark():
    def line(selector, code):
        return f"(0).[17] [0x0001] {selector}:00007f00 (unk. ctxt): some instruction ; {code}\n"

    log = [
        line("0033", "62f17c4858c1"),
        line("0010", "90"),
        line("0033", "c3"),
        line("0033", "6687db"),
        "Next at t=9\n",
    ]
    assert parse_bochs(log) == [bytes.fromhex("62f17c4858c1c3")]
