10 REM -65536 does not fit the small form. Run this again with --fix minus-65536
20 FOR n=-65535 TO -65537 STEP -.5
30 PRINT "INT ";n;TAB 13;"= ";INT n
40 NEXT n
50 PRINT "-65000-535";TAB 13;"= ";-65000-535
60 PRINT "-65000-536";TAB 13;"= ";-65000-536
70 PRINT "-65000-537";TAB 13;"= ";-65000-537
