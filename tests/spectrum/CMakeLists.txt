fivebyte_tests(spectrum oracle GTest::gmock)
