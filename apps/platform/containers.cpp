#include "platform/containers.hpp"

#include <algorithm>

#include "formats/error.hpp"
#include "formats/names.hpp"
#include "formats/other_kinds.hpp"
#include "language/utf8.hpp"
#include "platform/archive_members.hpp"

namespace fivebyte::platform {
namespace {

constexpr size_t most_names_shown = 12;

/// In one line, and safe to print.
std::string shown_name(std::string path) {
  std::replace(path.begin(), path.end(), '\n', ' ');
  return language::harmless(path);
}

bool answers_to(const std::string& path, const std::string& wanted) {
  return path == wanted || formats::base_name(path) == wanted || shown_name(path) == wanted;
}

class MemberSearch {
 public:
  MemberSearch(ArchiveReader& reader, ByteView packed, const std::string& name, const formats::LoadOptions& options)
      : members_(reader, packed, name), name_(name), options_(options) {}

  void find(const MemberChoice& choice) {
    bool has_found = false;
    while (const std::optional<std::string> path = next()) {
      if (members_.is_single()) return choice.take(open_single(*path));
      if (!options_.member.empty()) {
        if (answers_to(*path, options_.member)) return choice.take(open(*path));
      } else if (std::optional<formats::Input> input = try_member(*path)) {
        if (!choice.wants_all) return choice.take(noted(std::move(*input)));
        choice.take(std::move(*input));
        has_found = true;
      }
    }
    if (!has_found) choice.take(nearest());
  }

 private:
  formats::Input nearest() {
    if (!options_.member.empty())
      throw UserError(name_, "there is no '" + shown_name(options_.member) + "' in the archive" + contents());
    if (second_best_) return noted(std::move(*second_best_));
    if (failure_) throw UserError(*failure_);
    throw UserError(name_, "no program can be found in the archive" + contents());
  }

  std::optional<std::string> next() {
    std::optional<std::string> path = members_.next();
    if (path && names_.size() <= most_names_shown) names_.push_back(shown_name(*path));
    return path;
  }

  formats::Input open_single(const std::string& path) {
    if (!options_.member.empty()) throw UserError(name_, "--member is for an archive, and this is one packed file");
    return open(path);
  }

  formats::Input open(const std::string& path) {
    formats::ByteStream stream = members_.open();
    formats::Input input = formats::open_stream(stream, name_, path);
    if (!members_.is_single()) input.member = shown_name(path);
    return input;
  }

  /// Nothing unless it holds a program. What comes nearest is kept, so that its fault can be told if nothing does.
  std::optional<formats::Input> try_member(const std::string& path) {
    try {
      formats::Input input = open(path);
      const formats::Promise promise = promise_of(input, options_);
      if (promise == formats::Promise::program) return input;
      if (promise > best_promise_) second_best_ = std::move(input);
      best_promise_ = std::max(best_promise_, promise);
    } catch (const formats::UnknownKind&) {
      // An archive may hold pictures, manuals and anything else.
    } catch (const UserError& error) {
      if (!failure_) failure_ = error;
      if (faults_.size() < most_names_shown) faults_.push_back(shown_name(path) + " is passed over: " + error.cause());
    }
    return std::nullopt;
  }

  formats::Input noted(formats::Input input) {
    try {
      while (names_.size() <= most_names_shown && next()) {
      }
    } catch (const UserError&) {
      // Damage further on does not spoil this member.
    }
    for (const std::string& fault : faults_) input.diagnostics.emplace_back(language::Code::archive_member, fault);
    std::erase(names_, input.member);
    if (!names_.empty()) {
      input.diagnostics.emplace_back(
          language::Code::archive_member,
          "of the files in the archive, " + input.member + " is taken; --member picks another: " + listed());
    }
    return input;
  }

  std::string listed() const {
    std::string list;
    for (size_t i = 0; i < names_.size(); ++i)
      list += (i == 0 ? "" : ", ") + (i + 1 < most_names_shown ? names_[i] : "...");
    return list;
  }

  std::string contents() const { return names_.empty() ? ", which is empty or damaged" : ", which holds " + listed(); }

  ArchiveMembers members_;
  const std::string& name_;
  const formats::LoadOptions& options_;
  std::vector<std::string> names_;
  std::vector<std::string> faults_;
  std::optional<formats::Input> second_best_;
  formats::Promise best_promise_ = formats::Promise::none;
  std::optional<UserError> failure_;
};

}  // namespace

void open_container(ArchiveReader& reader, ByteView packed, const std::string& name,
                    const formats::LoadOptions& options, const MemberChoice& choice) {
  MemberSearch(reader, packed, name, options).find(choice);
}

}  // namespace fivebyte::platform
