// The part of the C API that tokenises and runs programs.
#include "c_api/context.hpp"

#include <utility>

#include "language/byte_strings.hpp"
#include "listing/lister.hpp"
#include "platform/program_files.hpp"

using namespace fivebyte;
using c_api::attempt;
using c_api::guarded;

namespace {

template <class Change>
int set_if(bool is_valid, fivebyte_context* context, Change change) {
  if (!is_valid || context == nullptr) return FIVEBYTE_BAD_CALL;
  return guarded([&] {
    change();
    return FIVEBYTE_OK;
  });
}

int32_t stop_code(machine::Stop stop) {
  using machine::Stop;
  switch (stop) {
    case Stop::report: return FIVEBYTE_STOP_REPORT;
    case Stop::limit: return FIVEBYTE_STOP_LIMIT;
    case Stop::input: return FIVEBYTE_STOP_INPUT;
    case Stop::tape: return FIVEBYTE_STOP_TAPE;
    case Stop::stopped: return FIVEBYTE_STOP_TIMEOUT;
    case Stop::reset: return FIVEBYTE_STOP_RESET;
    default: return FIVEBYTE_STOP_CRASH;
  }
}

std::optional<std::string> part_of(const Program& program, int part, Fixes fixes) {
  switch (part) {
    case FIVEBYTE_PROGRAM: return std::string(as_text(program.lines));
    case FIVEBYTE_LISTING: return listing::readable_listing(program, fixes);
    case FIVEBYTE_EXACT_LISTING: return listing::exact_listing(program);
    case FIVEBYTE_TAP:
      if (program.lines.size() + program.variables.size() > language::max_block_data) return std::nullopt;
      return std::string(as_text(language::write_tap(language::program_blocks(program))));
    default: return std::nullopt;
  }
}

const std::string* find_part(fivebyte_context& context, int part) {
  if (const auto found = context.parts.find(part); found != context.parts.end()) return &found->second;
  auto made = context.loaded ? part_of(context.loaded->program, part, context.load_options.fixes) : std::nullopt;
  return made ? &context.parts.emplace(part, std::move(*made)).first->second : nullptr;
}

}  // namespace

fivebyte_outcome c_api::outcome_for_c(const spectrum::Outcome& outcome) {
  const int32_t report = outcome.stop == machine::Stop::report ? static_cast<int32_t>(outcome.report) : -1;
  return {stop_code(outcome.stop), report, outcome.line, outcome.statement, outcome.statements};
}

fivebyte_context* fivebyte_new() try { return new fivebyte_context; } catch (const std::bad_alloc&) {
  return nullptr;
}

void fivebyte_free(fivebyte_context* context) { delete context; }

int fivebyte_set_fixes(fivebyte_context* context, unsigned fixes) {
  const std::optional<Fixes> mended = c_api::fixes_of(fixes);
  return set_if(mended.has_value(), context, [&] { context->load_options.fixes = *mended; });
}

int fivebyte_set_dialect(fivebyte_context* context, const char* name) {
  const auto dialect = name != nullptr ? listing::dialect_named(name) : std::nullopt;
  return set_if(name == nullptr || dialect, context, [&] { context->load_options.dialect = dialect; });
}

int fivebyte_set_rom(fivebyte_context* context, const void* image, size_t size) {
  const auto* const bytes = static_cast<const uint8_t*>(image);
  return set_if(image != nullptr && size == machine::area::rom_size, context,
                [&] { context->run_options.rom.assign(bytes, bytes + size); });
}

int fivebyte_set_keys(fivebyte_context* context, const char* keys) {
  return set_if(keys != nullptr, context, [&] { context->run_options.keys = keys; });
}

int fivebyte_set_input(fivebyte_context* context, const char* lines) {
  return set_if(lines != nullptr, context, [&] { context->run_options.input = lines; });
}

int fivebyte_set_max_statements(fivebyte_context* context, uint64_t count) {
  return set_if(true, context, [&] { context->run_options.max_statements = count; });
}

int fivebyte_set_timeout(fivebyte_context* context, uint32_t milliseconds) {
  return set_if(true, context, [&] { context->run_options.timeout = std::chrono::milliseconds(milliseconds); });
}

int fivebyte_load(fivebyte_context* context, const void* content, size_t size, const char* name) {
  if (context == nullptr || content == nullptr) return FIVEBYTE_BAD_CALL;
  context->loaded.reset();
  return attempt(*context, [&] {
    // The content may be one of the old parts, so they must outlive the reading.
    const auto old_parts = std::exchange(context->parts, {{FIVEBYTE_MESSAGES, ""}});
    context->file = name != nullptr ? name : "program";
    const ByteView bytes(static_cast<const uint8_t*>(content), size);
    const formats::Input input = platform::open_content(bytes, context->file, context->load_options);
    return context->loaded.emplace(load(input, context->load_options)).warnings;
  });
}

int fivebyte_run(fivebyte_context* context, fivebyte_outcome* outcome) {
  if (context == nullptr || !context->loaded) return FIVEBYTE_BAD_CALL;
  return attempt(*context, [&] {
    context->parts = {{FIVEBYTE_MESSAGES, ""}};
    auto finished = c_api::run(*context->loaded, context->file, context->load_options.fixes, context->run_options);
    context->parts[FIVEBYTE_OUTPUT] = std::move(finished.output);
    context->parts[FIVEBYTE_REPORT] = describe(finished.outcome);
    context->parts[FIVEBYTE_RAM] = as_text(finished.ram);
    if (outcome != nullptr) *outcome = c_api::outcome_for_c(finished.outcome);
    return finished.warnings;
  });
}

const char* fivebyte_get(fivebyte_context* context, int part, size_t* size) {
  const std::string* found = nullptr;
  if (context != nullptr) {
    guarded([&] {
      found = find_part(*context, part);
      return FIVEBYTE_OK;
    });
  }
  return c_api::hand_over(found, size);
}
