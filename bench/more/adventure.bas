1 LET n=1
5 DIM v$(12,4): FOR i=1 TO 12: READ v$(i): NEXT i
10 FOR r=1 TO n
20 RESTORE 210: LET t=0: FOR c=1 TO 8: READ a$: LET a$=a$+"    "
30 FOR i=1 TO LEN a$: IF a$(i)<>" " THEN NEXT i
40 LET w$=a$( TO i-1)+"    ": LET o$=a$(i+1 TO )
50 FOR v=1 TO 12: IF v$(v)=w$( TO 4) THEN GO TO 70
60 NEXT v
70 FOR i=1 TO LEN o$: IF o$(i)>="a" AND o$(i)<="z" THEN LET o$(i)=CHR$ (CODE o$(i)-32)
80 NEXT i: LET t=t+v+LEN o$: NEXT c
90 NEXT r
100 PRINT t
200 DATA "go","take","drop","open","read","look","eat","push","pull","wear","give","quit"
210 DATA "take brass lamp","go north","wear the old cloak","read map","sing loudly","give coin","look up","quit now"
