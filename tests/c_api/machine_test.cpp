#include <fivebyte.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

namespace {

constexpr uint64_t frame = 69888;

class Machines : public testing::Test {
 protected:
  using Machine = std::unique_ptr<fivebyte_machine, decltype(&fivebyte_free_machine)>;
  using Checkpoint = std::unique_ptr<fivebyte_checkpoint, decltype(&fivebyte_free_checkpoint)>;

  fivebyte_context* context() const { return context_.get(); }
  fivebyte_machine* machine() const { return machine_.get(); }

  void start(const std::string& listing, int mode = FIVEBYTE_HEADLESS) {
    fivebyte_machine* made = nullptr;
    EXPECT_EQ(fivebyte_load(context(), listing.data(), listing.size(), nullptr), FIVEBYTE_OK);
    EXPECT_EQ(fivebyte_start(context(), mode, &made), FIVEBYTE_OK);
    machine_.reset(made);
  }

  fivebyte_pause advance(uint64_t statements = 0, uint64_t tstates = 0) const {
    fivebyte_pause pause{};
    EXPECT_EQ(fivebyte_advance(machine(), statements, tstates, &pause), FIVEBYTE_OK);
    return pause;
  }

  void give(int event, int value = 0) const { EXPECT_EQ(fivebyte_give_event(machine(), event, value), FIVEBYTE_OK); }

  std::string part(int which) const {
    size_t size = 0;
    const char* const bytes = fivebyte_get_from_machine(machine(), which, &size);
    return bytes != nullptr ? std::string(bytes, size) : "none";
  }

  /// Its text, or the status in words.
  std::string value_of(const char* expression) const {
    fivebyte_value value{};
    const int status = fivebyte_evaluate(machine(), expression, &value);
    return status == FIVEBYTE_OK ? value.text : fivebyte_status_text(status);
  }

  Checkpoint checkpoint() const {
    fivebyte_checkpoint* made = nullptr;
    EXPECT_EQ(fivebyte_make_checkpoint(machine(), &made), FIVEBYTE_OK);
    return {made, fivebyte_free_checkpoint};
  }

