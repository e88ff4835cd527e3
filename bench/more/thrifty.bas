1 LET n=1
5 DEF FN m(a,b)=a-b*INT (a/b): DEF FN p$(a$,w)=("    "+a$)(LEN a$+5-w TO )
10 FOR r=SGN PI TO n
20 LET t=NOT PI: FOR i=SGN PI TO VAL "200"
30 GO SUB VAL "100": IF NOT FN m(i,CODE "\{10}") THEN LET a$=FN p$(STR$ t,INT PI)
40 NEXT i
50 NEXT r
60 STOP
100 LET t=FN m(t*INT PI+i,VAL "1000"): RETURN
