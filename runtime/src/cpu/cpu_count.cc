#include "cpu/cpu_count.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <thread>

#if defined(__linux__)
#include <fcntl.h>
#include <sched.h>
#include <unistd.h>
#elif defined(_WIN32)
#ifndef NOMINMAX
#define NOMINMAX 1
#endif
#include <windows.h>

#include <bitset>
#endif

namespace simdct::detail {
namespace {

// A program that another thread starts meanwhile must not inherit the file. fopen's letter for that is not standard,
// and Microsoft's runtime ends the process at a letter that it does not know.
std::FILE* OpenToRead(const std::string& path) {
#if defined(__linux__)
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return nullptr;
  std::FILE* file = fdopen(descriptor, "rb");
  if (file == nullptr) close(descriptor);
  return file;
#else
  return std::fopen(path.c_str(), "rb");
#endif
}

// Empty if it cannot be read.
std::string TextOf(const std::string& path) {
  char text[4096];
  std::FILE* file = OpenToRead(path);
  const std::size_t size = file != nullptr ? std::fread(text, 1, sizeof(text), file) : 0;
  if (file != nullptr) std::fclose(file);
  return {text, size};
}

// A group may run for one time within another. The first is "max" or -1 if it has no limit.
std::size_t QuotaIn(const std::string& folder, bool is_version_2) {
  const std::string times = is_version_2 ? TextOf(folder + "/cpu.max")
                                         : TextOf(folder + "/cpu.cfs_quota_us") + TextOf(folder + "/cpu.cfs_period_us");
  char* rest = nullptr;
  const long long quota = std::strtoll(times.c_str(), &rest, 10);
  const long long period = std::strtoll(rest, nullptr, 10);
  return quota > 0 && period > 0 ? static_cast<std::size_t>((quota - 1) / period + 1) : SIZE_MAX;
}

#if defined(__linux__)
// Read at most once a second, since its files take far longer than the affinity, and a caller may ask for every
// transform. There is no lock, which a fork could leave held.
std::size_t RecentCpuQuota() {
  static std::atomic<std::size_t> quota{SIZE_MAX};
  static std::atomic<std::size_t> second_of_reading{SIZE_MAX};
  const auto now = std::chrono::steady_clock::now().time_since_epoch();
  const auto second = static_cast<std::size_t>(std::chrono::duration_cast<std::chrono::seconds>(now).count());
  if (second_of_reading != second) {
    quota = CpuQuota();
    second_of_reading = second;
  }
  return quota;
}
#endif

}  // namespace

// Each line is "number:controllers:path", and version 2 names no controllers.
std::size_t CpuQuota(const std::string& root) {
  const std::string groups = TextOf(root + "/proc/self/cgroup");
  std::size_t least = SIZE_MAX;
  for (std::size_t start = 0, end = 0; (end = groups.find('\n', start)) != std::string::npos; start = end + 1) {
    const std::size_t first = groups.find(':', start) + 1;
    const std::size_t second = groups.find(':', first);
    if (second >= end) continue;
    const std::string controllers = "," + groups.substr(first, second - first) + ",";
    const bool is_version_2 = first == second;
    if (!is_version_2 && controllers.find(",cpu,") == std::string::npos) continue;
    const std::string top = root + (is_version_2 ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu");
    for (std::string path = groups.substr(second + 1, end - second - 1) + "/"; path.find('/') != std::string::npos;) {
      path.erase(path.rfind('/'));
      least = std::min(least, QuotaIn(top + path, is_version_2));
    }
  }
  return least;
}

std::size_t UsableCpus() {
#if defined(__linux__)
  cpu_set_t allowed[8];  // room for 8192 CPUs
  const std::size_t count = sched_getaffinity(0, sizeof(allowed), allowed) == 0
                                ? static_cast<std::size_t>(CPU_COUNT_S(sizeof(allowed), allowed))
                                : std::thread::hardware_concurrency();
  return std::clamp<std::size_t>(count, 1, RecentCpuQuota());
#else
#if defined(_WIN32)
  DWORD_PTR allowed = 0;
  DWORD_PTR all = 0;
  if (GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all) && allowed != all && allowed != 0)
    return std::bitset<64>(allowed).count();
#endif
  return std::max<std::size_t>(std::thread::hardware_concurrency(), 1);
#endif
}

}  // namespace simdct::detail
