// Independent transforms side by side, one in each lane.

#ifndef SIMDCT_BASE_COLUMNS_H_
#define SIMDCT_BASE_COLUMNS_H_

#include <cstddef>
#include <memory>
#include <string>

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
  virtual bool packs_crowded_rows() const { return false; }
  virtual std::string Describe() const = 0;
};

template <class T>
using ColumnsPtr = std::unique_ptr<const Columns<T>>;

}  // namespace simdct::detail

#endif
