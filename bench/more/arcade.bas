1 LET n=1
10 FOR r=1 TO n
20 CLS : LET x=10: LET y=5: LET dx=1: LET dy=1: LET p=12: LET score=0
30 FOR t=1 TO 150
40 PRINT AT y,x;" ": LET x=x+dx: LET y=y+dy
50 IF x<1 OR x>30 THEN LET dx=-dx
60 IF y<2 OR ATTR (y+1,x)=58 OR y>19 THEN LET dy=-dy: LET score=score+INT (RND*10)
70 PRINT AT y,x; INK 1;"o";AT 20,p; INK 2;" === "
80 LET p=p+(INKEY$="p" AND p<26)-(INKEY$="o" AND p>0)
90 PRINT AT 0,0;"Score ";score
100 NEXT t
110 NEXT r
