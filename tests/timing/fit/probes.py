"""Small programs that each make the ROM do one thing more than a base program does."""

import random
import re
from collections.abc import Iterator

# A word in braces is replaced by one of its choices, again and again.
CHOICES = {
    "small": ["0", "1", "2", "7", "10", "31", "100", "255", "1000", "23692", "a", "z", "score", "-3", "-200", "i"],
    "full": [".5", ".1", "3.14159", "123.456", "1e-4", "98765", "2.5e9", "x", "-x", "-.75", "rate", "-40.2", "1.5"],
    "positive": ["2", "10", "255", ".3", "1.7", "x", "1234.5", "z", "rate"],
    "unit": ["0", ".2", "-.6", ".93", "1", "-.05"],
    "number": ["{small}", "{full}"],
    "index": ["1", "2", "3", "a", "2.2", "a+1"],
    "row": ["0", "5", "12", "21", "a", "x", "10.5"],
    "dot": ["60", "70", "88", "100", "75.5", "90.25"],
    "offset": ["0", "1", "-3", "10", "-25", "40", "55", "-50", "12.5"],
    "relation": ["=", "<", ">", "<=", ">=", "<>"],
    "colour": ["INK 2", "PAPER 6", "INK a", "BRIGHT 1", "FLASH 0", "OVER 1", "INVERSE 1", "INK 9", "PAPER 8"],
    "text": ['""', '"a"', '"hello"', '"hello there"', '"the quick brown fox jumps over the lazy dog"', "a$", "l$",
             "f$"],
    "shown": ["{text}", '"\\a\\b\\c"', '"\\::\\..\\: \\::\\::"', '"\\{{16}}\\{{2}}red"', "CHR$ 245", "CHR$ 170",
              '"\\{{8}}\\{{8}}\\{{9}}"', '"a\\{{8}}\\{{8}}\\{{8}}"', '"say ""hello"" twice"',
              '"\\{{17}}\\{{1}}\\{{16}}\\{{7}}\\{{19}}\\{{1}}*"', '"\\{{22}}\\{{1}}\\{{4}}*"'],
    "slice": ["l$({index})", "l$({index} TO 9)", "l$( TO {index})", "l$({index} TO )", "t$({index})", "f$({index})",
              "t$({index},{index})", "t$({index},2 TO 5)", "t$({index})( TO 3)"],
    "value": ["{number}", "({number})", "(({small}))", "v({index})", "m({index},{index})", "PI", "BIN 10110",
              "{small}+{small}+{small}+{small}", "longer name"],
    "sum": ["{number}+{number}", "{number}-{number}", "{small}+{small}", "{small}-{small}", "{full}-{full}", "x-x",
            "{number}*{number}", "{small}*{small}", "{number}/{positive}", "{number}{relation}{number}",
            "{small}{relation}{small}", "{small} AND {small}", "{small} OR {small}", "NOT {number}", "INT {number}",
            "INT {full}", "ABS {number}", "SGN {number}", "-{value}"],
    "function": ["SIN {number}", "COS {number}", "TAN {unit}", "ASN {unit}", "ACS {unit}", "ATN {number}",
                 "LN {positive}", "EXP {unit}", "SQR {positive}", "SQR 0", "{positive}^{unit}", "0^{index}", "RND",
                 "RND+RND"],
    "lookup": ["PEEK 23560", "PEEK (3e4+x)", "IN 254", 'USR "a"', "LEN {text}", "CODE {text}", "ATTR ({row},{row})",
               "POINT ({dot},{dot})", "{text}{relation}{text}", "l$=l$", "FN f({number})", "FN g({small},{small})",
               "FN h()", "FN k(1,2,3,4)"],
    "typed": ['"1"', '"23"', '"65000"', '"1234567"', '".5"', '"3.14159"', '"1e4"', '"2.5e-3"', '"a"', '"a+z*2"',
              '"(a+1)*(z-score)"', '"PI"'],
    "string": ["{text}", "{slice}", "{text}+{text}", "{text} AND {small}", "CHR$ 65", "STR$ {number}", "INKEY$",
               "SCREEN$ (0,{row})", "SCREEN$ (3,3)", "FN s$({text})", "STR$ {small}", 'VAL$ "a$"'],
    "item": ["{shown}", "{shown}", "{number}", "{small}", "AT {row},{row}", "TAB {row}", "{colour}", "{slice}"],
    "joint": [";", ";", ",", "'"],
    "name": ["a", "z", "x", "score", "longer name", "fresh", "q", "v({index})", "m({index},{index})"],
    "long": ["w$", "w$( TO 300)", "w$(500 TO )", '"' + "long text " * 12 + '"'],
    "skipped": ["PRINT {item}", "LET a$={text}", "LET a={sum}", "LET a=1: LET z=2", 'PRINT "a     b      c"'],
    "plain": ["a", "z", "score", "1", "2", "3", "8", "10", "32", "256", ".5", "2.5", "x", "PI", "(z/2)", "(score/8)"],
    "operator": ["+", "-", "*", "/"],
    "chain": ["{plain}{operator}{plain}", "{plain}{operator}{plain}{operator}{plain}", "{plain}{operator}{chain}"],
    "called": ["FN f({plain})", "FN g({plain},{plain})", "FN h()", "FN k(a,z,a,z)", "FN j(1,2,3)", "FN l(a,z)",
               "FN m(z)", "FN f(FN h())", "LEN FN s$({text})", "LEN FN t$(a,{text})"],
    "short": ['"a"', '" "', '"ab"', '"\\a"', '"Score"', "a$", "t$(2)", "t$(a,a)", "l$(z)", "CHR$ 144", "a", "score"],
    "line": ["9000", "9000", "9000.2"],
}

