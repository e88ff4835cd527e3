#include "platform/archive_reader.hpp"

#include <archive.h>
#include <archive_entry.h>

#ifndef LIBARCHIVE_STATIC
#include <dlfcn.h>

#include <clocale>
#endif

#include "formats/error.hpp"
#include "formats/limits.hpp"
#include "language/utf8.hpp"

namespace fivebyte::platform {
namespace {

#ifdef LIBARCHIVE_STATIC

#define LIBARCHIVE(function) (&(function))

/// The copy that is linked in has been built to give names in UTF-8.
struct Utf8Locale {};

#else

/// libarchive brings a dozen libraries with it, which would take most of the time of every start. So it is not linked,
/// but loaded when the first container is met.
void* archive_function(const char* name) {
  static void* const library = dlopen(FIVEBYTE_LIBARCHIVE, RTLD_LAZY | RTLD_LOCAL);
  void* function = library != nullptr ? dlsym(library, name) : nullptr;
  if (function == nullptr)
    throw UserError("opening an archive needs " FIVEBYTE_LIBARCHIVE "; install libarchive, or unpack the file first");
  return function;
}

#define LIBARCHIVE(function) reinterpret_cast<decltype(&(function))>(archive_function(#function))

/// libarchive gives names in the locale's encoding, or not at all. This makes that UTF-8, for one thread alone.
class Utf8Locale {
 public:
  Utf8Locale() {
    static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    before_ = uselocale(utf8);
  }
  Utf8Locale(const Utf8Locale&) = delete;
  ~Utf8Locale() { uselocale(before_); }

 private:
  locale_t before_;
};

#endif

}  // namespace

ArchiveReader::ArchiveReader(std::string name)
    : name_(std::move(name)), archive_(LIBARCHIVE(archive_read_new)(), LIBARCHIVE(archive_read_free)) {
  if (!archive_) throw std::bad_alloc();
  for (const auto support :
       {LIBARCHIVE(archive_read_support_filter_gzip), LIBARCHIVE(archive_read_support_filter_bzip2),
        LIBARCHIVE(archive_read_support_filter_xz), LIBARCHIVE(archive_read_support_format_zip),
        LIBARCHIVE(archive_read_support_format_7zip), LIBARCHIVE(archive_read_support_format_tar),
        LIBARCHIVE(archive_read_support_format_raw), LIBARCHIVE(archive_read_support_format_empty)}) {
    support(archive_.get());
  }
}

ArchiveReader::ArchiveReader(ByteView content, std::string name) : ArchiveReader(std::move(name)) {
  require(LIBARCHIVE(archive_read_open_memory)(archive_.get(), content.data(), content.size()) >= ARCHIVE_WARN);
}

ArchiveReader::ArchiveReader(int descriptor, std::string name) : ArchiveReader(std::move(name)) {
  constexpr size_t block_size = 0x10000;
  require(LIBARCHIVE(archive_read_open_fd)(archive_.get(), descriptor, block_size) >= ARCHIVE_WARN);
}

std::optional<std::string> ArchiveReader::next() {
  constexpr int most_filters = 2;  // reading the file counts as one
  const int filters = LIBARCHIVE(archive_filter_count)(archive_.get());
  if (filters > most_filters) throw UserError(name_, "packed twice; unpack it first");
  [[maybe_unused]] const Utf8Locale locale;
  for (;;) {
    archive_entry* entry = nullptr;
    const int status = LIBARCHIVE(archive_read_next_header)(archive_.get(), &entry);
    if (status == ARCHIVE_EOF) return std::nullopt;
    require(status == ARCHIVE_OK || status == ARCHIVE_WARN);
    require(filters == most_filters || !is_single());
    if (static_cast<uint64_t>(LIBARCHIVE(archive_filter_bytes)(archive_.get(), 0)) > formats::max_recording_size)
      throw UserError(name_, "unpacks to more than the limit of 8 GiB");
    if (LIBARCHIVE(archive_entry_filetype)(entry) != AE_IFREG) continue;
    const char* path = LIBARCHIVE(archive_entry_pathname)(entry);
    return path != nullptr ? path : "?";
  }
}

size_t ArchiveReader::read(std::span<uint8_t> room) {
  const la_ssize_t count = LIBARCHIVE(archive_read_data)(archive_.get(), room.data(), room.size());
  require(count >= 0);
  return count;
}

bool ArchiveReader::is_single() const { return LIBARCHIVE(archive_format)(archive_.get()) == ARCHIVE_FORMAT_RAW; }

void ArchiveReader::require(bool is_well) const {
  if (is_well) return;
  const char* detail = LIBARCHIVE(archive_error_string)(archive_.get());
  const std::string_view said = detail != nullptr ? detail : "";
  if (said.find("assphrase") != said.npos || said.find("ncrypt") != said.npos)
    throw UserError(name_, "the archive needs a password; unpack it first");
  if (said.find("Unsupported ZIP compression") != said.npos)
    throw UserError(name_, "packed by a method that libarchive lacks; unzip it first");
  throw UserError(name_, "a packed file that is damaged or cut short");
}

#undef LIBARCHIVE

}  // namespace fivebyte::platform
