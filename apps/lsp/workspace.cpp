#include "lsp/workspace.hpp"

#include <stdexcept>

#include "lsp/includers.hpp"
#include "lsp/uris.hpp"

namespace fivebyte::lsp {

void Workspace::open(const std::string& uri, const std::string& text, std::optional<int64_t> version) {
  const std::string path = path_of(uri);
  documents_[path] = {uri, text, version,
                      is_file_uri(uri) ? likely_includers(disk_, path) : std::vector<std::string>()};
  // A program may have been refused this file, which is not on the disk yet.
  std::erase_if(programs_, [](const auto& entry) { return entry.second->checked().listing.files_asked_for > 0; });
  forget_programs_with(path);
}

void Workspace::change(const std::string& uri, const std::vector<TextChange>& changes, std::optional<int64_t> version) {
  const auto document = documents_.find(path_of(uri));
  if (document == documents_.end()) throw std::invalid_argument("a change came for " + uri + ", which is not open");
  std::string& text = document->second.text;
  for (const TextChange& change : changes) {
    const TextIndex index(change.range ? std::string_view(text) : "");
    const size_t begin = change.range ? index.offset_of(change.range->first) : 0;
    const size_t end = change.range ? index.offset_of(change.range->second) : text.size();
    text.replace(begin, std::max(begin, end) - begin, change.text);
  }
  document->second.version = version;
  forget_programs_with(document->first);
}

void Workspace::close(const std::string& uri) {
  documents_.erase(path_of(uri));
  forget_programs_with(path_of(uri));
}

void Workspace::reread_all() {
  programs_.clear();
  for (auto& [path, document] : documents_) {
    if (is_file_uri(document.uri)) document.includers = likely_includers(disk_, path);
  }
}

std::vector<Workspace::News> Workspace::update() {
  make_programs();
  std::map<std::string, Told> now;
  for (const auto& [path, document] : documents_) {
    const auto program = owner_of(path);
    for (const OpenProgram::File& file : program->files()) {
      if (file.path == path || documents_.count(file.path) == 0) now.try_emplace(file.path, Told{file.uri, program});
    }
  }
  std::vector<News> news;
  for (const auto& [path, before] : told_) {
    if (now.count(path) == 0) news.push_back({before.uri});
  }
  for (const auto& [path, told] : now) {
    if (told_.count(path) != 0 && told_[path].program == told.program) continue;
    const auto version = documents_.count(path) != 0 ? documents_[path].version : std::nullopt;
    news.push_back({told.uri, version, {told.program.get(), told.program->file_named(path)}});
  }
  told_ = std::move(now);
  return news;
}

Workspace::Part Workspace::find(const std::string& uri) const {
  const auto told = told_.find(path_of(uri));
  if (told == told_.end()) return {};
  return {told->second.program.get(), told->second.program->file_named(told->first)};
}

void Workspace::forget_programs_with(const std::string& path) {
  std::erase_if(programs_, [&](const auto& entry) { return entry.second->file_named(path) != nullptr; });
}

void Workspace::make_programs() {
  std::map<std::string, std::shared_ptr<const OpenProgram>> wanted;
  const auto want = [&](const std::string& path) {
    if (wanted.count(path) == 0) wanted[path] = programs_.count(path) != 0 ? programs_[path] : make_program(path);
  };
  for (const auto& [path, document] : documents_) {
    want(path);
    for (const std::string& includer : document.includers) want(includer);
  }
  programs_ = std::move(wanted);
}

std::shared_ptr<const OpenProgram> Workspace::make_program(const std::string& path) const {
  const auto document = documents_.find(path);
  const bool is_open = document != documents_.end();
  listing::ListingOptions options = options_;
  options.name = path;
  options.read_file = [this, uses_disk = !is_open || is_file_uri(document->second.uri)](const auto& request) {
    return read_named_file(request, uses_disk);
  };
  const auto uri_of = [this](const std::string& name) {
    return documents_.count(name) != 0 ? documents_.at(name).uri : file_uri(name);
  };
  return std::make_shared<OpenProgram>(is_open ? document->second.text : read_from_disk(disk_, path).value_or(""),
                                       options, uri_of);
}

/// The editor's text is taken in the place of the disk's, and even if the file has never been saved.
listing::FileAnswer Workspace::read_named_file(const listing::FileRequest& request, bool uses_disk) const {
  listing::FileAnswer answer{.refusal = "it is not open in the editor"};
  if (uses_disk && disk_.read) answer = disk_.read(request);
  if (request.kind != listing::FileRequest::Kind::text) return answer;
  const bool is_found = answer.refusal.empty();
  const std::string path = is_found ? answer.name : joined_path(folder_of(request.asker), request.path);
  const auto document = documents_.find(path);
  if (document != documents_.end() && (is_found || path.starts_with(folder_of(request.listing))))
    return {path, Bytes(document->second.text.begin(), document->second.text.end())};
  answer.content = without_byte_order_mark(std::move(answer.content));
  return answer;
}

std::shared_ptr<const OpenProgram> Workspace::owner_of(const std::string& path) const {
  std::shared_ptr<const OpenProgram> owner = programs_.at(path);
  for (const auto& [name, program] : programs_) {
    if (program->files().size() > owner->files().size() && program->file_named(path) != nullptr) owner = program;
  }
  return owner;
}

}  // namespace fivebyte::lsp
