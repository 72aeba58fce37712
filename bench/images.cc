// Blocks of pixels beside libjpeg-turbo and IPP, blocks and images of floats beside IPP, and `keep` beside the whole.

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <string>

#include "libjpeg_peer.h"
#include "photograph.h"
#include "plan_cases.h"

#ifdef SIMDCT_HAS_IPP
#include "ipp_blocks.h"
#endif

namespace simdct::bench {
namespace {

// A row of busy blocks, so that no codec can skip a zero column.
struct PixelRow {
  explicit PixelRow(std::size_t blocks)
      : count(blocks),
        pitch(static_cast<std::ptrdiff_t>(8 * blocks)),
        steps(64),
        pixels(64 * blocks),
        coefficients(64 * blocks, 1024) {
    std::mt19937 random(1);
    for (std::size_t i = 0; i < 64; ++i) steps[i] = static_cast<std::uint16_t>(4 + i / 8 + i % 8);
    std::generate_n(pixels.data(), pixels.size(), [&] { return static_cast<std::uint8_t>(random()); });
    PixelDct<std::uint8_t>(8, steps, {0, "SCALAR"}).forward(pixels.data(), pitch, count, coefficients.data());
  }

  template <class Dct>
  void Run(Dct&& dct, bool forward) {
    if (forward) return dct.forward(pixels.data(), pitch, count, coefficients.data());
    dct.inverse(coefficients.data(), count, pixels.data(), pitch);
  }

