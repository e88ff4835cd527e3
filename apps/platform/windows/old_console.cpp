#include "platform/windows/old_console.hpp"

#include <algorithm>

namespace fivebyte::platform {
namespace {

CONSOLE_SCREEN_BUFFER_INFO facts_of(HANDLE screen) {
  CONSOLE_SCREEN_BUFFER_INFO facts{};
  GetConsoleScreenBufferInfo(screen, &facts);
  return facts;
}

OwnedHandle new_screen() {
  const HANDLE screen = CreateConsoleScreenBuffer(GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                                                  nullptr, CONSOLE_TEXTMODE_BUFFER, nullptr);
  return OwnedHandle(screen != INVALID_HANDLE_VALUE ? screen : nullptr);
}

/// The screen that is shown now. Under Wine, standard output would follow whichever is shown later.
OwnedHandle shown_screen() {
  return OwnedHandle(CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr,
                                 OPEN_EXISTING, 0, nullptr));
}

/// Graphics are drawn in Braille's dots, which these consoles' fonts lack. They all have the half blocks.
wchar_t without_braille(wchar_t character) {
  constexpr wchar_t first_braille = 0x2800, last_braille = 0x28FF;
  constexpr int upper_dots = 0x1B, lower_dots = 0xE4;
  if (character < first_braille || character > last_braille) return character;
  return L" ▀▄█"[((character & upper_dots) != 0 ? 1 : 0) + ((character & lower_dots) != 0 ? 2 : 0)];
}

void put_text(HANDLE screen, std::wstring_view given) {
  std::wstring text(given);
  std::transform(text.begin(), text.end(), text.begin(), without_braille);
  DWORD count = 0;
  if (!text.empty()) WriteConsoleW(screen, text.data(), text.size(), &count, nullptr);
}

/// There is always at least one, and one that is left out is 0.
std::vector<int> numbers_in(std::wstring_view parameters) {
  constexpr int most = 9999;
  std::vector<int> numbers(1);
  for (const wchar_t c : parameters) {
    if (c == L';') numbers.push_back(0);
    if (c >= L'0' && c <= L'9') numbers.back() = std::min(numbers.back() * 10 + (c - L'0'), most);
  }
  return numbers;
}

WORD nearest_colour(int red, int green, int blue) {
  constexpr int least_seen = 0x80, least_bright = 0xF0;
  return (red >= least_seen ? FOREGROUND_RED : 0) | (green >= least_seen ? FOREGROUND_GREEN : 0) |
         (blue >= least_seen ? FOREGROUND_BLUE : 0) |
         (std::max({red, green, blue}) >= least_bright ? FOREGROUND_INTENSITY : 0);
}

}  // namespace

bool does_console_obey_escapes() {
  const OwnedHandle screen = new_screen();
  if (!screen) return true;
  if (SetConsoleMode(screen.get(), ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING) == FALSE) return false;
  put_text(screen.get(), L"\x1B[0m");
  return facts_of(screen.get()).dwCursorPosition.X == 0;
}

OldConsole::OldConsole()
    : main_screen_(shown_screen()),
      usual_colours_(facts_of(main_screen_.get()).wAttributes),
      colours_(usual_colours_) {}

void OldConsole::write(std::wstring_view text) {
  for (size_t start = 0; (start = text.find(L"\x1B[")) != text.npos;) {
    put_text(screen(), text.substr(0, start));
    const size_t end = text.find_first_not_of(L"0123456789;<>?", start + 2);
    if (end == text.npos) return;
    obey(text[end], numbers_in(text.substr(start + 2, end - start - 2)));
    text.remove_prefix(end + 1);
  }
  put_text(screen(), text);
}

void OldConsole::obey(wchar_t command, const Numbers& numbers) {
  if (command == L'm') return set_colours(numbers);
  if (command == L'h' || command == L'l') return set_mode(numbers[0], command == L'h');
  const CONSOLE_SCREEN_BUFFER_INFO facts = facts_of(screen());
  const COORD cursor = facts.dwCursorPosition;
  const SMALL_RECT window = facts.srWindow;
  const int count = std::max(numbers[0], 1);
  const COORD from = numbers[0] == 2 ? COORD{0, window.Top} : cursor;
  switch (command) {
    case L'A': return move_to(cursor.X, cursor.Y - count);
    case L'C': return move_to(cursor.X + count, cursor.Y);
    case L'H': return move_to(numbers.size() > 1 ? numbers[1] - 1 : 0, window.Top + count - 1);
    case L'J': return blank(from, (window.Bottom + 1 - from.Y) * facts.dwSize.X - from.X);
    case L'K': return blank(cursor, facts.dwSize.X - cursor.X);
    default: return;
  }
}

void OldConsole::set_mode(int mode, bool is_on) {
  constexpr int wrapping = 7, cursor_shown = 25, alternate_screen = 1049;
  if (mode == alternate_screen) {
    show_alternate(is_on);
  } else if (mode == wrapping) {
    SetConsoleMode(screen(), ENABLE_PROCESSED_OUTPUT | (is_on ? ENABLE_WRAP_AT_EOL_OUTPUT : 0));
  } else if (CONSOLE_CURSOR_INFO cursor{}; mode == cursor_shown && GetConsoleCursorInfo(screen(), &cursor) != FALSE) {
    cursor.bVisible = is_on ? TRUE : FALSE;
    SetConsoleCursorInfo(screen(), &cursor);
  }
}

void OldConsole::show_alternate(bool is_shown) {
  OwnedHandle next = is_shown ? new_screen() : nullptr;
  SetConsoleActiveScreenBuffer(next ? next.get() : main_screen_.get());
  alternate_ = std::move(next);
}

/// Only 0, and 38 or 48 with red, green and blue.
void OldConsole::set_colours(const Numbers& numbers) {
  constexpr int ink = 38, paper = 48, by_levels = 2;
  if (numbers[0] == 0) colours_ = usual_colours_;
  if ((numbers[0] == ink || numbers[0] == paper) && numbers.size() == 5 && numbers[1] == by_levels) {
    const int shift = numbers[0] == paper ? 4 : 0;
    colours_ = (colours_ & ~(0xF << shift)) | nearest_colour(numbers[2], numbers[3], numbers[4]) << shift;
  }
  SetConsoleTextAttribute(screen(), colours_);
}

void OldConsole::move_to(int column, int row) const {
  SetConsoleCursorPosition(screen(), {static_cast<SHORT>(std::max(column, 0)), static_cast<SHORT>(std::max(row, 0))});
}

void OldConsole::blank(COORD from, int count) const {
  DWORD done = 0;
  FillConsoleOutputCharacterW(screen(), L' ', std::max(count, 0), from, &done);
  FillConsoleOutputAttribute(screen(), colours_, std::max(count, 0), from, &done);
}

}  // namespace fivebyte::platform
