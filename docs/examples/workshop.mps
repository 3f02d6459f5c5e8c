* The same program as workshop.lp.
NAME          workshop
OBJSENSE
    MAX
ROWS
 N  profit
 L  wood
 L  hours
 G  sets
COLUMNS
    tables    profit              70   wood                 6
    tables    hours                4   sets                -2
    chairs    profit              30   wood                 2
    chairs    hours                3   sets                 1
    shelves   profit              45   wood                 3
    shelves   hours                2
RHS
    RHS       wood               240   hours              210
    RHS       profit             100
BOUNDS
 UP BND       shelves             25
ENDATA
