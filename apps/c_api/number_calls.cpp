// The part of the C API that needs no context. Nothing here allocates, so nothing can throw.
#include <cstring>
#include <fivebyte/apply.hpp>
#include <fivebyte/convert.hpp>
#include <fivebyte/text.hpp>

#include "c_api/exports.hpp"
#include "language/reports.hpp"

using namespace fivebyte;

namespace {

static_assert(Formatted::capacity < FIVEBYTE_TEXT_SIZE);

bool is_operation(int code) {
  if ((code >= FIVEBYTE_SUBTRACT && code <= FIVEBYTE_ADD) || (code >= FIVEBYTE_SIN && code <= FIVEBYTE_ABS))
    return true;
  return code == FIVEBYTE_NEGATE || code == FIVEBYTE_NOT || code == FIVEBYTE_GET_ARGT || code == FIVEBYTE_TRUNCATE ||
         code == FIVEBYTE_RESTACK;
}

int deliver(Result result, uint8_t* bytes) {
  constexpr std::array statuses = {FIVEBYTE_OK, FIVEBYTE_NUMBER_TOO_BIG, FIVEBYTE_INVALID_ARGUMENT, FIVEBYTE_NONSENSE};
  if (result) result.value.to_bytes(bytes);
  return statuses[static_cast<size_t>(result.error)];
}

}  // namespace

const char* fivebyte_version() { return FIVEBYTE_VERSION; }

const char* fivebyte_status_text(int status) {
  switch (status) {
    case FIVEBYTE_BAD_CALL: return "Bad call";
    case FIVEBYTE_BAD_INPUT: return "Input cannot be used";
    case FIVEBYTE_NO_MEMORY: return "Memory cannot be allocated";
    case FIVEBYTE_INTERNAL_ERROR: return "Internal error";
    default: return status < 0 || status > UINT8_MAX ? "Unknown status" : report_text(Report(status)).data();
  }
}

int fivebyte_calculate(int operation, const uint8_t* left, const uint8_t* right, unsigned fixes, uint8_t* result) {
  const std::optional<Fixes> mended = c_api::fixes_of(fixes);
  if (!is_operation(operation) || !mended || left == nullptr || result == nullptr) return FIVEBYTE_BAD_CALL;
  const bool takes_two = is_binary(Operation(operation));
  if (takes_two && right == nullptr) return FIVEBYTE_BAD_CALL;
  Calculation calculation(*mended);
  const Number second = takes_two ? Number::from_bytes(right) : Number();
  return deliver(calculation.result(apply(calculation, Operation(operation), Number::from_bytes(left), second)),
                 result);
}

int fivebyte_parse(const char* text, unsigned fixes, uint8_t* result) {
  const std::optional<Fixes> mended = c_api::fixes_of(fixes);
  if (text == nullptr || !mended || result == nullptr) return FIVEBYTE_BAD_CALL;
  const char* const last = text + std::strlen(text);
  Number number;
  const auto [end, problem] = from_chars(text, last, number, *mended);
  if (end != last || problem == std::errc::invalid_argument) return FIVEBYTE_NONSENSE;
  return deliver({number, problem == std::errc() ? Error::none : Error::number_too_big}, result);
}

int fivebyte_format(const uint8_t* number, unsigned fixes, char* text) {
  const std::optional<Fixes> mended = c_api::fixes_of(fixes);
  if (number == nullptr || !mended || text == nullptr) return FIVEBYTE_BAD_CALL;
  *to_chars(text, text + Formatted::capacity, Number::from_bytes(number), *mended).ptr = '\0';
  return FIVEBYTE_OK;
}

int fivebyte_from_double(double value, uint8_t* result) {
  return result == nullptr ? FIVEBYTE_BAD_CALL : deliver(from_double(value), result);
}

int fivebyte_to_double(const uint8_t* number, double* result) {
  if (number == nullptr || result == nullptr) return FIVEBYTE_BAD_CALL;
  *result = to_double(Number::from_bytes(number));
  return FIVEBYTE_OK;
}
