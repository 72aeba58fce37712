#include "simdct/zcosft1.hpp"

#include <complex>
#include <vector>

#include "support/catch.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

TEST_CASE("zcosft1 replaces N + 1 values, counted from 1, by their plain dct1", "[zcosft1]") {
  // More lengths than it keeps plans for, twice over.
  for (int round = 0; round < 2; ++round) {
    for (const std::size_t n : {1U, 2U, 3U, 4U, 16U, 17U, 64U, 100U, 127U, 256U, 1024U}) {
      const auto parts = Noise<double>(2 * (n + 1));
      std::vector<std::complex<double>> field(n + 3, 77);
      for (std::size_t j = 0; j <= n; ++j) field[j + 1] = {parts[2 * j], parts[2 * j + 1]};
      zcosft1(field.data(), n);
      std::vector<double> result;
      for (std::size_t k = 1; k <= n + 1; ++k) result.insert(result.end(), {field[k].real(), field[k].imag()});
      CAPTURE(n);
      CHECK(Error(result, DefiningSums({{Kind::dct1, n + 1}, {Kind::none, 2}}, Norm::plain, Widen(parts))) <=
            ErrorBound(Kind::dct1, n + 1));
      CHECK((field.front() == 77.0 && field.back() == 77.0));
    }
  }
}

TEST_CASE("zcosft1 refuses a bad call", "[zcosft1]") {
  std::complex<double> value;
  CHECK_THAT(Refusal([&] { zcosft1(&value, 0); }), Mentions("at least 1"));
  CHECK_THAT(Refusal([&] { zcosft1(&value, static_cast<std::size_t>(-1)); }), Mentions(kLongestText));
  CHECK_THAT(Refusal([] { zcosft1(nullptr, 4); }), Mentions("null"));
}

}  // namespace
}  // namespace simdct::test
