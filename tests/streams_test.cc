// Streams in uneven chunks, with and without block switching.

#include <algorithm>
#include <random>
#include <vector>

#include "simdct/simdct.h"
#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

struct Shape {
  std::size_t block = 0, overlap = 0;
};

template <class T>
struct Trip {
  std::vector<std::vector<T>> frames;
  std::vector<T> samples;
  std::size_t longest_delay = 0, least_delay = SIZE_MAX;
};

// Sends a signal through both streams. `shapes` is used in a cycle.
template <class T>
Trip<T> RoundTrip(const std::vector<Mdct<T>>& blocks, const std::vector<Shape>& shapes, const std::vector<T>& signal,
                  std::size_t longest_chunk, const StreamOptions& options = {},
                  const std::vector<Mdct<T>>& synthesis = {}) {
  std::mt19937 random(static_cast<unsigned>(signal.size()));
  MdctAnalyzer<T> analyzer(blocks, options);
  MdctSynthesizer<T> synthesizer(synthesis.empty() ? blocks : synthesis, options);
  Trip<T> trip;
  const auto drain = [&] {
    for (;;) {
      const Shape shape = shapes[trip.frames.size() % shapes.size()];
      std::vector<T> frame(blocks[shape.block].size());
      if (!analyzer.read(frame.data(), shape.block, shape.overlap)) return;
      REQUIRE(synthesizer.write(frame.data(), shape.block, shape.overlap));
      trip.frames.push_back(frame);
      std::vector<T> chunk(1 + random() % longest_chunk);
      while (const std::size_t count = synthesizer.read(chunk.data(), chunk.size()))
        trip.samples.insert(trip.samples.end(), chunk.data(), chunk.data() + count);
    }
  };
  for (std::size_t written = 0; written < signal.size();) {
    const std::size_t taken =
        analyzer.write(signal.data() + written, std::min(1 + random() % longest_chunk, signal.size() - written));
    REQUIRE(taken != 0);
    written += taken;
    drain();
    trip.longest_delay = std::max(trip.longest_delay, written - trip.samples.size());
    if (!trip.samples.empty()) trip.least_delay = std::min(trip.least_delay, written - trip.samples.size());
  }
  synthesizer.flush(analyzer.flush());
  drain();
  return trip;
}

template <class T>
Mdct<T> SineBlock(std::size_t n, const std::string& target = "") {
  return {n, sine_window<T>(2 * n), {1, 1, 1, target}};
}

TEMPLATE_TEST_CASE("Exactly the samples that went in come back", "[streams]", float, double) {
  for (const std::string& target : TestedTargets()) {
    for (const std::size_t length : {0U, 1U, 1023U, 1024U, 1025U, 8000U}) {
      for (const std::size_t longest_chunk : {7U, 1500U, 20000U}) {
        CAPTURE(target, length, longest_chunk);
        const auto signal = Noise<TestType>(length);
        const auto trip = RoundTrip<TestType>({SineBlock<TestType>(1024, target)}, {{}}, signal, longest_chunk);
        CHECK(Distance(trip.samples, Widen(signal)) <= 8 * std::numeric_limits<TestType>::epsilon());
        CHECK(trip.frames.size() == (length == 0 ? 0 : (length + 1023) / 1024 + 1));
      }
    }
  }
}

TEST_CASE("Frames are the MDCTs of the padded signal, and the delay is 2n - 1", "[streams]") {
  constexpr std::size_t kN = 18;
  const auto block = SineBlock<double>(kN);
  const auto signal = Noise<double>(200);
  const auto trip = RoundTrip<double>({block}, {{}}, signal, 1);
  CHECK(trip.longest_delay == 2 * kN - 1);
  Exact padded(kN + signal.size() + 2 * kN);
  std::copy(signal.begin(), signal.end(), padded.data() + kN);
  for (std::size_t index = 0; index < trip.frames.size(); ++index) {
    Exact frame(padded.data() + index * kN, padded.data() + (index + 2) * kN);
    for (std::size_t j = 0; j < 2 * kN; ++j) frame[j] *= block.window()[j];
    CHECK(Error(trip.frames[index], DefiningMdct(frame)) <= 4);
  }
}

