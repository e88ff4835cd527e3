10 REM 300 places of pi, three at a time, by a spigot
20 LET groups=101: LET base=1000: LET terms=10*groups+20
30 DIM f(terms)
40 FOR i=1 TO terms: LET f(i)=2: NEXT i
50 LET held=0
60 FOR g=0 TO groups
70 LET d=0
80 FOR i=terms-10*g TO 1 STEP -1
90 LET d=d*i+f(i)*base: LET k=2*i-1
100 IF i=1 THEN LET k=base
110 LET q=INT (d/k): LET f(i)=d-q*k: LET d=q
120 NEXT i
130 REM A group may carry into the one before, so that is held back
140 LET carry=INT (d/base)
150 IF g=1 THEN PRINT held+carry;"."
160 IF g>1 THEN LET g$=STR$ (base+held+carry): PRINT g$(2 TO );" ";
170 IF g>1 AND g-1=8*INT (g/8) THEN PRINT
180 LET held=d-carry*base
190 NEXT g
200 PRINT