# How many probes to make from each.
STATEMENTS = {
    "LET a={chain}": 200, "LET q=INT ({chain})": 40, "LET a={called}": 100, "LET a={slice}{relation}{slice}": 50,
    "LET a$={slice}": 40, "LET t$({index})={slice}": 20, "LET t$(a,{index})={text}": 15, "PRINT {short};": 40,
    "PRINT {short};{short};{short}{joint}": 50, "PRINT {short}{joint}{short}": 30, "FOR q=1 TO {dot}": 15,
    "PRINT AT {row},{row};{short};AT a,z;{short}": 40, "LET v({index})={plain}": 15, "LET m(a,{index})=a": 15,
    'LET a$="abcdef"({index} TO )': 8, "LET a=SIN ({chain})": 20, "LET a=COS (PI/180*{row}*15)": 20, "GO TO 200": 20,
    "LET {name}={value}": 90, "LET a={sum}": 330, "LET a={function}": 170, "LET a={lookup}": 130,
    "LET a=VAL {typed}": 60, "LET a$={string}": 150, "LET l$={text}": 15, "LET n$={text}": 10, "LET f$={text}": 10,
    "LET t$({index})={text}": 10, "LET l$({index})={text}": 10, "LET l$(2 TO 30)={text}": 10,
    "IF {small} THEN LET a=1": 15, "IF {sum} THEN REM": 15, "REM nothing": 2, "::": 2, "LET a=1: LET z=2": 2,
    "LET \\{{32}}a=\\{{32}}\\{{32}}1": 2, "FOR i={small} TO 30000": 10, "FOR k=1 TO {index}: NEXT k": 15,
    "FOR i=3 TO 1 STEP -1: NEXT i": 3, "FOR i=0 TO 2 STEP {positive}: NEXT i": 12,
    "FOR i=2 TO 1: PRINT {item}: NEXT i": 6, "LET a=1: PRINT ;: FOR i=1 TO 4: NEXT i": 3, "GO TO 9990": 8,
    "GO SUB {line}": 12, "LET z={number}: GO SUB 9000": 8, "READ a": 8, "READ a,z,a$": 8, "RESTORE": 3,
    "RESTORE 8000": 6, "RESTORE 8000: READ a,z": 6, 'DATA 1,{number},"x:y"': 8, "POKE 60000,{row}": 8,
    "RANDOMIZE {dot}": 4, "RANDOMIZE": 2, "PAUSE {dot}": 4, "PAUSE 0": 2, "BORDER {index}": 4, "{colour}": 15,
    "BEEP .01,{offset}": 12, "BEEP 1,{row}": 6, "BEEP .3,{unit}": 6, "DIM d({dot})": 8, "DIM d({dot},{index})": 8,
    "DIM v({index})": 4, "DIM d$({dot},{dot})": 6, "DIM t$({index},{index},{dot})": 6, "CLS": 10, "CLEAR": 4,
    "LET a$=SCREEN$ (0,{row})": 15, "LET a$=SCREEN$ (10,15)": 4, "LET a$=INKEY$": 4, "LET a=RND": 20,
    'IF INKEY$="p" THEN REM': 4, "LET a$=INKEY$+INKEY$+INKEY$+INKEY$+INKEY$": 6, "LET a=INT (RND*{dot})": 20,
    "IF {small}{relation}{small} THEN LET a=1": 60, "IF {text}{relation}{text} THEN LET a=1": 30,
    "IF a{relation}{small} AND z{relation}{small} OR {small} THEN GO TO 200": 20, "LET a={small}*{small}": 30,
    "PRINT AT {row},{row};{colour};{shown}": 40,
    "LET a=v({index})+m({index},{index})": 20, "OUT 254,{row}": 3, "PRINT": 2, "PRINT ''''": 4,
    "PRINT {number};": 70, "PRINT {item};": 70, "PRINT {item}{joint}{item}": 90, "PRINT #1;{shown}": 8,
    "PRINT #2;;;{shown}": 4, "PRINT AT 21,0''{shown}": 6, "POKE 23692,255: PRINT AT 21,0''''": 3,
    "PRINT #0;AT {index}+2,0;": 6, "LPRINT {shown}": 8, "COPY": 2, "LIST 8000": 4, "LIST 9000": 2, "INPUT ;": 2,
    "INPUT a": 3, "INPUT {shown};a$": 10, "INPUT a,z": 3, "INPUT a;z;x": 3, "INPUT LINE a$": 3, "INPUT a$;l$": 3,
    "PLOT {dot},{dot}": 10, "PLOT {colour};{dot},{dot}": 6, "DRAW {offset},{offset}": 25,
    "DRAW {offset},{offset},{unit}*3": 40, "CIRCLE {dot},{dot},{row}": 20, "CIRCLE 128,88,{dot}-20": 10,
    "LET a$={long}": 12, "LET w$={long}": 12, "LET a$={long}+{long}": 10, "LET a={long}={long}": 8,
    'LET a=VAL "LEN ""a longer text that is only measured"""': 3, 'OPEN #4,"s"': 3, 'OPEN #5,"p": CLOSE #5': 3,
    "{skipped}: FOR i=1 TO 9: NEXT i": 25, "FOR i=1 TO 9\n110 NEXT i": 10,
    "FOR i=1 TO 5\n110 LET a={value}\n120 NEXT i": 15, "LET q=0\n110 LET q=q+1: IF q<5 THEN GO TO 110": 10,
    "FOR i=1 TO 0: {skipped}\n110 {skipped}: NEXT i": 12, "INPUT AT {row},0;": 12, "INPUT AT {row},0;a": 6,
    "PRINT #0;{shown}''{shown}''": 6, "RUN 9990": 4, 'SAVE "name" CODE 0,1': 3, 'SAVE "x"': 2,
}

