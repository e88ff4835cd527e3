// The calls that start, advance and change a machine.
#include <algorithm>

#include "c_api/machine_handle.hpp"
#include "player/player.hpp"
#include "spectrum/run_text.hpp"

using namespace fivebyte;

namespace {

using spectrum::Budget;
using spectrum::Pause;
using spectrum::Wait;

spectrum::Settings settings_of(const c_api::MachineKind& kind) {
  spectrum::Settings settings = kind.is_live ? player::live_settings(kind.fixes, 0) : spectrum::Settings{kind.fixes};
  settings.statement_limit = kind.max_statements;
  settings.is_timed = true;
  return settings;
}

/// The work's arguments may point into what was lent, so that is dropped afterwards.
template <class Work>
int change_if(bool is_valid, fivebyte_machine* machine, Work work) {
  if (!is_valid || machine == nullptr) return FIVEBYTE_BAD_CALL;
  return c_api::guarded([&] {
    work(machine->spectrum);
    machine->lent = {};
    return FIVEBYTE_OK;
  });
}

uint64_t limit_after(uint64_t spent, uint64_t more) {
  return more == 0 ? Budget::unlimited : spent + std::min(more, Budget::unlimited - spent);
}

int32_t reason_for(Wait wait) {
  if (is_for_answer(wait)) return FIVEBYTE_PAUSE_INPUT;
  if (wait == Wait::tape || wait == Wait::tape_block) return FIVEBYTE_PAUSE_TAPE;
  return wait == Wait::key || wait == Wait::prompt ? FIVEBYTE_PAUSE_KEY : FIVEBYTE_PAUSE_BUDGET;
}

/// Goes on through breathers, and through the waits that end by themselves. Gives the reason for pausing.
int32_t advance_until_pause(fivebyte_machine& handle, Budget budget) {
  const auto deadline = c_api::deadline_after(handle.timeout);
  do {
    const Pause pause = handle.spectrum.advance(budget);
    handle.last_advance.add(handle.spectrum.take_outputs(), handle.file);
    if (pause.is_end()) return FIVEBYTE_PAUSE_END;
    const bool has_time_left = handle.spectrum.machine().elapsed_tstates() < budget.tstates;
    const bool goes_on = pause.reason == Pause::Reason::breather || (machine::is_timed(pause.wait) && has_time_left);
    if (!goes_on) return reason_for(pause.wait);
  } while (std::chrono::steady_clock::now() < deadline);
  return FIVEBYTE_PAUSE_TIMEOUT;
}

std::optional<spectrum::Event> live_event(int event, int value) {
  constexpr int most_shifts = 3, most_joystick_bits = 31;
  const auto byte = static_cast<uint8_t>(value);
  if (byte != value) return std::nullopt;
  if (event == FIVEBYTE_EVENT_KEY_DOWN && byte >= machine::key::edit) return spectrum::event::KeyDown{byte};
  if (event == FIVEBYTE_EVENT_KEY_UP && byte >= machine::key::edit) return spectrum::event::KeyUp{byte};
  if (event == FIVEBYTE_EVENT_SHIFTS && byte <= most_shifts)
    return spectrum::event::Shifts{(byte & 1) != 0, (byte & 2) != 0};
  if (event == FIVEBYTE_EVENT_JOYSTICK && byte <= most_joystick_bits) return spectrum::event::Joystick{byte};
  return std::nullopt;
}

std::optional<spectrum::Event> event_for(const fivebyte_machine& handle, int event, int value) {
  if (event == FIVEBYTE_EVENT_BREAK && value == 0) return spectrum::event::Break{};
  if (event == FIVEBYTE_EVENT_CONTINUE && value == 0 && handle.has_ended()) return spectrum::event::Continue{};
  return handle.kind->is_live ? live_event(event, value) : std::nullopt;
}

}  // namespace

