#include "real_fftw.h"

#include <dlfcn.h>
#include <link.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

namespace simdct::fftw {
namespace {

bool IsSetTo(const char* variable, const char* value) {
  const char* setting = std::getenv(variable);
  return setting != nullptr && std::strcmp(setting, value) == 0;
}

// RTLD_NEXT misses a library that was loaded locally, as Python's modules and theirs are.
void* FindInLoaded(const char* name) {
  std::vector<std::string> paths;
  const auto note = [](dl_phdr_info* library, std::size_t /*size*/, void* list) {
    try {
      if (std::strstr(library->dlpi_name, "libfftw3") != nullptr)
        static_cast<std::vector<std::string>*>(list)->emplace_back(library->dlpi_name);
      return 0;
    } catch (...) {
      return 1;
    }
  };
  dl_iterate_phdr(note, &paths);
  for (const std::string& path : paths) {
    void* library = dlopen(path.c_str(), RTLD_LAZY | RTLD_NOLOAD);
    if (library == nullptr) continue;
    if (void* address = dlsym(library, name)) return address;  // and the library stays
    dlclose(library);
  }
  return nullptr;
}

struct Counts {
  std::atomic<unsigned long> served{0}, forwarded{0};

  ~Counts() {
    if (IsSetTo("SIMDCT_FFTW_LOG", "1"))
      std::fprintf(stderr, "simdct_fftw: served %lu plans, forwarded %lu\n", served.load(), forwarded.load());
  }
} counts;

}  // namespace

void* FindInFftw(const char* name, const char* library) {
  if (void* address = dlsym(RTLD_NEXT, name)) return address;
  if (void* address = FindInLoaded(name)) return address;
  void* loaded =
      library == nullptr || IsSetTo("SIMDCT_FFTW_LOAD", "0") ? nullptr : dlopen(library, RTLD_LAZY | RTLD_LOCAL);
  return loaded != nullptr ? dlsym(loaded, name) : nullptr;
}

bool IsInFftw(const void* address) {
  const auto contains = [](dl_phdr_info* library, std::size_t /*size*/, void* wanted) {
    const std::uintptr_t offset = *static_cast<std::uintptr_t*>(wanted) - library->dlpi_addr;
    for (int i = 0; i < library->dlpi_phnum; ++i) {
      const auto& segment = library->dlpi_phdr[i];
      if (segment.p_type == PT_LOAD && offset - segment.p_vaddr < segment.p_memsz)
        return std::strstr(library->dlpi_name, "libfftw3") != nullptr ? 1 : -1;
    }
    return 0;
  };
  auto wanted = reinterpret_cast<std::uintptr_t>(address);
  return dl_iterate_phdr(contains, &wanted) == 1;
}

void CountServed() { ++counts.served; }

void CountForwarded() { ++counts.forwarded; }

}  // namespace simdct::fftw
