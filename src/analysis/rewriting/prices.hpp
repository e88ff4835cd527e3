// Roughly what the ROM takes, in T-states. These only guide choices; what a pass gains is measured.
#pragma once

namespace fivebyte::analysis::rewriting::price {

constexpr double statement = 12000;  // an average one
constexpr double go_to = 6000;       // without its search
constexpr double new_line = 300;     // running on from one line into the next
constexpr double making_variable = 9000;

// For each that a search passes over.
constexpr double line_passed = 251, byte_passed = 135, variable_passed = 280;

}  // namespace fivebyte::analysis::rewriting::price