  std::size_t count;
  std::ptrdiff_t pitch;
  std::vector<std::uint16_t> steps;
  Buffer<std::uint8_t> pixels;
  Buffer<std::int16_t> coefficients;
};

template <class T>
bool WithinOne(const Buffer<T>& a, const Buffer<T>& b) {
  return std::equal(a.data(), a.data() + a.size(), b.data(), [](int x, int y) { return std::abs(x - y) <= 1; });
}

// `make` returns a PixelDct, or a peer with the same calls.
template <class Make>
void RegisterPixels(const std::string& name, std::size_t count, bool forward, Make make) {
  Register(name, [=] {
    PixelRow row(count);
    PixelRow expected(count);
    if (forward) std::fill_n(row.coefficients.data(), row.coefficients.size(), 0);
    auto dct = make(row);
    row.Run(dct, forward);
    expected.Run(PixelDct<std::uint8_t>(8, row.steps, {0, "SCALAR"}), forward);
    if (!WithinOne(row.pixels, expected.pixels) || !WithinOne(row.coefficients, expected.coefficients))
      throw std::runtime_error(name + " disagrees with its peer, and is not timed");
    return [forward, kept = std::move(dct), held = std::move(row)]() mutable { held.Run(kept, forward); };
  });
}

template <class Make>
void RegisterJpeg(const std::string& name, int quality, std::size_t count, Make make) {
  Register(name, [=] {
    Photograph photograph(quality);
    auto dct = make(photograph.steps());
    const auto pitch = static_cast<std::ptrdiff_t>(8 * count);
    Buffer<std::uint8_t> pixels(64 * count);
    Buffer<std::uint8_t> expected(64 * count);
    const std::int16_t* blocks = photograph.NextBlocks(count);
    dct.inverse(blocks, count, pixels.data(), pitch);
    PixelDct<std::uint8_t>(8, photograph.steps(), {0, "SCALAR"}).inverse(blocks, count, expected.data(), pitch);
    if (!WithinOne(pixels, expected)) throw std::runtime_error(name + " disagrees with its peer, and is not timed");
    return [=, kept = std::move(dct), from = std::move(photograph), to = std::move(pixels)]() mutable {
      kept.inverse(from.NextBlocks(count), count, to.data(), pitch);
    };
  });
}

void RegisterKeeping(const std::string& size, const Axes& axes) {
  Axes whole = axes;
  for (Axis& axis : whole) axis.keep = 0;
  const std::string prefix = Name("keep", "dct2", "float", size);
  for (const std::string& target : targets()) {
    Register(prefix + target + "+whole",
             [=] { return PrepareOutOfPlace<float>(prefix, whole, target, Placing::aligned); });
    Register(prefix + target, [=] {
      const Plan<float> plan(axes, {Norm::ortho, 1, target});
      const std::size_t kept = std::accumulate(
          axes.begin(), axes.end(), std::size_t{1},
          [](std::size_t count, const Axis& axis) { return count * (axis.keep != 0 ? axis.keep : axis.n); });
      Buffers<float> buffers(Count(axes), kept, plan.scratch_size());
      plan.execute(buffers.in.data(), buffers.out.data());
      // The whole transform, copied out of its corner.
      const Plan<float> all(whole, {Norm::ortho});
      Axes corner = all.axes();
      for (std::size_t i = 0; i < axes.size(); ++i)
        corner[i] = {Kind::none, axes[i].keep != 0 ? axes[i].keep : axes[i].n, corner[i].out_stride};
      Buffer<float> spectrum(Count(axes));
      Buffer<float> expected(kept);
      all.execute(buffers.in.data(), spectrum.data());
      Plan<float>(corner).execute(spectrum.data(), expected.data());
      Require(buffers.out, expected, prefix);
      return [plan, held = std::move(buffers)]() mutable {
        plan.execute(held.in.data(), held.out.data(), held.scratch.data());
      };
    });
  }
}

}  // namespace

void RegisterImages() {
  for (const bool forward : {true, false}) {
    for (const std::size_t count : {64U, 1U}) {
      const std::string prefix =
          Name("pixels", forward ? "forward" : "inverse", "float", count == 1 ? "one 8x8 block" : "a row of 64 blocks");
      for (const std::string& target : targets())
        RegisterPixels(prefix + target, count, forward, [=](PixelRow& row) {
          return PixelDct<std::uint8_t>(8, row.steps, {0, target});
        });
      if (LibjpegBlocks::IsUsable())
        RegisterPixels(prefix + "libjpeg", count, forward, [](PixelRow& row) { return LibjpegBlocks(row.steps); });
#ifdef SIMDCT_HAS_IPP
      RegisterPixels(prefix + "ipp", count, forward, [](PixelRow& row) { return IppBlocks(row.steps); });
#endif
    }
    const std::string label = forward ? "dct2" : "dct3";
    const Kind kind = Kinds().at(label);
    RegisterTrio<float>("images", label, "64 blocks of 8x8", {{Kind::none, 64}, {kind, 8}, {kind, 8}});
    RegisterTrio<float>("images", label, "one block of 8x8", {{kind, 8}, {kind, 8}});
    for (const std::size_t side : {512U, 1024U, 2048U})
      RegisterTrio<float>("images", label, std::to_string(side) + "x" + std::to_string(side),
                          {{kind, side}, {kind, side}});
  }
  for (const int quality : {50, 75, 90}) {
    const std::string prefix =
        Name("pixels", "inverse", "float", "64 blocks of a JPEG of quality " + std::to_string(quality));
    for (const std::string& target : targets())
      RegisterJpeg(prefix + target, quality, 64, [=](const auto& steps) {
        return PixelDct<std::uint8_t>(8, steps, {0, target});
      });
    if (LibjpegBlocks::IsUsable())
      RegisterJpeg(prefix + "libjpeg", quality, 64, [](const auto& steps) { return LibjpegBlocks(steps); });
#ifdef SIMDCT_HAS_IPP
    RegisterJpeg(prefix + "ipp", quality, 64, [](const auto& steps) { return IppBlocks(steps); });
#endif
  }
  RegisterKeeping("8x8 of 32x32", {{Kind::dct2, 32, 0, 0, 8}, {Kind::dct2, 32, 0, 0, 8}});
  RegisterKeeping("13 of 40, in 2000 rows", {{Kind::none, 2000}, {Kind::dct2, 40, 0, 0, 13}});
  RegisterKeeping("100 of 4096", {{Kind::dct2, 4096, 0, 0, 100}});
  RegisterKeeping("31 of 32, in 2000 rows", {{Kind::none, 2000}, {Kind::dct2, 32, 0, 0, 31}});
  RegisterKeeping("4x4 of 8x8, in 64 blocks", {{Kind::none, 64}, {Kind::dct2, 8, 0, 0, 4}, {Kind::dct2, 8, 0, 0, 4}});
}

}  // namespace simdct::bench
