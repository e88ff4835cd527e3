#include <fcntl.h>
#include <io.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <thread>

#include "platform/system/descriptors.hpp"
#include "platform/system/process.hpp"
#include "platform/windows/windows_calls.hpp"
#include "platform/windows/windows_console.hpp"
#include "platform/windows/windows_signals.hpp"

/// The C library's own parser of the command line. CommandLineToArgvW would load the whole shell.
extern "C" int __wgetmainargs(int* count, wchar_t*** words, wchar_t*** environment, int expands_wildcards, int* mode);

namespace fivebyte::platform {
namespace {

std::string_view last_words;
HANDLE deadline_timer = nullptr;

/// Those that `main` is given have lost every character that the system's code page lacks.
std::vector<std::string> arguments_in_utf8() {
  int count = 0, mode = 0;
  wchar_t** words = nullptr;
  wchar_t** variables = nullptr;
  __wgetmainargs(&count, &words, &variables, 0, &mode);
  std::vector<std::string> arguments;
  for (int i = 1; i < count; ++i) arguments.push_back(narrow(words[i]));
  return arguments;
}

void CALLBACK say_last_words_and_end(void* /*context*/, BOOLEAN /*is_timer*/) {
  DWORD count = 0;
  WriteFile(handle_of(standard_error), last_words.data(), last_words.size(), &count, nullptr);
  restore_console();
  TerminateProcess(GetCurrentProcess(), 1);
}

}  // namespace

std::vector<std::string> begin_process(int /*count*/, char** /*words*/) {
  for (const int stream : {standard_input, standard_output, standard_error}) _setmode(stream, _O_BINARY);
  if (GetFileType(handle_of(standard_error)) == FILE_TYPE_UNKNOWN) abandon_standard_error();
  std::setvbuf(stderr, nullptr, _IONBF, 0);  // Windows buffers it unless it is a console
  prepare_console();
  std::atexit(restore_console);
  listen_to_console_events();
  return arguments_in_utf8();
}

std::string environment(const char* name) {
  const std::wstring wide_name = wide(name);
  return narrow(
      filled_text([&](wchar_t* text, DWORD size) { return GetEnvironmentVariableW(wide_name.c_str(), text, size); }));
}

std::string home_folder() { return environment("USERPROFILE"); }

size_t usable_threads(std::optional<size_t> wanted) {
  return wanted.value_or(std::max(std::thread::hardware_concurrency(), 1U));
}

void sleep_for(std::chrono::duration<double> time) { wait_for_object(nullptr, time); }

void set_deadline(std::chrono::duration<double> time, std::string_view message) {
  const auto milliseconds = static_cast<DWORD>(std::min<double>(time.count() * 1000, INT32_MAX));
  last_words = message;
  CreateTimerQueueTimer(&deadline_timer, nullptr, say_last_words_and_end, nullptr, milliseconds, 0, WT_EXECUTEONLYONCE);
}

void cancel_deadline() {
  if (deadline_timer != nullptr) DeleteTimerQueueTimer(nullptr, deadline_timer, INVALID_HANDLE_VALUE);
  deadline_timer = nullptr;
}

}  // namespace fivebyte::platform
