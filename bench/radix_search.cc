// Times every way to split each power of two, and prints the rows of runtime/src/line/tuned_radices.h.
// Each target is timed on its own vectors, for DCT-II, III and IV together.

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <exception>
#include <vector>

#include "harness.h"
#include "line/lines.h"

namespace simdct::bench {
namespace {

constexpr int kRounds = 15;
constexpr std::size_t kPointsPerRound = 1U << 19;
constexpr double kHopeless = 1.15;  // shapes with an estimate this far above the best are not timed

constexpr double kWorthARow = 1.08;  // a smaller gain is noise, and its row is printed as a comment

template <class T>
struct Candidate {
  detail::SplitShape shape;
  std::vector<detail::StepPtr<T>> steps;
  std::vector<double> seconds;  // the best so far, per kind
};

template <class T>
std::vector<Candidate<T>> Candidates(std::size_t n, detail::Targets targets, Buffers<T>& buffers) {
  const auto shapes = detail::SplitShapes<T>({Kind::dct2, n}, targets.front());
  double least = HUGE_VAL;
  for (const auto& shape : shapes) least = std::min(least, shape.cost);
  std::vector<Candidate<T>> candidates;
  for (const auto& shape : shapes) {
    if (shape.cost > kHopeless * least) continue;
    Candidate<T> candidate{shape, {}, std::vector<double>(3, HUGE_VAL)};
    for (const Kind kind : {Kind::dct2, Kind::dct3, Kind::dct4}) {
      candidate.steps.push_back(detail::MakeSplitLine<T>({kind, n}, shape, targets));
      Buffer<T> expected(n);
      Plan<T>(kind, n).execute(buffers.in.data(), expected.data());
      candidate.steps.back()->Run(buffers.in.data(), buffers.out.data(), buffers.scratch.data());
      Require(buffers.out, expected, candidate.steps.back()->Describe());
    }
    candidates.push_back(std::move(candidate));
  }
  return candidates;
}

template <class T>
void Search(std::size_t n, detail::Targets targets) {
  Buffers<T> buffers(n, n, 4 * n + 1024);
  std::vector<Candidate<T>> candidates = Candidates(n, targets, buffers);
  if (candidates.empty()) return;
  // The candidates take turns, so that a slow spell of the machine does not fall on one alone.
  for (int round = 0; round < kRounds; ++round) {
    for (Candidate<T>& candidate : candidates) {
      for (std::size_t kind = 0; kind < 3; ++kind) {
        const auto start = std::chrono::steady_clock::now();
        for (std::size_t done = 0; done < kPointsPerRound; done += n)
          candidate.steps[kind]->Run(buffers.in.data(), buffers.out.data(), buffers.scratch.data());
        candidate.seconds[kind] = std::min(
            candidate.seconds[kind], std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
      }
    }
  }
  const auto score = [](const Candidate<T>& candidate) {
    return std::cbrt(candidate.seconds[0] * candidate.seconds[1] * candidate.seconds[2]);
  };
  const auto& best = *std::min_element(candidates.begin(), candidates.end(),
                                       [&](const auto& a, const auto& b) { return score(a) < score(b); });
  const auto& ruled = *std::min_element(candidates.begin(), candidates.end(),
                                        [](const auto& a, const auto& b) { return a.shape.cost < b.shape.cost; });
  const double gain = score(ruled) / score(best);
  std::printf("%s{%zu, %zu, %zu, %zu, {%zu, %zu}},  // %s %s: %.2f times as fast as the estimate's choice\n",
              gain < kWorthARow ? "// " : "", targets.front().vector_bytes, sizeof(T), n, best.shape.cross_radix,
              best.shape.radices.outer, best.shape.radices.leaf, targets.front().name, kPrecision<T>.c_str(), gain);
  std::fflush(stdout);
}

}  // namespace
}  // namespace simdct::bench

int main(int argc, char** argv) {
  try {
    const auto targets = simdct::detail::TargetsFrom(argc > 1 ? argv[1] : "");
    for (std::size_t n = 128; n <= 1U << 20; n *= 2) simdct::bench::Search<float>(n, targets);
    for (std::size_t n = 128; n <= 1U << 20; n *= 2) simdct::bench::Search<double>(n, targets);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
  return 0;
}
