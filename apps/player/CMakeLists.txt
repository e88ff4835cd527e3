# Playing a program as it runs: keys, pace and sound. It needs only the standard library, so the web can use it too.
fivebyte_layer(player fivebyte_spectrum)
