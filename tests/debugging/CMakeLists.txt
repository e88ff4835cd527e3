fivebyte_tests(debugging oracle GTest::gmock)
