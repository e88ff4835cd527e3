/* libarchive's own settings for MinGW, with the three decompressors and without encryption. */
#include "windows_host.h"

#define __LIBARCHIVE_CONFIG_H_INCLUDED 1
#define HAVE_ZLIB_H 1
#define HAVE_BZLIB_H 1
#define HAVE_LZMA_H 1
#define HAVE_LIBLZMA 1
#undef HAVE_BCRYPT_H
#undef HAVE_PTHREAD_H

/* libarchive gives names in the locale's code page. Here it is told that this is UTF-8, as it is on other systems. */
#include <locale.h>

#include "archive_windows.h"
#define setlocale(category, name) "Any.utf8"
#define GetOEMCP() CP_UTF8
