* Problem:    plant
* Class:      MIP
* Rows:       4
* Columns:    6 (5 integer, 4 binary)
* Non-zeros:  17
* Format:     Free MPS
*
NAME plant
ROWS
 N gain
 E space
 L haul
 L serve
COLUMNS
 M0000001 'MARKER' 'INTORG'
 open[Leeds] gain 12 space 5
 open[Leeds] serve 1
 open[York] gain 9 space 4
 open[York] serve 1
 open[Hull] gain 7 space 3
 open[Hull] serve 1
 open[Bath] gain 5 space 2
 open[Bath] serve 1
 trucks gain -4 haul -2.5
 trucks serve -1
 M0000002 'MARKER' 'INTEND'
 inflow gain 2 haul 1
RHS
 RHS1 space 4 serve 1
RANGES
 RNG1 space 5
BOUNDS
 UP BND1 open[Leeds] 1
 UP BND1 open[York] 1
 UP BND1 open[Hull] 1
 UP BND1 open[Bath] 1
 UP BND1 trucks 3
ENDATA
