#include "analysis/editing/signatures.hpp"

#include "analysis/editing/cursor.hpp"
#include "analysis/keyword_reference.hpp"
#include "language/byte_strings.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::editing {
namespace {

/// A command, function or bracket whose arguments are being typed.
struct Call {
  uint8_t keyword = 0;  // none for plain brackets and subscripts
  bool has_bracket = false;
  std::string function;  // the name after FN
  size_t argument = 0;
  uint8_t form_word = 0;  // the last keyword that tells one form from another
};

bool is_prefix_function(uint8_t byte) {
  return byte >= token::point && byte <= token::bin && byte != token::at && byte != token::tab;
}
bool is_print_item(uint8_t byte) {
  return byte == token::at || byte == token::tab || (byte >= token::ink && byte <= token::over);
}

class CallStack {
 public:
  CallStack(const listing::ListedLine& line, const std::vector<Piece>& statement) : line_(line) {
    calls_.push_back({is_command(statement[0].first) ? statement[0].first : uint8_t{0}});
    for (size_t i = 1; i < statement.size(); ++i) take(statement, i);
    if (statement.size() > 1 && is_waiting(statement.back())) calls_.push_back({statement.back().first});
  }

  const Call* innermost() const {
    const auto call = std::find_if(calls_.rbegin(), calls_.rend(), [](const Call& one) { return one.keyword != 0; });
    return call == calls_.rend() ? nullptr : &*call;
  }

 private:
  bool uses_tape() const {
    const uint8_t command = calls_[0].keyword;
    return calls_.size() == 1 && (command == token::save || command == token::load || command == token::verify);
  }

  bool is_waiting(const Piece& last) const {
    return is_prefix_function(last.first) && last.first != calls_.back().form_word;
  }

  void take(const std::vector<Piece>& statement, size_t at) {
    const uint8_t byte = statement[at].first;
    if (byte == '(') {
      open(statement, at);
    } else if (byte == ')') {
      end_item();
      if (calls_.size() > 1) calls_.pop_back();
    } else if (byte == ';' || byte == '\'' || byte == ',') {
      separate(byte);
    } else if (is_print_item(byte)) {
      calls_.push_back({byte});
    } else if (begins_next_part(byte)) {
      ++calls_.back().argument;
      calls_.back().form_word = byte;
    }
  }

  bool begins_next_part(uint8_t byte) const {
    if (uses_tape()) return byte == token::line || byte == token::code || byte == token::data || byte == token::screen;
    if (calls_.size() > 1) return false;
    const Call& call = calls_[0];
    const bool assigns = call.keyword == token::let || call.keyword == token::for_ || call.keyword == token::def_fn;
    if (byte == '=') return assigns && call.form_word == 0;
    return call.keyword == token::for_ && (byte == token::to || byte == token::step);
  }

  void open(const std::vector<Piece>& statement, size_t at) {
    const Piece& before = statement[at - 1];
    if (at >= 2 && statement[at - 2].first == token::fn && before.kind == Piece::name) {
      const std::string_view name = as_text(line_.typed).substr(before.start, before.length);
      calls_.push_back({token::fn, true, listing::name_key(name) + (name.ends_with('$') ? "$" : "")});
      return;
    }
    const bool is_declaration = at == 2 && (calls_[0].keyword == token::dim || calls_[0].keyword == token::def_fn);
    if (is_declaration) ++calls_[0].argument;
    calls_.push_back({is_prefix_function(before.first) ? before.first : uint8_t{0}, true});
  }

  void separate(uint8_t separator) {
    const bool is_within_at = separator == ',' && calls_.back().keyword == token::at && calls_.back().argument == 0;
    const bool has_ended_item = !is_within_at && end_item();
    if (separator == ',' && !has_ended_item) ++calls_.back().argument;
  }

  bool end_item() {
    if (calls_.size() == 1 || calls_.back().has_bracket) return false;
    calls_.pop_back();
    return true;
  }

  const listing::ListedLine& line_;
  std::vector<Call> calls_;
};

/// Each word in small letters is a parameter.
Signature keyword_signature(std::string_view form) {
  Signature signature{std::string(form)};
  for (uint32_t at = 0; at < form.size(); ++at) {
    const auto end = static_cast<uint32_t>(listing::skip(form, at, listing::is_small_letter));
    if (end > at) signature.parameters.push_back({at, end});
    at = end;
  }
  return signature;
}

Signatures keyword_signatures(const Call& call) {
  const KeywordEntry& entry = keyword_entry(call.keyword);
  Signatures result{{}, 0, call.argument, entry.meaning};
  for (const std::string_view form : entry.each_form()) result.forms.push_back(keyword_signature(form));
  const std::string_view word = is_token(call.form_word) ? spelling(call.form_word) : "";
  const auto fits = [&](const Signature& one) {
    return !one.parameters.empty() && one.form.find(word) != std::string::npos;
  };
  const auto has_room = [&](const Signature& one) { return fits(one) && one.parameters.size() > call.argument; };
  auto form = std::find_if(result.forms.begin(), result.forms.end(), has_room);
  if (form == result.forms.end()) form = std::find_if(result.forms.begin(), result.forms.end(), fits);
  if (form != result.forms.end()) result.form = form - result.forms.begin();
  result.parameter = std::min(result.parameter, std::max<size_t>(result.forms[result.form].parameters.size(), 1) - 1);
  return result;
}

Signatures function_signatures(const std::string& heading, size_t argument) {
  Signature signature{heading};
  for (size_t at = heading.find('('); at < heading.size() && at + 2 < heading.size();) {
    const size_t end = heading.find_first_of(",)", at + 1);
    signature.parameters.push_back({static_cast<uint32_t>(at + 1), static_cast<uint32_t>(end)});
    at = end;
  }
  return {{signature}, 0, argument};
}

}  // namespace

std::optional<Signatures> signatures_at(const CheckedListing& checked, uint32_t offset) {
  const listing::ListedLine* line = checked.line_at(offset);
  const std::vector<Piece> statement = line != nullptr ? statement_before(*line, offset) : std::vector<Piece>();
  if (statement.empty() || statement.back().kind == Piece::comment) return std::nullopt;
  const CallStack calls(*line, statement);
  const Call* call = calls.innermost();
  if (call == nullptr) return std::nullopt;
  const auto kind = call->function.ends_with('$') ? SymbolKind::string_function : SymbolKind::number_function;
  const Symbol* function = checked.symbols.find(kind, call->function);
  const auto heading = function != nullptr ? function_heading(checked, *function) : std::nullopt;
  if (heading) return function_signatures(*heading, call->argument);
  if (call->keyword == token::fn) return keyword_signatures({token::fn, true, "", 1});
  return keyword_signatures(*call);
}

}  // namespace fivebyte::analysis::editing
