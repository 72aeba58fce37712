// Batches, blocks, images and grids beside FFTW and IPP.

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
  RegisterThreads<T>("one of 2^19", {{Kind::dct2, 1 << 19}});
  RegisterThreads<T>("one of 2^22", {{Kind::dct2, 1 << 22}});
}

}  // namespace

void RegisterArrays() {
  RegisterThreads<float>();
  RegisterThreads<double>();
  RegisterLayouts<float>();
  RegisterLayouts<double>();
  RegisterOrdinaryArrays<float>();
  RegisterOrdinaryArrays<double>();
}

}  // namespace simdct::bench
