#include <cstdio>
#include <fivebyte/fivebyte.hpp>

using namespace fivebyte::literals;

int main() {
  constexpr fivebyte::Formatted text = format((1_fb / 2 - .5_fb).value);
  std::printf("%.*s\n", text.length, text.characters.data());
}