SETTINGS = ["LET a=2", "LET z=9", "LET x=3.7", "LET score=120", "LET rate=.035", "LET longer name=5", "DIM v(5)",
            "DIM m(4,4)", 'LET a$="abc"', 'LET l$="the quick brown fox jumps over it"', "DIM f$(12)", "DIM t$(4,9)",
            "FOR i=4 TO 9", 'LET w$="0123456789": FOR n=1 TO 6: LET w$=w$+w$: NEXT n']
CROWD = ["LET b=1", "LET c=1", "LET e=1", "LET g=1", "LET h=1", 'LET b$="b"', 'LET c$=""', "DIM b(300)", "DIM c(3)",
         "LET sc=1", "LET scores=1", "LET speed=1", "LET lives=1", "LET remainingtime=1", "FOR j=1 TO 2"]
FILLERS = ["REM", "REM a remark of some length", "PRINT 1;2;3;4: STOP", "CLS: CLS: CLS: CLS", 'PRINT "a:b"']
# Lines that move the Z80's stack into the lower 16K of RAM, or the work space and the variables out of it.
LAYOUTS = [[], [], [], [], ["5 CLEAR 32500"], ["5 DIM z(1800)"], ["15 DIM z(1800)"], ["9995 REM " + "x" * 9000]]
ENDING = ['8000 DATA 1,22,"three"', "8010 DEF FN f(n)=n+1: DEF FN g(n,o)=n*o+a",
          "8020 DEF FN h()=4: DEF FN k(n,o,p,q)=q+p", "8030 DEF FN s$(s$)=s$: DEF FN t$(n,s$)=s$+a$",
          "8040 DEF FN j(n,o,p)=n: DEF FN l(n,o)=n-o+n-o+o: DEF FN m(n)=a+z+n",
          "9000 RETURN", "9990 REM"]


