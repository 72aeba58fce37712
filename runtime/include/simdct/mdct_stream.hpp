// One channel of audio as a stream of MDCT frames, and back.

#ifndef SIMDCT_MDCT_STREAM_HPP_
#define SIMDCT_MDCT_STREAM_HPP_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "simdct/export.h"
#include "simdct/mdct.hpp"

namespace simdct {

/// Where the first frame of a stream lies. The two differ only if that frame is not one of the longest blocks.
enum class Framing {
  fixed,   ///< Its block starts half of the longest block before the first sample, whatever its own length.
  vorbis,  ///< Its middle is the first sample.
};

/// The options of an MdctAnalyzer or an MdctSynthesizer.
struct StreamOptions {
  Framing framing = Framing::fixed;  ///< It must be the same for both streams.
  /// Does not wait for the samples under a window's zeros. The frames stay the same, and the least delay is the
  /// overlap.
  bool low_delay = false;
};

/// Cuts one channel of audio into MDCT frames. It allocates nothing after construction. A stream has state, so one
/// thread uses it at a time.
///
/// For block switching, give both streams the same list of blocks, and name two of them for each frame. `block`
/// transforms the frame, and the window of `overlap` fades it into the next frame. That window is no longer than
/// either frame. A frame that breaks this rule throws std::invalid_argument, and changes nothing.
template <class T>
class SIMDCT_API MdctAnalyzer {
 public:
  /// For frames of one length. The block needs a window.
  explicit MdctAnalyzer(const Mdct<T>& block);
  /// For block switching. Every block needs a window.
  explicit MdctAnalyzer(const std::vector<Mdct<T>>& blocks);
  /// For frames of one length, with options.
  MdctAnalyzer(const Mdct<T>& block, const StreamOptions& options);
  /// For block switching, with options.
  MdctAnalyzer(const std::vector<Mdct<T>>& blocks, const StreamOptions& options);
  MdctAnalyzer(const MdctAnalyzer&) = delete;
  MdctAnalyzer& operator=(const MdctAnalyzer&) = delete;
  /// Takes over the state. A stream cannot be copied.
  MdctAnalyzer(MdctAnalyzer&& other) noexcept;
  /// Takes over the state.
  MdctAnalyzer& operator=(MdctAnalyzer&& other) noexcept;
  /// Drops what has not been read.
  ~MdctAnalyzer();

  /// Takes as many samples as there is room for, and returns how many. Reading frames makes room.
  [[nodiscard]] std::size_t write(const T* samples, std::size_t count);
  /// Writes the next frame's coefficients. False if that needs more samples, or after the last frame.
  [[nodiscard]] bool read(T* coefficients, std::size_t block = 0, std::size_t overlap = 0);
  /// Ends the input, so that reading pads the last frames with zeros. Returns the number of samples written.
  std::uint64_t flush();
  /// Starts a new stream.
  void reset();

 private:
  class SIMDCT_PRIVATE Impl;

  std::unique_ptr<Impl> impl_;
};

/// Turns the frames of an MdctAnalyzer back into samples, under the same rules.
///
/// The first frames reach back before the first sample. The synthesizer drops that lead-in, so sample i comes out
/// as sample i. It is out once at most 2n - 1 later samples are in, n being the longest block.
template <class T>
class SIMDCT_API MdctSynthesizer {
 public:
  /// For frames of one length. The block needs a window.
  explicit MdctSynthesizer(const Mdct<T>& block);
  /// For block switching. Every block needs a window.
  explicit MdctSynthesizer(const std::vector<Mdct<T>>& blocks);
  /// For frames of one length, with options.
  MdctSynthesizer(const Mdct<T>& block, const StreamOptions& options);
  /// For block switching, with options.
  MdctSynthesizer(const std::vector<Mdct<T>>& blocks, const StreamOptions& options);
  MdctSynthesizer(const MdctSynthesizer&) = delete;
  MdctSynthesizer& operator=(const MdctSynthesizer&) = delete;
  /// Takes over the state. A stream cannot be copied.
  MdctSynthesizer(MdctSynthesizer&& other) noexcept;
  /// Takes over the state.
  MdctSynthesizer& operator=(MdctSynthesizer&& other) noexcept;
  /// Drops what has not been read.
  ~MdctSynthesizer();

  /// Overlaps and adds a frame. False, with nothing taken, if samples must be read first to make room. There is
  /// always room once every finished sample has been read.
  [[nodiscard]] bool write(const T* coefficients, std::size_t block = 0, std::size_t overlap = 0);
  /// Gives up to `capacity` finished samples, and returns how many.
  [[nodiscard]] std::size_t read(T* samples, std::size_t capacity);
  /// Ends the output after `length` samples in all, which trims the padding of the last frames. Call it with the
  /// length from the analyzer's flush, before reading what those frames give.
  void flush(std::uint64_t length);
  /// Starts a new stream.
  void reset();

 private:
  class SIMDCT_PRIVATE Impl;

  std::unique_ptr<Impl> impl_;
};

}  // namespace simdct

#endif