TEST_CASE("A low-overlap window gives back an impulse at every position", "[streams]") {
  const Mdct<float> block(960, low_overlap_window<float>(1920, 120));
  for (std::size_t position = 0; position < 1920; ++position) {
    std::vector<float> impulse(1920);
    impulse[position] = 1;
    CHECK(Distance(RoundTrip<float>({block}, {{}}, impulse, 4000).samples, Widen(impulse)) < 5e-7);
  }
}

TEST_CASE("AAC's long, start, eight-short and stop sequence reconstructs", "[streams]") {
  const std::vector<Mdct<float>> blocks = {
      SineBlock<float>(1024), {128, kbd_window<float>(256, 6)}, {1024, kbd_window<float>(2048, 4)}};
  std::vector<Shape> shapes = {{0, 0}, {0, 1}};
  shapes.insert(shapes.end(), 8, {1, 1});
  shapes.push_back({0, 2});
  const auto signal = Noise<float>(20000);
  const auto trip = RoundTrip(blocks, shapes, signal, 900);
  CHECK(Error(trip.samples, Widen(signal)) <= 4);

  // The standard puts the first short window 448 samples into its frame, which is the third.
  std::vector<float> expected(128);
  blocks[1].forward(signal.data() + 1024 + 448, expected.data());
  CHECK((trip.frames[2] == expected));
}

TEMPLATE_TEST_CASE("Random switching sequences reconstruct", "[streams]", float, double) {
  using T = TestType;
  std::mt19937 random(11);
  for (int round = 0; round < 40; ++round) {
    const std::string target = targets()[random() % targets().size()];
    std::vector<Mdct<T>> blocks;
    for (int i = 0; i < 3; ++i) {
      const std::size_t n = std::vector<std::size_t>{2, 6, 18, 32, 120, 128, 134, 1024}[random() % 8];
      blocks.emplace_back(n, vorbis_window<T>(2 * n), MdctOptions{-2, -0.5, 1, target});
    }
    // As in Vorbis, the shorter of two neighbours sets their overlap.
    std::vector<Shape> shapes(50);
    for (Shape& shape : shapes) shape.block = random() % blocks.size();
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      const std::size_t next = shapes[(i + 1) % shapes.size()].block;
      shapes[i].overlap = blocks[next].size() < blocks[shapes[i].block].size() ? next : shapes[i].block;
    }
    const auto signal = Noise<T>(100 + random() % 9000);
    CAPTURE(round);
    CHECK(Error(RoundTrip(blocks, shapes, signal, 1 + random() % 3000).samples, Widen(signal)) <= 8);
    const StreamOptions options{round % 2 == 0 ? Framing::vorbis : Framing::fixed, round % 4 != 0};
    CHECK(Error(RoundTrip(blocks, shapes, signal, 500, options).samples, Widen(signal)) <= 8);
  }
}

TEST_CASE("With a low delay the frames are the same, and the samples trail by the overlap", "[streams]") {
  const Mdct<float> block(960, low_overlap_window<float>(1920, 120));
  for (const std::size_t length : {1U, 500U, 540U, 960U, 5000U}) {
    const auto signal = Noise<float>(length);
    const auto usual = RoundTrip<float>({block}, {{}}, signal, 1);
    const auto prompt = RoundTrip<float>({block}, {{}}, signal, 1, {Framing::fixed, true});
    CHECK((prompt.frames == usual.frames));
    CHECK((prompt.samples == usual.samples));
    if (length == 5000)
      CHECK((usual.least_delay == 960 && prompt.least_delay == 120 && prompt.longest_delay == 120 + 959));
  }
}

