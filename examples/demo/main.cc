// A small codec loop: streams an audio file through the MDCT and a quantizer into a WAV file.

#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <exception>
#include <simdct/simdct.hpp>
#include <string>
#include <vector>

#include "channel_codec.h"
#include "common/new_file.h"
#include "sink.h"
#include "source.h"
#include "speed.h"

namespace demo {
namespace {

constexpr std::size_t kBlock = 1024;

// The original waits here until both decoders have caught up with it.
struct Channel {
  ChannelCodec exact, lossy;
  std::vector<float> original;
};

struct Totals {
  std::size_t frames = 0;
  double signal = 0, exact_noise = 0, lossy_noise = 0;
  std::chrono::duration<double> coding_time{0};
};

// Codes one channel of a chunk, or with an empty chunk its end, and returns what the quantized path finished.
std::vector<float> Code(Channel& channel, const std::vector<float>& samples, const Sink& sink, Totals& totals) {
  const auto run = [&](ChannelCodec& codec) {
    std::vector<float> decoded;
    samples.empty() ? codec.Finish(decoded) : codec.Process(samples, decoded);
    return decoded;
  };
  const std::vector<float> exact = run(channel.exact);
  const auto start = std::chrono::steady_clock::now();
  std::vector<float> lossy = run(channel.lossy);
  totals.coding_time += std::chrono::steady_clock::now() - start;

  channel.original.insert(channel.original.end(), samples.begin(), samples.end());
  for (std::size_t i = 0; i < lossy.size(); ++i) {
    const double original = channel.original[i];
    totals.signal += original * original;
    totals.exact_noise += std::pow(exact[i] - original, 2);
    totals.lossy_noise += std::pow(sink.Stored(lossy[i]) - original, 2);
  }
  channel.original.erase(channel.original.begin(),
                         channel.original.begin() + static_cast<std::ptrdiff_t>(lossy.size()));
  return lossy;
}

Totals Stream(Source& source, const simdct::Mdct<float>& mdct, Sink& sink) {
  const auto count = static_cast<std::size_t>(source.form().channels);
  std::vector<Channel> channels;
  for (std::size_t c = 0; c < count; ++c) channels.push_back({{mdct, false}, {mdct, true}, {}});
  Totals totals;
  for (bool ended = false; !ended;) {
    const std::vector<float> chunk = source.Read();
    ended = chunk.empty();
    std::vector<float> samples(chunk.size() / count);
    std::vector<float> output;
    for (std::size_t c = 0; c < count; ++c) {
      for (std::size_t i = 0; i < samples.size(); ++i) samples[i] = chunk[i * count + c];
      const std::vector<float> decoded = Code(channels[c], samples, sink, totals);
      output.resize(decoded.size() * count);
      for (std::size_t i = 0; i < decoded.size(); ++i) output[i * count + c] = decoded[i];
    }
    sink.Write(output);
    totals.frames += output.size() / count;
  }
  sink.Finish();
  return totals;
}

void Run(const std::string& input, const std::string& output) {
  // First, so that a name which is taken is refused before a pipe is used up.
  examples::NewFile file(output);
  Source source(input);
  Sink sink(file, source);
  const simdct::Mdct<float> mdct(kBlock, simdct::kbd_window<float>(2 * kBlock, 4));
  const Totals totals = Stream(source, mdct, sink);
  for (const std::string& warning : source.warnings())
    std::fprintf(stderr, "warning: %s %s\n", input.c_str(), warning.c_str());

  const double seconds = static_cast<double>(totals.frames) / source.form().rate;
  std::printf("Input:                 %s\n", input.empty() ? "a sweep" : input.c_str());
  std::printf("Output:                %s (%zu frames, %d channels, %d Hz)\n", output.c_str(), totals.frames,
              source.form().channels, source.form().rate);
  std::printf("SIMD target:           %s\n", simdct::targets().front().c_str());
  std::printf("Plan:                  %s\n", mdct.describe().c_str());
  if (totals.signal > 0) {
    std::printf("SNR, not quantized:    %.1f dB (a reconstruction error of %.1e)\n",
                10 * std::log10(totals.signal / totals.exact_noise), std::sqrt(totals.exact_noise / totals.signal));
    std::printf("SNR, quantized:        %.1f dB\n", 10 * std::log10(totals.signal / totals.lossy_noise));
  } else {
    std::printf("SNR:                   none, as the input is %s\n", totals.frames == 0 ? "empty" : "silent");
  }
  if (totals.frames != 0)
    std::printf("Encoding and decoding: %.0f times real time\n", seconds / totals.coding_time.count());
  PrintSpeedBesideFftw(kBlock);
}

}  // namespace
}  // namespace demo

int main(int argc, char** argv) {
  const std::string input = argc > 1 ? argv[1] : "";
  const bool asks_for_help = input == "--help" || input == "-h";
  if (argc > 3 || asks_for_help) {
    std::fputs("usage: ci/demo [AUDIO_FILE [NEW_WAV_FILE]]\n", asks_for_help ? stdout : stderr);
    return asks_for_help ? 0 : 2;
  }
  try {
    demo::Run(input, argc > 2 ? argv[2] : demo::FreeOutputName(input));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
  return 0;
}
