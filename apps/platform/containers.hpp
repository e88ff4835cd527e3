// Choosing the member of an archive that holds a program.
#pragma once

#include "formats/load.hpp"
#include "platform/archive_reader.hpp"

namespace fivebyte::platform {

struct MemberChoice {
  bool wants_all = false;  // or only the first
  std::function<void(formats::Input)> take;
};

/// Hands over the member that `options` names, or else those with a program, or else the one that comes nearest.
/// `packed` is the container, if it is in memory.
void open_container(ArchiveReader& reader, ByteView packed, const std::string& name,
                    const formats::LoadOptions& options, const MemberChoice& choice);

}  // namespace fivebyte::platform
