\ How many of each to make in a week. The rent is 100.
Maximize
 profit: 70 tables + 30 chairs + 45 shelves - 100
Subject To
 wood:   6 tables + 2 chairs + 3 shelves <= 240
 hours:  4 tables + 3 chairs + 2 shelves <= 210
 sets:   chairs - 2 tables >= 0
Bounds
 shelves <= 25
End
