#include "lsp/open_program.hpp"

namespace fivebyte::lsp {
namespace {

constexpr size_t longest_document = size_t{16} << 20;

}  // namespace

OpenProgram::OpenProgram(std::string_view text, const listing::ListingOptions& options,
                         const std::function<std::string(const std::string& path)>& uri_of)
    : checked_(text.size() > longest_document ? "" : text, options) {
  if (text.size() > longest_document)
    checked_.diagnostics.emplace_back(language::Code::over_limit, "a listing may have at most 16 MiB");
  for (const listing::SourceFile& file : checked_.source().files()) {
    const std::string& path = files_.empty() ? options.name : file.name;
    files_.push_back({path, uri_of(path), file.begin, TextIndex(file.text)});
  }
}

const OpenProgram::File& OpenProgram::file_at(uint32_t offset) const {
  return *(
      std::partition_point(files_.begin(), files_.end(), [offset](const File& one) { return one.begin <= offset; }) -
      1);
}

const OpenProgram::File* OpenProgram::file_named(const std::string& path) const {
  const auto file = std::find_if(files_.begin(), files_.end(), [&](const File& one) { return one.path == path; });
  return file == files_.end() ? nullptr : &*file;
}

listing::Span OpenProgram::span_of(const language::Diagnostic& diagnostic) const {
  return diagnostic.place.column == 0 ? listing::Span() : analysis::span_of(checked_.source(), diagnostic.place);
}

std::vector<const language::Diagnostic*> OpenProgram::diagnostics_in(const File& file) const {
  const std::string& name = checked_.source().file_of(file.span()).name;
  std::vector<const language::Diagnostic*> found;
  for (const language::Diagnostic& diagnostic : checked_.diagnostics) {
    if (diagnostic.place.file == name) found.push_back(&diagnostic);
  }
  return found;
}

std::optional<listing::Span> OpenProgram::included_at(uint32_t offset) const {
  for (const listing::NamedFile& named : checked_.listing.named_files) {
    const File* file = offset >= named.path.begin && offset <= named.path.end ? file_named(named.name) : nullptr;
    if (file != nullptr) return listing::Span{file->begin, file->begin};
  }
  return std::nullopt;
}

}  // namespace fivebyte::lsp
