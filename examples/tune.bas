10 REM The opening of Bach's Prelude in C, BWV 846
20 BORDER 0: PAPER 0: INK 7: BRIGHT 1: CLS
30 PRINT "Prelude in C";TAB 22;"J. S. Bach"
40 DIM n(5)
50 FOR b=0 TO 18
60 FOR i=1 TO 5: READ n(i): NEXT i
70 REM A bar is a chord, with its top three notes played again
80 FOR i=1 TO 8
90 LET p=n(i-3*(i>5)): LET y=72+4*p
100 INK 2+INT (y/32): PLOT 4+13*b+i,y: DRAW 3,0
110 BEEP .15,p
120 NEXT i
130 NEXT b
140 BEEP 1,0: INK 7
200 DATA 0,4,7,12,16, 0,2,9,14,17, -1,2,7,14,17, 0,4,7,12,16
210 DATA 0,4,9,16,21, 0,2,6,9,14, -1,2,7,14,19, -1,0,4,7,12
220 DATA -3,0,4,7,12, -10,-3,2,6,12, -5,-1,2,7,11, -5,-2,4,7,13
230 DATA -7,-3,2,9,14, -7,-4,2,5,11, -8,-5,0,7,12, -8,-7,-3,0,5
240 DATA -10,-7,-3,0,5, -17,-10,-5,-1,5, -12,-8,-5,0,4
