// Choosing the member of an archive that holds a program.
#pragma once

#include "formats/load.hpp"
#include "platform/archive_reader.hpp"

namespace fivebyte::platform {

/// The member that `options` names, or else the first with a program. `packed` is the container, if it is in memory.
formats::Input open_container(ArchiveReader& reader, ByteView packed, const std::string& name,
                              const formats::LoadOptions& options);

}  // namespace fivebyte::platform
