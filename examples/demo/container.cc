#include "container.h"

#include <algorithm>
#include <stdexcept>
#include <string_view>

#include "tags.h"

namespace demo {
namespace {

struct Syntax {
  std::string_view magic, type;
  Offset type_place, first_chunk;
  bool is_big_endian;
  Offset name_bytes = 4, size_bytes = 4, alignment = 2;
  Offset counted_header = 0;  // the bytes of a chunk's header that its size includes
  std::string_view samples_name = "data";
  Offset before_samples = 0;  // in their chunk
};

// AU has no chunks. Its "type" is the upper half of the offset of its samples.
constexpr std::string_view kTwoZeros("\0\0", 2);
constexpr Syntax kSyntaxes[] = {{"RIFF", "WAVE", 8, 12, false},
                                {"RIFX", "WAVE", 8, 12, true},
                                {"RF64", "WAVE", 8, 12, false},
                                {"riff", "wave", 24, 40, false, 16, 8, 8, 24},
                                {"FORM", "AIFF", 8, 12, true, 4, 4, 2, 0, "SSND", 8},
                                {"FORM", "AIFC", 8, 12, true, 4, 4, 2, 0, "SSND", 8},
                                {"caff", "desc", 8, 8, true, 4, 8, 1, 0, "data", 4},
                                {".snd", kTwoZeros, 4, 0, true, 0, 4, 1},
                                {"dns.", kTwoZeros, 6, 0, false, 0, 4, 1}};

const Syntax* SyntaxAt(const InputFile& file, Offset at) {
  const std::string magic = file.Read(at, 4);
  for (const Syntax& syntax : kSyntaxes) {
    if (magic == syntax.magic && file.Has(at + syntax.type_place, syntax.type)) return &syntax;
  }
  return nullptr;
}

// Writers choose nothing, or about the most that a signed or unsigned field holds. SoX's AIFF has a little less.
bool IsMadeUp(Offset size) {
  const auto is_near = [&](Offset limit) { return size >= limit - 0x10100 && size <= limit + 0x100; };
  return size <= 0 || size >= InputFile::kHuge / 2 || is_near(0x7F000000) || is_near(0x80000000) ||
         is_near(0x100000000);
}

class Walker {
 public:
  Walker(const InputFile& file, const Syntax& syntax, Offset start)
      : file_(file), syntax_(syntax), start_(start), last_tags_(StartOfLastTags(file)) {}

  Container Walk() const {
    Container found;
    found.start = start_;
    found.is_big_endian = syntax_.is_big_endian;
    const SizeField field = has_chunks() ? FindSamples(found) : FindSamplesOfAu(found);
    if (found.samples > file_.size()) FailAtHeader();
    const Offset size = Number(field.place, field.bytes) - field.excess;
    found.samples_end = std::min(found.samples + std::max<Offset>(size, 0), file_.size());
    found.end = AfterChunks(found.samples_end);
    if (!IsMadeUp(size)) {
      found.missing = found.samples + size - found.samples_end;
    } else if (found.samples + size > file_.size() ||
               (found.end < last_tags_ && SyntaxAt(file_, found.end) == nullptr)) {
      found.end = NextOfItsKind(found.samples);
      found.samples_end = StartOfLastChunks(found.samples, found.end);
    }
    found.size_field = field.place;
    found.true_size = Digits(found.samples_end - found.samples + field.excess, field.bytes);
    return found;
  }

 private:
  struct SizeField {
    Offset place, bytes;
    Offset excess;  // what it counts besides the samples
  };

  bool has_chunks() const { return syntax_.name_bytes != 0; }
  Offset Number(Offset at, Offset bytes) const { return file_.Number(at, bytes, syntax_.is_big_endian); }
  Offset BodyOf(Offset chunk) const { return chunk + syntax_.name_bytes + syntax_.size_bytes; }
  Offset EndOf(Offset chunk) const {
    return BodyOf(chunk) +
           std::max<Offset>(Number(chunk + syntax_.name_bytes, syntax_.size_bytes) - syntax_.counted_header, 0);
  }

  // Of a size. libsndfile reads some fields of four bytes as signed.
  std::string Digits(Offset value, Offset bytes) const {
    if (bytes == 4) value = std::min<Offset>(value, syntax_.magic[0] == 'R' ? 0xFFFFFFFE : 0x7FFF0000);
    std::string digits;
    for (Offset i = 0; i < bytes; ++i)
      digits += static_cast<char>(value >> 8 * (syntax_.is_big_endian ? bytes - 1 - i : i));
    return digits;
  }

