\Problem name: 

Minimize
OBJROW: -100 ONE_VAR_CONSTANT -12 open(Leeds) -9 open(York) -7 open(Hull) -5 open(Bath) + 4 trucks -2 inflow
Subject To
r_l_space_:  5 open(Leeds) + 4 open(York) + 3 open(Hull) + 2 open(Bath) >= 4
r_u_space_:  5 open(Leeds) + 4 open(York) + 3 open(Hull) + 2 open(Bath) <= 9
c_u_haul_:  -2.50000 trucks + inflow <= 0
c_u_serve_:  open(Leeds) + open(York) + open(Hull) + open(Bath) - trucks <= 1
Bounds
 1 <= ONE_VAR_CONSTANT <= 1
 0 <= open(Leeds) <= 1
 0 <= open(York) <= 1
 0 <= open(Hull) <= 1
 0 <= open(Bath) <= 1
 0 <= trucks <= 3
Integers
open(Leeds) open(York) open(Hull) open(Bath) trucks 
End
