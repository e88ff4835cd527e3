// Telling why the grammar refused a line, in terms of what its writer probably meant.
#include "language/byte_strings.hpp"
#include "listing/near_keywords.hpp"
#include "listing/other_basics.hpp"
#include "listing/text.hpp"
#include "listing/tokeniser.hpp"

namespace fivebyte::listing {
namespace {

constexpr size_t longest_statement_examined = 2000;
/// A misspelt keyword is read as a name, so the fault may show some words after it.
constexpr size_t words_to_suspect = 4;

/// What machines with more commands store them as. On a 48K these are UDGs and signs.
std::string_view foreign_token(uint8_t byte) {
  switch (byte) {
    case 0xA3: return "SPECTRUM";
    case 0xA4: return "PLAY";
    case '{': return "ON ERR";
    case '}': return "SOUND";
    case code::copyright: return "RESET";
    default: return "";
  }
}

/// A part of `Statement::text`.
struct Word {
  size_t begin = 0;
  size_t end = 0;
};

/// The statement that has the fault, with its keywords spelled out again, since some may have been found by mistake.
class Statement {
 public:
  explicit Statement(const TokenisedLine& line) : line_(line) {
    const uint32_t fault = line.checked.fault->offset;
    for (const language::Step& step : line.checked.steps) {
      if (step.action == language::Action::statement) first_ = std::min(step.at, fault);
    }
    bool is_quoted = false;
    for (size_t at = first_; at < std::min(line.typed.size(), first_ + longest_statement_examined); ++at) {
      is_quoted ^= line.typed[at] == '"';
      if (line.typed[at] == ':' && !is_quoted) break;
      spell(at);
    }
    fault_ = std::lower_bound(offsets_.begin(), offsets_.end(), fault) - offsets_.begin();
    fault_ = skip(text_, fault_, is_blank);
  }

  std::string_view text() const { return text_; }
  std::string_view text(Word word) const { return text().substr(word.begin, word.end - word.begin); }
  bool follows_then() const { return first_ > 0 && line_.typed[first_ - 1] == token::then; }
  size_t fault() const { return fault_; }
  Span span_of(Word word) const {
    return line_.span_of(offsets_[word.begin], offsets_[word.end - 1] + 1 - offsets_[word.begin]);
  }

  Word word_at(size_t at) const {
    const size_t end = skip(text_, at, is_letter);
    return {at, end + (end > at && char_at(text_, end) == '$' ? 1 : 0)};
  }

  /// The last few words that begin at or before the fault, outside strings, last first.
  std::vector<Word> suspects() const {
    std::vector<Word> words;
    bool is_quoted = false;
    for (size_t at = 0; at < text_.size() && at <= fault_; at = std::max(word_at(at).end, at + 1)) {
      is_quoted ^= text_[at] == '"';
      if (!is_quoted && is_letter(text_[at])) words.push_back(word_at(at));
    }
    std::reverse(words.begin(), words.end());
    words.resize(std::min(words.size(), words_to_suspect));
    return words;
  }

  bool is_keyword(Word word) const {
    return offsets_[word.begin] == offsets_[word.end - 1] && is_token(line_.typed[offsets_[word.begin]]);
  }

  /// Whether the grammar takes the statement with `token` in the place of `word`, which may be empty.
  bool is_mended_by(Word word, uint8_t token) const {
    const ByteView typed = ByteView(line_.typed).first(offsets_.back() + 1);
    const size_t begin = offsets_[word.begin];
    Bytes changed;
    append(changed, typed.subspan(first_, begin - first_));
    changed.push_back(token);
    append(changed, typed.subspan(word.end > word.begin ? offsets_[word.end - 1] + 1 : begin));
    return !language::check_line(changed).fault;
  }

