// What the library concludes from the system's reports.

#include <cstdint>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <map>
#include <random>
#include <string>

#include "cpu/cpu_count.h"
#include "cpu/features.h"
#include "support/catch.h"

#if defined(__GLIBC__) && defined(__LP64__) && !defined(_FILE_OFFSET_BITS)
// Microsoft's runtime ends the process at a mode that is glibc's own. Here such a mode fails, so no quota is found.
extern "C" std::FILE* fopen(const char* path, const char* mode) {
  return mode[std::strspn(mode, "rwab+x")] == '\0' ? fopen64(path, mode) : nullptr;
}
#endif

namespace simdct::test {
namespace {

TEST_CASE("macOS gets AVX-512 only from 12.2", "[cpu]") {
  for (const char* release : {"", "17.7.0", "20.6.0", "21", "21.2.0"}) CHECK_FALSE(detail::DarwinKeepsAvx512(release));
  for (const char* release : {"21.3.0", "21.10.0", "22.0.0"}) CHECK(detail::DarwinKeepsAvx512(release));
}

std::size_t QuotaWith(const std::map<std::string, std::string>& files) {
  const auto root = std::filesystem::temp_directory_path() / ("simdct" + std::to_string(std::random_device()()));
  for (const auto& [path, text] : files) {
    std::filesystem::create_directories((root / path).parent_path());
    std::ofstream(root / path, std::ios::binary) << text;
  }
  const std::size_t quota = detail::CpuQuota(root.string());
  std::filesystem::remove_all(root);
  return quota;
}

TEST_CASE("A container's quota is the least of its control groups', rounded up", "[cpu]") {
  CHECK(QuotaWith({}) == SIZE_MAX);
  CHECK(QuotaWith({{"proc/self/cgroup", "0::/\n"}, {"sys/fs/cgroup/cpu.max", "max 100000\n"}}) == SIZE_MAX);
  CHECK(QuotaWith({{"proc/self/cgroup", "0::/\n"}, {"sys/fs/cgroup/cpu.max", "50000 100000\n"}}) == 1);
  CHECK(QuotaWith({{"proc/self/cgroup", "0::/a/b/c\n"},
                   {"sys/fs/cgroup/a/cpu.max", "250000 100000\n"},
                   {"sys/fs/cgroup/a/b/c/cpu.max", "800000 100000\n"}}) == 3);
  // Version 1, where a container sees its own group at the top, whatever its path.
  CHECK(QuotaWith({{"proc/self/cgroup", "damaged\n5:cpuset:/x\n4:cpu,cpuacct:/docker/1\n"},
                   {"sys/fs/cgroup/cpu/x/cpu.cfs_quota_us", "1\n"},
                   {"sys/fs/cgroup/cpu/x/cpu.cfs_period_us", "1\n"},
                   {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", "200000\n"},
                   {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n"}}) == 2);
}

}  // namespace
}  // namespace simdct::test
