#include "lsp/uris.hpp"

#include <gtest/gtest.h>

namespace fivebyte::lsp {
namespace {

TEST(Uris, OfOneFileGiveOnePath) {
  EXPECT_EQ(path_of("file:///a%20b/%C2%A3.bas"), "/a b/£.bas");
  EXPECT_EQ(path_of("file:/a b/100%.bas"), "/a b/100%.bas");
  EXPECT_EQ(path_of("file:///c%3A/a.bas"), "c:/a.bas");
  EXPECT_EQ(path_of("file:///C:/a.bas"), "c:/a.bas");
}

TEST(Uris, AreMadeFromPaths) {
  for (const char* uri : {"file:///a%20b/%23.bas", "file:///c:/a.bas", "file://host/share/a.bas"})
    EXPECT_EQ(file_uri(path_of(uri)), uri);
}

}  // namespace
}  // namespace fivebyte::lsp
