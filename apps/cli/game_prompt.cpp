#include "cli/game_prompt.hpp"

#include <utility>

#include "language/characters.hpp"
#include "prompt/telling.hpp"

namespace fivebyte::cli {

GamePrompt::GamePrompt(spectrum::Spectrum& spectrum, player::Player& player, player::Controls& controls,
                       bool is_in_terminal)
    : spectrum_(spectrum),
      player_(player),
      controls_(controls),
      is_in_terminal_(is_in_terminal),
      debugger_(spectrum),
      prompt_(reader_, spectrum, debugger_) {
  prompt_.note_load({});
  player_.debug_with(debugger_);
}

void GamePrompt::play(const PlaySession::WaitForEvents& wait, const std::function<void()>& on_opening) {
  debugger_.go(spectrum::debugging::Move::run);
  while (!controls_.is_run_over()) {
    if (controls_.take_order(player::Order::carry_on)) {
      debugger_.enter_command(Bytes{token::continue_});
      player_.go();
    }
    const player::Seconds delay = player_.step();
    status_ = spectrum_.spot() == spectrum::Spot::end ? exit_status(spectrum_.outcome()) : success;
    if (player_.is_still() && is_in_terminal_) controls_.set_stopped("stopped; type for the prompt");
    print_log();
    for (const player::Event& event : wait(delay)) hear(event);
    if (has_prompt_due()) visit_prompt(wait, on_opening);
  }
}

bool GamePrompt::has_prompt_due() const {
  if (!player_.is_still() || controls_.order() != player::Order::none) return false;
  if (!is_in_terminal_) return terminal::is_in_foreground();
  return !typed_ahead_.empty() || spectrum_.spot() != spectrum::Spot::end;
}

void GamePrompt::hear(const player::Event& event) {
  const bool is_typing = is_in_terminal_ && player_.is_still() &&
                         (event.kind == player::Event::Kind::press ||
                          (event.kind == player::Event::Kind::repeat && !typed_ahead_.empty()));
  if (!is_typing) return player_.hear(event);
  if (event.character == machine::key::enter) typed_ahead_ += '\n';
  if (event.character >= ' ') typed_ahead_ += language::character_text(event.character);
}

/// While the game has the terminal, only the last lines are kept.
void GamePrompt::print_log() {
  constexpr ptrdiff_t most_kept = 1000;
  for (std::string& line : debugger_.take_log()) log_.push_back(std::move(line));
  if (std::ssize(log_) > most_kept) log_.erase(log_.begin(), log_.end() - most_kept);
  if (is_in_terminal_ && !is_open_) return;
  for (const std::string& line : std::exchange(log_, {})) prompt::say(line);
}

void GamePrompt::visit_prompt(const PlaySession::WaitForEvents& wait, const std::function<void()>& on_opening) {
  const auto attend = [&] {
    player_.step();
    for (const player::Event& event : wait(player::Seconds(0))) {
      // Keys that are pressed in the window would become part of the run, and so replace its future.
      if (event.kind != player::Event::Kind::press && event.kind != player::Event::Kind::repeat) player_.hear(event);
    }
    return controls_.order() == player::Order::none;
  };
  controls_.display().set_aside(true);
  is_open_ = true;
  on_opening();
  print_log();
  if (!prompt_.visit({attend, [&] { player_.stop(); }}, std::exchange(typed_ahead_, "")))
    controls_.give_order(player::Order::quit);
  reader_.let_go();
  is_open_ = false;
  std::fflush(stdout);
  if (controls_.order() != player::Order::quit) controls_.display().set_aside(false);
  if (debugger_.is_moving()) player_.go();
}

}  // namespace fivebyte::cli