def expand(rng: random.Random, template: str) -> str:
    while match := re.search(r"(?<!{){(\w+)}(?!})", template):
        template = template[:match.start()] + rng.choice(CHOICES[match[1]]) + template[match.end():]
    return template.replace("{{", "{").replace("}}", "}")


def base(rng: random.Random, layout: list[str]) -> list[str]:
    """Its variables are few or many and in any order, and so are the lines that a search has to pass."""
    settings = SETTINGS + rng.sample(CROWD, rng.randrange(len(CROWD)))
    rng.shuffle(settings)
    fillers = rng.choices(rng.sample(FILLERS, 2), k=rng.choice([0, 3, 10, 30]))
    return [*layout, f"10 {': '.join(settings)}", '20 PRINT "A quiet zebra, 1 or 2 ~": PLOT 120,90',
            f"30 RANDOMIZE {rng.randrange(1, 65536)}", "200 STOP",
            *(f"{1000 + i} {filler}" for i, filler in enumerate(fillers)), *ENDING]


def with_probe(rng: random.Random, lines: list[str], statement: str) -> list[str]:
    """It begins a line or ends one, so that the price of a line can be told from that of a statement."""
    if rng.random() < 0.5:
        return [*lines, f"100 {statement}"]
    return [f"{line}: {statement}" if line.startswith("30 ") else line for line in lines]


def listing(lines: list[str]) -> str:
    return "\n".join(sorted(lines, key=lambda line: int(line.split()[0]))) + "\n"


def probes() -> Iterator[tuple[str, str, str]]:
    """Gives a statement, a program that runs it, and the same program without it."""
    bases = [base(random.Random(seed), LAYOUTS[seed % len(LAYOUTS)]) for seed in range(32)]
    for template, count in STATEMENTS.items():
        rng = random.Random(template)
        for _ in range(count):
            statement, lines = expand(rng, template), rng.choice(bases)
            yield statement.replace("\n", " | "), listing(with_probe(rng, lines, statement)), listing(lines)
    yield from (("(a whole program)", program, "") for program in ("10 STOP\n", "10 REM\n"))
