#include <algorithm>
#include <limits>

#include "base/refuse.h"
#include "mdct/mdct_impl.h"
#include "mdct/timeline.h"
#include "simdct/mdct_stream.hpp"

namespace simdct {
namespace {

constexpr std::int64_t kEndless = std::numeric_limits<std::int64_t>::max();

}  // namespace

template <class T>
class MdctAnalyzer<T>::Impl {
 public:
  Impl(const std::vector<Mdct<T>>& blocks, const StreamOptions& options) : timeline(blocks, options) {}

  detail::Timeline<T> timeline;
  std::int64_t written = 0;
  bool flushed = false;
};

template <class T>
MdctAnalyzer<T>::MdctAnalyzer(const Mdct<T>& block) : MdctAnalyzer(std::vector<Mdct<T>>{block}) {}

template <class T>
MdctAnalyzer<T>::MdctAnalyzer(const std::vector<Mdct<T>>& blocks) : MdctAnalyzer(blocks, StreamOptions()) {}

template <class T>
MdctAnalyzer<T>::MdctAnalyzer(const Mdct<T>& block, const StreamOptions& options)
    : MdctAnalyzer(std::vector<Mdct<T>>{block}, options) {}

template <class T>
MdctAnalyzer<T>::MdctAnalyzer(const std::vector<Mdct<T>>& blocks, const StreamOptions& options)
    : impl_(std::make_unique<Impl>(blocks, options)) {}

template <class T>
MdctAnalyzer<T>::MdctAnalyzer(MdctAnalyzer&& other) noexcept = default;

template <class T>
MdctAnalyzer<T>& MdctAnalyzer<T>::operator=(MdctAnalyzer&& other) noexcept = default;

template <class T>
MdctAnalyzer<T>::~MdctAnalyzer() = default;

template <class T>
std::size_t MdctAnalyzer<T>::write(const T* samples, std::size_t count) {
  if (count == 0) return 0;
  detail::CheckNotNull(samples, "samples");
  if (impl_->flushed) detail::Refuse("the stream was flushed, and takes no samples until it is reset");
  const auto wanted = static_cast<std::int64_t>(std::min(count, 2 * impl_->timeline.longest()));
  const std::int64_t room = impl_->timeline.MakeRoom(impl_->written + wanted, impl_->written) - impl_->written;
  const std::size_t taken = std::min(count, static_cast<std::size_t>(room));
  std::copy_n(samples, taken, impl_->timeline.At(impl_->written));
  impl_->written += static_cast<std::int64_t>(taken);
  return taken;
}

template <class T>
bool MdctAnalyzer<T>::read(T* coefficients, std::size_t block, std::size_t overlap) {
  detail::CheckNotNull(coefficients, "coefficients");
  auto& timeline = impl_->timeline;
  const auto frame = timeline.Next(block, overlap);
  if (impl_->flushed ? std::max<std::int64_t>(timeline.covered(), 0) >= impl_->written : frame.needed > impl_->written)
    return false;
  timeline.MakeRoom(frame.end, kEndless);
  frame.block.forward(timeline.At(frame.start), coefficients, frame.left.window(), frame.right.window(),
                      timeline.scratch());
  timeline.Advance(frame);
  return true;
}

template <class T>
std::uint64_t MdctAnalyzer<T>::flush() {
  impl_->flushed = true;
  return static_cast<std::uint64_t>(impl_->written);
}

template <class T>
void MdctAnalyzer<T>::reset() {
  impl_->timeline.Reset();
  impl_->written = 0;
  impl_->flushed = false;
}

template <class T>
class MdctSynthesizer<T>::Impl {
 public:
  Impl(const std::vector<Mdct<T>>& blocks, const StreamOptions& options)
      : timeline(blocks, options), frame(2 * timeline.longest()) {}

  detail::Timeline<T> timeline;
  std::vector<T> frame;
  std::int64_t given = 0;
  std::int64_t length = kEndless;
};

template <class T>
MdctSynthesizer<T>::MdctSynthesizer(const Mdct<T>& block) : MdctSynthesizer(std::vector<Mdct<T>>{block}) {}

template <class T>
MdctSynthesizer<T>::MdctSynthesizer(const std::vector<Mdct<T>>& blocks) : MdctSynthesizer(blocks, StreamOptions()) {}

template <class T>
MdctSynthesizer<T>::MdctSynthesizer(const Mdct<T>& block, const StreamOptions& options)
    : MdctSynthesizer(std::vector<Mdct<T>>{block}, options) {}

template <class T>
MdctSynthesizer<T>::MdctSynthesizer(const std::vector<Mdct<T>>& blocks, const StreamOptions& options)
    : impl_(std::make_unique<Impl>(blocks, options)) {}

template <class T>
MdctSynthesizer<T>::MdctSynthesizer(MdctSynthesizer&& other) noexcept = default;

template <class T>
MdctSynthesizer<T>& MdctSynthesizer<T>::operator=(MdctSynthesizer&& other) noexcept = default;

template <class T>
MdctSynthesizer<T>::~MdctSynthesizer() = default;

template <class T>
bool MdctSynthesizer<T>::write(const T* coefficients, std::size_t block, std::size_t overlap) {
  detail::CheckNotNull(coefficients, "coefficients");
  auto& timeline = impl_->timeline;
  const auto frame = timeline.Next(block, overlap);
  if (timeline.MakeRoom(frame.end, impl_->given < impl_->length ? impl_->given : kEndless) < frame.end) return false;
  frame.block.impl_->AddInverse(coefficients, timeline.At(frame.start), frame.left.window(), frame.right.window(),
                                impl_->frame.data(), detail::AlignUp(timeline.scratch()));
  timeline.Advance(frame);
  return true;
}

template <class T>
std::size_t MdctSynthesizer<T>::read(T* samples, std::size_t capacity) {
  if (capacity == 0) return 0;
  detail::CheckNotNull(samples, "samples");
  const std::int64_t ready = std::min(impl_->timeline.finished(), impl_->length) - impl_->given;
  if (ready <= 0) return 0;
  const std::size_t count = std::min(capacity, static_cast<std::size_t>(ready));
  std::copy_n(impl_->timeline.At(impl_->given), count, samples);
  impl_->given += static_cast<std::int64_t>(count);
  return count;
}

template <class T>
void MdctSynthesizer<T>::flush(std::uint64_t length) {
  const auto end = static_cast<std::int64_t>(std::min<std::uint64_t>(length, kEndless));
  if (end < impl_->given) {
    detail::Refuse("length is " + std::to_string(length) + ", but " + std::to_string(impl_->given) +
                   " samples have been read already; call flush before reading the last frames' samples");
  }
  if (end > impl_->length) {
    detail::Refuse("length is " + std::to_string(length) + ", but the stream was flushed at " +
                   std::to_string(impl_->length) + " already");
  }
  impl_->length = end;
}

template <class T>
void MdctSynthesizer<T>::reset() {
  impl_->timeline.Reset();
  impl_->given = 0;
  impl_->length = kEndless;
}

template class MdctAnalyzer<float>;
template class MdctAnalyzer<double>;
template class MdctSynthesizer<float>;
template class MdctSynthesizer<double>;

}  // namespace simdct
