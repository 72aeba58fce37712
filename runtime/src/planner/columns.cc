#include "planner/columns.h"

#include <array>

#include "algorithms/columns/columns.h"
#include "algorithms/matrix/matrix.h"
#include "cpu/cache.h"
#include "generated/registry.h"

namespace simdct::detail {
namespace {

// A longer vector of columns leaves the second-level cache, where a single line would still fit.
bool FitsCache(const ColumnsProblem& columns) { return columns.sum.n <= kL2Bytes / kCacheLineBytes + 1; }

// `cost` is the estimate for each vector of the input.
bool BeatsMatrix(const ColumnsProblem& columns, double cost) {
  constexpr double kCalls = 60;
  const auto n = static_cast<double>(columns.sum.n);
  return FitsCache(columns) && (columns.sum.n > registry::kLongestMatrix || cost + kCalls / n < 1.2 * n);
}

constexpr double kRowPairs = 5, kPadding = 4;

template <class T>
const ColumnCodelet<T>* CodeletFor(const ColumnsProblem& columns) {
  switch (columns.sum.type()) {
    case 1:
      return FindCodelet<T>(columns.sum, KernelsFor<CodeletKernels<T, 1>>(columns.target));
    case 2:
      return FindCodelet<T>(columns.sum, KernelsFor<CodeletKernels<T, 2>>(columns.target));
    case 3:
      return FindCodelet<T>(columns.sum, KernelsFor<CodeletKernels<T, 3>>(columns.target));
    case 4:
      return FindCodelet<T>(columns.sum, KernelsFor<CodeletKernels<T, 4>>(columns.target));
    default:
      return nullptr;
  }
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByCodelet() {
  return {"codelet", [](const ColumnsProblem& columns) { return CodeletFor<T>(columns) != nullptr; }, &Always,
          [](const ColumnsProblem& columns) {
            return MakeCodeletColumns(columns.sum, columns.target, *CodeletFor<T>(columns));
          }};
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByFft() {
  return {"FFT",
          [](const ColumnsProblem& columns) { return FftColumnsRadices(columns.sum, columns.target).has_value(); },
          [](const ColumnsProblem& columns) {
            return BeatsMatrix(columns, FftColumnsRadices(columns.sum, columns.target)->cost + kRowPairs);
          },
          [](const ColumnsProblem& columns) { return MakeFftColumns<T>(columns.sum, columns.target); }};
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByHalves() {
  return {"halves",
          [](const ColumnsProblem& columns) {
            if (columns.sum.type() != 1 || columns.sum.n % 2 == 0 || columns.sum.n < 3) return false;
            const Halves halves = HalvesOf(columns.sum);
            return HasColumns<T>(halves.of_sums, columns.target) &&
                   HasColumns<T>(halves.of_differences, columns.target);
          },
          [](const ColumnsProblem& columns) { return columns.sum.n > 12 && FitsCache(columns); },
          [](const ColumnsProblem& columns) {
            const Halves halves = HalvesOf(columns.sum);
            return MakeHalvedColumns(columns.sum, columns.target, PlanColumns<T>(halves.of_sums, columns.target),
                                     PlanColumns<T>(halves.of_differences, columns.target));
          }};
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByWholePeriod() {
  return {"whole period",
          [](const ColumnsProblem& columns) { return WholePeriodRadices(columns.sum, columns.target).has_value(); },
          [](const ColumnsProblem& columns) {
            return BeatsMatrix(columns,
                               2 * (WholePeriodRadices(columns.sum, columns.target)->cost + kRowPairs) + kPadding);
          },
          [](const ColumnsProblem& columns) { return MakeWholePeriodColumns<T>(columns.sum, columns.target); }};
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByMatrix() {
  return {"matrix", [](const ColumnsProblem& columns) { return columns.sum.n <= registry::kLongestMatrix; }, &Always,
          [](const ColumnsProblem& columns) { return MakeMatrixColumns<T>(columns.sum, columns.target); }};
}

}  // namespace

template <class T>
Span<const ColumnsSolver<T>> ColumnsSolvers() {
  static constexpr std::array kSolvers = {ColumnsByCodelet<T>(), ColumnsByFft<T>(), ColumnsByHalves<T>(),
                                          ColumnsByWholePeriod<T>(), ColumnsByMatrix<T>()};
  return kSolvers;
}

template Span<const ColumnsSolver<float>> ColumnsSolvers<float>();
template Span<const ColumnsSolver<double>> ColumnsSolvers<double>();

}  // namespace simdct::detail
