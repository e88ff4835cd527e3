#include "listing/other_basics.hpp"

#include <span>

#include "listing/spelling_match.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

struct Borrowing {
  std::string_view spellings;  // parted by |. A space stands for any number of them, or none
  std::string_view origin;
  std::string_view advice = {};
};

constexpr std::string_view interface_1 = "Interface 1's BASIC";
constexpr std::string_view spectrum_128 = "the 128K Spectrum's BASIC";
constexpr std::string_view timex = "the Timex 2068's BASIC";
constexpr std::string_view next_basic = "NextBASIC";
constexpr std::string_view microsoft = "Microsoft BASIC";
constexpr std::string_view bbc = "BBC BASIC";
constexpr std::string_view beta = "Beta BASIC";
constexpr std::string_view zx81 = "the ZX81's BASIC";
constexpr std::string_view boriel = "Boriel's ZX BASIC";

constexpr auto foreign_statements = std::to_array<Borrowing>({
    {"LOAD *|SAVE *|VERIFY *|MERGE *|CLS #|CLEAR #", interface_1},
    {"LOAD !|SAVE !|MERGE !|CAT !|ERASE !|PLAY|SPECTRUM", spectrum_128},
    {"ON ERROR", "NextBASIC and Microsoft BASIC"},
    {"ON ERR|SOUND|DELETE|RESET", timex},
    {"LAYER|SPRITE|BANK|PALETTE|TILE|REG|DEFPROC|ENDPROC|PROC|LOCAL|DRIVER|REMOUNT|CD|PWD|MKDIR|RMDIR", next_basic},
    {"ENDIF|REPEAT", next_basic, "use IF and GO TO"},
    {"DEF PROC|END PROC|DO|LOOP|EXIT IF|DPOKE|ROLL|SORT|ALTER|KEYIN|RENUM", beta},
    {"END IF|END SUB|END FUNCTION|END WHILE|END ASM|SUB|FUNCTION|DECLARE|CONST|ASM|ELSEIF", boriel},
    {"END", microsoft, "use STOP"},
    {"WHILE|WEND", microsoft, "use IF and GO TO"},
    {"ON", microsoft, "work the line number out, as in GO TO 100+10*n"},
    {"LOCATE", microsoft, "use PRINT AT"},
    {"HOME", microsoft, "use CLS"},
    {"COLOR", microsoft, "use INK and PAPER"},
    {"PSET|PRESET", microsoft, "use PLOT"},
    {"LINE INPUT", microsoft, "use INPUT LINE"},
    {"GET", microsoft, "use INKEY$"},
    {"CALL|SYS", microsoft, "use RANDOMIZE USR"},
    {"SWAP|WIDTH|DEFINT|DEFSNG|DEFDBL|DEFSTR|OPTION BASE|TRON|TROFF|WAIT|SCREEN|PRINT USING", microsoft},
    {"UNTIL|VDU|MODE|GCOL|ENVELOPE", bbc},
    {"FAST|SLOW|SCROLL", zx81},
    {"UNPLOT", zx81, "use PLOT INVERSE 1;"},
});

/// These are tried last, since the 48K has a bare form of each, and refuses it only when it runs.
constexpr auto microdrive_statements = std::to_array<Borrowing>({{"CAT|FORMAT|ERASE|MOVE|OPEN #", interface_1}});

constexpr auto foreign_words = std::to_array<Borrowing>({
    {"ELSE", "NextBASIC and Microsoft BASIC", "put a second IF on a line of its own"},
    {"LEFT$", microsoft, "use a slice, as in a$( TO n)"},
    {"MID$", microsoft, "use a slice, as in a$(m TO n)"},
    {"RIGHT$", microsoft, "use a slice, as in a$(n TO )"},
    {"ASC (", microsoft, "use CODE"},
    {"LOG (", microsoft, "use LN"},
    {"RND (", microsoft, "use RND alone, as in INT (RND*6)"},
    {"SPC (|SPACE$", microsoft, "use TAB"},
    {"INSTR (|STRING$|HEX$|FRE (|FIX (|CINT (|INP (|USING", microsoft},
    {"GET$", bbc, "use INKEY$"},
    {"MOD", "NextBASIC and Microsoft BASIC", "use a-b*INT (a/b)"},
    {"STICK (", timex},
    {"DPEEK", beta},
    {"AS", boriel},
});

/// How much of `text` is the spelling, or zero. A word must end where the spelling does.
size_t spelled_length(std::string_view text, std::string_view spelling) {
  const size_t end = match_spelling(text, 0, spelling);
  const char following = char_at(text, end);
  return is_letter(spelling.back()) && (is_letter(following) || following == '$') ? 0 : end;
}

ForeignWord told(std::string_view word, size_t length, const Borrowing& borrowing) {
  std::string message(word);
  if (word.ends_with(" (")) message.replace(word.size() - 2, 2, "(...)");
  if (borrowing.origin == spectrum_128 && word.find('!') == std::string_view::npos) {
    message += " is a command of the 128K Spectrum, which a 48K one refuses";
  } else {
    message.append(" is from ").append(borrowing.origin).append(", and a 48K Spectrum refuses it");
  }
  if (!borrowing.advice.empty()) message.append("; ").append(borrowing.advice);
  return {length, message};
}

std::optional<ForeignWord> find_borrowing(std::span<const Borrowing> table, std::string_view text) {
  for (const Borrowing& borrowing : table) {
    for (std::string_view rest = borrowing.spellings; !rest.empty();) {
      const std::string_view spelling = rest.substr(0, rest.find('|'));
      rest.remove_prefix(std::min(spelling.size() + 1, rest.size()));
      if (const size_t length = spelled_length(text, spelling)) return told(spelling, length, borrowing);
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<ForeignWord> foreign_statement(std::string_view text) {
  if (auto found = find_borrowing(foreign_statements, text)) return found;
  if (text.starts_with('.') && is_letter(char_at(text, 1)))
    return told("a dot command", 1, {"", "esxDOS and NextBASIC"});
  if (text.starts_with('?')) return told("?", 1, {"", microsoft, "use PRINT"});
  if (text.starts_with('\'')) return told("a comment after '", 1, {"", microsoft, "use REM"});
  if (text.starts_with(';')) return told("a comment after ;", 1, {"", next_basic, "use REM"});
  auto found = find_borrowing(microdrive_statements, text);
  if (!found || (starts_with_any_case(text, "OPEN") && text.find(';') == std::string_view::npos)) return std::nullopt;
  found->message.insert(0, "this form of ");
  return found;
}

std::optional<ForeignWord> foreign_word(std::string_view text) {
  if (text.starts_with('%') && is_alphanumeric(char_at(text, 1))) {
    return told("% before a name or a number", 1, {"", next_basic});
  }
  if (text.starts_with('%')) return told("% after a name", 1, {"", microsoft});
  return find_borrowing(foreign_words, text);
}

}  // namespace fivebyte::listing
