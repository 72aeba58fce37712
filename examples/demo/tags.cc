#include "tags.h"

#include <algorithm>
#include <cstdlib>
#include <string>

namespace demo {
namespace {

constexpr Offset kId3v1 = 128, kId3v1Extension = 227, kId3v2Header = 10, kApeHeader = 32, kLyricsFooter = 15;

bool HasApeFlag(const InputFile& file, Offset header, int bit) {
  return (file.Number(header + 20, 4, false) >> bit & 1) != 0;
}

// 0 if none starts here.
Offset SizeOfTagAt(const InputFile& file, Offset at) {
  if (file.Has(at, "ID3") && file.Number(at + 3, 1, true) <= 4) {
    Offset size = 0;
    for (const char digit : file.Read(at + 6, 4)) size = size << 7 | (digit & 0x7F);
    const bool has_footer = (file.Number(at + 5, 1, true) & 0x10) != 0;
    return size + (has_footer ? 2 : 1) * kId3v2Header;
  }
  if (file.Has(at, "TAG+") && file.Has(at + kId3v1Extension, "TAG")) return kId3v1Extension;
  if (file.Has(at, "TAG")) return kId3v1;
  if (file.Has(at, "APETAGEX")) return kApeHeader + (HasApeFlag(file, at, 29) ? file.Number(at + 12, 4, false) : 0);
  // These follow the MP3 frames inside a WAV file.
  if (file.Has(at, "LIST") || file.Has(at, "id3 ")) return 8 + file.Number(at + 4, 4, false);
  return 0;
}

// 0 if none ends here.
Offset SizeOfTagBefore(const InputFile& file, Offset end) {
  if (const Offset footer = end - kApeHeader; file.Has(footer, "APETAGEX"))
    return file.Number(footer + 12, 4, false) + (HasApeFlag(file, footer, 31) ? kApeHeader : 0);
  if (file.Has(end - 9, "LYRICS200")) return kLyricsFooter + std::atoi(file.Read(end - kLyricsFooter, 6).c_str());
  if (file.Has(end - kId3v1, "TAG")) return kId3v1;
  return file.Has(end - kId3v1Extension, "TAG+") ? kId3v1Extension : 0;
}

Offset ZerosAt(const InputFile& file, Offset at) {
  const std::string bytes = file.Read(at, 4096);
  return static_cast<Offset>(std::min(bytes.find_first_not_of('\0'), bytes.size()));
}

}  // namespace

Offset AfterTags(const InputFile& file, Offset at) {
  for (;;) {
    const Offset size = std::max(SizeOfTagAt(file, at), ZerosAt(file, at));
    if (size == 0 || size > file.size() - at) return at;
    at += size;
  }
}

Offset StartOfLastTags(const InputFile& file) {
  for (Offset end = file.size();;) {
    const Offset size = SizeOfTagBefore(file, end);
    if (size <= 0 || size > end) return end;
    end -= size;
  }
}

}  // namespace demo
