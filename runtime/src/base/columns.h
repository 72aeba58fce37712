// The ways to run independent transforms side by side, one in each lane.

#ifndef SIMDCT_BASE_COLUMNS_H_
#define SIMDCT_BASE_COLUMNS_H_

#include <cstddef>
#include <memory>
#include <string>

#include "cpu/targets.h"
#include "math/definition.h"

namespace simdct::detail {

template <class T>
class Columns {
 public:
  Columns() = default;
  Columns(const Columns&) = delete;
  Columns& operator=(const Columns&) = delete;
  virtual ~Columns() = default;

  // Transforms `vectors` adjacent vectors of columns, whose rows lie a stride apart. `in` may be `out`.
  virtual void Run(const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride, std::size_t vectors,
                   T* scratch) const noexcept = 0;
  virtual std::size_t scratch_size() const = 0;
  virtual std::string Describe() const = 0;
};

template <class T>
using ColumnsPtr = std::unique_ptr<const Columns<T>>;

// Null where the length is better served one line at a time.
template <class T>
ColumnsPtr<T> PlanColumns(const Sum& sum, const Target& target);

// Types I to IV where a generated codelet has the size; otherwise null.
template <class T>
ColumnsPtr<T> MakeCodeletColumns(const Sum& sum, const Target& target);

// Any kind, in O(n^2).
template <class T>
ColumnsPtr<T> MakeMatrixColumns(const Sum& sum, const Target& target);

// Types II to IV at smooth lengths from 3 up.
template <class T>
ColumnsPtr<T> MakeFftColumns(const Sum& sum, const Target& target);

// Type I with even D, as two transforms of half the size; null if PlanColumns has none for them.
template <class T>
ColumnsPtr<T> MakeHalvedColumns(const Sum& sum, const Target& target);

// Runs `columns`, of n rows, on a packed copy of a few cache lines from each row at a time.
template <class T>
ColumnsPtr<T> MakeStagedColumns(ColumnsPtr<T> columns, std::size_t n, const Target& target);

}  // namespace simdct::detail

#endif
