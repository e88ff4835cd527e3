#include "listing/layout.hpp"

#include <map>
#include <utility>

#include "listing/directives.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

constexpr size_t longest_label = 100;

bool is_label_character(char c) { return is_alphanumeric(c) || c == '_'; }

/// Whether the text begins with a number and a command.
bool looks_like_program_line(std::string_view text) {
  text = trimmed(text);
  const size_t digits = skip(text, 0, is_digit);
  const auto found = find_keywords(trimmed(text.substr(digits)).substr(0, 16));
  const auto is_first_command = [](const Keyword& keyword) { return keyword.start == 0 && is_command(keyword.token); };
  return digits > 0 && std::any_of(found.begin(), found.end(), is_first_command);
}

/// Where the backslash that would continue the line is, if it has one.
std::optional<size_t> continuation_mark(std::string_view text) {
  const size_t last = text.find_last_not_of(" \t");
  if (char_at(text, last) != '\\') return std::nullopt;
  const size_t backslashes = last - text.find_last_not_of('\\', last);
  // In a comment, a backslash and two spaces are a block.
  const bool may_be_block = text.substr(last).starts_with("\\  ") && !trimmed(text.substr(0, last)).ends_with(':');
  return backslashes % 2 == 1 && !may_be_block ? std::optional(last) : std::nullopt;
}

class Layout {
 public:
  Layout(Listing& listing, Dialect dialect) : listing_(listing), source_(listing.source), dialect_(dialect) {}

  std::vector<NumberedText> read() {
    for (; index_ < source_.line_count() && !source_.has_too_many_diagnostics(); ++index_) {
      read_line(source_.line(index_));
      if (size_ <= longest_program_text) continue;
      source_.report(Code::over_limit, "more than 1,000,000 characters of BASIC, and a Spectrum holds about 41,000");
      return {};
    }
    refuse_stray_lines();
    for (NumberedText& line : lines_) resolve_labels(line);
    resolve_start();
    list_labels();
    return std::move(lines_);
  }

 private:
  struct Label {
    size_t line;  // the one that it stands before
    Span span;
  };

  void read_line(std::string_view text) {
    text.remove_prefix(indent_of(text));
    if (const auto directive = find_directive(trimmed(text))) return obey(*directive);
    if (text.starts_with('#')) return;
    take_labels(text);
    if (text.empty()) return;
    NumberedText line;
    take_number(text, line);
    take_labels(text);
    read_text(text, line);

    lines_.push_back(std::move(line));
  }

  /// Web pages indent with no-break spaces, and printouts have form feeds.
  static size_t indent_of(std::string_view text) {
    constexpr std::string_view no_break_space = "\u00A0";
    size_t at = 0;
    while ((at = skip(text, at, [](char c) { return is_blank(c) || c == '\f'; })) < text.size()) {
      if (!text.substr(at).starts_with(no_break_space)) break;
      at += no_break_space.size();
    }
    return at;
  }

  void obey(const Directive& directive) {
    if (directive.kind == Directive::numbering) {
      set_numbering(directive.argument);
    } else if (directive.kind == Directive::start && !is_digit(char_at(directive.argument, 0))) {
      start_ = {lines_.size(), source_.span_of(directive.argument)};
    } else if (directive.kind == Directive::format) {
      source_.report(Code::bad_directive, directive.argument, "this must be the first line of an exact listing");
    } else {
      apply_directive(directive, dialect_, listing_);
    }
  }

  // #autoline [first ["," step]]
  void set_numbering(std::string_view text) {
    const auto parts = split_at_commas(text);
    const auto first = text.empty() ? next_number_ : read_unsigned(parts[0], last_line_number);
    const auto step = parts.size() > 1 ? read_unsigned(parts[1], last_line_number) : step_;
    numbers_itself_ = true;
    if (!first || step.value_or(0) == 0 || parts.size() > 2) {
      return source_.report(Code::bad_directive, text, "expected a first line and a step, as in #autoline 10,10");
    }
    next_number_ = *first;
    step_ = *step;
  }

  // {"@" name ":"}
  void take_labels(std::string_view& text) {
    while (text.starts_with('@')) {
      const size_t colon = skip(text, 0, [](char c) { return c != ':' && !is_blank(c); });
      if (colon < 2 || colon > longest_label || char_at(text, colon) != ':') return;
      const std::string_view name = text.substr(0, colon);
      if (!labels_.emplace(name, Label{lines_.size(), source_.span_of(name)}).second) {
        source_.report(Code::repeated_label, name, "the label " + std::string(name) + " is defined twice");
      }
      numbers_itself_ = true;
      text.remove_prefix(skip(text, colon + 1, is_blank));
    }
  }

  // [digits ["+" step]]
  void take_number(std::string_view& text, NumberedText& line) {
    const std::string_view digits = text.substr(0, skip(text, 0, is_digit));
    const auto number = digits.empty() ? next_number_ : read_unsigned(digits, last_line_number);
    line.number_span = source_.span_of(digits);
    text.remove_prefix(digits.size());
    if (!digits.empty() && text.starts_with('+') && is_digit(char_at(text, 1))) {
      const size_t end = skip(text, 1, is_digit);
      step_ = read_unsigned(text.substr(1, end - 1), last_line_number).value_or(last_line_number);
      text.remove_prefix(end);
    }
    text.remove_prefix(indent_of(text));
    line.is_faulty = !number || *number > last_line_number;
    if (line.is_faulty && !digits.empty()) source_.report(Code::bad_line_number, digits, "line numbers go up to 9999");
    line.number = line.is_faulty ? last_line_number + 1 : *number;
    if (number) next_number_ = *number + step_;
  }

