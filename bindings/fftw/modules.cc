#include "modules.h"

#include <algorithm>
#include <cstring>
#include <new>

#include "lock.h"

namespace simdct::fftw {
namespace {

template <class T>
T* At(std::uintptr_t address) {
  return reinterpret_cast<T*>(address);  // NOLINT(performance-no-int-to-ptr)
}

std::string NamesWithFftw(std::string_view strings) {
  std::string names;
  for (std::size_t at = 0; (at = strings.find("fftw", at)) != std::string_view::npos;) {
    const std::size_t start = strings.rfind('\0', at) + 1;
    at = std::min(strings.find('\0', at), strings.size());
    names.append(strings.substr(start, at - start)).push_back(' ');
  }
  return names;
}

}  // namespace

Module::Module(const dl_phdr_info& info)
    : base_(info.dlpi_addr), path_(info.dlpi_name != nullptr ? info.dlpi_name : "") {
  const ElfW(Dyn)* dynamic = nullptr;
  for (int i = 0; i < info.dlpi_phnum; ++i) {
    const ElfW(Phdr)& segment = info.dlpi_phdr[i];
    if (segment.p_type == PT_DYNAMIC) dynamic = At<const ElfW(Dyn)>(base_ + segment.p_vaddr);
    if (segment.p_type != PT_LOAD) continue;
    low_ = std::min<std::uintptr_t>(low_, base_ + segment.p_vaddr);
    high_ = std::max<std::uintptr_t>(high_, base_ + segment.p_vaddr + segment.p_memsz);
  }
  if (dynamic != nullptr) ReadDynamicSection(dynamic);
}

void Module::ReadDynamicSection(const ElfW(Dyn) * entries) {
  std::size_t string_bytes = 0;
  for (const auto* entry = entries; entry->d_tag != DT_NULL; ++entry) {
    // Some loaders have added the base to these addresses, and some have not.
    const std::uintptr_t value = entry->d_un.d_ptr;
    const std::uintptr_t address = Contains(At<const void>(value)) ? value : base_ + value;
    if (entry->d_tag == DT_STRTAB) strings_ = At<const char>(address);
    if (entry->d_tag == DT_STRSZ) string_bytes = value;
    if (entry->d_tag == DT_SYMTAB) symbols_ = At<const ElfW(Sym)>(address);
    if (entry->d_tag == DT_GNU_HASH) gnu_hash_ = At<const std::uint32_t>(address);
    if (entry->d_tag == DT_HASH) classic_hash_ = At<const std::uint32_t>(address);
  }
  if (strings_ == nullptr) return;
  for (const auto* entry = entries; entry->d_tag != DT_NULL; ++entry) {
    if (entry->d_tag == DT_NEEDED) needed_.emplace_back(strings_ + entry->d_un.d_val);
    if (entry->d_tag == DT_SONAME) soname_ = strings_ + entry->d_un.d_val;
  }
  fftw_names_ = NamesWithFftw({strings_, string_bytes});
}

bool Module::Contains(const void* address) const {
  return reinterpret_cast<std::uintptr_t>(address) >= low_ && reinterpret_cast<std::uintptr_t>(address) < high_;
}

void* Module::AddressIfNamed(std::size_t index, const char* name) const {
  const ElfW(Sym)& symbol = symbols_[index];
  if (symbol.st_shndx == SHN_UNDEF || std::strcmp(strings_ + symbol.st_name, name) != 0) return nullptr;
  return At<void>(base_ + symbol.st_value);
}

void* Module::Find(const char* name) const {
  if (gnu_hash_ == nullptr) {
    // Such modules are rare, so their symbols are simply tried in turn. The table's second word counts them.
    for (std::size_t index = 0; classic_hash_ != nullptr && index < classic_hash_[1]; ++index) {
      if (void* address = AddressIfNamed(index, name)) return address;
    }
    return nullptr;
  }
  // A head of four words, a filter, the first symbol of each bucket, and each symbol's hash, which is odd for the last
  // of its bucket.
  const std::uint32_t bucket_count = gnu_hash_[0];
  const std::uint32_t first_hashed = gnu_hash_[1];
  const std::uint32_t* buckets = gnu_hash_ + 4 + gnu_hash_[2] * (sizeof(ElfW(Addr)) / 4);
  std::uint32_t hash = 5381;
  for (const char letter : std::string_view(name)) hash = 33 * hash + static_cast<unsigned char>(letter);
  for (std::uint32_t index = bucket_count != 0 ? buckets[hash % bucket_count] : 0; index != 0; ++index) {
    if (void* address = AddressIfNamed(index, name)) return address;
    if (buckets[bucket_count + index - first_hashed] % 2 == 1) break;
  }
  return nullptr;
}

// The loader holds a lock here. No exception may pass through it, and a forked child would never get it.
void VisitModules(std::function<void(ModulePtr)> visit) {
  const auto visit_one = [](dl_phdr_info* info, std::size_t /*size*/, void* visitor) {
    try {
      (*static_cast<decltype(visit)*>(visitor))(std::make_shared<Module>(*info));
      return 0;
    } catch (const std::bad_alloc&) {
      return 1;
    }
  };
  const Lock lock(Lock::records);
  if (dl_iterate_phdr(visit_one, &visit) != 0) throw std::bad_alloc();
}

std::uint64_t ModuleGeneration() {
  std::uint64_t generation = 0;
  const auto read = [](dl_phdr_info* info, std::size_t /*size*/, void* result) {
    *static_cast<std::uint64_t*>(result) = info->dlpi_adds + info->dlpi_subs;
    return 1;
  };
  const Lock lock(Lock::records);
  dl_iterate_phdr(read, &generation);
  return generation;
}

}  // namespace simdct::fftw
