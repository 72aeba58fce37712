// Lines, batches and grids with periodic axes, beside FFTW.

#include <string>

#include "plan_cases.h"

namespace simdct::bench {
namespace {

template <class T>
void RegisterPeriodicLines(const std::string& label, Kind kind) {
  const auto add = [&](const char* suite, std::size_t n) {
    RegisterPair<T>(suite, label, std::to_string(n), {{kind, n}});
  };
  for (std::size_t n = 128; n <= 32768; n *= 2) add("periodic_even", n);
  for (const std::size_t n : {160U, 192U, 360U, 384U, 768U, 1000U, 1366U, 1920U, 3000U, 12288U, 22050U})
    add("periodic_even", n);
  for (const std::size_t n : {127U, 135U, 243U, 257U, 441U, 625U, 1001U, 1009U, 2187U, 3375U, 10007U, 32805U})
    add("periodic_odd", n);
  for (std::size_t n = 2; n <= 126; ++n) add("periodic_short", n);
}

// (n) is a periodic axis, and [n] lies between walls.
template <class T>
void RegisterPeriodicArrays(const std::string& label, Kind kind, Kind walls) {
  const auto add = [&](const Axes& axes) {
    std::string size;
    for (const Axis& axis : axes) {
      const std::string n = std::to_string(axis.n);
      size += (size.empty() ? "" : " x ") + (axis.kind == kind    ? "(" + n + ")"
                                             : axis.kind == walls ? "[" + n + "]"
                                                                  : n);
    }
    RegisterPair<T>("periodic_arrays", label, size, axes);
  };
  for (const std::size_t n : {16U, 32U, 64U, 96U, 128U, 256U, 384U, 1024U}) {
    add({{Kind::none, 240}, {kind, n}});
    add({{kind, n}, {Kind::none, 240}});
  }
  add({{walls, 256}, {kind, 256}});
  add({{kind, 384}, {walls, 192}});
  add({{kind, 512}, {kind, 512}});
  add({{walls, 64}, {walls, 64}, {kind, 64}});
  add({{walls, 48}, {kind, 96}, {kind, 192}});
  add({{kind, 128}, {walls, 128}, {kind, 128}});
}

template <class T>
void RegisterBothWays() {
  RegisterPeriodicLines<T>("r2hc", Kind::r2hc);
  RegisterPeriodicLines<T>("hc2r", Kind::hc2r);
  RegisterPeriodicArrays<T>("r2hc", Kind::r2hc, Kind::dct2);
  RegisterPeriodicArrays<T>("hc2r", Kind::hc2r, Kind::dct3);
}

}  // namespace

void RegisterPeriodic() {
  RegisterBothWays<float>();
  RegisterBothWays<double>();
}

}  // namespace simdct::bench
