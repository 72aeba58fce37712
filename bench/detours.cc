// Requests beside the detours that a caller could take through the public API. Where one wins, the planner has a cliff.

#include <algorithm>
#include <cmath>
#include <cstring>
#include <functional>
#include <random>
#include <string>

#include "plan_cases.h"

namespace simdct::bench {
namespace {

constexpr std::size_t kMostBytes = 32 << 20;

// Large arrays are quicker or slower by where their pages lie. So all contenders use the same ones.
template <class T>
Buffers<T>& SharedBuffers() {
  static Buffers<T> buffers(kMostBytes / sizeof(T), kMostBytes / sizeof(T), kMostBytes / sizeof(T));
  return buffers;
}

template <class T>
using Way = std::function<void(const T* in, T* out, T* scratch)>;

// A plan of `turns` turns of the first axis, for each such part of the array.
template <class T>
Way<T> InParts(Axes axes, std::size_t turns, bool copies, const std::string& target) {
  const std::size_t total = Count(axes);
  axes[0].n = turns;
  return [=, plan = Plan<T>(axes, {Norm::fftw, 1, target}), size = Count(axes)](const T* in, T* out, T* scratch) {
    for (std::size_t first = 0; first < total; first += size) {
      if (copies) std::memcpy(out + first, in + first, size * sizeof(T));
      plan.execute((copies ? out : in) + first, out + first, scratch);
    }
  };
}

template <class T>
void RegisterWay(const std::string& name, const Axes& axes, std::size_t turns, bool copies, const std::string& target) {
  Register(name, [=] {
    Buffers<T>& buffers = SharedBuffers<T>();
    Buffer<T> expected(Count(axes));
    FftwPlan<T>::RealToReal(axes, buffers.in.data(), expected.data(), FFTW_ESTIMATE | FFTW_PRESERVE_INPUT)();
    auto run = [&buffers, way = InParts<T>(axes, turns, copies, target)] {
      way(buffers.in.data(), buffers.out.data(), buffers.scratch.data());
    };
    std::fill_n(buffers.out.data(), expected.size(), T{0});
    run();
    Require(buffers.out, expected, name);
    return run;
  });
}

// The request itself goes through the same loop, with one turn.
template <class T>
void RegisterDetours(const std::string& prefix, const Axes& axes, bool with_narrower) {
  const std::vector<std::string> all = targets();
  const bool is_batch = axes[0].kind == Kind::none;
  std::size_t part = is_batch ? 1 : axes[0].n;  // turns that make at least 16 KB
  while (part < axes[0].n && (axes[0].n % part != 0 || Count(axes) / axes[0].n * part * sizeof(T) < 16 << 10)) ++part;
  for (auto target = all.begin(); target + 1 < all.end(); ++target) {
    RegisterWay<T>(prefix + *target, axes, axes[0].n, false, *target);
    RegisterWay<T>(prefix + *target + "+copied", axes, part, true, *target);
    if (is_batch) RegisterWay<T>(prefix + *target + "+one_by_one", axes, 1, false, *target);
    if (is_batch && part != 1) RegisterWay<T>(prefix + *target + "+copied_one_by_one", axes, 1, true, *target);
    if (with_narrower) RegisterWay<T>(prefix + *target + "+narrower", axes, axes[0].n, false, target[1]);
  }
}

// Such as "200 x [20] x 48", with the transformed axes in brackets.
std::string Shape(const Axes& axes) {
  std::string text;
  for (const Axis& axis : axes) {
    const std::string n = std::to_string(axis.n);
    text += (text.empty() ? "" : " x ") + (axis.kind == Kind::none ? n : "[" + n + "]");
  }
  return text;
}

// Up to four axes. Their lengths are spread evenly over the logarithms, and most are rounded to a quick one.
Axes RandomRequest(std::mt19937& random, Kind kind, std::size_t most_values) {
  for (;;) {
    Axes axes(1 + random() % 4);
    for (Axis& axis : axes) {
      const double longest = axes.size() <= 2 ? 8192 : 512;
      const auto n = static_cast<std::size_t>(2 * std::pow(longest / 2, static_cast<double>(random()) * 0x1p-32));
      const auto sort = random() % 3;
      axis = {random() % 2 == 0 ? kind : Kind::none, sort == 0 ? n
                                                     : sort == 1
                                                         ? next_fast_size(Kind::dct2, n)
                                                         : std::size_t{1} << std::ilogb(static_cast<double>(n))};
    }
    const bool transforms =
        std::any_of(axes.begin(), axes.end(), [](const Axis& axis) { return axis.kind != Kind::none; });
    if (transforms && Count(axes) >= 64 && Count(axes) <= most_values) return axes;
  }
}

template <class T>
void RegisterAll() {
  for (const std::size_t kilobytes : {1U, 2U, 3U, 4U, 8U, 12U, 16U, 24U}) {
    for (const std::string label : {"dct2", "dct3", "dct4"}) {
      const std::size_t rows = kMostBytes / (kilobytes << 10) / 16 * 16;
      RegisterDetours<T>(Name("memory", label, kPrecision<T>, "rows of " + std::to_string(kilobytes) + " KB"),
                         {{Kind::none, rows}, {Kinds().at(label), (kilobytes << 10) / sizeof(T)}}, false);
    }
  }
  std::mt19937 random(sizeof(T));
  for (const std::string label : {"dct1", "dct2", "dct3", "dct4", "dst1"}) {
    std::map<std::string, Axes> requests;
    while (requests.size() < 32) {
      const Axes axes = RandomRequest(random, Kinds().at(label), kMostBytes / sizeof(T));
      requests.emplace(Shape(axes), axes);
    }
    for (const auto& [shape, axes] : requests)
      RegisterDetours<T>(Name("detours", label, kPrecision<T>, shape), axes, true);
  }
}

}  // namespace

void RegisterDetours() {
  RegisterAll<float>();
  RegisterAll<double>();
}

}  // namespace simdct::bench
