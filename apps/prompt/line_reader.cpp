#include "prompt/line_reader.hpp"

#include <histedit.h>
#include <unistd.h>

#include <clocale>
#include <cstdlib>
#include <cwchar>
#include <optional>

#include "prompt/completion.hpp"
#include "terminal/terminal.hpp"

namespace fivebyte::prompt {
namespace {

std::string history_path() {
  const char* home = std::getenv("HOME");
  return home != nullptr && *home != '\0' ? std::string(home) + "/.fivebyte_history" : "";
}

unsigned char complete(EditLine* editor, int /*key*/) {
  const LineInfo* line = el_line(editor);
  const Completion completion = complete_keyword({line->buffer, static_cast<size_t>(line->cursor - line->buffer)});
  if (completion.choices.empty()) return CC_ERROR;
  el_deletestr(editor, static_cast<int>(completion.replaced));
  el_insertstr(editor, completion.text.c_str());
  if (completion.text.size() > completion.replaced) return CC_REFRESH;
  std::string list = "\n";
  for (const std::string_view choice : completion.choices) list.append(choice).append("  ");
  std::puts(list.c_str());
  return CC_REDISPLAY;
}

Line end_or_interruption() { return {platform::take_signal(SIGINT) ? Line::Kind::interrupted : Line::Kind::end}; }

/// What lies beyond the most that is kept could not be a line of BASIC, whatever its escapes.
Line read_plain_line() {
  constexpr size_t most_kept = 1 << 20;
  Line line;
  for (int next = std::getchar(); next != '\n'; next = std::getchar()) {
    if (next == EOF) return line.text.empty() ? end_or_interruption() : line;
    if (line.text.size() < most_kept) line.text += static_cast<char>(next);
  }
  return line;
}

}  // namespace

class LineReader::Editor {
 public:
  Editor() {
    constexpr int history_size = 1000;
    history(history_, &event_, H_SETSIZE, history_size);
    history(history_, &event_, H_SETUNIQUE, 1);
    history(history_, &event_, H_LOAD, history_path().c_str());
    el_set(editor_, EL_CLIENTDATA, this);
    el_set(editor_, EL_PROMPT, prompt_of);
    el_set(editor_, EL_EDITOR, "emacs");
    el_set(editor_, EL_SIGNAL, 1);
    el_set(editor_, EL_HIST, history, history_);
    el_wset(editor_, EL_ADDFN, L"complete-keyword", L"Complete a BASIC keyword", complete);  // el_set leaks these
    el_set(editor_, EL_BIND, "^I", "complete-keyword", nullptr);
    el_set(editor_, EL_BIND, "^R", "em-inc-search-prev", nullptr);
    el_set(editor_, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    el_source(editor_, nullptr);
  }
  Editor(const Editor&) = delete;

  ~Editor() {
    el_end(editor_);
    history_end(history_);
  }

  Line read(const std::string& prompt, const Attend& attend) {
    prompt_ = prompt;
    attend_ = attend;
    cut_short_.reset();
    el_wset(editor_, EL_GETCFN, attend ? read_attentively : EL_BUILTIN_GETCFN);
    int count = 0;
    const char* text = el_gets(editor_, &count);
    if (text != nullptr && !cut_short_) return {Line::Kind::text, text};
    std::puts("");
    return cut_short_ ? Line{*cut_short_} : end_or_interruption();
  }

  void offer(const std::string& text) { el_push(editor_, text.c_str()); }

  void remember(const std::string& text) {
    history(history_, &event_, H_ENTER, text.c_str());
    history(history_, &event_, H_SAVE, history_path().c_str());
  }

 private:
  static Editor& owner_of(EditLine* editor) {
    void* owner = nullptr;
    el_get(editor, EL_CLIENTDATA, &owner);
    return *static_cast<Editor*>(owner);
  }

  static char* prompt_of(EditLine* editor) { return owner_of(editor).prompt_.data(); }

  /// Gives 1 for a character, and otherwise 0.
  static int read_attentively(EditLine* editor, wchar_t* character) {
    std::mbstate_t state{};
    for (char byte = 0; owner_of(editor).await_byte() && ::read(STDIN_FILENO, &byte, 1) == 1;) {
      const auto length = static_cast<ptrdiff_t>(std::mbrtowc(character, &byte, 1, &state));
      if (length >= 0) return 1;
      if (length == -1) state = {};  // it is no part of a character, and is dropped
    }
    return 0;
  }

  bool await_byte() {
    constexpr std::chrono::milliseconds between_calls(20);
    while (!cut_short_ && !platform::wait_until_readable(STDIN_FILENO, between_calls)) {
      if (platform::take_signal(SIGINT)) {
        cut_short_ = Line::Kind::interrupted;
      } else if (!attend_()) {
        cut_short_ = Line::Kind::called_away;
      }
    }
    return !cut_short_;
  }

  EditLine* editor_ = el_init("fivebyte", stdin, stdout, stderr);
  History* history_ = history_init();
  HistEvent event_{};
  std::string prompt_;
  Attend attend_;
  std::optional<Line::Kind> cut_short_;
};

LineReader::LineReader() : is_interactive_(terminal::has_terminal()) {}

LineReader::Editor& LineReader::editor() {
  if (editor_) return *editor_;
  // In the C locale libedit would drop £ and the block graphics.
  if (std::setlocale(LC_CTYPE, "") == nullptr || MB_CUR_MAX == 1) std::setlocale(LC_CTYPE, "C.UTF-8");
  editor_ = std::make_unique<Editor>();
  return *editor_;
}

void LineReader::let_go() { editor_.reset(); }

LineReader::~LineReader() = default;

Line LineReader::read(const std::string& prompt, const Attend& attend) {
  std::fflush(stdout);
  Line line = is_interactive_ ? editor().read(prompt, attend) : read_plain_line();
  line.text.erase(line.text.find_last_not_of("\r\n") + 1);
  ++lines_read_;
  return line;
}

void LineReader::offer(const std::string& text) {
  if (is_interactive_) editor().offer(text);
}

void LineReader::remember(const std::string& text) {
  if (is_interactive_) editor().remember(text);
}

}  // namespace fivebyte::prompt