TEST_CASE("A short first frame lies where its framing says", "[streams]") {
  const std::vector<Mdct<double>> blocks = {SineBlock<double>(1024), SineBlock<double>(128)};
  const auto signal = Noise<double>(3000);
  const auto frame_at = [&](std::size_t start) {
    std::vector<double> coefficients(128);
    blocks[1].forward(signal.data() + start, coefficients.data());
    return coefficients;
  };
  CHECK((RoundTrip(blocks, {{1, 1}}, signal, 700, {Framing::vorbis}).frames[1] == frame_at(0)));
  CHECK((RoundTrip(blocks, {{1, 1}}, signal, 700).frames[5] == frame_at(64)));
  CHECK_THAT(Refusal([&] { MdctAnalyzer<double>(blocks, {static_cast<Framing>(2)}); }),
             Mentions("options.framing is 2"));
}

TEST_CASE("A pair of windows reconstructs, where neither does alone", "[streams]") {
  constexpr std::size_t kN = 40;
  std::vector<double> analysis(2 * kN);
  for (std::size_t j = 0; j < 70; ++j)
    analysis[j] = std::sin(std::pow((static_cast<double>(j) + 0.5) / 70, 1.3) * 3.14);
  for (std::size_t i = 0; i < kN / 2; ++i) {
    const std::size_t places[] = {i, kN - 1 - i, kN + i, 2 * kN - 1 - i};
    const double gain =
        std::sqrt(analysis[places[0]] * analysis[places[3]] + analysis[places[1]] * analysis[places[2]]);
    for (const std::size_t j : places) analysis[j] /= gain;
  }
  const std::vector<double> synthesis(analysis.rbegin(), analysis.rend());
  CHECK(window_reconstructs(analysis, synthesis));
  CHECK_FALSE((window_reconstructs(analysis) || window_reconstructs(synthesis)));
  CHECK_FALSE(window_reconstructs(analysis, sine_window<double>(2 * kN)));
  CHECK_FALSE(window_reconstructs(sine_window<double>(8), sine_window<double>(12)));
  const auto signal = Noise<double>(500);
  const auto trip = RoundTrip<double>({{kN, analysis}}, {{}}, signal, 1, {Framing::fixed, true}, {{kN, synthesis}});
  CHECK(Error(trip.samples, Widen(signal)) <= 4);
  CHECK(trip.least_delay == kN - 20);  // ten zeros in each window
}

TEST_CASE("C has the options of streams, pairs of windows and low overlap", "[streams]") {
  const auto window = low_overlap_window<float>(64, 8);
  simdct_mdct* mdct = nullptr;
  simdct_analyzer* analyzer = nullptr;
  simdct_synthesizer* synthesizer = nullptr;
  const simdct_stream_options options = {SIMDCT_FRAMING_VORBIS, 1};
  REQUIRE(simdct_mdct_create_f32(&mdct, 32, window.data(), 64, nullptr) == SIMDCT_OK);
  REQUIRE(simdct_analyzer_create_with_options(&analyzer, &mdct, 1, &options) == SIMDCT_OK);
  REQUIRE(simdct_synthesizer_create_with_options(&synthesizer, &mdct, 1, &options) == SIMDCT_OK);
  const auto signal = Noise<float>(20);
  std::vector<float> frame(32);
  std::vector<float> out(36);
  std::size_t count = 0;
  int done = 0;
  CHECK(simdct_analyzer_write_f32(analyzer, signal.data(), 20, &count) == SIMDCT_OK);
  CHECK((simdct_analyzer_read_f32(analyzer, frame.data(), 0, 0, &done) == SIMDCT_OK && done == 1));
  CHECK(simdct_synthesizer_write_f32(synthesizer, frame.data(), 0, 0, &done) == SIMDCT_OK);
  CHECK((simdct_synthesizer_read_f32(synthesizer, out.data(), 36, &count) == SIMDCT_OK && count == 12));
  CHECK(Distance(std::vector<float>(out.data(), out.data() + 12), Exact(signal.data(), signal.data() + 12)) < 1e-6);
  CHECK((simdct_window_pair_reconstructs_f32(window.data(), window.data(), 64, &done) == SIMDCT_OK && done == 1));
  CHECK((simdct_window_pair_reconstructs_f32(window.data(), Noise<float>(64).data(), 64, &done) == SIMDCT_OK &&
         done == 0));

  const auto samples = Noise<float>(40);
  CHECK(simdct_mdct_forward_low_overlap_f32(mdct, samples.data(), frame.data(), &window[12], 8, nullptr) == SIMDCT_OK);
  CHECK(simdct_mdct_inverse_low_overlap_f32(mdct, frame.data(), out.data(), &window[12], 8, nullptr) == SIMDCT_OK);
  CHECK(Distance(std::vector<float>(&out[8], &out[32]), Exact(&samples[8], &samples[32])) < 1e-6);
  CHECK(simdct_mdct_inverse_low_overlap_f32(mdct, out.data(), out.data(), &window[12], 8, frame.data()) ==
        SIMDCT_INVALID_ARGUMENT);
  simdct_synthesizer_destroy(synthesizer);
  simdct_analyzer_destroy(analyzer);
  simdct_mdct_destroy(mdct);
}

