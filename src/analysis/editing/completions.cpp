#include "analysis/editing/completions.hpp"

#include "analysis/editing/cursor.hpp"
#include "analysis/keyword_reference.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::editing {
namespace {

/// Where the word that ends `text` begins. GO T is one word, since it can only be the start of GO TO.
size_t word_start(std::string_view text) {
  size_t start = text.size();
  while (start > 0 && (is_alphanumeric(text[start - 1]) || text[start - 1] == '$' || text[start - 1] == '_')) --start;
  if (start > 0 && text[start - 1] == '@') return start - 1;
  for (const uint8_t keyword : {token::go_to, token::go_sub, token::def_fn}) {
    const size_t lead = spelling(keyword).find(' ') + 1;
    if (start >= lead && !is_letter(listing::char_at(text, start - lead - 1)) &&
        listing::starts_with_any_case(spelling(keyword), text.substr(start - lead)))
      return start - lead;
  }
  return start;
}

bool ends_operand(const Piece& piece) {
  const bool is_constant = piece.first == token::rnd || piece.first == token::pi || piece.first == token::inkey;
  const bool is_value = piece.kind == Piece::name || piece.kind == Piece::number || piece.kind == Piece::string;
  return is_value || is_constant || piece.first == ')';
}

class Completer {
 public:
  Completer(const CheckedListing& checked, const listing::ListedLine* line) : checked_(checked), line_(line) {}

  std::vector<Completion> after(const std::vector<Piece>& statement) {
    if (statement.empty()) {
      add_keywords(KeywordEntry::command);
    } else if (ends_operand(statement.back())) {
      add_after_operand(statement.front().first);
    } else {
      add_operands(statement.front().first, statement.back().first);
    }
    return std::move(items_);
  }

  std::vector<Completion> labels() {
    add_symbols([](const Symbol& symbol) { return symbol.kind == SymbolKind::label; });
    return std::move(items_);
  }

  /// The word being typed is a symbol itself, which is no use to offer.
  void leave_out(uint32_t offset) { typed_at_ = offset; }

 private:
  void add_after_operand(uint8_t command) {
    if (command == token::if_) add({token::then});
    if (command == token::save) add({token::line});
    if (command == token::save || command == token::load || command == token::verify)
      add({token::code, token::data, token::screen});
    add({token::and_, token::or_, token::to});
    if (command == token::for_) add({token::step});
  }

  void add_operands(uint8_t command, uint8_t last) {
    if (last == token::def_fn) return;
    if (last == token::fn) return add_symbols(is_function);
    if (last == token::next) return add_symbols([](const Symbol& symbol) { return symbol.has(Role::start_loop); });
    if (takes_line_number(last) || (last == token::line && command == token::save)) add_symbols(is_target);
    add_symbols([this](const Symbol& symbol) { return is_variable_here(symbol); });
    if (last == token::let || last == token::for_ || last == token::dim || last == token::read) return;
    add_keywords(KeywordEntry::function);
    if (last == command || last == ';' || last == ',' || last == '\'') add_items(command);
  }

  void add_items(uint8_t command) {
    const bool prints = command == token::print || command == token::lprint || command == token::input;
    if (prints) add({token::at, token::tab});
    if (command == token::input) add({token::line});
    if (prints || command == token::plot || command == token::draw || command == token::circle)
      add({token::ink, token::paper, token::flash, token::bright, token::inverse, token::over});
  }

  static bool is_function(const Symbol& symbol) {
    return symbol.kind == SymbolKind::number_function || symbol.kind == SymbolKind::string_function;
  }

  static bool is_target(const Symbol& symbol) {
    const listing::Span own = symbol.occurrences.front().span;
    return symbol.kind == SymbolKind::label || (symbol.kind == SymbolKind::line && own.begin < own.end);
  }

  bool is_variable_here(const Symbol& symbol) const {
    if (symbol.is_parameter) return symbol.defined_line && &checked_.listing.lines[*symbol.defined_line] == line_;
    return symbol.kind <= SymbolKind::array;
  }

  void add(std::initializer_list<uint8_t> tokens) {
    for (const uint8_t keyword : tokens) {
      const KeywordEntry& entry = keyword_entry(keyword);
      items_.push_back({entry.kind() == KeywordEntry::function ? Completion::function : Completion::keyword,
                        std::string(spelling(keyword)), std::string(entry.each_form().front()), entry.meaning});
    }
  }

  void add_keywords(KeywordEntry::Kind kind) {
    for (int keyword = code::first_token; keyword <= token::copy; ++keyword) {
      if (keyword_entry(keyword).kind() == kind) add({static_cast<uint8_t>(keyword)});
    }
  }

  template <class Test>
  void add_symbols(Test test) {
    for (const Symbol& symbol : checked_.symbols.all()) {
      const listing::Span first = symbol.occurrences.front().span;
      const bool is_being_typed = symbol.occurrences.size() == 1 && first.begin == typed_at_ && first.end > first.begin;
      if (!is_being_typed && test(symbol)) items_.push_back(item_for(symbol));
    }
  }

  Completion item_for(const Symbol& symbol) const {
    if (symbol.kind >= SymbolKind::label)
      return {Completion::line, symbol.name, symbol.defined_line ? line_excerpt(checked_, *symbol.defined_line) : ""};
    if (is_function(symbol))
      return {Completion::function, symbol.name, function_heading(checked_, symbol).value_or("")};
    const std::string_view written = checked_.source().text(symbol.occurrences.front().span);
    const bool is_plain = !written.empty() && written.find_first_of("\\{") == std::string_view::npos;
    return {Completion::variable, is_plain ? std::string(written) : symbol.name, symbol.title()};
  }

  const CheckedListing& checked_;
  const listing::ListedLine* line_;
  uint32_t typed_at_ = 0;
  std::vector<Completion> items_;
};

}  // namespace

Completions complete(const CheckedListing& checked, uint32_t offset) {
  const listing::Span row = checked.places.row_at(offset);
  const listing::ListedLine* line = checked.line_at(offset);
  if (offset < row.begin || is_in_text(checked, offset)) return {{offset, offset}};
  if (offset > row.end) return {{offset, offset}, Completer(checked, nullptr).after({})};  // after the last newline
  const std::string_view before = checked.source().text({row.begin, offset});
  size_t start = word_start(before);
  if (listing::trimmed(before.substr(0, start)).empty() && is_digit(listing::char_at(before, start))) {
    start = listing::skip(before, start, is_digit);
    if (start == before.size()) return {{offset, offset}};  // the line's own number
  }
  const listing::Span word{static_cast<uint32_t>(row.begin + start), offset};
  Completer completer(checked, line);
  completer.leave_out(word.begin);
  if (checked.source().text(word).starts_with('@')) return {word, completer.labels()};
  return {word, completer.after(line != nullptr ? statement_before(*line, word.begin) : std::vector<Piece>())};
}

}  // namespace fivebyte::analysis::editing