 private:
  std::unique_ptr<fivebyte_context, decltype(&fivebyte_free)> context_{fivebyte_new(), fivebyte_free};
  Machine machine_{nullptr, fivebyte_free_machine};
};

TEST_F(Machines, StepsAStatementAtATime) {
  start("10 PRINT 1: BORDER 2\n20 PRINT 1/0");
  const fivebyte_pause first = advance(1);
  EXPECT_EQ(std::tuple(first.reason, first.line, first.statement, first.border, first.statements),
            std::tuple(FIVEBYTE_PAUSE_BUDGET, 10, 2, 7, 1U));
  EXPECT_EQ(part(FIVEBYTE_OUTPUT) + part(FIVEBYTE_REPORT), "1\nnone");
  fivebyte_outcome outcome{};
  EXPECT_EQ(fivebyte_get_outcome(machine(), &outcome), FIVEBYTE_BAD_CALL);

  const fivebyte_pause second = advance(1);
  EXPECT_EQ(std::tuple(second.line, second.statement, second.border), std::tuple(20, 1, 2));
  EXPECT_GT(second.tstates, first.tstates);
  EXPECT_EQ(part(FIVEBYTE_OUTPUT), "");

  EXPECT_EQ(advance(UINT64_MAX, UINT64_MAX).reason, FIVEBYTE_PAUSE_END);
  EXPECT_EQ(part(FIVEBYTE_REPORT), "6 Number too big, 20:1");
  EXPECT_EQ(fivebyte_get_outcome(machine(), &outcome), FIVEBYTE_OK);
  EXPECT_EQ(std::tuple(outcome.report, outcome.line, outcome.statements), std::tuple(6, 20, 3U));
}

TEST_F(Machines, ARunInPiecesPrintsAndDrawsWhatAWholeOneDoes) {
  constexpr size_t screen_size = 6912;
  fivebyte_set_input(context(), "30");
  start("10 INPUT n: FOR i=1 TO n: PRINT i*RND: CIRCLE 99,99,i: NEXT i");
  std::string output;
  int pieces = 0;
  for (bool is_over = false; !is_over; ++pieces) {
    is_over = advance(7, 10 * frame).reason == FIVEBYTE_PAUSE_END;
    output += part(FIVEBYTE_OUTPUT);
  }
  EXPECT_GT(pieces, 30);
  ASSERT_EQ(fivebyte_run(context(), nullptr), FIVEBYTE_OK);
  EXPECT_EQ(output, fivebyte_get(context(), FIVEBYTE_OUTPUT, nullptr));
  EXPECT_EQ(part(FIVEBYTE_RAM).substr(0, screen_size),
            std::string(fivebyte_get(context(), FIVEBYTE_RAM, nullptr), screen_size));
}

TEST_F(Machines, EachWaitIsEndedByWhatItWaitsFor) {
  start("10 INPUT a: PAUSE 0: LET k=PEEK 23560: LOAD \"\"CODE 40000");
  EXPECT_EQ(advance().reason, FIVEBYTE_PAUSE_INPUT);
  EXPECT_EQ(advance().reason, FIVEBYTE_PAUSE_INPUT);
  fivebyte_give_input(machine(), "1+\n6*7");
  EXPECT_EQ(advance().reason, FIVEBYTE_PAUSE_KEY);
  EXPECT_NE(part(FIVEBYTE_MESSAGES).find("would refuse an answer"), std::string::npos);
  fivebyte_give_keys(machine(), "q");
  EXPECT_EQ(advance().reason, FIVEBYTE_PAUSE_TAPE);
  for (std::vector<uint8_t> block :
       {std::vector<uint8_t>{0, 3, 'c', 32, 32, 32, 32, 32, 32, 32, 32, 32, 1, 0, 0, 0x80, 0, 0x80}, {0xFF, 99}}) {
    uint8_t checksum = 0;
    for (const uint8_t byte : block) checksum ^= byte;
    block.push_back(checksum);
    EXPECT_EQ(fivebyte_give_tape_block(machine(), block.data(), block.size()), FIVEBYTE_OK);
  }
  EXPECT_EQ(advance().reason, FIVEBYTE_PAUSE_END);
  EXPECT_EQ(value_of("a") + value_of("CHR$ k") + value_of("PEEK 40000"), "42q99");
}

TEST_F(Machines, AnEndlessRunTimesOutBreaksAndContinues) {
  fivebyte_set_timeout(context(), 1);
  start("10 GO TO 10");
  EXPECT_EQ(advance().reason, FIVEBYTE_PAUSE_TIMEOUT);
  EXPECT_EQ(fivebyte_give_event(machine(), FIVEBYTE_EVENT_CONTINUE, 0), FIVEBYTE_BAD_CALL);
  give(FIVEBYTE_EVENT_BREAK);
  EXPECT_EQ(advance().reason, FIVEBYTE_PAUSE_END);
  EXPECT_EQ(part(FIVEBYTE_REPORT), "L BREAK into program, 10:1");
  give(FIVEBYTE_EVENT_CONTINUE);
  EXPECT_EQ(advance().reason, FIVEBYTE_PAUSE_TIMEOUT);
}

TEST_F(Machines, ALiveMachineWaitsByItsOwnTime) {
  start("10 PAUSE 50: BEEP 1,0: PAUSE 0: INPUT a$", FIVEBYTE_LIVE);
  const fivebyte_pause in_pause = advance(0, 10 * frame);
  EXPECT_EQ(std::tuple(in_pause.reason, in_pause.statement, in_pause.tstates / frame),
            std::tuple(FIVEBYTE_PAUSE_BUDGET, 1, 10U));
  const fivebyte_pause at_key = advance();
  EXPECT_EQ(at_key.reason, FIVEBYTE_PAUSE_KEY);
  EXPECT_NEAR(at_key.tstates, 7'000'000, 5 * frame);
  const fivebyte_pause later = advance(0, 500 * frame);
  EXPECT_EQ(std::tuple(later.reason, (later.tstates - at_key.tstates) / frame), std::tuple(FIVEBYTE_PAUSE_KEY, 500U));
  fivebyte_give_keys(machine(), " ");
  EXPECT_EQ(advance(0, 50 * frame).reason, FIVEBYTE_PAUSE_INPUT);
  fivebyte_give_keys(machine(), "£5\n");
  EXPECT_EQ(advance(0, 50 * frame).reason, FIVEBYTE_PAUSE_END);
  EXPECT_EQ(value_of("a$"), "£5");
}

TEST_F(Machines, ALiveMachineSeesWhatIsHeld) {
  start("10 LET k$=INKEY$: LET j=IN 31: GO TO 10", FIVEBYTE_LIVE);
  give(FIVEBYTE_EVENT_KEY_DOWN, 'p');
  give(FIVEBYTE_EVENT_JOYSTICK, 17);
  advance(0, 100 * frame);
  EXPECT_EQ(value_of("k$") + value_of("j"), "p17");
  give(FIVEBYTE_EVENT_SHIFTS, 1);
  advance(0, 10 * frame);
  EXPECT_EQ(value_of("k$"), "P");
  give(FIVEBYTE_EVENT_KEY_UP, 'p');
  advance(0, 20 * frame);
  EXPECT_EQ(value_of("k$"), "");
  for (int key = 7; key <= 255; ++key) {
    give(FIVEBYTE_EVENT_KEY_DOWN, key);
    EXPECT_EQ(advance(3).reason, FIVEBYTE_PAUSE_BUDGET) << key;
    give(FIVEBYTE_EVENT_KEY_UP, key);
  }
}

TEST_F(Machines, ACheckpointOutlivesItsMachineAndSuitsOnlyItsLike) {
  start("10 LET r=RND: INPUT n: PRINT n;\" \";RND");
  advance();
  const Checkpoint at_input = checkpoint();
  fivebyte_give_input(machine(), "1");
  advance();
  EXPECT_EQ(part(FIVEBYTE_OUTPUT), "1 .08581543\n");

  start("10 REM another");
  ASSERT_EQ(fivebyte_restore(machine(), at_input.get()), FIVEBYTE_OK);
  fivebyte_give_input(machine(), "2");
  advance();
  EXPECT_EQ(part(FIVEBYTE_OUTPUT), "2 .08581543\n");

  start("10 REM", FIVEBYTE_LIVE);
  EXPECT_EQ(fivebyte_restore(machine(), at_input.get()), FIVEBYTE_BAD_CALL);
  fivebyte_set_fixes(context(), FIVEBYTE_FIX_DIVISION);
  start("10 REM");
  EXPECT_EQ(fivebyte_restore(machine(), at_input.get()), FIVEBYTE_BAD_CALL);
}

TEST_F(Machines, ListsEveryKindOfVariable) {
  start("10 LET Lives=3: FOR i=1 TO 9 STEP 2: LET s$=\"hi\": DIM a(1,2): LET a(1,2)=7: DIM t$(2,3): LET t$(2)=\"x\"");
  advance();
  const fivebyte_variable* variables = nullptr;
  size_t count = 0;
  ASSERT_EQ(fivebyte_get_variables(machine(), &variables, &count), FIVEBYTE_OK);
  std::string all;
  std::for_each(variables, variables + count, [&](const fivebyte_variable& variable) {
    all += std::to_string(variable.kind) + " " + variable.name;
    for (int i = 0; i < variable.dimension_count; ++i) all += "," + std::to_string(variable.dimensions[i]);
    const bool is_text = variable.kind == FIVEBYTE_VARIABLE_STRING || variable.kind == FIVEBYTE_VARIABLE_STRING_ARRAY;
    if (is_text) all += "=" + std::string(variable.data, variable.data + variable.size);
    for (size_t at = 0; !is_text && at < variable.size; at += 5) all += "=" + std::to_string(variable.data[at + 2]);
    all += ";";
  });
  EXPECT_EQ(all, "0 lives=3;1 i=1=9=2;2 s$=hi;3 a,1,2=0=7;4 t$,2,3=   x  ;");
}

TEST_F(Machines, EvaluatingChangesNothing) {
  start("10 DEF FN d(x)=2*x: LET a=.5: STOP");
  advance();
  const std::string before = part(FIVEBYTE_RAM);
  fivebyte_value value{};
  ASSERT_EQ(fivebyte_evaluate(machine(), "a", &value), FIVEBYTE_OK);
  EXPECT_EQ(std::vector(value.number, value.number + 5), (std::vector<uint8_t>{0x7F, 0x7F, 0xFF, 0xFF, 0xFF}));
  EXPECT_EQ(value.is_number, 1);
  ASSERT_EQ(fivebyte_evaluate(machine(), "\"a\"", &value), FIVEBYTE_OK);
  EXPECT_EQ(value.is_number, 0);
  EXPECT_EQ(value_of("FN d(21)"), "42");
  EXPECT_EQ(value_of("RND") + value_of("RND"), ".0011291504.0011291504");
  EXPECT_EQ(value_of("b"), "Variable not found");
  EXPECT_EQ(value_of("1+"), "Nonsense in BASIC");
  EXPECT_EQ(fivebyte_evaluate(machine(), "USR 0", &value), FIVEBYTE_BAD_INPUT);
  advance();
  EXPECT_EQ(part(FIVEBYTE_RAM), before);
}

TEST_F(Machines, BadCallsAreRefused) {
  fivebyte_machine* none = nullptr;
  fivebyte_checkpoint* no_checkpoint = nullptr;
  size_t size = 1;
  EXPECT_EQ(fivebyte_start(context(), FIVEBYTE_HEADLESS, &none), FIVEBYTE_BAD_CALL);
  start("10 STOP");
  for (const int status :
       {fivebyte_start(context(), 2, &none), fivebyte_start(context(), FIVEBYTE_LIVE, nullptr),
        fivebyte_advance(nullptr, 0, 0, nullptr), fivebyte_give_event(nullptr, FIVEBYTE_EVENT_BREAK, 0),
        fivebyte_give_event(machine(), FIVEBYTE_EVENT_KEY_DOWN, 'a'), fivebyte_give_keys(machine(), nullptr),
        fivebyte_give_input(machine(), nullptr), fivebyte_give_tape_block(machine(), "", 1),
        fivebyte_make_checkpoint(nullptr, &no_checkpoint), fivebyte_restore(machine(), nullptr),
        fivebyte_get_variables(machine(), nullptr, &size), fivebyte_evaluate(machine(), "1", nullptr)}) {
    EXPECT_EQ(status, FIVEBYTE_BAD_CALL);
  }
  EXPECT_EQ(fivebyte_get_from_machine(machine(), FIVEBYTE_TAP, &size), nullptr);
  EXPECT_EQ(size, 0U);
  start("10 STOP", FIVEBYTE_LIVE);
  for (const auto& [event, value] : {std::pair<int, int>{FIVEBYTE_EVENT_KEY_DOWN, 0},
                                     {FIVEBYTE_EVENT_KEY_UP, 256 + 'a'},
                                     {FIVEBYTE_EVENT_SHIFTS, 4},
                                     {FIVEBYTE_EVENT_JOYSTICK, -1},
                                     {6, 0}}) {
    EXPECT_EQ(fivebyte_give_event(machine(), event, value), FIVEBYTE_BAD_CALL) << event;
  }
}

}  // namespace
