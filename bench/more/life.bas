1 LET n=1
5 DIM a(14,14): DIM b(14,14)
6 LET a(2,3)=1: LET a(3,4)=1: LET a(4,2)=1: LET a(4,3)=1: LET a(4,4)=1
10 FOR r=1 TO n
20 FOR y=2 TO 13: FOR x=2 TO 13
30 LET c=a(y-1,x-1)+a(y-1,x)+a(y-1,x+1)+a(y,x-1)+a(y,x+1)+a(y+1,x-1)+a(y+1,x)+a(y+1,x+1)
40 LET b(y,x)=0: IF c=3 OR (c=2 AND a(y,x)=1) THEN LET b(y,x)=1
50 NEXT x: NEXT y
60 FOR y=2 TO 13: FOR x=2 TO 13: LET a(y,x)=b(y,x): NEXT x: NEXT y
70 NEXT r