  void read_text(std::string_view text, NumberedText& line) {
    for (auto mark = continuation_mark(text); mark && continues(text.substr(*mark, 1));
         mark = continuation_mark(text)) {
      append_cells(line.cells, text.substr(0, *mark), source_, dialect_);
      text = ++index_ < source_.line_count() ? source_.line(index_) : text.substr(text.size());
      if (dialect_ == Dialect::basin) text.remove_prefix(indent_of(text));
    }
    append_cells(line.cells, text, source_, dialect_);
    line.end = source_.span_of(trimmed(text)).end;
    size_ += line.cells.size() + 1;
    mark_zones(line.cells);
    line.is_faulty |= !settle_cells(line.cells, source_, dialect_);
  }

  /// zmakebas joins whatever line follows a backslash, and BASin none that begins with a digit.
  bool continues(std::string_view mark) {
    if (dialect_ == Dialect::bas2tap || dialect_ == Dialect::listbasic) return false;
    if (dialect_ == Dialect::zmakebas || index_ + 1 >= source_.line_count()) return true;
    const std::string_view next = trimmed(source_.line(index_ + 1));
    if (dialect_ == Dialect::basin) return !is_digit(char_at(next, 0));
    if (!looks_like_program_line(next)) return true;
    source_.report(Code::guessed_dialect, mark,
                   "the next line is read as a new one; --dialect zmakebas joins it to this");
    return false;
  }

  /// Among numbered lines, one without a number is more likely a slip than a wish to have it numbered.
  void refuse_stray_lines() {
    const auto has_number = [](const NumberedText& line) { return line.number_span.end > line.number_span.begin; };
    const bool needs_numbers = !numbers_itself_ && std::any_of(lines_.begin(), lines_.end(), has_number);
    for (NumberedText& line : lines_) {
      if (has_number(line) || (!needs_numbers && line.number <= last_line_number)) continue;
      source_.report(Code::bad_line_number, line.number_span,
                     needs_numbers
                         ? "expected a line number; a comment begins with #, and a continued line ends with \\"
                         : "the line would be numbered past 9999; #autoline 1,1 numbers in ones");
      line.is_faulty = true;
      line.number = last_line_number + 1;
    }
  }

  size_t number_at(size_t line) const { return line < lines_.size() ? lines_[line].number : next_number_; }

  /// The longest label that begins `text` and does not end within a word.
  const std::pair<const std::string_view, Label>* label_at(std::string_view text) const {
    for (size_t size = std::min(text.size(), longest_label); size > 1; --size) {
      const auto label = is_label_character(char_at(text, size)) ? labels_.end() : labels_.find(text.substr(0, size));
      if (label != labels_.end()) return &*label;
    }
    return nullptr;
  }

  /// Labels count in strings too, for the sake of VAL "@start".
  void resolve_labels(NumberedText& line) {
    const std::string text = typed_text(line.cells);
    if (text.find('@') == std::string::npos) return;
    Cells resolved;
    for (size_t at = 0; at < text.size();) {
      const auto* label = text[at] == '@' ? label_at(std::string_view(text).substr(at)) : nullptr;
      const size_t size = label != nullptr ? label->first.size() : 1;
      if (label != nullptr) {
        append_replacement(resolved, line.cells, at, size, std::to_string(number_at(label->second.line)));
        label_uses_[label->first].push_back(resolved.back().span);
      } else {
        if (text[at] == '@' && line.cells[at].is_open()) refuse_label(line, at, skip(text, at + 1, is_label_character));
        resolved.push_back(line.cells[at]);
      }
      at += size;
    }
    line.cells = std::move(resolved);
  }

  void refuse_label(NumberedText& line, size_t begin, size_t end) {
    if (end == begin + 1 || std::exchange(line.is_faulty, true)) return;
    const Span span{line.cells[begin].span.begin, line.cells[end - 1].span.end};
    source_.report(Code::unknown_label, span, "no line has the label " + std::string(source_.text(span)));
  }

  /// `#autostart` alone means the next line.
  void resolve_start() {
    if (!start_) return;
    const std::string_view name = source_.text(start_->span);
    const auto label = labels_.find(name);
    if (!name.empty() && label == labels_.end()) {
      return source_.report(Code::unknown_label, name, "expected the number or the label of the line to start at");
    }
    listing_.program.start = number_at(name.empty() ? start_->line : label->second.line);
    if (!name.empty()) label_uses_[name].push_back(start_->span);
  }

  void list_labels() {
    for (const auto& [name, label] : labels_)
      listing_.labels.push_back({label.span, static_cast<uint32_t>(number_at(label.line)), label_uses_[name]});
  }

  Listing& listing_;
  Source& source_;
  Dialect dialect_;
  size_t index_ = 0;
  size_t size_ = 0;
  std::vector<NumberedText> lines_;
  std::map<std::string_view, Label> labels_;
  std::map<std::string_view, std::vector<Span>> label_uses_;
  std::optional<Label> start_;
  uint64_t next_number_ = 10;
  uint64_t step_ = 10;
  bool numbers_itself_ = false;
};

}  // namespace

std::vector<NumberedText> lay_out(Listing& listing, Dialect dialect) { return Layout(listing, dialect).read(); }

}  // namespace fivebyte::listing
