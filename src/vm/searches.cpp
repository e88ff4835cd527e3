#include "vm/searches.hpp"

#include <algorithm>

#include "machine/program_area.hpp"
#include "machine/variables.hpp"
#include "vm/timing/searching.hpp"

namespace fivebyte::vm {

using namespace machine;
using language::StatementSearch;

namespace {

enum Sought : uint32_t { data_key = 1U << 24, definition_key = 2U << 24, loop_key = 3U << 24 };

}  // namespace

void Searches::forget_lines() {
  lines_.clear();
  found_.clear();
}

/// What lies beyond the program changes unseen, so no answer that rests on it is kept.
void Searches::note_read(uint32_t first, uint32_t last, uint8_t mark) {
  const Address end = m_.memory[sysvar::vars];
  has_left_program_ |= last >= end;
  if (first < end) m_.watch.add(first, std::min<uint32_t>(last, end - 1), mark);
}

void Searches::index_lines() {
  LineNumber highest = 0;
  for (Address at = m_.memory[sysvar::prog]; at < m_.memory[sysvar::vars] && begins_line(m_.memory[at]);) {
    note_read(at, at + line_header - 1, mark::jumped);
    highest = std::max(highest, line_number_at(m_.memory, at));
    lines_.push_back({highest, at});
    const Address next = next_item(m_.memory, at);
    if (next <= at) break;
    at = next;
  }
}

size_t Searches::lines_before(LineNumber number) {
  if (lines_.empty()) index_lines();
  const auto is_below = [number](const IndexedLine& line) { return line.highest < number; };
  return std::partition_point(lines_.begin(), lines_.end(), is_below) - lines_.begin();
}

Address Searches::line(LineNumber number) {
  if (const size_t passed = lines_before(number); passed != lines_.size()) return lines_[passed].at;
  return search_lines(m_.memory, number, lines_.empty() ? m_.memory[sysvar::prog] : lines_.back().at);
}

/// The mark for bytes that are passed over is the next bit up from that for those that are read.
StatementSearch Searches::pass_statements(Found& place, uint8_t count, uint8_t wanted, uint8_t head_mark) {
  language::Scanner text(m_.memory.all(), place.at);
  int statements = 0;
  const auto on_head = [&](uint32_t first, uint32_t last) {
    note_read(first, last, head_mark);
    ++statements;
  };
  const StatementSearch search = language::each_statement(text, count, wanted, on_head);
  if (text.is_past_end()) crash("a search through the program runs off the end of memory");
  note_read(place.at, text.position(), head_mark << 1);
  if (m_.is_timed) place.work += timing::passing_text(m_.memory.all(), place.at + 1, text.position(), statements);
  place.at = text.position();
  return search;
}

std::optional<Found> Searches::statement(Address before, uint8_t number) {
  Found place{before};
  if (pass_statements(place, number, 0, mark::jumped).count != 0) return std::nullopt;
  return place;
}

Address Searches::next_character(Address at) {
  language::Scanner text(m_.memory.all(), at);
  text.next();
  note_read(at, text.position(), mark::searched);
  return text.position();
}

Address Searches::next_in_definition(Address at) {
  const Address next = skip_in_definition(m_.memory, at);
  note_read(at, next, mark::searched);
  return next;
}

/// Anything but a colon is taken for the end of a line. LOOK-PROG, 1D86h.
bool Searches::look_for(uint8_t keyword, Found& place) {
  for (bool is_line_end = m_.memory[place.at] != ':';; is_line_end = true) {
    if (is_line_end) {
      const Address line = place.at + 1;
      if (!begins_line(m_.memory[line])) return false;
      if (!Memory::is_unbroken(line, line_header + 1)) crash("a search through the program runs off the end of memory");
      note_read(line, line + 1, mark::searched);
      place = {static_cast<Address>(line + line_header - 1), line_number_at(m_.memory, line), 0,
               place.work + work_of(Cost::line_entered)};
    }
    const StatementSearch search = pass_statements(place, place.count, keyword, mark::searched);
    place.count = search.count;
    if (search.outcome != StatementSearch::line_ended) return true;
  }
}

template <class Search>
std::optional<Found> Searches::remembered(uint32_t key, Address from, Search search) {
  if (const auto known = found_.find(key); known != found_.end()) return known->second;
  has_left_program_ = false;
  note_read(from, from, mark::searched);
  Found place{from};
  if (!search(place)) return std::nullopt;
  if (!has_left_program_) found_.emplace(key, place);
  return place;
}

std::optional<Found> Searches::data(Address from) {
  return remembered(data_key | from, from, [&](Found& place) { return look_for(token::data, place); });
}

std::optional<Found> Searches::definition(uint8_t letter, bool is_string) {
  const uint8_t after_name = is_string ? '$' : '(';
  letter &= 0xDF;
  return remembered(definition_key | letter << 8 | after_name, m_.memory[sysvar::prog] - 1, [&](Found& place) {
    for (; look_for(token::def_fn, place); place.count = 0) {
      const Address name = next_in_definition(place.at), after = next_in_definition(name);
      if ((m_.memory[name] & 0xDF) == letter && m_.memory[after] == after_name) {
        place.at = next_in_definition(is_string ? next_in_definition(after) : after);
        return true;
      }
      --place.at;
      place.work += work_of(Cost::definition_passed);
      pass_statements(place, 2, 0, mark::searched);
    }
    return false;
  });
}

std::optional<Found> Searches::loop_end(Address from, uint8_t passed, uint8_t letter) {
  return remembered(loop_key | letter << 16 | from, from, [&](Found& place) {
    for (place.count = -passed; look_for(token::next, place);) {
      const Address name = next_character(place.at);
      place.at = next_character(name);
      if ((m_.memory[name] | 0x20) == letter) return true;
    }
    return false;
  });
}

}  // namespace fivebyte::vm
