#include <cstdio>

#include "platform/node/node_host.hpp"
#include "platform/system/descriptors.hpp"
#include "platform/system/process.hpp"

namespace fivebyte::platform {

std::vector<std::string> begin_process(int count, char** words) {
  // Emscripten's C library takes standard output for a terminal, and would write each line by itself.
  static char buffer[0x4000];
  std::setvbuf(stdout, buffer, is_terminal(standard_output) ? _IOLBF : _IOFBF, sizeof buffer);
  return {words + 1, words + count};
}

std::string environment(const char* name) { return node::text_of(node::call("environment", name)).value_or(""); }

std::string home_folder() { return node::text_of(node::call("homeFolder")).value_or(""); }

size_t usable_threads(std::optional<size_t> /*wanted*/) { return 0; }

void sleep_for(std::chrono::duration<double> time) { node::call("sleep", time.count()); }

void set_deadline(std::chrono::duration<double> time, std::string_view message) {
  node::call("setDeadline", time.count(), message);
}

void cancel_deadline() { node::call("cancelDeadline"); }

}  // namespace fivebyte::platform