TEST_CASE("Full streams lose nothing, and a reset starts afresh", "[streams]") {
  const auto block = SineBlock<float>(16);
  MdctAnalyzer<float> analyzer(block);
  MdctSynthesizer<float> synthesizer(block);
  const auto signal = Noise<float>(300);
  for (int use = 0; use < 2; ++use) {
    std::vector<float> frame(16);
    std::vector<float> out(400);
    std::size_t written = analyzer.write(signal.data(), signal.size());
    CHECK(written < signal.size());
    CHECK(analyzer.write(signal.data() + written, 1) == 0);
    std::size_t given = 0;
    while (analyzer.read(frame.data())) {
      while (!synthesizer.write(frame.data())) given += synthesizer.read(out.data() + given, 1);
      written += analyzer.write(signal.data() + written, signal.size() - written);
      if (written == signal.size()) synthesizer.flush(analyzer.flush());
    }
    out.resize(given + synthesizer.read(out.data() + given, out.size() - given));
    CHECK(Error(out, Widen(signal)) <= 4);
    analyzer.reset();
    synthesizer.reset();
  }
}

TEST_CASE("Misused streams say why", "[streams]") {
  CHECK_THAT(Refusal([] { MdctAnalyzer<float>{Mdct<float>(8)}; }), Mentions("no window"));
  CHECK_THAT(Refusal([] { MdctSynthesizer<float>{std::vector<Mdct<float>>()}; }), Mentions("blocks is empty"));
  const std::vector<Mdct<float>> blocks = {SineBlock<float>(16), SineBlock<float>(4)};
  MdctAnalyzer<float> analyzer(blocks);
  MdctSynthesizer<float> synthesizer(blocks);
  std::vector<float> data(16);
  CHECK_THAT(Refusal([&] { (void)analyzer.read(data.data(), 2); }), Mentions("block is 2"));
  CHECK_THAT(Refusal([&] { (void)analyzer.read(data.data(), 1, 0); }), Mentions("as long as its overlaps"));
  analyzer.flush();
  CHECK_THAT(Refusal([&] { (void)analyzer.write(data.data(), 1); }), Mentions("flushed"));
  REQUIRE((synthesizer.write(data.data()) && synthesizer.write(data.data())));
  CHECK_THAT(Refusal([&] { (void)synthesizer.write(data.data(), 1, 1); }), Mentions("16 with the frame before"));
  CHECK(synthesizer.read(data.data(), 16) == 16);
  CHECK_THAT(Refusal([&] { synthesizer.flush(15); }), Mentions("16 samples have been read"));
}

}  // namespace
}  // namespace simdct::test
