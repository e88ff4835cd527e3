// SPDX-License-Identifier: MIT
// The whole number library.
#pragma once

#include "apply.hpp"
#include "arithmetic.hpp"
#include "convert.hpp"
#include "functions.hpp"
#include "number.hpp"
#include "operators.hpp"
#include "rst28.hpp"
#include "text.hpp"
