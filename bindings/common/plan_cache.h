// Plans that were made before, for callers who ask anew for each call.

#ifndef SIMDCT_BINDINGS_COMMON_PLAN_CACHE_H_
#define SIMDCT_BINDINGS_COMMON_PLAN_CACHE_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <functional>
#include <list>
#include <memory>
#include <simdct/simdct.hpp>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace simdct::bindings {

// All the numbers that a request consists of.
class CacheKey {
 public:
  CacheKey() { bytes_.reserve(192); }

  template <class... Numbers>
  CacheKey& Add(Numbers... numbers) {
    char packed[(sizeof(numbers) + ...)];
    char* next = packed;
    ((std::memcpy(next, &numbers, sizeof(numbers)), next += sizeof(numbers)), ...);
    bytes_.append(packed, sizeof(packed));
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
    const std::size_t period = logical_size(axis.kind, axis.n);
    const bool is_power_of_two = (period & (period - 1)) == 0;
    bytes += (64 << 10) + (is_power_of_two ? 4 : 20) * axis.n * sizeof(T);
  }
  return bytes;
}

// Plans that were asked for only once go first, so a run of new lengths leaves the others in place. Within each group
// the least recently used go first. It takes no lock: each binding has one of its own.
class PlanCache {
 public:
  explicit PlanCache(std::size_t limit) : limit_(limit) {}

  // Null if there is none. The key tells the type.
  template <class Object>
  std::shared_ptr<const Object> Find(const CacheKey& key) {
    const auto found = index_.find(key.bytes());
    if (found == index_.end()) return nullptr;
    MarkReused(found->second);
    return std::static_pointer_cast<const Object>(found->second->object);
  }

  void Insert(const CacheKey& key, std::shared_ptr<const void> object, std::size_t bytes) {
    bytes += key.bytes().size();
    if (bytes > limit_ || index_.count(key.bytes()) != 0) return;
    const bool is_back = std::find(dropped_.begin(), dropped_.end(), HashOf(key.bytes())) != dropped_.end();
    if (!is_back && bytes > limit_ - reused_bytes_) return RememberDropped(key.bytes());
    Entries entry = {{key.bytes(), std::move(object), bytes, false}};
    index_.emplace(entry.front().key, entry.begin());
    used_once_.splice(used_once_.begin(), entry);
    bytes_ += bytes;
    if (is_back) MarkReused(used_once_.begin());
    SetLimit(limit_);
  }

  void SetLimit(std::size_t limit) {
    for (limit_ = limit; bytes_ > limit_;) DropLast(used_once_.empty() ? reused_ : used_once_);
    if (limit_ == 0) dropped_.fill(0);
  }

  std::size_t count() const { return index_.size(); }
  std::size_t bytes() const { return bytes_; }
  std::size_t limit() const { return limit_; }

 private:
  struct Entry {
    std::string key;
    std::shared_ptr<const void> object;
    std::size_t bytes;
    bool is_reused;
  };
  using Entries = std::list<Entry>;

  static std::size_t HashOf(std::string_view key) { return std::hash<std::string_view>()(key); }

  void MarkReused(Entries::iterator entry) {
    reused_.splice(reused_.begin(), entry->is_reused ? reused_ : used_once_, entry);
    if (!std::exchange(entry->is_reused, true)) reused_bytes_ += entry->bytes;
  }

  void DropLast(Entries& entries) {
    const Entry& last = entries.back();
    bytes_ -= last.bytes;
    if (last.is_reused) reused_bytes_ -= last.bytes;
    RememberDropped(last.key);
    index_.erase(last.key);
    entries.pop_back();
  }

  void RememberDropped(std::string_view key) { dropped_[dropped_count_++ % dropped_.size()] = HashOf(key); }

  std::size_t limit_, bytes_ = 0, reused_bytes_ = 0;
  Entries used_once_, reused_;
  std::unordered_map<std::string_view, Entries::iterator> index_;
  // Hashes of the last keys that had no room. Without them a cache full of reused plans would never take another.
  std::array<std::size_t, 256> dropped_{};
  std::size_t dropped_count_ = 0;
};

}  // namespace simdct::bindings

#endif
