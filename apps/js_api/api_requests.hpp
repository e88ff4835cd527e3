// All that the npm package's API asks of the engine. Each takes the request and gives the result, or throws
// `UserError`.
#pragma once

#include "js_api/caller.hpp"

namespace fivebyte::js_api {

// number_requests.cpp
Json calc(const Json& request);
Json from_number(const Json& request);
Json to_number(const Json& request);
Json report_words(const Json& request);

// program_requests.cpp
Json check(const Json& request);
Json tokenise(const Json& request);
Json list(const Json& request);

// run_requests.cpp. An instance of the engine holds one run at a time.
Json start(const Json& request);
Json advance(const Json& request);
Json give(const Json& request);
Json set_breakpoints(const Json& request);
Json evaluate(const Json& request);
Json variables(const Json& request);
Json go_subs(const Json& request);
Json screen_text(const Json& request);
Json screenshot(const Json& request);
Json ram(const Json& request);

}  // namespace fivebyte::js_api
