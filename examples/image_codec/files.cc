#include "files.h"

#include <stb_image.h>
#include <stb_image_write.h>

#include <cctype>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstring>
#include <memory>
#include <stdexcept>

#include "jpeg.h"
#include "orientation.h"

namespace image_codec {
namespace {

// Binary PGM and PPM. stb_image neither scales their samples nor swaps the bytes of wide ones.
Image DecodePnm(const Bytes& bytes) {
  std::size_t at = 2;
  const auto number = [&] {
    for (bool in_comment = false; at < bytes.size(); ++at) {
      in_comment = bytes[at] == '#' || (in_comment && bytes[at] != '\n');
      if (!in_comment && std::isspace(bytes[at]) == 0) break;
    }
    std::size_t value = 0;
    while (at < bytes.size() && std::isdigit(bytes[at]) != 0 && value < 1 << 24) value = 10 * value + bytes[at++] - '0';
    if (value == 0 || value >= 1 << 24) throw std::runtime_error("its header is damaged");
    return value;
  };
  const std::size_t width = number();
  const std::size_t height = number();
  const std::size_t white = number();
  const std::size_t channels = bytes[1] == '5' ? 1 : 3;
  const std::size_t sample_bytes = white < 256 ? 1 : 2;
  if (white > 65535) throw std::runtime_error("its samples have more than 16 bits");
  if (++at > bytes.size() || (bytes.size() - at) / width / channels / sample_bytes < height)
    throw std::runtime_error("it is cut short");
  Image image(width, height, channels);
  for (std::uint8_t& sample : image.samples) {
    const int value = sample_bytes == 1 ? bytes[at] : bytes[at] << 8 | bytes[at + 1];
    sample = ToSample(255.0F * static_cast<float>(value) / static_cast<float>(white));
    at += sample_bytes;
  }
  return image;
}

// stb_image does not tell when a BMP, a TGA or a GIF ends early, so this watches what it asks for.
struct StbInput {
  const Bytes& bytes;
  std::size_t at = 0;
  const char* buffer = nullptr;  // stb_image's own, the only place to which it reads ahead
  bool is_cut = false;

  static int Read(void* user, char* to, int size) {
    StbInput& input = *static_cast<StbInput*>(user);
    if (input.buffer == nullptr) input.buffer = to;
    const auto wanted = static_cast<std::size_t>(size);
    const std::size_t count = std::min(wanted, input.bytes.size() - input.at);
    std::fill(std::copy_n(input.bytes.data() + input.at, count, to), to + wanted, 0);
    input.at += count;
    input.is_cut = input.is_cut || (to == input.buffer ? count == 0 : count < wanted);
    return static_cast<int>(count);
  }

  static void Skip(void* user, int count) {
    StbInput& input = *static_cast<StbInput*>(user);
    input.at = std::min(input.at + static_cast<std::size_t>(count), input.bytes.size());
  }

  static int IsAtEnd(void* user) {
    const StbInput& input = *static_cast<StbInput*>(user);
    return input.at == input.bytes.size() ? 1 : 0;
  }
};

Image DecodeWithStb(const Bytes& bytes) {
  if (bytes.size() > INT_MAX) throw std::runtime_error("it has more than 2 GiB");
  int width = 0;
  int height = 0;
  int channels = 0;
  StbInput input{bytes};
  const stbi_io_callbacks callbacks = {StbInput::Read, StbInput::Skip, StbInput::IsAtEnd};
  // The search for the format may look beyond a tiny file, which only a read from memory survives.
  const std::unique_ptr<stbi_uc, void (*)(void*)> data(
      bytes.size() < 128
          ? stbi_load_from_memory(bytes.data(), static_cast<int>(bytes.size()), &width, &height, &channels, 0)
          : stbi_load_from_callbacks(&callbacks, &input, &width, &height, &channels, 0),
      stbi_image_free);
  if (!data) throw std::runtime_error(stbi_failure_reason());
  Image image(static_cast<std::size_t>(width), static_cast<std::size_t>(height), static_cast<std::size_t>(channels));
  if (image.samples.empty()) throw std::runtime_error("it has no pixels");
  if (input.is_cut) std::fputs("warning: the picture is cut short\n", stderr);
  std::copy_n(data.get(), image.samples.size(), image.samples.begin());
  return image;
}

// stb_image skips the chunk that holds a PNG's EXIF data. A chunk is a size, a name, its data and a checksum.
std::optional<int> OrientationOfPng(const Bytes& bytes) {
  if (bytes.size() < 8 || std::memcmp(bytes.data(), "\x89PNG", 4) != 0) return std::nullopt;
  for (std::size_t at = 8; bytes.size() - at >= 12;) {
    std::size_t size = 0;
    for (std::size_t i = 0; i < 4; ++i) size = size << 8 | bytes[at + i];
    if (size > bytes.size() - at - 12) break;
    if (std::memcmp(&bytes[at + 4], "eXIf", 4) == 0) return OrientationIn(&bytes[at + 8], size);
    at += 12 + size;
  }
  return std::nullopt;
}

}  // namespace

Bytes ReadFile(const std::string& path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
  Bytes bytes;
  std::uint8_t part[1 << 16];
  while (const std::size_t count = file ? std::fread(part, 1, sizeof(part), file.get()) : 0)
    bytes.insert(bytes.end(), part, part + count);
  if (!file || std::ferror(file.get()) != 0)
    throw std::runtime_error("cannot read " + path + ": " + std::strerror(errno));
  return bytes;
}

Image ReadImage(const std::string& path) {
  const Bytes bytes = ReadFile(path);
  try {
    if (bytes.size() > 2 && bytes[0] == 'P' && (bytes[1] == '5' || bytes[1] == '6')) return DecodePnm(bytes);
    if (bytes.size() < 2 || bytes[0] != 0xFF || bytes[1] != 0xD8)
      return Upright(DecodeWithStb(bytes), OrientationOfPng(bytes));
    return DecodeJpeg(bytes, Cmyk::convert);
  } catch (const std::runtime_error& error) {
    throw std::runtime_error("cannot read " + path + " as an image: " + error.what());
  }
}

Bytes EncodePng(const Image& image) {
  Bytes png;
  const auto append = [](void* to, void* from, int size) {
    auto* bytes = static_cast<Bytes*>(to);
    bytes->insert(bytes->end(), static_cast<std::uint8_t*>(from), static_cast<std::uint8_t*>(from) + size);
  };
  if (image.samples.size() > INT_MAX / 2 ||
      stbi_write_png_to_func(append, &png, static_cast<int>(image.width), static_cast<int>(image.height),
                             static_cast<int>(image.channels), image.samples.data(), 0) == 0) {
    throw std::runtime_error("the picture is too large for the PNG writer");
  }
  return png;
}

}  // namespace image_codec
