1 LET n=1
5 DIM a(60)
10 FOR r=1 TO n
20 LET s=7: FOR i=1 TO 60: LET s=s*75+74: LET s=s-8191*INT (s/8191): LET a(i)=s/3: NEXT i
30 FOR i=1 TO 59: FOR j=1 TO 60-i
40 IF a(j)>a(j+1) THEN LET t=a(j): LET a(j)=a(j+1): LET a(j+1)=t
50 NEXT j: NEXT i
60 NEXT r
70 PRINT a(1)
