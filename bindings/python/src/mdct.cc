// Whole signals through the MDCT, in the frames that a stream gives them.

#include <nanobind/stl/string.h>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

#include "cache.h"
#include "gil.h"
#include "module.h"

namespace simdct::python {
namespace {

template <class T>
std::vector<T> NamedWindow(const std::string& name, std::size_t n, double parameter) {
  if (name == "sine") return sine_window<T>(2 * n);
  if (name == "kbd") return kbd_window<T>(2 * n, parameter);
  if (name == "vorbis") return vorbis_window<T>(2 * n);
  return low_overlap_window<T>(2 * n, static_cast<std::size_t>(std::clamp(parameter, 0.0, 0x1p31)));
}

template <class T>
struct WindowedBank {
  MdctBank<T> bank;
  std::vector<T> window;

  std::size_t size() const { return bank.size(); }
};

// `window` is a name, or the bytes of its values.
template <class T>
std::shared_ptr<const WindowedBank<T>> BankFor(std::size_t n, nb::handle window, double parameter) {
  const bool is_named = nb::isinstance<nb::str>(window);
  const std::string text =
      is_named ? nb::cast<std::string>(window) : std::string(nb::cast<nb::bytes>(window).c_str(), nb::len(window));
  const auto values = [&] {
    if (is_named) return NamedWindow<T>(text, n, parameter);
    if (text.size() != 2 * n * sizeof(T)) {
      throw std::invalid_argument("window has " + std::to_string(text.size() / sizeof(T)) +
                                  " values, but must have 2n = " + std::to_string(2 * n));
    }
    std::vector<T> given(2 * n);
    std::copy_n(text.data(), text.size(), reinterpret_cast<char*>(given.data()));
    return given;
  };
  return Cached<WindowedBank<T>>(bindings::CacheKey().Add('m', sizeof(T), n, is_named, parameter).AddBytes(text),
                                 4 * bindings::TableBytes<T>({{Kind::dct4, n}}), [&] {
                                   return WindowedBank<T>{MdctBank<T>(n), values()};
                                 });
}

// `count` values and then zeros, as n contiguous ones. They are copied to `room` only if the array's own will not do.
template <class T>
const T* Packed(const T* values, std::ptrdiff_t stride, std::size_t count, std::size_t n, T* room) {
  if (stride == 1 && count == n) return values;
  for (std::size_t i = 0; i < count; ++i) room[i] = values[static_cast<std::ptrdiff_t>(i) * stride];
  std::fill(room + count, room + n, T{0});
  return room;
}

template <class T>
void Analyze(const WindowedBank<T>& mdct, const std::vector<Loop>& loops, const Array& signal, const Array& frames) {
  const std::size_t last = signal.rank() - 1;
  const std::size_t length = signal.length(last);
  const std::ptrdiff_t stride = signal.stride<T>(last);
  const std::size_t n = mdct.size();
  std::vector<T> halves(2 * n);
  std::vector<T> scratch(mdct.bank.scratch_size());
  ForEachTurn(loops, signal.data<const T>(), frames.data<T>(), [&](const T* samples, T* out) {
    const T* older = Packed(samples, stride, 0, n, &halves[n]);
    for (std::size_t frame = 0, first = 0; frame < frames.length(last); ++frame, first += n) {
      const std::size_t count = first < length ? std::min(n, length - first) : 0;
      const T* newer = Packed(samples + static_cast<std::ptrdiff_t>(count != 0 ? first : 0) * stride, stride, count, n,
                              &halves[frame % 2 * n]);
      mdct.bank.forward(std::exchange(older, newer), newer, mdct.window.data(), &mdct.window[n], out + first,
                        scratch.data());
    }
  });
}

// The first frame only starts the overlap.
template <class T>
void Synthesize(const WindowedBank<T>& mdct, const std::vector<Loop>& loops, const Array& frames, const Array& signal) {
  const std::size_t last = signal.rank() - 1;
  const std::size_t length = signal.length(last);
  const std::size_t n = mdct.size();
  std::vector<T> overlap(n);
  std::vector<T> room(n);
  std::vector<T> scratch(mdct.bank.scratch_size());
  ForEachTurn(loops, frames.data<const T>(), signal.data<T>(), [&](const T* first_frame, T* out) {
    const auto run = [&](std::size_t index, T* samples) {
      const T* frame = first_frame + static_cast<std::ptrdiff_t>(index) * frames.stride<T>(last);
      mdct.bank.inverse(Packed(frame, frames.stride<T>(last + 1), n, n, room.data()), mdct.window.data(),
                        &mdct.window[n], overlap.data(), samples, scratch.data());
    };
    run(0, room.data());
    for (std::size_t block = 0; block < length / n; ++block) run(block + 1, out + block * n);
    if (length % n == 0) return;
    run(length / n + 1, room.data());
    std::copy_n(room.data(), length % n, out + length / n * n);
  });
}

// The arrays are (..., samples) and (..., frames, n), and the one that is written is packed.
template <class T>
bool Lap(const Array& in, const Array& out, nb::handle window, double parameter) {
  if (!in.IsArrayOf<T>() || !out.IsArrayOf<T>() || in.format().size() != 1 || out.format().size() != 1) return false;
  const bool analyzes = in.rank() < out.rank();
  const Array& signal = analyzes ? in : out;
  const Array& frames = analyzes ? out : in;
  if (signal.rank() == 0 || frames.rank() != signal.rank() + 1) throw std::invalid_argument("the ranks are wrong");
  const std::size_t last = signal.rank() - 1;
  const auto mdct = BankFor<T>(frames.length(last + 1), window, parameter);
  if (out.size() == 0) return true;
  const std::size_t needed = (signal.length(last) + mdct->size() - 1) / mdct->size() + 1;
  bool fits = signal.length(last) != 0 && (analyzes ? frames.length(last) == needed : frames.length(last) >= needed);
  std::vector<Loop> loops;
  for (std::size_t i = 0; i < last; ++i) {
    loops.push_back({in.length(i), in.stride<T>(i), out.stride<T>(i)});
    fits = fits && in.length(i) == out.length(i);
  }
  if (!fits || !out.is_packed()) throw std::invalid_argument("the shapes do not fit");
  const ReleasedGil released;
  (analyzes ? Analyze<T> : Synthesize<T>)(*mdct, loops, in, out);
  return true;
}

}  // namespace

void BindMdct(nb::module_& module) {
  // False, with nothing done, if the input must be copied first.
  module.def("lap", [](nb::handle x, nb::handle result, nb::handle window, double parameter) {
    const Array in(x, false);
    const Array out(result, true);
    return (in.format().back() == 'f' ? Lap<float> : Lap<double>)(in, out, window, parameter);
  });
}

}  // namespace simdct::python
