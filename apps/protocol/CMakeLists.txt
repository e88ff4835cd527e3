fivebyte_layer(protocol)
