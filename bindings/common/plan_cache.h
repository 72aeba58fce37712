// Plans that were made before, for callers who ask anew for each call.

#ifndef SIMDCT_BINDINGS_COMMON_PLAN_CACHE_H_
#define SIMDCT_BINDINGS_COMMON_PLAN_CACHE_H_

#include <cstddef>
#include <list>
#include <memory>
#include <simdct/simdct.hpp>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "common/kinds.h"

namespace simdct::bindings {

// All the numbers that a request consists of.
class CacheKey {
 public:
  CacheKey() { bytes_.reserve(192); }

  template <class... Numbers>
  CacheKey& Add(Numbers... numbers) {
    (bytes_.append(reinterpret_cast<const char*>(&numbers), sizeof(numbers)), ...);
    return *this;
  }

  CacheKey& AddAxes(const std::vector<Axis>& axes) {
    for (const Axis& axis : axes) Add(axis.kind, axis.n, axis.in_stride, axis.out_stride, axis.keep);
    return *this;
  }

  CacheKey& AddBytes(std::string_view bytes) {
    bytes_ += bytes;
    return *this;
  }

  const std::string& bytes() const { return bytes_; }

 private:
  std::string bytes_;
};

// An upper bound on a plan's tables, from the figures of docs/realtime.md.
template <class T>
std::size_t TableBytes(const std::vector<Axis>& axes) {
  std::size_t bytes = 4 << 10;
  for (const Axis& axis : axes) {
    if (axis.kind == Kind::none) continue;
    const std::size_t period = PeriodOf(axis.kind, axis.n);
    const bool is_power_of_two = (period & (period - 1)) == 0;
    bytes += (64 << 10) + (is_power_of_two ? 4 : 20) * axis.n * sizeof(T);
  }
  return bytes;
}

// The least recently used go first. It takes no lock: each binding has one of its own.
class PlanCache {
 public:
  explicit PlanCache(std::size_t limit) : limit_(limit) {}

  // Null if there is none. The key tells the type.
  template <class Object>
  std::shared_ptr<const Object> Find(const CacheKey& key) {
    const auto found = index_.find(key.bytes());
    if (found == index_.end()) return nullptr;
    entries_.splice(entries_.begin(), entries_, found->second);
    return std::static_pointer_cast<const Object>(found->second->object);
  }

  void Insert(const CacheKey& key, std::shared_ptr<const void> object, std::size_t bytes) {
    bytes += key.bytes().size();
    if (bytes > limit_ || index_.count(key.bytes()) != 0) return;
    std::list<Entry> entry = {{key.bytes(), std::move(object), bytes}};
    index_.emplace(entry.front().key, entry.begin());
    entries_.splice(entries_.begin(), entry);
    bytes_ += bytes;
    SetLimit(limit_);
  }

  void SetLimit(std::size_t limit) {
    for (limit_ = limit; bytes_ > limit_; entries_.pop_back()) {
      bytes_ -= entries_.back().bytes;
      index_.erase(entries_.back().key);
    }
  }

  std::size_t count() const { return entries_.size(); }
  std::size_t bytes() const { return bytes_; }
  std::size_t limit() const { return limit_; }

 private:
  struct Entry {
    std::string key;
    std::shared_ptr<const void> object;
    std::size_t bytes;
  };

  std::size_t limit_, bytes_ = 0;
  std::list<Entry> entries_;
  std::unordered_map<std::string_view, std::list<Entry>::iterator> index_;
};

}  // namespace simdct::bindings

#endif
