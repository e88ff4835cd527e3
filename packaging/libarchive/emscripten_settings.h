/* libarchive's own settings for Linux, less what Emscripten lacks, with the three decompressors and no encryption. */
#include "linux_host.h"

#define __LIBARCHIVE_CONFIG_H_INCLUDED 1
#define HAVE_BZLIB_H 1
#define HAVE_LZMA_H 1
#undef HAVE_ICONV
#undef HAVE_LINUX_FS_H
#undef HAVE_LINUX_TYPES_H
#undef HAVE_PTHREAD_H
#undef HAVE_SYS_CDEFS_H
#undef HAVE_TIMEGM
#undef STRERROR_R_CHAR_P

/* libarchive gives names in the locale's encoding. Here it is told that this is UTF-8, as it is on other systems. */
#include <langinfo.h>
#define nl_langinfo(item) "UTF-8"

/* Nothing asks for a member's date, which would need the host's time zone. */
#include <time.h>
#define mktime(time) ((time_t)0)
