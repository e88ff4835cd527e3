find_package(rapidcheck REQUIRED)
fivebyte_tests(language fivebyte_language rapidcheck)
