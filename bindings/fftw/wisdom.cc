// Wisdom is FFTW's. For a caller without an FFTW of its own it passes through here as text. Until an FFTW is loaded,
// what was imported is exported again as it was, so that a program which loads and saves its file loses nothing.

#include <cstring>
#include <string>
#include <string_view>

#include "call.h"

// Returns from an exported function, if its caller has an FFTW to ask. One that is built in has only the functions
// that its module calls, so each call goes to its namesake.
#define SIMDCT_FORWARD_EXPORT(name, ...) \
  Call call(SIMDCT_ORIGIN);              \
  if (IsFftws(call)) return SIMDCT_REAL(call.InCore, name)(__VA_ARGS__)
#define SIMDCT_FORWARD_IMPORT(name, ...) \
  Call call(SIMDCT_ORIGIN);              \
  if (IsFftws(call)) return Imported(call, SIMDCT_REAL(call.InCore, name)(__VA_ARGS__) != 0)

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

constexpr const char* kNoWisdom = "(simdct needs no wisdom)\n";

bool IsFftws(Call& call) {
  const bool has_fftw = call.InCore(kCoreMark) != nullptr;
  call.Note([](PlannerState& state) { state.planner.exists = true; });
  return has_fftw && call.has_own_fftw();
}

int Imported(Call& call, bool succeeded) {
  if (succeeded) call.Note([](PlannerState& state) { state.planner.has_imported = true; });
  return succeeded ? 1 : 0;
}

// Wisdom is one expression in parentheses. Nothing after it is read. Empty if there is none.
template <class Read>
std::string ReadExpression(Read read) {
  std::string text;
  for (int depth = 0, letter = 0; (letter = read()) > 0;) {
    if (depth == 0 && letter != '(') {
      if (letter > ' ') break;
      continue;
    }
    text += static_cast<char>(letter);
    depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
    if (depth == 0) return text + "\n";
  }
  return "";
}

// The first line names a build of FFTW and the precision.
bool IsWisdom(const std::string& text) {
  return text.rfind("(fftw-", 0) == 0 && text.find(" " SIMDCT_FFTW_PREFIX "wisdom") < text.find('\n');
}

// Each further line up to the last is one plan's, and those of one build add up. False for another build's.
bool Keep(const std::string& text, std::string& kept) {
  const std::size_t header = text.find('\n') + 1;
  if (kept.empty()) kept = text;
  if (kept.compare(0, header, text, 0, header) != 0) return false;
  for (std::size_t start = header, end = 0; (end = text.find('\n', start) + 1) < text.size() && end != 0; start = end) {
    const std::string line = text.substr(start, end - start);
    if (kept.find(line) == std::string::npos) kept.insert(header, line);
  }
  return true;
}

template <class Read>
int ImportText(Call& call, Read read) {
  const std::string text = OrAbort(call.function(), [&] { return ReadExpression(read); });
  if (!IsWisdom(text)) return Imported(call, text == kNoWisdom);
  if (call.scope().core == nullptr &&
      call.Note([&](PlannerState& state) { return Keep(text, state.planner.kept_wisdom); }))
    return Imported(call, true);
  // Of two builds, only FFTW can tell which is its own.
  auto* real = SIMDCT_REAL(call.LoadingCore, import_wisdom_from_string);
  return Imported(call, real != nullptr && real(text.c_str()) != 0);
}

int ImportFile(Call& call, const char* path) {
  std::FILE* file = std::fopen(path, "r");
  if (file == nullptr) return 0;
  const int imported = ImportText(call, [file] { return std::fgetc(file); });
  std::fclose(file);
  return imported;
}

using Text = std::unique_ptr<char, void (*)(void*)>;

Text ExportText(Call& call) {
  const auto copy_kept = [](const PlannerState& state) {
    return strdup(state.planner.kept_wisdom.empty() ? kNoWisdom : state.planner.kept_wisdom.c_str());
  };
  auto* real = SIMDCT_REAL(call.InCore, export_wisdom_to_string);
  Text text(real != nullptr ? real() : call.Note(copy_kept), &FFTW(free));
  if (!text) Abort(call.function(), "there is no memory left");
  return text;
}

}  // namespace

void FFTW(forget_wisdom)() {
  Call call(SIMDCT_ORIGIN);
  if (call.is_guess()) return Explain(call.function(), "the call does not show which of several FFTWs it is meant for");
  if (auto* real = SIMDCT_REAL(call.InCore, forget_wisdom)) real();
  call.Note([](PlannerState& state) {
    state.planner = {true, state.planner.threads, state.planner.time_limit, {}, false, {}};
  });
}

char* FFTW(export_wisdom_to_string)() {
  SIMDCT_FORWARD_EXPORT(export_wisdom_to_string, );
  return ExportText(call).release();
}

void FFTW(export_wisdom)(void (*write)(char, void*), void* context) {
  SIMDCT_FORWARD_EXPORT(export_wisdom, write, context);
  const Text text = ExportText(call);
  for (const char letter : std::string_view(text.get())) write(letter, context);
}

void FFTW(export_wisdom_to_file)(std::FILE* file) {
  SIMDCT_FORWARD_EXPORT(export_wisdom_to_file, file);
  std::fputs(ExportText(call).get(), file);
}

int FFTW(export_wisdom_to_filename)(const char* path) {
  SIMDCT_FORWARD_EXPORT(export_wisdom_to_filename, path);
  const Text text = ExportText(call);
  std::FILE* file = std::fopen(path, "w");
  const bool is_written = file != nullptr && std::fputs(text.get(), file) >= 0;
  return file != nullptr && std::fclose(file) == 0 && is_written ? 1 : 0;
}

int FFTW(import_wisdom)(int (*read)(void*), void* context) {
  SIMDCT_FORWARD_IMPORT(import_wisdom, read, context);
  return ImportText(call, [=] { return read(context); });
}

int FFTW(import_wisdom_from_string)(const char* text) {
  SIMDCT_FORWARD_IMPORT(import_wisdom_from_string, text);
  return ImportText(call, [&text]() -> int { return static_cast<unsigned char>(*text++); });
}

int FFTW(import_wisdom_from_file)(std::FILE* file) {
  SIMDCT_FORWARD_IMPORT(import_wisdom_from_file, file);
  return ImportText(call, [file] { return std::fgetc(file); });
}

int FFTW(import_wisdom_from_filename)(const char* path) {
  SIMDCT_FORWARD_IMPORT(import_wisdom_from_filename, path);
  return ImportFile(call, path);
}

int FFTW(import_system_wisdom)() {
  SIMDCT_FORWARD_IMPORT(import_system_wisdom, );
  return ImportFile(call, sizeof(Real) == sizeof(float) ? "/etc/fftw/wisdomf" : "/etc/fftw/wisdom");
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
