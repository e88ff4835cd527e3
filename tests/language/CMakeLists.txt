find_package(rapidcheck REQUIRED)
fivebyte_tests(language fivebyte_analysis rapidcheck)
