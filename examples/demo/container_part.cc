#include "container_part.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "sndfile_part.h"
#include "wide_cells.h"

namespace demo {
namespace {

class LowEndPart final : public SndfilePart {
 public:
  LowEndPart(const InputFile& file, Excerpt samples, SF_INFO raw, int shift)
      : SndfilePart(file, std::move(samples), raw), shift_(shift) {}

  std::vector<float> Read() override {
    std::vector<int> cells(static_cast<std::size_t>(kFrames * form.channels));
    std::vector<float> samples(Checked(sf_readf_int(sound(), cells.data(), kFrames)));
    for (std::size_t i = 0; i < samples.size(); ++i)
      samples[i] =
          static_cast<float>(static_cast<std::int32_t>(static_cast<std::uint32_t>(cells[i]) << shift_)) * 0x1p-31F;
    return samples;
  }

 private:
  int shift_;
};

// Whether each sample stands alone, so that no header is needed to decode it.
bool IsPlain(int encoding) {
  const auto plain = {SF_FORMAT_PCM_S8, SF_FORMAT_PCM_U8, SF_FORMAT_PCM_16, SF_FORMAT_PCM_24, SF_FORMAT_PCM_32,
                      SF_FORMAT_FLOAT,  SF_FORMAT_DOUBLE, SF_FORMAT_ULAW,   SF_FORMAT_ALAW};
  return std::find(plain.begin(), plain.end(), encoding) != plain.end();
}

// Plain samples are read without their header, whose field for their size may be too small for them.
std::unique_ptr<Part> OpenSamples(const InputFile& file, const Container& container) {
  const std::optional<WideCells> wide = WideCellsOf(file, container);
  Excerpt whole{container.start, container.end, {{container.size_field, container.true_size}}};
  if (wide && container.wav_format)
    whole.corrections[*container.wav_format + 14] = container.is_big_endian ? std::string{0, 32} : std::string{32, 0};
  auto described = std::make_unique<SndfilePart>(file, std::move(whole));
  const int encoding = described->info().format & SF_FORMAT_SUBMASK;
  if (!IsPlain(encoding)) return described;

  constexpr int kSwapped = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? SF_ENDIAN_BIG : SF_ENDIAN_LITTLE;
  const int format = SF_FORMAT_RAW | encoding | (described->is_byte_swapped() ? kSwapped : int{SF_ENDIAN_CPU});
  const SF_INFO raw{0, described->form.rate, described->form.channels, format, 0, 0};
  const Excerpt samples{container.samples, container.samples_end};
  std::unique_ptr<Part> part = wide && wide->shift != 0 ? std::make_unique<LowEndPart>(file, samples, raw, wide->shift)
                                                        : std::make_unique<SndfilePart>(file, samples, raw);
  part->form = described->form;
  if (wide) part->form.bits = wide->bits > 16 ? 24 : 16;
  return part;
}

}  // namespace

bool HoldsMpeg(const InputFile& file, const Container& container) {
  constexpr Offset kLayer2 = 0x50, kLayer3 = 0x55;
  const Offset encoding = container.wav_format ? file.Number(*container.wav_format, 2, container.is_big_endian) : 0;
  return encoding == kLayer2 || encoding == kLayer3;
}

std::unique_ptr<Part> OpenContainer(const InputFile& file, const Container& container) {
  std::unique_ptr<Part> part = OpenSamples(file, container);
  part->end = container.end;
  if (const Offset bytes = container.samples_end - container.samples; container.missing != 0) {
    part->shortfall = "its header promises " + std::to_string(bytes + container.missing) +
                      " bytes of audio, and it has " + std::to_string(bytes);
  }
  return part;
}

}  // namespace demo
