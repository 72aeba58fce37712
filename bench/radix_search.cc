// Times the ways to split each power of two, and prints the rows of runtime/src/planner/tuned_radices.h.
// A target is timed on its own vectors: for DCT-II and III together, and for DCT-IV.

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <exception>
#include <vector>

#include "algorithms/split/split.h"
#include "base/limits.h"
#include "harness.h"
#include "planner/tuned_radices.h"

namespace simdct::bench {
namespace {

constexpr std::size_t kShortest = 512, kLongest = 1U << 22;
constexpr int kRounds = 21;
constexpr std::size_t kPointsPerRound = 1U << 19;
constexpr double kHopeless = 1.2;    // shapes with an estimate this far above the best are not timed
constexpr double kWorthARow = 1.05;  // a smaller gain is noise

struct TimedShape {
  detail::SplitShape shape;
  double seconds = HUGE_VAL;
};

template <class T>
detail::SplitKernels<T> KernelsOf(Kind kind, const detail::Target& target) {
  if (kind == Kind::dct2) return detail::SplitKernelsFor<T, 2>(target);
  return kind == Kind::dct3 ? detail::SplitKernelsFor<T, 3>(target) : detail::SplitKernelsFor<T, 4>(target);
}

// In the order of their estimates.
template <class T>
std::vector<TimedShape> TimeShapes(const std::vector<Kind>& kinds, std::size_t n, detail::Targets targets) {
  std::vector<detail::SplitShape> shapes;
  detail::ForEachSplit<T>({kinds.front(), n}, targets.front(), KernelsOf<T>(kinds.front(), targets.front()),
                          [&](const detail::SplitShape& shape) { shapes.push_back(shape); });
  std::stable_sort(shapes.begin(), shapes.end(), [](const auto& a, const auto& b) { return a.cost < b.cost; });
  Buffers<T> buffers(n, n, 4 * n + 1024);
  const auto run = [&](const detail::StepPtr<T>& step) {
    step->Run(buffers.in.data(), buffers.out.data(), buffers.scratch.data());
  };

  std::vector<TimedShape> timed;
  std::vector<detail::StepPtr<T>> steps;
  for (const auto& shape : shapes) {
    if (shape.cost > kHopeless * shapes.front().cost) break;
    timed.push_back({shape});
    for (const Kind kind : kinds) {
      Buffer<T> expected(n);
      Plan<T>(kind, n).execute(buffers.in.data(), expected.data());
      run(steps.emplace_back(detail::MakeSplit<T>({kind, n}, shape, KernelsOf<T>(kind, targets.front()), nullptr)));
      Require(buffers.out, expected, steps.back()->Describe());
    }
  }
  // The shapes take turns, so that a slow spell of the machine does not fall on one alone.
  for (int round = 0; round < kRounds; ++round) {
    for (std::size_t i = 0; i < timed.size(); ++i) {
      const auto start = std::chrono::steady_clock::now();
      for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
        for (std::size_t done = 0; done < kPointsPerRound; done += n) run(steps[i * kinds.size() + kind]);
      }
      const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
      timed[i].seconds = std::min(timed[i].seconds, elapsed.count());
    }
  }
  return timed;
}

void Print(const detail::TunedRadices& row) {
  std::printf("    {%zu, %zu, %s, %zu, %zu, %zu, %zu, %zu},\n", row.vector_bytes, row.element_bytes,
              row.type_four ? "true" : "false", row.first, row.last, row.cross, row.outer, row.leaf);
  std::fflush(stdout);
}

// A row starts where the estimate loses, and lasts while it stays close to the best.
template <class T>
void Search(const std::vector<Kind>& kinds, detail::Targets targets) {
  std::vector<detail::TunedRadices> rows;
  for (std::size_t n = kShortest; n <= kLongest; n *= 2) {
    const std::vector<TimedShape> timed = TimeShapes<T>(kinds, n, targets);
    const TimedShape& best = *std::min_element(timed.begin(), timed.end(),
                                               [](const auto& a, const auto& b) { return a.seconds < b.seconds; });
    const auto is_close = [&](const TimedShape& other) { return other.seconds < kWorthARow * best.seconds; };
    const auto continues_row = [&](const TimedShape& other) {
      const detail::TunedRadices& row = rows.back();
      return 2 * row.last == n && other.shape.cross_radix == row.cross && other.shape.radices.outer == row.outer &&
             other.shape.radices.leaf == row.leaf && is_close(other);
    };
    if (!rows.empty() && std::any_of(timed.begin(), timed.end(), continues_row)) {
      rows.back().last = n;
    } else if (!is_close(timed.front())) {
      rows.push_back({targets.front().vector_bytes, sizeof(T), kinds.front() == Kind::dct4, n, n,
                      best.shape.cross_radix, best.shape.radices.outer, best.shape.radices.leaf});
    }
  }
  // What wins beyond every cache is taken to go on winning.
  if (!rows.empty() && rows.back().last == kLongest) rows.back().last = detail::kMaxLength;
  for (const detail::TunedRadices& row : rows) Print(row);
}

}  // namespace
}  // namespace simdct::bench

int main(int argc, char** argv) {
  using simdct::Kind;
  try {
    const auto targets = simdct::detail::TargetsFrom(argc > 1 ? argv[1] : "");
    for (const auto& kinds : {std::vector{Kind::dct2, Kind::dct3}, std::vector{Kind::dct4}}) {
      simdct::bench::Search<float>(kinds, targets);
      simdct::bench::Search<double>(kinds, targets);
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
  return 0;
}