  [[noreturn]] void FailAtHeader() const {
    throw std::runtime_error("cannot read " + file_.path() + " as audio: its header is damaged or cut short");
  }

  SizeField FindSamplesOfAu(Container& found) const {
    found.samples = start_ + Number(start_ + 4, 4);
    if (found.samples < start_ + 24) FailAtHeader();
    return {start_ + 8, 4, 0};
  }

  SizeField FindSamples(Container& found) const {
    std::optional<SizeField> of_rf64;
    Offset chunk = start_ + syntax_.first_chunk;
    for (; !file_.Has(chunk, syntax_.samples_name); chunk = AfterPadding(EndOf(chunk))) {
      if (chunk >= file_.size()) FailAtHeader();
      if (file_.Has(chunk, "fmt ") && !found.wav_format) found.wav_format = BodyOf(chunk);
      if (file_.Has(chunk, "ds64") && syntax_.magic == "RF64") of_rf64 = {BodyOf(chunk) + 8, 8, 0};
    }
    const Offset skipped = syntax_.before_samples + (syntax_.magic == "FORM" ? Number(BodyOf(chunk), 4) : 0);
    found.samples = BodyOf(chunk) + skipped;
    return of_rf64.value_or(
        SizeField{chunk + syntax_.name_bytes, syntax_.size_bytes, syntax_.counted_header + skipped});
  }

  bool HasName(Offset at) const {
    const std::string name = file_.Read(at, 4);
    return name.size() == 4 && std::all_of(name.begin(), name.end(), [](char c) { return c >= ' ' && c <= '~'; });
  }

  // Some writers leave the padding out.
  Offset AfterPadding(Offset at) const {
    const Offset aligned = at + (syntax_.alignment - (at - start_) % syntax_.alignment) % syntax_.alignment;
    const auto is_plausible = [&](Offset chunk) {
      return SyntaxAt(file_, chunk) != nullptr || file_.Has(chunk, syntax_.samples_name) || IsOtherChunk(chunk);
    };
    return !is_plausible(aligned) && (is_plausible(at) || at == last_tags_ || file_.Has(at, "ID3"))
               ? at
               : std::min(aligned, file_.size());
  }

  // One that holds no audio.
  bool IsOtherChunk(Offset at) const {
    return has_chunks() && HasName(at) && EndOf(at) <= file_.size() && SyntaxAt(file_, at) == nullptr &&
           !file_.Has(at, syntax_.samples_name) && !file_.Has(at, "OggS") && !file_.Has(at, "fLaC");
  }

  Offset AfterChunks(Offset at) const {
    for (at = AfterPadding(at); at != last_tags_ && IsOtherChunk(at);) at = AfterPadding(EndOf(at));
    return at;
  }

  // The start of a file of the same kind that was joined to this one, or else the end.
  Offset NextOfItsKind(Offset from) const {
    for (Offset at = from; at < last_tags_; at += InputFile::kBlock) {
      const std::string bytes = file_.Read(at, InputFile::kBlock + 3);
      for (std::size_t i = 0; (i = bytes.find(syntax_.magic, i)) != std::string::npos; ++i) {
        if (SyntaxAt(file_, at + static_cast<Offset>(i)) != nullptr) return at + static_cast<Offset>(i);
      }
    }
    return std::max(from, last_tags_);
  }

  // A writer may add its titles and marks after samples of unknown size.
  Offset StartOfLastChunks(Offset samples, Offset end) const {
    const Offset from = std::max(samples, end - 16 * InputFile::kBlock);
    const std::string bytes = file_.Read(from, end - from);
    Offset first = end;
    for (const char* name : {"LIST", "cue ", "id3 ", "ID3 "}) {
      for (std::size_t i = 0; (i = bytes.find(name, i)) != std::string::npos; ++i) {
        const Offset at = from + static_cast<Offset>(i);
        if (at < first && IsOtherChunk(at) && AfterChunks(EndOf(at)) == end) first = at;
      }
    }
    return first;
  }

  const InputFile& file_;
  const Syntax& syntax_;
  Offset start_, last_tags_;
};

}  // namespace

std::optional<Container> ContainerAt(const InputFile& file, Offset start) {
  const Syntax* syntax = SyntaxAt(file, start);
  if (syntax == nullptr) return std::nullopt;
  return Walker(file, *syntax, start).Walk();
}

}  // namespace demo
