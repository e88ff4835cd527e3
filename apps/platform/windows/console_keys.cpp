#include "platform/windows/console_keys.hpp"

#include <array>
#include <optional>
#include <utility>

namespace fivebyte::platform {
namespace {

/// A key is sent as CSI, its number and its last letter.
struct KeyCode {
  WORD virtual_key;
  int number;
  char last;
};

constexpr std::array<KeyCode, 12> function_keys = {{{VK_UP, 1, 'A'},
                                                    {VK_DOWN, 1, 'B'},
                                                    {VK_RIGHT, 1, 'C'},
                                                    {VK_LEFT, 1, 'D'},
                                                    {VK_END, 1, 'F'},
                                                    {VK_HOME, 1, 'H'},
                                                    {VK_DELETE, 3, '~'},
                                                    {VK_PRIOR, 5, '~'},
                                                    {VK_NEXT, 6, '~'},
                                                    {VK_F5, 15, '~'},
                                                    {VK_F6, 17, '~'},
                                                    {VK_F10, 21, '~'}}};

std::optional<KeyCode> function_key(const KEY_EVENT_RECORD& key) {
  for (const KeyCode& code : function_keys) {
    if (code.virtual_key == key.wVirtualKeyCode) return code;
  }
  return std::nullopt;
}

/// Nothing for a key that means nothing by itself, such as Ctrl.
std::optional<KeyCode> kitty_code(const KEY_EVENT_RECORD& key) {
  constexpr int left_shift = 57441;
  if (key.wVirtualKeyCode == VK_SHIFT) return KeyCode{VK_SHIFT, left_shift, 'u'};
  if (const std::optional<KeyCode> code = function_key(key)) return code;
  if (key.uChar.UnicodeChar == 0) return std::nullopt;
  return KeyCode{key.wVirtualKeyCode, key.wVirtualKeyCode, 'u'};
}

/// A character that is typed by its number, with Alt held, comes as Alt is let go.
bool is_typed_by_number(const KEY_EVENT_RECORD& key) { return key.bKeyDown == FALSE && key.wVirtualKeyCode == VK_MENU; }

}  // namespace

std::string typed_bytes(const KEY_EVENT_RECORD& key) {
  if (key.bKeyDown == FALSE && !is_typed_by_number(key)) return "";
  const std::optional<KeyCode> code = function_key(key);
  if (!code) return key.uChar.UnicodeChar != 0 ? narrow({&key.uChar.UnicodeChar, 1}) : "";
  if (code->last == '~') return "\x1B[" + std::to_string(code->number) + '~';
  const bool has_control = (key.dwControlKeyState & (LEFT_CTRL_PRESSED | RIGHT_CTRL_PRESSED)) != 0;
  return std::string(has_control ? "\x1B[1;5" : "\x1B[") + code->last;
}

std::string KeyReporter::report(const KEY_EVENT_RECORD& key) {
  if (key.wVirtualKeyCode == 0 || is_typed_by_number(key)) return typed_bytes(key);
  if (key.bKeyDown == FALSE) {
    const auto released = held_.extract(key.wVirtualKeyCode);
    return released ? released.mapped() : "";
  }
  const std::optional<KeyCode> code = kitty_code(key);
  if (!code) return "";
  const std::string start = "\x1B[" + std::to_string(code->number) + ";1:";
  const bool is_new = held_.try_emplace(key.wVirtualKeyCode, start + '3' + code->last).second;
  const std::string text = code->last == 'u' ? ";" + std::to_string(key.uChar.UnicodeChar) : "";
  return start + (is_new ? '1' : '2') + text + code->last;
}

std::string KeyReporter::release_all() {
  std::string releases;
  for (const auto& [key, release] : std::exchange(held_, {})) releases += release;
  return releases;
}

}  // namespace fivebyte::platform
