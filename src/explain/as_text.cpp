// An explanation for people to read.
#include "explain/decimal.hpp"
#include "explain/explanation.hpp"
#include "explain/notation.hpp"

namespace fivebyte::explain {
namespace {

constexpr size_t label_width = 18;

std::string place_text(Label routine) { return std::string(routine.name) + ' ' + hex(routine.address, 4) + 'h'; }

std::string value_text(Result result) {
  if (!result) return std::string("report ") + error_text(result.error);
  return hex_bytes(result.value) + "  " + exact_decimal(result.value) +
         (is_well_formed(result.value) ? "" : " (malformed)");
}

std::string printed_text(Result result, Fixes fixes) {
  return result ? hex_bytes(result.value) + "  prints as " + printed(result.value, fixes) : value_text(result);
}

std::string error_line(double ulps) { return ulps == 0 ? "none" : ulps_text(ulps) + " units of the last place"; }

class TextWriter {
 public:
  std::string take() { return std::move(text_); }

  void line(const std::string& text) { text_ += (text.empty() ? "" : std::string(indent_, ' ')) + text + '\n'; }

  /// Further lines of `text` stand under its first.
  void row(std::string label, std::string_view text) {
    for (size_t start = 0, end = 0; end != std::string_view::npos; start = end + 1, label.clear()) {
      end = text.find('\n', start);
      line(padded(label, label_width) + std::string(text.substr(start, end - start)));
    }
  }

  void account(const Account& account) {
    if (account.in_outline) return outline(account);
    line(account.title + "  [" + place_text(account.routine) + ']');
    indent_ += 2;
    body(account);
    indent_ -= 2;
  }

 private:
  void outline(const Account& part) {
    const std::string result = part.result ? hex_bytes(part.result.value) : value_text(part.result);
    row(place_text(part.routine), padded(part.title, 36) + result + (part.bugs.empty() ? "" : "  (ROM bug)"));
  }

  void body(const Account& whole) {
    if (whole.operands.size() == 1) row("operand", value_text({whole.operands[0]}));
    if (whole.operands.size() == 2) {
      row("left", value_text({whole.operands[0]}));
      row("right", value_text({whole.operands[1]}));
    }
    if (!whole.method.empty()) row("method", whole.method);
    for (const Account& part : whole.parts) account(part);
    for (const Note& note : whole.steps) row(place_text(note.routine), note.text);
    row("result", value_text(whole.result));
    if (whole.error) row("error", error_line(*whole.error));
    for (const Bug& bug : whole.bugs) {
      row("ROM bug", bug.cause);
      row("mended", value_text(bug.mended) + " (--fix " + std::string(bug.fix) + ')');
    }
  }

  std::string text_;
  size_t indent_ = 0;
};

}  // namespace

std::string to_text(const Explanation& explanation) {
  TextWriter writer;
  for (const Account& operation : explanation.operations) {
    writer.account(operation);
    writer.line("");
  }
  writer.row("Result", printed_text(explanation.result, explanation.fixes));
  if (explanation.mended) writer.row("With --fix all", printed_text(*explanation.mended, {true, true}));
  return writer.take();
}

}  // namespace fivebyte::explain
