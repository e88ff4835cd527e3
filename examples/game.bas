10 REM Snake. Steer with the arrows, or Q A O P
20 BORDER 1: PAPER 0: INK 7: BRIGHT 1: CLS : RANDOMIZE
30 FOR i=0 TO 23: READ b: POKE USR "a"+i,b: NEXT i
40 DATA 60,126,255,255,255,255,126,60
50 DATA 12,16,118,255,255,255,126,36
60 DATA 254,254,254,0,239,239,239,0
70 PRINT AT 8,11; INK 4;"S N A K E";AT 11,3; INK 7;"Steer with the arrow keys";AT 13,10;"or Q A O P"
80 PAUSE 150: CLS
100 REM The wall, the snake and an apple
110 FOR i=0 TO 31: PRINT INK 5;AT 1,i;"\c";AT 21,i;"\c": NEXT i
120 FOR i=2 TO 20: PRINT INK 5;AT i,0;"\c";AT i,31;"\c": NEXT i
130 LET size=600: DIM r(size): DIM c(size)
140 LET y=11: LET x=3: LET dy=0: LET dx=1
150 LET head=1: LET tail=1: LET r(1)=y: LET c(1)=x
160 LET grow=3: LET score=0: LET empty=71: LET apple=66
170 GO SUB 400
200 REM One step. What is in a cell is told by its colour
210 LET k=CODE INKEY$: IF k=0 THEN GO TO 250
220 LET v=(k=10 OR k=CODE "a")-(k=11 OR k=CODE "q"): LET h=(k=9 OR k=CODE "p")-(k=8 OR k=CODE "o")
230 IF v*dx OR h*dy THEN LET dy=v: LET dx=h
250 PRINT AT y,x; INK 4;"\a": LET y=y+dy: LET x=x+dx
260 LET cell=ATTR (y,x): PRINT AT y,x; INK 6;"\a"
270 IF cell=apple THEN LET score=score+10: LET grow=grow+3: BEEP .02,24: GO SUB 400: GO TO 290
280 IF cell<>empty THEN GO TO 500
290 LET head=head*(head<size)+1: LET r(head)=y: LET c(head)=x
300 IF grow THEN LET grow=grow-1: GO TO 210
310 PRINT AT r(tail),c(tail);" ": LET tail=tail*(tail<size)+1
320 GO TO 210
400 REM A new apple
410 LET ay=2+INT (RND*19): LET ax=1+INT (RND*30)
420 IF ATTR (ay,ax)<>empty OR ay=y THEN GO TO 410
430 PRINT AT ay,ax; INK 2;"\b";AT 0,0; INK 7;"SCORE ";score
440 RETURN
500 REM The crash
510 PRINT AT y,x; INK 2; FLASH 1;"*";AT 0,23; FLASH 0; INK 6;"GAME OVER"
520 FOR i=12 TO -12 STEP -2: BEEP .03,i: NEXT i
