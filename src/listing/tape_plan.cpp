#include "listing/tape_plan.hpp"

#include "language/characters.hpp"
#include "listing/loader.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

constexpr size_t memory_end = 0x10000;
constexpr size_t system_variables_start = 23552;
constexpr size_t program_start = 23755;
constexpr size_t usual_ramtop = 65367;  // the UDGs lie above it
/// Above a program, LOAD needs room for its headers, the Z80's stack and TEST-ROOM's allowance, and the loader for its
/// variables.
constexpr size_t room_for_loading = 200;

/// ["," | "@"] (decimal | ("0x" | "$") hexadecimal)
std::optional<uint16_t> read_address(std::string_view text) {
  if (text.starts_with(',') || text.starts_with('@')) text = trimmed(text.substr(1));
  const size_t prefix = starts_with_any_case(text, "0x") ? 2 : text.starts_with('$') ? 1 : 0;
  return read_unsigned(text.substr(prefix), memory_end - 1, prefix > 0 ? 16 : 10);
}

std::string block_name(std::string_view path) {
  path.remove_prefix(path.find_last_of("/\\") + 1);
  return language::spectrum_text(path.substr(0, path.rfind('.'))).substr(0, language::name_length);
}

bool lies_in_basic_area(const CodeBlock& block) {
  return block.end() > system_variables_start && block.address <= usual_ramtop;
}

}  // namespace

bool TapePlan::obey(const Directive& directive, const ListingOptions& options, Listing& listing) {
  if (directive.kind == Directive::no_loader) {
    has_loader_ = false;
    return true;
  }
  if (directive.kind != Directive::screen && directive.kind != Directive::code) return false;
  add_block(directive, options, listing);
  return true;
}

// #screen path | #code path address
void TapePlan::add_block(const Directive& directive, const ListingOptions& options, Listing& listing) {
  Source& source = listing.source;
  const bool is_screen = directive.kind == Directive::screen;
  const std::string_view path = *quoted_path(directive.argument);
  const std::string_view rest = trimmed(directive.argument.substr(path.size() + 2));
  if (is_screen && !rest.empty()) return source.report(Code::bad_directive, rest, "expected the end of the line");
  const auto address = is_screen ? screen_start : read_address(rest);
  if (address.value_or(0) < screen_start) {
    return source.report(Code::bad_directive, rest,
                         "expected an address from 16384 to 65535, as in #code \"game.bin\" 32768");
  }
  auto file = fetch_file(is_screen ? FileRequest::Kind::screen : FileRequest::Kind::code, path, options, listing);
  if (!file) return;
  CodeBlock block{block_name(path), *address, std::move(file->content)};
  if (block.bytes.empty()) return source.report(Code::cannot_include, path, "the file is empty");
  if (block.end() > memory_end) {
    return source.report(Code::misplaced_code, path,
                         counted(block.bytes.size(), "byte") + " do not fit at address " + std::to_string(*address));
  }
  planned_.push_back({std::move(block), source.span_of(path)});
}

void TapePlan::finish(Listing& listing) {
  if (planned_.empty()) return;
  if (!has_loader_) {
    for (const auto& [block, path] : planned_) {
      for (Bytes& bytes : language::code_blocks(block.name, block.address, block.bytes)) {
        listing.following_blocks.push_back(std::move(bytes));
      }
    }
    return;
  }
  Program& program = listing.program;
  for (const auto& [block, path] : planned_) {
    program.preloaded.push_back(block);
    if (lies_in_basic_area(block))
      program.ramtop = std::min<size_t>(block.address - 1, program.ramtop.value_or(usual_ramtop));
  }
  if (!program.start) program.start = listing.lines.empty() ? 0 : listing.lines[0].number;
  warn_of_overlaps(listing.source);
  refuse_blocks_in_basic(program, listing.source);
}

void TapePlan::warn_of_overlaps(Source& source) const {
  for (auto later = planned_.begin(); later != planned_.end(); ++later) {
    const auto earlier = std::find_if(planned_.begin(), later, [&](const Planned& other) {
      return other.block.address < later->block.end() && later->block.address < other.block.end();
    });
    // One picture may well follow another.
    if (earlier == later || later->block.end() <= screen_start + screen_length) continue;
    source.report(Code::overlapping_code, later->path,
                  "this is loaded over " + std::string(source.text(earlier->path)) + ", which lies from " +
                      std::to_string(earlier->block.address) + " to " + std::to_string(earlier->block.end() - 1));
  }
}

void TapePlan::refuse_blocks_in_basic(const Program& program, Source& source) const {
  const size_t size = std::max(program.lines.size() + program.variables.size(), make_loader(program).lines.size());
  const size_t first_free = program_start + size + room_for_loading;
  for (const auto& [block, path] : planned_) {
    if (!lies_in_basic_area(block) || block.address >= first_free) continue;
    source.report(Code::misplaced_code, path,
                  "BASIC needs the memory from " + std::to_string(system_variables_start) + " to " +
                      std::to_string(first_free - 1) + ", and this would lie from " + std::to_string(block.address) +
                      " to " + std::to_string(block.end() - 1));
  }
}

}  // namespace fivebyte::listing
