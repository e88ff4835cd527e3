// Page faults are much of the cost of a short run, and of one that prints a great deal.
#pragma once

namespace fivebyte::platform {

/// Where the C library allows, has it keep the memory that is freed, and fetch a first machine's worth in one go.
void prepare_heap();

}  // namespace fivebyte::platform
