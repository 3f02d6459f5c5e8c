\ Chvatal's example, on which the most negative rule cycles.
Maximize
 gain: 10 x1 - 57 x2 - 9 x3 - 24 x4
Subject To
 r1: 0.5 x1 - 5.5 x2 - 2.5 x3 + 9 x4 <= 0
 r2: 0.5 x1 - 1.5 x2 - 0.5 x3 + x4 <= 0
 r3: x1 <= 1
End
