// The grammar of the hostile programs.
#pragma once

#include <array>

#include "oracle/grammar.hpp"

namespace fivebyte::oracle::hostile {

constexpr std::array preamble = {
    "LET a=3: LET b=-7.25: LET x=.1: LET top=65535: LET a$=\"hello\": LET b$=\"\": FOR i=1 TO 2: FOR j=2 TO 9",
    "DIM v(4): DIM m(3,2): DIM s$(6): DIM t$(3,4): DIM u$(2,2,3): DIM w$(50)",
    "DEF FN f(x)=x*x-a: DEF FN g(x,y)=FN f(y)/(1+ABS x): DEF FN h$(a$,n)=(a$+\"pad\")+STR$ n",
    "DEF FN r(n)=VAL ((\"n+\"+CHR$ 168+\"r(n-1)\" AND n>0)+(\"0\" AND n<=0))",
    "DEF FN z()=PEEK 23637+256*PEEK 23638: DEF FN w()=PEEK 23627+256*PEEK 23628",
};

constexpr std::array rules = {
    Rule{"digit", "1|0|2|3|1|2|4|5|7|9"},
    Rule{"small", "{digit}|{digit}|1{digit}|2{digit}|INT (RND*9)|{digit}.6"},
    Rule{"byte", "{small}|{digit}{digit}|1{digit}{digit}|255|RND*255"},
    Rule{"index", "1|2|1|2|1|2|3|1+RND|i|1.6|{digit}|LEN a$-3"},
    Rule{"constant",
         "{digit}|{byte}|.5|1e{digit}|1e-{digit}|65535|{digit}.{digit}{digit}|PI|BIN 101|VAL \"1{digit}\"|"
         "NOT PI|CODE \"d\"|1e3{digit}/1e5"},
    Rule{"place", "a|b|x|top|fresh{digit}|c|v({index})|m({index},{index})"},
    Rule{"atom", "{constant}|a|b|x|top|i|RND|v({index})|m({index},{index})|({number})|({number})"},
    Rule{"function", "INT|ABS|SGN|SIN|COS|TAN|ATN|EXP ATN|LN ABS|SQR ABS|ASN SIN|ACS COS|INT -|NOT"},
    Rule{"number",
         "{atom}|{atom}|{number}+{number}|{number}-{atom}|{atom}*{number}|{number}/7|-{atom}|ABS {atom}^2|"
         "{function} {atom}|{function} {atom}|({test})|LEN ({text})|CODE ({text})|FN f({number})|"
         "FN g({atom},{number})|FN r({digit})|VAL STR$ {atom}|VAL \"a*2.5+1e1\"|65536-USR 7962|"
         "ATTR ({small},{small})|POINT ({byte},{small})|PEEK {system}|({atom} AND {atom})|({atom} OR {test})|"
         "IN 65022|USR \"c\""},
    Rule{"system",
         "23621|23623|23627|23635|23637|23639|23641|23645|23649|23651|23653|23613|23633|23659|23677|23684|"
         "23688|23689|23690|23692|23695|23696|23697|23679|23560|23563"},
    Rule{"relation", "=|<|>|<=|>=|<>"},
    Rule{"test", "{atom}{relation}{atom}|{number}{relation}{number}|{text}{relation}{text}"},
    Rule{"text",
         "a$|\"abc\"|b$|\"\"|\"say \"\"hi\"\"\"|s$|t$({index})|u$({index},{index})|{text}+{text}|{text}+{text}|"
         "CHR$ (40+{small})|STR$ {atom}|({text} AND {atom})|a$({slice})|({text}+\"wxyz\")({slice})|"
         "t$({index},{slice})|u$({index},{index})({slice})|FN h$({text},{atom})|VAL$ \"a$+\"\"!\"\"\"|"
         "SCREEN$ ({digit},{digit})|INKEY$|w$"},
    Rule{"slice", "{index}|{index} TO {index}| TO {index}|{index} TO | TO |"},
    Rule{"string",
         "a$|b$|n$|s$|s$({slice})|a$({slice})|t$({index})|t$({index},{slice})|u$({index},{index},{index})|w$"},
    Rule{"colour", "INK {digit}|PAPER {digit}|BRIGHT 1|FLASH 8|OVER 1|INVERSE 1|OVER 0|BRIGHT {digit}"},
    Rule{"item",
         "{number}|{text}|{text}|AT {small},{small}|TAB {byte}|{colour}|CHR$ {small}|CHR$ {byte}|CHR$ 13+CHR$ 9"},
    Rule{"items", "{item}|{item};|{item};{items}|{item},{items}|{item}'{items}|'"},
    Rule{"point", "{byte},{small}|100+{small},80+{small}|1{digit}{digit},{digit}{digit}"},
    Rule{"plain",
         "LET {place}={number}|LET {place}={number}|LET {string}={text}|LET {string}={text}|PRINT {items}|"
         "PRINT {items}|{colour}|PLOT {point}|PLOT {colour};{point}: DRAW {small},-{digit}|"
         "PLOT {point}: DRAW {small},{small},{atom}|CIRCLE {point},{small}|POKE USR \"a\"+{digit},{byte}|"
         "RANDOMIZE 1+{byte}|RESTORE 900: READ {place},{string}|READ {place}|BEEP .1,{atom}|BORDER {digit}|"
         "DIM v({index}+3)|DIM t$(3,{index}+3)|DIM q({index},{index},2)|INPUT {place}|INPUT \"?\";{string}|"
         "INPUT LINE {string}|GO SUB 80{index2}|PAUSE {digit}|LET a$=a$+a$|OUT 254,{byte}"},
    Rule{"index2", "0|1|2"},
    Rule{"line",
         "{statement}|{statement}: {statement}|IF {test} THEN {statement}: {statement}|"
         "FOR i=1 TO {index}: {statement}: NEXT i|FOR k={index} TO 0 STEP -.7: {statement}: NEXT k|"
         "FOR i=2 TO {index}: {statement}: FOR j=1 TO 2: {statement}: NEXT j: NEXT i"},

    Rule{"low memory",
         "{plain}|{plain}|{plain}|LET x=FN r(1{digit})|GO SUB 803|LIST 900|SAVE \"x\"SCREEN$|OPEN #4,\"s\""},
    Rule{"edge of memory", "{plain}|{plain}|{low memory}|{control}|LET x={number}|PRINT {item}"},
    Rule{"control", "IF {test} THEN REM|FOR i={atom} TO 0: NEXT i|FOR k=1 TO 2: NEXT k|LPRINT {item}"},
    Rule{"self-modifying",
         "{plain}|{plain}|POKE FN z()+4+{small},{poked}|POKE FN z()-2-{small},{poked}|POKE FN w()+3,{byte}|"
         "POKE FN w()+{value offset},{byte}|POKE FN w(),{letter}|POKE FN z()+1,{byte}|"
         "POKE 23618,{digit}0: POKE 23619,0: POKE 23620,{index}|POKE 23606,8*{digit}: POKE 23607,{page}|"
         "POKE 23675,{digit}|POKE 23659,2+{digit}|POKE 23692,{small}|POKE 23693,{byte}|POKE 23697,{byte}|"
         "POKE 23624,{byte}|POKE 23677,{byte}|POKE 23688,2+{small}|POKE 23623,{digit}|POKE 23621,{byte}|"
         "LET c=FN z()-1: POKE 23639,c-256*INT (c/256): POKE 23640,INT (c/256)|LET a=a: LET c=PEEK 23629|"
         "GO SUB 806|RESTORE 902: FOR k=0 TO 7: READ c: POKE 65500+k,c: NEXT k: LET c=USR 65500|POKE 23610,{digit}"},
    Rule{"poked", "{digit}|48+{digit}|97|99|43|45|58|32|120|234|245"},
    Rule{"value offset", "2|3|4|7|8|9|13|14"},
    Rule{"letter", "97|99|120"},
    Rule{"page", "60|61|64|88"},
    Rule{"streams",
         "{plain}|PRINT #{stream};{items}|PRINT #{stream};{items}|LPRINT {items}|PRINT {item};#{stream};{items}|"
         "OPEN #{stream},\"{channel}\"|OPEN #{stream},\"{channel}\"|OPEN #5,\"p\": CLOSE #5|CLOSE #{index}|"
         "LLIST 900|LIST #{stream},900|LIST 80{digit}|COPY|CLS|INPUT #{stream};a|LET b$=INKEY$#{stream}|"
         "INPUT ({items});a,{string}'\"more\";LINE b$|INPUT AT {small},0;{colour};x|INPUT ;|"
         "SAVE \"{name}\"{form}|LOAD \"{name}\"{form}|LOAD \"\"{form}|VERIFY \"{name}\"{form}|MERGE \"\"|"
         "SAVE \"p\" LINE 10|CAT|STOP"},
    Rule{"stream", "0|1|2|3|4|4|1{digit}"},
    Rule{"channel", "s|k|p|S|r|ss|"},
    Rule{"name", "code|array|text|more||eleven long"},
    Rule{"form", "CODE 65400,8|CODE 65400,{small}| DATA v()| DATA t$()| DATA y()|SCREEN$"},
    Rule{"failing",
         "{plain}|{plain}|PRINT {item};{wrong};{item}|LET {place}={number}+{wrong}|LET a$={text}+STR$ {wrong}|"
         "DIM v({wrong})|DIM s$({index},{wrong})|READ a,b,{string},x|FOR y=1 TO {wrong}|FOR y=9 TO 1|NEXT a|"
         "NEXT y|RETURN|GO TO {wrong}|PLOT {point}: DRAW 200,{byte}|CIRCLE {point},90|INPUT a,v({wrong})|STOP|"
         "CLEAR {wrong}|CLEAR 6{digit}000|POKE {wrong},1|GO TO 32768+{digit}|CONTINUE|RUN 100+{digit}{digit}|"
         "LET top score=1: PRINT top  score"},
    Rule{"wrong",
         "1/0|nowhere|v(9)|SQR -1|LN 0|1e38*9|-1|65536|VAL \"1+\"|VAL \"1e99\"|VAL a$|FN y()|FN f()|FN f(1,2)|"
         "FN f(a$)|FN z(1)|USR \"z\"|m(1)|v(1,1)|LEN t$|LEN a$(9)|LEN a$(1,1)|LEN t$(1 TO 2)|LEN u$(1,)|ASN 2|"
         "CODE CHR$ 256|POINT (1,200)|(-65535-1)"},
    Rule{"refused", "{plain}"},
};

constexpr Grammar grammar = {rules, [](std::string_view name) { return name != "digit"; }};

constexpr std::array<std::string_view, 6> themes = {"low memory", "edge of memory", "self-modifying",
                                                    "streams",    "failing",        "refused"};

constexpr std::array<std::pair<int, std::string_view>, 12> postamble = {{
    {799, "GO TO 9999"},
    {800, "LET {place}={number}: RETURN"},
    {801, "PRINT {items}: RETURN"},
    {802, "LET {string}={text}: RETURN"},
    {803, "LET d=0"},
    {804, "LET d=d+1: IF d<40 THEN GO SUB 804"},
    {805, "RETURN"},
    {806, "RESTORE 901: FOR k=0 TO 17: READ c: POKE 65400+k,c: NEXT k"},
    {807, "POKE 23563,120: POKE 23564,255: LET a$=b$: POKE 23564,0: RETURN"},
    {900, "DATA {number},{text}: DATA {number},{atom}"},
    {901, "DATA 65,36,14,0,0,64,40,0,44,66,36,14,0,0,72,20,0,41"},  // parameters that copy part of the screen
    {902, "DATA 42,75,92,35,35,35,52,201"},                         // code that adds one to the first variable
}};

}  // namespace fivebyte::oracle::hostile
