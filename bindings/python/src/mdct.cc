// Whole signals through the MDCT's streams.

#include <nanobind/stl/string.h>

#include <algorithm>
#include <stdexcept>
#include <string>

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

// `window` is a name, or the bytes of its values.
template <class T>
std::shared_ptr<const Mdct<T>> MdctFor(std::size_t n, nb::handle window, double parameter) {
  const bool is_named = nb::isinstance<nb::str>(window);
  const std::string text =
      is_named ? nb::cast<std::string>(window) : std::string(nb::cast<nb::bytes>(window).c_str(), nb::len(window));
  return Cached<Mdct<T>>(bindings::CacheKey().Add('m', sizeof(T), n, is_named, parameter).AddBytes(text),
                         4 * bindings::TableBytes<T>({{Kind::dct4, n}}), [&] {
                           if (is_named) return Mdct<T>(n, NamedWindow<T>(text, n, parameter));
                           std::vector<T> values(text.size() / sizeof(T));
                           std::copy_n(text.data(), values.size() * sizeof(T), reinterpret_cast<char*>(values.data()));
                           return Mdct<T>(n, values);
                         });
}

// Lends a stream contiguous values, which are copies only if the array's own are not.
template <class T>
const T* Packed(const T* values, std::ptrdiff_t stride, std::size_t count, std::vector<T>& copies) {
  if (stride == 1) return values;
  for (std::size_t i = 0; i < count; ++i) copies[i] = values[static_cast<std::ptrdiff_t>(i) * stride];
  return copies.data();
}

template <class T>
void Analyze(const Mdct<T>& mdct, const std::vector<Loop>& loops, const Array& signal, const Array& frames) {
  const std::size_t last = signal.rank() - 1;
  const std::ptrdiff_t stride = signal.stride<T>(last);
  const std::size_t n = mdct.size();
  MdctAnalyzer<T> analyzer(mdct);
  std::vector<T> copies(n);
  ForEachTurn(loops, signal.data<const T>(), frames.data<T>(), [&](const T* samples, T* out) {
    analyzer.reset();
    for (std::size_t written = 0, frame = 0; frame < frames.length(last);
         frame += analyzer.read(out + frame * n) ? 1 : 0) {
      const std::size_t count = std::min(n, signal.length(last) - written);
      if (count != 0)
        written += analyzer.write(
            Packed(samples + static_cast<std::ptrdiff_t>(written) * stride, stride, count, copies), count);
      if (written == signal.length(last)) analyzer.flush();
    }
  });
}

template <class T>
void Synthesize(const Mdct<T>& mdct, const std::vector<Loop>& loops, const Array& frames, const Array& signal) {
  const std::size_t last = signal.rank() - 1;
  MdctSynthesizer<T> synthesizer(mdct);
  std::vector<T> copies(mdct.size());
  ForEachTurn(loops, frames.data<const T>(), signal.data<T>(), [&](const T* frame, T* out) {
    synthesizer.reset();
    for (std::size_t given = 0, index = 0; given < signal.length(last); ++index) {
      const T* values = frame + static_cast<std::ptrdiff_t>(index) * frames.stride<T>(last);
      if (!synthesizer.write(Packed(values, frames.stride<T>(last + 1), mdct.size(), copies)))
        throw std::logic_error("the synthesizer was not drained");
      given += synthesizer.read(out + given, signal.length(last) - given);
    }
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
  const auto mdct = MdctFor<T>(frames.length(last + 1), window, parameter);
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
