#include "optimising/random_games.hpp"

#include <map>
#include <random>
#include <vector>

namespace fivebyte::spectrum::optimising {
namespace {

// A rule's name stands between { and }. {line} is any line, and {v} the variable of the loop that is being written.
// clang-format off
const std::map<std::string, std::vector<std::string>> rules = {
    {"digit", {"0", "1", "2", "3", "4", "5", "7"}},
    {"literal", {"{digit}", "{digit}", "{digit}", "10", "13", "14", "34", "255", "1000", ".5", "0.1", "PI", "BIN 101", "VAL \"2\"", "NOT PI"}},
    {"name", {"a", "b", "x", "score", "lives", "k", "{v}", "{v}", "Score"}},
    {"settable", {"a", "b", "x", "score", "lives", "a", "score", "late"}},
    {"operand", {"{literal}", "{literal}", "{name}", "{name}", "{name}", "({n})", "-{operand}", "INT (RND*{digit})", "ABS {operand}",
                 "LEN {text}", "CODE {text}", "FN f({n})", "m(1+{digit})", "({test})", "SGN {operand}", "VAL \"a+1\"", "INT {operand}"}},
    {"n", {"{operand}", "{operand}", "{operand}", "{operand}+{operand}", "{operand}-{operand}", "{operand}*{literal}", "{operand}/4",
           "{literal}*{literal}", "{operand} AND {operand}", "{operand} OR {operand}", "NOT {operand}", "2^{digit}"}},
    {"text", {"a$", "k$", "\"\"", "\"ab\"", "\"a\"\"b\"", "INKEY$", "CHR$ 65", "STR$ {operand}", "(a$+\"xy\")(2)", "(\"c\" AND {operand})",
              "SCREEN$ (0,{digit})", "FN s$(a$)", "a$( TO 0)"}},
    {"relation", {"=", "<>", "<", ">", "<=", ">="}},
    {"test", {"{operand}{relation}{operand}", "{operand}=0", "{operand}<>0", "{text}<>\"\"", "{text}=\"\"", "k$=\"{digit}\"", "RND<.4",
              "{name}>{digit} AND {name}<>{digit}", "k$=\"1\" AND late>0", "({test}) AND {test}", "{name}=0 OR {name}<>0"}},
    {"item", {"{n}", "{text}", "\"hi\"", "\"\"", "AT {digit},{digit}", "AT 13,{digit}", "AT 2,14", "AT {digit},ABS SGN {name}", "TAB {digit}", "INK {digit}", "PAPER {digit}",
              "OVER 1", "{literal}", "INK 2;STR$ {digit}"}},
    {"items", {"{item}", "{item};{items}", "{item};{items}", "{item},{items}", "{item}'{items}", "{item};"}},
    {"plain", {"LET {settable}={n}", "LET {settable}={literal}", "LET a$={text}", "LET a$=STR$ {literal}", "LET k$=INKEY$", "PRINT {items}", "PRINT {items}", "PRINT {name}",
               "LET m(1+{digit})={n}", "BEEP .01,{digit}", "PLOT ABS SGN {name},{literal}/8", "POKE USR \"b\"+{digit},{digit}: PRINT \"\\b\"", "LET score=score+1"}},
    {"rare", {"GO TO 10*({digit}+INT (RND*3))+{line}", "RUN", "CLEAR : GO TO 10", "STOP", "RETURN", "NEXT i", "FOR i=1 TO {name}", "LET k=k+1", "GO TO k*100",
              "PRINT VAL k$", "RESTORE 100*{digit}", "PRINT late", "RUN {line}", "GO SUB {line}", "DIM a$(3)", "FOR a=1 TO 0"}},
    {"statement", {"{plain}", "{plain}", "{plain}", "{plain}", "{plain}", "IF {test} THEN {statement}", "IF {test} THEN {statement}", "IF {test} THEN GO TO {line}",
                   "GO SUB {routine}", "GO SUB {routine}", "READ {settable}", "RESTORE {line}", "RESTORE", "DATA {literal},{n}", "PAUSE 0",
                   "INPUT AT 0,0;\"?\";({name});b", "{loop}", "{loop}"}},
    {"loop", {"FOR j={bounds}: {plain}: PRINT j;: NEXT j", "FOR j={bounds}: PRINT \".\";: NEXT j: PRINT j", "FOR j={bounds}: NEXT j"}},
    {"bounds", {"1 TO 3", "0 TO {digit}", "5 TO 1 STEP -2", "1 TO 90", "-3 TO 70 STEP 3", "1 TO ABS SGN {name}", "0 TO 1 STEP .5", "2 TO 1"}},
    {"statements", {"{statement}", "{statement}", "{statement}: {statements}", "{statement}: REM so", "REM nothing"}},
    {"routine", {"2000", "2100", "2095", "2200"}},
};
// clang-format on

class GameWriter {
 public:
  explicit GameWriter(uint32_t seed) : dice_(seed) {}

