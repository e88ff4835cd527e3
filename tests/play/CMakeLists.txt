fivebyte_tests(play fivebyte_prompt)
add_dependencies(play_tests fivebyte)
