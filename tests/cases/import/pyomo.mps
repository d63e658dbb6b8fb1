* Source:     Pyomo MPS Writer
* Format:     Free MPS
*
NAME plant
OBJSENSE
 MAX
ROWS
 N  gain
 G  r_l_space_
 L  r_u_space_
 L  c_u_haul_
 L  c_u_serve_
 E  c_e_ONE_VAR_CONSTANT
COLUMNS
     open(Bath) gain 5
     open(Bath) r_l_space_ 2
     open(Bath) r_u_space_ 2
     open(Bath) c_u_serve_ 1
     open(Hull) gain 7
     open(Hull) r_l_space_ 3
     open(Hull) r_u_space_ 3
     open(Hull) c_u_serve_ 1
     open(Leeds) gain 12
     open(Leeds) r_l_space_ 5
     open(Leeds) r_u_space_ 5
     open(Leeds) c_u_serve_ 1
     open(York) gain 9
     open(York) r_l_space_ 4
     open(York) r_u_space_ 4
     open(York) c_u_serve_ 1
     trucks gain -4
     trucks c_u_haul_ -2.5
     trucks c_u_serve_ -1
     inflow gain 2
     inflow c_u_haul_ 1
     ONE_VAR_CONSTANT gain 100
     ONE_VAR_CONSTANT c_e_ONE_VAR_CONSTANT 1
RHS
     RHS r_l_space_ 4
     RHS r_u_space_ 9
     RHS c_u_haul_ 0
     RHS c_u_serve_ 1
     RHS c_e_ONE_VAR_CONSTANT 1
BOUNDS
 BV BOUND open(Bath)
 BV BOUND open(Hull)
 BV BOUND open(Leeds)
 BV BOUND open(York)
 LI BOUND trucks 0
 UI BOUND trucks 3
 LO BOUND inflow 0
ENDATA
