#include "spectrum/optimising/optimised_report.hpp"
#include "wasm/page.hpp"
#include "wasm/subject.hpp"

void optimise(int fixes, int is_for_speed) {
  namespace optimising = fivebyte::spectrum::optimising;
  fivebyte::wasm::examine_subject(fixes, [=](const fivebyte::wasm::Subject& subject) {
    const optimising::Aim aim = is_for_speed != 0 ? optimising::Aim::speed : optimising::Aim::size;
    return as_json(optimising::optimise(subject.loaded, subject.rom, {.aim = aim, .fixes = subject.fixes}));
  });
}
