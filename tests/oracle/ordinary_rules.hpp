// The grammar of the ordinary programs. Values mostly stay in range, so that a program runs to its end.
#pragma once

#include <array>

#include "oracle/grammar.hpp"

namespace fivebyte::oracle::ordinary {

constexpr std::array preamble = {
    "LET a=3: LET b=-7.25: LET c=1e3: LET x=.1: LET total=0: LET n2=65535: LET i=1: LET j=2",
    "LET a$=\"hello\": LET b$=\"\": DIM v(6): DIM m(3,4): DIM s$(8): DIM t$(3,5)",
    "DEF FN f(x)=x*x-a: DEF FN g(x,y)=FN f(y)/(1+ABS x)+b: DEF FN h$(a$,n)=(a$+b$+\"pad\")( TO 1+(n>0))",
};

constexpr std::array rules = {
    Rule{"constant", "{9}|{299}|{69999}|65535|.5|0.1|{99}.{999}|1{9}e{6}|{9}.7e-{9}"},
    Rule{"variable", "a|b|c|x|total|n2|v({index})|m({index},{index})"},
    Rule{"index", "1|2|3|1+{2}|1+RND*2"},
    Rule{"row", "{20}|{20}|{20}|{20}|INT (RND*21)|RND*20"},
    Rule{"column", "{31}|{31}|{31}|{31}|INT (RND*32)|RND*31"},
    Rule{"byte", "{255}|{255}|{255}|{255}|INT (RND*256)|RND*255"},
    Rule{"pixel", "70+{110},60+{55}|70+{110},60+RND*55|70+RND*110,60+{55}"},
    Rule{"step", "{35}|-{35}|{35}|-{35}|RND*35|-RND*35"},
    Rule{"leaf", "{constant}|{constant}|{constant}|a|b|c|x|total|n2|i|j|RND|PI|v(2)"},
    Rule{"atom", "({number})"},
    Rule{"function", "INT|ABS|SGN|INT|SQR ABS|SIN|COS|TAN ATN|ATN|EXP ATN|VAL STR$"},
    Rule{"reading",
         "POINT ({pixel})|ATTR ({row},{column})|PEEK (USR \"b\"+{index})|PEEK 23688|PEEK 23677|PEEK 23627|"
         "PEEK (22528+{byte})|VAL \"a*2+.7\"|ASN RND|ACS -RND|2^-{index}"},
    Rule{"number",
         "{leaf}|{leaf}|{leaf}|{leaf}|{leaf}|{leaf}|{leaf}|{variable}|{variable}|{number}+{number}|{number}+{number}|"
         "{number}-{number}|{number}-{number}|{number}*{number}|{number}/(.3+ABS {atom})|{number}/7|-{number}|{atom}|"
         "{function} {atom}|{function} {atom}|{function} {atom}|{reading}|{reading}|{reading}|{other number}|"
         "{other number}|{other number}"},
    Rule{"other number",
         "({test})|({number} AND {test})|({number} OR {test})|LEN ({text})|CODE ({text})|LN (1+ABS {atom})|"
         "(ABS ATN {atom})^{index}|FN f(SGN {atom}+.3)|FN g({number},{byte})"},
    Rule{"relation", "=|<|>|<=|>=|<>"},
    Rule{"test",
         "{number}{relation}{number}|{number}{relation}{number}|{text}{relation}{text}|NOT {number}|"
         "{number}>0 AND {number}<9|{number} OR {number}"},
    Rule{"word", "\"abc\"|\"\"|\"Say \"\"hi\"\"\"|\"x y\"|\"\\a\\::`\"|a$|b$|s$|t$(2)"},
    Rule{"text",
         "{word}|{word}|{word}|{word}|{word}|{text}+{text}|{text}+{text}|CHR$ (32+{column}*4)|STR$ {atom}|"
         "({text} AND ({test}))|({text}+\"wxyz\")({index} TO )|({text}+\"wxyz\")( TO {index})|s$({index} TO {index})|"
         "s$({index})|t$({index})|t$({index},{index} TO 4)|t$({index})({index})|FN h$({text},{number})|"
         "VAL$ \"a$+\"\"!\"\"\"|SCREEN$ ({row},{column})"},
    Rule{"switch", "0|1|1|8"},
    Rule{"colour", "INK {9}|PAPER {9}|BRIGHT {switch}|FLASH {switch}|OVER {1}|INVERSE {1}"},
    Rule{"control", "6|13|16+CHR$ 3|22+CHR$ ({row})+CHR$ ({column})|(165+{90})|9|1"},
    Rule{"item", "{number}|{number}|{number}|{text}|{text}|AT {row},{column}|TAB {byte}|{colour}|CHR$ {control}"},
    Rule{"items", "{item}|{item};|{item};{items}|{item};{items}|{item},{items}|{item}'{items}|"},
    Rule{"drawing",
         "PLOT {pixel}|PLOT {colour};{pixel}: DRAW {step},{step}|PLOT {pixel}: DRAW {colour};{step},{step}|"
         "PLOT {pixel}: DRAW {step},{step},{step}/9|CIRCLE {pixel},{column}|CIRCLE {colour};{pixel},RND*9"},
    Rule{"rare",
         "CLS|DIM v(3+{row})|DIM t$(3,4+{index})|LIST 8000|PRINT #1;{text}|INPUT {variable}|INPUT \"name? \";a$|"
         "INPUT ({text}); LINE a$|PAUSE 0: PRINT INKEY$|BEEP .1,{step}|POKE 23692,{byte}|LET z$=a$+b$: LET a$=z$+z$"},
    Rule{"simple",
         "LET {variable}={number}|LET {variable}={number}|LET {variable}=ATN {atom}*99|PRINT {items}|PRINT {items}|"
         "PRINT {items}|LET a$={text}|LET b$=({text}+\"..\")( TO 2)|LET s$={text}|LET s$({index} TO 6)={text}|"
         "LET t$({index})={text}|LET t$({index},2 TO )={text}|{colour}|{drawing}|{drawing}|"
         "POKE USR \"a\"+{row},{byte}|POKE 22528+{byte},{byte}|RANDOMIZE 1+{byte}|BORDER {index}|"
         "RESTORE 9000: READ {variable},a$,{variable}|{rare}"},
    Rule{"line",
         "{simple}|{simple}|{simple}: {simple}|IF {test} THEN {simple}: {simple}|IF {test} THEN GO TO {later}|"
         "FOR i=1 TO {index}: {simple}: NEXT i|FOR j={index} TO 0 STEP -.7: {simple}: NEXT j|"
         "FOR i=2 TO {index}: FOR j=i TO 2: {simple}: NEXT j: NEXT i|GO SUB 8010+10*{2}"},
    Rule{"ending", "GO TO 9999|GO TO 9999|STOP|RETURN"},
};

constexpr Grammar grammar = {rules, [](std::string_view name) { return name == "number" || name == "text"; }};

constexpr std::array<std::pair<int, std::string_view>, 6> postamble = {{
    {7990, "{ending}"},
    {7999, "GO TO 9999"},
    {8010, "{simple}: RETURN"},
    {8020, "{simple}: RETURN"},
    {8030, "{simple}: RETURN"},
    {9000, "DATA {number},{text}: DATA {number}"},
}};

}  // namespace fivebyte::oracle::ordinary
