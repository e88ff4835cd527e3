/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The ZX Spectrum's arithmetic and BASIC, for C and for whatever can call C. Link with -lfivebyte.
 *
 * Later versions add functions and constants, and change none of these. Text is UTF-8. Nothing here opens a file,
 * prints or throws. Any thread may call any function, so long as a context or a machine is used by one thread at
 * a time. */
#ifndef FIVEBYTE_H
#define FIVEBYTE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Such as "0.1.0". */
const char* fivebyte_version(void);

/* What every function that returns an int returns. A positive status is the number of the ROM's report. */
enum {
  FIVEBYTE_OK = 0,
  FIVEBYTE_NUMBER_TOO_BIG = 6,
  FIVEBYTE_INVALID_ARGUMENT = 10,
  FIVEBYTE_NONSENSE = 12,
  FIVEBYTE_BAD_CALL = -1,  /* a null pointer, an unknown constant, a value out of range, or nothing loaded */
  FIVEBYTE_BAD_INPUT = -2, /* a file that cannot be used; FIVEBYTE_MESSAGES says why */
  FIVEBYTE_NO_MEMORY = -3,
  FIVEBYTE_INTERNAL_ERROR = -4
};

/* Words for a status, or for an outcome's report. Never null. */
const char* fivebyte_status_text(int status);

/* ROM bugs to mend, joined with |. With 0, results are those of the ROM as shipped. */
enum { FIVEBYTE_FIX_DIVISION = 1, FIVEBYTE_FIX_MINUS_65536 = 2 };

/* ---- Numbers: any five bytes, in storage order. A result may overwrite an operand, and is left alone on failure. */

/* Each has the value of its RST 28h literal. */
enum {
  FIVEBYTE_SUBTRACT = 0x03,
  FIVEBYTE_MULTIPLY = 0x04,
  FIVEBYTE_DIVIDE = 0x05,
  FIVEBYTE_POWER = 0x06,
  FIVEBYTE_OR = 0x07,
  FIVEBYTE_AND = 0x08,
  FIVEBYTE_LESS_OR_EQUAL = 0x09,
  FIVEBYTE_GREATER_OR_EQUAL = 0x0A,
  FIVEBYTE_NOT_EQUAL = 0x0B,
  FIVEBYTE_GREATER = 0x0C,
  FIVEBYTE_LESS = 0x0D,
  FIVEBYTE_EQUAL = 0x0E,
  FIVEBYTE_ADD = 0x0F,
  /* The rest take one operand. */
  FIVEBYTE_NEGATE = 0x1B,
  FIVEBYTE_SIN = 0x1F,
  FIVEBYTE_COS = 0x20,
  FIVEBYTE_TAN = 0x21,
  FIVEBYTE_ASN = 0x22,
  FIVEBYTE_ACS = 0x23,
  FIVEBYTE_ATN = 0x24,
  FIVEBYTE_LN = 0x25,
  FIVEBYTE_EXP = 0x26,
  FIVEBYTE_INT = 0x27,
  FIVEBYTE_SQR = 0x28,
  FIVEBYTE_SGN = 0x29,
  FIVEBYTE_ABS = 0x2A,
  FIVEBYTE_NOT = 0x30,
  FIVEBYTE_GET_ARGT = 0x39,
  FIVEBYTE_TRUNCATE = 0x3A,
  FIVEBYTE_RESTACK = 0x3D
};

/* An operation with one operand ignores `right`, which may be null. */
int fivebyte_calculate(int operation, const uint8_t left[5], const uint8_t right[5], unsigned fixes, uint8_t result[5]);

/* The number that typing `text` makes. All of it must be a decimal, such as "-1.5e3". */
int fivebyte_parse(const char* text, unsigned fixes, uint8_t result[5]);

enum { FIVEBYTE_TEXT_SIZE = 16 };

/* What PRINT shows, with a closing zero. */
int fivebyte_format(const uint8_t number[5], unsigned fixes, char text[FIVEBYTE_TEXT_SIZE]);

/* The nearest number. */
int fivebyte_from_double(double value, uint8_t result[5]);

/* Exact. */
int fivebyte_to_double(const uint8_t number[5], double* result);

/* ---- Programs. A context holds settings, a program, and what its last run left. It copies all that it is given. */

typedef struct fivebyte_context fivebyte_context;

/* Null if memory has run out. */
fivebyte_context* fivebyte_new(void);
void fivebyte_free(fivebyte_context* context);

