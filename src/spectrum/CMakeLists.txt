fivebyte_layer(spectrum fivebyte_vm)
