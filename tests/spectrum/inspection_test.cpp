#include <gmock/gmock.h>

#include "spectrum/started.hpp"

namespace fivebyte::spectrum {
namespace {

using testing::ElementsAre;
using testing::StartsWith;

constexpr std::string_view nested = R"(
10 DIM a(2,2): LET a(2,1)=7: LET n$="Ann": READ x
20 FOR d=1 TO 2: NEXT d: FOR i=1 TO 3
30 PRINT "hi": GO SUB 100
40 NEXT i: STOP
100 FOR j=9 TO 1 STEP -2: GO SUB 200: NEXT j: RETURN
200 READ y: RESTORE : RETURN
210 DEF FN f(z)=z*i
300 DATA 1,2+3
310 DATA "x")";

std::unique_ptr<Spectrum> paused_at(std::string_view listing, StatementPlace place) {
  auto spectrum = started(listing);
  spectrum->set_breakpoints({place});
  EXPECT_EQ(next_pause(*spectrum).reason, Pause::Reason::breakpoint);
  return spectrum;
}

std::vector<std::string> names_of(const std::vector<language::SavedVariable>& variables) {
  std::vector<std::string> names(variables.size());
  std::transform(variables.begin(), variables.end(), names.begin(), [](const auto& one) { return one.name; });
  return names;
}

TEST(Inspection, ReadsVariablesAndArrays) {
  const auto variables = variables_of(*paused_at(nested, {200, 1}));
  EXPECT_THAT(names_of(variables), ElementsAre("a", "n$", "x", "d", "i", "j"));
  EXPECT_THAT(variables[0].dimensions, ElementsAre(2, 2));
  EXPECT_EQ(variables[0].numbers[2].bytes(), Number::from_integer(7).bytes());
}

TEST(Inspection, ALoopThatHasRunOutIsNotOpen) {
  EXPECT_THAT(names_of(open_loops(*paused_at(nested, {200, 1}))), ElementsAre("i", "j"));
}

TEST(Inspection, ReadsTheGoSubStack) {
  EXPECT_THAT(go_sub_stack(*paused_at(nested, {200, 1})), ElementsAre(StatementPlace{100, 2}, StatementPlace{30, 2}));
  EXPECT_THAT(go_sub_stack(*paused_at(nested, {30, 1})), ElementsAre());
}

TEST(Inspection, ReadsTheGoSubStackFromWithinAFunction) {
  const auto spectrum =
      started("10 POKE 40000,24: POKE 40001,254: GO SUB 20\n20 PRINT FN f()\n30 DEF FN f()=USR 40000");
  next_pause(*spectrum, {.tstates = 1000});
  EXPECT_THAT(go_sub_stack(*spectrum), ElementsAre(StatementPlace{10, 3}));
}

TEST(Inspection, FindsTheNextData) {
  const auto item_at = [](std::string_view listing, StatementPlace place) {
    const std::optional<DataItem> item = next_data(*paused_at(listing, place));
    return item ? std::to_string(item->line) + " " + item->text : "none";
  };
  EXPECT_EQ(item_at(nested, {10, 1}), "300 1");
  EXPECT_EQ(item_at(nested, {200, 1}), "300 2+3");
  EXPECT_EQ(item_at(nested, {200, 2}), "310 \"x\"");
  EXPECT_EQ(item_at("10 READ a: STOP: DATA 1", {10, 2}), "none");
}

TEST(Inspection, WorksOutAnyExpression) {
  const auto spectrum = paused_at(nested, {200, 1});
  EXPECT_EQ(value_of(*spectrum, "a(2,1)*j+FN f(2)"), "65");
  EXPECT_EQ(value_of(*spectrum, "n$(2 TO )+SCREEN$ (0,0)"), "hh");  // SCREEN$ stacks its result twice
  EXPECT_EQ(value_of(*spectrum, "PEEK 23621"), "200");
  EXPECT_THAT(value_of(*spectrum, "nobody"), StartsWith("2 Variable not found"));
  EXPECT_THAT(value_of(*spectrum, "1+"), StartsWith("C Nonsense"));
  EXPECT_EQ(screen_rows(*spectrum)[0], "hi");
}

TEST(Inspection, ChangesNothing) {
  const auto spectrum =
      paused_at("10 POKE 40000,50: POKE 40001,0: POKE 40002,64: POKE 40003,201\n20 PRINT RND", {20, 1});
  const Bytes before = spectrum->machine().memory.read(0, 0x10000);
  EXPECT_EQ(value_of(*spectrum, "RND"), ".0011291504");
  EXPECT_EQ(value_of(*spectrum, "RND+0*USR 40000"), ".0011291504");
  EXPECT_THAT(value_of(*spectrum, "1/0"), StartsWith("6 Number too big"));
  next_data(*spectrum);
  EXPECT_EQ(spectrum->machine().memory.read(0, 0x10000), before);
  EXPECT_EQ(rest_of_run(*spectrum), ".0011291504\n0 OK, 20:1");
}

TEST(Inspection, CodeThatCallsTheRomIsServedAsInTheRun) {
  // Stacks 7, takes it off again by FP-TO-BC, and calls a lone RET that OpenSE lacks.
  const auto spectrum = paused_at(
      "10 FOR a=40000 TO 40011: READ b: POKE a,b: NEXT a: DATA 1,7,0,205,43,45,205,162,45,195,82,0\n20 STOP", {20, 1});
  EXPECT_EQ(value_of(*spectrum, "USR 40000"), "7");
}

TEST(Inspection, AnErrorIsNotPassedToTheProgramsHandler) {
  const auto spectrum = paused_at("10 POKE 23613,PEEK 23613-2\n20 PRINT 1", {20, 1});
  EXPECT_THAT(value_of(*spectrum, "1/0"), StartsWith("6 Number too big"));
}

TEST(Inspection, CanBeDoneFromAMonitor) {
  struct Watcher : vm::Monitor {
    void on_step(machine::Machine& /*m*/, const language::Step& step, machine::Address /*origin*/) override {
      if (step.action == language::Action::binary) seen += value_of(*spectrum, "i*2");
    }
    const Spectrum* spectrum = nullptr;
    std::string seen;
  } watcher;
  const auto spectrum = started("10 FOR i=1 TO 3: PRINT i+i;: NEXT i", {.monitor = &watcher});
  watcher.spectrum = spectrum.get();
  EXPECT_EQ(rest_of_run(*spectrum), "2460 OK, 10:3");
  EXPECT_EQ(watcher.seen, "246");
}

}  // namespace
}  // namespace fivebyte::spectrum
