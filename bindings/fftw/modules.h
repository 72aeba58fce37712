// The modules of this process: its program and its shared libraries.
//
// They are read where they lie in memory. dlsym would need a handle for each, and to open a module that is being
// closed, as from its own destructor, is not safe.

#ifndef SIMDCT_BINDINGS_FFTW_MODULES_H_
#define SIMDCT_BINDINGS_FFTW_MODULES_H_

#include <link.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace simdct::fftw {

class Module {
 public:
  explicit Module(const dl_phdr_info& info);

  // The address of a symbol that this module defines and exports, or null. The module must still be loaded.
  void* Find(const char* name) const;

  bool Contains(const void* address) const;
  // Whether it imports or exports a name of which `text` is a part. Only names with "fftw" in them are known.
  bool Mentions(std::string_view text) const { return fftw_names_.find(text) != std::string::npos; }
  // Whether an entry of another module's needed() means this one.
  bool IsNamed(const std::string& name) const { return name == soname_ || name == path_ || name == file_name(); }

  const std::string& path() const { return path_; }
  std::string folder() const { return path_.substr(0, path_.rfind('/') + 1); }
  std::string_view file_name() const { return std::string_view(path_).substr(path_.rfind('/') + 1); }
  const std::vector<std::string>& needed() const { return needed_; }

 private:
  void ReadDynamicSection(const ElfW(Dyn) * entries);
  void* AddressIfNamed(std::size_t index, const char* name) const;

  std::uintptr_t base_, low_ = UINTPTR_MAX, high_ = 0;
  std::string path_, soname_, fftw_names_;
  std::vector<std::string> needed_;
  const char* strings_ = nullptr;
  const ElfW(Sym) * symbols_ = nullptr;
  const std::uint32_t *gnu_hash_ = nullptr, *classic_hash_ = nullptr;
};

using ModulePtr = std::shared_ptr<const Module>;

// In the order of their loading. No module is unloaded meanwhile.
void VisitModules(std::function<void(ModulePtr)> visit);

// It changes whenever a module is loaded or unloaded.
std::uint64_t ModuleGeneration();

}  // namespace simdct::fftw

#endif
