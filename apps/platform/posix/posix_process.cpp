#include <cstdlib>

#include "platform/system/process.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace fivebyte::platform {

void prepare_heap() {
#if defined(__GLIBC__) && defined(MADV_POPULATE_WRITE)
  constexpr int most_kept = 4 << 20;
  constexpr size_t page = 4096, first_need = 56 * page;
  ::mallopt(M_MMAP_THRESHOLD, most_kept);
  ::mallopt(M_TRIM_THRESHOLD, most_kept);
  void* const first = std::aligned_alloc(page, first_need);
  if (first != nullptr) ::madvise(first, first_need, MADV_POPULATE_WRITE);
  std::free(first);
#endif
}

}  // namespace fivebyte::platform
