fivebyte_tests(vm oracle)
