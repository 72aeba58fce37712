#include "base/columns.h"
#include "algorithms/matrix/kernels.h"
#include "base/integers.h"

namespace simdct::detail {
namespace {

// Up to here the matrix has fewer instructions than a reduction with its passes over memory.
constexpr std::size_t kAlwaysMatrix = 12;
// A longer vector of columns leaves the second-level cache, where a single line would still fit.
constexpr std::size_t kLongestColumns = 8193;

}  // namespace

template <class T>
ColumnsPtr<T> PlanColumns(const Sum& sum, const Target& target) {
  if (sum.n > kLongestColumns) return nullptr;
  if (auto columns = MakeCodeletColumns<T>(sum, target)) return columns;
  const int type = sum.traits().type;
  if (sum.n > kAlwaysMatrix) {
    if (type >= 2 && type <= 4 && IsSmooth(sum.n)) return MakeFftColumns<T>(sum, target);
    if (type == 1 && sum.n % 2 == 1) return MakeHalvedColumns<T>(sum, target);
  }
  return sum.n <= kLongestMatrix ? MakeMatrixColumns<T>(sum, target) : nullptr;
}

template ColumnsPtr<float> PlanColumns<float>(const Sum&, const Target&);
template ColumnsPtr<double> PlanColumns<double>(const Sum&, const Target&);

}  // namespace simdct::detail
