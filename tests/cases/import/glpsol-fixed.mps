* Problem:    plant
* Class:      MIP
* Rows:       4
* Columns:    6 (5 integer, 4 binary)
* Non-zeros:  17
* Format:     Fixed MPS
*
NAME          plant
ROWS
 N  gain
 E  space
 L  haul
 L  serve
COLUMNS
    M0000001  'MARKER'                 'INTORG'
    C0000001  gain                12   space                5
    C0000001  serve                1
    C0000002  gain                 9   space                4
    C0000002  serve                1
    C0000003  gain                 7   space                3
    C0000003  serve                1
    C0000004  gain                 5   space                2
    C0000004  serve                1
    trucks    gain                -4   haul              -2.5
    trucks    serve               -1
    M0000002  'MARKER'                 'INTEND'
    inflow    gain                 2   haul                 1
RHS
    RHS1      space                4   serve                1
RANGES
    RNG1      space                5
BOUNDS
 UP BND1      C0000001             1
 UP BND1      C0000002             1
 UP BND1      C0000003             1
 UP BND1      C0000004             1
 UP BND1      trucks               3
ENDATA
