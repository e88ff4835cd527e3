// The open documents, and the programs that they make. A file that another includes is checked as a part of that one.
#pragma once

#include <map>
#include <memory>

#include "lsp/disk.hpp"
#include "lsp/open_program.hpp"

namespace fivebyte::lsp {

struct TextChange {
  std::string_view text;
  std::optional<std::pair<Position, Position>> range;  // without one, the whole text is replaced
};

class Workspace {
 public:
  /// Both are null, or both are good until the workspace next changes.
  struct Part {
    const OpenProgram* program = nullptr;
    const OpenProgram::File* file = nullptr;
  };

  /// A file whose diagnostics may have changed. With no program, it is no longer checked.
  struct News {
    std::string uri;
    std::optional<int64_t> version;
    Part part;
  };

  Workspace(Disk disk, listing::ListingOptions options) : disk_(std::move(disk)), options_(std::move(options)) {}

  /// A change takes effect at `reread_all`.
  listing::ListingOptions& options() { return options_; }

  // What these do takes effect at `update`.
  void open(const std::string& uri, const std::string& text, std::optional<int64_t> version);
  void change(const std::string& uri, const std::vector<TextChange>& changes, std::optional<int64_t> version);
  void close(const std::string& uri);
  void reread_all();

  /// Checks whatever has changed.
  std::vector<News> update();

  Part find(const std::string& uri) const;

 private:
  struct Document {
    std::string uri;
    std::string text;
    std::optional<int64_t> version;
    std::vector<std::string> includers;
  };

  /// What was last told of a file.
  struct Told {
    std::string uri;
    std::shared_ptr<const OpenProgram> program;
  };

  void forget_programs_with(const std::string& path);
  void make_programs();
  std::shared_ptr<const OpenProgram> make_program(const std::string& path) const;
  listing::FileAnswer read_named_file(const listing::FileRequest& request, bool uses_disk) const;
  /// Of the programs that have the file, the one with the most files.
  std::shared_ptr<const OpenProgram> owner_of(const std::string& path) const;

  Disk disk_;
  listing::ListingOptions options_;
  // All by path.
  std::map<std::string, Document> documents_;
  std::map<std::string, std::shared_ptr<const OpenProgram>> programs_;
  std::map<std::string, Told> told_;
};

}  // namespace fivebyte::lsp
