// The text of the keyword reference, in the order of the tokens.
#pragma once

#include "analysis/keyword_reference.hpp"
#include "language/tokens.hpp"

namespace fivebyte::analysis::detail {

inline constexpr std::array<KeywordEntry, keywords.size()> keyword_table = {{
    {token::rnd, "RND",
     "A number from 0 up to but not including 1, the next in a fixed series of 65,536. RANDOMIZE chooses the place in "
     "the series."},
    {token::inkey, "INKEY$\nINKEY$#stream",
     "The character of the key that is down now, or an empty string if none is, or several are. It does not wait."},
    {token::pi, "PI",
     "3.1415927. It takes one byte of a program, so NOT PI is a short way to write 0, and SGN PI to write 1."},
    {token::fn, "FN name(arguments)",
     "Calls a function that a DEF FN defines. The brackets are needed even with no arguments."},
    {token::point, "POINT (x, y)",
     "1 if the pixel is ink, and 0 if it is paper. x is 0 to 255 from the left, and y is 0 to 175 from the bottom."},
    {token::screen, "SCREEN$ (row, column)",
     "The character shown in a cell, or an empty string if it is not one of the font's. A ROM bug loses a value that "
     "comes before it in an expression, so put it first. After SAVE or LOAD and a name, it means the screen's 6,912 "
     "bytes."},
    {token::attr, "ATTR (row, column)",
     "A cell's colours as one number: its ink, plus 8 times its paper, plus 64 if it is bright and 128 if it flashes."},
    {token::at, "AT row, column",
     "In PRINT or INPUT, moves to a cell. Rows are 0 to 21 from the top, and columns 0 to 31 from the left."},
    {token::tab, "TAB column",
     "In PRINT or INPUT, prints spaces up to a column, on the next row if this one is already past it. The column is "
     "taken modulo 32."},
    {token::val_string, "VAL$ text", "Works out the string expression that the text holds."},
    {token::code, "CODE text",
     "The code of the first character, or 0 for an empty string. After SAVE or LOAD and a name, it means bytes of "
     "memory."},
    {token::val, "VAL text",
     "Works out the numeric expression that the text holds, variables included. VAL \"100\" takes three bytes fewer "
     "than 100, and more time."},
    {token::len, "LEN text", "How many characters the text has."},
    {token::sin, "SIN angle", "The sine of an angle in radians."},
    {token::cos, "COS angle", "The cosine of an angle in radians."},
    {token::tan, "TAN angle", "The tangent of an angle in radians."},
    {token::asn, "ASN x",
     "The angle in radians, from -PI/2 to PI/2, whose sine is x. Report A unless x is from -1 to 1."},
    {token::acs, "ACS x", "The angle in radians, from 0 to PI, whose cosine is x. Report A unless x is from -1 to 1."},
    {token::atn, "ATN x", "The angle in radians, between -PI/2 and PI/2, whose tangent is x."},
    {token::ln, "LN x", "The natural logarithm. Report A unless x is above 0."},
    {token::exp, "EXP x", "e to the power x. Report 6 if x is above about 88."},
    {token::int_, "INT x", "Rounds down to a whole number, so INT -2.5 is -3."},
    {token::sqr, "SQR x", "The square root. Report A if x is negative."},
    {token::sgn, "SGN x", "-1 if x is negative, 0 if it is zero, and 1 if it is positive."},
    {token::abs, "ABS x", "x without its sign."},
    {token::peek, "PEEK address", "The byte at an address from 0 to 65535."},
    {token::in, "IN port",
     "The byte read from a port. Even ports read the keyboard, with a 0 in bits 0 to 4 for each key that is down."},
    {token::usr, "USR address\nUSR letter",
     "With a number, calls the machine code there and gives what it leaves in BC. With a string from \"a\" to \"u\", "
     "gives the address of that user-defined graphic's eight bytes."},
    {token::str, "STR$ x",
     "The text that PRINT would show. If x is between -1 and 1 and is not 0, a ROM bug loses a value that comes before "
     "it in an expression."},
    {token::chr, "CHR$ code", "The character with a code from 0 to 255."},
    {token::not_, "NOT condition",
     "1 if the condition is 0, and otherwise 0. It takes in a whole comparison, so NOT a=b means NOT (a=b)."},
    {token::bin, "BIN digits",
     "A number written in binary, up to 65535. The digits must be written out: they cannot be a variable."},
    {token::or_, "x OR condition", "1 if the condition is not 0, and otherwise x. Both sides are always worked out."},
    {token::and_, "x AND condition\ntext AND condition",
     "What is on its left if the condition is not 0, and otherwise 0 or an empty string. Both sides are always worked "
     "out."},
    {token::less_or_equal, "x <= y",
     "1 if x is not above y, and otherwise 0. Strings are compared by the codes of their characters."},
    {token::greater_or_equal, "x >= y",
     "1 if x is not below y, and otherwise 0. Strings are compared by the codes of their characters."},
    {token::not_equal, "x <> y", "1 if two numbers or two strings differ, and otherwise 0."},
    {token::line, "INPUT LINE variable\nSAVE name LINE line",
     "In INPUT, takes a string just as it is typed, with no quotes. In SAVE, gives the line at which the program "
     "starts when it is loaded."},
    {token::then, "IF condition THEN statements",
     "Ends the condition of an IF. A statement must follow, so a jump needs its GO TO."},
    {token::to, "FOR variable=first TO limit\ntext(first TO last)",
     "Gives the limit of a FOR loop, or the ends of a slice of a string. A slice counts from 1, and either end may be "
     "left out."},
    {token::step, "FOR variable=first TO limit STEP step",
     "Gives what NEXT adds to a loop's variable, which may be negative or a fraction."},
    {token::def_fn, "DEF FN name(parameters)=expression",
     "Defines a function, and may stand anywhere in the program. Its name and each parameter is one letter, with $ for "
     "a string."},
    {token::cat, "CAT", "Meant for a Microdrive. A 48K Spectrum alone stops with report O."},
    {token::format, "FORMAT name", "Meant for a Microdrive. A 48K Spectrum alone stops with report O."},
    {token::move, "MOVE source, destination", "Meant for a Microdrive. A 48K Spectrum alone stops with report O."},
    {token::erase, "ERASE name", "Meant for a Microdrive. A 48K Spectrum alone stops with report O."},
    {token::open, "OPEN #stream, channel",
     "Connects a stream from 0 to 15 to \"s\" for the screen, \"k\" for the keyboard and lower screen, or \"p\" for "
     "the printer."},
    {token::close, "CLOSE #stream", "Disconnects a stream. Streams 0 to 3 go back to their usual channels."},
    {token::merge, "MERGE name",
     "Loads a program's lines and variables on top of those in memory, replacing any with the same number or name."},
    {token::verify, "VERIFY name\nVERIFY name CODE address, length\nVERIFY name DATA array()",
     "Compares what is on the tape with what is in memory. Report R if they differ."},
    {token::beep, "BEEP seconds, pitch",
     "Plays a note for up to 10 seconds, and waits for it to end. The pitch is in semitones above middle C, from -60 "
     "to 69."},
    {token::circle, "CIRCLE x, y, radius",
     "Draws a circle around a pixel. Report B if it leaves the screen. Colours may come first, as in CIRCLE INK "
     "2;99,99,9."},
    {token::ink, "INK colour",
     "Sets the colour of text and lines: 0 black, 1 blue, 2 red, 3 magenta, 4 green, 5 cyan, 6 yellow, 7 white. 8 "
     "keeps each cell's own, and 9 contrasts with its paper. Inside PRINT or a drawing command, it lasts for that "
     "statement."},
    {token::paper, "PAPER colour",
     "Sets the background colour, from 0 to 9 as for INK. CLS then fills the screen with it."},
    {token::flash, "FLASH setting", "1 makes what is printed flash, 0 makes it steady, and 8 keeps each cell's own."},
    {token::bright, "BRIGHT setting",
     "1 makes what is printed bright, 0 makes it normal, and 8 keeps each cell's own."},
    {token::inverse, "INVERSE setting", "1 prints paper on ink, and makes PLOT and DRAW rub out. 0 is normal."},
    {token::over, "OVER setting",
     "1 flips the pixels that would be set and leaves the rest, so drawing a thing twice removes it. 0 is normal."},
    {token::out, "OUT port, byte",
     "Sends a byte to a port. At port 254, bits 0 to 2 are the border's colour and bit 4 moves the speaker."},
    {token::lprint, "LPRINT items", "As PRINT, but to the printer."},
    {token::llist, "LLIST\nLLIST line", "As LIST, but to the printer."},
    {token::stop, "STOP", "Stops the program with report 9. CONTINUE goes on with the next statement."},
    {token::read, "READ variables",
     "Gives each variable the next value from the DATA statements. Report E when there are no more."},
    {token::data, "DATA values",
     "Holds values for READ, with commas between them. Each may be any expression, and a string needs its quotes. "
     "After SAVE or LOAD and a name, it means an array."},
    {token::restore, "RESTORE\nRESTORE line",
     "Makes READ go on from the first DATA at or after the line, or from the program's first."},
    {token::new_, "NEW",
     "Forgets the program and its variables. Memory above the address given to CLEAR is kept, as are the user-defined "
     "graphics."},
    {token::border, "BORDER colour",
     "Sets the colour around the screen, and of the lower screen's paper, from 0 to 7."},
    {token::continue_, "CONTINUE",
     "Goes on after a stop: with the statement that failed, or with the next one after STOP or BREAK."},
    {token::dim, "DIM name(sizes)",
     "Makes an array of zeros, or with $ of spaces, in place of any with that name. The name is one letter, and "
     "subscripts count from 1. With $, the last size is the length of every string."},
    {token::rem, "REM comment", "A comment, which runs to the end of the line, colons included."},
    {token::for_, "FOR variable=first TO limit\nFOR variable=first TO limit STEP step",
     "Starts a loop that ends at NEXT. The variable is one letter. The loop is skipped if the first value is already "
     "past the limit."},
    {token::go_to, "GO TO line",
     "Jumps to the line, or to the next one after it if there is none with that number. The number may be calculated."},
    {token::go_sub, "GO SUB line", "Jumps as GO TO does, and remembers where to come back to at RETURN."},
    {token::input, "INPUT items",
     "Waits for a value for each variable, typed at the bottom of the screen. The answer may be any expression. Other "
     "items are shown as by PRINT; put a variable in brackets to show it."},
    {token::load, "LOAD name\nLOAD name CODE address, length\nLOAD name SCREEN$\nLOAD name DATA array()",
     "Loads a program, bytes or an array from tape. An empty name takes the next of that kind. The address and length "
     "may be left out."},
    {token::list, "LIST\nLIST line", "Shows the program, from the line onward."},
    {token::let, "LET variable=value",
     "Sets a variable, an element or a slice. LET cannot be left out. A number's name may be long, but a string's is "
     "one letter and $."},
    {token::pause, "PAUSE frames",
     "Waits for so many fiftieths of a second, or until a key is pressed. PAUSE 0 waits for the key alone."},
    {token::next, "NEXT variable",
     "Adds the step to a loop's variable, and goes back to just after its FOR unless that passes the limit."},
    {token::poke, "POKE address, byte", "Writes a byte, from -255 to 255, to an address from 0 to 65535."},
    {token::print, "PRINT items",
     "Shows numbers and strings. Between items, a semicolon leaves no gap, a comma moves to the next half of the "
     "screen, and an apostrophe starts a new row. AT, TAB and the colour commands are items too."},
    {token::plot, "PLOT x, y",
     "Sets a pixel, from which DRAW then starts. x is 0 to 255 from the left, and y is 0 to 175 from the bottom."},
    {token::run, "RUN\nRUN line", "Does what CLEAR does, and then starts at the line, or at the first one."},
    {token::save,
     "SAVE name\nSAVE name LINE line\nSAVE name CODE address, length\nSAVE name SCREEN$\nSAVE name DATA array()",
     "Saves the program with its variables, or bytes, the screen or an array, to tape. The name has 1 to 10 "
     "characters."},
    {token::randomize, "RANDOMIZE\nRANDOMIZE seed",
     "A seed from 1 to 65535 makes RND give the same numbers each time. With 0 or none, the seed comes from the "
     "clock."},
    {token::if_, "IF condition THEN statements",
     "Skips the whole rest of the line if the condition is 0. There is no ELSE."},
    {token::cls, "CLS", "Clears the screen to the current paper colour."},
    {token::draw, "DRAW across, up\nDRAW across, up, angle",
     "Draws a line from the last pixel drawn, by distances that may be negative. With an angle in radians, it draws an "
     "arc that turns that far to the left."},
    {token::clear, "CLEAR\nCLEAR address",
     "Forgets the variables and the waiting GO SUBs, and clears the screen. With an address, BASIC keeps out of the "
     "memory above it."},
    {token::return_, "RETURN", "Goes back to the statement after the last GO SUB. Report 7 if none is waiting."},
    {token::copy, "COPY", "Sends the top 22 rows of the screen to the printer."},
}};

}  // namespace fivebyte::analysis::detail
