// The MDCT, its streams, and blocks of pixels.

#include <memory>
#include <vector>

#include "fuzz/fuzzer.h"
#include "support/pixels.h"
#include "support/signals.h"
#include "support/strided.h"

namespace simdct::test {
namespace {

using MdctHandle = std::unique_ptr<simdct_mdct, void (*)(simdct_mdct*)>;

// Mostly even, and often a codec's.
std::size_t AnyBlockLength(FuzzedDataProvider& data) {
  return data.ConsumeBool() ? data.PickValueInArray<std::size_t>({64, 120, 128, 256, 480, 512})
                            : 2 * Number<std::size_t>(data, 0, 70) + (Number(data, 0, 9) == 9 ? 1 : 0);
}

// The whole window that two slopes stand for, each centred in its half.
Exact WholeWindow(std::size_t n, const std::vector<float>& left, const std::vector<float>& right) {
  Exact whole(2 * n);
  std::fill(whole.data() + n / 2, whole.data() + 3 * n / 2, 1);
  std::copy_n(left.data(), left.size() / 2, whole.data() + n / 2 - left.size() / 4);
  std::copy_n(right.data() + right.size() / 2, right.size() / 2, whole.data() + 3 * n / 2 - right.size() / 4);
  return whole;
}

Exact Times(Exact values, const Exact& window) {
  for (std::size_t j = 0; j < window.size(); ++j) values[j] *= window[j];
  return values;
}

// The samples are at most 1, so this is a few roundings of a coefficient's typical size.
void RequireClose(const std::vector<float>& actual, const Exact& expected, std::size_t n, const char* what) {
  Require(Distance(actual, expected) <= 3e-6 * std::sqrt(static_cast<double>(n)), what);
}

// The coefficients and `count` samples, which start at the same address.
class SharedBuffer {
 public:
  SharedBuffer(const Placement& places, std::size_t count)
      : places_(places), count_(count), size_(std::max(places.size, places.origin + count)) {}

  template <class Call>
  std::vector<float> Forward(const float* samples, Call call) const {
    auto buffer = NotNumbers<float>(size_);
    float* start = buffer.data() + places_.origin;
    std::copy_n(samples, count_, start);
    Require(call(start) == SIMDCT_OK, "a forward call in place");
    return places_.Gather(buffer);
  }

  template <class Call>
  std::vector<float> Inverse(const std::vector<float>& spread, Call call) const {
    auto buffer = NotNumbers<float>(size_);
    float* start = buffer.data() + places_.origin;
    std::copy(spread.begin(), spread.end(), buffer.begin());
    Require(call(start) == SIMDCT_OK, "an inverse call in place");
    return {start, start + count_};
  }

