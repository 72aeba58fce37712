// How the planner, which is compiled once, finds the kernels, which are compiled for each target.
//
// A file of kernels defines `MakeTable(TableTag<Table>)` in the target's namespace, and ends with
// SIMDCT_EXPORT_TABLE. Highway's own dispatch is left alone: it needs libhwy, and the host may use it.

#ifndef SIMDCT_SIMD_KERNEL_TABLE_H_
#define SIMDCT_SIMD_KERNEL_TABLE_H_

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>

#include "base/assertions.h"
#include "cpu/target_list.h"
#include "generated/registry.h"

namespace simdct::detail {

// Has `Tag<Table>`, a type in the namespace of that target.
template <std::int64_t kHighwayBit>
struct NamespaceOf;

constexpr std::size_t VariantOf(const ListedTarget& target) {
  std::size_t variant = registry::kVariantTargets.size();
  while (variant != 0 && registry::kVariantTargets[variant - 1] != target.name) --variant;
  return variant;
}

constexpr std::size_t TargetsWithVariants() {
  std::size_t count = 0;
  for (const ListedTarget& target : kTargetList) count += VariantOf(target) != 0 ? 1 : 0;
  return count;
}

static_assert(TargetsWithVariants() == registry::kVariantTargets.size(), "the manifest names an unknown target");

template <class Table>
inline constexpr bool kIsOfDouble = false;

template <class Table, std::int64_t kHighwayBit>
const Table* BuiltTable() {
  if constexpr ((HWY_TARGETS & kHighwayBit) == 0 || (kIsOfDouble<Table> && !ListedWith(kHighwayBit).has_double)) {
    return nullptr;
  } else {
    static constexpr Table kTable = MakeTable(typename NamespaceOf<kHighwayBit>::template Tag<Table>());
    return &kTable;
  }
}

template <class Table, std::size_t... kIndices>
const Table* TableAt(std::size_t index, std::index_sequence<kIndices...> /*indices*/) {
  const Table* const tables[] = {BuiltTable<Table, kTargetList[kIndices].highway_bit>()...};
  return tables[index];
}

template <class Table>
const Table& KernelsFor(const Target& target) {
  const auto* table = TableAt<Table>(target.index, std::make_index_sequence<std::size(kTargetList)>());
  SIMDCT_ASSERT(table != nullptr);
  return *table;
}

template <class Table>
const Table& ScalarKernels() {
  return *BuiltTable<Table, HWY_SCALAR>();
}

}  // namespace simdct::detail

#define SIMDCT_EXPORT_ONE_TABLE(...)                                  \
  namespace simdct::detail {                                          \
  template const __VA_ARGS__& KernelsFor<__VA_ARGS__>(const Target&); \
  template const __VA_ARGS__& ScalarKernels<__VA_ARGS__>();           \
  }

#define SIMDCT_EXPORT_TABLE_OF_DOUBLE(...)               \
  namespace simdct::detail {                             \
  template <>                                            \
  inline constexpr bool kIsOfDouble<__VA_ARGS__> = true; \
  }                                                      \
  SIMDCT_EXPORT_ONE_TABLE(__VA_ARGS__)

// NOLINTBEGIN(bugprone-macro-parentheses): the first argument names a template
// In both precisions. The second form is for a table with further template arguments.
#define SIMDCT_EXPORT_TABLE(Table)      \
  SIMDCT_EXPORT_ONE_TABLE(Table<float>) \
  SIMDCT_EXPORT_TABLE_OF_DOUBLE(Table<double>)
#define SIMDCT_EXPORT_TABLE_FOR(Table, ...)          \
  SIMDCT_EXPORT_ONE_TABLE(Table<float, __VA_ARGS__>) \
  SIMDCT_EXPORT_TABLE_OF_DOUBLE(Table<double, __VA_ARGS__>)
// NOLINTEND(bugprone-macro-parentheses)

#endif

#if defined(SIMDCT_SIMD_KERNEL_TABLE_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_KERNEL_TABLE_INL_H_
#undef SIMDCT_SIMD_KERNEL_TABLE_INL_H_
#else
#define SIMDCT_SIMD_KERNEL_TABLE_INL_H_
#endif

#include <hwy/highway.h>

static_assert(HWY_MAJOR * 10000 + HWY_MINOR * 100 + HWY_PATCH >= 10003, "simdct needs Highway 1.0.3 or later");

namespace simdct::detail {
namespace HWY_NAMESPACE {

template <class Table>
struct TableTag {};

template <class T>
inline constexpr int kFullLanes = static_cast<int>(hwy::HWY_NAMESPACE::MaxLanes(hwy::HWY_NAMESPACE::ScalableTag<T>()));

// What the manifest gives this target in one precision.
template <class T>
using Listed = registry::Listed<VariantOf(ListedWith(HWY_TARGET)), kFullLanes<T>, kFullLanes<T> * sizeof(T)>;

}  // namespace HWY_NAMESPACE

template <>
struct NamespaceOf<HWY_TARGET> {
  template <class Table>
  using Tag = HWY_NAMESPACE::TableTag<Table>;
};

}  // namespace simdct::detail

#endif
