#include "analysis/rewriting/dangers.hpp"

#include <algorithm>
#include <utility>

#include "analysis/rewriting/constant_values.hpp"
#include "analysis/rewriting/draft_reader.hpp"
#include "analysis/rewriting/memory_use.hpp"
#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "language/grammar.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// The words and numbers of a string as it is shown, in small letters.
std::vector<std::string> words_of(const Expression& string) {
  std::vector<std::string> words(1);
  for (const char character : language::display_text(as_bytes(string.text))) {
    const bool is_new_word =
        !is_alphanumeric(character) || (is_digit(character) && (words.back() == "goto" || words.back() == "run"));
    if (is_new_word && !words.back().empty()) words.emplace_back();
    if (is_alphanumeric(character)) words.back() += static_cast<char>(character | 0x20);
  }
  return words;
}

template <class Visit>
void for_each_string(const Draft& draft, const Visit& visit) {
  for_each_statement(draft, [&](const Statement& statement) {
    for_each_node_in(statement, [&](const Expression& node) {
      if (node.kind == Expression::Kind::string) visit(statement, node);
    });
  });
}

/// Whether a 48K stops at a statement with a report, before it has done anything that lasts or that could depend on
/// the rest of the program.
bool only_stops(const Statement& statement) {
  constexpr std::array<uint8_t, 12> far_reaching = {token::data, token::def_fn, token::next,       token::fn,
                                                    token::peek, token::usr,    token::val_string, token::val,
                                                    token::list, token::llist,  token::read,       token::input};
  const Bytes& text = statement.verbatim;
  const language::Parse parse = language::parse_statements(text, 0, language::Entry::statement, 0);
  const auto does_something = [](const language::Step& step) {
    return step.action == language::Action::command || step.action == language::Action::tape;
  };
  const auto reaches_far = [&](const language::Step& step) {
    return std::find(far_reaching.begin(), far_reaching.end(), step.symbol) != far_reaching.end();
  };
  return parse.fault && parse.fault->code != language::Code::bad_number &&
         std::none_of(parse.steps.begin(), parse.steps.end(), does_something) &&
         std::none_of(parse.steps.begin(), parse.steps.end(), reaches_far);
}

class Surveyor {
 public:
  explicit Surveyor(Survey& survey) : survey_(survey), draft_(survey.draft) {}

  void look(const language::Blocks& following) {
    find_entries_in_messages();
    const Flow flow(draft_);
    for_each_statement(draft_, [&](const Statement& statement) {
      if (!statement.is_readable) look_at_unreadable(statement, flow);
      if (statement.is_readable && flow.is_reached(statement)) look_at(statement, flow);
    });
    look_at_remarks();
    if (takes_numbers_) fix_names_for_answers();
    MemoryUse memory = find_memory_use(draft_, flow, following);
    survey_.dangers.insert(survey_.dangers.end(), memory.dangers.begin(), memory.dangers.end());
    survey_.room_to_grow = memory.room_to_grow;
    survey_.reads_clock = memory.reads_clock;
    keep_calls_of_code(flow);
    set_head_aside(memory.lines_in_head);
  }

 private:
  void add(const char* kind, const Statement& statement, std::string message, uint8_t forbids) {
    survey_.dangers.push_back({kind, statement.old_line, std::move(message), forbids});
  }

  /// As in PRINT "Type GO TO 100 to go on".
  void find_entries_in_messages() {
    for_each_string(draft_, [&](const Statement& statement, const Expression& string) {
      const std::vector<std::string> words = words_of(string);
      for (size_t i = 1; i < words.size(); ++i) {
        const bool is_go_to = words[i - 1] == "goto" || (i > 1 && words[i - 2] == "go" && words[i - 1] == "to");
        const auto line = listing::read_unsigned(words[i], highest_line);
        if ((is_go_to || words[i - 1] == "run") && line && draft_.entries.insert(*line).second)
          add("typed-jump", statement, "a message names line " + words[i] + ", so that can still be started by hand",
              change::nothing);
      }
    });
  }

