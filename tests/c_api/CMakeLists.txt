fivebyte_tests(c_api fivebyte::c)
