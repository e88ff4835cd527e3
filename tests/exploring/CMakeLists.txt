fivebyte_tests(exploring fivebyte_exploring GTest::gmock)
