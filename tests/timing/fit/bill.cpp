// Runs each listing that it is given, and prints a line for it: how much it did of each piece of work in costs.hpp.
#include <fstream>
#include <iostream>
#include <sstream>

#include "interpreter/timing/timer.hpp"
#include "timing/watched_run.hpp"

int main(int argc, char** argv) try {
  for (int i = 1; i < argc; ++i) {
    std::ostringstream listing;
    listing << std::ifstream(argv[i]).rdbuf();
    fivebyte::interpreter::timing::Timer timer;
    const fivebyte::testing::WatchedRun run(listing.str(), {.monitor = &timer});
    for (const uint64_t count : timer.bill().counts()) std::cout << count << ' ';
    std::cout << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << "timing_bill: " << error.what() << '\n';
  return 2;
}
