#include "js_api/api_requests.hpp"

#include <map>

namespace fivebyte::js_api {
namespace {

Json reply_to(const Json& request) try {
  static const std::map<std::string, Json (*)(const Json&)> handlers = {
      {"calc", calc},
      {"fromNumber", from_number},
      {"toNumber", to_number},
      {"reportText", report_words},
      {"check", check},
      {"tokenise", tokenise},
      {"list", list},
      {"start", start},
      {"advance", advance},
      {"give", give},
      {"setBreakpoints", set_breakpoints},
      {"evaluate", evaluate},
      {"variables", variables},
      {"goSubs", go_subs},
      {"screenText", screen_text},
      {"screenshot", screenshot},
      {"ram", ram},
  };
  return {{"result", handlers.at(request.at("request"))(request)}};
} catch (const UserError& error) {
  return {{"error", error.what()}};
} catch (const Json::type_error& error) {
  return {{"wrongType", error.what()}};
} catch (const std::exception& error) {
  return {{"error", UserError(error.what()).what()}};
}

}  // namespace
}  // namespace fivebyte::js_api

/// The one way in. It takes the attachment that holds a request, and gives the one that holds the reply.
extern "C" int answer(int request) {
  using namespace fivebyte::js_api;
  return attach_json(reply_to(json_attached_as(request)));
}