/* For loading, listing and running. */
int fivebyte_set_fixes(fivebyte_context* context, unsigned fixes);
/* "zmakebas", "basin", "bas2tap", "listbasic" or "skoolkit". Null, the default, tells it from the listing. */
int fivebyte_set_dialect(fivebyte_context* context, const char* name);
/* 16384 bytes, for the font, PEEK and USR. The default is OpenSE BASIC. */
int fivebyte_set_rom(fivebyte_context* context, const void* image, size_t size);
/* Keys for INKEY$, IN and PAUSE 0. A newline is ENTER. */
int fivebyte_set_keys(fivebyte_context* context, const char* keys);
/* A line for each item of INPUT. */
int fivebyte_set_input(fivebyte_context* context, const char* lines);
/* By default there is no limit. */
int fivebyte_set_max_statements(fivebyte_context* context, uint64_t count);
/* The default is 10000, and 0 is no limit. */
int fivebyte_set_timeout(fivebyte_context* context, uint32_t milliseconds);

/* Tokenises a listing, or takes the program from a tape or a snapshot, in place of any other. `name` is the file's, for
 * messages and for a tape's header, and may be null. */
int fivebyte_load(fivebyte_context* context, const void* content, size_t size, const char* name);

/* Why a run ended. */
enum {
  FIVEBYTE_STOP_REPORT = 0,
  FIVEBYTE_STOP_LIMIT = 1, /* of statements */
  FIVEBYTE_STOP_INPUT = 2, /* it waits for a key or a line, and there is no more */
  FIVEBYTE_STOP_TAPE = 3,  /* it waits for a block, and there is no more */
  FIVEBYTE_STOP_TIMEOUT = 4,
  FIVEBYTE_STOP_RESET = 5, /* NEW, or a jump to address 0 */
  FIVEBYTE_STOP_CRASH = 6  /* a Spectrum would hang or run wild */
};

typedef struct fivebyte_outcome {
  int32_t stop;
  int32_t report; /* 0 to 9, then 10 for A and so on; -1 unless `stop` is FIVEBYTE_STOP_REPORT */
  int32_t line;
  int32_t statement;
  uint64_t statements; /* how many were begun */
} fivebyte_outcome;

/* Runs the program on a Spectrum that has just been switched on. The status is FIVEBYTE_OK however the program ends.
 * `outcome` may be null. */
int fivebyte_run(fivebyte_context* context, fivebyte_outcome* outcome);

enum {
  FIVEBYTE_MESSAGES = 0, /* errors and warnings from the last load or run, as the commands print them */
  /* After a load: */
  FIVEBYTE_PROGRAM = 1,       /* the tokenised lines, as in memory from PROG to VARS */
  FIVEBYTE_TAP = 2,           /* a .tap file of the program */
  FIVEBYTE_LISTING = 3,       /* readable text */
  FIVEBYTE_EXACT_LISTING = 4, /* text that keeps every byte */
  /* After a run: */
  FIVEBYTE_OUTPUT = 5, /* the text that it printed on the screen */
  FIVEBYTE_REPORT = 6, /* how it ended, such as "0 OK, 10:1" */
  FIVEBYTE_RAM = 7     /* addresses 16384 to 65535 */
};

/* One of those parts, or null if there is none. A zero follows it, which `size` does not count; `size` may be null.
 * The bytes are the context's, and last until its next fivebyte_load, fivebyte_run or fivebyte_free. */
const char* fivebyte_get(fivebyte_context* context, int part, size_t* size);

/* ---- Machines. A machine is a run that goes on only when it is advanced, and can be looked into between whiles. */

typedef struct fivebyte_machine fivebyte_machine;

enum {
  FIVEBYTE_HEADLESS = 0, /* as fivebyte_run: FRAMES stands still, and PAUSE n, BEEP and scroll? do not wait */
  FIVEBYTE_LIVE = 1      /* as `fivebyte play`: those go by the machine's own time, and keys can be held down */
};

/* Makes a machine that is about to run the context's program, with its settings. It does not need the context after
 * that. `*machine` is null on failure. */
int fivebyte_start(fivebyte_context* context, int mode, fivebyte_machine** machine);
void fivebyte_free_machine(fivebyte_machine* machine);

/* Why a machine has paused. */
enum {
  FIVEBYTE_PAUSE_END = 0,
  FIVEBYTE_PAUSE_BUDGET = 1,
  FIVEBYTE_PAUSE_TIMEOUT = 2, /* of fivebyte_set_timeout, which each advance has anew */
  FIVEBYTE_PAUSE_KEY = 3,     /* it waits for a key */
  FIVEBYTE_PAUSE_INPUT = 4,   /* it waits for an answer to INPUT */
  FIVEBYTE_PAUSE_TAPE = 5     /* it waits for a block */
};

