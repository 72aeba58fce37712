// The roots in the tables are correctly rounded, but for a hundredth of the last place.

#include "base/integers.h"
#include "math/unit_roots.h"
#include "support/catch.h"
#include "support/signals.h"
#include "tables/root_filler.h"

namespace simdct::test {
namespace {

constexpr std::array<std::int64_t, 7> kOrders = {1, 3, 64, 1009, 8192, 48000 * 8, (std::int64_t{1} << 34) + 24};

// Half a place of a number below 1, and a little. Without a wider reference, its own error comes on top.
template <class T>
constexpr double kRounding = (sizeof(long double) > sizeof(T) ? 0.26 : 1.5) * std::numeric_limits<T>::epsilon();

void AppendRoot(Exact& parts, std::int64_t number, std::int64_t order, long double gain = 1) {
  const auto steps = static_cast<std::uint64_t>(order);
  const auto turn = static_cast<std::uint64_t>(number % order + order);
  parts.push_back(gain * Cosine(turn, steps));
  parts.push_back(gain * Cosine(4 * turn + 3 * steps, 4 * steps));
}

TEMPLATE_TEST_CASE("A run of roots is correctly rounded, and stays within its place", "[roots]", float, double) {
  using T = TestType;
  const detail::HeadTail gain = (detail::Wide(2) / 3).ToHeadTail();
  for (const detail::Target& target : detail::UsableTargets()) {
    for (const std::int64_t order : kOrders) {
      const detail::RootFiller<T> roots(static_cast<std::uint64_t>(order), target);
      for (const std::size_t lanes : {1, 2, 8}) {
        CAPTURE(target.name, order, lanes);
        constexpr std::size_t kFirst = 3, kLast = 277, kRoom = 288;
        const detail::Wave wave = detail::Wave::Chirp(-order / 9, 2) + detail::Wave::Line(-5, order / 97);
        std::vector<T> table(2 * kRoom, 7);
        roots.Fill(wave, gain, detail::TablePlace<T>::Slots(table.data(), lanes), kFirst, kLast);
        std::vector<T> found;
        Exact expected;
        for (std::size_t i = 0; i < kRoom; ++i) {
          for (const std::size_t part : {0, 1}) found.push_back(table[(i / lanes * 2 + part) * lanes + i % lanes]);
          if (i >= kFirst && i < kLast) AppendRoot(expected, wave.From(detail::Signed(i)).constant, order, 2.0L / 3);
          expected.resize(found.size(), 7);
        }
        CHECK(Distance(found, expected) <= kRounding<T>);
      }
    }
  }
}

TEMPLATE_TEST_CASE("Scattered roots are correctly rounded, from a list or one at a time", "[roots]", float, double) {
  using T = TestType;
  for (const std::int64_t order : kOrders) {
    std::mt19937_64 random(1);
    std::vector<std::int64_t> numbers(501);
    std::vector<T> singles;
    Exact expected;
    for (std::int64_t& number : numbers) {
      number = static_cast<std::int64_t>(random() >> 1) % (4 * order) - 2 * order;
      AppendRoot(expected, number, order);
      const auto root = detail::UnitRoots<detail::Wider<T>>(static_cast<std::uint64_t>(order))(number);
      singles.insert(singles.end(), {static_cast<T>(root.re), static_cast<T>(root.im)});
    }
    CAPTURE(order);
    CHECK(Distance(singles, expected) <= kRounding<T>);
    for (const detail::Target& target : detail::UsableTargets()) {
      CAPTURE(target.name);
      std::vector<T> listed(expected.size());
      detail::RootFiller<T>(static_cast<std::uint64_t>(order), target)
          .FillInTurn(detail::TablePlace<T>::Pairs(listed.data()), numbers.size(),
                      [next = numbers.begin()]() mutable { return *next++; });
      CHECK(Distance(listed, expected) <= kRounding<T>);
    }
  }
}

}  // namespace
}  // namespace simdct::test
