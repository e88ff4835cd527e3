10 REM Division loses its 34th bit. Run this again with --fix division
20 PRINT "1/2-.5 = ";1/2-.5
30 IF 1/2<>.5 THEN PRINT "So a half is not a half."
40 IF 1/2=.5 THEN PRINT "A half is a half."
50 LET x=1/10: PRINT "1/10 is stored as"
60 LET v=PEEK 23627+256*PEEK 23628: LET h$="0123456789ABCDEF"
70 FOR i=1 TO 5
80 LET b=PEEK (v+i): LET high=INT (b/16)
90 PRINT h$(high+1);h$(b-16*high+1);" " AND i<5;
100 NEXT i
110 PRINT
