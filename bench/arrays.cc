// Batches, blocks, images and grids beside FFTW and IPP.

#include <algorithm>
#include <string>

#include "plan_cases.h"

namespace simdct::bench {
namespace {

template <class T>
void RegisterLayouts() {
  for (const std::string label : {"dct2", "dct3"}) {
    const Kind kind = Kinds().at(label);
    for (const std::size_t side : {4U, 8U, 16U, 32U, 64U}) {
      const std::string size = std::to_string(side) + "x" + std::to_string(side);
      RegisterPair<T>("layouts", label, size + " blocks",
                      {{Kind::none, 4096 / (side * side)}, {kind, side}, {kind, side}});
    }
    RegisterPair<T>("layouts", label, "one 8x8 block", {{kind, 8}, {kind, 8}});
    RegisterPair<T>("layouts", label, "1000 rows of 32", {{Kind::none, 1000}, {kind, 32}});
    RegisterPair<T>("layouts", label, "1024x1024 image", {{kind, 1024}, {kind, 1024}});
    RegisterPair<T>("layouts", label, "128x128x128 grid", {{kind, 128}, {kind, 128}, {kind, 128}});
  }
  RegisterPair<T>("layouts", "dct1", "4097 complex", {{Kind::dct1, 4097}, {Kind::none, 2}});
  RegisterPair<T>("layouts", "dct1", "1025 quaternions", {{Kind::dct1, 1025}, {Kind::none, 4}});
}

// Of lengths that are no power of two. [n] is a transformed axis.
template <class T>
void RegisterOrdinaryArrays() {
  constexpr Kind kDct = Kind::dct2;
  for (const std::size_t n : {6U, 12U, 18U, 23U, 26U, 28U, 40U, 77U, 80U, 101U}) {
    const std::size_t count = n == 6 ? 4000 : 1000;
    RegisterPair<T>("arrays", "dct2", std::to_string(count) + " x [" + std::to_string(n) + "]",
                    {{Kind::none, count}, {kDct, n}});
  }
  RegisterPair<T>("arrays", "dct2", "500 x [6] x [6]", {{Kind::none, 500}, {kDct, 6}, {kDct, 6}});
  RegisterPair<T>("arrays", "dct2", "50 x [28] x [28]", {{Kind::none, 50}, {kDct, 28}, {kDct, 28}});
  RegisterPair<T>("arrays", "dct2", "[224] x [224] x 3", {{kDct, 224}, {kDct, 224}, {Kind::none, 3}});
  RegisterPair<T>("arrays", "dct2", "[299] x [299]", {{kDct, 299}, {kDct, 299}});
  RegisterPair<T>("arrays", "dct2", "[70] x [70] x [70]", {{kDct, 70}, {kDct, 70}, {kDct, 70}});
  RegisterPair<T>("arrays", "dct2", "[44100] x 2", {{kDct, 44100}, {Kind::none, 2}});
  RegisterPair<T>("arrays", "dct1", "[100] x [100]", {{Kind::dct1, 100}, {Kind::dct1, 100}});
}

// A layout beside a friendlier one. Each is checked against the same request on the scalar target.
template <class T>
void RegisterStrided(const std::string& prefix, const std::string& contender, const Axes& axes) {
  for (const std::string& target : targets()) {
    const std::string name = (prefix + target).append(contender);
    Register(name, [=] {
      const Plan<T> plan(axes, {Norm::ortho, 1, target});
      const std::size_t size = std::max(Count(axes), axes[0].n * static_cast<std::size_t>(axes[0].out_stride));
      Buffers<T> buffers(size, size, plan.scratch_size());
      Buffer<T> expected(size);
      Plan<T>(axes, {Norm::ortho, 1, "SCALAR"}).execute(buffers.in.data(), expected.data());
      plan.execute(buffers.in.data(), buffers.out.data());
      Require(buffers.out, expected, name);
      return [plan, held = std::move(buffers)]() mutable {
        plan.execute(held.in.data(), held.out.data(), held.scratch.data());
      };
    });
  }
}

template <class T>
void RegisterAwkwardLayouts() {
  for (const std::string label : {"dct2", "dct3"}) {
    const Kind kind = Kinds().at(label);
    for (const std::ptrdiff_t pitch : {1024, 4096}) {
      for (const std::size_t n : {12U, 16U, 24U, 32U, 48U, 64U, 100U, 128U}) {
        const std::string prefix =
            Name("pitch", label, kPrecision<T>, std::to_string(n) + " at " + std::to_string(pitch));
        const Axis across{Kind::none, static_cast<std::size_t>(pitch), 1, 1};
        RegisterStrided<T>(prefix, "", {{kind, n, pitch, pitch}, across});
        RegisterStrided<T>(prefix, "+padded", {{kind, n, pitch + 80, pitch + 80}, across});
      }
    }
    for (const std::ptrdiff_t side : {4, 8}) {
      const auto n = static_cast<std::size_t>(side);
      const std::string prefix =
          Name("transposed", label, kPrecision<T>, std::to_string(n) + "x" + std::to_string(n) + " blocks");
      const Axis batch{Kind::none, 4096 / (n * n), side * side, side * side};
      RegisterStrided<T>(prefix, "", {batch, {kind, n, side, 1}, {kind, n, 1, side}});
      RegisterStrided<T>(prefix, "+straight", {batch, {kind, n, side, side}, {kind, n, 1, 1}});
    }
  }
}

template <class T>
void RegisterThreads(const std::string& size, const Axes& axes) {
  const std::string prefix = Name("threads", "dct2", kPrecision<T>, size);
  for (const std::string& target : targets()) {
    Register(prefix + target, [=] { return PrepareOutOfPlace<T>(prefix, axes, target, Placing::aligned, 2); });
    Register(prefix + target + "+alone", [=] { return PrepareOutOfPlace<T>(prefix, axes, target, Placing::aligned); });
  }
}

template <class T>
void RegisterThreads() {
  RegisterThreads<T>("2048x2048 image", {{Kind::dct2, 2048}, {Kind::dct2, 2048}});
  RegisterThreads<T>("256x256x256 grid", {{Kind::dct2, 256}, {Kind::dct2, 256}, {Kind::dct2, 256}});
  RegisterThreads<T>("4096 rows of 1024", {{Kind::none, 4096}, {Kind::dct2, 1024}});
  RegisterThreads<T>("512x512 image", {{Kind::dct2, 512}, {Kind::dct2, 512}});
  RegisterThreads<T>("1024x1024 image", {{Kind::dct2, 1024}, {Kind::dct2, 1024}});
  RegisterThreads<T>("8192 blocks of 8x8", {{Kind::none, 8192}, {Kind::dct2, 8}, {Kind::dct2, 8}});
  RegisterThreads<T>("one of 2^20", {{Kind::dct2, 1 << 20}});
  RegisterThreads<T>("one of 2^19", {{Kind::dct2, 1 << 19}});
  RegisterThreads<T>("one of 2^22", {{Kind::dct2, 1 << 22}});
}

}  // namespace

void RegisterArrays() {
  RegisterThreads<float>();
  RegisterThreads<double>();
  RegisterLayouts<float>();
  RegisterLayouts<double>();
  RegisterAwkwardLayouts<float>();
  RegisterAwkwardLayouts<double>();
  RegisterOrdinaryArrays<float>();
  RegisterOrdinaryArrays<double>();
}

}  // namespace simdct::bench
