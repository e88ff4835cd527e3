#include <fmt/core.h>

#include "cli/json.hpp"
#include "cli/subcommands.hpp"
#include "explain/decimal.hpp"
#include "explain/notation.hpp"
#include "listing/text.hpp"

namespace fivebyte::cli {
namespace {

struct NumberOptions {
  Fixes fixes;
  bool from_bytes = false;
  bool defb = false;
  bool json = false;
};

/// One way of storing a value.
struct Encoding {
  std::string kind;  // "rom", "nearest" or "bytes"
  Result result;
  std::optional<double> error;
};

/// Ten characters can be both a decimal and five bytes. Nobody means 0000010000 or 7E00000000 for a decimal.
bool looks_like_decimal(const std::string& text) {
  const size_t e = text.find_first_of("eE");
  return explain::is_decimal(text) && !text.starts_with('0') && (e == std::string::npos || e + 3 >= text.size());
}

/// Five between commas, as PEEK, a DATA line or an assembler gives them.
std::optional<Number> read_byte_list(std::string_view text) {
  Bytes bytes;
  for (const std::string_view part : listing::split_at_commas(text)) {
    const std::optional<uint8_t> byte = explain::read_assembler_byte(part);
    if (!byte) return std::nullopt;
    bytes.push_back(*byte);
  }
  return bytes.size() == 5 ? std::optional(Number::from_bytes(bytes.data())) : std::nullopt;
}

/// A DEFB line, or hexadecimal, or failing that a list.
std::optional<Number> read_five_bytes(std::string_view text) {
  const std::string_view line = listing::trimmed(text.substr(0, text.find(';')));
  const std::string_view first = line.substr(0, line.find_first_of(" \t"));
  std::optional<Number> stored = explain::is_defb(first) ? read_byte_list(line.substr(first.size())) : std::nullopt;
  if (!stored) stored = explain::read_hex_bytes(text);
  return stored ? stored : read_byte_list(text);
}

std::vector<Encoding> encodings_of(const std::string& text, const NumberOptions& options) {
  const std::optional<Number> stored = read_five_bytes(text);
  if (stored && (options.from_bytes || !looks_like_decimal(text))) return {{"bytes", {*stored}}};
  if (options.from_bytes) throw UserError(explain::in_quotes(text) + " is not five bytes");
  if (!explain::is_decimal(text)) {
    throw UserError(explain::in_quotes(text) +
                    " is neither a decimal number nor five bytes, as in 7D4CCCCCCC or 125,76,204,204,204");
  }
  const auto encoding = [&text](const char* kind, Result result) {
    return Encoding{kind, result,
                    result ? explain::error_in_ulps(result.value, explain::decimal_value(text)) : std::nullopt};
  };
  return {encoding("rom", explain::typed_number(text, options.fixes)),
          encoding("nearest", explain::nearest_number(text))};
}

/// `7D 4C CC CC CC` may come as five words.
std::vector<std::string> gather_values(const std::vector<std::string>& words, bool from_bytes) {
  std::string joined;
  for (const std::string& word : words) joined += word + ' ';
  const bool has_sign_of_hex = from_bytes || joined.find_first_not_of("0123456789 ") != std::string::npos ||
                               (' ' + joined).find(" 0") != std::string::npos;
  if (words.size() != 5 || !has_sign_of_hex || !explain::read_hex_bytes(joined)) return words;
  joined.pop_back();
  return {joined};
}

const char* form_of(Number x) {
  if (!explain::is_well_formed(x)) return "malformed";
  return x.is_small() ? "small" : "full";
}

void print_encoding(const Encoding& encoding, Fixes fixes) {
  const std::string label = encoding.kind == "rom" ? "ROM" : encoding.kind;
  const Number x = encoding.result.value;
  if (!encoding.result) return fmt::print("{:<9}report {}\n", label, error_text(encoding.result.error));
  if (encoding.kind == "bytes") {
    return fmt::print("bytes    {}  ({})\nexact    {}\nprints   {}\n", explain::hex_bytes(x), form_of(x),
                      explain::exact_decimal(x), explain::printed(x, fixes));
  }
  const std::string error = encoding.error == 0.0 ? "exact" : explain::ulps_text(*encoding.error) + " ulp";
  fmt::print("{:<9}{}  {}  ({})\n", label, explain::hex_bytes(x), explain::exact_decimal(x), error);
}

void print_as_defb(const std::string& text, const Encoding& encoding, Fixes fixes) {
  const Number x = encoding.result.value;
  const std::string what = encoding.kind == "bytes"
                               ? explain::printed(x, fixes)
                               : text + (encoding.kind == "rom" ? ", as the ROM reads it" : ", nearest");
  if (!encoding.result) return fmt::print("; {}: report {}\n", what, error_text(encoding.result.error));
  fmt::print("{}  ; {}\n", explain::defb_line(x.bytes()), what);
}

Json encoding_json(const Encoding& encoding, Fixes fixes) {
  if (!encoding.result) return Json::object({{"report", error_text(encoding.result.error)}});
  const Number x = encoding.result.value;
  return Json::object({{"bytes", explain::hex_bytes(x)},
                       {"form", form_of(x)},
                       {"exact", explain::exact_decimal(x)},
                       {"text", explain::printed(x, fixes)},
                       {"error_ulps", encoding.error}});
}

void print_value(const std::string& text, const std::vector<Encoding>& encodings, const NumberOptions& options) {
  Json json = Json::object({{"input", text}});
  for (const Encoding& encoding : encodings) {
    if (options.json) {
      json.set(encoding.kind, encoding_json(encoding, options.fixes));
    } else if (options.defb) {
      print_as_defb(text, encoding, options.fixes);
    } else {
      print_encoding(encoding, options.fixes);
    }
  }
  if (options.json) fmt::print("{}", json.text());
}

}  // namespace

int number_command(Command& command) {
  std::vector<std::string> words;
  NumberOptions options;
  command.positional("VALUE", words, "A decimal number, or five bytes in hexadecimal or like 125,76,204,204,204");
  command.flag("--from-bytes", options.from_bytes,
               "Take VALUE for bytes even if it could be a decimal, as 8100000000 could");
  command.flag("--defb", options.defb, "Write DEFB lines for an assembler");
  command.flag("--json", options.json, "Write a line of JSON for each value");
  command.fixes(options.fixes);
  command.allow_leading_minus();
  command.example("0.1", "Show the ROM's five bytes, and the nearest");
  command.example("7D 4C CC CC CC", "Show the exact value of five bytes");
  command.example("--defb 3.14159265 -1e6", "Make constants for machine code");
  command.parse();
  if (options.defb && options.json) throw command.usage_error("--defb and --json cannot be used together");

  const std::vector<std::string> values = gather_values(words, options.from_bytes);
  std::vector<std::vector<Encoding>> all;
  all.reserve(values.size());
  for (const std::string& value : values) all.push_back(encodings_of(value, options));
  int status = success;
  for (size_t i = 0; i < values.size(); ++i) {
    if (i > 0 && !options.defb && !options.json) fmt::print("\n");
    print_value(values[i], all[i], options);
    if (!all[i].front().result) status = findings;
  }
  return status;
}

}  // namespace fivebyte::cli
