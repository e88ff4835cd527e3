10 REM The Mandelbrot set: hours on a Spectrum
20 BORDER 0: PAPER 0: INK 7: BRIGHT 1: CLS
30 LET most=40
40 FOR y=0 TO 87: LET ci=(y+.5)/76
50 FOR x=0 TO 255: LET cr=(x-172)/76
60 LET a=cr: LET b=ci
70 FOR n=1 TO most
80 LET p=a*a: LET q=b*b
90 IF p+q>4 THEN GO TO 130
100 LET b=2*a*b+ci: LET a=p-q+cr
110 NEXT n
120 GO TO 170
130 REM Outside: the slower the escape, the more dots
140 IF n<=12*(x/2-INT (x/2)+(y/2-INT (y/2))/2+.12) AND n<11 THEN GO TO 170
150 INK 1+2*(n>3)+2*(n>5)+2*(n>9)
160 PLOT x,88+y: PLOT x,87-y
170 NEXT x
180 NEXT y
190 INK 7
