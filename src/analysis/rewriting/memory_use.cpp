#include "analysis/rewriting/memory_use.hpp"

#include <algorithm>

#include "analysis/rewriting/memory_map.hpp"
#include "listing/stored_lines.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// What a program is taken to need beyond its text, saved variables and arrays.
constexpr double working_room = 2048;

/// The system variables that hold a line, a statement, an address in the program or after it, or what the interpreter
/// last worked on.
constexpr std::array<Interval, 7> telling_system_variables = {{
    {23563, 23564},  // DEFADD
    {23613, 23616},  // ERR_SP, LIST_SP
    {23618, 23623},  // NEWPPC to SUBPPC
    {23627, 23630},  // VARS, DEST
    {23637, 23657},  // NXTLIN to MEM
    {23662, 23669},  // OLDPPC to T_ADDR
    {23698, 23727},  // MEMBOT
}};

enum class Access : uint8_t { read, write, call };

Estimate stretched(Estimate first, const Estimate& length) {
  first.sure.high += std::max(length.sure.high - 1, 0.0);
  first.usual.high += std::max(length.usual.high - 1, 0.0);
  return first;
}

std::string addresses_text(Interval addresses) {
  const auto text = [](double address) { return std::to_string(static_cast<int>(address)); };
  if (addresses.low == addresses.high) return "address " + text(addresses.low);
  if (addresses.high - addresses.low > 0xC000) return "any address";
  return "addresses from " + text(addresses.low) + " to " + text(addresses.high);
}

bool holds_only_text(const Statement& remark) {
  const Bytes& text = remark.verbatim;
  for (size_t at = 1; at < text.size(); at += 1 + operand_count(text[at]))
    if (text[at] < ' ' && operand_count(text[at]) == 0 && text[at] != code::comma) return false;
  return true;
}

class MemoryWatcher {
 public:
  MemoryWatcher(const Draft& draft, const Flow& flow, const language::Blocks& following)
      : draft_(draft), flow_(flow), following_(following) {}

  MemoryUse find() {
    measure();
    for_each_reached([&](const Statement& statement) { look_at(statement); });
    check_pointer(chars_, "its font", 256, 768);
    check_pointer(udg_, "its graphics", 0, 168);
    if (runs_code_) keep_remarks_with_code();
    use_.room_to_grow = static_cast<size_t>(std::clamp((ceiling_ - top_of_use_ - working_room) / 2, 0.0, 4096.0));
    return std::move(use_);
  }

 private:
  /// The bytes that are POKEd into a system variable.
  struct Pointer {
    int address, first_value;
    Estimate low;
    std::vector<std::pair<Estimate, LineNumber>> pages;
  };

  template <class Visit>
  void for_each_reached(const Visit& visit) {
    for_each_statement(draft_, [&](const Statement& statement) {
      here_ = &statement;
      line_ = statement.old_line;
      if (flow_.is_reached(statement) && statement.is_readable) visit(statement);
    });
  }

  Estimate value(size_t part) const { return flow_.value_of(*here_, here_->parts[part].expression); }

  double array_size(const Expression& array) const {
    double size = array.type == Type::string ? 1 : 5;
    for (const Expression& dimension : array.operands)
      size *= std::max(flow_.value_of(*here_, dimension).sure.high, 1.0);
    return size;
  }

  void measure() {
    double ramtop = draft_.given.ramtop.value_or(memory::first_graphics - 1);
    std::map<std::string, double> arrays;
    for_each_reached([&](const Statement& statement) {
      if (statement.keyword == token::dim) {
        double& size = arrays[statement.parts[0].expression.key()];
        size = std::max(size, array_size(statement.parts[0].expression));
      }
      if (statement.keyword != token::clear || statement.parts.empty()) return;
      const Interval given = rounded(value(0).usual);
      if (given.low > memory::program) ramtop = std::min(ramtop, given.low);
      if (const Interval sure = rounded(value(0).sure); sure.high > 0) ceiling_ = std::min(ceiling_, sure.low);
    });
    top_of_use_ = memory::program + static_cast<double>(draft_.given.lines.size() + draft_.given.variables.size());
    for (const auto& [key, size] : arrays) top_of_use_ += size;
    first_free_ = std::min(ramtop + 1, top_of_use_ + working_room);
    ceiling_ = std::min(ceiling_, ramtop);
  }