  void look_at_unreadable(const Statement& statement, const Flow& flow) {
    const bool is_searched_for =
        statement.keyword == token::data || statement.keyword == token::def_fn || statement.keyword == token::next;
    if (!flow.is_reached(statement) && !is_searched_for) return;
    if (only_stops(statement)) {
      add("unreadable", statement, "a 48K stops at a statement here, which is left as it is", change::nothing);
    } else {
      add("unreadable", statement, "what a statement here would do cannot be told", change::everything);
    }
  }

  void look_at(const Statement& statement, const Flow& flow) {
    const uint8_t keyword = statement.keyword;
    reached_keywords_.insert(keyword);
    if (keyword == token::list || keyword == token::llist)
      add("list", statement, std::string(spelling(keyword)) + " shows the program's own text", change::everything);
    if (keyword == token::merge)
      add("merge", statement, "MERGE brings in lines that may name any line or variable",
          change::everything & ~(change::text | change::remarks));
    if (keyword == token::continue_)
      add("computed-jump", statement, "CONTINUE may go on at any line, so all keep their numbers", change::nothing);
    if (flow.runs_unknown_code(statement))
      add("machine-code", statement, "machine code may look for any line or variable",
          change::everything & ~change::text);
    if (has_node_in(statement, is_open_val)) look_at_open_val(statement);
    if (line_operand(statement) != nullptr) look_at_jump(statement, flow);
    if (keyword == token::for_ || keyword == token::next) look_at_loop(statement, flow);
    for (const Part& part : statement.parts)
      takes_numbers_ |=
          keyword == token::input && part.role == Part::Role::target && part.expression.type == Type::number;
  }

  void look_at_open_val(const Statement& statement) {
    add("val", statement, "VAL may be given the name of any variable", change::names);
    if (std::exchange(has_open_val_, true)) return;
    for_each_string(draft_, [&](const Statement& holder, const Expression& string) {
      const auto at = std::find_if(string.text.begin(), string.text.end(),
                                   [](uint8_t c) { return c == token::peek || c == token::usr; });
      if (at != string.text.end() && holder.keyword != token::print)
        add("val", holder, "a string with PEEK or USR in it may be given to VAL", change::everything);
    });
  }

  void look_at_jump(const Statement& statement, const Flow& flow) {
    if (constant_whole_number(*line_operand(statement), draft_.fixes)) return;
    const Interval targets = flow.targets_of(statement);
    if (targets.is_empty()) return;
    const auto text = [](double line) {
      return std::to_string(static_cast<int>(std::clamp<double>(line, 0, highest_line)));
    };
    std::string lines = "lines " + text(targets.low) + " to " + text(targets.high) + ", so those keep their numbers";
    if (targets.low == targets.high) lines = "line " + text(targets.low) + ", so that keeps its number";
    if (targets.low <= 0 && targets.high >= highest_line) lines = "any line, so none is joined, moved or renumbered";
    add("computed-jump", statement, std::string(spelling(statement.keyword)) + " may name " + lines, change::nothing);
  }

  void look_at_loop(const Statement& statement, const Flow& flow) {
    const std::string& name = statement.parts[0].expression.text;
    const auto is_stray_loop = [&](const language::SavedVariable& saved) {
      bool has_for = false;
      if (saved.name != name || saved.kind != language::SavedVariable::Kind::loop) return false;
      for_each_statement(draft_, [&](const Statement& loop) { has_for |= is_loop_of(loop, saved); });
      return !has_for;
    };
    if (statement.keyword == token::next && flow.may_be_saved(statement, name) &&
        std::any_of(draft_.saved.begin(), draft_.saved.end(), is_stray_loop))
      add("saved-loop", statement, "NEXT may use a saved loop whose FOR is no longer there", change::everything);
    if (statement.keyword != token::for_ || !flow.may_skip_loop(statement)) return;
    const Statement* const end = flow.end_of_loop(statement);
    if (end != nullptr && end->keyword == token::rem)
      add("remark", *end, "a loop with no turns to make would find the NEXT in this REM", change::everything);
  }

