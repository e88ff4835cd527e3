fivebyte_layer(language fivebyte::number)