  void look_at(const Statement& statement) {
    for_each_node_in(statement, [&](const Expression& node) {
      if (node.is_function(token::peek)) check("PEEK", flow_.value_of(statement, node.operands[0]), Access::read);
      if (node.is_function(token::usr) && node.operands[0].type == Type::number && flow_.runs_unknown_code(statement))
        look_at_call(flow_.value_of(statement, node.operands[0]));
    });
    if (statement.keyword == token::poke) look_at_poke();
    const std::optional<size_t> code = statement.after_mark(token::code);
    if (code && statement.keyword == token::load) look_at_load(*code);
    if (code && statement.keyword == token::save)
      check("SAVE", stretched(value(*code), value(*code + 2)), Access::read);
  }

  void look_at_poke() {
    const Interval address = rounded(value(0).sure);
    check("POKE", value(0), Access::write);
    const Interval poked = addresses_of(value(0));
    if (poked.meets(memory::udg, memory::udg + 1) && poked.high < memory::program)
      use_.dangers.push_back({"graphics", line_, "a POKE moves the user-defined graphics", change::graphics});
    for (Pointer* const pointer : {&chars_, &udg_}) {
      if (!address.lies_within(memory::system_variables, memory::program)) continue;
      if (address.meets(pointer->address, pointer->address)) pointer->low.take_in(value(2));
      if (address.meets(pointer->address + 1, pointer->address + 1)) pointer->pages.emplace_back(value(2), line_);
    }
  }

  /// Where the tape does not show what is loaded, it is taken to go where it does no harm.
  void look_at_load(size_t address_part) {
    const bool has_address = address_part < here_->parts.size();
    const bool has_length = address_part + 2 < here_->parts.size();
    if (has_address) {
      const Estimate length = has_length ? value(address_part + 2) : Estimate::between(1, 1);
      check("LOAD", stretched(value(address_part), length), Access::write);
    }
    for (const Bytes& block : following_) {
      const std::optional<language::Header> header = language::read_header(block);
      if (header && header->type == language::FileType::program) break;
      if (!header || header->type != language::FileType::code || has_address) continue;
      check("LOAD", Estimate::between(header->first_parameter, header->first_parameter + header->length - 1.0),
            Access::write);
    }
  }

  void look_at_call(const Estimate& address) {
    constexpr int free_memory_routine = 7962;
    if (rounded(address.sure).lies_within(free_memory_routine, free_memory_routine))
      return forbid("free-memory", "USR 7962 gives the free memory, which any change would alter");
    runs_code_ = true;
    if (rounded(address.usual).meets(memory::program, first_free_ - 1)) check("USR", address, Access::call);
  }

  void check_pointer(const Pointer& pointer, const std::string& what, double offset, double length) {
    const double first_low = pointer.first_value % 256;
    const Estimate low = pointer.low.sure.is_empty() ? Estimate::between(first_low, first_low) : pointer.low;
    const auto place = [&](Interval page, Interval byte) {
      const Interval safe_byte = byte.lies_within(0, 255) ? byte : Interval{0, 255};
      return rounded(page) * Interval{256, 256} + safe_byte + Interval{offset, offset + length - 1};
    };
    for (const auto& [page, line] : pointer.pages) {
      line_ = line;
      if (page.sure.is_empty()) continue;
      check("the POKE for " + what, {place(page.sure, low.sure), place(page.usual, low.usual)}, Access::read);
    }
  }