  void look_at_remarks() {
    for_each_statement(draft_, [&](const Statement& statement) {
      if (hides_statement(statement, token::data) && reached_keywords_.contains(token::read))
        add("remark", statement, "READ would find the DATA in this REM", change::everything);
      if (hides_statement(statement, token::def_fn) && calls_function())
        add("remark", statement, "FN would find the DEF FN in this REM", change::everything);
    });
  }

  bool calls_function() const {
    bool has_call = has_open_val_;
    for_each_statement(draft_, [&](const Statement& statement) { has_call |= has_node_in(statement, is_fn_call); });
    return has_call;
  }

  /// INPUT takes a variable's name for a number, and some programs ask for `yes` or `north` in that way. Such a
  /// variable is named in a message, or else is never read.
  void fix_names_for_answers() {
    std::set<std::string> names;
    std::set<std::string> read;  // and named in no message
    for (const language::SavedVariable& saved : draft_.saved) names.insert(key_of(saved));
    for_each_statement(draft_, [&](const Statement& statement) {
      for_each_node_in(statement, [&](const Expression& node) { names.insert(node.is_variable() ? node.key() : ""); });
      for_each_read(statement, [&](const Expression& variable) { read.insert(variable.key()); });
    });
    for_each_string(draft_, [&](const Statement&, const Expression& string) {
      for (const std::string& word : words_of(string)) read.erase(word);
    });
    for (const std::string& name : names)
      if (name.size() > 1 && is_alphanumeric(name.back()) && !read.contains(name)) draft_.fixed_names.insert(name);
  }

  /// Machine code can take its arguments from the text after USR, and from the REM or DATA that follows.
  void keep_calls_of_code(const Flow& flow) {
    const listing::StoredLines stored = listing::split_lines(draft_.given.lines);
    bool is_after_call = false;
    for (size_t i = 0; i < draft_.lines.size(); ++i) {
      Line& line = draft_.lines[i];
      const bool may_hold_arguments = is_after_call && !line.statements.empty() && line.statements[0].is_inert();
      is_after_call = std::any_of(line.statements.begin(), line.statements.end(),
                                  [&](const Statement& s) { return flow.is_reached(s) && flow.runs_unknown_code(s); });
      const bool has_more_after_call = is_after_call && line.statements.back().is_inert();
      if (may_hold_arguments || has_more_after_call)
        line.verbatim.assign(stored.lines[i].text.begin(), stored.lines[i].text.end());
    }
  }

  void set_head_aside(size_t count) {
    if (count == 0) return;
    const listing::StoredLines stored = listing::split_lines(draft_.given.lines);
    for (size_t i = 0; i < count; ++i) listing::append_line(draft_.head, stored.lines[i].number, stored.lines[i].text);
    const LineNumber last = draft_.lines[count - 1].number;
    draft_.first_free_number = last + 1;
    draft_.lines.erase(draft_.lines.begin(), draft_.lines.begin() + static_cast<ptrdiff_t>(count));
    survey_.dangers.push_back({"own-memory", last, "the REMs up to here hold code or data, and stay as they are"});
  }

  Survey& survey_;
  Draft& draft_;
  std::set<uint8_t> reached_keywords_;
  bool takes_numbers_ = false;
  bool has_open_val_ = false;
};

}  // namespace

Survey survey(const Program& program, const language::Blocks& following, const std::set<LineNumber>& entries,
              Fixes fixes) {
  ReadDraft read = read_draft(program, fixes);
  Survey found{std::move(read.draft)};
  found.draft.entries = entries;
  for (Oddity& oddity : read.oddities)
    found.dangers.push_back({"malformed", oddity.line, std::move(oddity.cause), change::everything});
  if (found.dangers.empty()) Surveyor(found).look(following);
  return found;
}

}  // namespace fivebyte::analysis::rewriting
