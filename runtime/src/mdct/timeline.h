// What the analyzer and the synthesizer share: the sequence of frames, and the samples around the next one.
//
// A block of n coefficients stands for the n samples between two boundaries. Its frame reaches n/2 further on
// each side, and its slopes are centred on the boundaries. Times count samples from the start of the stream.

#ifndef SIMDCT_MDCT_TIMELINE_H_
#define SIMDCT_MDCT_TIMELINE_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "base/refuse.h"
#include "simdct/mdct_stream.hpp"

namespace simdct::detail {

template <class T>
class Timeline {
 public:
  struct Frame {
    const Mdct<T>& block;
    const Mdct<T>& left;
    const Mdct<T>& right;
    std::int64_t start, end;
    std::int64_t needed;  // the time up to which the analyzer waits for samples
  };

  Timeline(const std::vector<Mdct<T>>& blocks, const StreamOptions& options) : blocks_(blocks), options_(options) {
    if (options.framing != Framing::fixed && options.framing != Framing::vorbis)
      Refuse("options.framing is " + std::to_string(static_cast<int>(options.framing)) +
             ", but a framing is fixed or vorbis");
    if (blocks.empty()) Refuse("blocks is empty, but a stream needs at least one");
    std::size_t scratch_size = 0;
    for (std::size_t index = 0; index < blocks.size(); ++index) {
      if (blocks[index].window().empty())
        Refuse("block " + std::to_string(index) + " has no window, but a stream needs one to reconstruct");
      reaches_.push_back(ReachOf(blocks[index].window()));
      longest_ = std::max(longest_, SizeOf(blocks[index]));
      scratch_size = std::max(scratch_size, blocks[index].scratch_size());
    }
    scratch_.resize(scratch_size);
    // Twice what a frame needs, so that the samples are moved down only now and then.
    samples_.resize(static_cast<std::size_t>(4 * longest_));
    Reset();
  }

  void Reset() {
    std::fill(samples_.begin(), samples_.end(), T{0});
    first_time_ = -longest_;
    boundary_ = -longest_ / 2;
    overlap_ = nullptr;
  }

  // The next frame, if it were of this shape.
  Frame Next(std::size_t block, std::size_t overlap) const {
    const Mdct<T>& mdct = Block(block, "block");
    const Mdct<T>& right = Block(overlap, "overlap");
    const Mdct<T>& left = overlap_ == nullptr ? right : *overlap_;
    if (std::max(left.size(), right.size()) > mdct.size()) {
      Refuse("block " + std::to_string(block) + " has n = " + std::to_string(mdct.size()) +
             ", but must be at least as long as its overlaps: " + std::to_string(left.size()) +
             " with the frame before, and " + std::to_string(right.size()) +
             " with the next. An overlap must fit the blocks on both its sides");
    }
    const std::int64_t n = SizeOf(mdct);
    const std::int64_t boundary = overlap_ == nullptr && options_.framing == Framing::vorbis ? -n / 2 : boundary_;
    return {mdct,
            left,
            right,
            boundary - n / 2,
            boundary + n / 2 * 3,
            boundary + n + (options_.low_delay ? reaches_[overlap].forwards : n / 2)};
  }

  void Advance(const Frame& frame) {
    boundary_ = frame.end - SizeOf(frame.block) / 2;
    overlap_ = &frame.right;
  }

  // No later frame has a slope before this time.
  std::int64_t covered() const { return boundary_ - (overlap_ == nullptr ? 0 : SizeOf(*overlap_) / 2); }

  // No later frame changes the samples before this time.
  std::int64_t finished() const {
    if (overlap_ == nullptr || !options_.low_delay) return covered();
    return boundary_ - reaches_[static_cast<std::size_t>(overlap_ - blocks_.data())].backwards;
  }

  // Tries to hold the samples up to `wanted`, giving up only those before `kept` that no frame can reach.
  // Returns the time at which the room ends. New room is zero.
  std::int64_t MakeRoom(std::int64_t wanted, std::int64_t kept) {
    const auto capacity = static_cast<std::int64_t>(samples_.size());
    const std::int64_t dropped = std::min(kept, boundary_ - longest_ / 2) - first_time_;
    if (wanted > first_time_ + capacity && dropped > 0) {
      std::fill(std::copy(samples_.begin() + static_cast<std::ptrdiff_t>(dropped), samples_.end(), samples_.begin()),
                samples_.end(), T{0});
      first_time_ += dropped;
    }
    return first_time_ + capacity;
  }

  T* At(std::int64_t time) { return samples_.data() + (time - first_time_); }
  T* scratch() { return scratch_.data(); }
  std::size_t longest() const { return static_cast<std::size_t>(longest_); }

 private:
  // How far the values of a window that are not zero reach beyond its block.
  struct Reach {
    std::int64_t backwards, forwards;
  };

  static Reach ReachOf(const std::vector<T>& window) {
    const auto beyond = [quarter = static_cast<std::ptrdiff_t>(window.size() / 4)](auto end) {
      return std::int64_t{end + quarter - std::find_if(end, end + quarter, [](T value) { return value != 0; })};
    };
    return {beyond(window.begin()), beyond(window.rbegin())};
  }

  static std::int64_t SizeOf(const Mdct<T>& block) { return static_cast<std::int64_t>(block.size()); }

  const Mdct<T>& Block(std::size_t index, const char* name) const {
    if (index >= blocks_.size())
      Refuse(std::string(name) + " is " + std::to_string(index) + ", but the stream has blocks 0 to " +
             std::to_string(blocks_.size() - 1));
    return blocks_[index];
  }

  std::vector<Mdct<T>> blocks_;
  StreamOptions options_;
  std::vector<Reach> reaches_;  // of each block
  std::int64_t longest_ = 0;
  std::vector<T> scratch_, samples_;
  std::int64_t first_time_ = 0;  // of samples_[0]
  std::int64_t boundary_ = 0;    // where the next block starts
  const Mdct<T>* overlap_ = nullptr;
};

}  // namespace simdct::detail

#endif