int fivebyte_start(fivebyte_context* context, int mode, fivebyte_machine** machine) {
  if (machine == nullptr) return FIVEBYTE_BAD_CALL;
  *machine = nullptr;
  if (context == nullptr || !context->loaded || (mode != FIVEBYTE_HEADLESS && mode != FIVEBYTE_LIVE))
    return FIVEBYTE_BAD_CALL;
  return c_api::attempt(*context, [&] {
    const c_api::RunOptions& options = context->run_options;
    const auto kind = std::make_shared<const c_api::MachineKind>(
        c_api::MachineKind{mode == FIVEBYTE_LIVE, context->load_options.fixes, options.max_statements, options.rom});
    std::unique_ptr<fivebyte_machine> made(
        new fivebyte_machine{kind, spectrum::Spectrum(kind->rom, settings_of(*kind)), context->file, options.timeout});
    c_api::start(made->spectrum, *context->loaded, context->file, options);
    *machine = made.release();
    return std::vector<std::string>();
  });
}

void fivebyte_free_machine(fivebyte_machine* machine) { delete machine; }

int fivebyte_advance(fivebyte_machine* machine, uint64_t statements, uint64_t tstates, fivebyte_pause* pause) {
  return change_if(true, machine, [&](const spectrum::Spectrum& spectrum) {
    const auto& m = spectrum.machine();
    machine->last_advance = {};
    const int32_t reason = advance_until_pause(
        *machine, {limit_after(m.statements, statements), limit_after(m.elapsed_tstates(), tstates)});
    const spectrum::StatementPlace place = spectrum.place();
    if (pause != nullptr) *pause = {reason, place.line, place.statement, m.border, m.statements, m.elapsed_tstates()};
  });
}

int fivebyte_give_event(fivebyte_machine* machine, int event, int value) {
  const std::optional<spectrum::Event> known = machine != nullptr ? event_for(*machine, event, value) : std::nullopt;
  return change_if(known.has_value(), machine, [&](spectrum::Spectrum& spectrum) { spectrum.give(*known); });
}

int fivebyte_give_keys(fivebyte_machine* machine, const char* keys) {
  return change_if(keys != nullptr, machine, [&](spectrum::Spectrum& spectrum) { c_api::give_keys(spectrum, keys); });
}

int fivebyte_give_input(fivebyte_machine* machine, const char* lines) {
  return change_if(lines != nullptr, machine, [&](spectrum::Spectrum& spectrum) {
    spectrum.give(spectrum::event::Answers{spectrum::answer_lines(lines)});
  });
}

int fivebyte_give_tape_block(fivebyte_machine* machine, const void* block, size_t size) {
  const auto* const bytes = static_cast<const uint8_t*>(block);
  const bool is_block = block != nullptr && size >= 2 && size - 2 <= UINT16_MAX;
  return change_if(is_block, machine, [&](spectrum::Spectrum& spectrum) {
    spectrum.give(spectrum::event::TapeBlocks{{Bytes(bytes, bytes + size)}});
  });
}

int fivebyte_make_checkpoint(const fivebyte_machine* machine, fivebyte_checkpoint** checkpoint) {
  if (checkpoint == nullptr) return FIVEBYTE_BAD_CALL;
  *checkpoint = nullptr;
  if (machine == nullptr) return FIVEBYTE_BAD_CALL;
  return c_api::guarded([&] {
    *checkpoint = new fivebyte_checkpoint{machine->kind, machine->spectrum.checkpoint()};
    return FIVEBYTE_OK;
  });
}

int fivebyte_restore(fivebyte_machine* machine, const fivebyte_checkpoint* checkpoint) {
  const bool suits = machine != nullptr && checkpoint != nullptr && *machine->kind == *checkpoint->kind;
  return change_if(suits, machine, [&](spectrum::Spectrum& spectrum) {
    spectrum.restore(checkpoint->state);
    machine->last_advance = {};
  });
}

void fivebyte_free_checkpoint(fivebyte_checkpoint* checkpoint) { delete checkpoint; }
