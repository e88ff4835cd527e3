#include "prompt/typed_names.hpp"

#include <algorithm>

#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "language/tap.hpp"
#include "language/tokens.hpp"

namespace fivebyte::prompt {
namespace {

using machine::TapeUse;

std::optional<TapeUse> use_of_keyword(uint8_t keyword) {
  switch (keyword) {
    case token::save: return TapeUse::save;
    case token::load: return TapeUse::load;
    case token::verify: return TapeUse::verify;
    case token::merge: return TapeUse::merge;
    default: return std::nullopt;
  }
}

}  // namespace

Bytes TypedNames::begin_command(ByteView typed) {
  names_.clear();
  Bytes command;
  for (auto next = typed.begin(); next != typed.end();) {
    const std::optional<TapeUse> use = command.empty() ? std::nullopt : use_of_keyword(command.back());
    command.push_back(*next++);
    if (command.back() != '"') continue;
    const auto close = std::find(next, typed.end(), '"');
    Bytes text(next, close);
    if (use) names_.push_back({*use, text, language::display_text(text)});
    if (use && names_.back().use == TapeUse::save && text.size() > language::name_length) {
      const std::string stand_in = "/" + std::to_string(names_.size()) + "/";
      text.assign(stand_in.begin(), stand_in.end());
      names_.back().in_command = text;
    }
    append(command, text);
    if (close == typed.end()) break;
    command.push_back('"');
    next = close + 1;
  }
  return command;
}

std::optional<std::string> TypedNames::claim(const machine::TapeRequest& request, uint64_t statements_run) {
  // A name such as a$ comes from memory, which holds only the typist's own work until a program is loaded or run.
  const bool is_memory_the_typists = statements_run == 0 && !has_loaded_;
  for (Name& name : names_) {
    if (name.use != request.use || name.in_command != request.name) continue;
    if (name.is_used && !is_memory_the_typists) continue;
    // After `SAVE "game.bas": RUN`, the program must not save over that file.
    name.is_used = name.use == TapeUse::save;
    return name.typed;
  }
  return is_memory_the_typists ? std::optional(language::display_text(request.name)) : std::nullopt;
}

}  // namespace fivebyte::prompt