 private:
  void spell(size_t at) {
    const uint8_t byte = line_.typed[at];
    const bool follows_gap = at > first_ && line_.spans[at].begin > line_.spans[at - 1].end;
    if (follows_gap && !text_.ends_with(' ') && byte != ' ') text_ += ' ';
    const std::string_view foreign = at == first_ ? foreign_token(byte) : "";
    if (!foreign.empty()) {
      text_.append(foreign).append(" ");
    } else if (is_token(byte)) {
      text_ += spelling(byte);
    } else {
      text_ += static_cast<char>(byte);
    }
    offsets_.resize(text_.size(), at);
  }

  const TokenisedLine& line_;
  size_t first_ = 0;
  std::string text_;
  std::vector<size_t> offsets_;  // in the line, of each character of the text
  size_t fault_ = 0;             // in the text
};

/// name ["$"] {"(" ... ")"} "="
bool is_assignment(std::string_view text, bool allows_spaces_in_name) {
  const auto is_of_name = [&](char c) { return is_alphanumeric(c) || (c == ' ' && allows_spaces_in_name); };
  size_t at = skip(text, 0, is_of_name);
  const size_t name_size = trimmed(text.substr(0, at)).size();
  at = skip(text, at + (char_at(text, at) == '$' ? 1 : 0), is_blank);
  for (int depth = 0; name_size == 1 && at < text.size() && (depth > 0 || text[at] == '(' || text[at] == ' '); ++at) {
    depth += (text[at] == '(' ? 1 : 0) - (text[at] == ')' ? 1 : 0);
  }
  return is_letter(char_at(text, 0)) && char_at(text, at) == '=';
}

/// Each `report_` function returns whether it has told of the fault.
class Diagnosis {
 public:
  Diagnosis(const TokenisedLine& line, Source& source) : statement_(line), text_(statement_.text()), source_(source) {}

  bool report_missing_command() {
    if (text_.empty()) return false;
    return report_missing_let(false) || report_missing_go_to() || report_foreign_statement() ||
           report_foreign_word(0) || report_type_suffix() || report_misspelt_command(true) ||
           report_missing_let(true) || report_misspelt_command(false) || report_unknown_word();
  }

  bool report_within_statement(Code code) {
    if (text_.empty()) return false;
    if (report_keyword_as_target() || report_foreign_statement() || report_foreign_word(statement_.fault()))
      return true;
    const std::vector<Word> words = statement_.suspects();
    const auto is_foreign = [this](Word word) { return report_foreign_word(word.begin); };
    const auto is_misspelt = [this](Word word) { return report_misspelt_word(word); };
    return std::any_of(words.begin(), words.end(), is_foreign) ||
           (code != Code::wrong_type && std::any_of(words.begin(), words.end(), is_misspelt));
  }

 private:
  bool tell(Code code, Word word, std::string message, std::optional<Mend> mend = {}) {
    source_.report(code, statement_.span_of(word), std::move(message), std::move(mend));
    return true;
  }

  Mend prefixed(std::string_view keyword) const {
    const uint32_t begin = statement_.span_of({0, 1}).begin;
    return {"Add " + std::string(keyword), {begin, begin}, std::string(keyword) + " "};
  }

  bool report_missing_let(bool allows_spaces_in_name) {
    if (!is_assignment(text_, allows_spaces_in_name)) return false;
    return tell(Code::missing_let, {0, 1}, "expected a command; an assignment needs LET", prefixed("LET"));
  }

  bool report_missing_go_to() {
    if (!is_digit(text_[0]) || !(statement_.follows_then() || statement_.is_mended_by({0, 0}, token::go_to)))
      return false;
    return tell(Code::missing_go_to, {0, 1}, "expected a command; a jump needs GO TO", prefixed("GO TO"));
  }

  bool report_foreign_statement() {
    const auto found = foreign_statement(text_);
    return found && tell(Code::other_basic, {0, found->length}, found->message);
  }

