#include "cli/command.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>
#include <limits>

namespace fivebyte::cli {
namespace {

// Put before a word that only looks like an option, so that CLI11 takes it as a value. No real argument holds one.
constexpr char value_mark = '\0';

std::string unmarked(std::string word) {
  std::erase(word, value_mark);
  return word;
}

bool is_value_with_minus(const CLI::App& app, const std::string& word) {
  if (word.size() < 2 || word[0] != '-' || word == "--") return false;
  if (word[1] == '-') return word[2] < 'a' || word[2] > 'z';
  return app.get_option_no_throw(word) == nullptr;
}

CLI::Option* add_reader(CLI::App& app, const std::string& names, const Command::Reader& read, const std::string& help) {
  const auto read_all = [read, name = names.substr(names.rfind(',') + 1)](const CLI::results_t& words) {
    try {
      for (const std::string& word : words) read(unmarked(word));
    } catch (const std::invalid_argument& refusal) {
      throw CLI::ValidationError(name, refusal.what());
    }
    return true;
  };
  return app.add_option(names, CLI::callback_t(read_all), help);
}

class HelpFormatter : public CLI::Formatter {
 public:
  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_type_name().empty() ? "" : " " + option->get_type_name();
  }
};

}  // namespace

struct Command::State {
  CLI::App app;
  std::vector<std::string> arguments;
  std::string details;
  std::string examples;
  bool allows_leading_minus = false;
};

Command::Command(Text name, Text summary, std::vector<std::string> arguments) : state_(std::make_unique<State>()) {
  state_->arguments = std::move(arguments);
  state_->app.allow_windows_style_options(false);  // or on Windows a path that begins with / would be an option
  state_->app.name(name.empty() ? "fivebyte" : "fivebyte " + name);
  state_->app.description(summary + ".\n");
  state_->app.formatter(std::make_shared<HelpFormatter>());
  state_->app.set_help_flag("-h,--help", "Show this help");
  state_->app.allow_extras();
}

Command::~Command() = default;

void Command::flag(Text names, bool& target, Text help) {
  const auto set = [&target] { target = true; };
  state_->app.add_flag_callback(names, set, help);
}

void Command::option(Text names, Text value, const Reader& read, Text help) {
  add_reader(state_->app, names, read, help)->type_name(value)->trigger_on_parse();
}

void Command::option(Text names, Text value, std::string& target, Text help) {
  option(names, value, Reader([&target](Text text) { target = text; }), help);
}

void Command::option(Text names, Text value, std::optional<std::string>& target, Text help) {
  option(names, value, Reader([&target](Text text) { target = text; }), help);
}

void Command::option(Text names, Text value, std::vector<std::string>& target, Text help) {
  option(names, value, Reader([&target](Text text) { target.push_back(text); }), help);
}

void Command::choice(Text names, Text value, std::string& target, const std::vector<std::string>& choices, Text help) {
  const std::string listed = CLI::detail::join(choices, ", ");
  const auto read = [&target, choices, listed](Text text) {
    if (std::find(choices.begin(), choices.end(), text) == choices.end()) {
      throw std::invalid_argument(fmt::format("'{}' is not one of {}", text, listed));
    }
    target = text;
  };
  option(names, value, read, help + ": " + listed);
}

void Command::positional(Text name, std::string& target, Text help) {
  add_reader(state_->app, name, Reader([&target](Text text) { target = text; }), help)->required();
}

void Command::positional(Text name, std::optional<std::string>& target, Text help) {
  add_reader(state_->app, name, Reader([&target](Text text) { target = text; }), help);
}

void Command::positional(Text name, std::vector<std::string>& target, Text help) {
  const auto read = [&target](Text text) { target.push_back(text); };
  add_reader(state_->app, name, read, help)->expected(1, -1)->allow_extra_args()->required();
}

void Command::allow_leading_minus() { state_->allows_leading_minus = true; }

void Command::details(Text paragraph) { state_->details += paragraph + "\n\n"; }

std::optional<std::string> Command::take_value_of_flag(Text name, const std::function<bool(Text)>& is_value) {
  std::vector<std::string>& words = state_->arguments;
  std::optional<std::string> value;
  for (size_t index = 0; index < words.size() && words[index] != "--"; ++index) {
    if (words[index].starts_with(name + '=') && is_value(words[index].substr(name.size() + 1))) {
      value = words[index].substr(name.size() + 1);
      words[index] = name;
    } else if (words[index] == name && index + 1 < words.size() && is_value(words[index + 1])) {
      value = words[index + 1];
      words.erase(words.begin() + static_cast<ptrdiff_t>(index) + 1);
    }
  }
  return value;
}

void Command::example(Text arguments, Text purpose) {
  state_->examples += fmt::format("  # {}\n  {} {}\n", purpose, state_->app.get_name(), arguments);
}

void Command::parse() {
  CLI::App& app = state_->app;
  std::vector<std::string> words(state_->arguments.rbegin(), state_->arguments.rend());  // CLI11 takes from the back
  for (std::string& word : words) {
    if (state_->allows_leading_minus && is_value_with_minus(app, word)) word.insert(0, 1, value_mark);
  }
  try {
    app.parse(words);
  } catch (const CLI::CallForHelp&) {
    fmt::print("{}{}{}{}", app.help(), state_->details, state_->examples.empty() ? "" : "Examples:\n",
               state_->examples);
    throw HelpShown{};
  } catch (const CLI::ParseError& error) {
    if (app.remaining_size() == 0) throw usage_error(unmarked(error.what()));
  }
  for (const std::string& word : app.remaining()) {
    if (word == "--") continue;
    throw usage_error(
        fmt::format("{} '{}'", word[0] == '-' ? "unknown option" : "unexpected argument", unmarked(word)));
  }
}

UserError Command::usage_error(Text cause) const {
  const std::string& name = state_->app.get_name();
  return {name, fmt::format("{}\nTry '{} --help'.", cause, name)};
}

int64_t Command::whole_number(Text text, int64_t least, int64_t most) {
  int64_t value = 0;
  const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (problem == std::errc() && end == text.data() + text.size() && value >= least && value <= most) return value;
  const std::string limit = most == std::numeric_limits<int64_t>::max() ? "upward" : fmt::format("to {}", most);
  throw std::invalid_argument(fmt::format("'{}' is not a whole number from {} {}", text, least, limit));
}

double Command::real_number(Text text, double least, double most) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (!text.empty() && *end == '\0' && value >= least && value <= most) return value;
  throw std::invalid_argument(fmt::format("'{}' is not a number from {} to {}", text, least, most));
}

}  // namespace fivebyte::cli
