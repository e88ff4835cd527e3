// The program that is to be explored or optimised.
#pragma once

#include <functional>
#include <string>

#include "formats/load.hpp"

namespace fivebyte::wasm {

struct Subject {
  formats::Loaded loaded;
  Bytes rom;
  Fixes fixes;
};

/// Takes the subject from the arguments: a listing, the .tap file that follows it, a snapshot, and a ROM image. All but
/// the first may be empty. Replies with the JSON that `work` gives and the row of each line, or with a refusal.
void examine_subject(int fixes, const std::function<std::string(const Subject&)>& work);

}  // namespace fivebyte::wasm
