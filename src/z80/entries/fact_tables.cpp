#include "z80/entries/fact_tables.hpp"

#include <algorithm>
#include <vector>

#include "machine/key_legends.hpp"
#include "machine/rom_messages.hpp"
#include "z80/default_rom.hpp"
#include "z80/entries/entry_routines.hpp"
#include "z80/entries/entry_table.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

namespace {

struct FactTable {
  Address start;
  Bytes bytes;
};

/// As PO-MSG reads them: the top bit marks the end of `before` and of each message.
Bytes message_table(uint8_t before, std::span<const std::string_view> messages) {
  Bytes table = {static_cast<uint8_t>(before | message_end_mark)};
  for (const std::string_view message : messages) {
    table.insert(table.end(), message.begin(), message.end());
    table.back() |= message_end_mark;
  }
  return table;
}

Bytes report_table() {
  std::vector<std::string_view> texts;
  for (int code = 0; code <= static_cast<int>(Report::tape_loading_error); ++code)
    texts.push_back(report_text(static_cast<Report>(code)));
  texts.emplace_back(", ");  // between a report and its line
  return message_table(0, texts);
}

Bytes tape_message_table() {
  std::vector texts = {message::start_tape};
  texts.insert(texts.end(), message::block_kinds.begin(), message::block_kinds.end());
  return message_table(0, texts);
}

Bytes key_code_tables() {
  Bytes codes;
  for (uint8_t key = 0; key < caps_shift_key; ++key) codes.push_back(main_code(key));
  for (const LetterKey& key : letter_keys) codes.push_back(key.extended);
  for (const LetterKey& key : letter_keys) codes.push_back(key.extended_shifted);
  for (const DigitKey& key : digit_keys) codes.push_back(key.caps);
  for (const LetterKey& key : letter_keys) codes.push_back(key.symbol);
  for (const DigitKey& key : digit_keys) codes.push_back(key.extended_symbol);
  return codes;
}

std::vector<FactTable> make_fact_tables() {
  constexpr uint8_t ret_instruction = 0xC9;
  std::vector<FactTable> tables = {
      {rom::keyword_table, message_table('?', keywords)},
      {rom::key_tables, key_code_tables()},
      {rom::tape_messages, tape_message_table()},
      {rom::scroll_message, message_table(0, std::array{message::scroll})},
      {rom::report_table, report_table()},
      // Programs aim interrupt mode 2 at the spare bytes, to find the vector FFFFh there.
      {rom::spare, Bytes(area::font - rom::spare, 0xFF)},
  };
  for (const Entry& entry : all_entries())
    if (entry.run == lone_return) tables.push_back({entry.address, {ret_instruction}});
  return tables;
}

const std::vector<FactTable>& fact_tables() {
  static const std::vector<FactTable> tables = make_fact_tables();
  return tables;
}

void show_fact_tables(Memory& memory) {
  for (const FactTable& table : fact_tables())
    std::copy(table.bytes.begin(), table.bytes.end(), memory.data(table.start));
}

}  // namespace

void stand_in_for_original(Machine& m) {
  const ByteView code = default_rom().first(area::font);
  m.serves_entries = std::equal(code.begin(), code.end(), m.memory.data(0));
  if (m.serves_entries) show_fact_tables(m.memory);
}

bool is_in_fact_table(Address at) {
  return std::any_of(fact_tables().begin(), fact_tables().end(), [at](const FactTable& table) {
    return static_cast<size_t>(at - table.start) < table.bytes.size();
  });
}

OpenSeShown::OpenSeShown(Memory& memory) : memory_(memory) {
  for (const FactTable& table : fact_tables())
    std::copy_n(&default_rom()[table.start], table.bytes.size(), memory.data(table.start));
}

OpenSeShown::~OpenSeShown() { show_fact_tables(memory_); }

}  // namespace fivebyte::z80::entries
