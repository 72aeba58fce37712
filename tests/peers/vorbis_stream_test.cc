// A stream with Vorbis's framing turns libvorbis's own coefficients into libvorbis's own samples.

#include <vorbis/vorbisenc.h>

#include <cmath>
#include <vector>

#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/signals.h"

// NOLINTBEGIN(readability-identifier-naming)
extern "C" void __real_mdct_backward(void* lookup, float* in, float* out);

namespace {

std::vector<std::vector<float>>* spied_frames = nullptr;

}  // namespace

// The linker sends libvorbis's calls here. The first field of a lookup is 2n.
extern "C" void __wrap_mdct_backward(void* lookup, float* in, float* out) {
  if (spied_frames != nullptr) spied_frames->emplace_back(in, in + *static_cast<const int*>(lookup) / 2);
  __real_mdct_backward(lookup, in, out);
}
// NOLINTEND(readability-identifier-naming)

namespace simdct::test {
namespace {

// Encodes one channel, and decodes each packet at once.
std::vector<float> ThroughVorbis(const std::vector<float>& signal) {
  vorbis_info infos[2];
  vorbis_comment comments[2];
  vorbis_dsp_state states[2];
  vorbis_block blocks[2];
  for (vorbis_info& info : infos) vorbis_info_init(&info);
  for (vorbis_comment& comment : comments) vorbis_comment_init(&comment);
  REQUIRE(vorbis_encode_init_vbr(&infos[0], 1, 44100, 0.5F) == 0);
  vorbis_analysis_init(&states[0], &infos[0]);
  ogg_packet headers[3];
  vorbis_analysis_headerout(&states[0], &comments[0], &headers[0], &headers[1], &headers[2]);
  for (ogg_packet& header : headers) REQUIRE(vorbis_synthesis_headerin(&infos[1], &comments[1], &header) == 0);
  vorbis_synthesis_init(&states[1], &infos[1]);
  for (const int side : {0, 1}) vorbis_block_init(&states[side], &blocks[side]);

  std::copy(signal.begin(), signal.end(), vorbis_analysis_buffer(&states[0], static_cast<int>(signal.size()))[0]);
  vorbis_analysis_wrote(&states[0], static_cast<int>(signal.size()));
  vorbis_analysis_wrote(&states[0], 0);
  std::vector<float> decoded;
  for (ogg_packet packet; vorbis_analysis_blockout(&states[0], &blocks[0]) == 1;) {
    vorbis_analysis(&blocks[0], &packet);
    REQUIRE(vorbis_synthesis(&blocks[1], &packet) == 0);
    vorbis_synthesis_blockin(&states[1], &blocks[1]);
    float** channels = nullptr;
    const int count = vorbis_synthesis_pcmout(&states[1], &channels);
    if (count > 0) decoded.insert(decoded.end(), channels[0], channels[0] + count);
    vorbis_synthesis_read(&states[1], count);
  }
  for (const int side : {0, 1}) {
    vorbis_block_clear(&blocks[side]);
    vorbis_dsp_clear(&states[side]);
    vorbis_comment_clear(&comments[side]);
    vorbis_info_clear(&infos[side]);
  }
  return decoded;
}

TEST_CASE("Vorbis's framing gives libvorbis's samples from its coefficients", "[codecs]") {
  auto signal = Noise<float>(30000);
  for (std::size_t i = 0; i < signal.size(); ++i)
    signal[i] = (i % 9000 > 8900 ? signal[i] / 2 : 0) + 0.2F * std::sin(0.05F * static_cast<float>(i));
  std::vector<std::vector<float>> frames;
  spied_frames = &frames;
  const std::vector<float> expected = ThroughVorbis(signal);
  spied_frames = nullptr;
  REQUIRE((expected.size() == signal.size() && frames.size() > 40 && frames[0].size() == 128));

  for (const std::string& target : TestedTargets()) {
    const auto block = [&](std::size_t n) {
      return Mdct<float>(n, vorbis_window<float>(2 * n), {1, static_cast<double>(n) / 2, 1, target});
    };
    MdctSynthesizer<float> synthesizer({block(1024), block(128)}, {Framing::vorbis});
    synthesizer.flush(signal.size());
    std::vector<float> samples(signal.size());
    std::size_t given = 0;
    for (std::size_t i = 0; i < frames.size(); ++i) {
      const bool is_short = frames[i].size() == 128;
      const bool next_is_short = i + 1 < frames.size() && frames[i + 1].size() == 128;
      REQUIRE(synthesizer.write(frames[i].data(), is_short, is_short || next_is_short));
      given += synthesizer.read(samples.data() + given, samples.size() - given);
    }
    CHECK(given == signal.size());
    CHECK(Distance(samples, Widen(expected)) < 1e-6);
  }
}

}  // namespace
}  // namespace simdct::test
