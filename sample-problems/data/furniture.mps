* A month's production in a made-up furniture workshop.
NAME furniture
OBJSENSE
    MAX
ROWS
 N  profit
 L  wood
 L  labour
 L  paint
 G  seating
COLUMNS
    chairs    profit              18
    chairs    wood                 4
    chairs    labour               2
    chairs    paint                1
    chairs    seating              1
    tables    profit              52
    tables    wood                14
    tables    labour               4
    tables    paint                2
    tables    seating             -4
    desks     profit              61
    desks     wood                12
    desks     labour               6
    desks     paint                2
    desks     seating             -1
    shelves   profit              24
    shelves   wood                 7
    shelves   labour               2
    shelves   paint              1.5
    cabinets  profit              70
    cabinets  wood                16
    cabinets  labour               7
    cabinets  paint                4
RHS
* The entry for the objective is minus its constant: the fixed costs are 1500.
    limit     profit            1500
    limit     wood              2400
    limit     labour             900
    limit     paint              480
RANGES
    spare     seating             40
BOUNDS
 UP demand    chairs             220
 UP demand    tables              60
 UP demand    desks               45
 LO demand    shelves             20
 UP demand    shelves            120
 UP demand    cabinets            30
ENDATA
