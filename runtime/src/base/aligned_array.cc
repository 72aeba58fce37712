#include "base/aligned_array.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace simdct::detail {

void AskForHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) noexcept {
#ifdef MADV_HUGEPAGE
  // Only whole huge pages within the array, so that it takes no more memory. A refusal costs only time.
  constexpr std::size_t kHugePage = 2 << 20;
  const std::size_t before = (0 - reinterpret_cast<std::uintptr_t>(memory)) % kHugePage;
  madvise(static_cast<char*>(memory) + before, (bytes - before) / kHugePage * kHugePage, MADV_HUGEPAGE);
#endif
}

}  // namespace simdct::detail
