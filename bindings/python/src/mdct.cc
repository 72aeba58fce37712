// Whole signals through the MDCT, in the frames that a stream gives them.

#include <nanobind/stl/string.h>

#include <algorithm>
#include <future>
#include <stdexcept>
#include <string>
#include <type_traits>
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
template <class From, class T>
const T* Packed(const From* values, std::ptrdiff_t stride, std::size_t count, std::size_t n, T* room) {
  if constexpr (std::is_same_v<From, T>) {
    if (stride == 1 && count == n) return values;
  }
  if (stride == 1) {
    std::copy_n(values, count, room);
  } else {
    for (std::size_t i = 0; i < count; ++i) room[i] = values[static_cast<std::ptrdiff_t>(i) * stride];
  }
  std::fill(room + count, room + n, T{0});
  return room;
}

// One thread's part of each signal: its frames, or its blocks of n samples.
struct Share {
  std::size_t index, of;

  // Of the `turn`th signal among `turns`, each of which has `count`.
  std::pair<std::size_t, std::size_t> Range(std::size_t turn, std::size_t turns, std::size_t count) const {
    const auto bound = [&](std::size_t share) {
      const std::size_t all = turns * count;
      return std::clamp(all / of * share + std::min(share, all % of), turn * count, (turn + 1) * count) - turn * count;
    };
    return {bound(index), bound(index + 1)};
  }
};

template <class From, class T>
void Analyze(const WindowedBank<T>& mdct, const std::vector<Loop>& loops, const Array& signal, const Array& frames,
             Share share) {
  const std::size_t last = signal.rank() - 1;
  const std::size_t length = signal.length(last);
  const std::ptrdiff_t stride = signal.stride<From>(last);
  const std::size_t n = mdct.size();
  std::vector<T> halves(2 * n);
  std::vector<T> scratch(mdct.bank.scratch_size());
  std::size_t turn = 0;
  ForEachTurn(loops, signal.data<const From>(), frames.data<T>(), [&](const From* samples, T* out) {
    // Half 0 is the zeros before the signal.
    const auto half = [&](std::size_t index) {
      const std::size_t first = (index - 1) * n;
      const std::size_t count = index != 0 && first < length ? std::min(n, length - first) : 0;
      return Packed(samples + static_cast<std::ptrdiff_t>(count != 0 ? first : 0) * stride, stride, count, n,
                    &halves[index % 2 * n]);
    };
    const auto [begin, end] = share.Range(turn++, signal.size() / length, frames.length(last));
    if (begin == end) return;
    const T* older = half(begin);
    for (std::size_t frame = begin; frame < end; ++frame) {
      const T* newer = half(frame + 1);
      mdct.bank.forward(std::exchange(older, newer), newer, mdct.window.data(), &mdct.window[n], out + frame * n,
                        scratch.data());
    }
  });
}

// The first frame of a share only starts the overlap.
template <class T>
void Synthesize(const WindowedBank<T>& mdct, const std::vector<Loop>& loops, const Array& frames, const Array& signal,
                Share share) {
  const std::size_t last = signal.rank() - 1;
  const std::size_t length = signal.length(last);
  const std::size_t n = mdct.size();
  std::vector<T> overlap(n);
  std::vector<T> room(n);
  std::vector<T> scratch(mdct.bank.scratch_size());
  std::size_t turn = 0;
  ForEachTurn(loops, frames.data<const T>(), signal.data<T>(), [&](const T* first_frame, T* out) {
    const auto run = [&](std::size_t index, T* samples) {
      const T* frame = first_frame + static_cast<std::ptrdiff_t>(index) * frames.stride<T>(last);
      mdct.bank.inverse(Packed(frame, frames.stride<T>(last + 1), n, n, room.data()), mdct.window.data(),
                        &mdct.window[n], overlap.data(), samples, scratch.data());
    };
    const auto [begin, end] = share.Range(turn++, signal.size() / length, (length + n - 1) / n);
    if (begin == end) return;
    run(begin, room.data());
    for (std::size_t block = begin; block < std::min(end, length / n); ++block) run(block + 1, out + block * n);
    if (end <= length / n) return;
    run(end, room.data());
    std::copy_n(room.data(), length % n, out + length / n * n);
  });
}

// A share whose thread cannot start runs on the caller's.
template <class Work>
void OnThreads(std::size_t count, const Work& work) {
  std::vector<std::future<void>> others;
  others.reserve(count - 1);
  for (std::size_t index = 1; index < count; ++index)
    others.push_back(std::async(std::launch::async | std::launch::deferred, work, Share{index, count}));
  work(Share{0, count});
  for (std::future<void>& other : others) other.get();
}

// The arrays are (..., samples) and (..., frames, n). Samples of int16 are converted a block at a time.
template <class T>
bool Lap(const Array& in, const Array& out, nb::handle window, double parameter, std::size_t threads) {
  const bool analyzes = in.rank() < out.rank();
  const bool converts = analyzes && in.IsArrayOf<std::int16_t>();
  if (!(converts || in.IsArrayOf<T>()) || !out.IsArrayOf<T>() || in.is_complex() || out.is_complex()) return false;
  const Array& signal = analyzes ? in : out;
  const Array& frames = analyzes ? out : in;
  if (signal.rank() == 0 || frames.rank() != signal.rank() + 1) throw std::invalid_argument("the ranks are wrong");
  const std::size_t last = signal.rank() - 1;
  const auto mdct = BankFor<T>(frames.length(last + 1), window, parameter);
  if (out.size() == 0) return true;
  if (!out.is_packed() || in.MayOverlap(out)) return false;
  const std::size_t needed = (signal.length(last) + mdct->size() - 1) / mdct->size() + 1;
  bool fits = signal.length(last) != 0 && (analyzes ? frames.length(last) == needed : frames.length(last) >= needed);
  std::vector<Loop> loops;
  for (std::size_t i = 0; i < last; ++i) {
    loops.push_back({in.length(i), converts ? in.stride<std::int16_t>(i) : in.stride<T>(i), out.stride<T>(i)});
    fits = fits && in.length(i) == out.length(i);
  }
  if (!fits) throw std::invalid_argument("the shapes do not fit");
  const auto run = converts ? Analyze<std::int16_t, T> : analyzes ? Analyze<T, T> : Synthesize<T>;
  constexpr std::size_t kLeastShare = std::size_t{1} << 18;  // fewer values do not repay the start of a thread
  const ReleasedGil released;
  OnThreads(std::max<std::size_t>(std::min(threads, out.size() / kLeastShare), 1),
            [&](Share share) { run(*mdct, loops, in, out, share); });
  return true;
}

}  // namespace

void BindMdct(nb::module_& module) {
  module.def("named_window", [](const std::string& name, std::size_t n, double parameter) {
    const std::vector<double> values = NamedWindow<double>(name, n, parameter);
    return nb::bytes(values.data(), values.size() * sizeof(double));
  });
  // False, with nothing done, if either array must be copied first.
  module.def("lap", [](nb::handle x, nb::handle result, nb::handle window, double parameter, std::size_t threads) {
    const Array in(x, false);
    const Array out(result, true);
    return (out.format().back() == 'f' ? Lap<float> : Lap<double>)(in, out, window, parameter, threads);
  });
}

}  // namespace simdct::python
