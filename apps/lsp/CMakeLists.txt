fivebyte_find_json()
fivebyte_layer(lsp fivebyte_analysis)
target_link_libraries(fivebyte_lsp PRIVATE nlohmann_json::nlohmann_json)
target_compile_definitions(fivebyte_lsp PRIVATE FIVEBYTE_VERSION="${PROJECT_VERSION}")
