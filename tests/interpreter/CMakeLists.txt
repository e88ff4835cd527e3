fivebyte_tests(interpreter oracle)