typedef struct fivebyte_pause {
  int32_t reason;
  int32_t line; /* of the statement that is about to begin, is running, or was the last */
  int32_t statement;
  int32_t border;
  uint64_t statements; /* how many have been begun */
  uint64_t tstates;    /* the time that a Spectrum would have taken, at 3,500,000 a second */
} fivebyte_pause;

/* Runs on for so many more statements or T-states, whichever is spent first; 0 is no limit. It comes back sooner at the
 * end, and at a wait, except that a live machine waits for a key until its T-states are spent. `pause` may be null. */
int fivebyte_advance(fivebyte_machine* machine, uint64_t statements, uint64_t tstates, fivebyte_pause* pause);

/* FIVEBYTE_BAD_CALL unless the run has ended. */
int fivebyte_get_outcome(const fivebyte_machine* machine, fivebyte_outcome* outcome);

/* As fivebyte_get. FIVEBYTE_OUTPUT and FIVEBYTE_MESSAGES are those of the last advance, FIVEBYTE_RAM is as it is now,
 * and there is a FIVEBYTE_REPORT once the run has ended. The bytes last until the machine is next advanced, given
 * anything, restored or freed. */
const char* fivebyte_get_from_machine(fivebyte_machine* machine, int part, size_t* size);

enum {
  /* For a live machine. A key is the Spectrum's code for what it types, from 7 to 255; ENTER is 13. */
  FIVEBYTE_EVENT_KEY_DOWN = 0,
  FIVEBYTE_EVENT_KEY_UP = 1,
  FIVEBYTE_EVENT_SHIFTS = 2,   /* those that are down: CAPS SHIFT 1, SYMBOL SHIFT 2 */
  FIVEBYTE_EVENT_JOYSTICK = 3, /* a Kempston's bits: right 1, left 2, down 4, up 8, fire 16 */
  /* For either kind, with the value 0. */
  FIVEBYTE_EVENT_BREAK = 4,
  FIVEBYTE_EVENT_CONTINUE = 5 /* once the run has ended */
};

int fivebyte_give_event(fivebyte_machine* machine, int event, int value);
/* More of what fivebyte_set_keys and fivebyte_set_input give. On a live machine each key is struck and let go. */
int fivebyte_give_keys(fivebyte_machine* machine, const char* keys);
int fivebyte_give_input(fivebyte_machine* machine, const char* lines);
/* One more block for the end of the tape, with its flag byte and checksum. */
int fivebyte_give_tape_block(fivebyte_machine* machine, const void* block, size_t size);

/* A whole machine as it stood at a pause. It never changes, and can outlive the machine. */
typedef struct fivebyte_checkpoint fivebyte_checkpoint;

/* `*checkpoint` is null on failure. */
int fivebyte_make_checkpoint(const fivebyte_machine* machine, fivebyte_checkpoint** checkpoint);
/* Any number of times, in any machine that was started with the same mode, ROM, fixes and limit of statements. */
int fivebyte_restore(fivebyte_machine* machine, const fivebyte_checkpoint* checkpoint);
void fivebyte_free_checkpoint(fivebyte_checkpoint* checkpoint);

enum {
  FIVEBYTE_VARIABLE_NUMBER = 0,
  FIVEBYTE_VARIABLE_LOOP = 1, /* of FOR: its value, limit and step */
  FIVEBYTE_VARIABLE_STRING = 2,
  FIVEBYTE_VARIABLE_NUMBER_ARRAY = 3,
  FIVEBYTE_VARIABLE_STRING_ARRAY = 4
};

typedef struct fivebyte_variable {
  const char* name;    /* in small letters, with its $ if it has one */
  const uint8_t* data; /* five bytes a number, or the Spectrum's characters; an array's last subscript runs fastest */
  size_t size;         /* of the data, in bytes */
  const uint16_t* dimensions;
  int32_t dimension_count; /* 0 unless it is an array */
  int32_t kind;
} fivebyte_variable;

/* All the variables, in the order in which they lie in memory. They last as the machine's parts do. */
int fivebyte_get_variables(fivebyte_machine* machine, const fivebyte_variable** variables, size_t* count);

typedef struct fivebyte_value {
  const char* text; /* a string, or a number as PRINT shows it; it lasts until the machine's next evaluation */
  uint8_t number[5];
  uint8_t is_number;
} fivebyte_value;

/* Works an expression out on a copy of the machine, so that even RND changes nothing. A positive status is the report
 * that it gives. One that waits, crashes or takes over a second or so is FIVEBYTE_BAD_INPUT. */
int fivebyte_evaluate(fivebyte_machine* machine, const char* expression, fivebyte_value* value);

#ifdef __cplusplus
}
#endif

#endif
