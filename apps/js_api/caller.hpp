// How the npm package's API talks to the engine. A request and its reply are JSON. Bytes go beside them as numbered
// attachments, which the caller keeps. packaging/npm/src/api/engine.ts is the other side.
#pragma once

#include <nlohmann/json.hpp>

#include "formats/load.hpp"

namespace fivebyte::js_api {

using Json = nlohmann::json;

/// `reference` is `{"attachment": N}`.
Bytes attached_bytes(const Json& reference);

/// Hands the bytes over, and gives the reference to put in a reply.
Json attach(ByteView bytes);

/// Requests and replies themselves travel as attachments, by number.
Json json_attached_as(int attachment);
int attach_json(const Json& json);

/// From a request's `fix`, which is a list of names.
Fixes fixes_in(const Json& request);

/// From a request's `fix`, `dialect`, `name` and `program`. The files that a listing names are asked of the caller.
formats::LoadOptions load_options_in(const Json& request);

/// Opens a request's `source`.
formats::Input input_in(const Json& request);

}  // namespace fivebyte::js_api
