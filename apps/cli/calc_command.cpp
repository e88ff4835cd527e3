#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "cli/subcommands.hpp"
#include "explain/requests.hpp"
#include "language/byte_strings.hpp"
#include "language/utf8.hpp"
#include "platform/system/descriptors.hpp"

namespace fivebyte::cli {
namespace {

constexpr size_t longest_request = 65536;

/// Whatever has arrived, or nothing at the end. The answers so far go out first, so a program can ask one at a time.
std::string await_requests() {
  std::fflush(stdout);
  std::array<uint8_t, 16384> buffer;
  for (;;) {
    const std::optional<size_t> size = platform::read_some(platform::standard_input, buffer);
    if (size) return std::string(as_text(ByteView(buffer).first(*size)));
    if (errno != EINTR) throw UserError("<stdin>", std::strerror(errno));
  }
}

UserError bad_request(size_t line, const std::string& cause) { return {fmt::format("<stdin>:{}", line), cause}; }

void serve_request(std::string_view request, size_t line, Fixes fixes) {
  if (request.starts_with(language::byte_order_mark)) request.remove_prefix(language::byte_order_mark.size());
  if (request.find_first_not_of(" \t\r") == std::string_view::npos) return;
  const explain::Answer answer = explain::answer_request(request, fixes);
  if (!answer.understood) throw bad_request(line, answer.text);
  std::puts(answer.text.c_str());
}

void serve_requests(Fixes fixes) {
  std::string request;
  size_t line = 1;
  for (std::string arrived; !(arrived = await_requests()).empty();) {
    for (const char c : arrived) {
      if (c == '\n') {
        serve_request(request, line++, fixes);
        request.clear();
      } else if ((request += c).size() > longest_request) {
        throw bad_request(line, fmt::format("the request is longer than {} characters", longest_request));
      }
    }
  }
  serve_request(request, line, fixes);
}

}  // namespace

int calc_command(Command& command) {
  Fixes fixes;
  command.fixes(fixes);
  command.details(
      "Reads a request a line from standard input, and writes an answer a line. X and Y are\n"
      "five bytes each, as ten hexadecimal digits. A report is answered as 'error 6' or the like.\n\n"
      "  OP X Y      add sub mul div pow or and le ge ne gt lt eq\n"
      "  OP X        neg abs sgn not int trunc restack argt sin cos tan asn acs atn ln exp sqr\n"
      "  mod X Y     The remainder and the quotient\n"
      "  parse TEXT  The number that typing TEXT makes\n"
      "  print X     The text that STR$ makes");
  command.example("<<< 'div 0000010000 00000A0000'", "Divide 1 by 10");
  command.example("--fix all < requests.txt", "Answer as a mended ROM would");
  command.parse();
  serve_requests(fixes);
  return success;
}

}  // namespace fivebyte::cli
