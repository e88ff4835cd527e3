#include "js_api/caller.hpp"

#include "formats/named_content.hpp"
#include "language/byte_strings.hpp"
#include "language/fix_names.hpp"

#ifdef __EMSCRIPTEN__
#define FIVEBYTE_FROM_CALLER(name) __attribute__((import_module("caller"), import_name(#name)))
#else
#define FIVEBYTE_FROM_CALLER(name)
#endif

extern "C" {
FIVEBYTE_FROM_CALLER(attachmentSize) size_t caller_attachment_size(int attachment);
FIVEBYTE_FROM_CALLER(copyAttachment) void caller_copy_attachment(int attachment, uint8_t* to);
FIVEBYTE_FROM_CALLER(attach) int caller_attach(const uint8_t* bytes, size_t size);
/// Takes and gives an attachment that holds JSON.
FIVEBYTE_FROM_CALLER(readFile) int caller_read_file(int question);
}

namespace fivebyte::js_api {
namespace {

listing::FileAnswer read_callers_file(const listing::FileRequest& request) try {
  const Json answer = json_attached_as(
      caller_read_file(attach_json({{"path", request.path}, {"from", request.asker}, {"listing", request.listing}})));
  if (answer.contains("refusal")) return {.refusal = answer["refusal"]};
  listing::FileAnswer file{answer["name"], attached_bytes(answer["content"])};
  formats::decode_named_content(request.kind, file);
  return file;
} catch (const UserError& error) {
  return {.refusal = error.cause()};
}

Bytes bytes_attached_as(int attachment) {
  Bytes bytes(caller_attachment_size(attachment));
  caller_copy_attachment(attachment, bytes.data());
  return bytes;
}

}  // namespace

Bytes attached_bytes(const Json& reference) { return bytes_attached_as(reference.at("attachment")); }

Json attach(ByteView bytes) { return {{"attachment", caller_attach(bytes.data(), bytes.size())}}; }

Json json_attached_as(int attachment) { return Json::parse(as_text(bytes_attached_as(attachment))); }

int attach_json(const Json& json) {
  const std::string text = json.dump(-1, ' ', false, Json::error_handler_t::replace);
  return caller_attach(as_bytes(text).data(), text.size());
}

Fixes fixes_in(const Json& request) {
  Fixes fixes;
  for (const Json& name : request.value("fix", Json::array())) {
    if (!name.is_string() || !language::add_fix(fixes, name.get<std::string>()))
      throw UserError(name.dump() + " is not a fix; they are division, minus-65536 and all");
  }
  return fixes;
}

formats::LoadOptions load_options_in(const Json& request) {
  formats::LoadOptions options;
  options.fixes = fixes_in(request);
  options.name = request.value("name", "program");
  options.read_file = read_callers_file;
  options.program = request.value("program", size_t{1}) - 1;
  if (const std::string dialect = request.value("dialect", ""); !dialect.empty()) {
    options.dialect = listing::dialect_named(dialect);
    if (!options.dialect)
      throw UserError("'" + dialect + "' is not one of zmakebas, basin, bas2tap, listbasic, skoolkit");
  }
  return options;
}

formats::Input input_in(const Json& request) {
  return formats::open_bytes(attached_bytes(request.at("source")), request.value("name", "program"));
}

}  // namespace fivebyte::js_api
