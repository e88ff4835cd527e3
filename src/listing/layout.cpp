#include "listing/layout.hpp"

#include <map>
#include <utility>

#include "language/byte_strings.hpp"
#include "listing/directives.hpp"
#include "listing/framing.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

bool is_label_character(char c) { return is_alphanumeric(c) || c == '_'; }

class Layout {
 public:
  Layout(Listing& listing, const ListingOptions& options, TapePlan& tape)
      : listing_(listing), source_(listing.source), options_(options), tape_(tape) {}

  std::vector<NumberedText> read() {
    read_file(source_.files()[0]);
    if (size_ > longest_program_text) {
      source_.report(Code::over_limit, "more than 1,000,000 characters of BASIC, and a Spectrum holds about 41,000");
      return {};
    }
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

  void read_file(const SourceFile& file) {
    FramedFile framed = frame_file(file, options_.dialect, source_);
    for (JoinedLine& line : framed.lines) {
      if (size_ > longest_program_text || source_.has_too_many_diagnostics()) return;
      read_line(line, framed);
    }
  }

  void read_line(JoinedLine& joined, const FramedFile& file) {
    std::string_view& text = joined.rows[0].text;
    text = unindented(text);
    if (const auto directive = find_directive(trimmed(text))) return obey(*directive, file.dialect);
    if (text.starts_with('#')) return;
    const size_t labels_before = labels_.size();
    take_labels(text);
    if (text.empty() && joined.rows.size() == 1) return;
    NumberedText line{.dialect = file.dialect};
    take_number(text, file.needs_numbers, line);
    take_labels(text);
    read_text(joined, line);
    line.is_bare = line.cells.empty() && labels_.size() == labels_before;
    lines_.push_back(std::move(line));
  }

  void obey(const Directive& directive, Dialect dialect) {
    if (directive.kind == Directive::numbering) {
      set_numbering(directive.argument);
    } else if (directive.kind == Directive::start && !is_digit(char_at(directive.argument, 0))) {
      start_ = {lines_.size(), source_.span_of(directive.argument)};
    } else if (directive.kind == Directive::format) {
      source_.report(Code::bad_directive, directive.argument, "this must be the first line of an exact listing");
    } else if (directive.kind == Directive::include) {
      include(*quoted_path(directive.argument));
    } else if (!tape_.obey(directive, options_, listing_)) {
      apply_directive(directive, dialect, listing_);
    }
  }

  void include(std::string_view path) {
    const auto file = fetch_file(FileRequest::Kind::text, path, options_, listing_);
    if (file) read_file(source_.add_file(file->name, as_text(file->content)));
  }

  // #autoline [first ["," step]]
  void set_numbering(std::string_view text) {
    const auto parts = split_at_commas(text);
    const auto first = text.empty() ? next_number_ : read_unsigned(parts[0], last_line_number);
    const auto step = parts.size() > 1 ? read_unsigned(parts[1], last_line_number) : step_;
    if (!first || step.value_or(0) == 0 || parts.size() > 2) {
      return source_.report(Code::bad_directive, text, "expected a first line and a step, as in #autoline 10,10");
    }
    next_number_ = *first;
    step_ = *step;
  }

  // {"@" name ":"}
  void take_labels(std::string_view& text) {
    while (const size_t length = label_length(text)) {
      const std::string_view name = text.substr(0, length);
      if (!labels_.emplace(name, Label{lines_.size(), source_.span_of(name)}).second) {
        source_.report(Code::repeated_label, name, "the label " + std::string(name) + " is defined twice");
      }
      text.remove_prefix(skip(text, length + 1, is_blank));
    }
  }

  void take_number(std::string_view& text, bool is_needed, NumberedText& line) {
    const RowHead head = split_head(text);
    const auto number = head.digits.empty() ? next_number_ : read_unsigned(head.digits, last_line_number);
    text = head.rest;
    line.number_span = source_.span_of(head.digits);
    if (!head.step.empty()) step_ = read_unsigned(head.step, last_line_number).value_or(last_line_number);
    if (!head.cursor.empty()) source_.report(Code::skipped_text, head.cursor, "this is LIST's cursor, and is left out");
    if (number) next_number_ = *number + step_;
    const bool is_missing = is_needed && head.digits.empty();
    line.is_faulty = is_missing || !number || *number > last_line_number;
    line.number = line.is_faulty ? last_line_number + 1 : *number;
    if (line.is_faulty) source_.report(Code::bad_line_number, line.number_span, number_fault(head, is_missing));
  }

  /// Among numbered lines, one without a number is more likely a slip than a wish to have it numbered.
  static const char* number_fault(const RowHead& head, bool is_missing) {
    if (is_missing) return "expected a line number; a comment begins with #, and a continued line ends with \\";
    return head.digits.empty() ? "the line would be numbered past 9999; #autoline 1,1 numbers in ones"
                               : "line numbers go up to 9999";
  }

  void read_text(const JoinedLine& joined, NumberedText& line) {
    if (joined.is_cut) {
      listing_.is_cut = true;
      line.cells = cells_of_cut_rows(joined.rows, source_, line.dialect);
    } else {
      for (const Row& row : joined.rows) append_cells(line.cells, row.text, source_, line.dialect);
    }
    line.end = source_.span_of(trimmed(joined.rows.back().text)).end;
    size_ += line.cells.size() + 1;
    mark_zones(line.cells);
    line.is_faulty |= !settle_cells(line.cells, source_, line.dialect);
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
  const ListingOptions& options_;
  TapePlan& tape_;
  size_t size_ = 0;
  std::vector<NumberedText> lines_;
  std::map<std::string_view, Label> labels_;
  std::map<std::string_view, std::vector<Span>> label_uses_;
  std::optional<Label> start_;
  uint64_t next_number_ = 10;
  uint64_t step_ = 10;
};

}  // namespace

std::vector<NumberedText> lay_out(Listing& listing, const ListingOptions& options, TapePlan& tape) {
  return Layout(listing, options, tape).read();
}

}  // namespace fivebyte::listing
