#include <fcntl.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <thread>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

#include "platform/posix/posix_handlers.hpp"
#include "platform/system/descriptors.hpp"
#include "platform/system/process.hpp"

namespace fivebyte::platform {
namespace {

std::string_view last_words;
std::optional<PosixHandlers> alarm_handler;

/// Page faults are much of the cost of a short run, and of one that prints a great deal. So the C library is asked to
/// keep the memory that is freed, and to fetch a first machine's worth in one go.
void prepare_heap() {
#if defined(__GLIBC__) && defined(MADV_POPULATE_WRITE)
  constexpr int most_kept = 4 << 20;
  constexpr size_t page = 4096, first_need = 56 * page;
  ::mallopt(M_MMAP_THRESHOLD, most_kept);
  ::mallopt(M_TRIM_THRESHOLD, most_kept);
  void* const first = std::aligned_alloc(page, first_need);
  if (first != nullptr) ::madvise(first, first_need, MADV_POPULATE_WRITE);
  std::free(first);
#endif
}

void say_last_words_and_end(int /*signal*/) {
  [[maybe_unused]] const ssize_t written = ::write(standard_error, last_words.data(), last_words.size());
  ::_exit(1);
}

/// 0 turns it off.
void set_alarm(double seconds) {
  itimerval timer{};
  timer.it_value = {static_cast<time_t>(seconds), static_cast<suseconds_t>(std::fmod(seconds, 1) * 1e6)};
  ::setitimer(ITIMER_REAL, &timer, nullptr);
}

}  // namespace

std::vector<std::string> begin_process(int count, char** words) {
  // With standard error closed, a message would fail the command, or land in the next file to be opened.
  if (::fcntl(standard_error, F_GETFD) == -1) abandon_standard_error();
  prepare_heap();
  return {words + std::min(count, 1), words + count};
}

std::string environment(const char* name) {
  const char* const value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::string home_folder() { return environment("HOME"); }

size_t usable_threads(std::optional<size_t> wanted) {
  return wanted.value_or(std::max(std::thread::hardware_concurrency(), 1U));
}

void sleep_for(std::chrono::duration<double> time) { std::this_thread::sleep_for(time); }

void set_deadline(std::chrono::duration<double> time, std::string_view message) {
  last_words = message;
  alarm_handler.emplace(std::vector{SIGALRM}, say_last_words_and_end);
  set_alarm(time.count());
}

void cancel_deadline() {
  set_alarm(0);
  alarm_handler.reset();
}

}  // namespace fivebyte::platform
