#include "formats/spectrum_library.hpp"

#include <mutex>

namespace fivebyte::formats {

void silence_libspectrum() {
  static std::once_flag once;
  std::call_once(once, [] {
    // An emulator that calls the C API may use libspectrum too, with a handler of its own.
    if (libspectrum_error_function != libspectrum_default_error_function) return;
    libspectrum_error_function = [](libspectrum_error, const char*, va_list) { return LIBSPECTRUM_ERROR_NONE; };
  });
}

TapeHandle new_tape() {
  silence_libspectrum();
  return {libspectrum_tape_alloc(), libspectrum_tape_free};
}

std::string kind_of_file(ByteView content, const std::string& name) {
  silence_libspectrum();
  libspectrum_id_t type = LIBSPECTRUM_ID_UNKNOWN;
  libspectrum_identify_file_raw(&type, name.c_str(), content.data(), content.size());
  switch (type) {
    case LIBSPECTRUM_ID_SNAPSHOT_SZX: return "an .szx snapshot";
    case LIBSPECTRUM_ID_TAPE_PZX: return "a .pzx tape";
    case LIBSPECTRUM_ID_TAPE_WARAJEVO: return "a Warajevo tape";
    case LIBSPECTRUM_ID_TAPE_CSW:
    case LIBSPECTRUM_ID_TAPE_WAV: return "a sound recording";
    case LIBSPECTRUM_ID_RECORDING_RZX: return "an .rzx recording";
    case LIBSPECTRUM_ID_MICRODRIVE_MDR: return "a Microdrive cartridge";
    case LIBSPECTRUM_ID_SCREEN_SCR: return "a screen";
    case LIBSPECTRUM_ID_DISK_CPC:
    case LIBSPECTRUM_ID_DISK_ECPC:
    case LIBSPECTRUM_ID_DISK_SCL:
    case LIBSPECTRUM_ID_DISK_TRD:
    case LIBSPECTRUM_ID_DISK_MGT: return "a disk image";
    default: return "";
  }
}

}  // namespace fivebyte::formats
