#include "algorithms/fft/inner_passes.h"

#include "algorithms/fft/radices.h"

namespace simdct::detail {
namespace {

// Blocks up to this size go through all their remaining passes while they are in the first-level cache.
constexpr std::size_t kCachedBytes = 20 << 10;

}  // namespace

template <class T>
InnerPasses<T>::InnerPasses(const Target& target, const StartingBlocks& blocks, std::size_t leaf,
                            const UnitRoots<Wider<T>>& roots)
    : slot_size_(2 * target.Lanes<T>()) {
  const auto& kernels = PassKernels<T>::Of(target);
  std::size_t columns = blocks.slots;
  std::size_t twiddle_count = 0;
  const auto add_level = [&](const InnerKernel<T>& kernel, bool is_leaf) {
    const std::size_t block_count = blocks.count * (blocks.slots / columns);
    columns /= kernel.radix;
    levels_.push_back({&kernel, columns, twiddle_count, is_leaf});
    twiddle_count += block_count * 2 * (kernel.radix - 1);
  };
  for (const std::size_t radix : MiddleRadices(blocks.slots / std::max<std::size_t>(leaf, 1)))
    add_level(WithRadix(kernels.middle, radix), false);
  if (leaf != 0) add_level(WithRadix(kernels.leaf, leaf), true);
  if (levels_.empty()) return;

  twiddles_ = AlignedArray<T>(twiddle_count);
  FillTwiddles(blocks, roots);
  if (blocks.pitch == blocks.slots * slot_size_) {
    Schedule(0, 0, blocks.count, 0);
  } else {
    for (std::size_t block = 0; block < blocks.count; ++block) Schedule(0, block, 1, block * blocks.pitch);
  }
}

template <class T>
void InnerPasses<T>::FillTwiddles(const StartingBlocks& blocks, const UnitRoots<Wider<T>>& roots) {
  const std::uint64_t unit = roots.order() / (2 * std::uint64_t{blocks.spacing} * blocks.slots);
  std::vector<std::uint32_t> indices = {0};  // per block of this level, the i of its lowest frequency
  for (const Level& level : levels_) {
    const std::size_t radix = level.kernel->radix;
    T* twiddle = twiddles_.data() + level.first_twiddle;
    for (std::size_t start = 0; start < blocks.count; ++start) {
      for (const std::uint64_t i : indices) {
        const std::uint64_t angle =
            (2 * (start + blocks.spacing * i) + (blocks.shifted ? 1 : 0)) * level.columns * unit;
        for (std::size_t row = 1; row < radix; ++row) {
          const auto root = roots(angle * row);
          *twiddle++ = static_cast<T>(root.re);
          *twiddle++ = static_cast<T>(-root.im);
        }
      }
    }
    if (level.columns == 1) break;
    std::vector<std::uint32_t> children(indices.size() * radix);
    for (std::size_t parent = 0; parent < indices.size(); ++parent) {
      for (std::size_t digit = 0; digit < radix; ++digit)
        children[parent * radix + digit] = static_cast<std::uint32_t>(indices[parent] + digit * indices.size());
    }
    indices = std::move(children);
  }
}

template <class T>
void InnerPasses<T>::Schedule(std::size_t depth, std::size_t first_block, std::size_t blocks, std::size_t offset) {
  if (depth == levels_.size()) return;
  const Level& level = levels_[depth];
  const std::size_t radix = level.kernel->radix;
  const std::size_t block_size = radix * level.columns * slot_size_;
  const std::size_t batch = std::max<std::size_t>(1, kCachedBytes / (block_size * sizeof(T)));
  for (std::size_t done = 0; done < blocks; done += batch) {
    const std::size_t count = std::min(batch, blocks - done);
    const std::size_t block = first_block + done;
    const T* twiddles = twiddles_.data() + level.first_twiddle + block * 2 * (radix - 1);
    calls_.push_back({level.kernel, {count, level.columns, twiddles}, offset + done * block_size});
    Schedule(depth + 1, block * radix, count * radix, offset + done * block_size);
  }
}

template <class T>
std::vector<std::uint32_t> InnerPasses<T>::Positions() const {
  std::vector<std::uint32_t> positions = {0};
  for (const Level& level : levels_) {
    const std::size_t known = positions.size();
    positions.resize(known * level.kernel->radix);
    for (std::size_t i = known; i < positions.size(); ++i)
      positions[i] = static_cast<std::uint32_t>(positions[i - known] + level.columns);
  }
  return positions;
}

template <class T>
std::string InnerPasses<T>::Describe() const {
  std::string text;
  for (const Level& level : levels_)
    text += (level.is_leaf ? ", Leaf<" : ", Butterfly<") + std::to_string(level.kernel->radix) + ">";
  return text;
}

template class InnerPasses<float>;
template class InnerPasses<double>;

}  // namespace simdct::detail
