// The line editor of POSIX systems.
#include <histedit.h>
#include <unistd.h>

#include <clocale>
#include <cstdio>
#include <cstdlib>
#include <cwchar>
#include <optional>

#include "prompt/completion.hpp"
#include "prompt/line_editor.hpp"

namespace fivebyte::prompt {
namespace {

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

class LibeditEditor : public LineEditor {
 public:
  LibeditEditor() {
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
  LibeditEditor(const LibeditEditor&) = delete;

  ~LibeditEditor() override {
    el_end(editor_);
    history_end(history_);
  }

  Line read(const std::string& prompt, const Attend& attend) override {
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

  void offer(const std::string& text) override { el_push(editor_, text.c_str()); }

  void remember(const std::string& text) override {
    history(history_, &event_, H_ENTER, text.c_str());
    history(history_, &event_, H_SAVE, history_path().c_str());
  }

 private:
  static LibeditEditor& owner_of(EditLine* editor) {
    void* owner = nullptr;
    el_get(editor, EL_CLIENTDATA, &owner);
    return *static_cast<LibeditEditor*>(owner);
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
    if (!cut_short_) cut_short_ = await_key(attend_);
    return !cut_short_;
  }

  EditLine* editor_ = el_init("fivebyte", stdin, stdout, stderr);
  History* history_ = history_init();
  HistEvent event_{};
  std::string prompt_;
  Attend attend_;
  std::optional<Line::Kind> cut_short_;
};

}  // namespace

std::unique_ptr<LineEditor> make_line_editor() {
  // In the C locale libedit would drop £ and the block graphics.
  if (std::setlocale(LC_CTYPE, "") == nullptr || MB_CUR_MAX == 1) std::setlocale(LC_CTYPE, "C.UTF-8");
  return std::make_unique<LibeditEditor>();
}

}  // namespace fivebyte::prompt