  std::string write() {
    if (roll(3) == 0) text_ = roll(2) == 0 ? "#autostart 10\n" : "#autostart 3000\n#var late: Num = 7\n";
    add(5, "DEF FN f(x)=x*2+a: DEF FN s$(k$)=k$+\"!\"");
    add(10, "LET a=1: LET b={digit}: LET x=0: LET k=3: LET score=0: LET lives=3: LET a$=\"q\": LET k$=\"\": DIM m(8)");
    for (int number = 100; number <= last_line; number += 10) number = add_block(number);
    add(1000, roll(4) == 0 ? "STOP" : "RESTORE : GO TO 100");
    add(2000, "{plain}: RETURN");
    add(2100, "{plain}");
    add(2110, "IF {test} THEN {plain}: RETURN");
    add(2120, "GO SUB 2000: RETURN");
    add(2200, "{statements}");
    add(2210, "RETURN");
    add(2900, "DATA 1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24");
    add(3000, roll(2) == 0 ? "RUN" : "CLS : GO TO 10");
    return text_;
  }

 private:
  static constexpr int last_line = 250;

  size_t roll(size_t sides) { return dice_() % sides; }

  /// Gives the number of its last line.
  int add_block(int number) {
    if (roll(5) != 0) {
      add(number, roll(20) == 0 ? "IF {test} THEN {rare}" : "{statements}");
      return number;
    }
    add(number, "FOR i={bounds}");
    loop_ = "i";
    for (size_t lines = 1 + roll(2); lines > 0; --lines)
      add(number += 10, roll(3) == 0 ? "{statements}" : "IF {test} THEN {plain}");
    loop_ = "a";
    add(number += 10, "{plain}: NEXT i");
    return number;
  }

  void add(int number, const std::string& pattern) {
    text_ += std::to_string(number) + " " + expand(pattern, 0) + "\n";
  }

  std::string expand(const std::string& pattern, int depth) {
    const size_t open = pattern.find('{'), close = pattern.find('}');
    if (open == std::string::npos) return pattern;
    const std::string head = pattern.substr(0, open) + choose(pattern.substr(open + 1, close - open - 1), depth);
    return head + expand(pattern.substr(close + 1), depth);
  }

  /// Deep down it takes each rule's first form, so that the text comes to an end.
  std::string choose(const std::string& rule, int depth) {
    if (rule == "line") return std::to_string(100 + 5 * roll((last_line - 100) / 5));
    if (rule == "v") return loop_;
    const std::vector<std::string>& forms = rules.at(rule);
    return expand(forms[depth > 8 ? 0 : roll(forms.size())], depth + 1);
  }

  std::mt19937 dice_;
  std::string text_, loop_ = "a";
};

}  // namespace

std::string random_game(uint32_t seed) { return GameWriter(seed).write(); }

}  // namespace fivebyte::spectrum::optimising
