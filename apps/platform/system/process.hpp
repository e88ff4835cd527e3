// The process itself: its start, its environment, its threads and its end.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fivebyte::platform {

/// Is called first by `main`, with its arguments. Makes the standard streams carry plain bytes, and gives the words
/// after the program's name, in UTF-8.
std::vector<std::string> begin_process(int count, char** words);

/// Empty if the variable is not set.
std::string environment(const char* name);
/// Empty if there is none.
std::string home_folder();

/// How many threads to start, for a user who asked for `wanted` or else for one a core. 0 where there are no threads.
size_t usable_threads(std::optional<size_t> wanted = {});

void sleep_for(std::chrono::duration<double> time);

/// Unless it is cancelled in time, writes the message to standard error and ends the process with exit status 1, even
/// in the middle of a read. The message must live until then.
void set_deadline(std::chrono::duration<double> time, std::string_view message);
void cancel_deadline();

}  // namespace fivebyte::platform