 private:
  const Placement& places_;
  std::size_t count_, size_;
};

}  // namespace

void TryMdct(FuzzedDataProvider& data) {
  const std::size_t n = AnyBlockLength(data);
  if (n > 2000 && n <= std::size_t{1} << 30) return;  // valid, but too costly
  const simdct_mdct_options options = {1, 1, Number<std::ptrdiff_t>(data, -3, 8), AnyTarget(data)};
  const auto window = Noise<float>(data.ConsumeBool() ? 2 * n % 4002 : Number<std::size_t>(data, 0, 1) % 100, 1);
  simdct_mdct* mdct = nullptr;
  if (!IsAccepted(simdct_mdct_create_f32(&mdct, n, window.empty() ? nullptr : window.data(), window.size(), &options)))
    return;
  const MdctHandle owner(mdct, &simdct_mdct_destroy);
  if (options.coefficient_stride < -100 || options.coefficient_stride > 100) return;

  const Placement places({{Kind::none, n, options.coefficient_stride}}, &Axis::in_stride);
  const auto samples = Noise<float>(2 * n);
  std::vector<float> spread(places.size);
  float* coefficients = spread.data() + places.origin;
  std::vector<float> frame(2 * n);
  auto scratch = NotNumbers<float>(simdct_mdct_scratch_size(mdct));
  const auto left = Noise<float>(Number<std::size_t>(data, 0, n) % 4000 * 2, 2);
  const auto right = Noise<float>(Number<std::size_t>(data, 0, n) % 4000 * 2, 3);
  Exact whole = Widen(window);
  const SharedBuffer shared(places, 2 * n);
  std::vector<float> coefficients_in_place;
  std::vector<float> frame_in_place;
  const int form = data.ConsumeIntegralInRange(0, 2);
  if (form == 0) {
    Require(simdct_mdct_forward_f32(mdct, samples.data(), coefficients, scratch.data()) == SIMDCT_OK &&
                simdct_mdct_inverse_f32(mdct, coefficients, frame.data(), nullptr) == SIMDCT_OK,
            "a plain call");
    coefficients_in_place =
        shared.Forward(samples.data(), [&](float* x) { return simdct_mdct_forward_f32(mdct, x, x, nullptr); });
    frame_in_place =
        shared.Inverse(spread, [&](float* x) { return simdct_mdct_inverse_f32(mdct, x, x, scratch.data()); });
  } else if (form == 1) {
    if (!IsAccepted(simdct_mdct_forward_switched_f32(mdct, samples.data(), coefficients, left.data(), left.size(),
                                                     right.data(), right.size(), nullptr)))
      return;
    Require(simdct_mdct_inverse_switched_f32(mdct, coefficients, frame.data(), left.data(), left.size(), right.data(),
                                             right.size(), scratch.data()) == SIMDCT_OK,
            "a switched call");
    const auto switched = [&](auto call) {
      return [&, call](float* x) {
        return call(mdct, x, x, left.data(), left.size(), right.data(), right.size(), scratch.data());
      };
    };
    coefficients_in_place = shared.Forward(samples.data(), switched(simdct_mdct_forward_switched_f32));
    frame_in_place = shared.Inverse(spread, switched(simdct_mdct_inverse_switched_f32));
    whole = WholeWindow(n, left, right);
  } else {
    const std::size_t overlap = left.size() / 2;
    const std::size_t zeros = overlap <= n ? (n - overlap) / 2 : 0;
    const std::vector<float> inner(samples.data() + zeros, samples.data() + 2 * n - zeros);
    if (!IsAccepted(
            simdct_mdct_forward_low_overlap_f32(mdct, inner.data(), coefficients, left.data(), overlap, nullptr)))
      return;
    coefficients_in_place = SharedBuffer(places, inner.size()).Forward(inner.data(), [&](float* x) {
      return simdct_mdct_forward_low_overlap_f32(mdct, x, x, left.data(), overlap, scratch.data());
    });
    whole = WholeWindow(n, left, {left.rbegin(), left.rend()});
    frame.resize(n + overlap / 2);
    frame.shrink_to_fit();
    Require(simdct_mdct_inverse_low_overlap_f32(mdct, coefficients, frame.data(), left.data(), overlap, nullptr) ==
                SIMDCT_OK,
            "a low-overlap call");
    frame.resize(n);
    frame.insert(frame.begin(), zeros, 0);
  }
  const Exact sums = DefiningMdct(Times(Widen(samples), whole));
  RequireClose(places.Gather(spread), sums, n, "the forward MDCT");
  RequireClose(coefficients_in_place, sums, n, "the forward MDCT in place");
  const Exact aliased = DefiningInverseMdct(Widen(places.Gather(spread)));
  Exact expected = Times(aliased, whole);
  expected.resize(frame.size());
  RequireClose(frame, expected, 4, "the inverse MDCT");
  if (form != 2) RequireClose(frame_in_place, expected, 4, "the inverse MDCT in place");

  const Exact middle(aliased.data() + n / 2, aliased.data() + 3 * n / 2);
  std::vector<float> half(n);
  Require(simdct_mdct_inverse_half_f32(mdct, coefficients, half.data(), scratch.data()) == SIMDCT_OK, "a half inverse");
  RequireClose(half, middle, 4, "the half inverse");
  half = SharedBuffer(places, n).Inverse(spread,
                                         [&](float* x) { return simdct_mdct_inverse_half_f32(mdct, x, x, nullptr); });
  RequireClose(half, middle, 4, "the half inverse in place");
}

// Any order of calls. Whatever comes out is what went in, and in the end that is all of it.
void TryStreams(FuzzedDataProvider& data) {
  std::vector<MdctHandle> owners;
  std::vector<simdct_mdct*> blocks(data.ConsumeIntegralInRange<std::size_t>(1, 3));
  std::vector<std::size_t> sizes;
  for (simdct_mdct*& block : blocks) {
    const std::size_t n = sizes.emplace_back(2 * data.ConsumeIntegralInRange<std::size_t>(1, 64));
    std::vector<float> window(2 * n);
    simdct_low_overlap_window_f32(window.data(), 2 * n, n - 2 * data.ConsumeIntegralInRange<std::size_t>(0, n / 2));
    Require(simdct_mdct_create_f32(&block, n, window.data(), 2 * n, nullptr) == SIMDCT_OK, "a block");
    owners.emplace_back(block, &simdct_mdct_destroy);
  }
  const simdct_framing framing = Number(data, 0, 1);
  const simdct_stream_options options[] = {{framing, data.ConsumeBool()}, {framing, data.ConsumeBool()}};
  simdct_analyzer* analyzer = nullptr;
  simdct_synthesizer* synthesizer = nullptr;
  if (!IsAccepted(simdct_analyzer_create_with_options(&analyzer, blocks.data(), blocks.size(), &options[0]))) return;
  Require(simdct_synthesizer_create_with_options(&synthesizer, blocks.data(), blocks.size(), &options[1]) == SIMDCT_OK,
          "a synthesizer");

  const auto signal = Noise<float>(3000);
  std::vector<float> out(signal.size());
  std::size_t written = 0;
  std::size_t given = 0;
  const auto read = [&](std::size_t capacity) {
    std::size_t count = 0;
    Require(simdct_synthesizer_read_f32(synthesizer, out.data() + given, std::min(capacity, out.size() - given),
                                        &count) == SIMDCT_OK,
            "read");
    given += count;
    return count;
  };
  const auto code_frame = [&](std::size_t block, std::size_t overlap) {
    std::vector<float> frame(block < sizes.size() ? sizes[block] : 1);
    int done = 0;
    if (!IsAccepted(simdct_analyzer_read_f32(analyzer, frame.data(), block, overlap, &done)) || done == 0) return false;
    while (simdct_synthesizer_write_f32(synthesizer, frame.data(), block, overlap, &done) == SIMDCT_OK && done == 0)
      Require(read(7) != 0, "a full synthesizer has samples");
    Require(done == 1, "the synthesizer takes the analyzer's frame");
    return true;
  };
  while (data.remaining_bytes() != 0) {
    std::size_t count = std::min<std::size_t>(data.ConsumeIntegral<std::uint8_t>(), signal.size() - written);
    Require(simdct_analyzer_write_f32(analyzer, signal.data() + written, count, &count) == SIMDCT_OK, "write");
    written += count;
    code_frame(Number<std::size_t>(data, 0, sizes.size()), Number<std::size_t>(data, 0, sizes.size()));
    read(data.ConsumeIntegral<std::uint8_t>());
  }
  std::uint64_t length = 0;
  Require(simdct_analyzer_flush(analyzer, &length) == SIMDCT_OK &&
              simdct_synthesizer_flush(synthesizer, length) == SIMDCT_OK,
          "flush");
  const auto longest = static_cast<std::size_t>(std::max_element(sizes.begin(), sizes.end()) - sizes.begin());
  while (code_frame(longest, longest)) read(1);
  read(out.size());
  out.resize(given);
  RequireClose(out, Exact(signal.data(), signal.data() + written), 1, "the samples of a stream");
  simdct_synthesizer_destroy(synthesizer);
  simdct_analyzer_destroy(analyzer);
}

void TryPixels(FuzzedDataProvider& data) {
  const std::size_t side = data.ConsumeBool() ? 8 : Number<std::size_t>(data, 1, 8) * 4;
  const simdct_pixel_options options = {Number(data, 8, 16), AnyTarget(data)};
  ExactBlocks blocks{side, data.ConsumeIntegralInRange<std::size_t>(1, side > 8 ? 2 : 20), options.bits, {}};
  blocks.steps.assign(side >= 1 && side <= 32 ? side * side : 1, Number<std::uint16_t>(data, 1, 255));
  blocks.steps[data.ConsumeIntegralInRange<std::size_t>(0, blocks.steps.size() - 1)] =
      Number<std::uint16_t>(data, 0, 255);
  const auto run = [&](auto sample, auto create, auto forward, auto inverse) {
    using Sample = decltype(sample);
    simdct_pixel_dct* dct = nullptr;
    if (!IsAccepted(create(&dct, side, blocks.steps.data(), blocks.steps.size(), &options))) return;
    if (blocks.bits == 0) blocks.bits = 12;
    const auto pitch = static_cast<std::ptrdiff_t>(blocks.count * side + Number<std::size_t>(data, 0, 3) % 9) *
                       (data.ConsumeBool() ? 1 : -1);
    const Placement image({{Kind::none, side, pitch}, {Kind::none, blocks.count * side, 1}}, &Axis::in_stride);
    std::vector<Sample> pixels(image.size);
    std::mt19937 random(data.ConsumeIntegral<std::uint8_t>());
    for (Sample& pixel : pixels) pixel = static_cast<Sample>(random() >> (32 - blocks.bits));
    std::vector<std::int16_t> coefficients(blocks.size());
    Require(forward(dct, pixels.data() + image.origin, pitch, blocks.count, coefficients.data()) == SIMDCT_OK,
            "forward");
    Require(Distance(coefficients, blocks.Forward(image.Gather(pixels))) <= 0.6, "the coefficients");
    long double largest = 0;
    while (data.remaining_bytes() != 0) {
      const auto index = data.ConsumeIntegralInRange<std::size_t>(0, blocks.size() - 1);
      coefficients[index] = data.ConsumeIntegral<std::int16_t>();
      largest = std::max(
          largest, std::abs(static_cast<long double>(coefficients[index])) * blocks.steps[index % blocks.steps.size()]);
    }
    Require(inverse(dct, coefficients.data(), blocks.count, pixels.data() + image.origin, pitch) == SIMDCT_OK,
            "inverse");
    Require(Distance(image.Gather(pixels), blocks.Inverse(coefficients)) <= 0.6 + 5e-7 * largest, "the pixels");
    simdct_pixel_dct_destroy(dct);
  };
  if (options.bits == 8)
    return run(std::uint8_t(), simdct_pixel_dct_create_u8, simdct_pixel_dct_forward_u8, simdct_pixel_dct_inverse_u8);
  run(std::uint16_t(), simdct_pixel_dct_create_u16, simdct_pixel_dct_forward_u16, simdct_pixel_dct_inverse_u16);
}

}  // namespace simdct::test
