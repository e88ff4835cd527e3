#pragma once

#include <sys/wait.h>

#include "scratch_folder.hpp"

namespace fivebyte {

/// Runs shell commands in a folder of their own, with the built `fivebyte` on the path.
class Shell : public ScratchFolder {
 protected:
  /// Standard output, then standard error, then "exit N" unless the status is 0.
  std::string run(const std::string& commands) const {
    const std::string script =
        "cd '" + path("") + "' && PATH='" FIVEBYTE_BINARY_DIR "':$PATH && (" + commands + ") </dev/null >.out 2>.err";
    const int status = std::system(script.c_str());
    return get(".out") + get(".err") + (status == 0 ? "" : "exit " + std::to_string(WEXITSTATUS(status)));
  }
};

}  // namespace fivebyte
