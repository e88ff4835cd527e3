10 INPUT "n? ";n: PRINT n*2
