// A NumPy array as it lies in memory.

#ifndef SIMDCT_BINDINGS_PYTHON_SRC_ARRAY_H_
#define SIMDCT_BINDINGS_PYTHON_SRC_ARRAY_H_

#include <nanobind/nanobind.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace simdct::python {

namespace nb = nanobind;

template <class T>
inline constexpr char kLetter = std::is_floating_point_v<T> ? (sizeof(T) == sizeof(float) ? 'f' : 'd')
                                : std::is_signed_v<T>       ? 'h'
                                : sizeof(T) == 1            ? 'B'
                                                            : 'H';

// The buffer protocol gives strides in bytes, which DLPack cannot.
class Array {
 public:
  Array(nb::handle array, bool is_written) {
    Acquire(array, is_written ? PyBUF_RECORDS : PyBUF_RECORDS_RO);
    format_ = PlainFormat();
  }

  // For an array that was made with the dtype of `model`, which outlives this. NumPy is slow to spell out a format.
  Array(nb::handle array, const Array& model) : format_(model.format_) { Acquire(array, PyBUF_STRIDED); }

  Array(const Array&) = delete;
  Array& operator=(const Array&) = delete;
  ~Array() { PyBuffer_Release(&view_); }

  std::size_t rank() const { return static_cast<std::size_t>(view_.ndim); }
  std::size_t size() const { return static_cast<std::size_t>(view_.len / view_.itemsize); }
  std::size_t length(std::size_t axis) const { return static_cast<std::size_t>(view_.shape[axis]); }
  bool is_packed() const { return PyBuffer_IsContiguous(&view_, 'C') != 0; }
  bool is_read_only() const { return view_.readonly != 0; }
  // A letter, such as "f" or "d", after a "Z" if it is complex. A prefix stays only if it names the other byte order.
  std::string_view format() const { return format_; }
  bool is_complex() const { return !format_.empty() && format_[0] == 'Z'; }

  bool HasShapeOf(const Array& other) const {
    return std::equal(view_.shape, view_.shape + rank(), other.view_.shape, other.view_.shape + other.rank());
  }

  template <class T>
  T* data() const {
    return static_cast<T*>(view_.buf);
  }

  template <class T>
  std::ptrdiff_t stride(std::size_t axis) const {
    return view_.strides[axis] / static_cast<std::ptrdiff_t>(sizeof(T));
  }

  // Whether a T* reaches every element.
  template <class T>
  bool IsArrayOf() const {
    bool fits = format_.size() == (is_complex() ? 2 : 1) && format_.back() == kLetter<T> && address() % alignof(T) == 0;
    for (std::size_t axis = 0; axis < rank(); ++axis)
      fits = fits && (length(axis) < 2 || view_.strides[axis] % static_cast<std::ptrdiff_t>(sizeof(T)) == 0);
    return fits;
  }

  bool MayOverlap(const Array& other) const {
    const auto [low, high] = Bounds();
    const auto [other_low, other_high] = other.Bounds();
    return low < other_high && other_low < high;
  }

 private:
  void Acquire(nb::handle array, int flags) {
    if (PyObject_GetBuffer(array.ptr(), &view_, flags) != 0) throw nb::python_error();
  }

  std::string_view PlainFormat() const {
    std::string_view text = view_.format;
    if (text.size() == 1 && text != "g") return text;
    text.remove_prefix(text.find_first_of(PY_LITTLE_ENDIAN ? "@=^<" : "@=^>!") == 0 ? 1 : 0);
    // NumPy's long double has a letter of its own even where it is a double, as on Windows.
    if (text == "g" && view_.itemsize == sizeof(double)) return "d";
    if (text == "Zg" && view_.itemsize == 2 * sizeof(double)) return "Zd";
    return text;
  }

  std::uintptr_t address() const { return reinterpret_cast<std::uintptr_t>(view_.buf); }

  std::pair<std::uintptr_t, std::uintptr_t> Bounds() const {
    std::pair bounds(address(), address() + static_cast<std::uintptr_t>(view_.itemsize));
    for (int axis = 0; axis < view_.ndim; ++axis)
      (view_.strides[axis] < 0 ? bounds.first : bounds.second) +=
          static_cast<std::uintptr_t>(view_.strides[axis] * (view_.shape[axis] - 1));
    return bounds;
  }

  Py_buffer view_{};
  std::string_view format_;
};

// An axis that is only looped over. Here a stride of 0 is a true 0.
struct Loop {
  std::size_t n;
  std::ptrdiff_t in, out;
};

// Calls `action(in, out)` at every turn of the loops from `depth` on.
template <class From, class To, class Action>
void ForEachTurn(const std::vector<Loop>& loops, From* in, To* out, const Action& action, std::size_t depth = 0) {
  if (depth == loops.size()) return action(in, out);
  for (std::ptrdiff_t turn = 0; turn < static_cast<std::ptrdiff_t>(loops[depth].n); ++turn)
    ForEachTurn(loops, in + turn * loops[depth].in, out + turn * loops[depth].out, action, depth + 1);
}

}  // namespace simdct::python

#endif
