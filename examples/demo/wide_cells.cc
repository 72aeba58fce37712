#include "wide_cells.h"

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace demo {
namespace {

// What every cell allows.
struct Readings {
  bool is_silence = true, is_high = true, is_low = true, is_float = true;
};

Readings ReadingsOf(const InputFile& file, const Container& container, int bits) {
  Readings all;
  for (Offset at = container.samples; at < container.samples_end; at += InputFile::kBlock) {
    const std::string bytes = file.Read(at, std::min(InputFile::kBlock, container.samples_end - at));
    for (std::size_t first = 0; first + 4 <= bytes.size(); first += 4) {
      std::uint32_t cell = 0;
      for (std::size_t i = 0; i < 4; ++i)
        cell = cell << 8 | static_cast<unsigned char>(bytes[first + (container.is_big_endian ? i : 3 - i)]);
      const std::uint32_t exponent = cell >> 23 & 0xFF;
      all.is_silence = all.is_silence && cell == 0;
      all.is_high = all.is_high && cell << bits == 0;
      all.is_low = all.is_low && (cell >> bits == 0 || ~cell >> (bits - 1) == 0);
      // Cool Edit gave floats such a header.
      all.is_float = all.is_float && (cell << 1 == 0 || (exponent >= 127 - 40 && exponent <= 127 + 24));
    }
  }
  return all;
}

}  // namespace

std::optional<WideCells> WideCellsOf(const InputFile& file, const Container& container) {
  if (!container.wav_format) return std::nullopt;
  const auto field = [&, format = *container.wav_format](Offset place, Offset bytes) {
    return file.Number(format + place, bytes, container.is_big_endian);
  };
  constexpr Offset kIntegers = 1, kExtensible = 0xFFFE;
  const Offset channels = field(2, 2);
  const Offset frame_bytes = field(12, 2);
  const auto bits = static_cast<int>(field(14, 2));
  const Offset packed_bytes = channels * ((bits + 7) / 8);
  const Offset encoding = field(0, 2) == kExtensible ? field(24, 4) : field(0, 2);
  if (encoding != kIntegers || packed_bytes == 0 || frame_bytes <= packed_bytes) return std::nullopt;
  if (frame_bytes == 4 * channels) {
    const Readings all = ReadingsOf(file, container, bits);
    if (all.is_silence || (all.is_high && !all.is_low && !all.is_float)) return WideCells{bits, 0};
    if (all.is_low && !all.is_high) return WideCells{bits, 32 - bits};
  }
  // Then the bytes per second show that the size of a frame is a mere slip.
  if (field(8, 4) == field(4, 4) * packed_bytes) return std::nullopt;
  throw std::runtime_error(file.path() + " is ambiguous: its header puts samples of " + std::to_string(bits) +
                           " bits into frames of " + std::to_string(frame_bytes) + " bytes, where " +
                           std::to_string(packed_bytes) +
                           " would do, and the samples do not show which bytes count; save it again as a standard WAV");
}

}  // namespace demo
