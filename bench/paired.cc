// Times two builds of the shared library in turns, in one process, so that the machine's noise falls on both alike.
//
//   simdct_paired OLD_LIBRARY NEW_LIBRARY [OLD_TARGET [NEW_TARGET]] <JOBS
//
// Each line of JOBS is a group, a precision and a job, as paired_jobs.sh writes them. It prints how many times as fast
// the new build is at each job, and then the geometric mean of each group.

#include <dlfcn.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <sstream>

#include "buffers.h"
#include "photograph.h"
#include "simdct/simdct.h"

namespace simdct::bench {
namespace {

#define SIMDCT_IN(library, name) (library).Find<decltype(name)>(#name)
#define SIMDCT_FOR_TYPE(library, name) \
  std::get<std::is_same_v<T, double>>(std::pair(SIMDCT_IN(library, name##_f32), SIMDCT_IN(library, name##_f64)))

struct Library {
  void* handle;
  const char* target;

  template <class Function>
  Function* Find(const char* name) const {
    void* address = handle != nullptr ? dlsym(handle, name) : nullptr;
    if (address == nullptr) throw std::runtime_error(std::string("a library cannot be opened, or lacks ") + name);
    return reinterpret_cast<Function*>(address);
  }

  void Check(simdct_status status) const {
    if (status != SIMDCT_OK) throw std::runtime_error(SIMDCT_IN(*this, simdct_last_error)());
  }
};

template <class T>
struct Job {
  std::size_t in_size, out_size, scratch_size;
  std::function<void(const T* in, T* out, T* scratch)> run;
};

// "dct2:40/13" is a DCT-II of 40 that keeps 13, and "2000" a loop. Commas part the axes, the outermost first.
// "dct2:8^1" has an input stride of 1. Such strides only change the order of the axes.
template <class T>
Job<T> PlanJob(const Library& library, const std::string& action, const std::string& text) {
  std::vector<simdct_axis> axes;
  std::vector<std::size_t> keep;
  std::size_t whole = 1;
  std::size_t kept = 1;
  std::istringstream words(text);
  for (std::string word; std::getline(words, word, ',');) {
    const int kind = word[0] != 'd' ? SIMDCT_NONE : (word[1] == 's' ? 8 : 0) + word[3] - '0';
    const auto after = [&](char sign) {
      return word.find(sign) != std::string::npos ? std::stoul(word.substr(word.find(sign) + 1)) : 0;
    };
    axes.push_back({kind, std::stoul(word.substr(word.find(':') + 1)), static_cast<std::ptrdiff_t>(after('^')), 0});
    keep.push_back(after('/'));
    whole *= axes.back().n;
    kept *= keep.back() != 0 ? keep.back() : axes.back().n;
  }
  const auto destroy = SIMDCT_IN(library, simdct_plan_destroy);
  const auto make = [=, create = SIMDCT_IN(library, simdct_plan_create_keeping)] {
    simdct_plan* made = nullptr;
    const simdct_options options{SIMDCT_NORM_ORTHO, 1, library.target};
    library.Check(
        create(&made, sizeof(T) == 4 ? SIMDCT_F32 : SIMDCT_F64, axes.data(), keep.data(), axes.size(), &options));
    return std::shared_ptr<simdct_plan>(made, destroy);
  };
  std::shared_ptr<simdct_plan> plan = make();
  if (action == "back") {
    simdct_plan* inverse = nullptr;
    library.Check(SIMDCT_IN(library, simdct_plan_inverse)(&inverse, plan.get()));
    plan.reset(inverse, destroy);
    std::swap(whole, kept);
  }
  const auto execute = SIMDCT_FOR_TYPE(library, simdct_execute);
  const std::size_t scratch_size = SIMDCT_IN(library, simdct_plan_scratch_size)(plan.get());
  if (action == "once")
    return {whole, kept, 0, [=](const T* in, T* out, T*) { execute(make().get(), in, out, nullptr); }};
  return {whole, kept, scratch_size, [=](const T* in, T* out, T* scratch) { execute(plan.get(), in, out, scratch); }};
}

template <class T>
Job<T> MdctJob(const Library& library, const std::string& action, std::size_t n) {
  std::vector<T> window(action.rfind("windowed_", 0) == 0 ? 2 * n : 0, T{0.5});
  const simdct_mdct_options options{1, 1, 1, library.target};
  simdct_mdct* made = nullptr;
  library.Check(SIMDCT_FOR_TYPE(library, simdct_mdct_create)(&made, n, window.data(), window.size(), &options));
  const std::shared_ptr<simdct_mdct> mdct(made, SIMDCT_IN(library, simdct_mdct_destroy));
  const auto call = action == "imdct_half"                      ? SIMDCT_FOR_TYPE(library, simdct_mdct_inverse_half)
                    : action.find("imdct") != std::string::npos ? SIMDCT_FOR_TYPE(library, simdct_mdct_inverse)
                                                                : SIMDCT_FOR_TYPE(library, simdct_mdct_forward);
  return {2 * n, 2 * n, SIMDCT_IN(library, simdct_mdct_scratch_size)(made),
          [=](const T* in, T* out, T* scratch) { call(mdct.get(), in, out, scratch); }};
}

std::shared_ptr<simdct_pixel_dct> PixelDctOf(const Library& library, std::size_t side,
                                             const std::vector<std::uint16_t>& steps) {
  const simdct_pixel_options options{0, library.target};
  simdct_pixel_dct* made = nullptr;
  library.Check(SIMDCT_IN(library, simdct_pixel_dct_create_u8)(&made, side, steps.data(), steps.size(), &options));
  return {made, SIMDCT_IN(library, simdct_pixel_dct_destroy)};
}

// "8x64" is a row of 64 blocks of 8 by 8. One of its outputs stands for the result.
template <class T>
Job<T> PixelJob(const Library& library, bool is_forward, const std::string& text) {
  const std::size_t side = std::stoul(text);
  const std::size_t count = std::stoul(text.substr(text.find('x') + 1));
  const auto dct = PixelDctOf(library, side, std::vector<std::uint16_t>(side * side, 3));
  const auto forward = SIMDCT_IN(library, simdct_pixel_dct_forward_u8);
  const auto inverse = SIMDCT_IN(library, simdct_pixel_dct_inverse_u8);
  const auto pitch = static_cast<std::ptrdiff_t>(side * count);
  const auto pixels = std::make_shared<Buffer<std::uint8_t>>(side * side * count);
  const auto coefficients = std::make_shared<Buffer<std::int16_t>>(pixels->size(), 512);
  std::generate_n(pixels->data(), pixels->size(), std::mt19937());
  forward(dct.get(), pixels->data(), pitch, count, coefficients->data());
  return {1, 1, 0, [=](const T*, T* out, T*) {
            if (is_forward) forward(dct.get(), pixels->data(), pitch, count, coefficients->data());
            if (!is_forward) inverse(dct.get(), coefficients->data(), count, pixels->data(), pitch);
            *out = static_cast<T>(is_forward ? coefficients->data()[1] : pixels->data()[1]);
          }};
}

// "75x64" is the inverse of 64 blocks of a JPEG of quality 75.
template <class T>
Job<T> JpegJob(const Library& library, const std::string& text) {
  const auto photograph = std::make_shared<Photograph>(std::stoi(text));
  const std::size_t count = std::stoul(text.substr(text.find('x') + 1));
  const auto dct = PixelDctOf(library, 8, photograph->steps());
  const auto inverse = SIMDCT_IN(library, simdct_pixel_dct_inverse_u8);
  const auto pixels = std::make_shared<Buffer<std::uint8_t>>(64 * count);
  return {1, 1, 0, [=](const T*, T* out, T*) {
            inverse(dct.get(), photograph->NextBlocks(count), count, pixels->data(),
                    static_cast<std::ptrdiff_t>(8 * count));
            *out = static_cast<T>(pixels->data()[1]);
          }};
}

template <class T>
Job<T> JobFor(const Library& library, const std::string& action, const std::string& size) {
  if (action == "from_jpeg") return JpegJob<T>(library, size);
  if (action.find("mdct") != std::string::npos) return MdctJob<T>(library, action, std::stoul(size));
  if (action.find("pixels") != std::string::npos) return PixelJob<T>(library, action == "from_pixels", size);
  if (action == "run" || action == "back" || action == "once") return PlanJob<T>(library, action, size);
  throw std::runtime_error("there is no job " + action);
}

double Median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

// The median of the rounds' ratios. Where its tables lie can make a job twice as slow, so each is made several times.
template <class T>
double Compare(const std::array<Library, 2>& libraries, const std::string& action, const std::string& size) {
  constexpr int kRounds = 21;
  constexpr double kRoundSeconds = 5e-4;
  std::array<std::array<Job<T>, 2>, 7> made;
  for (auto& pair : made) pair = {JobFor<T>(libraries[0], action, size), JobFor<T>(libraries[1], action, size)};
  const auto& jobs = made[0];
  Buffers<T> buffers(jobs[0].in_size, jobs[0].out_size, std::max(jobs[0].scratch_size, jobs[1].scratch_size));
  const auto seconds = [&](const Job<T>& job, std::size_t calls) {
    const auto start = std::chrono::steady_clock::now();
    for (std::size_t i = 0; i < calls; ++i) job.run(buffers.in.data(), buffers.out.data(), buffers.scratch.data());
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() / static_cast<double>(calls);
  };
  Buffer<T> expected(jobs[0].out_size);
  jobs[0].run(buffers.in.data(), expected.data(), buffers.scratch.data());
  seconds(jobs[1], 1);
  Require(buffers.out, expected, action + " " + size);

  const auto calls = static_cast<std::size_t>(kRoundSeconds / seconds(jobs[1], 3)) + 1;
  std::array<std::vector<double>, 2> times;
  std::vector<double> ratios;
  for (std::size_t round = 0; round < kRounds; ++round) {
    for (const std::size_t side : {round % 2, 1 - round % 2}) {
      const Job<T>& job = made[round % made.size()][side];
      seconds(job, 1);  // its tables come back into the caches
      times[side].push_back(seconds(job, calls));
    }
    ratios.push_back(times[0].back() / times[1].back());
  }
  std::printf("%12.1f ns %12.1f ns %6.2f\n", 1e9 * Median(times[0]), 1e9 * Median(times[1]), Median(ratios));
  return Median(ratios);
}

void CompareAll(const std::array<Library, 2>& libraries) {
  std::map<std::string, std::vector<double>> groups;
  for (std::string group, precision, action, size; std::cin >> group >> precision >> action >> size;) {
    std::printf("%-10s %-6s %-14s %-34s", group.c_str(), precision.c_str(), action.c_str(), size.c_str());
    const auto compare = precision == "float" ? Compare<float> : Compare<double>;
    groups[group.append(" ").append(precision)].push_back(compare(libraries, action, size));
  }
  for (const auto& [group, ratios] : groups) {
    double logarithms = 0;
    for (const double ratio : ratios) logarithms += std::log(ratio);
    const auto [worst, best] = std::minmax_element(ratios.begin(), ratios.end());
    std::printf("mean of %-18s %6.3f, from %.2f to %.2f\n", group.c_str(),
                std::exp(logarithms / static_cast<double>(ratios.size())), *worst, *best);
  }
}

}  // namespace
}  // namespace simdct::bench

int main(int argc, char** argv) {
  try {
    if (argc < 3)
      throw std::runtime_error("usage: simdct_paired OLD_LIBRARY NEW_LIBRARY [OLD_TARGET [NEW_TARGET]] <JOBS");
    const char* old_target = argc > 3 ? argv[3] : nullptr;
    const char* new_target = argc > 4 ? argv[4] : old_target;
    simdct::bench::CompareAll({{{dlopen(argv[1], RTLD_NOW), old_target}, {dlopen(argv[2], RTLD_NOW), new_target}}});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "\n%s\n", error.what());
    return 1;
  }
  return 0;
}