  /// An address that is plainly meant for the font, the screen or high memory is taken to stay there.
  Interval addresses_of(const Estimate& address) const {
    const Interval usual = rounded(address.usual), sure = rounded(address.sure);
    const bool is_plain =
        usual.lies_within(memory::font - 256, memory::system_variables - 1) || usual.low >= first_free_;
    return is_plain && !usual.is_empty() ? usual : Interval{std::max(sure.low, 0.0), std::min(sure.high, 65535.0)};
  }

  void check(const std::string& what, const Estimate& address, Access access) {
    const Interval addresses = addresses_of(address);
    if (addresses.is_empty()) return;
    use_.reads_clock |= access == Access::read && addresses.lies_within(memory::frames, memory::frames + 2);
    if (addresses.low >= first_free_) ceiling_ = std::min(ceiling_, addresses.low);
    const bool moves_program = access == Access::write && addresses.meets(memory::prog, memory::prog + 1);
    if (addresses.meets(memory::program, first_free_ - 1)) {
      if (!keep_head_through(addresses, access))
        forbid("own-memory",
               what + " may reach " + addresses_text(addresses) + ", where the program and its variables lie");
    } else if (moves_program || std::any_of(telling_system_variables.begin(), telling_system_variables.end(),
                                            [&](Interval v) { return addresses.meets(v.low, v.high); })) {
      forbid("system-variable",
             what + " of " + addresses_text(addresses) + " depends on where the program's parts lie");
    }
  }

  bool is_remark_line(size_t index) const {
    const std::vector<Statement>& statements = draft_.lines[index].statements;
    return statements.size() == 1 && statements[0].keyword == token::rem;
  }

  /// Gives false unless the addresses lie within the text of the REMs that begin the program.
  bool keep_head_through(Interval addresses, Access access) {
    constexpr int before_text = 5;  // a line's number and length, and REM
    const listing::StoredLines stored = listing::split_lines(draft_.given.lines);
    double end = memory::program;
    if (addresses.low < memory::program + (access == Access::write ? before_text : 0)) return false;
    for (size_t i = 0; i < draft_.lines.size() && is_remark_line(i); ++i) {
      end += static_cast<double>(stored.lines[i].text.size()) + before_text;
      if (addresses.high >= end) continue;
      keep_head(i + 1);
      return true;
    }
    return false;
  }

  void keep_head(size_t lines) { use_.lines_in_head = std::max(use_.lines_in_head, lines); }

  /// Machine code can find a REM by itself. It is taken to want only those that are not text.
  void keep_remarks_with_code() {
    bool is_in_head = true;
    for (size_t i = 0; i < draft_.lines.size(); ++i) {
      is_in_head = is_in_head && is_remark_line(i);
      const std::vector<Statement>& statements = draft_.lines[i].statements;
      if (statements.empty() || statements.back().keyword != token::rem || holds_only_text(statements.back())) continue;
      line_ = draft_.lines[i].number;
      if (is_in_head) keep_head(i + 1);
      if (!is_in_head) forbid("own-memory", "a REM seems to hold code or data for the program's machine code");
    }
  }

  void forbid(const char* kind, std::string message) {
    use_.dangers.push_back({kind, line_, std::move(message), change::everything});
  }

  const Draft& draft_;
  const Flow& flow_;
  const language::Blocks& following_;
  MemoryUse use_;
  const Statement* here_ = nullptr;
  LineNumber line_ = 0;
  double top_of_use_ = 0;    // the end of the program, its saved variables and its arrays
  double first_free_ = 0;    // from here up nothing of BASIC's lies
  double ceiling_ = 0xFFFF;  // the lowest address above the program that is in use
  Pointer chars_{memory::chars, memory::font - 256}, udg_{memory::udg, memory::first_graphics};
  bool runs_code_ = false;
};

}  // namespace

MemoryUse find_memory_use(const Draft& draft, const Flow& flow, const language::Blocks& following) {
  return MemoryWatcher(draft, flow, following).find();
}

}  // namespace fivebyte::analysis::rewriting