  /// A word such as MOD with no operand after it is being used as a name.
  bool report_foreign_word(size_t at) {
    const auto found = foreign_word(text_.substr(at));
    if (!found) return false;
    const char after = char_at(text_, skip(text_, at + found->length, is_blank));
    const bool is_bare_word = is_letter(text_[at + found->length - 1]);
    const bool has_operand = is_alphanumeric(after) || after == '(' || after == '"' || at == 0;
    return (has_operand || !is_bare_word) && tell(Code::other_basic, {at, at + found->length}, found->message);
  }

  bool report_type_suffix() {
    const size_t end = skip(text_, 0, is_alphanumeric);
    return char_at(text_, end) == '%' && report_foreign_word(end);
  }

  /// In `ink=3` the grammar takes the name for a command.
  bool report_keyword_as_target() {
    const Word name = statement_.word_at(0);
    return name.end == statement_.fault() && name.end > 0 && statement_.is_keyword(name) && report_missing_let(false);
  }

  bool suggest(Code code, Word word, uint8_t token, std::string_view what) {
    const std::string keyword(spelling(token));
    const std::string message =
        std::string(statement_.text(word)) + " is not a " + std::string(what) + "; did you mean " + keyword + "?";
    const bool has_own_hash = char_at(text_, skip(text_, word.end, is_blank)) == '#' && keyword.ends_with(" #");
    const std::string replacement = keyword.substr(0, keyword.size() - (has_own_hash ? 2 : 0));
    return tell(code, word, message, Mend{"Change to " + keyword, statement_.span_of(word), replacement});
  }

  /// The first word with its digits (GOT0) or without (GOT10), or the first two words.
  bool report_misspelt_command(bool must_mend) {
    const Word first = statement_.word_at(0);
    if (statement_.is_keyword({0, std::max<size_t>(first.end, 1)}) || is_spelled_as_command(first)) return false;
    const Word both{0, statement_.word_at(skip(text_, first.end, is_blank)).end};
    for (const Word word : {Word{0, skip(text_, 0, is_alphanumeric)}, first, both}) {
      for (const uint8_t token : near_keywords(statement_.text(word))) {
        if (!is_command(token) || (must_mend ? !statement_.is_mended_by(word, token) : word.end < 3)) continue;
        return suggest(Code::unknown_command, word, token, "command");
      }
    }
    return false;
  }

  bool report_misspelt_word(Word word) {
    if (statement_.is_keyword(word)) return false;
    for (const uint8_t token : near_keywords(statement_.text(word))) {
      const bool is_same = equal_any_case(statement_.text(word), spelling(token));
      if (is_same || !statement_.is_mended_by(word, token)) continue;
      return suggest(Code::unknown_keyword, word, token, "keyword");
    }
    return false;
  }

  bool is_spelled_as_command(Word word) const {
    const auto is_same = [&](std::string_view keyword) { return equal_any_case(keyword, statement_.text(word)); };
    return std::any_of(std::find(keywords.begin(), keywords.end(), spelling(token::def_fn)), keywords.end(), is_same);
  }

  bool report_unknown_word() {
    constexpr size_t longest_quoted = 40;
    const Word word = statement_.word_at(0);
    if (word.end == 0 || word.end > longest_quoted || is_spelled_as_command(word)) return false;
    return tell(Code::unknown_command, word,
                "expected a command, and " + std::string(statement_.text(word)) + " is not one");
  }

  Statement statement_;
  std::string_view text_;
  Source& source_;
};

}  // namespace

void report_fault(const TokenisedLine& line, Source& source) {
  const auto& fault = line.checked.fault;
  if (!fault || source.has_too_many_diagnostics()) return;
  const Code code = fault->code;
  const bool may_be_a_word = code == Code::syntax || code == Code::wrong_type || code == Code::bad_name;
  if (code == Code::unknown_command && Diagnosis(line, source).report_missing_command()) return;
  if (may_be_a_word && Diagnosis(line, source).report_within_statement(code)) return;
  source.report(code, line.span_of(fault->offset, 1), std::string(fault->cause));
}

}  // namespace fivebyte::listing
